(** However the bytes arrive, the machine asks about the entries of the file, in their order. *)
From Halin Require Export Machine.
Local Open Scope N_scope.

(** What is still to be read from these rows. [None] is an entry that is unreadable. *)
Definition readings (f : format) (all_rows : list (list bytes)) : list (option listing) :=
  match decided f (hd [] all_rows) with
  | Pairs last_first => [read_pairs all_rows last_first]
  | _ => map read_code (filter is_more_than_a_header all_rows)
  end.

Definition rows_of (lines : list bytes) : list (list bytes) := filter is_filled (map fields lines).
Definition lines_of : bytes -> list bytes := split_at (N.eqb 10).
Definition lines_left (is_at_end : bool) (file : bytes) := if is_at_end then [] else lines_of file.

(** In state s, with this much of the file unread, the score is p and [due] is left to judge. *)
Definition expects (s : state) (file : bytes) (p : score) (due : list (option listing)) : Prop :=
  match s with
  | Reading q f reversed =>
      q = p /\ due = readings f (rows_of (unmarked f (rev reversed ++ hd [] (lines_of file)) ::
                                           tl (lines_of file)))
  | Asking q l is_at_end =>
      q = p /\ due = Some l :: readings Codes (rows_of (lines_left is_at_end file))
  | Finishing q => q = p /\ due = []
  | Exiting code _ => code = 2 /\ hd_error due = Some None
  | _ => False
  end.

Lemma start_expects file p :
  expects (Reading p (Undecided true) []) file p (map listing_of (entries file)).
Proof.
  split; [reflexivity |]. cbn [rev app unmarked]. unfold lines_of.
  rewrite <- split_without by (repeat constructor). change (rows_of _) with (rows file).
  unfold entries, readings. destruct (hd [] (rows file)) as [| ? []]; cbn; now rewrite ?map_map.
Qed.

Lemma after_line_expects p f is_at_end file : f <> Undecided true ->
  expects (after_line p f is_at_end) file p (readings f (rows_of (lines_left is_at_end file))).
Proof.
  intros Later. destruct is_at_end; [now destruct f |]. split; [reflexivity |].
  cbn [rev app lines_left]. unfold lines_of. rewrite (split_at_filled _ file) at 1.
  now destruct f as [[] | |].
Qed.

Lemma take_row_expects p f line is_at_end file :
  expects (take_row p f (fields line) is_at_end) file p
    (readings f (rows_of (line :: lines_left is_at_end file))).
Proof.
  pose proof (fun f => after_line_expects p f is_at_end file) as After.
  unfold rows_of at 1. cbn [map filter]. fold (rows_of (lines_left is_at_end file)).
  destruct (fields line) as [| field others]; cbn [is_filled].
  { destruct f; [apply (After (Undecided false)) | apply (After Codes) | apply (After (Pairs _))];
      easy. }
  unfold take_row, readings. cbn [hd filter read_pairs].
  change (is_more_than_a_header (field :: others)) with
    (is_filled (code_of field) || is_filled others).
  destruct (decided f _).
  3: destruct read_pair; [now apply (After (Pairs _)) | easy].
  all: destruct (_ || _); [cbn [map]; now destruct read_code | now apply (After Codes)].
Qed.

(** Reading a byte does not change what is expected. *)
Theorem take_byte_expects q f reversed file p due : expects (Reading q f reversed) file p due ->
  expects (take_byte q f reversed (hd_error file)) (tl file) p due.
Proof.
  intros [-> ->]. unfold take_byte. rewrite fields_of_eq, reverse_eq. destruct file as [| b file].
  - cbn [hd_error lines_of split_at fold_right hd tl]. rewrite app_nil_r.
    apply (take_row_expects p f _ true).
  - cbn [hd_error tl]. change (lines_of (b :: file)) with
      (if 10 =? b then [] :: lines_of file else (b :: hd [] (lines_of file)) :: tl (lines_of file)).
    destruct (10 =? b); cbn [hd tl].
    + rewrite app_nil_r. apply (take_row_expects p f _ false).
    + split; [reflexivity |]. cbn [rev]. now rewrite <- app_assoc.
Qed.

Definition is_reading (s : state) : bool := match s with Reading _ _ _ => true | _ => false end.

Lemma reading_ends p f reversed : is_reading (take_byte p f reversed None) = false.
Proof.
  unfold take_byte, take_row. destruct fields_of, decided; try easy.
  3: now destruct read_pair.
  all: destruct (_ || _); [now destruct read_code | easy].
Qed.
