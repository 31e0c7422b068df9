(** Putting a forest in the place of a leaf changes a Halin graph only around that leaf. *)
From Halin Require Export Holes Local.

Lemma linked_app l m u v : linked (l ++ m) u v <-> linked l u v \/ linked m u v.
Proof. unfold linked. rewrite !in_app_iff. tauto. Qed.

Lemma halin_edge_ends t u v : edge (halin_graph_of t) u v -> In u (labels t) /\ In v (labels t).
Proof.
  intros [I | I]; apply in_app_or in I as [I%tree_edge_ends | I%cycle_edge_ends];
    unfold labels in *; rewrite !in_app_iff in *; tauto.
Qed.

Definition forest_labels (forest : list tree) : list N :=
  flat_map inner forest ++ flat_map leaves forest.

Lemma hole_labels {s C} forest : hole s C ->
  Permutation (labels (C forest)) (forest_labels forest ++ labels (C [])).
Proof.
  intros (i1 & i2 & l1 & l2 & e1 & e2 & _ & Parts)%hole_contents. unfold labels, forest_labels.
  destruct (Parts forest) as (_ & -> & -> & _), (Parts []) as (_ & -> & -> & _).
  apply (Permutation_count_occ N.eq_dec). intro. rewrite !count_occ_app. cbn. lia.
Qed.

(** Leaf p has the parent s, and lies between x and y on the cycle. *)
Record site (C : list tree -> tree) (p s x y : N) : Prop := {
  site_distinct : NoDup [p; s; x; y];
  site_parent : In s (inner (C [Leaf p]));
  site_cycle : In x (leaves (C [Leaf p])) /\ In y (leaves (C [Leaf p]));
  site_neighbours : neighbours (halin_graph_of (C [Leaf p])) p [s; x; y];
  site_inner : forall forest v,
    In v (inner (C forest)) <-> In v (flat_map inner forest) \/ In v (inner (C [Leaf p]));
  site_graph : forall forest, same (halin_graph_of (C forest))
    (edit (halin_graph_of (C [Leaf p])) [p] (forest_labels forest)
       (edges_under s forest ++ path_edges (x :: flat_map leaves forest ++ [y]))) }.

(** Each leaf of a Halin tree has a parent, and two neighbours on the leaf cycle. *)
Theorem leaf_site {s C p} : hole s C -> halin_tree (C [Leaf p]) -> exists x y, site C p s x y.
Proof.
  intros H (D & B & Three). apply enough_leaves, proj2 in B.
  destruct (hole_contents H) as (i1 & i2 & l1 & l2 & e1 & e2 & Parent & Parts).
  set (others := (i1 ++ i2) ++ l1 ++ l2).
  assert (Labels : forall forest, Permutation (labels (C forest)) (forest_labels forest ++ others)).
  { intros forest. rewrite (hole_labels forest H). unfold labels.
    now destruct (Parts []) as (_ & -> & -> & _). }
  destruct (Parts [Leaf p]) as (_ & Inner & Leaves & _). cbn in Inner, Leaves.
  apply (Permutation_NoDup (Labels _)), NoDup_cons_iff in D as [Fresh D].
  change (~ In p others) in Fresh. change (NoDup others) in D.
  apply NoDup_app_iff in D as (_ & D & Apart).
  destruct (cycle_around l1 l2 D) as (x & y & rest & ? & Ix & Iy & Rest & Cycle).
  { rewrite Leaves in B. rewrite app_length in *. cbn in B. lia. }
  assert (Edges : forall forest u v, edge (halin_graph_of (C forest)) u v <->
    linked (edges_under s forest ++ path_edges (x :: flat_map leaves forest ++ [y])) u v \/
    linked ((e1 ++ e2) ++ rest) u v).
  { intros forest u v. cbn [edge halin_graph_of graph_on].
    destruct (Parts forest) as (_ & _ & -> & ->).
    unfold linked. rewrite Cycle, !in_app_iff. clear. tauto. }
  assert (Away : forall u v, linked ((e1 ++ e2) ++ rest) u v -> u <> p /\ v <> p).
  { intros u v L. assert (E : edge (halin_graph_of (C [])) u v) by (apply Edges; auto).
    apply halin_edge_ends in E as [U V]. rewrite Labels in U, V. split; intros ->; auto. }
  assert (Is : In s (i1 ++ i2)) by auto using in_or_app.
  assert (Distinct : NoDup [p; s; x; y]).
  { unfold others in Fresh. rewrite in_app_iff in Fresh. specialize (Apart s Is).
    repeat constructor; cbn; clear - Fresh Apart Is Ix Iy H0; intuition congruence. }
  exists x, y. split; auto.
  - now rewrite Inner.
  - rewrite Leaves. rewrite !in_app_iff in *. cbn. tauto.
  - intros w. rewrite Edges. specialize (Away p w). clear - Away Distinct. cbn [edges_under flat_map
      app leaves root tree_edges path_edges]. split; [intros [L | L%Away] |]; locally.
  - intros forest v. destruct (Parts forest) as (_ & -> & _). rewrite Inner, !in_app_iff. clear.
    tauto.
  - intros forest. split.
    + intros v. change (In v (labels (C forest)) <->
        In v (labels (C [Leaf p])) /\ ~ In v [p] \/ In v (forest_labels forest)).
      rewrite !Labels, !in_app_iff. cbn. clear - Fresh. intuition congruence.
    + intros u v. cbn [edit edge]. rewrite !Edges. specialize (Away u v). clear - Away.
      assert (Near : linked [(s, p); (x, p); (p, y)] u v -> p = u \/ p = v) by (clear; locally).
      cbn [edges_under flat_map app leaves root tree_edges path_edges In]. intuition congruence.
Qed.

Lemma halin_leaf_site {t p} : halin_tree t -> In p (leaves t) ->
  exists C s x y, t = C [Leaf p] /\ hole s C /\ site C p s x y.
Proof.
  intros T [-> | (s & C & H & ->)]%leaf_is_in_a_hole.
  - destruct T as (_ & _ & Three). cbn in Three. lia.
  - destruct (leaf_site H T) as (x & y & ?). now exists C, s, x, y.
Qed.

(** The forest uses the label p, and new ones. *)
Lemma grafted_tree {C p s} forest new : hole s C -> halin_tree (C [Leaf p]) ->
  Forall branching forest -> Permutation (forest_labels forest) (new ++ [p]) ->
  NoDup new -> (forall v, In v new -> ~ In v (labels (C [Leaf p]))) -> halin_tree (C forest).
Proof.
  intros H (D & B & Three) Bf Names Dn Fresh.
  assert (One : 1 <= length forest)
    by (destruct forest; [apply Permutation_nil in Names; now destruct new | cbn; lia]).
  destruct (branching_filled p forest H Bf One B). split; [| split; [assumption | lia]].
  change (NoDup (labels (C forest))).
  rewrite (hole_labels forest H), Names, <- app_assoc, <- (hole_labels [Leaf p] H).
  now apply NoDup_app_iff.
Qed.

Lemma pruned_labels {C p s} forest new : hole s C -> forest_labels forest = p :: new ->
  Permutation (labels (C forest)) (new ++ labels (C [Leaf p])).
Proof.
  intros H Names. rewrite (hole_labels forest H), (hole_labels [Leaf p] H), Names.
  apply Permutation_middle.
Qed.
