(** The order of the steps does not matter: if one step from G is safe, then so is any other.

    Two steps either give the same graph up to renaming, or commute. In the second case the other
    step is safe after the first, by induction, and the first then leads on from the other. *)
From Halin Require Export Trees.

Definition every_step_is_safe (g : regime) (n : nat) : Prop :=
  forall G m move, grown g n G m -> applies move G -> exists k, n = S k /\ safe g k G m move.

Section InductionStep.
  Context {g : regime} {n : nat} (IH : every_step_is_safe g n) {G : graph} {m : marking}.
  Let is_safe := safe g n G m.

  Lemma safe_by_commuting {s t} : is_safe s -> applies t G ->
    applies t (take G s) -> applies s (take G t) ->
    (allows g m s = true -> allows g (remark m s) t = true ->
     allows g m t && allows g (remark m t) s = true) ->
    is_safe t.
  Proof.
    intros (S & As & Ok & Gr) At Bt Bs Marks.
    destruct (IH _ _ _ Gr Bt) as (k & E & _ & _ & Ok' & Gr').
    apply Marks, andb_prop in Ok' as [? ?]; [| exact Ok]. repeat (split; [assumption |]).
    rewrite E. exists s. split; [now apply take_simple |]. do 2 (split; [assumption |]).
    apply (grown_same Gr'); [now apply steps_commute |].
    intros _ v _. destruct s, t; cbn; now repeat destruct (_ =? _)%N.
  Qed.

  (** Proves that a step still applies after another. *)
  Ltac still_applies :=
    lazymatch goal with
    | |- neighbours (take _ ?move) ?v _ =>
        match goal with S : simple G, A : applies move G, B : neighbours G v _ |- _ =>
          let C := fresh in
          assert (C := neighbours_after S A B ltac:(cbn [merged]; confirm)); revert C;
          cbn [map merge]; compare_names; exact (fun C => C)
        end
    | |- _ /\ _ => split; still_applies
    | |- _ => confirm
    end.

  (** Puts what a step says about G among the hypotheses. *)
  Ltac spell A := let B := fresh in pose proof A as B; cbn [applies] in B.

  (** * Two triangles *)

  Lemma same_corner {p q r a b c q' r' a' b' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a p q' r' a' b' c') G -> is_safe (D3a p q' r' a' b' c').
  Proof.
    intros Safe B. pose proof Safe as (S & A & _). cbn [applies] in *.
    settle; first [exact Safe | exact (safe_flipped Safe)].
  Qed.

  Lemma apart_triangles {p q r a b c p' q' r' a' b' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a p' q' r' a' b' c') G ->
    NoDup [p; q; r; p'; q'; r'] -> ~ In a [q'; r'] -> ~ In b [p'; q'; r'] -> ~ In c [p'; q'; r'] ->
    is_safe (D3a p' q' r' a' b' c').
  Proof.
    intros Safe B D Fa Fb Fc. pose proof Safe as (S & A & _). spell A. spell B. unpack.
    assert (Far : ~ In a' [q; r] /\ ~ In b' [p; q; r] /\ ~ In c' [p; q; r]) by confirm. unpack.
    apply (safe_by_commuting Safe B).
    1-2: cbn [applies]; still_applies.
    clear Safe A B IH is_safe. destruct g; [reflexivity.. |].
    cbn [allows remark]. compare_names; settle; by_marks.
  Qed.

  (** Three edges between the triangles make the prism, which has a symmetry that swaps them. *)
  Lemma prism {p q r a b c} :
    is_safe (D3a p q r a b c) -> applies (D3a a b c p q r) G -> is_safe (D3a a b c p q r).
  Proof.
    intros Safe B. pose proof B as B'. clear IH.
    twins_by (fun v => swap p a (swap q b (swap r c v))) Safe. exact B'.
  Qed.

  (** With just two, shrinking one triangle would leave a fan whose apex has degree 3. *)
  Lemma two_edges {p q r a b c r' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a a b r' p q c') G -> r' <> r -> r' = c.
  Proof.
    intros (S & A & _ & Gr) B ?. destruct (N.eq_dec r' c); [assumption | exfalso].
    spell A. spell B. unpack.
    assert (Fan : applies (D3b p a r' b) (take G (D3a p q r a b c))).
    { exists c, c'. clear Gr IH A B. split; [| split]; [confirm.. |].
      split; [| split]; intro; locally. }
    destruct (IH _ _ _ Gr Fan) as (k & _ & Safe). apply (safe_apex_is_not_cubic Safe).
    clear Gr IH A B Fan Safe. intro. locally.
  Qed.

  Lemma twice_joined {p q r a b c r' a' b' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a a b r' a' b' c') G -> r' <> r ->
    is_safe (D3a a b r' a' b' c').
  Proof.
    intros Safe B Far. pose proof Safe as (S & A & _). spell B.
    assert (a' = p /\ b' = q) as [-> ->] by (clear Safe B; locally).
    destruct (two_edges Safe B Far).
    assert (c' = r) as -> by (clear Safe B; locally). now apply prism.
  Qed.

  Lemma joined_triangles {p q r a b c q' r' a' b' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a a q' r' a' b' c') G -> is_safe (D3a a q' r' a' b' c').
  Proof.
    intros Safe B. pose proof Safe as (S & A & _).
    assert (D : NoDup [p; q; r; a; q'; r']) by (clear Safe; locally).
    pose proof (safe_flipped Safe) as Safe'. pose proof (flipped_triangle B) as B'.
    destruct (N.eq_dec b q') as [<- | ?]; [apply (twice_joined Safe B); unpack; confirm |].
    destruct (N.eq_dec c q') as [<- | ?]; [apply (twice_joined Safe' B); unpack; confirm |].
    destruct (N.eq_dec b r') as [<- | ?];
      [apply safe_flipped, (twice_joined Safe B'); unpack; confirm |].
    destruct (N.eq_dec c r') as [<- | ?];
      [apply safe_flipped, (twice_joined Safe' B'); unpack; confirm |].
    apply (apart_triangles Safe B D); destruct A as [? _]; unpack; confirm.
  Qed.

  Lemma two_triangles {p q r a b c p' q' r' a' b' c'} :
    is_safe (D3a p q r a b c) -> applies (D3a p' q' r' a' b' c') G ->
    is_safe (D3a p' q' r' a' b' c').
  Proof.
    intros Safe B. pose proof Safe as (S & A & _).
    pose proof (safe_rotated Safe) as Safe1. pose proof (safe_rotated Safe1) as Safe2.
    assert (Near : forall p' q' r' a' b' c', applies (D3a p' q' r' a' b' c') G ->
              In p' [p; q; r; a; b; c] -> is_safe (D3a p' q' r' a' b' c')).
    { clear B. intros * B I. unpack; eauto using same_corner, joined_triangles. }
    pose proof (rotated_triangle B) as B1. pose proof (rotated_triangle B1) as B2.
    destruct (in_dec N.eq_dec p' [p; q; r; a; b; c]); [now apply Near |].
    destruct (in_dec N.eq_dec q' [p; q; r; a; b; c]);
      [now apply safe_rotated, safe_rotated, Near |].
    destruct (in_dec N.eq_dec r' [p; q; r; a; b; c]); [now apply safe_rotated, Near |].
    apply (apart_triangles Safe B); destruct A as [? _], B as [? _]; unpack; confirm.
  Qed.

  (** * A triangle and a fan *)

  Lemma triangle_and_fan_commute {p q r a b c p' q' r' s}
      (triangle := D3a p q r a b c) (fan := D3b p' q' r' s) :
    simple G -> applies triangle G -> applies fan G ->
    applies fan (take G triangle) /\ applies triangle (take G fan) /\ ~ In p [p'; q'; r'; s].
  Proof.
    subst triangle fan. clear. intros S A B. spell A. pose proof B as (x & y & ?). unpack.
    assert (Far : ~ In p' [p; q; r] /\ ~ In r' [p; q; r]) by confirm. unpack.
    assert (Far : ~ In q' [p; q; r] /\ ~ In s [p; q; r]) by confirm. unpack.
    assert (Far : ~ In q' [a; b; c]) by confirm. unpack.
    split; [| split; [cbn [applies]; still_applies | confirm]].
    exists (merge (D3a p q r a b c) x), (merge (D3a p q r a b c) y). cbn [merge].
    compare_names; still_applies.
  Qed.

  (** * Two fans *)

  Lemma apart_fans {p q r s p' q' r' s'} :
    is_safe (D3b p q r s) -> applies (D3b p' q' r' s') G ->
    ~ In q' [p; q; r; s] -> ~ In p [p'; r'] -> ~ In p' [p; r] -> is_safe (D3b p' q' r' s').
  Proof.
    intros Safe B ? ? ?. pose proof Safe as (S & A & _).
    pose proof A as (x & y & ?). pose proof B as (x' & y' & ?). unpack.
    assert (Far : ~ In q [p'; r'; s']) by confirm. unpack.
    assert (Far : s' <> p /\ s <> p') by confirm. unpack.
    apply (safe_by_commuting Safe B); clear Safe IH.
    - exists (merge (D3b p q r s) x'), (merge (D3b p q r s) y'). cbn [merge].
      compare_names; still_applies.
    - exists (merge (D3b p' q' r' s') x), (merge (D3b p' q' r' s') y). cbn [merge].
      compare_names; still_applies.
    - intros Ok Ok'. apply andb_true_intro. now split.
  Qed.

  Lemma next_on_path_is_a_leaf {p q r s t} :
    is_safe (D3b p q r s) -> edge G r t -> t <> s -> g = Marked -> m t = false.
  Proof.
    intros Safe E Far M. apply not_true_is_false. intros Inner. apply Far.
    pose proof Safe as (Simple & A & Ok & _). unfold is_safe in Safe. rewrite M in Safe, Ok.
    apply (leaf_has_one_parent (n := S n) (ex_intro _ _ Safe) r); clear Safe IH is_safe;
      solve [assumption | revert Ok; by_marks | locally].
  Qed.

  (** The path goes on, so either step takes one vertex out of the same longer path. *)
  Lemma longer_fan {p q r s t} :
    is_safe (D3b p q r s) -> applies (D3b q r t s) G -> is_safe (D3b q r t s).
  Proof.
    intros Safe B. pose proof Safe as (S & A & _). pose proof B as (x & y & B').
    assert (Mark : g = Marked -> m t = false)
      by (apply (next_on_path_is_a_leaf Safe); unpack; confirm).
    clear IH A S. twins_by (swap q r) Safe; [exists x, y; exact B' | now discriminate Mark..].
  Qed.

  (** Both paths run from p to r, so q and q' have the same neighbours. *)
  Lemma opposite_fan {p q q' r s} :
    is_safe (D3b p q r s) -> applies (D3b p q' r s) G -> q' <> q -> is_safe (D3b p q' r s).
  Proof.
    intros Safe B ?. pose proof Safe as (S & A & _). pose proof B as (x & y & B').
    assert (Mark : g = Marked -> m q' = false)
      by (apply (next_on_path_is_a_leaf Safe); unpack; confirm).
    clear IH A S. twins_by (swap q q') Safe; [exists x, y; exact B' | now discriminate Mark..].
  Qed.

  Lemma fan_at_the_end {p q r s p' r' s'} :
    is_safe (D3b p q r s) -> applies (D3b p' r r' s') G -> is_safe (D3b p' r r' s').
  Proof.
    intros Safe B. pose proof Safe as (S & A & _).
    assert (s' = s /\ (p' = q \/ r' = q)) as [-> [-> | ->]] by (clear Safe; locally).
    - exact (longer_fan Safe B).
    - exact (safe_mirrored (longer_fan Safe (mirrored_fan B))).
  Qed.

  Lemma two_fans {p q r s p' q' r' s'} :
    is_safe (D3b p q r s) -> applies (D3b p' q' r' s') G -> is_safe (D3b p' q' r' s').
  Proof.
    intros Safe B. pose proof Safe as (S & A & _).
    pose proof (safe_mirrored Safe) as Safe'. pose proof (mirrored_fan B) as B'.
    destruct (in_dec N.eq_dec q' [p; q; r; s]) as [[<- | [<- | [<- | [<- | []]]]] | Far].
    - exact (fan_at_the_end Safe' B).
    - clear B'. cbn [applies] in *. settle; assumption.
    - exact (fan_at_the_end Safe B).
    - destruct (safe_apex_is_not_cubic Safe). clear Safe Safe' B'. locally.
    - assert (Ends : p <> r /\ p' <> r') by (cbn [applies] in *; unpack; confirm).
      assert (Apex : p' = p /\ r' = r \/ p' = r /\ r' = p -> s' = s)
        by (clear Safe Safe' B'; locally).
      clear A. destruct (N.eq_dec p p'), (N.eq_dec p r'), (N.eq_dec r p'), (N.eq_dec r r'); unpack;
        try rewrite Apex in * by auto;
        first [ apply (opposite_fan Safe B); confirm
              | apply (opposite_fan Safe' B); confirm
              | apply (apart_fans Safe B); confirm
              | apply (apart_fans Safe' B); confirm
              | apply safe_mirrored, (apart_fans Safe B'); confirm
              | apply safe_mirrored, (apart_fans Safe' B'); confirm ].
  Qed.

  (** The induction step, for all four pairs of rules. *)
  Lemma diamond {s t} : is_safe s -> applies t G -> is_safe t.
  Proof.
    intros Safe B. pose proof Safe as (S & A & _). destruct s, t.
    - exact (two_triangles Safe B).
    - destruct (triangle_and_fan_commute S A B) as (Bt & Bs & Far).
      apply (safe_by_commuting Safe B Bt Bs). clear - Far. unpack. destruct g; by_marks.
    - destruct (triangle_and_fan_commute S B A) as (Bs & Bt & Far).
      apply (safe_by_commuting Safe B Bt Bs). clear - Far. unpack. destruct g; by_marks.
    - exact (two_fans Safe B).
  Qed.
End InductionStep.

(** The central theorem: if a graph grows in n steps, then every step that applies is allowed, and
    leaves a graph that grows in n - 1 steps. *)
Theorem any_step_is_safe g n : every_step_is_safe g n.
Proof.
  induction n as [| n IH]; intros G m move Gr A.
  - destruct (K4_has_no_step (grown_simple Gr) (proj1 Gr) A).
  - destruct Gr as [first Safe]. exists n. split; [reflexivity | exact (diamond IH Safe A)].
Qed.
