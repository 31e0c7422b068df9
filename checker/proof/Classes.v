(** Each class is the graphs that grow in one regime, and so any maximal trace decides it. *)
From Halin Require Export Diamond Pruning WitnessStatement.

Definition is_maximal (G : graph) (moves : list step) : Prop :=
  is_trace G moves /\ forall move, ~ applies move (kernel G moves).

Definition is_triangle (move : step) : bool := if move then true else false.
Definition is_fan (move : step) : bool := if move then false else true.

Lemma kernel_simple {moves} : forall {G}, simple G -> is_trace G moves -> simple (kernel G moves).
Proof.
  induction moves as [| move moves IH]; [easy |]. intros G S [A Rest].
  exact (IH _ (take_simple S A) Rest).
Qed.

Lemma grown_without_a_step {g n G m} : grown g n G m -> is_maximal G [] -> grown g 0 G m.
Proof. destruct n; [easy |]. intros (move & _ & A & _) [_ None]. destruct (None move A). Qed.

Lemma grown_along {g n G m move moves} : grown g n G m -> is_maximal G (move :: moves) ->
  exists k, safe g k G m move /\ is_maximal (take G move) moves.
Proof.
  intros Gr [[A Rest] None]. destruct (any_step_is_safe g n G m move Gr A) as (k & _ & Safe).
  now exists k.
Qed.

(** * The regimes that ignore marks *)

