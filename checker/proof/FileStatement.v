(** What is proved about [halin-check-proved --graph FILE]. This file has definitions only.
    Soundness.v proves [checks_files act start]. The certificate is only a hint, and is not here. *)
From Coq Require Import Ascii String Bool List PeanoNat.
From Halin Require Export WitnessStatement.
Local Open Scope N_scope.

(** * Lines and fields *)
Definition bytes := list N.
Definition text (s : string) : bytes := map N_of_ascii (list_ascii_of_string s).
Definition byte_order_mark : bytes := [239; 187; 191].
Definition is_space (b : N) : bool := (b =? 32) || (9 <=? b) && (b <=? 13).
Definition is_filled {A} (l : list A) : bool := if l then false else true.
Fixpoint starts_with (prefix s : bytes) : bool :=
  match prefix, s with
  | a :: prefix, b :: s => (a =? b) && starts_with prefix s
  | _, _ => negb (is_filled prefix) end.
Fixpoint contains (part s : bytes) : bool :=
  starts_with part s || match s with [] => false | _ :: rest => contains part rest end.
Definition without prefix s := if starts_with prefix s then skipn (length prefix) s else s.
Definition split_at (is_gap : N -> bool) : bytes -> list bytes :=
  fold_right (fun b parts => if is_gap b then [] :: parts else (b :: hd [] parts) :: tl parts) [[]].
(** A comment has no fields. A CR may end a line. With any other CR, or a byte order mark, the line
    is one field. Those bytes are in no code, and one field is no edge, so it denotes nothing. *)
Definition fields (line : bytes) : list bytes :=
  if contains [13] (removelast line) || contains byte_order_mark line then [line] else
  let words := filter is_filled (split_at is_space line) in
  if starts_with (text "#") (hd [] words) then [] else words.
Definition rows (file : bytes) : list (list bytes) :=
  filter is_filled (map fields (split_at (N.eqb 10) (without byte_order_mark file))).

(** * A file is one edge list if its first row has several fields. Otherwise each row is a graph. *)
Inductive entry := Edge_list (all_rows : list (list bytes)) | Code (row : list bytes).
Definition code_in field := without (text ">>sparse6<<") (without (text ">>graph6<<") field).
Definition is_more_than_a_header row := is_filled (code_in (hd [] row)) || is_filled (tl row).
Definition entries (file : bytes) : list entry :=
  if is_filled (tl (hd [] (rows file))) then [Edge_list (rows file)]
  else map Code (filter is_more_than_a_header (rows file)).

(** * graph6 and sparse6, as nauty describes them. Each byte from 63 to 126 holds six bits. *)
Definition bits := flat_map (fun byte => map (N.testbit (byte - 63)) [5; 4; 3; 2; 1; 0]).
Definition value (digits : list bool) : N := fold_left (fun n b => 2 * n + N.b2n b) digits 0.
Definition size_field (s : bytes) : nat * nat := (* its number of tildes, and of digits *)
  (if starts_with (text "~~") s then (2, 6) else
   if starts_with (text "~") s then (1, 3) else (0, 1))%nat.
Definition has_size (s : bytes) (n : N) (data : list bool) : Prop :=
  exists tildes digits rest, s = tildes ++ digits ++ rest /\ Forall (fun b => 63 <= b <= 126) s /\
    size_field s = (length tildes, length digits) /\ n = value (bits digits) /\ data = bits rest.
(** graph6 has a bit for each of (0,1), (0,2), (1,2), (0,3) and so on, and then at most 5 more. *)
Definition upto (n : N) : list N := map N.of_nat (seq 0 (N.to_nat n)).
Definition is_graph6 (n : N) (data : list bool) (pairs : list (N * N)) : Prop :=
  let all := flat_map (fun v => map (fun u => (u, v)) (upto v)) (upto n) in
  (length all <= length data <= length all + 5)%nat /\
  pairs = map fst (filter snd (combine all data)).
(** sparse6 has groups of a bit b and a number x as wide as n - 1. Each edge (x, v) has x <= v. *)
Fixpoint sparse6_edges (n v : N) (groups : list (list bool)) : list (N * N) :=
  match groups with
  | (b :: digits) :: rest => let v := v + N.b2n b in let x := value digits in
      if v <? x then sparse6_edges n x rest else
      if v <? n then (x, v) :: sparse6_edges n v rest else []
  | _ => [] end.
