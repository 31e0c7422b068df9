(** Finding every marking under which a graph grows: start from each centre of K4, and undo the
    trace. Each undone step allows one marking at most. *)
From Halin Require Export Classes Tables.

Definition restore (marks : set) (move : step) : set :=
  match move with
  | D3a p q r a b c => assign (assign (assign marks p (has marks a)) q (has marks b)) r
    (has marks c)
  | D3b _ q _ _ => assign marks q false
  end.

Definition undo (after : option set) (move : step) : option set :=
  match after with
  | Some marks =>
      let before := restore marks move in
      let is_a_leaf := match move with D3a p _ _ _ _ _ | D3b p _ _ _ => negb (has marks p) end in
      if is_a_leaf && allows Marked (has before) move then Some before else None
  | None => None
  end.

Definition marks_from (moves : list step) (centre : N) : option set :=
  fold_left undo (rev_append moves []) (Some (assign nothing centre true)).

Lemma marks_from_cons move moves centre :
  marks_from (move :: moves) centre = undo (marks_from moves centre) move.
Proof. unfold marks_from. rewrite <- !rev_alt. apply fold_left_app. Qed.

Definition agree (G : graph) (m m' : marking) : Prop := forall v, vertex G v -> m v = m' v.

Lemma has_marked (marks : set) (x y : N) is_in :
  has (assign marks x is_in) y = if (y =? x)%N then is_in else has marks y.
Proof. rewrite has_assign. now destruct (equal_spec y x), (N.eqb_spec y x). Qed.

Lemma found_marks_grow {moves centre} : forall {G marks}, simple G -> is_trace G moves ->
  K4 (kernel G moves) -> vertex (kernel G moves) centre -> marks_from moves centre = Some marks ->
  grows G (has marks).
Proof.
  induction moves as [| move moves IH]; intros G marks S Trace K V.
  - intros [= <-]. exists 0. split; [exact K |]. exists centre. split; [exact V |].
    intros v _. rewrite has_marked, has_nothing. now destruct (_ =? _)%N.
  - destruct Trace as [A Rest]. rewrite marks_from_cons.
    destruct (marks_from moves centre) as [after |]; [| easy].
    destruct (IH _ after (take_simple S A) Rest K V eq_refl) as [n Gr]. cbn [undo].
    destruct (_ && _) eqn:Ok; [intros [= <-] | easy]. apply andb_prop in Ok as [Leaf Ok].
    exists (Datatypes.S n), move. do 3 (split; [assumption |]).
    apply (grown_same Gr); [reflexivity |]. intros _ v. clear - Leaf.
    destruct move; apply negb_true_iff in Leaf; cbn [remark restore take edit vertex];
      rewrite !has_marked; intros; unpack; now compare_names.
Qed.

Lemma undo_finds {G m move after} : simple G -> applies move G -> allows Marked m move = true ->
  agree (take G move) (has after) (remark m move) ->
  undo (Some after) move = Some (restore after move) /\ agree G (has (restore after move)) m.
Proof.
  intros S A Ok Agree.
  assert (Before : agree G (has (restore after move)) m).
  { intros v V. revert Ok.
    destruct move; cbn [restore]; rewrite !has_marked; cbn [applies] in A; unpack;
      compare_names; rewrite ?Agree by (clear Agree; locally); clear Agree; by_marks. }
  split; [| exact Before]. cbn [undo]. replace (_ && _) with true; [reflexivity |]. revert Ok.
  destruct move; cbn [allows]; rewrite !Before, Agree
    by (clear Agree Before; locally); clear; by_marks.
Qed.

Lemma growing_marks_are_found {moves} : forall {G m}, grows G m -> is_maximal G moves ->
  K4 (kernel G moves) /\ exists centre marks,
    vertex (kernel G moves) centre /\ marks_from moves centre = Some marks /\ agree G (has marks) m.
Proof.
  induction moves as [| move moves IH]; intros G m [n Gr] Max.
  - destruct (grown_without_a_step Gr Max) as [K (centre & V & Only)%(fun C => C eq_refl)].
    split; [exact K |]. exists centre, (assign nothing centre true). do 2 (split; [easy |]).
    intros v ->%Only. rewrite has_marked, has_nothing. now destruct (_ =? _)%N.
  - destruct (grown_along Gr Max) as (k & (S & A & Ok & Gr') & Max').
    destruct (IH _ _ (ex_intro _ k Gr') Max') as (K & centre & after & V & Found & Agree).
    split; [exact K |]. exists centre, (restore after move). rewrite marks_from_cons, Found.
    split; [exact V | exact (undo_finds S A Ok Agree)].
Qed.

Definition markings (moves : list step) (centres : list N) : list set :=
  flat_map (fun centre => match marks_from moves centre with Some marks => [marks] | None => [] end)
    centres.

(** The markings that are found are all those under which the graph grows, and no others. *)
Theorem markings_are_exact {G moves centres} : simple G -> is_maximal G moves ->
  (forall v, In v centres <-> K4 (kernel G moves) /\ vertex (kernel G moves) v) ->
  forall m, grows G m <-> exists marks, In marks (markings moves centres) /\ agree G (has marks) m.
Proof.
  intros S Max Centres m. unfold markings. setoid_rewrite in_flat_map. setoid_rewrite Centres.
  split.
  - intros Gr. destruct (growing_marks_are_found Gr Max)
      as (K & centre & marks & V & Found & Agree).
    exists marks. split; [| exact Agree]. exists centre. rewrite Found. cbn. auto.
  - intros (marks & (centre & [K V] & I) & Agree).
    destruct (marks_from moves centre) eqn:Found; [destruct I as [-> | []] | easy].
    destruct (found_marks_grow S (proj1 Max) K V Found) as [n Gr]. exists n.
    apply (grown_same Gr); [reflexivity |]. intros _ v ?. symmetry. auto.
Qed.