Section Unmarked.
  Context {g : regime} (permits : step -> bool) (Unmarked : g <> Marked).
  Hypothesis Permits : forall m move, allows g m move = permits move.

  Lemma trace_grows {moves} : forall {G} m, simple G -> is_trace G moves -> K4 (kernel G moves) ->
    forallb permits moves = true -> grown g (length moves) G m.
  Proof.
    induction moves as [| move moves IH]; intros G m S; [easy |].
    intros [A Rest] K [Ok Oks]%andb_prop. exists move. rewrite Permits. auto 7 using take_simple.
  Qed.

  Lemma maximal_trace_shows_growth {moves} : forall {n G m}, grown g n G m -> is_maximal G moves ->
    K4 (kernel G moves) /\ forallb permits moves = true.
  Proof.
    induction moves as [| move moves IH]; intros n G m Gr Max.
    - now destruct (grown_without_a_step Gr Max).
    - destruct (grown_along Gr Max) as (k & (_ & _ & Ok & Gr') & Max'). cbn [forallb].
      rewrite <- (Permits m), Ok. exact (IH _ _ _ Gr' Max').
  Qed.
End Unmarked.

Definition no_marks : marking := fun _ => false.

(** A graph is D3-reducible exactly if any one maximal trace ends in K4. *)
Theorem d3_reducible_by_trace {G moves} : simple G -> is_maximal G moves ->
  D3_reducible G <-> K4 (kernel G moves).
Proof.
  intros S Max. split; [| exists moves; now destruct Max]. intros (other & Trace & K).
  assert (Gr : grown Free (length other) G no_marks)
    by (apply (trace_grows (fun _ => true)); try easy; now apply forallb_forall).
  now apply (maximal_trace_shows_growth (g := Free) (fun _ => true) (fun _ _ => eq_refl) Gr).
Qed.

Lemma dual_grows {G} : Dual_3_tree G -> exists n, grown TrianglesOnly n G no_marks.
Proof.
  induction 1 as [G K | G H p q r a b c _ [n Gr] D A Fq Fr E]; [now exists 0 |].
  pose proof (truncation_shrinks (grown_simple Gr) D A Fq Fr) as (Simple & Applies & Back).
  rewrite <- E in Simple, Applies, Back. exists (S n), (D3a p q r a b c).
  do 3 (split; [easy |]). now apply (grown_same Gr).
Qed.

Lemma grown_is_a_dual {n} : forall {G m}, grown TrianglesOnly n G m -> Dual_3_tree G.
Proof.
  induction n as [| n IH]; intros G m; [intros [K _]; now left |].
  intros ([p q r a b c |] & S & A & Ok & Gr%IH); [| discriminate].
  destruct (shrinking_is_undone S A) as (? & ? & ? & ?).
  now apply (dual_grown G _ p q r a b c Gr (proj1 A)).
Qed.

(** It is the dual of a planar 3-tree exactly if that trace also has no D3b. *)
Theorem dual_by_trace {G moves} : simple G -> is_maximal G moves ->
  Dual_3_tree G <-> K4 (kernel G moves) /\ forallb is_triangle moves = true.
Proof.
  intros S Max.
  assert (Permits : forall m move, allows TrianglesOnly m move = is_triangle move)
    by now intros ? [].
  split.
  - intros [n Gr]%dual_grows. exact (maximal_trace_shows_growth _ Permits Gr Max).
  - intros [K All]. apply (@grown_is_a_dual (length moves) G no_marks).
    apply (trace_grows is_triangle); try easy. apply Max.
Qed.

(** * Halin graphs and wheels *)

(** A graph is Halin exactly if it grows under some marking. *)
Theorem halin_iff_grows G : Halin G <-> exists m, grows G m.
Proof.
  split.
  - intros (t & T & E). exists (marks_of t). exact (tree_grows (own_decomposition T E)).
  - intros (m & n & (t & T & E & _)%grown_has_a_tree). now exists t.
Qed.

Lemma star_parts hub cycle : inner (star hub cycle) = [hub] /\ leaves (star hub cycle) = cycle /\
  tree_edges (star hub cycle) = map (pair hub) cycle.
Proof.
  induction cycle as [| v cycle ([= I] & L & E)]; [easy |]. cbn in *. now rewrite I, L, E.
Qed.

Lemma wheel_iff_star G : Wheel G <->
  exists hub cycle, halin_tree (star hub cycle) /\ same G (halin_graph_of (star hub cycle)).
Proof.
  split; intros (hub & cycle & W); exists hub, cycle; revert W; unfold halin_tree, halin_graph_of;
    destruct (star_parts hub cycle) as (-> & -> & ->); unfold star; cbn [children app];
    rewrite branching_node, map_length; intuition (auto using leaves_branch; lia).
Qed.

Lemma wheel_iff_one_mark G : Wheel G <-> exists m hub, grows G m /\ marks_only G m hub.
Proof.
  rewrite wheel_iff_star. split.
  - intros (hub & cycle & T & E). exists (marks_of (star hub cycle)), hub.
    split; [exact (tree_grows (own_decomposition T E)) |]. split; [apply E; now left |].
    intros v _. unfold marks_of. rewrite (proj1 (star_parts hub cycle)).
    destruct in_dec; unpack; now compare_names.
  - intros (m & hub & [n [t Dec]%grown_has_a_tree] & _ & Only).
    assert (One : forall v, In v (inner t) -> v = hub).
    { intros v [V M]%(decomposed_inner Dec). apply N.eqb_eq. now rewrite <- Only. }
    destruct Dec as (T & E & _), t
      as [v | v ts]; [destruct T as (_ & _ & Three); cbn in Three; lia |].
    destruct (all_leaves_or_not ts) as [[cycle ->] | (l & w & cs & r & ->)];
      [now exists v, cycle |].
    assert (Below : In w (flat_map inner (l ++ [Node w cs] ++ r)))
      by (rewrite flat_map_app; apply in_elt).
    destruct T as [[Root _]%NoDup_cons_iff _]. destruct Root. apply in_or_app. left.
    now rewrite (One v (or_introl eq_refl)), <- (One w (or_intror Below)).
Qed.

(** D3a needs two marks, and D3b keeps every mark. *)
Lemma one_mark_iff_fans {moves} : forall {n G m}, grown Marked n G m -> is_maximal G moves ->
  (exists hub, marks_only G m hub) <-> forallb is_fan moves = true.
Proof.
  induction moves as [| move moves IH]; intros n G m Gr Max.
  - destruct (grown_without_a_step Gr Max). intuition.
  - destruct (grown_along Gr Max) as (k & (S & A & Ok & Gr') & Max').
    specialize (IH _ _ _ Gr' Max'). clear Gr Gr' Max Max'.
    destruct move as [p q r a b c | p q r s]; cbn [forallb is_fan andb].
    + split; [clear IH | easy]. intros (hub & _ & Only). revert Ok. cbn [allows].
      rewrite !Only by (clear Only; locally). destruct A as [D _]. clear - D. unpack.
      compare_names; easy.
    + rewrite <- IH. clear IH. assert (Mq : m q = false) by (revert Ok; clear; by_marks).
      assert (Vq : vertex G q) by locally. clear - Mq Vq. unfold marks_only. cbn.
      split; intros (hub & V & Only); exists hub.
      * specialize (Only q Vq) as Q. rewrite Mq in Q. apply eq_sym, N.eqb_neq in Q. intuition.
      * split; [tauto |]. intros v ?. destruct (N.eq_dec q v) as [<- | ?]; [| apply Only; tauto].
        rewrite Mq. symmetry. apply N.eqb_neq. tauto.
Qed.

(** A Halin graph is a wheel exactly if any one maximal trace has no D3a. *)
Theorem wheel_by_trace {G moves} : is_maximal G moves ->
  Wheel G <-> Halin G /\ forallb is_fan moves = true.
Proof.
  intros Max. rewrite wheel_iff_one_mark, halin_iff_grows. split.
  - intros (m & hub & [n Gr] & Only). rewrite <- (one_mark_iff_fans Gr Max). unfold grows. eauto.
  - intros [(m & n & Gr) [hub Only]%(one_mark_iff_fans Gr Max)]. unfold grows. eauto.
Qed.

(** The leaf cycles are the cycles through the unmarked vertices of such markings. *)
Theorem leaf_cycle_iff_grows G l : is_leaf_cycle G l <->
  is_cycle G l /\ exists m, grows G m /\ forall v, In v l <-> vertex G v /\ m v = false.
Proof.
  apply and_iff_compat_l. split.
  - intros (t & T & E & Leaves). pose proof (own_decomposition T E) as Dec. exists (marks_of t).
    split; [exact (tree_grows Dec) |]. intros v. now rewrite Leaves, (decomposed_leaves Dec).
  - intros (m & [n [t Dec]%grown_has_a_tree] & Leaves). exists t. do 2 (split; [apply Dec |]).
    intros v. now rewrite Leaves, (decomposed_leaves Dec).
Qed.
