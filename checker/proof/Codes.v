(** Decoding graph6 and sparse6 in one pass over the bytes, as FileStatement.v defines them. *)
From Coq Require Import PeanoNat.
From Halin Require Export Lines.
Local Open Scope N_scope.

(** * Bits *)

Definition fold_bits {A} (step : A -> bool -> A) (s : bytes) (start : A) : A :=
  fold_left (fun state byte => fold_left step (bits [byte]) state) s start.

Lemma fold_bits_eq {A} (step : A -> bool -> A) s : forall start,
  fold_bits step s start = fold_left step (bits s) start.
Proof. induction s as [| b s IH]; intros start; [easy | apply IH]. Qed.

Lemma bits_length s : length (bits s) = (6 * length s)%nat.
Proof.
  induction s as [| b s IH]; [easy |]. change (6 + length (bits s) = 6 * S (length s))%nat. lia.
Qed.

Definition read_size (s : bytes) : option (N * bytes) :=
  let (tildes, digits) := size_field s in
  if forallb (fun b => (63 <=? b) && (b <=? 126)) s && is_filled (skipn (tildes + digits - 1) s)
  then Some (value (bits (firstn digits (skipn tildes s))), skipn digits (skipn tildes s))
  else None.

Lemma has_size_iff s n data :
  has_size s n data <-> exists rest, read_size s = Some (n, rest) /\ data = bits rest.
Proof.
  unfold has_size, read_size.
  assert (Some_digit : (1 <= snd (size_field s))%nat)
    by (unfold size_field; destruct (starts_with (text "~~") s), (starts_with (text "~") s); cbn;
      lia).
  destruct (size_field s) as [t d]. cbn in Some_digit.
  assert (Test : forallb (fun b => (63 <=? b) && (b <=? 126)) s && is_filled (skipn (t + d - 1) s) =
    true
                 <-> Forall (fun b => 63 <= b <= 126) s /\ (t + d <= length s)%nat).
  { rewrite andb_true_iff, forallb_forall, Forall_forall. setoid_rewrite andb_true_iff.
    setoid_rewrite N.leb_le. apply and_iff_compat_l. pose proof (skipn_length (t + d - 1) s).
    destruct skipn; cbn in *; lia. }
  split.
  - intros (tildes & digits & rest & -> & Range & [= -> ->] & -> & ->). exists rest.
    rewrite (proj2 Test) by (rewrite !app_length; split; [exact Range | lia]).
    assert (Skip : forall l m : bytes, skipn (length l) (l ++ m) = m) by now induction l.
    now rewrite !Skip, firstn_app, firstn_all, Nat.sub_diag, app_nil_r.
  - intros (rest & Found & ->). destruct (_ && _); [| easy]. injection Found as <- <-.
    destruct (proj1 Test eq_refl) as [Range Long].
    exists (firstn t s), (firstn d (skipn t s)), (skipn d (skipn t s)).
    rewrite !firstn_skipn, !firstn_length_le by (rewrite ?skipn_length; lia). easy.
Qed.

(** * graph6 *)

(** The state is the pair that the next bit is about, and the edges so far, the last first. *)
Definition graph6_step (n : N) (state : N * N * list (N * N)) (is_edge : bool) :=
  let '(u, v, found) := state in
  let found := if is_edge && (v <? n) then (u, v) :: found else found in
  let u := N.succ u in
  if u =? v then (0, N.succ v, found) else (u, v, found).

Definition read_graph6 (n : N) (s : bytes) : option (list (N * N)) :=
  if (n * (n - 1) <=? 12 * count s) && (12 * count s <=? n * (n - 1) + 10)
  then Some (reverse (snd (fold_bits (graph6_step n) s (0, 1, [])))) else None.

Definition range (a b : N) : list N := map N.of_nat (seq (N.to_nat a) (N.to_nat (b - a))).
Definition column (u v : N) : list (N * N) := map (fun u => (u, v)) (range u v).

Lemma range_cases a b : range a b = if a <? b then a :: range (N.succ a) b else [].
Proof.
  unfold range. destruct (N.ltb_spec a b).
  - replace (N.to_nat (b - a)) with (S (N.to_nat (b - N.succ a))) by lia. cbn.
    now rewrite N2Nat.id, N2Nat.inj_succ.
  - now replace (b - a) with 0 by lia.
Qed.

