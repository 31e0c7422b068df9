(** Loops that need no stack in proportion to their input, and what they equal. *)
From Halin Require Export Cycles.

Definition gather {A B} (f : A -> list B) (l : list A) : list B :=
  rev_append (fold_left (fun done x => rev_append (f x) done) l []) [].

Lemma gather_eq {A B} (f : A -> list B) l : gather f l = flat_map f l.
Proof.
  unfold gather. change (flat_map f l) with (rev [] ++ flat_map f l). generalize (@nil B) at 1 3.
  induction l as [| x l IH]; intros done; cbn; [apply rev_append_rev |].
  now rewrite IH, rev_append_rev, rev_app_distr, rev_involutive, app_assoc.
Qed.

Definition each {A B} (f : A -> B) (l : list A) : list B :=
  rev_append (fold_left (fun done x => f x :: done) l []) [].

Lemma each_eq {A B} (f : A -> B) l : each f l = map f l.
Proof.
  unfold each. rewrite <- rev_alt. induction l as [| x l IH] using rev_ind; [easy |].
  rewrite fold_left_app, map_app. cbn. now rewrite IH.
Qed.

Definition count {A} (l : list A) : N := fold_left (fun n _ => N.succ n) l 0%N.

Lemma count_eq {A} (l : list A) : count l = N.of_nat (length l).
Proof.
  unfold count. induction l using rev_ind; [easy |]. rewrite fold_left_app, app_length. cbn. lia.
Qed.

Fixpoint path_onto (l : list N) (done : list (N * N)) : list (N * N) :=
  match l with
  | u :: (v :: _) as rest => path_onto rest ((u, v) :: done)
  | _ => rev_append done []
  end.

Definition around (l : list N) : list (N * N) :=
  path_onto (rev_append (rev_append l []) (firstn 1 l)) [].

Lemma around_eq l : around l = cycle_edges l.
Proof.
  assert (Path : forall l done, path_onto l done = rev done ++ path_edges l).
  { clear. induction l as [| u [| v l] IH]; intros done; [apply rev_append_rev.. |].
    etransitivity; [apply IH |]. cbn. now rewrite <- app_assoc. }
  unfold around. now rewrite Path, !rev_append_rev, app_nil_r, rev_involutive.
Qed.

(** * The numbers below n *)

Local Open Scope N_scope.

Definition below (n : N) : list N := N.peano_rect _ [] cons n.

Lemma in_below n v : In v (below n) <-> v < n.
Proof.
  unfold below. induction n as [| n IH] using N.peano_ind; [cbn; lia |].
  rewrite N.peano_rect_succ. cbn [In]. rewrite IH. lia.
Qed.

Lemma below_distinct n : NoDup (below n).
Proof.
  induction n as [| n IH] using N.peano_ind; [constructor |]. unfold below.
  rewrite N.peano_rect_succ. constructor; [| exact IH]. intros ?%in_below. lia.
Qed.

Definition or_else {A} (x : option A) (y : unit -> option A) : option A := if x then x else y tt.

(** Tries the numbers two at a time, so that it recurses on the bits of n and builds no list. *)
Fixpoint search (n : positive) (f : N -> option N) : option N :=
  let both v := or_else (f (N.double v)) (fun _ => f (N.succ_double v)) in
  match n with
  | xH => f 0
  | xO half => search half both
  | xI half => or_else (search half both) (fun _ => f (N.double (N.pos half)))
  end.

Lemma search_spec n : forall f,
  match search n f with
  | Some x => exists v, v < N.pos n /\ f v = Some x
  | None => forall v, v < N.pos n -> f v = None
  end.
Proof.
  assert (Halves : forall v, exists h, v = N.double h \/ v = N.succ_double h).
  { intros [| [p | p |]]; [exists 0 | exists (N.pos p) | exists (N.pos p) | exists 0]; auto. }
  induction n as [n IH | n IH |]; intros f; cbn [search].
  3: destruct (f 0) eqn:E; [exists 0; now split | intros v ?; now replace v with 0 by lia].
  all: set (both v := or_else (f (N.double v)) _); specialize (IH both); destruct (search n both);
    subst both; unfold or_else in *.
  1, 3: destruct IH as (v & ? & E); destruct (f (N.double v)) eqn:E';
    [exists (N.double v) | exists (N.succ_double v)]; (split; [lia | congruence]).
  1: destruct (f (N.double (N.pos n))) eqn:Last; [eexists; split; [| exact Last]; lia |].
  all: intros v ?; destruct (Halves v) as (h & Half).
  1: destruct (N.eq_dec v (N.double (N.pos n))); [congruence |].
  all: specialize (IH h ltac:(lia)); destruct (f (N.double h)) eqn:?, Half; congruence.
Qed.

Definition find_below (n : N) (f : N -> bool) : option N :=
  match n with 0 => None | N.pos p => search p (fun v => if f v then Some v else None) end.

Lemma find_below_spec n f :
  match find_below n f with
  | Some v => v < n /\ f v = true
  | None => forall v, v < n -> f v = false
  end.
Proof.
  destruct n as [| p]; cbn; [lia |].
  pose proof (search_spec p (fun v => if f v then Some v else None)) as Spec. destruct search.
  - destruct Spec as (v & ? & E). destruct (f v) eqn:?; now inversion E; subst.
  - intros v ?%Spec. now destruct (f v).
Qed.

Definition all_below (n : N) (f : N -> bool) : bool :=
  if find_below n (fun v => negb (f v)) then false else true.

Lemma all_below_iff n f : all_below n f = true <-> forall v, v < n -> f v = true.
Proof.
  unfold all_below. pose proof (find_below_spec n (fun v => negb (f v))) as Spec.
  destruct find_below as [v |].
  - destruct Spec as [V No]. split; [easy |]. intros All. now rewrite (All v V) in No.
  - split; [| easy]. intros _ v V. now apply negb_false_iff, Spec.
Qed.
