(** Testing a rotation system: count the vertices, darts and faces of each component. *)
From Halin Require Export Partitions Stores.

Definition table_of (rows : list (list N)) : table (list N) :=
  snd (fold_left (fun '(v, t) row => (N.succ v, put t v row)) rows (0%N, blank)).

Lemma get_table_of rows (v : N) : get (table_of rows) v [] = rotation rows v.
Proof.
  unfold table_of, rotation. set (state := fold_left _ rows _).
  enough (fst state = N.of_nat (length rows) /\ get (snd state) v [] = nth (N.to_nat v) rows [])
    by easy.
  subst state. induction rows as [| row rows IH] using rev_ind.
  - cbn. rewrite get_blank. now destruct (N.to_nat v).
  - rewrite fold_left_app, app_length. destruct (fold_left _ rows _) as [n t], IH as [Count IH].
    cbn in *.
    split; [lia |]. rewrite get_put, IH. destruct (equal_spec v n) as [-> | ?].
    + now rewrite Count, Nat2N.id, nth_middle.
    + destruct (PeanoNat.Nat.lt_ge_cases (N.to_nat v) (length rows)); [now rewrite app_nth1 |].
      rewrite !nth_overflow; rewrite ?app_length; cbn; easy || lia.
Qed.

(** * Counting *)

(** For each number, how many members of the list are kept and belong to it. *)
Definition tally {A} (is_kept : A -> bool) (owner : A -> N) (l : list A) : table N :=
  fold_left (fun t x => if is_kept x then
    put t (owner x) (N.succ (get t (owner x) 0%N)) else t) l blank.

Lemma get_tally {A} is_kept owner (l : list A) (c : N) :
  get (tally is_kept owner l) c 0%N = N.of_nat
    (length (filter (fun x => is_kept x && equal c (owner x)) l)).
Proof.
  unfold tally. induction l as [| x l IH] using rev_ind; [apply get_blank |].
  rewrite fold_left_app, filter_app, app_length. cbn. destruct (is_kept x); cbn; [| lia].
  rewrite get_put. destruct (equal_spec c (owner x)) as [<- | _]; cbn; lia.
Qed.

Lemma enumerations_agree {A} {P : A -> Prop} {l m} :
  enumerates P l -> enumerates P m -> length l = length m.
Proof.
  intros [D L] [E M]. apply Permutation_length, NoDup_Permutation; auto. intro. now rewrite L, M.
Qed.

Lemma tally_counts {A} is_kept owner (l : list A) (c : N) (P : A -> Prop) : NoDup l ->
  (forall x, P x <-> In x l /\ is_kept x = true /\ c = owner x) ->
  exists m, enumerates P m /\ get (tally is_kept owner l) c 0%N = N.of_nat (length m).
Proof.
  intros D Spec. eexists. split; [| apply get_tally]. split; [now apply NoDup_filter |]. intros x.
  now rewrite filter_In, andb_true_iff, Spec, (reflect_iff _ _ (equal_spec c (owner x))).
Qed.

(** * The test *)

Definition turns (rotation_of : N -> list N) (vertices : list N) : list (N * N * (N * N)) :=
  gather (fun v => gather (fun '(u, w) => [((u, v), (v, w))]) (around (rotation_of v))) vertices.

Definition has_eulers_counts (vertices : list N) (darts : list (N * N))
  (rotation_of : N -> list N) : bool :=
  let components := partition_by darts in
  let faces := partition_by (turns rotation_of vertices) in
  let component_of (d : N * N) := leader components (fst d) in
  let vertex_count := tally (fun _ => true) (leader components) vertices in
  let dart_count := tally (fun _ => true) component_of darts in
  let face_count := tally (fun d => equal (leader faces d) d) component_of darts in
  forallb (fun d => let c := component_of d in
             2 * (get vertex_count c 0 + get face_count c 0) =? get dart_count c 0 + 4)%N darts.

Definition embeds (c : claim) (s : store) (rotations : list (list N)) : bool :=
  let rows := table_of rotations in
  let rotation_of (v : N) := get rows v [] in
  (count rotations =? order c)%N &&
  all_below (order c) (fun v => distinct (rotation_of v) && has_neighbours s v (rotation_of v)) &&
  has_eulers_counts (below (order c)) (darts_of (edges c)) rotation_of.

Section Euler.
  Context {G : graph} {rotations : list (list N)} {vertices : list N} {darts : list (N * N)}.
  Context {rotation_of : N -> list N} (Rows : forall v, rotation_of v = rotation rotations v).
  Hypothesis (S : simple G) (Vertices : enumerates (vertex G) vertices).
  Hypothesis Darts : enumerates (fun d => edge G (fst d) (snd d)) darts.
  Hypothesis Rotations : forall v, enumerates (edge G v) (rotation rotations v).

  Lemma turn_follows_edges d e : next_on_face rotations d e ->
    edge G (fst d) (snd d) /\ edge G (fst e) (snd e) /\ snd d = fst e.
  Proof.
    intros [E [U%Rotations W%Rotations]%cycle_edge_ends]. rewrite <- E. auto using edge_sym.
  Qed.

  Lemma in_turns d e : In (d, e) (turns rotation_of vertices) <-> next_on_face rotations d e.
  Proof.
    unfold turns. rewrite gather_eq, in_flat_map. setoid_rewrite gather_eq.
    setoid_rewrite in_flat_map.
    setoid_rewrite around_eq. setoid_rewrite Rows. split.
    - now intros (v & _ & [u w] & I & [[= <- <-] | []]).
    - intros Next. apply turn_follows_edges in Next as Edges.
      destruct d as [u v], e as [v' w], Next as [E I].
      cbn in *. subst v'. exists v. split; [now apply Vertices, (edge_vertex G S v w) |].
      exists (u, w). cbn. auto.
  Qed.

  Lemma face_stays_in_its_component v d e : connected (next_on_face rotations) d e ->
    edge G (fst d) (snd d) /\ connected (edge G) v (fst d) <->
    edge G (fst e) (snd e) /\ connected (edge G) v (fst e).
  Proof.
    induction 1 as [d e (D & E & Meet)%turn_follows_edges | | |]; try tauto.
    pose proof (rst_step _ _ _ _ D) as Near. rewrite Meet in Near.
    split; intros [_ Path]; (split; [assumption |]); apply (rst_trans _ _ _ _ _ Path);
      auto using rst_sym.
  Qed.

  Lemma component_has_vertices v w : connected (edge G) v w -> vertex G v <-> vertex G w.
  Proof. induction 1; try tauto. split; eauto using edge_vertex, edge_vertex_r. Qed.

  Lemma has_eulers_counts_iff : has_eulers_counts vertices darts rotation_of = true <->
    forall v w, edge G v w -> meets_eulers_formula G rotations v.
  Proof.
    assert (Components := leaders_classify (edge G) darts (fun x y => proj2 Darts (x, y))).
    assert (Faces := leaders_classify _ _ in_turns).
    unfold has_eulers_counts. cbv zeta. rewrite forallb_forall.
    set (component := leader (partition_by darts)) in *.
    set (face := leader (partition_by (turns _ _))) in *.
    match goal with |- (forall d, _ -> @?test d = true) <-> _ =>
      enough (Each :
        forall v w, edge G v w -> test (v, w) = true <-> meets_eulers_formula G rotations v)
    end.
    { split; [intros All v w E | intros All [v w] E%Darts]; apply (Each v w E);
        [apply All, Darts, E | apply (All v w E)]. }
    intros v w E%(edge_vertex G S). cbn [fst]. rewrite N.eqb_eq. unfold meets_eulers_formula.
    set (is_dart d := edge G (fst d) (snd d) /\ connected (edge G) v (fst d)).
    assert (Closed : forall d, is_dart d -> is_dart (face d))
      by (intros d; apply (face_stays_in_its_component v d (face d)), Faces).
    destruct (tally_counts (fun _ => true) component vertices (component v) (connected (edge G) v))
      as (vs & Vs & ->); [apply Vertices | |].
    { intros x. rewrite (proj2 Vertices), (same_leader _ Components).
      pose proof (component_has_vertices v x). tauto. }
    destruct (tally_counts (fun _ => true) (fun d => component (fst d)) darts (component v) is_dart)
      as (ds & Ds & ->); [apply Darts | |].
    { intros d. rewrite (proj2 Darts), (same_leader _ Components). unfold is_dart. tauto. }
    destruct (tally_counts (fun d => equal (face d) d) (fun d => component (fst d)) darts
      (component v)
                (fun d => is_dart d /\ face d = d)) as (fs & Fs & ->); [apply Darts | |].
    { intros d. rewrite (proj2 Darts), (same_leader _ Components),
        (reflect_iff _ _ (equal_spec (face d) d)).
      unfold is_dart. tauto. }
    split.
    - exists vs, ds, fs. do 2 (split; [assumption |]).
      split; [exact (leaders_represent _ Faces Closed _ Fs) | lia].
    - intros (vs' & ds' & fs' & Vs' & Ds' & Fs' & Euler).
      apply (representatives_have_leaders _ Faces Closed) in Fs'.
      rewrite (enumerations_agree Vs Vs'), (enumerations_agree Ds Ds'), (enumerations_agree Fs Fs'),
        map_length.
      lia.
  Qed.
End Euler.

Theorem embeds_iff {c s} rotations : lists_a_simple_graph c -> stores s (graph_of c) ->
  embeds c s rotations = true <-> is_planar_embedding (graph_of c) rotations.
Proof.
  intros Listed St. pose proof (listed_graph_is_simple Listed) as S.
  unfold embeds, is_planar_embedding.
  rewrite !andb_true_iff, N.eqb_eq, count_eq, all_below_iff, and_assoc.
  assert (Chain : forall A A' B B' C C' : Prop, (A <-> A') -> (A -> B <-> B') -> (B' -> C <-> C') ->
    A /\ B /\ C <-> A' /\ B' /\ C') by tauto.
  apply Chain; clear Chain.
  - cbn. split; [lia |]. intros V. pose proof (V (order c)).
    pose proof (V (N.of_nat (length rotations))). lia.
  - intros Count. setoid_rewrite andb_true_iff. setoid_rewrite distinct_iff.
    setoid_rewrite (has_neighbours_iff St). setoid_rewrite get_table_of. split; intros All v.
    + destruct (N.lt_ge_cases v (order c))
        as [[D A]%All | Far]; [split; [exact D | symmetry; apply A] |].
      unfold rotation. rewrite nth_overflow by lia. split; [constructor |]. split; [easy |].
      intros V%(edge_vertex _ S). cbn in V. lia.
    + split; [| intro; symmetry]; apply All.
  - intros Rotations. apply has_eulers_counts_iff; auto using get_table_of.
    + split; [apply below_distinct | apply in_below].
    + split; [unfold darts_of; rewrite gather_eq; apply Listed | intros []; apply in_darts_of].
Qed.
