(** Small graphs that guard the definitions: three with their Halin trees, and three without. *)
From Halin Require Import Theorems.
Local Open Scope N_scope.

Definition numbered (n : N) (pairs : list (N * N)) : graph :=
  {| vertex v := v < n; edge := linked pairs |}.

(** Proves that a graph is Halin from the definition alone, given its tree. *)
Ltac by_the_tree t :=
  exists t; split;
  [ split; [cbn; repeat constructor; cbn; lia | split; repeat constructor]
  | split; [cbn; lia | intros u v; unfold halin_graph_of; cbn - [In]; split; intro; unpack;
    confirm] ].

Example k4_is_halin : Halin (numbered 4 [(0, 1); (0, 2); (0, 3); (1, 2); (1, 3); (2, 3)]).
Proof. by_the_tree (Node 0 [Leaf 1; Leaf 2; Leaf 3]). Qed.

Example wheel_is_halin :
  Halin (numbered 5 [(0, 1); (1, 2); (2, 3); (0, 3); (0, 4); (1, 4); (2, 4); (3, 4)]).
Proof. by_the_tree (Node 4 [Leaf 0; Leaf 1; Leaf 2; Leaf 3]). Qed.

Example prism_is_halin :
  Halin (numbered 6 [(0, 1); (1, 2); (0, 2); (3, 4); (4, 5); (3, 5); (0, 3); (1, 4); (2, 5)]).
Proof. by_the_tree (Node 2 [Leaf 0; Leaf 1; Node 5 [Leaf 4; Leaf 3]]). Qed.

(** These run the checker. *)
Lemma denied n pairs moves is_dual :
  check_claim {| order := n; edges := pairs; trace := moves; says_halin := false;
                 says_d3_reducible := is_dual; says_wheel := false; says_dual_3_tree :=
                   is_dual |} = true ->
  ~ Halin (numbered n pairs).
Proof. now intros (_ & _ & Says & _)%check_decides_claims ?%Says. Qed.

Example cube_is_not_halin :
  ~ Halin (numbered 8 [(0, 1); (1, 2); (2, 3); (3, 0); (4, 5); (5, 6); (6, 7); (7, 4);
                       (0, 4); (1, 5); (2, 6); (3, 7)]).
Proof. apply (denied _ _ [] false). now vm_compute. Qed.

Example k33_is_not_halin : ~ Halin (numbered 6 (list_prod [0; 1; 2] [3; 4; 5])).
Proof. apply (denied _ _ [] false). now vm_compute. Qed.

Definition truncated_tetrahedron : graph :=
  numbered 12 (flat_map cycle_edges [[0; 1; 2]; [3; 4; 5]; [6; 7; 8]; [9; 10; 11]] ++
               [(0, 3); (1, 6); (2, 9); (4, 7); (5, 10); (8, 11)]).

Example truncated_tetrahedron_is_not_halin : ~ Halin truncated_tetrahedron.
Proof.
  apply (denied _ _ [D3a 0 1 2 3 6 9; D3a 3 4 5 0 7 10; D3a 6 7 8 0 3 11; D3a 9 10 11 0 3 6] true).
  now vm_compute.
Qed.
