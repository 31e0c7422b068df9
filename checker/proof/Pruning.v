(** The graph of a Halin tree grows in the regime [Marked]: pruning the tree is a step. *)
From Halin Require Export Trees.

Definition marks_of (t : tree) : marking :=
  fun v => if in_dec N.eq_dec v (inner t) then true else false.

Lemma own_decomposition {t G} :
  halin_tree t -> same G (halin_graph_of t) -> decomposes t G (marks_of t).
Proof.
  intros T E. do 2 (split; [assumption |]). intros v _. unfold marks_of. now destruct in_dec.
Qed.

(** H is G with a forest cut back to the leaf p. *)
Lemma pruned {s C G m} p forest new m' (H := halin_graph_of (C [Leaf p])) :
  hole s C -> decomposes (C forest) G m -> forest_labels forest = p :: new ->
  branching (C [Leaf p]) -> 3 <= length (children (C [Leaf p])) ->
  m' p = false -> (forall v, v <> p -> m' v = m v) ->
  decomposes (C [Leaf p]) H m' /\ NoDup new /\ (forall v, In v new -> ~ vertex H v) /\
  exists x y, hangs H m' p s x y /\
    same G (edit H [p] (forest_labels forest)
              (edges_under s forest ++ path_edges (x :: flat_map leaves forest ++ [y]))) /\
    (forall v, In v (flat_map inner forest) -> m v = true) /\
    (forall v, In v (flat_map leaves forest) -> m v = false).
