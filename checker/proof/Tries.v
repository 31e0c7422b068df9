(** Maps from numbers, as trees that branch on the octal digits of a key, the lowest first.

    The time goes into cache misses, and so into the depth, which is why a node has eight children.
    A subtree with one key is a single node, so the neighbours of a vertex take only a few words. *)
From Coq Require Import NArith Lia.
Local Open Scope N_scope.

Inductive digit := D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7.
Scheme Equality for digit.

Definition low (key : N) : digit :=
  match key with
  | 0 | N.pos (_~0~0~0) => D0
  | 1 | N.pos (_~0~0~1) => D1
  | 2 | N.pos (_~0~1~0) => D2
  | 3 | N.pos (_~0~1~1) => D3
  | 4 | N.pos (_~1~0~0) => D4
  | 5 | N.pos (_~1~0~1) => D5
  | 6 | N.pos (_~1~1~0) => D6
  | 7 | N.pos (_~1~1~1) => D7
  end.

Definition high (key : N) : N :=
  match key with
  | N.pos (p~0~0~0 | p~0~0~1 | p~0~1~0 | p~0~1~1 | p~1~0~0 | p~1~0~1 | p~1~1~0 | p~1~1~1) => N.pos p
  | _ => 0
  end.

Definition key_of (d : digit) (rest : N) : N :=
  let value :=
    match d with D0 => 0 | D1 => 1 | D2 => 2 | D3 => 3 | D4 => 4 | D5 => 5 | D6 => 6 | D7 =>
        7 end in
  value + N.double (N.double (N.double rest)).

Lemma key_of_its_digits key : key_of (low key) (high key) = key.
Proof. now destruct key as [| [[[] | [] |] | [[] | [] |] |]]. Qed.

Lemma digits_of_a_key d rest : low (key_of d rest) = d /\ high (key_of d rest) = rest.
Proof. now destruct d, rest. Qed.

Lemma same_key x y : (x =? y) = if digit_eq_dec (low x) (low y) then high x =? high y else false.
Proof.
  pose proof (key_of_its_digits x). pose proof (key_of_its_digits y).
  destruct (N.eqb_spec x y), digit_eq_dec, (N.eqb_spec (high x) (high y)); congruence.
Qed.

(** A leaf has the digits that are left of its key. An [N] would cost it one more cache miss. *)
Inductive trie (A : Type) :=
| Empty
| Zero (value : A)
| Single (key : positive) (value : A)
| Fork (t0 t1 t2 t3 t4 t5 t6 t7 : trie A).
Arguments Empty {A}.
Arguments Zero {A}.
Arguments Single {A}.
Arguments Fork {A}.

