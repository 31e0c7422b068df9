(** Replaying a trace on a stored graph, and looking at its kernel. *)
From Halin Require Export Stores.

Definition may_take (s : store) (move : step) : bool :=
  match move with
  | D3a p q r a b c =>
      has_neighbours s p [q; r; a] && has_neighbours s q [p; r; b] &&
        has_neighbours s r [p; q; c] &&
      distinct [p; q; r; a; b; c]
  | D3b p q r apex =>
      let x := other s p [q; apex] in let y := other s r [q; apex] in
      has_neighbours s p [q; apex; x] && has_neighbours s q [p; r; apex] &&
      has_neighbours s r [q; apex; y] && distinct [p; q; r; apex; x] && distinct [p; q; r; apex; y]
  end.

(** The test of a step agrees with its definition. *)
Lemma may_take_iff {s G} move : stores s G -> may_take s move = true <-> applies move G.
Proof.
  intros St. destruct move as [| p q r apex]; cbn [may_take applies];
    rewrite !andb_true_iff, !(has_neighbours_iff St), !distinct_iff; [tauto |]. split.
  - exists (other s p [q; apex]), (other s r [q; apex]). tauto.
  - intros (x & y & Dx & Dy & P & Q & R).
    rewrite (third_neighbour St P), (third_neighbour St R); [tauto | unpack; confirm..].
Qed.

Definition perform (s : store) (move : step) : store :=
  match move with
  | D3a p q r _ b c => set_edges (delete (delete s q [p; r; b]) r [p; c]) [(p, b); (p, c)] true
  | D3b p q r apex => set_edges (delete s q [p; r; apex]) [(p, r)] true
  end.

Lemma stores_the_step {s G move} : stores s G -> simple G -> applies move G ->
  stores (perform s move) (take G move).
Proof.
  intros St S A. destruct move; cbn [perform]; eapply stores_same.
  1: eapply stores_more_edges, stores_without; [apply (stores_without _ _ St) |].
  4: eapply stores_more_edges, (stores_without _ _ St).
  all: lazymatch goal with
       | |- same _ _ => clear; split; intros; cbn; unfold linked; cbn; tauto
       | |- _ => intros w; unfold_graphs; unfold linked in *; locally
       end.
Qed.

Fixpoint replay (s : store) (moves : list step) : option store :=
  match moves with
  | [] => Some s
  | move :: rest => if may_take s move then replay (perform s move) rest else None
  end.

(** The replay succeeds exactly on a trace, and then leaves its kernel in the store. *)
Lemma replay_spec moves : forall {s G}, stores s G -> simple G ->
  match replay s moves with
  | Some final => is_trace G moves /\ stores final (kernel G moves)
  | None => ~ is_trace G moves
  end.
Proof.
  induction moves as [| move moves IH]; intros s G St S; cbn [replay is_trace]; [easy |].
  pose proof (may_take_iff move St) as May. destruct may_take; [| intuition congruence].
  assert (A : applies move G) by now apply May.
  specialize (IH _ _ (stores_the_step St S A) (take_simple S A)). destruct replay; tauto.
Qed.

(** * Maximality *)

