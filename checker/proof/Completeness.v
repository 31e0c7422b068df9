(** With the right hints, valid certificates for the graphs of a file are accepted. *)
From Halin Require Export Soundness.
Local Open Scope N_scope.

(** The machine reads until it has something to ask. *)
Lemma reading_goes_on p due lines code :
  (forall s file, expects s file p due -> is_reading s = false -> runs act s file lines code) ->
  forall file s, expects s file p due -> runs act s file lines code.
Proof.
  intros Asks. induction file as [| b file IH]; intros s Expects;
    destruct s as [q f reversed | | | | |]; try (now apply Asks);
    apply take_byte_expects in Expects; eapply reads; try reflexivity.
  - apply Asks; [exact Expects | apply reading_ends].
  - now apply IH.
Qed.

Definition certifies (required : option bytes) (e : entry) (c : certificate) : Prop :=
  valid_certificate c /\ denotes e (graph_of (claimed c)) /\ meets required (claimed c) = true.

(** If each graph of the file has a valid certificate, some hints make the machine print their lines
    and exit with 0. *)
Theorem machine_accepts_valid_certificates required file certificates :
  is_a_class required = true -> certificates <> [] ->
  Forall2 (certifies required) (entries file) certificates ->
  runs act (start required) file (map (fun c => inl (bound_line c)) certificates) 0.
Proof.
  unfold start, begin. intros -> Some_certificate All. set (p := {| is_clean := true |}).
  assert (Score : requirement p = required /\ is_clean p = true /\
                  (certificates = [] -> has_success p = true)) by easy.
  clear Some_certificate.
  generalize (start_expects file p). generalize (Reading p (Undecided true) []). clearbody p.
  revert All. generalize (entries file). intros due All. revert p Score file.
  induction All as [| e c due certificates (Valid & Denotes & Met) _ IH];
    intros p (<- & Clean & Success);
    apply reading_goes_on; intros s file Expects Waits.
  - destruct s; try easy; destruct Expects as [-> ?]; try easy.
    eapply asks with (answer := NoMore); [reflexivity |]. eapply exits. cbn.
    now rewrite Clean, Success.
  - apply denoted_graph_binds in Denotes as (l & h & Entry & <- & Binds). cbn [map] in *.
    rewrite Entry in Expects. destruct s; try easy; destruct Expects as [-> Due]; try easy.
    injection Due as <- Due. eapply asks with (answer := Offer h); [reflexivity |].
    cbn [judge]. rewrite (proj2 (faultless_is_valid _) Valid), Binds.
    eapply prints; [reflexivity |]. apply (IH (after_success p (claimed (offered h)))).
    + cbn [after_success requirement is_clean has_success]. now rewrite Clean, Met.
    + rewrite Due. now apply after_line_expects.
Qed.
