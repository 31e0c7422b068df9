(** The checker: the function that Theorems.v is about, and that is extracted. *)
From Halin Require Export Embeddings Replay Reversal.

Definition is_a_closed_walk (s : store) (l : list N) : bool :=
  (3 <=? count l)%N && forallb (fun '(u, v) => has_edge s u v) (around l).

(** The list is a cycle, and the set of its vertices passes the test. *)
Definition is_a_cycle_with (test : set -> bool) (s : store) (l : list N) : bool :=
  match add_new empty l with
  | Some vertices => is_a_closed_walk s l && test vertices
  | None => false
  end.

Definition is_a_hamiltonian_cycle (s : store) : list N -> bool :=
  is_a_cycle_with (fun on_cycle => all_below (size s) (has on_cycle)) s.

(** The cycle has exactly the vertices that one of the markings leaves unmarked. *)
Definition is_a_leaf_cycle (s : store) (found : list set) : list N -> bool :=
  let complements on_cycle marks :=
    all_below (size s) (fun v => xorb (has on_cycle v) (has marks v)) in
  is_a_cycle_with (fun on_cycle => existsb (complements on_cycle) found) s.

Definition answers_match (c : claim) (centres : list N) (found : list set) : bool :=
  eqb (says_halin c) (is_inhabited found) &&
  eqb (says_d3_reducible c) (is_inhabited centres) &&
  eqb (says_wheel c) (is_inhabited found && forallb is_fan (trace c)) &&
  eqb (says_dual_3_tree c) (is_inhabited centres && forallb is_triangle (trace c)).

Definition if_given {A} (witness : option A) (test : A -> bool) : bool :=
  match witness with Some w => test w | None => true end.

Inductive fault :=
| NotSimple | IllegalStep | NotMaximal | FalseVerdict
| FalseLeafCycle | FalseHamiltonianCycle | FalseEmbedding.

Definition first_fault (whole : certificate) : option fault :=
  let c := claimed whole in
  match load c with
  | None => Some NotSimple
  | Some input =>
      match replay input (trace c) with
      | None => Some IllegalStep
      | Some final =>
          let centres := corners final in
          let found := markings (trace c) centres in
          if negb (is_inhabited centres || is_irreducible final) then Some NotMaximal
          else if negb (answers_match c centres found) then Some FalseVerdict
          else if negb (if_given (leaf_cycle whole) (is_a_leaf_cycle input found))
          then Some FalseLeafCycle
          else if negb (if_given (hamiltonian_cycle whole) (is_a_hamiltonian_cycle input))
          then Some FalseHamiltonianCycle
          else if negb (if_given (embedding whole) (embeds c input)) then Some FalseEmbedding
          else None
      end
  end.

Definition check (whole : certificate) : bool := if first_fault whole then false else true.

Definition check_claim (c : claim) : bool :=
  check {| claimed := c; leaf_cycle := None; hamiltonian_cycle := None; embedding := None |}.
