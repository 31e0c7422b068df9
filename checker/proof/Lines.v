(** The fields of a line, as FileStatement.v defines them, in constant stack. *)
From Coq Require Strings.String.
From Halin Require Export Tables FileStatement.
Export String.StringSyntax.
Local Open Scope N_scope.

(** The bytes of a string, computed now so that the program does not compute them at each use. *)
Notation literal s := ltac:(let t := eval vm_compute in (text s) in exact t) (only parsing).

Definition reverse {A} (l : list A) : list A := rev_append l [].

Lemma reverse_eq {A} (l : list A) : reverse l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Fixpoint same_bytes (a b : bytes) : bool :=
  match a, b with
  | x :: a, y :: b => (x =? y) && same_bytes a b
  | [], [] => true
  | _, _ => false
  end.

Lemma same_bytes_iff a : forall b, same_bytes a b = true <-> a = b.
Proof.
  induction a as [| x a IH]; intros [| y b]; try easy. cbn.
  rewrite andb_true_iff, N.eqb_eq, IH. intuition congruence.
Qed.

(** * Splitting *)

Lemma split_at_filled is_gap s :
  split_at is_gap s = hd [] (split_at is_gap s) :: tl (split_at is_gap s).
Proof. destruct s; cbn; [| destruct is_gap]; reflexivity. Qed.

Lemma split_at_gapless is_gap word s : Forall (fun b => is_gap b = false) word ->
  split_at is_gap (word ++ s) = (word ++ hd [] (split_at is_gap s)) :: tl (split_at is_gap s).
Proof.
  induction 1 as [| b word B _ IH]; [apply split_at_filled |].
  unfold split_at in *. cbn. now rewrite B, IH.
Qed.

(** The program collects a line with its last byte first, which is the order that this needs. *)
Definition words_of (reversed : bytes) : list bytes :=
  let keep (word : bytes) words := if word then words else word :: words in
  let '(word, words) :=
    fold_left (fun '(word, words) b =>
        if is_space b then ([], keep word words) else (b :: word, words))
      reversed ([], []) in
  keep word words.

Lemma words_of_eq line : words_of (rev line) = filter is_filled (split_at is_space line).
Proof.
  unfold words_of. set (step := fun '(word, words) b => _).
  assert (Fold : fold_left step (rev line) ([], []) =
                 (hd [] (split_at is_space line), filter is_filled (tl (split_at is_space line)))).
  { induction line as [| b line IH]; [easy |]. cbn [rev]. rewrite fold_left_app, IH.
    cbn [split_at fold_right]. fold (split_at is_space line). rewrite (split_at_filled _ line).
    cbn. destruct is_space; [now destruct hd | easy]. }
  rewrite Fold, (split_at_filled _ line). cbn. now destruct hd.
Qed.

Definition is_comment (word : bytes) : bool := starts_with (literal "#") word.

Definition fields_of (line : bytes) : list bytes :=
  let reversed := reverse line in
  if contains [13] (reverse (tl reversed)) || contains byte_order_mark line then [line] else
  let words := words_of reversed in
  if is_comment (hd [] words) then [] else words.

Lemma fields_of_eq line : fields_of line = fields line.
Proof.
  unfold fields_of, fields. cbv zeta. rewrite !reverse_eq, words_of_eq.
  replace (rev (tl (rev line))) with (removelast line); [reflexivity |].
  induction line using rev_ind; [easy |]. rewrite removelast_last, rev_unit. cbn.
  now rewrite rev_involutive.
Qed.

(** * Prefixes *)

Lemma starts_with_iff prefix : forall s, starts_with prefix s = true <->
  exists rest, s = prefix ++ rest.
Proof.
  induction prefix as [| a prefix IH]; intros s; cbn; [split; eauto |].
  destruct s as [| b s]; [now split; [| intros []] |]. rewrite andb_true_iff, N.eqb_eq, IH.
  split; [intros [-> [rest ->]] | intros [rest [= -> ->]]]; eauto.
Qed.

Lemma without_the_prefix prefix rest : without prefix (prefix ++ rest) = rest.
Proof.
  unfold without. rewrite (proj2 (starts_with_iff _ _)) by eauto. now induction prefix.
Qed.

(** A prefix that has no gap can be taken from the first part, instead of the whole. *)
Lemma split_without is_gap prefix s : Forall (fun b => is_gap b = false) prefix ->
  split_at is_gap (without prefix s) =
  without prefix (hd [] (split_at is_gap s)) :: tl (split_at is_gap s).
Proof.
  intros Gapless. destruct (starts_with prefix s) eqn:Starts.
  - apply starts_with_iff in Starts as [rest ->]. rewrite split_at_gapless by exact Gapless.
    cbn [hd tl]. rewrite !without_the_prefix. apply split_at_filled.
  - unfold without. rewrite Starts. replace (starts_with prefix (hd _ _)) with false;
      [apply split_at_filled |].
    clear Gapless. revert s Starts. induction prefix as [| a prefix IH]; intros [| b s]; try easy.
    cbn. destruct (is_gap b); [easy |]. cbn. destruct (a =? b); [apply IH | easy].
Qed.
