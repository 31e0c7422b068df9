(** The edges of paths and cycles, and lists without repeats. *)
From Coq Require Export Permutation.
From Halin Require Export Graphs.

Lemma NoDup_app_iff {A} (l m : list A) :
  NoDup (l ++ m) <-> NoDup l /\ NoDup m /\ forall x, In x l -> ~ In x m.
Proof.
  induction l as [| y l IH]; cbn.
  - intuition constructor.
  - rewrite !NoDup_cons_iff, IH, in_app_iff. firstorder congruence.
Qed.

Lemma path_edges_app l v m :
  path_edges (l ++ v :: m) = path_edges (l ++ [v]) ++ path_edges (v :: m).
Proof. induction l as [| u [| w l] IH]; [reflexivity.. |]. cbn in *. now rewrite IH. Qed.

Lemma path_edge_ends l u v : In (u, v) (path_edges l) -> In u l /\ In v l.
Proof.
  induction l as [| x [| y l] IH]; [easy.. |]. intros [[= <- <-] | I%IH]; cbn in *; tauto.
Qed.

Lemma cycle_edge_ends l u v : In (u, v) (cycle_edges l) -> In u l /\ In v l.
Proof. intros I%path_edge_ends. rewrite !in_app_iff in I. destruct l; cbn in *; tauto. Qed.

Lemma cycle_edges_app u l v m :
  cycle_edges ((u :: l) ++ v :: m) = path_edges (u :: l ++ [v]) ++ path_edges (v :: m ++ [u]).
Proof. unfold cycle_edges. rewrite <- app_assoc. apply (path_edges_app (u :: l)). Qed.

Lemma cycle_edges_rotate l m : Permutation (cycle_edges (l ++ m)) (cycle_edges (m ++ l)).
Proof.
  destruct l, m; rewrite ?app_nil_r; [reflexivity.. |].
  rewrite !cycle_edges_app. apply Permutation_app_comm.
Qed.

(** A stretch of a cycle runs between the same two vertices, whatever is put there. *)
Lemma cycle_around l m : NoDup (l ++ m) -> 2 <= length (l ++ m) ->
  exists x y rest, x <> y /\ In x (l ++ m) /\ In y (l ++ m) /\
    (forall u v, In (u, v) rest -> In u (l ++ m) /\ In v (l ++ m)) /\
    forall stretch,
      Permutation (cycle_edges (l ++ stretch ++ m)) (path_edges (x :: stretch ++ [y]) ++ rest).
Proof.
  intros D Long. rewrite (Permutation_app_comm l m) in D, Long.
  assert (Turned : forall v, In v (m ++ l) -> In v (l ++ m))
    by (intro; apply Permutation_in, Permutation_app_comm).
  assert (exists y middle x, m ++ l = y :: middle ++ [x]) as (y & middle & x & E).
  { destruct (m ++ l) as [| y [| z k]]; cbn in Long; try lia.
    destruct (@exists_last _ (z :: k)) as (middle & x & ->); [easy | eauto]. }
  exists x, y, (path_edges (m ++ l)). split; [| split; [| split; [| split]]].
  - rewrite E in D. apply NoDup_cons_iff, proj1 in D. intros ->. apply D, in_elt.
  - apply Turned. rewrite E. right. apply in_elt.
  - apply Turned. rewrite E. now left.
  - intros u v []%path_edge_ends. auto.
  - intros stretch. rewrite app_assoc, cycle_edges_rotate, app_assoc, E.
    replace ((y :: middle ++ [x]) ++ stretch) with ((y :: middle) ++ x :: stretch)
      by (cbn; now rewrite <- app_assoc).
    rewrite cycle_edges_app. apply Permutation_app_comm.
Qed.

(** A cycle leaves each of its vertices once. *)
Lemma cycle_edge_starts l : map fst (cycle_edges l) = l.
Proof.
  destruct l as [| v l]; [reflexivity |]. unfold cycle_edges. cbn [firstn app]. generalize v at 2.
  revert v. induction l as [| w l IH]; intros v z; [reflexivity |]. cbn in *. now rewrite IH.
Qed.
