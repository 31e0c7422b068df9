(** Graphs that grow from K4 by undoing steps, under one of three regimes.

    A marking says which vertices are inner nodes of a tree. Only the regime [Marked] looks at it:
    there, a step must be one that keeps a tree and its leaf cycle. *)
From Halin Require Export Steps.

Inductive regime := Free | TrianglesOnly | Marked.

Definition marking := N -> bool.

Definition exactly_one (x y z : bool) : bool := if x then negb (y || z) else xorb y z.

Definition allows (g : regime) (m : marking) (move : step) : bool :=
  match g, move with
  | Free, _ | TrianglesOnly, D3a _ _ _ _ _ _ => true
  | TrianglesOnly, D3b _ _ _ _ => false
  | Marked, D3a p q r a b c =>
      eqb (m p) (m a) && eqb (m q) (m b) && eqb (m r) (m c) && exactly_one (m p) (m q) (m r)
  | Marked, D3b p q r s => m s && negb (m p || m q || m r)
  end.

(** A shrunk triangle is a leaf. *)
Definition remark (m : marking) (move : step) : marking :=
  fun v => match move with
           | D3a p _ _ _ _ _ => if (v =? p)%N then false else m v
           | D3b _ _ _ _ => m v
           end.

Definition marks_only (G : graph) (m : marking) (centre : N) : Prop :=
  vertex G centre /\ forall v, vertex G v -> m v = (v =? centre)%N.

(** G reduces to K4 in n steps that the regime allows. *)
Fixpoint grown (g : regime) (n : nat) (G : graph) (m : marking) : Prop :=
  match n with
  | 0 => K4 G /\ (g = Marked -> exists centre, marks_only G m centre)
  | S k => exists move, simple G /\ applies move G /\ allows g m move = true /\
             grown g k (take G move) (remark m move)
  end.

(** The step is the first of n + 1 such steps. *)
Definition safe (g : regime) (n : nat) (G : graph) (m : marking) (move : step) : Prop :=
  simple G /\ applies move G /\ allows g m move = true /\ grown g n (take G move) (remark m move).

Lemma grown_simple {g n G m} : grown g n G m -> simple G.
Proof. destruct n; [intros [K _]; now apply K4_simple | now intros (? & ? & _)]. Qed.

(** Decides a claim about marks, by trying the values of each. *)
Ltac by_marks :=
  cbn [allows remark]; compare_names; unpack;
  repeat (match goal with m : marking |- _ =>
            match goal with |- context [m ?v] => destruct (m v) end
          end; cbn; try discriminate); auto.

(** A graph that grows has no vertex of degree 2. *)
Lemma grown_has_no_degree_2 {g n} : forall G m v x y, grown g n G m -> ~ neighbours G v [x; y].
Proof.
  induction n as [| n IH]; intros G m v x y Gr B.
  - destruct Gr as [K _]. pose proof (K4_simple K) as S. destruct K as (a & b & c & d & D & E).
    assert (V : In v [a; b; c; d]) by (apply E, (centre_vertex S B)).
    assert (Others : forall w, In w [a; b; c; d] -> w <> v -> In w [x; y]).
    { intros w I ?. apply B, E. clear - V I H. locally. }
    clear - D V Others. cbn in Others.
    pose proof (Others a); pose proof (Others b); pose proof (Others c); pose proof (Others d).
    clear Others. unpack; lia.
  - destruct Gr as (move & S & A & _ & Gr).
    destruct (in_dec N.eq_dec v (merged move)) as [Near | Far].
    + clear IH Gr. destruct move; cbn [merged applies] in *; settle.
    + exact (IH _ _ _ _ _ Gr (neighbours_after S A B Far)).
Qed.

(** The apex would be left with degree 2. *)
Lemma safe_apex_is_not_cubic {g n G m p q r s} :
  safe g n G m (D3b p q r s) -> ~ neighbours G s [p; q; r].
Proof.
  intros (S & A & _ & Gr) B. apply (grown_has_no_degree_2 _ _ s p r Gr). clear Gr. intro. locally.
Qed.
