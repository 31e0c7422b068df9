(** Small files that guard the definitions of FileStatement.v. The codes are from nauty. *)
From Halin Require Import Listings.
Local Open Scope N_scope.

Definition lf : bytes := [10].
Definition cr : bytes := [13].

Definition numbered (n : N) (pairs : list (N * N)) : graph :=
  {| vertex v := v < n; edge := linked pairs |}.

Lemma by_decoding field n pairs :
  decode (code_in field) = Some (n, pairs) -> distinct pairs = true ->
  denotes (Code [field]) (numbered n pairs).
Proof.
  intros (data & Size & Pairs)%decode_iff D%distinct_iff. now apply (by_code field n data pairs).
Qed.

Example k4 :
  denotes (Code [text "C~"]) (numbered 4 [(0, 1); (0, 2); (1, 2); (0, 3); (1, 3); (2, 3)]).
Proof. now apply by_decoding. Qed.

Example triangle_and_isolated_vertex :
  denotes (Code [text ":CcJ"]) (numbered 4 [(0, 1); (0, 2); (1, 2)]).
Proof. now apply by_decoding. Qed.

(** The two examples in nauty's description of the formats. *)
Example graph6_of_the_manual :
  denotes (Code [text ">>graph6<<DQc"]) (numbered 5 [(0, 2); (1, 3); (0, 4); (3, 4)]).
Proof. now apply by_decoding. Qed.

Example sparse6_of_the_manual :
  denotes (Code [text ":Fa@x^"]) (numbered 7 [(0, 1); (0, 2); (1, 2); (5, 6)]).
Proof. now apply by_decoding. Qed.

(** And its two long size fields. *)
Example size_of_18_bits : denotes (Code [[58; 126; 66; 63; 120]]) (numbered 12345 []).
Proof. now apply by_decoding. Qed.

Example size_of_36_bits :
  denotes (Code [[58; 126; 126; 63; 90; 90; 90; 90; 90]]) (numbered 460175067 []).
Proof. now apply by_decoding. Qed.

Example damaged_codes :
  map decode [text "C"; text "C~~"; text "C!"; text ":"; text ":~?"; text "&C~"] = repeat None 6.
Proof. reflexivity. Qed.

Example comments_and_headers_are_no_graphs :
  entries (byte_order_mark ++ text ">>graph6<<" ++ lf ++ text "# K4" ++ lf ++ text "C~" ++ cr ++ lf)
    =
  [Code [text "C~"]].
Proof. reflexivity. Qed.

Example an_edge_list_is_one_entry :
  entries (text "a b" ++ lf ++ lf ++ text " b  c {}") =
  [Edge_list [[text "a"; text "b"]; [text "b"; text "c"; text "{}"]]].
Proof. reflexivity. Qed.

(** Old Macs end lines in CR. The edge must not vanish in the comment. *)
Example a_stray_cr_hides_nothing :
  map listing_of (entries (text "a b" ++ lf ++ text "# edges" ++ cr ++ text "b c" ++ lf)) = [None].
Proof. reflexivity. Qed.