Proof.
  intros Hole Dec Names B Three Mp Others. pose proof Dec as ((D & _) & E & Marks).
  pose proof (pruned_labels forest new Hole Names) as Labels.
  apply (Permutation_NoDup Labels), NoDup_app_iff in D as (Dn & D & Fresh).
  assert (T : halin_tree (C [Leaf p])) by now repeat split.
  destruct (leaf_site Hole T) as (x & y & Site).
  destruct (hole_contents Hole) as (i1 & i2 & l1 & l2 & e1 & e2 & _ & Parts).
  assert (Leaves : forall forest, incl (flat_map leaves forest) (leaves (C forest))).
  { intros f v. destruct (Parts f) as (_ & _ & -> & _). rewrite !in_app_iff. auto. }
  assert (Dec' : decomposes (C [Leaf p]) H m').
  { split; [exact T |]. split; [reflexivity |]. intros v V. destruct (N.eq_dec v p) as [-> | Far].
    - rewrite Mp. split; [easy |]. apply NoDup_app_iff in D as (_ & _ & Apart).
      intros []%Apart. apply Leaves. now left.
    - rewrite (Others v Far), Marks, (site_inner _ _ _ _ _ Site).
      + split; [intros [I | I] | now right]; [| exact I].
        assert (I' : In v (p :: new)) by (rewrite <- Names; apply in_or_app; auto).
        destruct I' as [-> | []%Fresh]; easy.
      + apply E. change (In v (labels (C forest))). rewrite Labels. apply in_or_app. now right. }
  do 3 (split; [assumption |]). exists x, y. split; [exact (site_hangs Dec' Site) |].
  split; [now rewrite E, (site_graph _ _ _ _ _ Site) |]. split; intros v I.
  - apply (decomposed_inner Dec), (site_inner _ _ _ _ _ Site). now left.
  - now apply (decomposed_leaves Dec), Leaves.
Qed.

Definition grows (G : graph) (m : marking) : Prop := exists n, grown Marked n G m.

Lemma grows_by_a_step move {G H m} : grows H (remark m move) -> allows Marked m move = true ->
  forall G', same G G' -> simple G' /\ applies move G' /\ same (take G' move) H -> grows G m.
Proof.
  intros [n Gr] Ok G' E (Simple & A & Back). exists (S n), move. rewrite <- E in Simple, A, Back.
  do 3 (split; [assumption |]). now apply (grown_same Gr).
Qed.

Section Pruned.
  Context {s p : N} {C : list tree -> tree} {G : graph} {m : marking} (Hole : hole s C).
  Hypothesis (B : branching (C [Leaf p])) (Three : 3 <= length (children (C [Leaf p]))).
  Hypothesis IH : forall H m', decomposes (C [Leaf p]) H m' -> grows H m'.

  Lemma fork_grows {q r} : decomposes (C [Node p [Leaf q; Leaf r]]) G m -> grows G m.
  Proof.
    intros Dec. set (m' v := if (v =? p)%N then false else m v).
    destruct (pruned p _ [q; r] m' Hole Dec eq_refl B Three)
      as (Dec' & Dn & Fresh & x & y & (A & D & Ms & Mx & My) & E & Inner & Leaves);
      [unfold m'; intros; now compare_names.. |].
    pose proof (IH _ _ Dec') as Gr. pose proof Gr as [n S%grown_simple].
    remember (halin_graph_of (C [Leaf p])) as H eqn:Def. clear Def Dec Dec' IH B Three.
    spell_forest.
    assert (Fq : ~ vertex H q) by (apply Fresh; listed).
    assert (Fr : ~ vertex H r) by (apply Fresh; listed).
    eapply (grows_by_a_step (D3a p q r s x y) Gr); [| exact E |].
    - revert Ms Mx My. cbn [allows]. rewrite (Inner p), (Leaves q), (Leaves r) by listed.
      unfold m'. clear - D. unpack. compare_names. now intros -> -> ->.
    - apply truncation_shrinks; auto. clear - Dn D Fq Fr A S.
      assert (vertex H p /\ vertex H s /\ vertex H x /\ vertex H y) by confirm. locally.
  Qed.

  Lemma sibling_grows {q r} : decomposes (C [Leaf p; Leaf q]) G m ->
    edge G s r -> edge G q r -> m r = false -> r <> p -> grows G m.
  Proof.
    intros Dec Es Eq Mr Far.
    assert (Mp : m p = false).
    { apply (decomposed_leaves Dec).
      destruct (hole_contents Hole) as (i1 & i2 & l1 & l2 & e1 & e2 & _ & Parts).
      destruct (Parts [Leaf p; Leaf q]) as (_ & _ & -> & _). apply in_elt. }
    destruct (pruned p _ [q] m Hole Dec eq_refl B Three Mp)
      as (Dec' & _ & Fresh & x & y & (A & D & Ms & _) & E & _ & Leaves); [easy |].
    pose proof (IH _ _ Dec') as Gr. pose proof Gr as [n S%grown_simple].
    remember (halin_graph_of (C [Leaf p])) as H eqn:Def. clear Def Dec IH B Three. spell_forest.
    assert (Fq : ~ vertex H q) by (apply Fresh; listed). rewrite E in Es, Eq.
    assert (V : vertex H p /\ vertex H s /\ vertex H x /\ vertex H y) by confirm.
    assert (r = y) as -> by (clear - Eq Fq S V Ms Mr Far; unfold_graphs; settle; congruence).
    assert (Es' : edge H s y) by (clear - Es Fq S V D; locally).
    destruct (decomposed_leaf y Dec' ltac:(easy) Mr)
      as (C' & s' & x' & y' & _ & _ & _ & A' & D' & _ & Mx & My).
    assert (exists z, NoDup [p; q; y; s; z] /\ neighbours H y [s; p; z]) as (z & Dz & Az).
    { assert (V' : vertex H x' /\ vertex H y') by confirm.
      clear - A A' D D' Es' S Ms Mp Mx My Fq V V'.
      settle; try congruence; solve [exists x'; confirm | exists y'; confirm]. }
    eapply (grows_by_a_step (D3b p q y s) Gr); [| exact E |].
    - cbn [allows]. now rewrite Ms, Mp, Mr, (Leaves q) by listed.
    - apply (lengthening_shortens (y := z)); auto. clear - D Fq V. locally.
  Qed.
End Pruned.

(** A Halin graph grows, if the inner nodes of its tree are marked. *)
Theorem tree_grows {t G m} : decomposes t G m -> grows G m.
Proof.
  revert G m. induction t as [t IH] using (Wf_nat.induction_ltof1 _ (fun t => length (labels t))).
  intros G m Dec. pose proof Dec as ((D & B & Three) & E & Marks).
  destruct (star_or_prunable t 3 ltac:(lia) B Three)
    as [(hub & cycle & -> & Three_leaves) |
      (s & C & p & forest & Hole & -> & Sprout & B' & Three')].
  - destruct cycle as [| x [| y [| z []]]]; try discriminate. exists 0. split.
    + now exists hub, x, y, z.
    + exists hub. split; [apply E; now left |]. intros v I%Marks. apply eq_true_iff_eq.
      rewrite I, N.eqb_eq. cbn. intuition.
  - assert (Smaller : forall H m', decomposes (C [Leaf p]) H m' -> grows H m').
    { apply IH. unfold Wf_nat.ltof. rewrite (hole_labels forest Hole), (hole_labels [Leaf p] Hole).
      destruct Sprout; cbn; lia. }
    inversion Sprout as [q r | q r l1 l2 Parent Order]; subst forest;
      [exact (fork_grows Hole B' Three' Smaller Dec) |].
    apply (sibling_grows (r := r) Hole B' Three' Smaller Dec).
    + apply E. left. apply in_or_app. now left.
    + apply E. left. apply in_or_app. right. rewrite Order, cycle_edges_rotate. right. now left.
    + apply (decomposed_leaves Dec). rewrite Order. apply in_or_app. right. listed.
    + apply NoDup_app_iff in D as (_ & D & _). rewrite Order in D.
      apply NoDup_app_iff in D as (_ & D & _). clear - D. cbn in D. locally.
Qed.
