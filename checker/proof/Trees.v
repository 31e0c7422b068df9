(** A graph that grows in the regime [Marked] is the graph of a Halin tree, whose inner nodes are
    the marked vertices. Each undone step puts a small forest in the place of a leaf. *)
From Halin Require Export Grafts Renaming.

(** G is the graph of t, and m marks its inner nodes. *)
Definition decomposes (t : tree) (G : graph) (m : marking) : Prop :=
  halin_tree t /\ same G (halin_graph_of t) /\
  forall v, vertex G v -> (m v = true <-> In v (inner t)).

Lemma decomposed_inner {t G m} : decomposes t G m ->
  forall v, In v (inner t) <-> vertex G v /\ m v = true.
Proof.
  intros (_ & E & Marks) v. specialize (Marks v). rewrite E in *. cbn in *.
  rewrite in_app_iff in *. tauto.
Qed.

Lemma decomposed_leaves {t G m} : decomposes t G m ->
  forall v, In v (leaves t) <-> vertex G v /\ m v = false.
Proof.
  intros ((D & _) & E & Marks) v. apply NoDup_app_iff in D as (_ & _ & Apart).
  specialize (Marks v). specialize (Apart v). rewrite E in *. cbn in *. rewrite in_app_iff in *.
  destruct (m v); intuition congruence.
Qed.

(** The leaf p has the parent s, and lies between the leaves x and y. *)
Definition hangs (G : graph) (m : marking) (p s x y : N) : Prop :=
  neighbours G p [s; x; y] /\ NoDup [p; s; x; y] /\ m s = true /\ m x = false /\ m y = false.

Lemma site_hangs {C G m p s x y} :
  decomposes (C [Leaf p]) G m -> site C p s x y -> hangs G m p s x y.
Proof.
  intros Dec [D Is [Ix Iy] A _ _]. apply (decomposed_inner Dec) in Is.
  apply (decomposed_leaves Dec) in Ix, Iy. rewrite <- (proj1 (proj2 Dec)) in A. now unfold hangs.
Qed.

Lemma decomposed_leaf {t G m} p : decomposes t G m -> vertex G p -> m p = false ->
  exists C s x y, t = C [Leaf p] /\ hole s C /\ site C p s x y /\ hangs G m p s x y.
Proof.
  intros Dec V Leaf.
  destruct (halin_leaf_site (p := p) (proj1 Dec)) as (C & s & x & y & -> & H & Site);
    [now apply (decomposed_leaves Dec) |].
  exists C, s, x, y. auto using (site_hangs Dec).
Qed.

