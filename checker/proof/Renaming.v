(** Growth does not depend on the names of the vertices, nor on how a step is written down. *)
From Halin Require Export Growth.

Definition rename (f : N -> N) (move : step) : step :=
  match move with
  | D3a p q r a b c => D3a (f p) (f q) (f r) (f a) (f b) (f c)
  | D3b p q r s => D3b (f p) (f q) (f r) (f s)
  end.

Definition isomorphism (f : N -> N) (G H : graph) : Prop :=
  (forall v, vertex H (f v) <-> vertex G v) /\ (forall u v, edge H (f u) (f v) <-> edge G u v).

(** Every renaming that the proof needs is its own inverse. *)
Section Involution.
  Variable f : N -> N.
  Hypothesis twice : forall v, f (f v) = v.

  Lemma renamed_equal u v : f u = f v <-> u = v.
  Proof. split; [intros E; now rewrite <- (twice u), E | now intros ->]. Qed.

  Lemma renamed_eqb u v : (f u =? f v)%N = (u =? v)%N.
  Proof. apply eq_true_iff_eq. now rewrite !N.eqb_eq, renamed_equal. Qed.

  Lemma renamed_in v l : In (f v) (map f l) <-> In v l.
  Proof. induction l as [| w l IH]; cbn; now rewrite ?renamed_equal, ?IH. Qed.

  Lemma renamed_distinct l : NoDup l -> NoDup (map f l).
  Proof. induction 1; constructor; now rewrite ?renamed_in. Qed.

  Lemma renamed_edit G H gone added pairs : isomorphism f G H ->
    isomorphism f (edit G gone added pairs)
      (edit H (map f gone) (map f added) (map (fun '(u, v) => (f u, f v)) pairs)).
  Proof.
    assert (Pairs : forall u v,
      In (f u, f v) (map (fun '(u, v) => (f u, f v)) pairs) <-> In (u, v) pairs).
    { intros. induction pairs as [| [x y] l IH]; cbn;
        now rewrite ?pair_equal_spec, ?renamed_equal, ?IH. }
    intros [V E]. split; intros; cbn; unfold linked; now rewrite ?V, ?E, !renamed_in, ?Pairs.
  Qed.

  Section Isomorphic.
    Context {G H : graph} (Iso : isomorphism f G H).

    Lemma renamed_neighbours v l : neighbours G v l -> neighbours H (f v) (map f l).
    Proof. intros A w. now rewrite <- (twice w), (proj2 Iso), renamed_in. Qed.

    Lemma renamed_simple : simple G -> simple H.
    Proof.
      destruct Iso as [V E]. intros [Sym Loop Ends].
      assert (E' : forall u v, edge H u v <-> edge G (f u) (f v))
        by (intros; now rewrite <- E, !twice).
      split; intros *; rewrite !E'; auto. intros ?%Ends%V. now rewrite <- (twice u).
    Qed.

    Lemma renamed_applies move : applies move G -> applies (rename f move) H.
    Proof.
      destruct move.
      - intros (D%renamed_distinct & P%renamed_neighbours & Q%renamed_neighbours &
                R%renamed_neighbours). now cbn.
      - intros (x & y & Dx%renamed_distinct & Dy%renamed_distinct & P%renamed_neighbours &
                Q%renamed_neighbours & R%renamed_neighbours). now exists (f x), (f y).
    Qed.

    Lemma renamed_K4 : K4 G -> K4 H.
    Proof.
      intros (a & b & c & d & D%renamed_distinct & V & E). exists (f a), (f b), (f c), (f d).
      split; [exact D | split].
      - intros v. rewrite <- (twice v), (proj1 Iso), V. symmetry. apply (renamed_in _ [a; b; c; d]).
      - intros u v. rewrite <- (twice u), <- (twice v), (proj2 Iso), E. cbn. unfold linked. cbn.
        now rewrite !pair_equal_spec, !renamed_equal.
    Qed.
  End Isomorphic.

  (** A graph that is isomorphic to a growing graph grows too. *)
  Theorem grown_renamed {g n} : forall G H m m', isomorphism f G H ->
    (g = Marked -> forall v, vertex G v -> m' (f v) = m v) -> grown g n G m -> grown g n H m'.
  Proof.
    induction n as [| n IH]; intros G H m m' Iso Marks.
    - intros [K C]. split; [exact (renamed_K4 Iso K) |]. intros M.
      destruct (C M) as (centre & V & Only). exists (f centre). split; [now apply Iso |].
      intros v. rewrite <- (twice v), (proj1 Iso), renamed_eqb. intros. rewrite Marks; auto.
    - intros (move & S & A & Ok & Gr). exists (rename f move).
      split; [exact (renamed_simple Iso S) |]. split; [now apply (renamed_applies Iso) |]. split.
      + clear IH Gr. destruct g, move; auto; cbn [allows rename]; rewrite !Marks; auto; locally.
      + revert Gr. apply IH.
        * destruct move; exact (renamed_edit _ _ _ _ _ Iso).
        * intros M v V. destruct move; cbn; rewrite ?renamed_eqb, Marks; auto; clear IH; locally.
  Qed.
End Involution.

Corollary grown_same {g n G H m m'} : grown g n G m -> same G H ->
  (g = Marked -> forall v, vertex G v -> m' v = m v) -> grown g n H m'.
Proof.
  intros Gr S Marks. revert Gr. apply (grown_renamed (fun v => v)); auto.
  split; intros; now rewrite S.
Qed.

Definition swap (x y v : N) : N := if (v =? x)%N then y else if (v =? y)%N then x else v.

(** Two steps whose results differ only by the renaming f are equally safe. *)
Lemma safe_twin f {g n G m s t} : safe g n G m s -> applies t G ->
  (forall v, f (f v) = v) -> isomorphism f (take G s) (take G t) ->
  (allows g m s = true -> allows g m t = true) ->
  (g = Marked -> forall v, vertex (take G s) v -> allows Marked m s = true ->
   remark m t (f v) = remark m s v) ->
  safe g n G m t.
Proof.
  intros (S & _ & Ok & Gr) A Twice Iso Allowed Marks. repeat (split; [now auto |]).
  revert Gr. apply (grown_renamed f); auto. intros -> v V. auto.
Qed.

(** Shows that a step is safe because the renaming f takes the result of the step in [Safe] to its
    result. It leaves the goal that the step applies. *)
Ltac twins_by f Safe :=
  let S := fresh in let A := fresh in
  pose proof Safe as (S & A & _); apply (safe_twin f Safe); clear Safe; unfold swap; unfold_graphs;
  [ | unpack; intro; compare_names; reflexivity
  | unpack; split; intros; compare_names; locally
  | match goal with |- allows ?g _ _ = _ -> _ => destruct g end; by_marks
  | intros -> ? ?; unpack; by_marks ].

Lemma rotated_triangle {G p q r a b c} : applies (D3a p q r a b c) G -> applies (D3a q r p b c a) G.
Proof. locally. Qed.

Lemma flipped_triangle {G p q r a b c} : applies (D3a p q r a b c) G -> applies (D3a p r q a c b) G.
Proof. locally. Qed.

Lemma mirrored_fan {G p q r s} : applies (D3b p q r s) G -> applies (D3b r q p s) G.
Proof. intros (x & y & A). exists y, x. locally. Qed.

Lemma safe_rotated {g n G m p q r a b c} :
  safe g n G m (D3a p q r a b c) -> safe g n G m (D3a q r p b c a).
Proof. intros Safe. twins_by (swap p q) Safe. now apply rotated_triangle. Qed.

Lemma safe_flipped {g n G m p q r a b c} :
  safe g n G m (D3a p q r a b c) -> safe g n G m (D3a p r q a c b).
Proof. intros Safe. twins_by (fun v : N => v) Safe. now apply flipped_triangle. Qed.

Lemma safe_mirrored {g n G m p q r s} : safe g n G m (D3b p q r s) -> safe g n G m (D3b r q p s).
Proof. intros Safe. twins_by (fun v : N => v) Safe. now apply mirrored_fan. Qed.
