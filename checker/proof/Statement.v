(** What is proved about verdicts. This file has definitions only, and uses nothing of the proof.
    Theorems.v proves [decides_claims check_claim]. *)
From Coq Require Export List NArith.
Export ListNotations.

(** * Graphs *)

(** The classes below are meant for simple graphs, and the theorem applies them to no others. *)
Record graph := { vertex : N -> Prop; edge : N -> N -> Prop }.

Definition same (G H : graph) : Prop :=
  (forall v, vertex G v <-> vertex H v) /\ (forall u v, edge G u v <-> edge H u v).

Definition linked (pairs : list (N * N)) (u v : N) : Prop := In (u, v) pairs \/ In (v, u) pairs.

Definition graph_on (vertices : list N) (pairs : list (N * N)) : graph :=
  {| vertex v := In v vertices; edge := linked pairs |}.

(** G without the vertices [gone] and their edges, and then with new vertices and edges. *)
Definition edit (G : graph) (gone added : list N) (pairs : list (N * N)) : graph :=
  {| vertex v := (vertex G v /\ ~ In v gone) \/ In v added;
     edge u v := (edge G u v /\ ~ In u gone /\ ~ In v gone) \/ linked pairs u v |}.

(** The neighbours of v are exactly those in the list. *)
Definition neighbours (G : graph) (v : N) (l : list N) : Prop := forall w, edge G v w <-> In w l.

Fixpoint path_edges (l : list N) : list (N * N) :=
  match l with
  | u :: (v :: _) as rest => (u, v) :: path_edges rest
  | _ => []
  end.

Definition cycle_edges (l : list N) : list (N * N) := path_edges (l ++ firstn 1 l).

Definition K4 (G : graph) : Prop :=
  exists a b c d, NoDup [a; b; c; d] /\
    same G (graph_on [a; b; c; d] [(a, b); (a, c); (a, d); (b, c); (c, d); (d, b)]).

(** * Halin graphs: an ordered tree, and the cycle through its leaves from left to right *)

Inductive tree := Leaf (v : N) | Node (v : N) (children : list tree).

Definition root (t : tree) : N := match t with Leaf v | Node v _ => v end.
Definition children (t : tree) : list tree := match t with Leaf _ => [] | Node _ ts => ts end.

Fixpoint leaves (t : tree) : list N :=
  match t with Leaf v => [v] | Node _ ts => flat_map leaves ts end.
Fixpoint inner (t : tree) : list N :=
  match t with Leaf _ => [] | Node v ts => v :: flat_map inner ts end.
Fixpoint tree_edges (t : tree) : list (N * N) :=
  match t with Leaf _ => [] | Node v ts => flat_map (fun c => (v, root c) :: tree_edges c) ts end.

(** Each inner node has at least two children. *)
Inductive branching : tree -> Prop :=
| leaf_branching v : branching (Leaf v)
| node_branching v ts : 2 <= length ts -> Forall branching ts -> branching (Node v ts).

(** Its labels are distinct, and no node has degree 2. *)
Definition halin_tree (t : tree) : Prop :=
  NoDup (inner t ++ leaves t) /\ branching t /\ 3 <= length (children t).

Definition halin_graph_of (t : tree) : graph :=
  graph_on (inner t ++ leaves t) (tree_edges t ++ cycle_edges (leaves t)).

Definition Halin (G : graph) : Prop := exists t, halin_tree t /\ same G (halin_graph_of t).

(** * D3-reducible graphs: some sequence of steps ends in K4 *)

Inductive step := D3a (p q r a b c : N) | D3b (p q r s : N).

(** D3a: p, q, r have degree 3 and form a triangle, whose outer neighbours a, b, c are distinct.
    D3b: p, q, r have degree 3 and form an induced path, and s is adjacent to all three. *)
Definition applies (move : step) (G : graph) : Prop :=
  match move with
  | D3a p q r a b c => NoDup [p; q; r; a; b; c] /\
      neighbours G p [q; r; a] /\ neighbours G q [p; r; b] /\ neighbours G r [p; q; c]
  | D3b p q r s => exists x y, NoDup [p; q; r; s; x] /\ NoDup [p; q; r; s; y] /\
      neighbours G p [q; s; x] /\ neighbours G q [p; r; s] /\ neighbours G r [q; s; y]
  end.

(** D3a shrinks the triangle to p. D3b replaces q by an edge from p to r. *)
Definition take (G : graph) (move : step) : graph :=
  match move with
  | D3a p q r _ b c => edit G [q; r] [] [(p, b); (p, c)]
  | D3b p q r _ => edit G [q] [] [(p, r)]
  end.

Fixpoint is_trace (G : graph) (moves : list step) : Prop :=
  match moves with [] => True | move :: rest => applies move G /\ is_trace (take G move) rest end.

Definition kernel (G : graph) (moves : list step) : graph := fold_left take moves G.

Definition D3_reducible (G : graph) : Prop := exists moves, is_trace G moves /\ K4 (kernel G moves).

(** * Wheels: a cycle, and one more vertex joined to all of it *)

Definition Wheel (G : graph) : Prop :=
  exists hub cycle, NoDup (hub :: cycle) /\ 3 <= length cycle /\
    same G (graph_on (hub :: cycle) (map (pair hub) cycle ++ cycle_edges cycle)).

(** * Duals of planar 3-trees: grown from K4 by replacing vertices with triangles *)

Definition truncate (G : graph) (p q r a b c : N) : graph :=
  edit G [p] [p; q; r] [(a, p); (p, q); (p, r); (b, q); (q, r); (r, c)].

Inductive Dual_3_tree (G : graph) : Prop :=
| dual_k4 : K4 G -> Dual_3_tree G
| dual_grown H p q r a b c :
    Dual_3_tree H -> NoDup [p; q; r; a; b; c] -> neighbours H p [a; b; c] ->
    ~ vertex H q -> ~ vertex H r -> same G (truncate H p q r a b c) -> Dual_3_tree G.

(** * The theorem *)

(** A certificate without its witnesses. *)
Record claim := {
  order : N; edges : list (N * N); trace : list step;
  says_halin : bool; says_d3_reducible : bool; says_wheel : bool; says_dual_3_tree : bool }.

Definition graph_of (c : claim) : graph :=
  {| vertex v := (v < order c)%N; edge := linked (edges c) |}.

(** No edge has an end out of range, is a loop, or is listed twice in either direction. *)
Definition lists_a_simple_graph (c : claim) : Prop :=
  (forall u v, In (u, v) (edges c) -> (u < order c /\ v < order c)%N) /\
  NoDup (flat_map (fun '(u, v) => [(u, v); (v, u)]) (edges c)).

Definition has_a_maximal_trace (c : claim) : Prop :=
  is_trace (graph_of c) (trace c) /\ forall move, ~ applies move (kernel (graph_of c) (trace c)).

Definition tells_the_truth (c : claim) : Prop :=
  (says_halin c = true <-> Halin (graph_of c)) /\
  (says_d3_reducible c = true <-> D3_reducible (graph_of c)) /\
  (says_wheel c = true <-> Wheel (graph_of c)) /\
  (says_dual_3_tree c = true <-> Dual_3_tree (graph_of c)).

Definition valid_claim (c : claim) : Prop :=
  lists_a_simple_graph c /\ has_a_maximal_trace c /\ tells_the_truth c.

(** From left to right this is soundness, for yes and no alike; from right to left, completeness. *)
Definition decides_claims (check : claim -> bool) : Prop :=
  forall c, check c = true <-> valid_claim c.
