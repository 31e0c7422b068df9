(** The checker: the function that Theorems.v is about, and that is extracted. *)
From Halin Require Export Embeddings Replay Reversal.

Definition is_a_cycle (s : store) (l : list N) : bool :=
  distinct l && (3 <=? count l)%N && forallb (fun '(u, v) => has_edge s u v) (around l).

Definition is_a_tour (s : store) (l : list N) : bool :=
  is_a_cycle s l && all_below (size s) (has (set_of l)).

(** The cycle has exactly the vertices that one of the markings leaves unmarked. *)
Definition is_a_rim (s : store) (found : list set) (l : list N) : bool :=
  let rim := set_of l in
  is_a_cycle s l &&
  existsb (fun marks => all_below (size s) (fun v => xorb (has rim v) (has marks v))) found.

Definition answers_match (c : claim) (centres : list N) (found : list set) : bool :=
  eqb (says_halin c) (is_inhabited found) &&
  eqb (says_d3_reducible c) (is_inhabited centres) &&
  eqb (says_wheel c) (is_inhabited found && forallb is_fan (trace c)) &&
  eqb (says_dual_3_tree c) (is_inhabited centres && forallb is_triangle (trace c)).

Definition if_given {A} (witness : option A) (test : A -> bool) : bool :=
  match witness with Some w => test w | None => true end.

Inductive fault :=
| NotSimple | IllegalStep | NotMaximal | FalseVerdict | FalseLeafCycle | FalseTour | FalseEmbedding.

Definition first_fault (whole : certificate) : option fault :=
  let c := claimed whole in
  if negb (is_simple_listing c) then Some NotSimple else
  let input := store_of c in
  match replay input (trace c) with
  | None => Some IllegalStep
  | Some final =>
      if negb (is_irreducible final) then Some NotMaximal else
      let centres := corners final in
      let found := markings (trace c) centres in
      if negb (answers_match c centres found) then Some FalseVerdict else
      if negb (if_given (leaf_cycle whole) (is_a_rim input found)) then Some FalseLeafCycle else
      if negb (if_given (hamiltonian_cycle whole) (is_a_tour input)) then Some FalseTour else
      if negb (if_given (embedding whole) (embeds c input)) then Some FalseEmbedding else None
  end.

Definition check (whole : certificate) : bool := if first_fault whole then false else true.

Definition check_claim (c : claim) : bool :=
  check {| claimed := c; leaf_cycle := None; hamiltonian_cycle := None; embedding := None |}.
