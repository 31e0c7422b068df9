(** The checker accepts exactly the valid certificates. *)
From Halin Require Export Check.

Lemma if_given_iff {A} (witness : option A) test (P : A -> Prop) :
  (forall w, test w = true <-> P w) ->
  if_given witness test = true <-> forall w, witness = Some w -> P w.
Proof.
  intros Test. destruct witness as [w |]; cbn; [rewrite Test | easy].
  split; [now intros ? ? [= <-] | auto].
Qed.

(** K4 needs no search for a step, which is a large part of the time for a small graph. *)
Lemma is_finished_iff {s G} : stores s G -> simple G ->
  is_inhabited (corners s) || is_irreducible s = true <-> forall move, ~ applies move G.
Proof.
  intros St S. rewrite orb_true_iff, (has_corners_iff St S), (is_irreducible_iff St S).
  split; [intros [K | ?] move; auto using K4_has_no_step | auto].
Qed.

Section OneClaim.
  Context (c : claim) (Listed : lists_a_simple_graph c).
  Let G := graph_of c.
  Let S : simple G := listed_graph_is_simple Listed.

  Lemma size_of_the_claim : size (store_of c) = order c.
  Proof. reflexivity. Qed.

  Lemma is_a_cycle_with_iff test l :
    is_a_cycle_with test (store_of c) l = true <-> is_cycle G l /\ test (set_of l) = true.
  Proof.
    transitivity (distinct l && is_a_closed_walk (store_of c) l = true /\ test (set_of l) = true).
    { unfold is_a_cycle_with. rewrite add_new_eq, <- andb_true_iff. now destruct distinct. }
    apply and_iff_compat_r. unfold is_a_closed_walk, is_cycle.
    rewrite !andb_true_iff, distinct_iff, N.leb_le, count_eq, around_eq, forallb_forall.
    split; intros (D & Long & All); repeat split; auto; try lia.
    - intros u v I%All. now apply stores_the_claim.
    - intros [u v] I%All. now apply stores_the_claim.
  Qed.

  Lemma is_a_hamiltonian_cycle_iff l : is_a_hamiltonian_cycle (store_of c) l = true <->
    is_hamiltonian_cycle G l.
  Proof.
    unfold is_a_hamiltonian_cycle. rewrite is_a_cycle_with_iff, all_below_iff, size_of_the_claim.
    now setoid_rewrite has_set_of.
  Qed.

  Context {final : store} (Max : is_maximal G (trace c))
    (Final : stores final (kernel G (trace c))).
  Let found := markings (trace c) (corners final).
  Let Kernel := kernel_simple S (proj1 Max).
  Let Exact := markings_are_exact S Max (fun v => in_corners v Final Kernel).

  Lemma has_markings_iff : is_inhabited found = true <-> Halin G.
  Proof.
    rewrite is_inhabited_iff, halin_iff_grows. setoid_rewrite Exact. split.
    - intros [marks I]. now exists (has marks), marks.
    - intros (m & marks & I & _). now exists marks.
  Qed.

  Lemma answers_match_iff : answers_match c (corners final) found = true <-> tells_the_truth c.
  Proof.
    assert (Says : forall a b, eqb a b = true <-> (a = true <-> b = true))
      by (intros [] []; cbn; intuition).
    unfold answers_match, tells_the_truth. fold G.
    rewrite !andb_true_iff, !Says, !andb_true_iff, has_markings_iff, (has_corners_iff Final Kernel).
    now rewrite (wheel_by_trace Max), (dual_by_trace S Max), (d3_reducible_by_trace S Max),
      !and_assoc.
  Qed.

  Lemma is_a_leaf_cycle_iff l : is_a_leaf_cycle (store_of c) found l = true <-> is_leaf_cycle G l.
  Proof.
    unfold is_a_leaf_cycle. rewrite is_a_cycle_with_iff, leaf_cycle_iff_grows, existsb_exists.
    setoid_rewrite all_below_iff. setoid_rewrite Exact. rewrite size_of_the_claim.
    split; intros [Cycle Rest]; (split; [exact Cycle |]).
    - destruct Rest as (marks & I & Unmarked). exists (has marks). split; [now exists marks |].
      intros v.
      assert (Inside : In v l -> vertex G v).
      { rewrite <- (cycle_edge_starts l) at 1. intros ([u w] & <- & E%Cycle)%in_map_iff.
        exact (edge_vertex G S u w E). }
      specialize (Unmarked v). rewrite <- has_set_of in *. cbn in *.
      destruct (has (set_of l) v), (has marks v); cbn in *; intuition congruence.
    - destruct Rest as (m & (marks & I & Agree) & Unmarked). exists marks. split; [exact I |].
      intros v V.
      specialize (Unmarked v). rewrite <- has_set_of in Unmarked. rewrite (Agree v V).
      cbn in Unmarked.
      destruct (has (set_of l) v), (m v); intuition congruence.
  Qed.
End OneClaim.

(** The theorem of WitnessStatement.v. *)
Theorem check_decides_certificates : decides_certificates check.
Proof.
  intros [c leaves cycle rotations]. unfold check, first_fault, valid_certificate, valid_claim.
  cbn [claimed leaf_cycle hamiltonian_cycle embedding]. cbv zeta. rewrite load_eq.
  pose proof (is_simple_listing_iff c) as Listing.
  destruct is_simple_listing; cbn [negb]; [| intuition congruence].
  assert (Listed : lists_a_simple_graph c) by now apply Listing.
  pose proof (listed_graph_is_simple Listed) as S.
  pose proof (replay_spec (trace c) (stores_the_claim c) S) as Replay. unfold has_a_maximal_trace.
  destruct replay as [final |]; [destruct Replay as [Trace Final] | intuition congruence].
  pose proof (is_finished_iff Final (kernel_simple S Trace)) as Irreducible.
  destruct (_ || _); cbn [negb]; [| rewrite <- Irreducible; intuition congruence].
  assert (Max : is_maximal (graph_of c) (trace c)) by (split; [| apply Irreducible]; easy).
  rewrite <- Irreducible, <- (answers_match_iff c Listed Max Final),
    <- (if_given_iff leaves _ _ (is_a_leaf_cycle_iff c Listed Max Final)),
    <- (if_given_iff cycle _ _ (is_a_hamiltonian_cycle_iff c)),
    <- (if_given_iff rotations _ _ (fun r => embeds_iff r Listed (stores_the_claim c))).
  destruct answers_match, (if_given leaves), (if_given cycle), (if_given rotations); cbn;
    intuition congruence.
Qed.

(** The theorem of Statement.v is the case with no witnesses. *)
Theorem check_decides_claims : decides_claims check_claim.
Proof.
  intros c. unfold check_claim. rewrite (check_decides_certificates _). unfold valid_certificate.
  cbn.
  intuition congruence.
Qed.
