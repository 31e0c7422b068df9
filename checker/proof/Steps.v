(** What one step does to a simple graph, and how it is undone. *)
From Halin Require Export Local.

(** The vertices that a step makes into one, and where each vertex goes. *)
Definition merged (move : step) : list N :=
  match move with D3a p q r _ _ _ => [p; q; r] | D3b p q _ _ => [p; q] end.

Definition merge (move : step) (v : N) : N :=
  match move with
  | D3a p q r _ _ _ => if (v =? q)%N then p else if (v =? r)%N then p else v
  | D3b p q _ _ => if (v =? q)%N then p else v
  end.

(** A step takes a simple graph to a simple graph. *)
Lemma take_simple {G move} : simple G -> applies move G -> simple (take G move).
Proof. intros S A. destruct move; split; unfold not; unfold_graphs; unpack; locally. Qed.

Lemma edge_after {G move v w} : simple G -> applies move G -> ~ In v (merged move) ->
  edge (take G move) v w <-> exists u, merge move u = w /\ edge G v u.
Proof.
  intros S A Far. split.
  - intros E. destruct move as [p q r a b c | p q r s]; cbn [merged merge] in *; unfold_graphs;
      unpack.
    all: let try_with u := (exists u; compare_names; confirm) in
         try_with w || try_with q || try_with r.
  - intros (u & <- & E). destruct move; cbn [merged merge] in *; unfold_graphs; unpack;
      compare_names; locally.
Qed.

(** A vertex outside the step keeps its neighbours, under their merged names. *)
Lemma neighbours_after {G move v l} : simple G -> applies move G -> neighbours G v l ->
  ~ In v (merged move) -> neighbours (take G move) v (map (merge move) l).
Proof.
  intros S A B Far w. rewrite (edge_after S A Far), in_map_iff. now setoid_rewrite (B _).
Qed.

(** If each of two steps still applies after the other, their order does not matter. *)
Lemma steps_commute {G s t} : simple G -> applies s G -> applies t G ->
  applies t (take G s) -> applies s (take G t) -> same (take (take G s) t) (take (take G t) s).
Proof.
  intros S As At Bt Bs.
  assert (Ends : forall H move, simple H -> applies move H ->
    match move with
    | D3a p _ _ _ b c => vertex H p /\ vertex H b /\ vertex H c
    | D3b p _ r _ => vertex H p /\ vertex H r
    end) by (clear; intros H [] ? ?; locally).
  apply Ends in Bt, Bs; auto using take_simple. clear - Bs Bt.
  destruct s, t; locally.
Qed.

Lemma K4_has_no_step {G move} : simple G -> K4 G -> ~ applies move G.
Proof.
  intros S (a & b & c & d & _ & V & _) A.
  assert (Five : exists l, NoDup l /\ 4 < length l /\ Forall (vertex G) l).
  { clear V. destruct move as [p q r x y z | p q r s]; [| destruct A as (x & y & A)];
      (eexists; split; [apply A |]); (split; [cbn; lia |]); repeat constructor; locally. }
  destruct Five as (l & D & Long & All). rewrite Forall_forall in All.
  apply (NoDup_incl_length (l' := [a; b; c; d])) in D; [cbn in D; lia |].
  intros v I. now apply V, All.
Qed.

Lemma K4_simple {G} : K4 G -> simple G.
Proof. intros (a & b & c & d & D & ->). split; unfold not; locally. Qed.

(** * Undoing D3a *)

(** Replacing p by a triangle again restores the graph. *)
Lemma shrinking_is_undone {G p q r a b c} (H := take G (D3a p q r a b c)) :
  simple G -> applies (D3a p q r a b c) G ->
  neighbours H p [a; b; c] /\ ~ vertex H q /\ ~ vertex H r /\ same G (truncate H p q r a b c).
Proof.
  intros S A. subst H. unfold neighbours at 1, not. unfold_graphs. unpack.
  split; [| split; [| split]]; locally.
Qed.

(** Conversely, D3a applies to a new triangle, and takes it back. *)
Lemma truncation_shrinks {H p q r a b c} (G := truncate H p q r a b c) :
  simple H -> NoDup [p; q; r; a; b; c] -> neighbours H p [a; b; c] ->
  ~ vertex H q -> ~ vertex H r ->
  simple G /\ applies (D3a p q r a b c) G /\ same (take G (D3a p q r a b c)) H.
Proof.
  intros S D A Fq Fr. subst G. split; [| split; [split; [exact D |] |]]; unpack.
  - split; unfold not; locally.
  - split; [| split]; intro; locally.
  - locally.
Qed.

(** * Undoing D3b *)

(** H with q between p and r, and joined to s. The third neighbour of p is x. *)
Definition lengthen (H : graph) (p q r s x : N) : graph :=
  edit H [p] [p; q] [(s, p); (s, q); (x, p); (p, q); (q, r)].

(** Putting q back into the fan restores the graph. *)
Lemma shortening_is_undone {G p q r s} (H := take G (D3b p q r s)) :
  simple G -> applies (D3b p q r s) G ->
  exists x, NoDup [p; q; r; s; x] /\ neighbours H p [s; x; r] /\ ~ vertex H q /\
    same G (lengthen H p q r s x).
Proof.
  intros S (x & y & D & A). exists x. split; [exact D |]. subst H.
  unfold lengthen, neighbours at 1, not. unpack. split; [| split]; locally.
Qed.

(** Conversely, D3b applies to a lengthened fan, and takes it back. *)
Lemma lengthening_shortens {H p q r s x y} (G := lengthen H p q r s x) :
  simple H -> NoDup [p; q; r; s; x] -> NoDup [p; q; r; s; y] ->
  neighbours H p [s; x; r] -> neighbours H r [s; p; y] -> ~ vertex H q ->
  simple G /\ applies (D3b p q r s) G /\ same (take G (D3b p q r s)) H.
Proof.
  intros S Dx Dy A B Fq. subst G. unfold lengthen. split; [| split].
  - unpack. split; unfold not; locally.
  - exists x, y. do 2 (split; [assumption |]). unpack. split; [| split]; intro; locally.
  - locally.
Qed.
