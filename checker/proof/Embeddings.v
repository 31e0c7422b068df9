(** Testing a rotation system: count the vertices, darts and faces of each component. *)
From Halin Require Export Search Stores.

(** * The test *)

Section Test.
  (** [after v u] is the neighbour that follows u in the rotation of v. *)
  Context (rotation_of : N -> list N) (after : N -> N -> N).

  Definition next_dart (d : N * N) : N * N := let (u, v) := d in (v, after v u).

  Definition darts_from (vertices : list N) : list (N * N) :=
    gather (fun v => each (pair v) (rotation_of v)) vertices.

  Definition has_eulers_counts (component : list N) : bool :=
    let darts := darts_from component in
    let faces := classes_of (fun d => [next_dart d]) darts in
    if darts then true else (2 * (count component + count faces) =? count darts + 4)%N.

  Definition is_planar (vertices : list N) : bool :=
    forallb (fun '(_, component) => has_eulers_counts component) (classes_of rotation_of vertices).
End Test.

Definition turns_of (row : list N) : table N := table_of_pairs (around row).

Definition embeds (c : claim) (s : store) (rotations : list (list N)) : bool :=
  let rows := table_of_rows rotations in
  let turns := table_of_rows (each turns_of rotations) in
  let rotation_of v := get rows v [] in
  (count rotations =? order c)%N &&
  all_below (order c) (fun v => let row := rotation_of v in
  distinct row && has_neighbours s v row) &&
  is_planar rotation_of (fun v u => get (get turns v blank) u u) (below (order c)).

(** * A cycle is a permutation of its vertices *)

Lemma map_is_injective {A B} (f : A -> B) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [| z l IH]; [easy |]. intros [New D]%NoDup_cons_iff [-> | X] [-> | Y] E; auto;
    destruct New; [rewrite E | rewrite <- E]; now apply in_map.
Qed.

Lemma cycle_edge_finishes l : Permutation (map snd (cycle_edges l)) l.
Proof.
  destruct l as [| v l]; [reflexivity |]. rewrite (Permutation_cons_append l v) at 2.
  apply Permutation_refl'. unfold cycle_edges. cbn [firstn app]. generalize v at 1.
  induction l as [| w l IH]; intros u; [reflexivity |]. cbn in *. now rewrite IH.
Qed.

Lemma one_edge_in {l u u' w} :
  NoDup l -> In (u, w) (cycle_edges l) -> In (u', w) (cycle_edges l) -> u = u'.
Proof.
  rewrite <- (cycle_edge_finishes l) at 1. intros D I J.
  now injection (map_is_injective snd _ _ _ D I J eq_refl).
Qed.

Lemma one_edge_out {l u w} : NoDup l -> In u l ->
  In (u, w) (cycle_edges l) <-> get (turns_of l) u u = w.
Proof.
  rewrite <- (cycle_edge_starts l) at 1 2. intros D ([x y] & <- & I)%in_map_iff. cbn [fst].
  unfold turns_of, get. rewrite around_eq. pose proof (entry_of_pairs (cycle_edges l) x) as Spec.
  destruct entry_of; [| now apply Spec in I]. split; [intros J | now intros <-].
  now injection (map_is_injective fst _ _ _ D Spec J eq_refl).
Qed.

Section Euler.
  Context {G : graph} {rotations : list (list N)} {rotation_of : N -> list N} {after : N -> N -> N}.
  Hypothesis (S : simple G) (Rotations : forall v, enumerates (edge G v) (rotation rotations v)).
  Hypothesis Rows : forall v, rotation_of v = rotation rotations v.
  Hypothesis After : forall v u, after v u = get (turns_of (rotation rotations v)) u u.

  Let next := next_on_face rotations.

  Lemma turn_follows_edges d e : next d e ->
    edge G (fst d) (snd d) /\ edge G (fst e) (snd e) /\ snd d = fst e.
  Proof.
    intros [E [U%Rotations W%Rotations]%cycle_edge_ends]. rewrite <- E. auto using edge_sym.
  Qed.

  Lemma next_dart_iff d e : edge G (fst d) (snd d) -> next d e <-> next_dart after d = e.
  Proof.
    destruct d as [u v], e as [v' w]. intros E%(edge_sym G S)%Rotations.
    unfold next, next_on_face. cbn [fst snd next_dart] in *.
    now rewrite one_edge_out, After, pair_equal_spec by (exact E || apply Rotations).
  Qed.

  Lemma one_dart_before d d' e : next d e -> next d' e -> d = d'.
  Proof.
    destruct d as [u v], d' as [u' v']. intros [E I] [E' J]. cbn in *. subst. f_equal.
    exact (one_edge_in (proj1 (Rotations _)) I J).
  Qed.

  (** The next darts of a closed list are as many as the list has, so they are all of it. *)
  Lemma faces_are_reversible l : NoDup l -> (forall d, In d l -> edge G (fst d) (snd d)) ->
    is_closed next l -> forall d e, next d e -> In e l -> In d l.
  Proof.
    intros D Darts Closed d e Next E.
    assert (Steps : forall x, In x l -> next x (next_dart after x))
      by (intros x X%Darts; now apply next_dart_iff).
    assert (Onto : incl l (map (next_dart after) l)).
    { apply NoDup_length_incl; [| now rewrite map_length | intros y (x & <- & X)%in_map_iff; eauto].
      clear Closed Darts E. induction D as [| x l New D IH]; constructor; [| auto using in_cons].
      intros (y & Same & Y)%in_map_iff. destruct New.
      rewrite (one_dart_before x y (next_dart after x)); [| | rewrite <- Same];
        auto using in_eq, in_cons. }
    apply Onto, in_map_iff in E as (x & <- & X).
    now rewrite (one_dart_before d x _ Next (Steps x X)).
  Qed.

  Let is_dart v d := edge G (fst d) (snd d) /\ connected (edge G) v (fst d).

  Lemma face_stays_in_its_component v d e : connected next d e -> is_dart v d <-> is_dart v e.
  Proof.
    induction 1 as [d e (D & E & Meet)%turn_follows_edges | | |]; try tauto.
    pose proof (rst_step _ _ _ _ D) as Near. rewrite Meet in Near.
    split; intros [_ Path]; (split; [assumption |]); apply (rst_trans _ _ _ _ _ Path);
      auto using rst_sym.
  Qed.

  Lemma darts_of_the_component {v component} : enumerates (connected (edge G) v) component ->
    enumerates (is_dart v) (darts_from rotation_of component).
  Proof.
    intros [D Members]. unfold darts_from. rewrite gather_eq.
    assert (From : forall u d, In d (each (pair u) (rotation_of u)) <->
      fst d = u /\ edge G u (snd d)).
    { intros u [x y]. rewrite each_eq, in_map_iff, Rows, <- (proj2 (Rotations u)). cbn.
      split; [now intros (? & [= <- <-] & ?) | intros [-> ?]; eauto]. }
    split.
    - clear Members. induction D as [| u l New D IH]; [constructor |].
      apply NoDup_app_iff. repeat apply conj; [| exact IH |].
      + rewrite each_eq, Rows.
        apply FinFun.Injective_map_NoDup; [now intros ? ? [=] | apply Rotations].
      + intros d [<- _]%From (w & W & [<- _]%From)%in_flat_map. auto.
    - intros d. rewrite in_flat_map. setoid_rewrite From. setoid_rewrite Members. unfold is_dart.
      split; [now intros (u & ? & <- & ?) | intros []; eauto].
  Qed.

  (** The counts of the test are those of the definition. *)
  Lemma has_eulers_counts_iff {v w component} :
    edge G v w -> enumerates (connected (edge G) v) component ->
    has_eulers_counts rotation_of after component = true <-> meets_eulers_formula G rotations v.
  Proof.
    intros E Vertices. pose proof (darts_of_the_component Vertices) as Darts.
    unfold has_eulers_counts. cbv zeta. set (darts := darts_from _ _) in *. clearbody darts.
    set (faces := classes_of _ darts).
    assert (Faces : represents (connected next) (is_dart v) (map fst faces)).
    { unfold represents. setoid_rewrite <- (proj2 Darts). apply classes_of_spec.
      - intros d e [D _]%Darts. rewrite (next_dart_iff d e D). cbn. tauto.
      - intros d e Path. now rewrite !(proj2 Darts), (face_stays_in_its_component v d e Path).
      - intros l D Part. apply (faces_are_reversible l D). now intros d [? _]%Part%Darts. }
    assert (In (v, w) darts) as Some by (apply Darts; split; [exact E | apply rst_refl]).
    clearbody faces. destruct darts as [| d darts]; [easy |].
    rewrite N.eqb_eq, !count_eq, <- (map_length fst faces). split.
    - exists component, (d :: darts), (map fst faces). do 3 (split; [assumption |]). lia.
    - intros (vertices' & darts' & faces' & Vertices' & Darts' & Faces' & Euler).
      rewrite (enumerations_agree Vertices Vertices'), (enumerations_agree Darts Darts'),
        (representatives_agree Faces Faces'). lia.
  Qed.

  Lemma same_component {u v component} : connected (edge G) u v ->
    enumerates (connected (edge G) u) component -> enumerates (connected (edge G) v) component.
  Proof.
    intros Path [D Members]. split; [exact D |]. intros w. rewrite Members.
    split; apply rst_trans; [now apply rst_sym | exact Path].
  Qed.

  Lemma component_has_vertices v w : connected (edge G) v w -> vertex G v <-> vertex G w.
  Proof. induction 1; try tauto. split; eauto using edge_vertex, edge_vertex_r. Qed.

  Lemma is_planar_iff vertices : (forall v, In v vertices <-> vertex G v) ->
    is_planar rotation_of after vertices = true <->
    forall v w, edge G v w -> meets_eulers_formula G rotations v.
  Proof.
    intros Vertices. unfold is_planar. rewrite forallb_forall.
    destruct (classes_of_spec rotation_of (edge G) vertices) as [(_ & _ & Covered) Members].
    { intros v w _. rewrite Rows. apply Rotations. }
    { intros v w Path. now rewrite !Vertices, (component_has_vertices v w Path). }
    { intros l _ _ Closed v w E%(edge_sym G S). now apply Closed. }
    split.
    - intros All v w E. pose proof (edge_vertex G S v w E) as (u & [U Path] & _)%Vertices%Covered.
      apply in_map_iff in U as ([start component] & <- & I).
      apply (has_eulers_counts_iff E (same_component (rst_sym _ _ _ _ Path) (Members _ _ I))).
      exact (All _ I).
    - intros All [start component] Component%Members.
      destruct (darts_from rotation_of component) as [| [v w] darts] eqn:Darts.
      + unfold has_eulers_counts. now rewrite Darts.
      + destruct (proj1 (proj2 (darts_of_the_component Component) (v, w))) as [E Path];
          [rewrite Darts; apply in_eq |].
        apply (has_eulers_counts_iff E (same_component Path Component)), (All v w E).
  Qed.
End Euler.

(** The test accepts exactly the planar embeddings. *)
Theorem embeds_iff {c s} rotations : lists_a_simple_graph c -> stores s (graph_of c) ->
  embeds c s rotations = true <-> is_planar_embedding (graph_of c) rotations.
Proof.
  intros Listed St. pose proof (listed_graph_is_simple Listed) as S.
  unfold embeds, is_planar_embedding. cbv zeta.
  rewrite !andb_true_iff, N.eqb_eq, count_eq, all_below_iff, and_assoc.
  assert (Chain : forall A A' B B' C C' : Prop, (A <-> A') -> (A -> B <-> B') -> (B' -> C <-> C') ->
    A /\ B /\ C <-> A' /\ B' /\ C') by tauto.
  apply Chain; clear Chain.
  - cbn. split; [lia |]. intros V. pose proof (V (order c)).
    pose proof (V (N.of_nat (length rotations))). lia.
  - intros Count. setoid_rewrite andb_true_iff. setoid_rewrite distinct_iff.
    setoid_rewrite (has_neighbours_iff St). setoid_rewrite get_table_of_rows. split; intros All v.
    + destruct (N.lt_ge_cases v (order c))
        as [[D A]%All | Far]; [split; [exact D | symmetry; apply A] |].
      unfold rotation. rewrite nth_overflow by lia. split; [constructor |]. split; [easy |].
      intros V%(edge_vertex _ S). cbn in V. lia.
    + split; [| intro; symmetry]; apply All.
  - intros Rotations. apply (is_planar_iff S Rotations); [| | apply in_below]; intros.
    + apply get_table_of_rows.
    + rewrite get_table_of_rows, each_eq. change blank with (turns_of []). now rewrite map_nth.
Qed.