Definition is_sparse6 (n : N) (data : list bool) (pairs : list (N * N)) : Prop :=
  let width := S (N.to_nat (N.size (n - 1))) in
  let group i := firstn width (skipn (i * width) data) in
  pairs = sparse6_edges n 0 (map group (seq 0 (length data / width))).

(** * The graph of an entry. An edge list may have any one-to-one numbering of its names. *)
Definition spells (row : list bytes) '(a, b) : Prop := (* The bytes 0 and 255 would mean UTF-16. *)
  In row [[a; b]; [a; b; text "{}"]] /\ starts_with (text "#") b = false /\
  ~ In 0 (a ++ b) /\ ~ In 255 (a ++ b).
Inductive denotes : entry -> graph -> Prop :=
| by_code field n data pairs G : let code := code_in field in
    has_size (without (text ":") code) n data ->
    (if starts_with (text ":") code then is_sparse6 else is_graph6) n data pairs -> NoDup pairs ->
    same G {| vertex v := v < n; edge := linked pairs |} -> denotes (Code [field]) G
| by_list all_rows pairs (number : bytes -> N) G : let names := map fst pairs ++ map snd pairs in
    Forall2 spells all_rows pairs ->
    (forall a b, In a names -> In b names -> number a = number b -> a = b) ->
    same G (graph_on (map number names) (map (fun '(a, b) => (number a, number b)) pairs)) ->
    denotes (Edge_list all_rows) G.

(** * What a VERIFIED line says about a graph. The name of a witness says only that there is one. *)
Definition classes := [(text "halin", Halin); (text "d3-reducible", D3_reducible);
                       (text "wheel", Wheel); (text "dual-3-tree", Dual_3_tree)].
Definition witnesses := [(text "leaf-cycle", fun G => exists l, is_leaf_cycle G l);
                         (text "hamiltonian-cycle", fun G => exists l, is_hamiltonian_cycle G l);
                         (text "embedding", fun G => exists l, is_planar_embedding G l)].
Definition is_answer (G : graph) '(name, P) (word : bytes) : Prop :=
  word = name ++ text "=yes " /\ P G \/ word = name ++ text "=no " /\ ~ P G.
Definition is_mention (G : graph) '(name, P) word := word = name ++ text " " /\ P G \/ word = [].
Definition is_true_of (G : graph) (line : bytes) : Prop := exists answers mentions,
  line = text "VERIFIED " ++ concat answers ++ concat mentions ++ text "graph=bound" /\
  Forall2 (is_answer G) classes answers /\ Forall2 (is_mention G) witnesses mentions.

(** * The program is a state machine, and the driver performs its actions. *)
Section Runs.
  Context {state question hint reason : Type}.
  Inductive action :=
  | Read (next : option N -> state) (* one byte of the file, or None at its end *)
  | Ask (q : question) (next : hint -> state) (* The answer may be anything. *)
  | Print (line : bytes + reason) (next : state) (* The driver starts a reason with REJECTED. *)
  | Exit (code : N) (why : reason).
  Context (act : state -> action) (start : option bytes -> state). (* from the value of --require *)
  (** From state s, with this much of the file unread, these lines and this exit code can result. *)
  Inductive runs (s : state) (file : bytes) : list (bytes + reason) -> N -> Prop :=
  | reads next lines code : act s = Read next ->
      runs (next (hd_error file)) (tl file) lines code -> runs s file lines code
  | asks q next answer lines code : act s = Ask q next ->
      runs (next answer) file lines code -> runs s file lines code
  | prints line next lines code : act s = Print line next ->
      runs next file lines code -> runs s file (line :: lines) code
  | exits code why : act s = Exit code why -> runs s file [] code
  | breaks_off : runs s file [] 2. (* The driver may stop at any time, with an error. *)
  Definition checks_files : Prop :=
    forall required file lines code, runs (start required) file lines code -> code <= 2 /\
    (code = 0 -> (length lines = length (entries file) /\ length lines > 0)%nat) /\
    (code = 0 -> forall why, ~ In (inr why) lines) /\
    forall i line, nth_error lines i = Some (inl line) -> exists e G, is_true_of G line /\
      nth_error (entries file) i = Some e /\ denotes e G /\ (forall v, ~ edge G v v) /\
      (code = 0 -> forall name, required = Some name -> exists P, In (name, P) classes /\ P G).
End Runs.