Lemma upto_range n : upto n = range 0 n.
Proof. unfold range. now rewrite N.sub_0_r. Qed.

(** The pairs from (u, v) on. *)
Definition pairs_from (n u v : N) : list (N * N) :=
  if v <? n then column u v ++ flat_map (column 0) (range (N.succ v) n) else [].

Lemma columns_from n v : flat_map (column 0) (range v n) = pairs_from n 0 v.
Proof. unfold pairs_from. rewrite range_cases. now destruct (v <? n). Qed.

Lemma graph6_steps n data : forall u v found, u < v ->
  rev (snd (fold_left (graph6_step n) data (u, v, found))) =
  rev found ++ map fst (filter snd (combine (pairs_from n u v) data)).
Proof.
  induction data as [| b data IH]; intros u v found Less; [now rewrite combine_nil, app_nil_r |].
  cbn [fold_left graph6_step]. unfold pairs_from at 1. destruct (N.ltb_spec v n) as [V | V].
  - unfold column at 1. rewrite range_cases, (proj2 (N.ltb_lt u v) Less).
    destruct (N.eqb_spec (N.succ u) v) as [E | E]; rewrite IH by lia.
    + rewrite (range_cases _ v), E, N.ltb_irrefl, columns_from.
      destruct b; cbn; now rewrite <- ?app_assoc.
    + unfold pairs_from. rewrite (proj2 (N.ltb_lt v n) V).
      destruct b; cbn; now rewrite <- ?app_assoc.
  - rewrite andb_false_r. destruct (N.eqb_spec (N.succ u) v); rewrite IH by lia; unfold pairs_from;
      now rewrite (proj2 (N.ltb_ge _ n)) by lia.
Qed.

Lemma is_graph6_iff n s pairs : is_graph6 n (bits s) pairs <-> read_graph6 n s = Some pairs.
Proof.
  unfold is_graph6, read_graph6. set (all := flat_map _ (upto n)).
  assert (Length : 2 * N.of_nat (length all) = n * (n - 1)).
  { subst all. induction n as [| n IH] using N.peano_ind; [easy |]. unfold upto at 2.
    rewrite N2Nat.inj_succ, seq_S, map_app, flat_map_app, app_length. fold (upto n).
    cbn [map flat_map].
    unfold upto at 3. rewrite app_nil_r, !map_length, seq_length. nia. }
  assert (All : all = pairs_from n 0 1).
  { subst all. rewrite (flat_map_ext _ (column 0)) by (intro; now rewrite upto_range).
    rewrite upto_range, <- columns_from, range_cases. now destruct n. }
  rewrite reverse_eq, fold_bits_eq, graph6_steps, <- All, <- Length, count_eq, bits_length by easy.
  cbn [rev app]. destruct (N.leb_spec (2 * N.of_nat (length all)) (12 * N.of_nat (length s))),
    (N.leb_spec (12 * N.of_nat (length s)) (2 * N.of_nat (length all) + 10)); cbn [andb];
    intuition (congruence || lia).
Qed.

(** * sparse6 *)

(** The state is the current vertex, and the edges so far, the last first. *)
Definition take_group (n : N) (state : N * list (N * N)) (group : list bool) :=
  let (v, found) := state in
  let v := v + N.b2n (hd false group) in
  let x := value (tl group) in
  if v <? x then (x, found) else (v, if v <? n then (x, v) :: found else found).

(** It collects a group, of which [missing] more bits will follow the next one. *)
Definition sparse6_step (n : N) (k : nat) (state : nat * list bool * (N * list (N * N))) (b :
  bool) :=
  let '(missing, group, progress) := state in
  match missing with
  | O => (k, [], take_group n progress (reverse (b :: group)))
  | S missing => (missing, b :: group, progress)
  end.

Definition read_sparse6 (n : N) (s : bytes) : list (N * N) :=
  let k := N.to_nat (N.size (n - 1)) in
  reverse (snd (snd (fold_bits (sparse6_step n k) s (k, [], (0, []))))).

Lemma sparse6_steps_in_a_group n k data : forall missing group progress,
  snd (fold_left (sparse6_step n k) data (missing, group, progress)) =
  if (length data <=? missing)%nat then progress else
  snd (fold_left (sparse6_step n k) (skipn (S missing) data)
         (k, [], take_group n progress (rev group ++ firstn (S missing) data))).
