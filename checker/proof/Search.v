(** The classes of the equivalence that a relation generates, by depth-first search. It finds the
    components of a graph, and the faces of an embedding. *)
From Halin Require Export Tables WitnessStatement.

Lemma enumerations_agree {A} {P : A -> Prop} {l m} :
  enumerates P l -> enumerates P m -> length l = length m.
Proof.
  intros [D L] [E M]. apply Permutation_length, NoDup_Permutation; auto. intro. now rewrite L, M.
Qed.

(** The number of classes does not depend on who represents them. *)
Lemma representatives_agree {A} {R : relation A} {P l m} :
  represents (connected R) P l -> represents (connected R) P m -> length l = length m.
Proof.
  enough (Fewer : forall l m, represents (connected R) P l -> represents (connected R) P m ->
                  length l <= length m) by (intros; apply PeanoNat.Nat.le_antisymm; auto).
  clear. intros l m (D & Part & One) (_ & _ & Covered).
  assert (Apart : forall x y, In x l -> In y l -> connected R x y -> x = y).
  { intros x y X Y Near. destruct (One x (Part x X)) as (z & _ & Only).
    rewrite <- (Only y), <- (Only x); auto. split; [exact X | apply rst_refl]. }
  assert (Match : forall x, In x l -> exists y, In y m /\ connected R x y).
  { intros x (y & ? & _)%Part%Covered. eauto. }
  clear Part One Covered. revert m Match.
  induction D as [| x l New D IH]; intros m Match; [cbn; lia |].
  destruct (Match x (in_eq _ _)) as (y & (before & after & ->)%in_split & Near).
  rewrite <- Permutation_middle. apply le_n_S, IH; [auto using in_cons |].
  intros z Z. destruct (Match z (in_cons _ _ _ Z)) as (w & [-> | ?]%in_elt_inv & Near'); [| eauto].
  destruct New. rewrite (Apart x z); auto using in_eq, in_cons.
  exact (rst_trans _ _ _ _ _ Near (rst_sym _ _ _ _ Near')).
Qed.

Section Search.
  Context {K collection : Type} {sets : Sets K collection} (successors : K -> list K).

  Fixpoint push (l stack : list K) (seen : collection) : list K * collection :=
    match l with
    | [] => (stack, seen)
    | y :: rest => if mem seen y then push rest stack seen else push rest (y :: stack) (add seen y)
    end.

  (** Each element is on the stack at most once, so a list of all elements is enough fuel. *)
  Fixpoint explore (fuel found stack : list K) (seen : collection) : list K * collection :=
    match fuel, stack with
    | _ :: fuel, x :: stack =>
        let (stack, seen) := push (successors x) stack seen in explore fuel (x :: found) stack seen
    | _, _ => (found, seen)
    end.

  Definition visit (all : list K) (state : list (K * list K) * collection) (x : K) :=
    let (done, seen) := state in
    if mem seen x then state else
    let (found, seen) := explore all [] [x] (add seen x) in ((x, found) :: done, seen).

  (** For each class, one member and the list of all members. *)
  Definition classes_of (all : list K) : list (K * list K) :=
    fst (fold_left (visit all) all ([], empty)).

  Context (R : relation K) (all : list K).

  Definition is_closed (l : list K) : Prop := forall x y, R x y -> In x l -> In y l.

  Hypothesis Successors : forall x y, In x all -> In y (successors x) <-> R x y.
  Hypothesis Inside : forall x y, connected R x y -> In x all -> In y all.
  (** The search goes only forwards. That is enough if R is symmetric, or is a permutation. *)
  Hypothesis Reversible : forall l, NoDup l -> incl l all -> is_closed l ->
    forall x y, R x y -> In y l -> In x l.

  Lemma push_spec l : forall stack seen, exists new,
    fst (push l stack seen) = new ++ stack /\
    enumerates (fun y => In y l /\ mem seen y <> true) new /\
    forall y, mem (snd (push l stack seen)) y = true <-> In y l \/ mem seen y = true.
  Proof.
    induction l as [| x l IH]; intros stack seen; cbn.
    - exists []. repeat split; try constructor; cbn in *; tauto.
    - destruct (mem seen x) eqn:X.
      + destruct (IH stack seen) as (new & -> & [D New] & Seen). exists new. unfold enumerates.
        setoid_rewrite New. setoid_rewrite Seen. clear - X D. intuition congruence.
      + destruct (IH (x :: stack) (add seen x)) as (new & -> & [D New] & Seen). exists (new ++ [x]).
        rewrite <- app_assoc. unfold enumerates.
        rewrite <- Permutation_cons_append, NoDup_cons_iff at 1.
        setoid_rewrite in_app_iff. setoid_rewrite New. setoid_rewrite Seen. setoid_rewrite mem_add.
        split; [reflexivity |]. split; [split; [tauto |] | tauto]. intros y. cbn.
        assert (In y l -> mem seen y <> true -> x = y \/ x <> y).
        { intros _ Y. pose proof (mem_add seen x y).
          destruct (mem (add seen x) y); intuition congruence. }
        clear - X H. intuition congruence.
  Qed.

  (** The search for the class of [start], which has no member among those seen before. *)
  Lemma explore_spec start (old : K -> Prop) :
    In start all -> (forall y, connected R start y -> ~ old y) ->
    forall fuel found stack seen,
    NoDup (stack ++ found) -> In start (stack ++ found) ->
    (forall y, In y (stack ++ found) -> connected R start y) ->
    (forall y, mem seen y = true <-> old y \/ In y (stack ++ found)) ->
    (forall x y, R x y -> In x found -> In y (stack ++ found)) ->
    length all <= length found + length fuel ->
    enumerates (connected R start) (fst (explore fuel found stack seen)) /\
    forall y, mem (snd (explore fuel found stack seen)) y = true <-> old y \/ connected R start y.
  Proof.
    intros Start Fresh.
    assert (Done : forall found, NoDup found -> In start found -> is_closed found ->
      (forall y, In y found -> connected R start y) -> forall y, In y found <->
        connected R start y).
    { intros found D S Closed Near y. split; [apply Near |]. intros Path.
      enough (In start found <-> In y found) by tauto.
      assert (Back := Reversible found D (fun z Z => Inside _ _ (Near z Z) Start) Closed).
      clear - Path Closed Back. induction Path; try tauto. split; eauto. }
    induction fuel as [| f fuel IH]; intros found [| x stack] seen D S Near Seen Closed Fuel;
      cbn [explore fst snd].
    1, 3: specialize (Done found D S Closed Near); split; [easy | now setoid_rewrite <- Done].
    - apply NoDup_incl_length with (l' := all) in D; [| intros y ?%Near; eauto].
      rewrite app_length in D. cbn in *. lia.
    - pose proof (Near x (in_eq _ _)) as X.
      pose proof (fun y => Successors x y (Inside _ _ X Start)) as Next.
      destruct (push_spec (successors x) stack seen) as (new & Stack & [D' New] & Seen').
      destruct push as [stack' seen']. cbn [fst snd] in *. subst stack'.
      assert (Step : forall y, R x y -> connected R start y)
        by (intros y ?%rst_step; eapply rst_trans; eassumption).
      assert (All : forall y, In y ((new ++ stack) ++ x :: found) <->
        R x y \/ In y ((x :: stack) ++ found)).
      { intros y. specialize (Seen y). specialize (Fresh y). specialize (Step y). revert Seen.
        rewrite !in_app_iff, New, Next. cbn [In]. clear - Fresh Step.
        destruct (mem seen y); intuition congruence. }
      apply IH; try setoid_rewrite All.
      + rewrite <- app_assoc, <- Permutation_middle. apply NoDup_app_iff. repeat split; auto.
        intros y [_ Y]%New I. apply Y, Seen. now right.
      + now right.
      + intros y []; auto.
      + intros y. rewrite Seen', Seen, Next. tauto.
      + intros u v Link [<- | U]; eauto.
      + cbn in *. lia.
  Qed.

  (** The search finds each class once, with all its members. *)
  Theorem classes_of_spec :
    represents (connected R) (fun x => In x all) (map fst (classes_of all)) /\
    forall x members, In (x, members) (classes_of all) -> enumerates (connected R x) members.
  Proof.
    assert (Invariant : forall l, incl l all ->
      let '(done, seen) := fold_left (visit all) l ([], empty) in
      NoDup (map fst done) /\ incl (map fst done) all /\
      (forall x members, In (x, members) done -> enumerates (connected R x) members) /\
      (forall x y, In x (map fst done) -> In y (map fst done) -> connected R x y -> x = y) /\
      (forall y, mem seen y = true <-> exists x, In x (map fst done) /\ connected R x y) /\
      forall y, In y l -> mem seen y = true).
    { induction l as [| z l IH] using rev_ind.
      { intros _. cbn. setoid_rewrite mem_empty. repeat apply conj; try easy; [constructor |].
        now split; [| intros []]. }
      intros [L Z]%incl_app_inv. specialize (Z z (in_eq _ _)). specialize (IH L).
      rewrite fold_left_app. destruct (fold_left _ l _) as [done seen].
      destruct IH as (D & Part & Members & Apart & Seen & Covered). cbn [fold_left visit].
      destruct (mem seen z) eqn:New.
      { repeat apply conj; auto. intros y [| [<- | []]]%in_app_or; auto. }
      assert (Far : forall x, In x (map fst done) -> ~ connected R x z).
      { intros x X Path. rewrite (proj2 (Seen z)) in New; eauto. discriminate. }
      destruct (explore_spec z (fun y => mem seen y = true) Z) with
        (fuel := all) (found := @nil K) (stack := [z]) (seen := add seen z) as [Found Seen'];
        cbn [app In]; try easy; auto using NoDup_cons, NoDup_nil.
      - intros y Path (x & X & Path')%Seen.
        exact (Far x X (rst_trans _ _ _ _ _ Path' (rst_sym _ _ _ _ Path))).
      - intros y [<- | []]. apply rst_refl.
      - intros y. rewrite mem_add. tauto.
      - destruct explore as [found seen']. cbn [map fst snd In] in *. repeat apply conj.
        + constructor; [| exact D]. intros I. exact (Far z I (rst_refl _ _ _)).
        + now apply incl_cons.
        + intros x members [[= <- <-] | I]; auto.
        + intros x y [<- | X] [<- | Y] Path; auto; exfalso;
            [exact (Far y Y (rst_sym _ _ _ _ Path)) | exact (Far x X Path)].
        + intros y. rewrite Seen', Seen. clear. firstorder congruence.
        + intros y [| [<- | []]]%in_app_or; apply Seen'; [auto | right; apply rst_refl]. }
    specialize (Invariant all (incl_refl _)). unfold classes_of. destruct fold_left as [done seen].
    destruct Invariant as (D & Part & Members & Apart & Seen & Covered).
    split; [| exact Members]. repeat apply conj; auto.
    intros y (x & X & Path)%Covered%Seen. exists x. split; [split; [exact X | now apply rst_sym] |].
    intros x' [X' Path']. exact (Apart x x' X X' (rst_trans _ _ _ _ _ Path Path')).
  Qed.
End Search.
