(** Tables whose keys are vertices, and sets of vertices or of darts. *)
From Halin Require Export Loops.
From Halin Require Import Tries.

(** * Equality *)

Class Equality (K : Type) :=
  { equal : K -> K -> bool; equal_spec : forall x y, reflect (x = y) (equal x y) }.

#[export] Instance vertex_equality : Equality N := { equal := N.eqb; equal_spec := N.eqb_spec }.

#[export, refine] Instance dart_equality : Equality (N * N) :=
  { equal d e := (fst d =? fst e)%N && (snd d =? snd e)%N }.
Proof.
  intros [u v] [x y]. cbn. destruct (N.eqb_spec u x), (N.eqb_spec v y); constructor; congruence.
Defined.

Definition is_among {K} `{Equality K} (l : list K) (x : K) : bool := existsb (equal x) l.

Lemma is_among_iff {K} `{Equality K} (l : list K) x : is_among l x = true <-> In x l.
Proof.
  induction l as [| y l IH]; cbn; [easy |]. destruct (equal_spec x y); cbn; intuition congruence.
Qed.

(** * Tables *)

Definition table (A : Type) : Type := trie A.
Definition blank {A} : table A := Empty.
Definition entry_of {A} (t : table A) (v : N) : option A := lookup t v.
Definition put {A} (t : table A) (v : N) (a : A) : table A := insert t v a.

Definition get {A} (t : table A) (v : N) (default : A) : A :=
  match entry_of t v with Some a => a | None => default end.

#[global] Arguments equal : simpl never.
#[global] Arguments get : simpl never.

Lemma entry_of_put {A} t x y (a : A) :
  entry_of (put t x a) y = if equal y x then Some a else entry_of t y.
Proof. apply lookup_insert. Qed.

Lemma get_blank {A} x (default : A) : get blank x default = default.
Proof. reflexivity. Qed.

Lemma get_put {A} t x y (a default : A) :
  get (put t x a) y default = if equal y x then a else get t y default.
Proof. unfold get. rewrite entry_of_put. now destruct (equal y x). Qed.

