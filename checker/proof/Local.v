(** Tactics for claims about a few named vertices whose neighbours are all known.

    [settle] asks who is who: if w is among the neighbours of v, then v is among those of w, which
    leaves three cases. Each case removes a name, so it ends. [confirm] then reads the goal off the
    hypotheses. *)
From Halin Require Export Graphs.

(** Takes one hypothesis apart: a conjunction, a disjunction, an equation, or a fact about a list
    that is written out. *)
Ltac unpack_one :=
  match goal with
  | H : False |- _ => destruct H
  | H : In _ [] |- _ => destruct H
  | H : ?x <> ?x |- _ => destruct (H eq_refl)
  | H : ?x = ?x |- _ => clear H
  | H : ?x = ?y :> N |- _ => subst y || subst x
  | H : (_, _) = (_, _) |- _ => apply pair_equal_spec in H
  | H : _ /\ _ |- _ => destruct H
  | H : exists _, _ |- _ => destruct H
  | H : NoDup [] |- _ => clear H
  | H : NoDup (_ :: _) |- _ => apply NoDup_cons_iff in H
  | H : ~ In _ [] |- _ => clear H
  | H : ~ In _ (_ :: _) |- _ => apply not_in_cons in H
  | H : In _ (_ :: _) |- _ => apply in_inv in H
  | H : _ \/ _ |- _ => destruct H
  | H : linked (_ :: _) _ _ |- _ => destruct H
  end.

(** Takes all hypotheses apart, until only atoms such as [x <> y] and [edge G u v] are left. *)
Ltac unpack := repeat unpack_one.

(** Succeeds if x is written in the list. *)
Ltac occurs x l := lazymatch l with x :: _ => idtac | _ :: ?rest => occurs x rest end.
(** Succeeds if x is not written in the list. *)
Ltac absent x l := tryif occurs x l then fail else idtac.
(** Proves [In x l] where x is written in l. *)
Ltac listed := solve [repeat first [apply in_eq | apply in_cons]].

(** Draws one conclusion from the known neighbours of a vertex, or finds a contradiction. *)
Ltac settle_one :=
  match goal with
  | S : simple ?G, E : edge ?G ?v ?v |- _ => destruct (no_loop G S v E)
  | V : vertex ?G ?v, F : ~ vertex ?G ?v |- _ => destruct (F V)
  | S : simple ?G, F : ~ vertex ?G ?v, E : edge ?G ?v _ |- _ => destruct (F (edge_vertex G S _ _ E))
  | S : simple ?G, F : ~ vertex ?G ?v, E : edge ?G _ ?v |- _ => destruct (F (edge_vertex_r S _ _ E))
  | E : edge ?G ?v _, A : neighbours ?G ?v _ |- _ => apply A in E
  | E : edge ?G _ ?v, A : neighbours ?G ?v _, S : simple ?G |- _ => apply (edge_neighbour S A) in E
  | A : neighbours ?G ?v ?l, B : neighbours ?G ?v ?m |- _ =>
      match l with context [?w :: _] =>
        absent w m; assert (In w m) by (apply B, A; listed)
      end
  | A : neighbours ?G ?v ?l, B : neighbours ?G ?w ?m, S : simple ?G |- _ =>
      occurs w l; absent v m; assert (In v m) by (apply B, (neighbour_edge S A); listed)
  end.

(** Splits into cases until the lists of neighbours agree with each other and with each known edge.
    *)
Ltac settle := unpack; repeat (settle_one; unpack).

(** Proves a goal about vertices, edges and lists that follows directly from the hypotheses. It does
    not split into cases. *)
Ltac confirm :=
  lazymatch goal with
  | |- True => exact I
  | |- _ /\ _ => split; confirm
  | |- _ \/ _ => first [left; confirm | right; confirm]
  | |- linked _ _ _ => first [left; listed | right; listed]
  | |- In _ _ => assumption || listed
  | |- ~ In _ [] => apply in_nil
  | |- ~ In _ (_ :: _) => apply not_in_cons; confirm
  | |- NoDup _ => constructor; confirm
  | |- ?x <> ?x => fail
  | |- _ <> _ => first [assumption | apply not_eq_sym; assumption | solve [intro; settle]]
  | |- ~ vertex _ _ => assumption
  | |- edge ?G ?u ?v =>
      match goal with
      | _ => assumption
      | A : neighbours G u _ |- _ => apply A; listed
      | A : neighbours G v _, S : simple G |- _ => apply (neighbour_edge S A); listed
      | S : simple G |- _ => apply (edge_sym G S); assumption
      end
  | |- vertex ?G ?v =>
      match goal with
      | _ => assumption
      | A : neighbours G v _, S : simple G |- _ => exact (centre_vertex S A)
      | A : neighbours G _ _, S : simple G |- _ => apply (neighbour_vertex S A); listed
      | E : edge G v _, S : simple G |- _ => exact (edge_vertex G S _ _ E)
      end
  | |- neighbours ?G ?v _ =>
      match goal with
      | _ => assumption
      | A : neighbours G v _ |- _ => intro; rewrite (A _); cbn; clear; tauto
      end
  | |- _ => reflexivity
  end.

(** Splits on whether x is y, unless that is known. *)
Ltac distinguish x y :=
  lazymatch goal with
  | _ : x <> y |- _ => fail
  | _ : y <> x |- _ => fail
  | _ => tryif constr_eq x y then fail else destruct (N.eq_dec y x)
  end.

(** Splits on whether a vertex, or an end of an edge, is one whose neighbours are known. *)
Ltac locate :=
  repeat (match goal with
          | _ : edge ?G ?u ?v, _ : neighbours ?G ?p _ |- _ => distinguish u p || distinguish v p
          | _ : vertex ?G ?v, _ : neighbours ?G ?p _ |- _ => distinguish v p
          end; settle).

(** Decides each test [x =? y] of the goal. *)
Ltac compare_names :=
  repeat match goal with
  | |- context [N.eqb ?x ?x] => rewrite (N.eqb_refl x)
  | H : ?x <> ?y |- context [N.eqb ?x ?y] => rewrite (proj2 (N.eqb_neq x y) H)
  | H : ?y <> ?x |- context [N.eqb ?x ?y] => rewrite (proj2 (N.eqb_neq x y) (not_eq_sym H))
  | |- context [N.eqb ?x ?y] => is_var x; is_var y; destruct (N.eq_dec y x); [subst x |]
  end.

(** Replaces edited graphs by what they say about the original graph. *)
Ltac unfold_graphs := unfold truncate in *; cbn [applies take edit graph_on vertex edge] in *.

(** Proves a local claim, which may be an implication or an equivalence. *)
Ltac locally :=
  unfold_graphs;
  lazymatch goal with
  | |- same _ _ => unpack; split; locally
  | |- _ <-> _ => split; locally
  | |- forall _, _ => intro; locally
  | |- _ => settle; first [confirm | locate; confirm]
  end.