Lemma decomposes_grafted {C H m' p s x y G m} forest new :
  decomposes (C [Leaf p]) H m' -> hole s C -> site C p s x y -> m' p = false ->
  Forall branching forest -> Permutation (forest_labels forest) (new ++ [p]) ->
  NoDup new -> (forall v, In v new -> ~ vertex H v) ->
  same G (edit H [p] (forest_labels forest)
            (edges_under s forest ++ path_edges (x :: flat_map leaves forest ++ [y]))) ->
  (forall v, v <> p -> m v = m' v) ->
  (forall v, In v (forest_labels forest) -> (m v = true <-> In v (flat_map inner forest))) ->
  decomposes (C forest) G m.
Proof.
  intros Dec Hole Site Leaf B Names D Fresh Undo Old New.
  pose proof (decomposed_inner Dec) as Inner. destruct Dec as (T & E & _). split; [| split].
  - apply (grafted_tree forest new Hole T B Names D). intros v I%Fresh. now rewrite E in I.
  - now rewrite (site_graph _ _ _ _ _ Site), <- E.
  - intros v. rewrite Undo, (site_inner _ _ _ _ _ Site), Inner. cbn [edit vertex].
    assert (Part : In v (flat_map inner forest) -> In v (forest_labels forest))
      by (intro; apply in_or_app; auto).
    assert (Which : In v (forest_labels forest) -> In v new \/ p = v)
      by (rewrite Names, in_app_iff; cbn; tauto).
    specialize (Fresh v). specialize (Old v). specialize (New v).
    clear - Leaf Fresh Old New Part Which. cbn. intros [[V Far] | I].
    + rewrite Old; intuition auto.
    + intuition congruence.
Qed.

Definition star (hub : N) (cycle : list N) : tree := Node hub (map Leaf cycle).

Lemma K4_is_a_star {G centre} : K4 G -> vertex G centre ->
  exists x y z, NoDup [centre; x; y; z] /\ same G (halin_graph_of (star centre [x; y; z])).
Proof.
  intros (a & b & c & d & D & E) V. rewrite E in V. setoid_rewrite E. clear E.
  destruct V as [<- | [<- | [<- | [<- | []]]]];
    [exists b, c, d | exists a, c, d | exists a, b, d | exists a, b, c];
    unfold halin_graph_of; cbn - [In]; split; locally.
Qed.

(** Computes the labels and edges of a forest that is written out. *)
Ltac spell_forest :=
  cbn [forest_labels edges_under flat_map app inner leaves root tree_edges path_edges] in *.

(** Undoing D3a gives a leaf two children. *)
Lemma undone_triangle {t G m p q r a b c} (move := D3a p q r a b c) :
  simple G -> applies move G -> allows Marked m move = true -> m p = true ->
  decomposes t (take G move) (remark m move) -> exists t', decomposes t' G m.
Proof.
  subst move. intros S A Ok Inner Dec. pose proof (proj1 A) as D.
  destruct (shrinking_is_undone S A) as (Np & Fq & Fr & Undo). pose proof (take_simple S A) as SH.
  remember (take G (D3a p q r a b c)) as H eqn:E. clear E A S.
  assert (Mq : m q = false /\ m r = false /\ m b = false /\ m c = false)
    by (revert Ok Inner; clear; by_marks).
  assert (Shrunk : remark m (D3a p q r a b c) p = false) by (cbn; now rewrite N.eqb_refl).
  destruct (decomposed_leaf p Dec (centre_vertex SH Np) Shrunk)
    as (C & s & x & y & -> & Hole & Site & Np' & D' & Ms & _).
  assert (Order : s = a /\ (x = b /\ y = c \/ x = c /\ y = b)).
  { revert Ms. cbn. clear - Np Np' D D' Mq. unpack. compare_names.
    settle; intro; congruence || confirm. }
  destruct Order as [-> [[-> ->] | [-> ->]]]; eexists;
    [ apply (decomposes_grafted [Node p [Leaf q; Leaf r]] [q; r] Dec Hole Site Shrunk)
    | apply (decomposes_grafted [Node p [Leaf r; Leaf q]] [r; q] Dec Hole Site Shrunk) ].
  all: clear - D Fq Fr Undo Inner Mq; spell_forest; try rewrite Undo; clear Undo.
  1, 8: now repeat constructor. 1, 7: apply Permutation_cons_append.
  1-3, 6-8: unfold not; locally.
  all: intros; cbn [remark In]; unpack; compare_names; intuition congruence.
Qed.

(** Undoing D3b gives a leaf a sibling. *)
Lemma undone_fan {t G m p q r s} (move := D3b p q r s) :
  simple G -> applies move G -> allows Marked m move = true ->
  decomposes t (take G move) m -> exists t', decomposes t' G m.
Proof.
  subst move. intros S A Ok Dec.
  destruct (shortening_is_undone S A) as (z & D & Np & Fq & Undo).
  pose proof (take_simple S A) as SH.
  remember (take G (D3b p q r s)) as H eqn:E. clear E A S.
  assert (m p = false /\ m q = false /\ m s = true) as (Mp & Mq & Ms)
    by (revert Ok; clear; by_marks).
  destruct (decomposed_leaf p Dec (centre_vertex SH Np) Mp)
    as (C & s' & x & y & -> & Hole & Site & Np' & D' & _ & Mx & My).
  assert (Order : s' = s /\ (x = z /\ y = r \/ x = r /\ y = z))
    by (clear - Np Np' D D' Ms Mx My; settle; congruence || confirm).
  destruct Order as [-> [[-> ->] | [-> ->]]]; eexists;
    [ apply (decomposes_grafted [Leaf p; Leaf q] [q] Dec Hole Site Mp)
    | apply (decomposes_grafted [Leaf q; Leaf p] [q] Dec Hole Site Mp) ].
  all: clear - D Fq Undo Mp Mq; spell_forest; try rewrite Undo; clear Undo; unfold lengthen.
  1, 8: now repeat constructor. 1: apply perm_swap. 6: reflexivity.
  1-3, 6-8: unfold not; locally.
  all: intros; cbn [In]; unpack; intuition congruence.
Qed.

(** A graph that grows with marks is Halin, and the marked vertices are the inner nodes. *)
Theorem grown_has_a_tree {n} : forall {G m}, grown Marked n G m -> exists t, decomposes t G m.
Proof.
  induction n as [| n IH]; intros G m.
  - intros [K (centre & V & Only)%(fun C => C eq_refl)].
    destruct (K4_is_a_star K V) as (x & y & z & D & E). exists (star centre [x; y; z]).
    split; [split; [exact D | now repeat constructor] |]. split; [exact E |].
    intros v ->%Only. rewrite N.eqb_eq. cbn. intuition.
  - intros [[p q r a b c | p q r s] Safe].
    + assert (Corner : forall p q r a b c,
        safe Marked n G m (D3a p q r a b c) -> m p = true -> exists t, decomposes t G m).
      { clear - IH. intros * (S & A & Ok & [t Dec]%IH) Inner.
        exact (undone_triangle S A Ok Inner Dec). }
      assert (One : m p = true \/ m q = true \/ m r = true)
        by (destruct Safe as (_ & _ & Ok & _); revert Ok; clear; by_marks).
      pose proof (safe_rotated Safe) as Safe1. pose proof (safe_rotated Safe1) as Safe2.
      destruct One as [? | [? | ?]]; [apply Corner in Safe | |]; eauto.
    + destruct Safe as (S & A & Ok & [t Dec]%IH). exact (undone_fan S A Ok Dec).
Qed.

Corollary leaf_has_one_parent {n G m} (Gr : grown Marked n G m) v x y :
  m v = false -> edge G v x -> edge G v y -> m x = true -> m y = true -> x = y.
Proof.
  intros Leaf Ex Ey Mx My. destruct (grown_has_a_tree Gr) as [t Dec].
  destruct (decomposed_leaf v Dec (edge_vertex G (grown_simple Gr) v x Ex) Leaf)
    as (C & s & a & b & _ & _ & _ & A & _ & _ & Ma & Mb).
  apply A in Ex, Ey. clear - Ex Ey Mx My Ma Mb. unpack; congruence.
Qed.
