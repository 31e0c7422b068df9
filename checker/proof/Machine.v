(** The program halin-check-proved, as the state machine that FileStatement.v describes. It holds
    one line of the file at a time, or the rows of one edge list. *)
From Halin Require Export Check Listings.
Local Open Scope N_scope.

(** * What it says, and what it asks *)

Inductive reason :=
| Invalid (f : fault)
| OtherGraph
| Withdrawn (why : bytes)
| NoGraph
| NoCertificate
| UnknownClass
| BadCode
| BadPair
| Finished (unmet : N).

(** It asks for the next certificate: for a graph, after the last graph, or with no file. *)
Inductive question := For (l : listing) | Surplus | Embedded.
Inductive answer := Offer (h : hint) | Withdraw (why : bytes) | NoMore.

Definition claims (c : claim) : list (bytes * bool) :=
  [(literal "halin", says_halin c); (literal "d3-reducible", says_d3_reducible c);
   (literal "wheel", says_wheel c); (literal "dual-3-tree", says_dual_3_tree c)].

Definition answer_words (c : claim) : list bytes :=
  map (fun '((name, says) : bytes * bool) =>
      name ++ if says then literal "=yes " else literal "=no ")
    (claims c).

Definition witness_words (c : certificate) : list bytes :=
  [if leaf_cycle c then literal "leaf-cycle " else [];
   if hamiltonian_cycle c then literal "hamiltonian-cycle " else [];
   if embedding c then literal "embedding " else []].

Definition verified_line (c : certificate) (ending : bytes) : bytes :=
  literal "VERIFIED " ++ concat (answer_words (claimed c)) ++ concat (witness_words c) ++ ending.

Definition bound_line (c : certificate) : bytes := verified_line c (literal "graph=bound").

(** * The exit code *)

(** [unmet] is only for a message. *)
Record score := { requirement : option bytes; is_clean : bool; has_success : bool; unmet : N }.

Definition meets (required : option bytes) (c : claim) : bool :=
  match required with
  | Some class => existsb (fun '(name, says) => same_bytes name class && says) (claims c)
  | None => true
  end.

Definition after_success (p : score) (c : claim) : score :=
  let is_met := meets (requirement p) c in
  {| requirement := requirement p; is_clean := is_clean p && is_met; has_success := true;
     unmet := if is_met then unmet p else N.succ (unmet p) |}.

Definition after_rejection (p : score) : score :=
  {| requirement := requirement p; is_clean := false; has_success := has_success p; unmet :=
    unmet p |}.

(** * The states *)

Inductive format :=
| Undecided (is_first_line : bool)
| Codes
| Pairs (last_first : list (bytes * bytes)).

Inductive state :=
| Reading (p : score) (f : format) (reversed_line : bytes)
| Asking (p : score) (l : listing) (is_at_end : bool)
| Finishing (p : score)
| Unbound (p : score)
| Printing (line : bytes + reason) (next : state)
| Exiting (code : N) (why : reason).

Definition after_line (p : score) (f : format) (is_at_end : bool) : state :=
  if is_at_end then
    match f with
    | Pairs last_first => Asking p (Named (reverse last_first)) true
    | _ => Finishing p
    end
  else Reading p f [].

Definition decided (f : format) (row : list bytes) : format :=
  match f, row with
  | Undecided _, [] => Undecided false
  | Undecided _, [_] => Codes
  | Undecided _, _ => Pairs []
  | _, _ => f
  end.

Definition take_row (p : score) (f : format) (row : list bytes) (is_at_end : bool) : state :=
  match decided f row, row with
  | f, [] => after_line p f is_at_end
  | Pairs last_first, _ =>
      match read_pair row with
      | Some e => after_line p (Pairs (e :: last_first)) is_at_end
      | None => Exiting 2 BadPair
      end
  | _, field :: others =>
      if is_filled (code_of field) || is_filled others then
        match read_code row with Some l => Asking p l is_at_end | None => Exiting 2 BadCode end
      else after_line p Codes is_at_end
  end.

Definition unmarked (f : format) (line : bytes) : bytes :=
  match f with Undecided true => without byte_order_mark line | _ => line end.

Definition take_byte (p : score) (f : format) (reversed_line : bytes) (byte : option N) : state :=
  let take_line := fun is_at_end =>
    take_row p f (fields_of (unmarked f (reverse reversed_line))) is_at_end in
  match byte with
  | Some b => if 10 =? b then take_line false else Reading p f (b :: reversed_line)
  | None => take_line true
  end.

Definition leave (p : score) : state :=
  Exiting (if is_clean p && has_success p then 0 else 1) (Finished (unmet p)).

Definition reject (p : score) (why : reason) (resume : score -> state) : state :=
  Printing (inr why) (resume (after_rejection p)).

(** A certificate is judged only if it [is_about] the right graph. *)
Definition judge (p : score) (a : answer) (is_about : hint -> bool) (line : certificate -> bytes)
    (resume : score -> state) (if_none : state) : state :=
  match a with
  | NoMore => if_none
  | Withdraw why => reject p (Withdrawn why) resume
  | Offer h =>
      match first_fault (offered h) with
      | Some f => reject p (Invalid f) resume
      | None =>
          if is_about h
          then Printing (inl (line (offered h))) (resume (after_success p (claimed (offered h))))
          else reject p OtherGraph resume
      end
  end.

Definition act (s : state) : @action state question answer reason :=
  match s with
  | Reading p f reversed_line => Read (take_byte p f reversed_line)
  | Asking p l is_at_end =>
      Ask (For l) (fun a => judge p a (binds l) bound_line (fun p => after_line p Codes is_at_end)
                              (reject p NoCertificate leave))
  | Finishing p =>
      Ask Surplus (fun a => match a with NoMore => leave p | _ => reject p NoGraph Finishing end)
  | Unbound p =>
      Ask Embedded (fun a => judge p a (fun _ => true)
                               (fun c => verified_line c (literal "graph=embedded")) Unbound
                                 (leave p))
  | Printing line next => Print line next
  | Exiting code why => Exit code why
  end.

Definition is_a_class (required : option bytes) : bool :=
  meets required {| order := 0; edges := []; trace := []; says_halin := true;
                    says_d3_reducible := true; says_wheel := true; says_dual_3_tree := true |}.

Definition begin (first : score -> state) (required : option bytes) : state :=
  if is_a_class required
  then first {| requirement := required; is_clean := true; has_success := false; unmet := 0 |}
  else Exiting 2 UnknownClass.

Definition start : option bytes -> state := begin (fun p => Reading p (Undecided true) []).

(** Without a file, the graph is the certificate's, and [check_decides_certificates] applies. *)
Definition start_without_a_file : option bytes -> state := begin Unbound.
