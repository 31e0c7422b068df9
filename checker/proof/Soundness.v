(** Whatever the hints are, each VERIFIED line is true of the file's graph. *)
From Halin Require Export Reading Theorems.
Local Open Scope N_scope.

(** * One line *)

Lemma faultless_is_valid c : first_fault c = None <-> valid_certificate c.
Proof. rewrite <- (check_decides_certificates c). unfold check. now destruct first_fault. Qed.

Lemma line_is_true c : valid_certificate c -> is_true_of (graph_of (claimed c)) (bound_line c).
Proof.
  intros ((_ & _ & Truth) & Leaves & Cycle & Rotations).
  exists (answer_words (claimed c)), (witness_words c). split; [reflexivity |]. split.
  - assert (Word : forall G name (P : graph -> Prop) (says : bool), (says = true <-> P G) ->
      is_answer G (name, P) (name ++ if says then text "=yes " else text "=no ")).
    { intros G name P [] Says; [left | right]; now rewrite <- Says. }
    repeat (constructor; [apply Word, Truth |]). constructor.
  - constructor; [destruct (leaf_cycle c) | constructor; [destruct (hamiltonian_cycle c) |
      constructor; [destruct (embedding c) | constructor]]]; cbn; eauto.
Qed.

Lemma met_requirement_is_true name c : valid_claim c -> meets (Some name) c = true ->
  exists P, In (name, P) classes /\ P (graph_of c).
Proof.
  intros (_ & _ & Truth) ([class says] & I & [<-%same_bytes_iff ->]%andb_prop)%existsb_exists.
  destruct I as [[= <- Says] | [[= <- Says] | [[= <- Says] | [[= <- Says] | []]]]];
    [exists Halin | exists D3_reducible | exists Wheel | exists Dual_3_tree];
    (split; [cbn; auto | now apply Truth]).
Qed.

(** * All lines *)

(** The lines and the exit code that may follow, if [due] is still to be judged. *)
Inductive reports (p : score) : list (option listing) -> list (bytes + reason) -> N -> Prop :=
| stopped due code : 1 <= code <= 2 -> reports p due [] code
| finished : is_clean p = true -> has_success p = true -> reports p [] [] 0
| verified l h due lines code : valid_certificate (offered h) -> binds l h = true ->
    reports (after_success p (claimed (offered h))) due lines code ->
    reports p (Some l :: due) (inl (bound_line (offered h)) :: lines) code
| rejected why due lines code : reports (after_rejection p) (tl due) lines code ->
    reports p due (inr why :: lines) code.

(** The invariant of a run, also for the states that only print or exit. *)
Fixpoint promises (s : state) (file : bytes) (lines : list (bytes + reason)) (code : N) : Prop :=
  match s with
  | Printing line next =>
      match lines with
      | [] => code = 2
      | first :: rest => first = line /\ promises next file rest code
      end
  | Exiting its_code _ => lines = [] /\ (code = its_code \/ code = 2)
  | _ => forall p due, expects s file p due -> reports p due lines code
  end.

Lemma promise_is_kept {s file lines code p due} :
  promises s file lines code -> expects s file p due -> reports p due lines code.
Proof. destruct s; try easy; auto. intros [-> Code] [-> _]. apply stopped. lia. Qed.

Lemma rejection_reports {p why resume file lines code} due :
  promises (reject p why resume) file lines code ->
  (forall rest, promises (resume (after_rejection p)) file rest code ->
                reports (after_rejection p) (tl due) rest code) ->
  reports p due lines code.
Proof.
  destruct lines; cbn; [intros -> _; now apply stopped | intros [-> ?] ?; apply rejected; auto].
Qed.

(** The invariant holds along every run, by induction on the run. *)
Lemma runs_keep_promises s file lines code :
  runs act s file lines code -> promises s file lines code.
Proof.
  induction 1 as [s file next lines code Act _ IH | s file q next a lines code Act _ IH
                 | s file line next lines code Act _ IH | s file code why Act | s file].
  - destruct s; try easy. injection Act as <-. intros ? due ?%take_byte_expects.
    now apply (promise_is_kept IH).
  - destruct s as [| p l is_at_end | p | p | |]; try easy; injection Act as <- <-;
      intros ? due [<- ->].
    + assert (Resume : forall p rest, promises (after_line p Codes is_at_end) file rest code ->
                reports p (readings Codes (rows_of (lines_left is_at_end file))) rest code)
        by (intros ? ? Promise; now apply (promise_is_kept Promise), after_line_expects).
      destruct a as [h | why |]; cbn [judge] in IH;
        [destruct first_fault eqn:Fault; [| destruct binds eqn:Binds] | |].
      1, 3, 4: apply (rejection_reports _ IH), Resume.
      * destruct lines; [now apply stopped; rewrite IH |]. destruct IH as [-> IH].
        apply verified; auto. now apply faultless_is_valid.
      * apply (rejection_reports _ IH). intros rest [-> Code]. apply stopped. cbn in Code. lia.
    + destruct a; [apply (rejection_reports _ IH); intros rest Promise; now apply Promise.. |].
      destruct IH as [-> [-> | ->]]; [destruct (is_clean p) eqn:?, (has_success p) eqn:? |];
        now constructor.
  - destruct s; try easy. now injection Act as <- <-.
  - destruct s; try easy. injection Act as <- <-. cbn. auto.
  - destruct s; cbn; auto; intros; now apply stopped.
Qed.

Lemma code_is_small p due lines code : reports p due lines code -> code <= 2.
Proof. induction 1; easy. Qed.

(** After exit code 0, no entry is without a line, and no line is a rejection. *)
Lemma success_is_complete p due lines : reports p due lines 0 ->
  is_clean p = true /\ length lines = length due /\ forall why, ~ In (inr why) lines.
Proof.
  remember 0 as code. induction 1 as [| | ? ? ? ? ? ? ? ? ? IH | ? ? ? ? ? ? IH]; try easy;
    [lia | |].
  - destruct IH as ([]%andb_prop & ? & ?); [easy |]. cbn. firstorder congruence.
  - now destruct IH.
Qed.

Lemma each_line_has_a_certificate p due lines code : reports p due lines code ->
  forall i line, nth_error lines i = Some (inl line) ->
  exists l h, nth_error due i = Some (Some l) /\ valid_certificate (offered h) /\
  binds l h = true /\
    line = bound_line (offered h) /\
    (code = 0 -> meets (requirement p) (claimed (offered h)) = true).
Proof.
  induction 1 as [| | p l h due lines code ? ? Rest IH | p why due lines code _ IH];
    intros [| i] line; try easy; cbn [nth_error].
  - intros [= <-]. exists l, h. do 4 (split; [easy |]). intros ->.
    now apply success_is_complete in Rest as [[]%andb_prop _].
  - apply IH.
  - intros Found%IH. destruct due; [| exact Found]. destruct Found as (? & ? & ? & _).
    now destruct i.
Qed.

(** The theorem of FileStatement.v. *)
Theorem machine_checks_files : checks_files act start.
Proof.
  intros required file lines code Promise%runs_keep_promises. unfold start, begin in Promise.
  destruct is_a_class;
    [| destruct Promise as [-> Code]; repeat apply conj; [lia.. | now intros []]].
  pose proof (promise_is_kept Promise (start_expects file _)) as Reports. repeat apply conj.
  - exact (code_is_small _ _ _ _ Reports).
  - intros ->. split; [| destruct lines; [inversion Reports; easy || lia | cbn; lia]].
    apply success_is_complete in Reports. now rewrite map_length in Reports.
  - intros ->. now apply success_is_complete in Reports.
  - intros i line (l & h & Entry & Valid & Binds & ->
      & Met)%(each_line_has_a_certificate _ _ _ _ Reports).
    rewrite nth_error_map in Entry. destruct nth_error as [e |]; [injection Entry as Entry | easy].
    exists e, (graph_of (claimed (offered h))). repeat apply conj.
    + now apply line_is_true.
    + reflexivity.
    + apply (bound_graph_is_denoted e l h Entry Binds), Valid.
    + apply no_loop, listed_graph_is_simple, Valid.
    + intros Code name ->. apply met_requirement_is_true; [apply Valid | exact (Met Code)].
Qed.
