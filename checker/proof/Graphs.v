(** Simple graphs, and the few facts about neighbours from which all local arguments are made. *)
From Coq Require Export Bool Lia Morphisms Setoid.
From Halin Require Export Statement.

Record simple (G : graph) : Prop := {
  edge_sym : forall u v, edge G u v -> edge G v u;
  no_loop : forall v, ~ edge G v v;
  edge_vertex : forall u v, edge G u v -> vertex G u }.

#[export] Instance same_equivalence : Equivalence same.
Proof.
  split; [split; reflexivity | intros G H [V E] | intros G H K [V E] [V' E']];
    split; intros; rewrite V || rewrite E; auto; reflexivity.
Qed.

#[export] Instance vertex_same : Proper (same ==> eq ==> iff) vertex.
Proof. intros G H [V _] v _ <-. apply V. Qed.

#[export] Instance edge_same : Proper (same ==> eq ==> eq ==> iff) edge.
Proof. intros G H [_ E] u _ <- v _ <-. apply E. Qed.

#[export] Instance neighbours_same : Proper (same ==> eq ==> eq ==> iff) neighbours.
Proof. intros G H S v _ <- l _ <-. unfold neighbours. now setoid_rewrite S. Qed.

#[export] Instance simple_same : Proper (same ==> iff) simple.
Proof.
  intros G H S. split; intros [? ? ?]; split; intros *.
  1-3: rewrite <- S; eauto. all: rewrite S; eauto.
Qed.

#[export] Instance edit_same : Proper (same ==> eq ==> eq ==> eq ==> same) edit.
Proof. intros G H S ? _ <- ? _ <- ? _ <-. split; intros; cbn; now rewrite S. Qed.

#[export] Instance take_same : Proper (same ==> eq ==> same) take.
Proof. intros G H S [] _ <-; cbn; now rewrite S. Qed.

#[export] Instance applies_same : Proper (eq ==> same ==> iff) applies.
Proof. intros [] _ <- G H S; cbn; now setoid_rewrite S. Qed.

#[export] Instance K4_same : Proper (same ==> iff) K4.
Proof. intros G H S. unfold K4. now setoid_rewrite S. Qed.

Section Neighbours.
  Context {G : graph} (S : simple G).

  Lemma edge_vertex_r u v : edge G u v -> vertex G v.
  Proof. intros E. exact (edge_vertex G S v u (edge_sym G S u v E)). Qed.

  Lemma neighbour_edge {v l} : neighbours G v l -> forall w, In w l -> edge G w v.
  Proof. intros A w I. now apply (edge_sym G S), A. Qed.

  Lemma edge_neighbour {v l w} : neighbours G v l -> edge G w v -> In w l.
  Proof. intros A E. now apply A, (edge_sym G S). Qed.

  Lemma neighbour_vertex {v l} : neighbours G v l -> forall w, In w l -> vertex G w.
  Proof. intros A w I. exact (edge_vertex G S w v (neighbour_edge A w I)). Qed.

  Lemma centre_vertex {v w l} : neighbours G v (w :: l) -> vertex G v.
  Proof. intros A. apply (edge_vertex G S v w), A. now left. Qed.
End Neighbours.
