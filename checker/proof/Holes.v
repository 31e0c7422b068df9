(** Trees with a hole, into which any forest can be put; and where a Halin tree can be pruned. *)
From Halin Require Export Cycles.

Section TreeInduction.
  Variable P : tree -> Prop.
  Hypothesis (for_leaf : forall v, P (Leaf v))
    (for_node : forall v ts, Forall P ts -> P (Node v ts)).

  Fixpoint tree_induction (t : tree) : P t :=
    match t with
    | Leaf v => for_leaf v
    | Node v ts => for_node v ts (list_ind _ (Forall_nil P)
                                    (fun c _ => Forall_cons c (tree_induction c)) ts)
    end.
End TreeInduction.

Definition labels (t : tree) : list N := inner t ++ leaves t.

Definition edges_under (s : N) (forest : list tree) : list (N * N) :=
  flat_map (fun c => (s, root c) :: tree_edges c) forest.

(** The hole is among the children of s. *)
Inductive hole (s : N) : (list tree -> tree) -> Prop :=
| hole_here l r : hole s (fun forest => Node s (l ++ forest ++ r))
| hole_below v l r C : hole s C -> hole s (fun forest => Node v (l ++ [C forest] ++ r)).

Lemma root_is_a_label t : In (root t) (labels t).
Proof. destruct t; now left. Qed.

Lemma labels_of_child c v ts : In c ts -> incl (labels c) (labels (Node v ts)).
Proof. intros I w. unfold labels. cbn. rewrite !in_app_iff, !in_flat_map. intros []; eauto. Qed.

Lemma tree_edge_ends t u v : In (u, v) (tree_edges t) -> In u (labels t) /\ In v (labels t).
Proof.
  induction t as [| w ts IH] using tree_induction; [easy |]. rewrite Forall_forall in IH.
  intros (c & I & [[= <- <-] | E%(IH c I)])%in_flat_map; pose proof (labels_of_child c w ts I).
  - split; [now left | auto using root_is_a_label].
  - split; now apply H.
Qed.

Lemma hole_contents {s C} : hole s C -> exists i1 i2 l1 l2 e1 e2, In s i1 /\ forall forest,
  root (C forest) = root (C []) /\
  inner (C forest) = i1 ++ flat_map inner forest ++ i2 /\
  leaves (C forest) = l1 ++ flat_map leaves forest ++ l2 /\
  tree_edges (C forest) = e1 ++ edges_under s forest ++ e2.
Proof.
  induction 1 as [l r | v l r C _ (i1 & i2 & l1 & l2 & e1 & e2 & I & IH)].
  - exists (s :: flat_map inner l), (flat_map inner r), (flat_map leaves l), (flat_map leaves r),
      (edges_under s l), (edges_under s r).
    split; [now left |]. intros forest. cbn. now rewrite !flat_map_app.
  - exists (v :: flat_map inner l ++ i1), (i2 ++ flat_map inner r), (flat_map leaves l ++ l1),
      (l2 ++ flat_map leaves r), (edges_under v l ++ (v, root (C [])) :: e1),
        (e2 ++ edges_under v r).
    split; [right; apply in_or_app; auto |]. intros forest. cbn. rewrite !flat_map_app. cbn.
    destruct (IH forest) as (-> & -> & -> & ->). now rewrite <- !app_assoc.
Qed.

Lemma leaf_is_in_a_hole p t :
  In p (leaves t) -> t = Leaf p \/ exists s C, hole s C /\ t = C [Leaf p].
Proof.
  induction t as [| v ts IH] using tree_induction; [intros [-> | []]; now left |].
  rewrite Forall_forall in IH. intros (c & I & L)%in_flat_map. right.
  destruct (IH c I L) as [-> | (s & C & H & ->)]; apply in_split in I as (l & r & ->).
  - exists v, (fun forest => Node v (l ++ forest ++ r)). repeat constructor.
  - exists s, (fun forest => Node v (l ++ [C forest] ++ r)). now repeat constructor.
Qed.

Lemma branching_node v ts : branching (Node v ts) <-> 2 <= length ts /\ Forall branching ts.
Proof. split; [now inversion 1 | now constructor]. Qed.

Lemma branching_filled {s C} p forest : hole s C -> Forall branching forest -> 1 <= length forest ->
  branching (C [Leaf p]) ->
  branching (C forest) /\ length (children (C [Leaf p])) <= length (children (C forest)).
