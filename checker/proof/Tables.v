(** Tables and sets whose keys are vertices or pairs of them, as binary tries. *)
From Coq Require Import FMapPositive MSetPositive.
From Halin Require Export Loops.

Class Key (K : Type) :=
  { code : K -> positive; code_injective : forall x y, code x = code y -> x = y }.

#[export, refine] Instance vertex_key : Key N := { code := N.succ_pos }.
Proof. intros x y E. now rewrite <- (N.pos_pred_succ x), E, N.pos_pred_succ. Defined.

(** Each bit of p takes two, so that its end can be told. *)
Fixpoint join (p q : positive) : positive :=
  match p with xH => xI q | xO p => xO (xO (join p q)) | xI p => xO (xI (join p q)) end.

Lemma join_injective p : forall p' q q', join p q = join p' q' -> p = p' /\ q = q'.
Proof. induction p; intros [] q q' [= E]; try apply IHp in E; intuition congruence. Qed.

#[export, refine] Instance pair_key : Key (N * N) :=
  { code d := join (code (fst d)) (code (snd d)) }.
Proof.
  intros [] [] [E%code_injective F%code_injective]%join_injective. cbn in *. congruence.
Defined.

Definition table (A : Type) : Type := PositiveMap.t A.
Definition blank {A} : table A := PositiveMap.empty A.
Definition set : Type := PositiveSet.t.
Definition nothing : set := PositiveSet.empty.

Section Keyed.
  Context {K : Type} {key : Key K}.

  Definition equal (x y : K) : bool := Pos.eqb (code x) (code y).

  Lemma equal_spec x y : reflect (x = y) (equal x y).
  Proof.
    unfold equal. destruct (Pos.eqb_spec (code x) (code y)); constructor;
      [now apply code_injective | congruence].
  Qed.

  Definition get {A} (t : table A) (x : K) (default : A) : A :=
    match PositiveMap.find (code x) t with Some a => a | None => default end.

  Definition put {A} (t : table A) (x : K) (a : A) : table A := PositiveMap.add (code x) a t.

  Lemma get_blank {A} x (default : A) : get blank x default = default.
  Proof. unfold get, blank. now rewrite PositiveMap.gempty. Qed.

  Lemma get_put {A} t x y (a default : A) :
    get (put t x a) y default = if equal y x then a else get t y default.
  Proof.
    unfold get, put, equal. destruct (Pos.eqb_spec (code y) (code x)) as [-> | ?];
      now rewrite ?PositiveMap.gss, ?PositiveMap.gso.
  Qed.

  Definition has (s : set) (x : K) : bool := PositiveSet.mem (code x) s.

  Definition assign (s : set) (x : K) (is_in : bool) : set :=
    if is_in then PositiveSet.add (code x) s else PositiveSet.remove (code x) s.

  Lemma has_nothing x : has nothing x = false.
  Proof. reflexivity. Qed.

  Lemma has_assign s x y is_in : has (assign s x is_in) y = if equal y x then is_in else has s y.
  Proof.
    apply eq_true_iff_eq. unfold has, assign, equal.
    destruct is_in; rewrite PositiveSet.mem_spec, ?PositiveSet.add_spec, ?PositiveSet.remove_spec;
      destruct (Pos.eqb_spec (code y) (code x)); rewrite ?PositiveSet.mem_spec;
        intuition congruence.
  Qed.

  Arguments has : simpl never.
  Arguments assign : simpl never.

  Definition is_among (l : list K) (x : K) : bool := existsb (equal x) l.

  Lemma is_among_iff l x : is_among l x = true <-> In x l.
  Proof.
    induction l as [| y l IH]; cbn; [easy |]. destruct (equal_spec x y); cbn; intuition congruence.
  Qed.

  Definition assign_all (s : set) (l : list K) (is_in : bool) : set :=
    fold_left (fun s x => assign s x is_in) l s.

  Lemma has_assign_all l is_in x : forall s,
    has (assign_all s l is_in) x = if is_among l x then is_in else has s x.
  Proof.
    unfold assign_all, is_among. induction l as [| y l IH]; intros s; [easy |].
    cbn [fold_left existsb]. rewrite IH, has_assign. now destruct (equal x y), existsb.
  Qed.

  Definition set_of (l : list K) : set := assign_all nothing l true.

  Lemma has_set_of l x : has (set_of l) x = true <-> In x l.
  Proof.
    unfold set_of. rewrite has_assign_all, has_nothing, <- is_among_iff. now destruct is_among.
  Qed.

  Fixpoint all_new (seen : set) (l : list K) : bool :=
    match l with [] => true | x :: rest => negb (has seen x) &&
      all_new (assign seen x true) rest end.

  Definition distinct (l : list K) : bool := all_new nothing l.

  Lemma distinct_iff l : distinct l = true <-> NoDup l.
  Proof.
    enough (New : forall s, all_new s l = true <-> NoDup l /\ forall x, In x l -> has s x = false)
      by (unfold distinct; now rewrite New).
    induction l as [| x l IH]; intros s; cbn; [intuition constructor |].
    rewrite andb_true_iff, negb_true_iff, IH, NoDup_cons_iff. setoid_rewrite has_assign. split.
    - intros (X & D & New). repeat split; [| exact D |].
      + intros I%New. now destruct (equal_spec x x).
      + intros y [<- | I%New]; [exact X | now destruct (equal y x)].
    - intros ([X D] & New). repeat split; auto. intros y I.
      destruct (equal_spec y x); [congruence | auto].
  Qed.
End Keyed.

Definition pick (s : set) : option N := option_map Pos.pred_N (PositiveSet.choose s).

Lemma pick_spec s :
  match pick s with Some v => has s v = true | None => forall v : N, has s v = false end.
Proof.
  unfold pick, has. destruct (PositiveSet.choose s) as [p |] eqn:E; cbn.
  - replace (N.succ_pos (Pos.pred_N p)) with p; [now apply PositiveSet.choose_spec1 |].
    destruct p; cbn; now rewrite ?Pos.succ_pred_double.
  - intros v. apply not_true_is_false, PositiveSet.choose_spec2, E.
Qed.

#[global] Opaque get put has assign pick equal.