(** The triangles with the corner v, and the fans with the middle v. *)
Definition candidates (s : store) (v : N) : list step :=
  flat_map (fun '(x, y, z) => [D3a v x y z (other s x [v; y]) (other s y [v; x]); D3b x v y z])
    (triples s v).

Definition is_irreducible (s : store) : bool :=
  all_below (size s) (fun v => negb (existsb (may_take s) (candidates s v))).

(** If any step applies, then one of the candidates does. *)
Lemma is_irreducible_iff {s G} : stores s G -> simple G ->
  is_irreducible s = true <-> forall move, ~ applies move G.
Proof.
  intros St S. unfold is_irreducible. rewrite all_below_iff.
  setoid_rewrite negb_true_iff. setoid_rewrite <- not_true_iff_false. setoid_rewrite existsb_exists.
  setoid_rewrite (fun move => may_take_iff move St).
  split; [| intros None v _ (move & _ & A); exact (None move A)].
  intros None move A.
  enough (exists v, vertex G v /\ In move (candidates s v)) as (v & V & I)
    by (apply (None v (vertex_below_size St V)); eauto).
  destruct move as [p q r a b c | p q r apex].
  - destruct A as (D & P & Q & R). exists p. split; [confirm |]. apply in_flat_map.
    exists (q, r, a).
    split; [apply (in_triples St P); unpack; confirm |].
    rewrite (third_neighbour St Q), (third_neighbour St R); unpack; confirm.
  - destruct A as (x & y & D & _ & _ & Q & _). exists q. split; [confirm |]. apply in_flat_map.
    exists (p, r, apex). split; [apply (in_triples St Q) |]; unpack; confirm.
Qed.

(** * K4 *)

Definition is_k4_on (s : store) (a b c d : N) : bool :=
  distinct [a; b; c; d] && has_neighbours s a [b; c; d] && has_neighbours s b [a; c; d] &&
  has_neighbours s c [a; b; d] && has_neighbours s d [a; b; c] &&
  all_below (size s) (fun v => implb (has_vertex s v) (is_among [a; b; c; d] v)).

(** The four vertices if the graph is K4, and otherwise none. *)
Definition corners (s : store) : list N :=
  match find_below (size s) (has_vertex s) with
  | Some a => match find (fun '(b, c, d) => is_k4_on s a b c d) (triples s a) with
              | Some (b, c, d) => [a; b; c; d]
              | None => []
              end
  | None => []
  end.

Definition complete_on (G : graph) (a b c d : N) : Prop :=
  NoDup [a; b; c; d] /\ neighbours G a [b; c; d] /\ neighbours G b [a; c; d] /\
  neighbours G c [a; b; d] /\ neighbours G d [a; b; c] /\ forall v, vertex G v -> In v [a; b; c; d].

Lemma is_k4_on_iff {s G} a b c d :
  stores s G -> is_k4_on s a b c d = true <-> complete_on G a b c d.
Proof.
  intros St. unfold is_k4_on, complete_on.
  rewrite !andb_true_iff, !(has_neighbours_iff St), distinct_iff, all_below_iff, !and_assoc.
  do 5 apply and_iff_compat_l. setoid_rewrite implb_true_iff. setoid_rewrite is_among_iff.
  setoid_rewrite (proj1 St). split; eauto using vertex_below_size.
Qed.

Lemma K4_is_complete {G a} : K4 G -> vertex G a -> exists b c d, complete_on G a b c d.
Proof.
  intros (w & x & y & z & D & E) V. unfold complete_on. rewrite E in V. setoid_rewrite E. clear E.
  destruct V as [<- | [<- | [<- | [<- | []]]]];
    [exists x, y, z | exists w, y, z | exists w, x, z | exists w, x, y];
    repeat apply conj; unfold neighbours; locally.
Qed.

Lemma complete_is_K4 {G a b c d} : simple G -> complete_on G a b c d -> K4 G.
Proof.
  intros S (D & A & B & C & E & Only). exists a, b, c, d. split; [exact D |].
  split; split; cbn [graph_on vertex edge]; [apply Only | locally | | locally].
  intros Edge. pose proof (Only _ (edge_vertex G S _ _ Edge)). locally.
Qed.

Lemma in_corners {s G} v : stores s G -> simple G -> In v (corners s) <-> K4 G /\ vertex G v.
Proof.
  intros St S. unfold corners. pose proof (find_below_spec (size s) (has_vertex s)) as Found.
  destruct find_below as [a |]; [destruct find as [[[b c] d] |] eqn:E |].
  - apply find_some, proj2, (is_k4_on_iff _ _ _ _ St) in E. pose proof (complete_is_K4 S E).
    destruct E as (_ & A & _ & _ & _ & Only). split; [| now intros [_ V%Only]].
    split; [assumption | locally].
  - split; [easy |]. intros [K _].
    destruct (K4_is_complete (a := a) K) as (b & c & d & Complete); [now apply St |].
    pose proof Complete as ([_ D]%NoDup_cons_iff & A & _).
    apply (is_k4_on_iff _ _ _ _ St) in Complete.
    pose proof (find_none _ _ E _ (in_triples St A D)) as No.
    cbn beta iota in No. congruence.
  - split; [easy |]. intros [_ V]. specialize (Found v (vertex_below_size St V)). apply St in V.
    congruence.
Qed.

Definition is_inhabited {A} (l : list A) : bool := if l then false else true.

Lemma is_inhabited_iff {A} (l : list A) : is_inhabited l = true <-> exists x, In x l.
Proof. destruct l as [| x l]; cbn; split; [easy | now intros [] | eauto | easy]. Qed.

Lemma has_corners_iff {s G} : stores s G -> simple G -> is_inhabited (corners s) = true <-> K4 G.
Proof.
  intros St S. rewrite is_inhabited_iff. setoid_rewrite (fun v => in_corners v St S).
  split; [now intros [] |]. intros K. pose proof K as (a & b & c & d & _ & E).
  exists a. split; [exact K | apply E; now left].
Qed.
