(** What is proved about whole certificates. Like Statement.v, this file has definitions only.
    Theorems.v proves [decides_certificates check]. *)
From Coq Require Export Relations.
From Halin Require Export Statement.

(** * Cycles *)

Definition is_cycle (G : graph) (l : list N) : Prop :=
  NoDup l /\ 3 <= length l /\ forall u v, In (u, v) (cycle_edges l) -> edge G u v.

Definition is_hamiltonian_cycle (G : graph) (l : list N) : Prop :=
  is_cycle G l /\ forall v, vertex G v -> In v l.

(** Only the edges of its cycle join leaves of a Halin tree. So l is that cycle, from any start and
    in either direction. *)
Definition is_leaf_cycle (G : graph) (l : list N) : Prop :=
  is_cycle G l /\
  exists t, halin_tree t /\ same G (halin_graph_of t) /\ forall v, In v l <-> In v (leaves t).

(** * Embeddings *)

Definition rotation (rotations : list (list N)) (v : N) : list N := nth (N.to_nat v) rotations [].

(** A dart is an edge with a direction. Around a face, (u, v) is followed by (v, w), where w comes
    after u in the rotation of v. *)
Definition next_on_face (rotations : list (list N)) (d e : N * N) : Prop :=
  snd d = fst e /\ In (fst d, snd e) (cycle_edges (rotation rotations (snd d))).

Definition connected {A} (R : relation A) : relation A := clos_refl_sym_trans A R.

(** The list has each member of P once, and nothing else. *)
Definition enumerates {A} (P : A -> Prop) (l : list A) : Prop :=
  NoDup l /\ forall x, In x l <-> P x.

(** The list has one member of P from each class of R that meets P, and nothing else. *)
Definition represents {A} (R : relation A) (P : A -> Prop) (l : list A) : Prop :=
  NoDup l /\ (forall x, In x l -> P x) /\ forall x, P x -> exists! y, In y l /\ R x y.

(** V - E + F = 2 in the component of v, where E is half the number of darts. *)
Definition meets_eulers_formula (G : graph) (rotations : list (list N)) (v : N) : Prop :=
  let is_near := connected (edge G) v in
  let is_dart d := edge G (fst d) (snd d) /\ is_near (fst d) in
  exists vertices darts faces,
    enumerates is_near vertices /\ enumerates is_dart darts /\
    represents (connected (next_on_face rotations)) is_dart faces /\
    2 * (length vertices + length faces) = length darts + 4.

(** The vertices must be 0 to n - 1. An isolated one has no dart, and so no face to count. *)
Definition is_planar_embedding (G : graph) (rotations : list (list N)) : Prop :=
  (forall v, vertex G v <-> N.to_nat v < length rotations) /\
  (forall v, enumerates (edge G v) (rotation rotations v)) /\
  (forall v w, edge G v w -> meets_eulers_formula G rotations v).

(** * The theorem *)

Record certificate := {
  claimed : claim;
  leaf_cycle : option (list N);
  hamiltonian_cycle : option (list N);
  embedding : option (list (list N)) }.

(** A witness is optional. Each that is there must be true. *)
Definition valid_certificate (c : certificate) : Prop :=
  let G := graph_of (claimed c) in
  valid_claim (claimed c) /\
  (forall l, leaf_cycle c = Some l -> is_leaf_cycle G l) /\
  (forall l, hamiltonian_cycle c = Some l -> is_hamiltonian_cycle G l) /\
  (forall rotations, embedding c = Some rotations -> is_planar_embedding G rotations).

Definition decides_certificates (check : certificate -> bool) : Prop :=
  forall c, check c = true <-> valid_certificate c.
