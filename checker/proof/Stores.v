(** A graph in memory, and the questions about it that a checker asks. *)
From Halin Require Export Tables Steps.

Record store := { size : N; removed : set; adjacency : table set }.

Definition adjacent_to (s : store) (v : N) : set := get (adjacency s) v nothing.
Definition has_edge (s : store) (u v : N) : bool := has (adjacent_to s u) v.
Definition has_vertex (s : store) (v : N) : bool := (v <? size s)%N && negb (has (removed s) v).

(** The store holds exactly the graph G. *)
Definition stores (s : store) (G : graph) : Prop :=
  (forall v, has_vertex s v = true <-> vertex G v) /\
    (forall u v, has_edge s u v = true <-> edge G u v).

Lemma stores_same {s G H} : stores s G -> same G H -> stores s H.
Proof. intros [V E] Same. split; intros; now rewrite <- Same. Qed.

Lemma vertex_below_size {s G v} : stores s G -> vertex G v -> (v < size s)%N.
Proof. intros [V _] [Small _]%V%andb_prop. now apply N.ltb_lt. Qed.

(** * Changing edges *)

Definition darts_of (pairs : list (N * N)) : list (N * N) :=
  gather (fun '(u, v) => [(u, v); (v, u)]) pairs.

Lemma in_darts_of pairs u v : In (u, v) (darts_of pairs) <-> linked pairs u v.
Proof.
  unfold darts_of, linked. rewrite gather_eq. induction pairs as [| [x y] l IH]; cbn; [tauto |].
  rewrite IH, !pair_equal_spec. tauto.
Qed.

Definition set_dart (is_in : bool) (s : store) (d : N * N) : store :=
  let (u, v) := d in
  {| size := size s; removed := removed s;
     adjacency := put (adjacency s) u (assign (adjacent_to s u) v is_in) |}.

Definition set_edges (s : store) (pairs : list (N * N)) (is_in : bool) : store :=
  fold_left (set_dart is_in) (darts_of pairs) s.

Lemma set_edges_spec s pairs is_in (s' := set_edges s pairs is_in) :
  size s' = size s /\ removed s' = removed s /\ forall u v,
    has_edge s' u v = if is_among (darts_of pairs) (u, v) then is_in else has_edge s u v.
Proof.
  subst s'. unfold set_edges, is_among. generalize (darts_of pairs) as darts. intros darts.
  revert s.
  induction darts as [| [x y] darts IH]; intros s; [easy |]. cbn [fold_left existsb].
  destruct (IH (set_dart is_in s (x, y))) as (-> & -> & E). repeat split. intros u v. rewrite E.
  destruct existsb; [now rewrite orb_true_r |]. unfold has_edge, adjacent_to at 1.
  cbn [set_dart adjacency].
  rewrite get_put.
  destruct (equal_spec u x) as [-> | ?]; [rewrite has_assign; destruct (equal_spec v y) |];
    match goal with |- context [equal ?d ?e] => destruct (equal_spec d e) end; cbn;
      congruence || easy.
Qed.

Lemma stores_more_edges {s G} pairs :
  stores s G -> stores (set_edges s pairs true) (edit G [] [] pairs).
Proof.
  intros [V E]. destruct (set_edges_spec s pairs true) as (Size & Removed & Edges).
  split; intros; cbn.
  - rewrite <- V. unfold has_vertex. rewrite Size, Removed. tauto.
  - rewrite Edges, <- E, <- in_darts_of, <- is_among_iff. destruct is_among; intuition congruence.
Qed.

(** The list must hold the neighbours of v. *)
Definition delete (s : store) (v : N) (l : list N) : store :=
  {| size := size s; removed := assign (removed s) v true;
     adjacency := adjacency (set_edges s (map (pair v) l) false) |}.

Lemma stores_without {s G} v l : stores s G -> (forall w, edge G v w \/ edge G w v -> In w l) ->
  stores (delete s v l) (edit G [v] [] []).
Proof.
  intros [V E] Around. split; cbn [edit vertex edge].
  - intros w. rewrite <- V. unfold has_vertex. cbn [delete size removed In].
    rewrite has_assign, !andb_true_iff. destruct (equal_spec w v); cbn; intuition congruence.
  - intros x y. change (has_edge (delete s v l)) with
    (has_edge (set_edges s (map (pair v) l) false)).
    destruct (set_edges_spec s (map (pair v) l) false) as (_ & _ & ->).
    assert (Cut :
      is_among (darts_of (map (pair v) l)) (x, y) = true <-> v = x /\ In y l \/ v = y /\ In x l).
    { rewrite is_among_iff, in_darts_of. unfold linked. rewrite !in_map_iff. clear.
      split; [intros [(? & [= -> ->] & ?) | (? & [= -> ->] & ?)] | intros [[-> ?] | [-> ?]]]; eauto.
      }
    assert (Near : edge G x y -> (v = x -> In y l) /\ (v = y -> In x l))
      by (split; intros <-; auto).
    specialize (E x y). clear - E Cut Near. unfold linked. cbn [In].
    destruct is_among; intuition congruence.
Qed.

(** * The graph of a claim *)

Definition is_in_range (c : claim) : bool :=
  forallb (fun '(u, v) => (u <? order c) && (v <? order c))%N (edges c).

Definition is_simple_listing (c : claim) : bool := is_in_range c && distinct (darts_of (edges c)).

Lemma is_simple_listing_iff c : is_simple_listing c = true <-> lists_a_simple_graph c.
Proof.
  unfold is_simple_listing, is_in_range, darts_of.
  rewrite andb_true_iff, distinct_iff, gather_eq, forallb_forall.
  apply and_iff_compat_r. split; [intros All u v I%All | intros All [u v] I%All]; revert I;
    now rewrite andb_true_iff, !N.ltb_lt.
Qed.

Lemma listed_graph_is_simple {c} : lists_a_simple_graph c -> simple (graph_of c).
Proof.
  intros [Range D]. split; cbn; unfold linked; [tauto | | now intros u v [?%Range | ?%Range]].
  intros v Loop. assert (I : In (v, v) (edges c)) by tauto. apply in_split in I as (l & m & E).
  rewrite E, flat_map_app in D. apply NoDup_remove_2 in D. apply D, in_elt.
Qed.

Definition store_with (c : claim) (darts : table set) : store :=
  {| size := order c; removed := nothing; adjacency := darts |}.

Definition store_of (c : claim) : store := store_with c (collect (darts_of (edges c))).

Lemma stores_the_claim c : stores (store_of c) (graph_of c).
Proof.
  split.
  - intros v. unfold has_vertex. cbn. now rewrite has_nothing, andb_true_r, N.ltb_lt.
  - intros u v. cbn [graph_of edge]. rewrite <- in_darts_of. exact (mem_collect _ (u, v)).
Qed.

(** The search for a repeated edge builds the store as well. *)
Definition load (c : claim) : option store :=
  if is_in_range c then option_map (store_with c) (add_new empty (darts_of (edges c))) else None.

Lemma load_eq c : load c = if is_simple_listing c then Some (store_of c) else None.
Proof. unfold load, is_simple_listing. rewrite add_new_eq. now destruct is_in_range, distinct. Qed.

(** * Neighbours. The time for these does not depend on the degree of v. *)

Definition another (s : store) (v : N) (known : list N) : option N :=
  pick (assign_all (adjacent_to s v) known false).

Definition has_neighbours (s : store) (v : N) (l : list N) : bool :=
  let near := adjacent_to s v in
  forallb (has near) l && if pick (assign_all near l false) then false else true.

(** A neighbour of v that is not known, or any number if there is none. *)
Definition other (s : store) (v : N) (known : list N) : N :=
  match another s v known with Some w => w | None => v end.

(** Three of the neighbours of v, in each order. *)
Definition triples (s : store) (v : N) : list (N * N * N) :=
  match another s v [] with
  | None => []
  | Some x => let y := other s v [x] in let z := other s v [x; y] in
              [(x, y, z); (x, z, y); (y, x, z); (y, z, x); (z, x, y); (z, y, x)]
  end.

Section Neighbours.
  Context {s : store} {G : graph} (St : stores s G).

  Lemma another_spec v known :
    match another s v known with
    | Some w => edge G v w /\ ~ In w known
    | None => forall w, edge G v w -> In w known
    end.
  Proof.
    unfold another. pose proof (pick_spec (assign_all (adjacent_to s v) known false)) as Spec.
    destruct pick as [w |]; [| intros w; specialize (Spec w)];
      rewrite has_assign_all in Spec; rewrite <- (proj2 St), <- is_among_iff; unfold has_edge;
      destruct is_among; intuition congruence.
  Qed.

  Lemma has_neighbours_iff v l : has_neighbours s v l = true <-> neighbours G v l.
  Proof.
    unfold has_neighbours. cbv zeta. fold (another s v l). change (has _) with (has_edge s v).
    rewrite andb_true_iff, forallb_forall. setoid_rewrite (proj2 St).
    pose proof (another_spec v l) as Spec. destruct another; firstorder congruence.
  Qed.

  Lemma other_spec {v l} known w : neighbours G v l -> In w l -> ~ In w known ->
    In (other s v known) l /\ ~ In (other s v known) known.
  Proof.
    intros A I%A New. unfold other. pose proof (another_spec v known) as Spec.
    destruct another; [now rewrite <- (A _) | now apply Spec in I].
  Qed.

  Lemma third_neighbour {v x y z} :
    neighbours G v [x; y; z] -> ~ In z [x; y] -> other s v [x; y] = z.
  Proof.
    intros A New. destruct (other_spec [x; y] z A ltac:(listed) New) as [I Other]. cbn in *.
    intuition.
  Qed.

  Lemma in_triples {v a b c} :
    neighbours G v [a; b; c] -> NoDup [a; b; c] -> In (a, b, c) (triples s v).
  Proof.
    intros A D. unfold triples. pose proof (another_spec v []) as X.
    destruct (another s v []) as [x |]; [| destruct (X a); apply A; listed]. apply proj1, A in X.
    assert (Next : forall known, ~ In a known \/ ~ In b known \/ ~ In c known ->
      In (other s v known) [a; b; c] /\ ~ In (other s v known) known).
    { intros known [New | [New | New]]; refine (other_spec known _ A _ New); listed. }
    pose proof (Next [x]) as Y. set (y := other s v [x]) in *. pose proof (Next [x; y]) as Z.
    cbv zeta. set (z := other s v [x; y]) in *. clearbody y z. clear - D X Y Z.
    lapply Y; [clear Y; intros Y | clear Y Z; unpack; confirm].
    lapply Z; [clear Z; intros Z | clear Z]; unpack; confirm.
  Qed.
End Neighbours.