Section Tries.
  Context {A : Type}.

  Definition choose (d : digit) (t0 t1 t2 t3 t4 t5 t6 t7 : trie A) : trie A :=
    match d with
    | D0 => t0 | D1 => t1 | D2 => t2 | D3 => t3 | D4 => t4 | D5 => t5 | D6 => t6 | D7 => t7
    end.

  Fixpoint lookup (t : trie A) (key : N) : option A :=
    match t with
    | Empty => None
    | Zero value => if key =? 0 then Some value else None
    | Single own value => if key =? N.pos own then Some value else None
    | Fork t0 t1 t2 t3 t4 t5 t6 t7 => lookup (choose (low key) t0 t1 t2 t3 t4 t5 t6 t7) (high key)
    end.

  Definition leaf (key : N) (a : A) : trie A := match key with 0 => Zero a | N.pos p =>
      Single p a end.

  Lemma lookup_leaf x a y : lookup (leaf x a) y = if y =? x then Some a else None.
  Proof. now destruct x. Qed.

  Definition is_fork (t : trie A) : Prop :=
    match t with Fork _ _ _ _ _ _ _ _ => True | _ => False end.

  (** The fork t with another child for the digit d. *)
  Definition replace (t : trie A) (d : digit) (new : trie A) : trie A :=
    match t with
    | Fork t0 t1 t2 t3 t4 t5 t6 t7 =>
        match d with
        | D0 => Fork new t1 t2 t3 t4 t5 t6 t7
        | D1 => Fork t0 new t2 t3 t4 t5 t6 t7
        | D2 => Fork t0 t1 new t3 t4 t5 t6 t7
        | D3 => Fork t0 t1 t2 new t4 t5 t6 t7
        | D4 => Fork t0 t1 t2 t3 new t5 t6 t7
        | D5 => Fork t0 t1 t2 t3 t4 new t6 t7
        | D6 => Fork t0 t1 t2 t3 t4 t5 new t7
        | D7 => Fork t0 t1 t2 t3 t4 t5 t6 new
        end
    | _ => t
    end.

  Lemma lookup_replace t d new key : is_fork t ->
    lookup (replace t d new) key =
    if digit_eq_dec (low key) d then lookup new (high key) else lookup t key.
  Proof. destruct t; try easy. intros _. destruct d; cbn; now destruct (low key). Qed.

  Definition bare : trie A := Fork Empty Empty Empty Empty Empty Empty Empty Empty.

  Lemma lookup_bare key : lookup bare key = None.
  Proof. cbn. now destruct (low key). Qed.

  (** The trie of two different keys. The fuel is at least as large as both. *)
  Fixpoint branch (fuel : positive) (x : N) (a : A) (y : N) (b : A) : trie A :=
    if digit_eq_dec (low x) (low y) then
      match fuel with
      | xH => Empty
      | xO fuel | xI fuel => replace bare (low x) (branch fuel (high x) a (high y) b)
      end
    else replace (replace bare (low y) (leaf (high y) b)) (low x) (leaf (high x) a).

  Lemma lookup_branch fuel a b : forall x y key, x <> y -> x <= N.pos fuel -> y <= N.pos fuel ->
    lookup (branch fuel x a y b) key =
      if key =? x then Some a else if key =? y then Some b else None.
  Proof.
    assert (Shrinks : forall x, 8 * high x <= x).
    { intros x. rewrite <- (key_of_its_digits x) at 2. unfold key_of. lia. }
    induction fuel as [fuel IH | fuel IH |]; intros x y key Differ X Y; cbn [branch];
      rewrite (same_key key x), (same_key key y);
        destruct (digit_eq_dec (low x) (low y)) as [Low | Low].
    2, 4, 6: rewrite !lookup_replace, lookup_bare, !lookup_leaf by (now destruct (low y));
      destruct (digit_eq_dec (low key) (low x)), (digit_eq_dec (low key) (low y)); congruence.
    all: pose proof (Shrinks x); pose proof (Shrinks y); assert (high x <> high y)
      by (pose proof (key_of_its_digits x); pose proof (key_of_its_digits y); congruence).
    3: lia.
    all: rewrite lookup_replace, lookup_bare, IH, Low by (easy || lia); now destruct digit_eq_dec.
  Qed.

  Definition insert_in_leaf (own : N) (value : A) (key : N) (a : A) : trie A :=
    if key =? own then leaf own a else
    match N.max key own with 0 => Empty | N.pos fuel => branch fuel key a own value end.

  Lemma lookup_insert_in_leaf own value x a y :
    lookup (insert_in_leaf own value x a) y =
    if y =? x then Some a else if y =? own then Some value else None.
  Proof.
    unfold insert_in_leaf. destruct (N.eqb_spec x own) as [-> | ?].
    - rewrite lookup_leaf. now destruct (y =? own).
    - destruct N.max eqn:?; [| apply lookup_branch]; lia.
  Qed.

  Fixpoint insert (t : trie A) (key : N) (a : A) : trie A :=
    match t with
    | Empty => leaf key a
    | Zero value => insert_in_leaf 0 value key a
    | Single own value => insert_in_leaf (N.pos own) value key a
    | Fork t0 t1 t2 t3 t4 t5 t6 t7 =>
        let d := low key in replace t d (insert (choose d t0 t1 t2 t3 t4 t5 t6 t7) (high key) a)
    end.

  Lemma lookup_insert t a : forall x y,
    lookup (insert t x a) y = if y =? x then Some a else lookup t y.
  Proof.
    induction t; intros x y; cbn [insert]; [apply lookup_leaf | apply lookup_insert_in_leaf.. |].
    rewrite lookup_replace, same_key by easy. destruct digit_eq_dec as [<- | _]; [| easy].
    cbn [lookup]. now destruct (low y); cbn.
  Qed.

  (** A fork that has lost its keys is cut off, so that [any_key] does not search it. *)
  Definition trimmed (t : trie A) : trie A :=
    match t with Fork Empty Empty Empty Empty Empty Empty Empty Empty => Empty | _ => t end.

  Lemma lookup_trimmed t key : lookup (trimmed t) key = lookup t key.
  Proof.
    destruct t as [| | | t0 t1 t2 t3 t4 t5 t6 t7]; try easy.
    repeat match goal with t : trie A |- _ => destruct t; [| reflexivity..] end.
    symmetry. apply lookup_bare.
  Qed.

  Fixpoint erase (t : trie A) (key : N) : trie A :=
    match t with
    | Empty => Empty
    | Zero _ | Single _ _ => if lookup t key then Empty else t
    | Fork t0 t1 t2 t3 t4 t5 t6 t7 =>
        let d := low key in
        trimmed (replace t d (erase (choose d t0 t1 t2 t3 t4 t5 t6 t7) (high key)))
    end.

  Lemma lookup_erase t : forall x y, lookup (erase t x) y = if y =? x then None else lookup t y.
  Proof.
    assert (Leaf : forall own a x y,
      lookup (if lookup (leaf own a) x then Empty else leaf own a) y =
      if y =? x then None else lookup (leaf own a) y).
    { intros. rewrite !lookup_leaf. destruct (N.eqb_spec x own); rewrite ?lookup_leaf; cbn;
        destruct (N.eqb_spec y x), (N.eqb_spec y own); congruence. }
    induction t; intros x y;
      [now destruct (y =? x) | apply (Leaf 0) | apply (Leaf (N.pos _)) | cbn [erase]].
    rewrite lookup_trimmed, lookup_replace, same_key by easy.
    destruct digit_eq_dec as [<- | _]; [| easy]. cbn [lookup]. now destruct (low y); cbn.
  Qed.

  Local Notation "d @ t 'or' other" :=
    (match t with Some rest => Some (key_of d rest) | None =>
        other end) (at level 70, t at level 69,
       right associativity, only parsing).

  Fixpoint any_key (t : trie A) : option N :=
    match t with
    | Empty => None
    | Zero _ => Some 0
    | Single key _ => Some (N.pos key)
    | Fork t0 t1 t2 t3 t4 t5 t6 t7 =>
        D0 @ any_key t0 or D1 @ any_key t1 or D2 @ any_key t2 or D3 @ any_key t3 or
        D4 @ any_key t4 or D5 @ any_key t5 or D6 @ any_key t6 or D7 @ any_key t7 or None
    end.

  Lemma any_key_spec t :
    match any_key t with Some key => lookup t key <> None | None =>
        forall key, lookup t key = None end.
  Proof.
    induction t; cbn [any_key lookup]; [easy | easy | now rewrite N.eqb_refl |].
    repeat match goal with |- match (match any_key ?t with _ => _ end) with _ => _ end =>
      destruct (any_key t);
        [now rewrite (proj1 (digits_of_a_key _ _)), (proj2 (digits_of_a_key _ _)) |]
    end.
    intros key. now destruct (low key); cbn.
  Qed.
End Tries.