(** Row i of the list is the entry of vertex i. *)
Definition table_of_rows {A} (rows : list A) : table A :=
  snd (fold_left (fun '(v, t) row => (N.succ v, put t v row)) rows (0%N, blank)).

Lemma get_table_of_rows {A} rows v (default : A) :
  get (table_of_rows rows) v default = nth (N.to_nat v) rows default.
Proof.
  unfold table_of_rows. set (state := fold_left _ rows _).
  enough (fst state = N.of_nat (length rows) /\
          get (snd state) v default = nth (N.to_nat v) rows default) by easy.
  subst state. induction rows as [| row rows IH] using rev_ind.
  - cbn. now destruct (N.to_nat v).
  - rewrite fold_left_app, app_length. destruct (fold_left _ rows _) as [n t], IH as [Count IH].
    cbn in *. split; [lia |]. rewrite get_put, IH. destruct (equal_spec v n) as [-> | ?].
    + now rewrite Count, Nat2N.id, nth_middle.
    + destruct (PeanoNat.Nat.lt_ge_cases (N.to_nat v) (length rows)); [now rewrite app_nth1 |].
      rewrite !nth_overflow; rewrite ?app_length; cbn; easy || lia.
Qed.

Definition table_of_pairs {A} (pairs : list (N * A)) : table A :=
  fold_left (fun t '(v, a) => put t v a) pairs blank.

Lemma entry_of_pairs {A} (pairs : list (N * A)) v :
  match entry_of (table_of_pairs pairs) v with
  | Some a => In (v, a) pairs
  | None => forall a, ~ In (v, a) pairs
  end.
Proof.
  unfold table_of_pairs. induction pairs as [| [w b] pairs IH] using rev_ind; [easy |].
  rewrite fold_left_app. cbn [fold_left]. rewrite entry_of_put.
  destruct (equal_spec v w) as [-> | ?]; [apply in_elt |].
  destruct entry_of; [auto using in_or_app |].
  intros a [?%IH | [[=] | []]]%in_app_or; congruence.
Qed.

(** * Sets of vertices *)

Definition set : Type := table unit.
Definition nothing : set := blank.

Definition has (s : set) (v : N) : bool := if entry_of s v then true else false.
Definition assign (s : set) (v : N) (is_in : bool) : set := if is_in then put s v tt else erase s v.

Lemma has_nothing v : has nothing v = false.
Proof. reflexivity. Qed.

Lemma has_assign s x y is_in : has (assign s x is_in) y = if equal y x then is_in else has s y.
Proof.
  unfold has, assign, entry_of, put, equal, vertex_equality.
  destruct is_in; rewrite ?lookup_insert, ?lookup_erase; now destruct N.eqb.
Qed.

Definition pick (s : set) : option N := any_key s.

Lemma pick_spec s :
  match pick s with Some v => has s v = true | None => forall v, has s v = false end.
Proof.
  unfold pick, has, entry_of. pose proof (any_key_spec s) as Spec.
  destruct any_key; [now destruct lookup | intros v; now rewrite Spec].
Qed.

#[global] Opaque entry_of put has assign pick.

Fixpoint assign_all (s : set) (l : list N) (is_in : bool) : set :=
  match l with [] => s | v :: rest => assign_all (assign s v is_in) rest is_in end.

Lemma has_assign_all l is_in v : forall s,
  has (assign_all s l is_in) v = if is_among l v then is_in else has s v.
Proof.
  unfold is_among. induction l as [| w l IH]; intros s; [easy |].
  cbn. rewrite IH, has_assign. now destruct (equal v w), existsb.
Qed.

(** * What sets of vertices and sets of darts have in common *)

Class Sets (K collection : Type) := {
  empty : collection;
  mem : collection -> K -> bool;
  add : collection -> K -> collection;
  mem_empty : forall x, mem empty x = false;
  mem_add : forall s x y, mem (add s x) y = true <-> x = y \/ mem s y = true }.

#[export, refine] Instance vertex_sets : Sets N set :=
  { empty := nothing; mem := has; add s v := assign s v true }.
Proof.
  - exact has_nothing.
  - intros s x y. rewrite has_assign. destruct (equal_spec y x); intuition congruence.
Defined.

(** For each vertex, the heads of the darts that leave it. *)
#[export, refine] Instance dart_sets : Sets (N * N) (table set) :=
  { empty := blank;
    mem t d := has (get t (fst d) nothing) (snd d);
    add t d := put t (fst d) (assign (get t (fst d) nothing) (snd d) true) }.
Proof.
  - intros d. now rewrite get_blank, has_nothing.
  - intros t [u v] [x y]. cbn. rewrite get_put.
    destruct (equal_spec x u) as [-> | ?]; [rewrite has_assign; destruct (equal_spec y v) |];
      intuition congruence.
Defined.

Section AnySets.
  Context {K collection : Type} {sets : Sets K collection}.

  Definition collect (l : list K) : collection := fold_left add l empty.

  Lemma mem_collect l x : mem (collect l) x = true <-> In x l.
  Proof.
    unfold collect. induction l as [| y l IH] using rev_ind; [cbn; now rewrite mem_empty |].
    rewrite fold_left_app, in_app_iff. cbn. rewrite mem_add, IH. tauto.
  Qed.

  (** Adds the members of l, unless one of them is there already. *)
  Fixpoint add_new (seen : collection) (l : list K) : option collection :=
    match l with
    | [] => Some seen
    | x :: rest => if mem seen x then None else add_new (add seen x) rest
    end.

  Definition distinct (l : list K) : bool := if add_new empty l then true else false.

  Lemma add_new_eq l : add_new empty l = if distinct l then Some (collect l) else None.
  Proof.
    unfold distinct, collect. generalize empty.
    induction l as [| x l IH]; intros s; cbn; [| destruct mem]; auto.
  Qed.

  Lemma distinct_iff l : distinct l = true <-> NoDup l.
  Proof.
    enough (New : forall s, add_new s l <> None <-> NoDup l /\ forall x, In x l -> mem s x <> true).
    { transitivity (add_new empty l <> None); [unfold distinct; now destruct add_new |].
      rewrite New. now setoid_rewrite mem_empty. }
    induction l as [| x l IH]; intros s; cbn; [intuition (constructor || easy) |].
    rewrite NoDup_cons_iff. destruct (mem s x) eqn:X; [clear IH; firstorder |].
    rewrite IH. setoid_rewrite mem_add. clear IH. firstorder congruence.
  Qed.
End AnySets.

Definition set_of (l : list N) : set := collect l.

Lemma has_set_of l v : has (set_of l) v = true <-> In v l.
Proof. exact (mem_collect l v). Qed.