Proof.
  induction data as [| b data IH]; intros [| missing] group progress; try easy.
  - cbn [fold_left sparse6_step]. now rewrite reverse_eq.
  - cbn [fold_left sparse6_step]. rewrite IH. cbn [rev]. now rewrite <- app_assoc.
Qed.

Definition groups_of (width : nat) (data : list bool) : list (list bool) :=
  map (fun i => firstn width (skipn (i * width) data)) (seq 0 (length data / width)).

Lemma groups_of_cases k data : groups_of (S k) data =
  if (length data <=? k)%nat then [] else firstn (S k) data :: groups_of (S k) (skipn (S k) data).
Proof.
  unfold groups_of. destruct (Nat.leb_spec (length data) k); [now rewrite Nat.div_small by lia |].
  rewrite skipn_length. replace (length data) with (1 * S k + (length data - S k))%nat at 1 by lia.
  rewrite Nat.div_add_l by easy. cbn [Nat.add seq map]. f_equal. rewrite <- seq_shift, map_map.
  apply map_ext. intros i. f_equal. rewrite Nat.mul_succ_l, Nat.add_comm. generalize (i * S k)%nat.
  generalize (S k). clear. intros a b. revert data.
  induction a as [| a IH]; intros [| x data]; cbn; auto using skipn_nil.
Qed.

Lemma no_edge_beyond n groups : forall v, n <= v -> sparse6_edges n v groups = [].
Proof.
  induction groups as [| [| b digits] groups IH]; intros v V; try easy. cbn.
  destruct (N.ltb_spec (v + N.b2n b) (value digits)); [apply IH; lia |].
  now rewrite (proj2 (N.ltb_ge _ n)) by lia.
Qed.

Lemma sparse6_steps n k data : forall v found,
  rev (snd (snd (fold_left (sparse6_step n k) data (k, [], (v, found))))) =
  rev found ++ sparse6_edges n v (groups_of (S k) data).
Proof.
  induction data as [data IH] using (Wf_nat.induction_ltof1 _ (@length bool)). intros v found.
  rewrite sparse6_steps_in_a_group, groups_of_cases.
  destruct (Nat.leb_spec (length data) k); [now rewrite app_nil_r |].
  specialize (IH (skipn (S k) data) ltac:(red; rewrite skipn_length; lia)).
  destruct data as [| b data]; [easy |]. cbn [rev app firstn take_group hd tl sparse6_edges].
  destruct (_ <? value _); rewrite IH; [easy |]. destruct (N.ltb_spec (v + N.b2n b) n).
  - cbn [rev]. now rewrite <- app_assoc.
  - now rewrite no_edge_beyond.
Qed.

Lemma is_sparse6_iff n s pairs : is_sparse6 n (bits s) pairs <-> read_sparse6 n s = pairs.
Proof. unfold read_sparse6. cbv zeta. rewrite reverse_eq, fold_bits_eq, sparse6_steps. easy. Qed.

(** * Both *)

Definition code_of (field : bytes) : bytes :=
  without (literal ">>sparse6<<") (without (literal ">>graph6<<") field).

(** The number of vertices, and the edges. *)
Definition decode (code : bytes) : option (N * list (N * N)) :=
  match read_size (without (literal ":") code) with
  | Some (n, s) =>
      if starts_with (literal ":") code then Some (n, read_sparse6 n s)
      else option_map (pair n) (read_graph6 n s)
  | None => None
  end.

(** The decoder gives exactly the graphs that the definitions give. *)
Theorem decode_iff code n pairs : decode code = Some (n, pairs) <->
  exists data, has_size (without (text ":") code) n data /\
    (if starts_with (text ":") code then is_sparse6 else is_graph6) n data pairs.
Proof.
  unfold decode. change (literal ":") with (text ":"). setoid_rewrite has_size_iff. split.
  - destruct read_size as [[m s] |]; [| easy]. intros Found. exists (bits s). destruct starts_with.
    + injection Found as -> <-. rewrite is_sparse6_iff. eauto.
    + rewrite is_graph6_iff. destruct read_graph6 eqn:?; inversion Found. subst. eauto.
  - intros (data & (s & -> & ->) & Edges). destruct starts_with.
    + now apply is_sparse6_iff in Edges as ->.
    + now apply is_graph6_iff in Edges as ->.
Qed.
