(** The classes of the equivalence that a list of links generates. Each class has a leader, and
    where two meet, the members of the smaller one change theirs. *)
From Halin Require Export Tables WitnessStatement.

Section Partitions.
  Context {K : Type} {key : Key K}.

  (** The weights only choose which class gives way, so nothing is proved about them. *)
  Record partition := { leaders : table K; classes : table (list K); weights : table N }.

  Definition leader (P : partition) (x : K) : K := get (leaders P) x x.
  Definition members (P : partition) (x : K) : list K := get (classes P) x [x].
  Definition weight (P : partition) (x : K) : N := get (weights P) x 1%N.

  Definition give_way (P : partition) (a b : K) : partition :=
    {| leaders := fold_left (fun t x => put t x b) (members P a) (leaders P);
       classes := put (classes P) b (rev_append (members P a) (members P b));
       weights := put (weights P) b (weight P a + weight P b)%N |}.

  Definition unite (P : partition) (link : K * K) : partition :=
    let a := leader P (fst link) in let b := leader P (snd link) in
    if equal a b then P else if (weight P a <=? weight P b)%N then
      give_way P a b else give_way P b a.

  Definition partition_by (links : list (K * K)) : partition :=
    fold_left unite links {| leaders := blank; classes := blank; weights := blank |}.

  Variable R : relation K.

  Definition is_tidy (P : partition) : Prop :=
    (forall x, connected R x (leader P x)) /\
    forall x y, In y (members P (leader P x)) <-> leader P y = leader P x.

  Lemma leader_after P x b y : is_tidy P ->
    leader (give_way P (leader P x) b) y =
      if equal (leader P y) (leader P x) then b else leader P y.
  Proof.
    intros [_ Members].
    replace (equal (leader P y) (leader P x)) with (is_among (members P (leader P x)) y)
      by (apply eq_true_iff_eq; rewrite is_among_iff, Members; apply reflect_iff, equal_spec).
    unfold leader at 1 4, is_among. cbn [give_way leaders]. generalize (leaders P).
    induction (members P (leader P x)) as [| z l IH]; intros t; cbn; [easy |].
    rewrite IH, get_put. now destruct (equal y z), existsb.
  Qed.

  Definition joins (P Q : partition) (x y : K) : Prop :=
    is_tidy Q /\ leader Q x = leader Q y /\ forall u v, leader P u = leader P v ->
      leader Q u = leader Q v.

  Lemma giving_way_joins P x y : is_tidy P -> connected R x y ->
    joins P (give_way P (leader P x) (leader P y)) x y.
  Proof.
    intros Tidy Link. pose proof Tidy as [Near Members].
    split; [split | split]; intros; rewrite !leader_after by exact Tidy.
    - destruct (equal_spec (leader P x0) (leader P x)) as [E | _]; [| apply Near].
      apply rst_trans with (leader P x); [rewrite <- E; apply Near |].
      apply rst_trans with x; [apply rst_sym, Near |].
      apply rst_trans with y; [exact Link | apply Near].
    - unfold members at 1. cbn [give_way classes]. rewrite get_put.
      destruct (equal_spec (leader P x0) (leader P x)), (equal_spec (leader P y0) (leader P x));
        match goal with |- context [equal ?a ?b] => destruct (equal_spec a b) end;
        try fold (members P (leader P x0));
          rewrite ?rev_append_rev, ?in_app_iff, <- ?in_rev, ?Members;
        intuition congruence.
    - destruct (equal_spec (leader P x) (leader P x)), (equal (leader P y) _); congruence.
    - now rewrite H.
  Qed.

  Lemma uniting_joins P x y : is_tidy P -> R x y -> joins P (unite P (x, y)) x y.
  Proof.
    intros Tidy Link%rst_step. unfold unite. cbn [fst snd].
    destruct (equal_spec (leader P x) (leader P y)); [now split |].
    destruct (_ <=? _)%N; [now apply giving_way_joins |].
    now destruct (giving_way_joins P y x Tidy (rst_sym _ _ _ _ Link)).
  Qed.

  (** The function picks one member from each class. *)
  Definition classifies (f : K -> K) : Prop :=
    (forall x, connected R x (f x)) /\ forall x y, connected R x y -> f x = f y.

  Theorem leaders_classify links : (forall x y, In (x, y) links <-> R x y) ->
    classifies (leader (partition_by links)).
  Proof.
    intros Links.
    assert (Invariant : forall l, (forall x y, In (x, y) l -> R x y) -> is_tidy (partition_by l) /\
      forall x y, In (x, y) l -> leader (partition_by l) x = leader (partition_by l) y).
    { unfold partition_by. induction l as [| [x y] l IH] using rev_ind; intros Part.
      - split; [| easy]. split; intros; unfold leader, members; cbn; rewrite !get_blank;
          [apply rst_refl | cbn; intuition].
      - rewrite fold_left_app. destruct IH as [Tidy Joined]; [auto using in_or_app |].
        destruct (uniting_joins _ x y Tidy (Part x y (in_elt _ _ _))) as (Tidy' & New & Old).
        split; [exact Tidy' |]. intros u v [I | [[= <- <-] | []]]%in_app_or; [apply Old |]; auto. }
    destruct (Invariant links) as [[Near _] Joined]; [apply Links |]. split; [exact Near |].
    induction 1; try congruence. now apply Joined, Links.
  Qed.

  Context {f : K -> K} (Classifies : classifies f).

  Lemma same_leader x y : f x = f y <-> connected R x y.
  Proof.
    split; [intros E | apply Classifies]. apply rst_trans with (f x); [apply Classifies |].
    rewrite E. apply rst_sym, Classifies.
  Qed.

  Lemma leader_leads x : f (f x) = f x.
  Proof. apply same_leader, rst_sym, Classifies. Qed.

  Context {P : K -> Prop} (Closed : forall x, P x -> P (f x)).

  Lemma leaders_represent l :
    enumerates (fun x => P x /\ f x = x) l -> represents (connected R) P l.
  Proof.
    intros [D L]. split; [exact D |]. split; [now intros x ?%L |]. intros x Px. exists (f x). split.
    - split; [apply L; auto using leader_leads | apply Classifies].
    - intros y [[_ E]%L Near%same_leader]. congruence.
  Qed.

  Lemma representatives_have_leaders l :
    represents (connected R) P l -> enumerates (fun x => P x /\ f x = x) (map f l).
  Proof.
    intros (D & Part & One). split.
    - assert (Injective : forall x y, In x l -> In y l -> f x = f y -> x = y).
      { intros x y X Y E%same_leader. destruct (One x (Part x X)) as (z & _ & Only).
        rewrite <- (Only y), <- (Only x); auto. split; [exact X | apply rst_refl]. }
      clear - D Injective. induction D as [| x l New D IH]; constructor.
      + intros (y & E & I)%in_map_iff. apply Injective in E; cbn; auto. congruence.
      + apply IH. cbn in Injective. auto.
    - intros x. rewrite in_map_iff. split.
      + intros (y & <- & I). auto using leader_leads.
      + intros [(y & [I Near%same_leader] & _)%One E]. exists y. split; [congruence | exact I].
  Qed.
End Partitions.