Proof.
  intros H ? ?. induction H; cbn [children]; rewrite !branching_node, !Forall_app, !app_length;
    rewrite ?Forall_cons_iff; cbn; intuition lia.
Qed.

Lemma enough_leaves t :
  branching t -> 1 <= length (leaves t) /\ length (children t) <= length (leaves t).
Proof.
  induction t as [| v ts IH] using tree_induction; [cbn; lia |]. intros [Two All]%branching_node.
  enough (length ts <= length (flat_map leaves ts)) by (cbn; lia). clear Two.
  induction IH; inversion_clear All; cbn; rewrite ?app_length; intuition lia.
Qed.

(** * Pruning *)

(** What takes the place of leaf p when a step is undone: a fork, or a sibling before leaf r. *)
Inductive sprout (s p : N) (t : tree) : list tree -> Prop :=
| fork q r : sprout s p t [Node p [Leaf q; Leaf r]]
| sibling q r l m : In (s, r) (tree_edges t) -> leaves t = l ++ [p; q; r] ++ m ->
    sprout s p t [Leaf p; Leaf q].

(** The root is left with at least k children. *)
Definition prunable (k : nat) (t : tree) : Prop :=
  exists s C p forest, hole s C /\ t = C forest /\ sprout s p t forest /\
    branching (C [Leaf p]) /\ k <= length (children (C [Leaf p])).

Lemma all_leaves_or_not ts :
  (exists vs, ts = map Leaf vs) \/ exists l v cs r, ts = l ++ [Node v cs] ++ r.
Proof.
  induction ts as [| [v | v cs] ts IH]; [left; now exists [] | | right; now exists [], v, cs, ts].
  destruct IH as [[vs ->] | (l & w & cs & r & ->)];
    [left; now exists (v :: vs) | right; now exists (Leaf v :: l), w, cs, r].
Qed.

Lemma leaves_branch vs : Forall branching (map Leaf vs).
Proof. induction vs; now repeat constructor. Qed.

(** Look at a node whose children are all leaves. *)
Lemma star_or_prunable t : forall k, 2 <= k -> branching t -> k <= length (children t) ->
  (exists v vs, t = Node v (map Leaf vs) /\ length vs = k) \/ prunable k t.
Proof.
  induction t as [| v ts IH] using tree_induction; intros k Two B Long; cbn in Long; [lia |].
  apply branching_node, proj2 in B.
  destruct (all_leaves_or_not ts) as [[vs ->] | (l & w & cs & r & ->)].
  - rewrite map_length in Long. destruct (PeanoNat.Nat.eq_dec (length vs) k); [eauto | right].
    destruct vs as [| p [| q [| r vs]]]; cbn [length] in *; try lia.
    exists v, (fun forest => Node v ([] ++ forest ++ map Leaf (r :: vs))), p, [Leaf p; Leaf q].
    split; [constructor |]. split; [reflexivity |]. split.
    + apply sibling with r [] (flat_map leaves (map Leaf vs)); cbn; auto.
    + rewrite branching_node. cbn. rewrite map_length.
      split; [split; [lia | apply (leaves_branch (p :: r :: vs))] | lia].
  - right. apply Forall_elt in IH. pose proof (Forall_elt _ _ _ B) as Bw.
    assert (Replaced : forall c, branching c ->
      branching (Node v (l ++ [c] ++ r)) /\ k <= length (l ++ [c] ++ r)).
    { intros c ?. rewrite branching_node. rewrite !Forall_app, !app_length in *. cbn in *.
      intuition (auto; lia). }
    destruct (IH 2 (le_n 2) Bw)
      as [(u & vs & [= <- ->] & Pair) | (s & C & p & F & H & E & Sp & Bp & _)].
    + now apply branching_node in Bw.
    + destruct vs as [| x [| y []]]; try discriminate.
      exists v, (fun forest => Node v (l ++ forest ++ r)), w, [Node w [Leaf x; Leaf y]].
      do 3 (split; [now constructor |]). apply Replaced. constructor.
    + rewrite E in *. exists s, (fun forest => Node v (l ++ [C forest] ++ r)), p, F.
      do 2 (split; [now constructor |]). split; [| now apply Replaced].
      revert Sp. generalize (C F). intros c [| q r' l' m' Edge Order]; [constructor |].
      apply sibling with r' (flat_map leaves l ++ l') (m' ++ flat_map leaves r).
      * apply in_flat_map. exists c. split; [apply in_elt | now right].
      * cbn [leaves]. rewrite !flat_map_app. cbn [flat_map]. now rewrite Order, <- !app_assoc.
Qed.
