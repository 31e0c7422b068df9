(** What the program reads from an entry of a file, and the test that a claim is about its graph. *)
From Coq Require Import Sorted.
From Halin Require Export Codes Embeddings.
Local Open Scope N_scope.

(** * Reading an entry *)

Inductive listing :=
| Numbered (code : bytes) (n : N) (pairs : list (N * N))
| Named (pairs : list (bytes * bytes)).

Definition read_code (row : list bytes) : option listing :=
  match row with
  | [field] => let code := code_of field in
               option_map (fun '(n, pairs) => Numbered code n pairs) (decode code)
  | _ => None
  end.

Definition read_pair (row : list bytes) : option (bytes * bytes) :=
  match row with
  | [a; b] => if is_comment b then None else Some (a, b)
  | [a; b; data] =>
      if negb (is_comment b) && same_bytes data (literal "{}") then Some (a, b) else None
  | _ => None
  end.

(** The program reads the rows one at a time. This function and the next say what results. *)
Fixpoint read_pairs (all_rows : list (list bytes)) (last_first : list (bytes * bytes)) :=
  match all_rows with
  | [] => Some (Named (reverse last_first))
  | row :: rest => match read_pair row with Some e => read_pairs rest (e :: last_first) | None =>
      None end
  end.

Definition listing_of (e : entry) : option listing :=
  match e with Code row => read_code row | Edge_list all_rows => read_pairs all_rows [] end.

Definition is_8_bit (e : bytes * bytes) : bool :=
  let is_plain name := negb (is_among name 0) && negb (is_among name 255) in
  is_plain (fst e) && is_plain (snd e).

Lemma spells_iff row e : spells row e <-> read_pair row = Some e /\ is_8_bit e = true.
Proof.
  destruct e as [a b]. unfold spells, is_8_bit. cbn [fst snd In].
  rewrite !andb_true_iff, !negb_true_iff, <- !(not_true_iff_false (is_among _ _)), !is_among_iff.
  rewrite !in_app_iff. change (starts_with _ b) with (is_comment b). split.
  - intros ([<- | [<- | []]] & Name & ?); cbn [read_pair]; rewrite Name; cbn; tauto.
  - intros [Found ?]. destruct row as [| x [| y [| data []]]]; try easy; cbn [read_pair] in Found;
      destruct (is_comment y) eqn:?; try easy.
    + injection Found as -> ->. tauto.
    + destruct same_bytes eqn:E; [| easy]. apply same_bytes_iff in E as ->.
      injection Found as -> ->. cbn. tauto.
Qed.

Lemma read_pairs_iff all_rows : forall done l, read_pairs all_rows done = Some l <->
  exists pairs, Forall2 (fun row e => read_pair row = Some e) all_rows pairs /\
    l = Named (rev done ++ pairs).
Proof.
  induction all_rows as [| row rest IH]; intros done l; cbn [read_pairs]; split.
  - intros [= <-]. exists []. now rewrite reverse_eq, app_nil_r.
  - intros (pairs & All & ->). inversion All. now rewrite reverse_eq, app_nil_r.
  - destruct (read_pair row) as [e |] eqn:?; [| easy]. intros (pairs & All & ->)%IH.
    exists (e :: pairs). cbn. rewrite <- app_assoc. auto.
  - intros (pairs & All & ->). inversion All as [| ? e ? others Row ?]. rewrite Row.
    apply IH. exists others. cbn. now rewrite <- app_assoc.
Qed.

Lemma all_spell all_rows pairs : Forall2 spells all_rows pairs <->
  Forall2 (fun row e => read_pair row = Some e) all_rows pairs /\ forallb is_8_bit pairs = true.
Proof.
  split.
  - induction 1 as [| ? ? ? ? [? Ok]%spells_iff _ []]; cbn [forallb]; rewrite ?Ok; auto.
  - intros [All Ok]. induction All; constructor; apply andb_prop in Ok as []; auto.
    now apply spells_iff.
Qed.

(** * Distinct names. The hint lists them in order, so that only neighbours need to be compared. *)

Fixpoint precedes (a b : bytes) : bool :=
  match a, b with
  | x :: a, y :: b => if x =? y then precedes a b else x <? y
  | _, _ => is_filled b
  end.

Fixpoint ascend (names : list bytes) : bool :=
  match names with
  | a :: (b :: _) as rest => precedes a b && ascend rest
  | _ => true
  end.

Lemma precedes_trans a : forall b c, precedes a b = true -> precedes b c = true ->
  precedes a c = true.
Proof.
  induction a as [| x a IH]; intros [| y b] [| z c]; try easy. cbn.
  destruct (N.eqb_spec x y), (N.eqb_spec y z), (N.eqb_spec x z); rewrite ?N.ltb_lt; eauto; lia.
Qed.

Lemma precedes_total a : forall b, a <> b <-> precedes a b = true \/ precedes b a = true.
Proof.
  induction a as [| x a IH]; intros [| y b]; cbn; try intuition congruence.
  destruct (N.eqb_spec x y), (N.eqb_spec y x); try congruence.
  - rewrite <- IH. intuition congruence.
  - rewrite !N.ltb_lt. split; [lia | congruence].
Qed.

Lemma ascending_names_differ names : ascend names = true -> NoDup names.
Proof.
  intros Ascend. assert (Order : StronglySorted (fun a b => precedes a b = true) names).
  { apply Sorted_StronglySorted; [exact precedes_trans |].
    induction names as [| a [| b names] IH]; auto. apply andb_prop in Ascend as []. auto. }
  clear Ascend. induction Order as [| a names _ IH Later]; constructor; [| exact IH].
  rewrite Forall_forall in Later. intros ?%Later. apply (precedes_total a a); auto.
Qed.

Lemma names_can_be_sorted names :
  exists sorted, ascend sorted = true /\ forall a, In a sorted <-> In a names.
Proof.
  induction names as [| a names (sorted & Ascend & Same)]; [now exists [] |].
  enough (exists l, ascend l = true /\ (forall b, In b l <-> a = b \/ In b sorted) /\
            (hd_error l = Some a \/ hd_error l = hd_error sorted)) as (l & ? & Members & _)
    by (exists l; split; [easy | intro; cbn; now rewrite Members, Same]).
  clear Same. induction sorted as [| b sorted IH]; [exists [a]; cbn; tauto |].
  destruct (list_eq_dec N.eq_dec a b) as [-> | [Less | More]%precedes_total].
  - exists (b :: sorted). cbn [In]. intuition.
  - exists (a :: b :: sorted). split; [now apply andb_true_intro | cbn; tauto].
  - destruct IH as (l & Ascend' & Members & Head).
    { destruct sorted; [easy |]. now apply andb_prop in Ascend. }
    exists (b :: l). split; [| cbn; setoid_rewrite Members; tauto].
    destruct l as [| c l]; [easy |]. apply andb_true_intro. split; [| exact Ascend'].
    destruct Head as [[= ->] | Head]; [exact More |]. destruct sorted; inversion Head.
    now apply andb_prop in Ascend.
Qed.

(** * Binding *)

(** For an edge list, a hint also has the name of each vertex, and the rows as pairs of numbers. *)
Record hint := {
  offered : certificate;
  named_vertices : list (N * bytes);
  numbered_rows : list (N * N) }.

Definition covers (pairs others : list (N * N)) : bool :=
  let darts := collect pairs in
  forallb (fun '(u, v) => mem darts (u, v) || mem darts (v, u)) others.

Definition same_edges (l m : list (N * N)) : bool := covers l m && covers m l.

Lemma same_edges_iff l m : same_edges l m = true <-> forall u v, linked l u v <-> linked m u v.
Proof.
  assert (Covers : forall l m, covers l m = true <-> forall u v, In (u, v) m -> linked l u v).
  { clear. intros l m. unfold covers, linked. cbv zeta. rewrite forallb_forall.
    split; [intros All u v ?%All | intros All [u v] ?%All];
      now rewrite ?orb_true_iff, !mem_collect in *. }
  unfold same_edges. rewrite andb_true_iff, !Covers. unfold linked. clear.
  split; [intros [A B] u v; split; intros [?%A | ?%A] || intros [?%B | ?%B] | intros A; split;
    intros; apply A]; tauto.
Qed.

Definition is_called (names : table bytes) (v : N) (a : bytes) : bool :=
  match entry_of names v with Some b => same_bytes b a | None => false end.

Fixpoint are_called (names : table bytes) (numbered : list (N * N)) (pairs :
  list (bytes * bytes)) :=
  match numbered, pairs with
  | (u, v) :: numbered, (a, b) :: pairs =>
      is_called names u a && is_called names v b && are_called names numbered pairs
  | [], [] => true
  | _, _ => false
  end.

Definition ends_of (pairs : list (N * N)) : list N := gather (fun '(u, v) => [u; v]) pairs.

Definition binds (l : listing) (h : hint) : bool :=
  let c := claimed (offered h) in
  match l with
  | Numbered _ n pairs => (order c =? n) && distinct pairs && same_edges (edges c) pairs
  | Named pairs =>
      forallb is_8_bit pairs && ascend (each snd (named_vertices h)) &&
      are_called (table_of_pairs (named_vertices h)) (numbered_rows h) pairs &&
      same_edges (edges c) (numbered_rows h) &&
      all_below (order c) (has (set_of (ends_of (edges c))))
  end.

Lemma is_called_iff names v a : is_called names v a = true <-> entry_of names v = Some a.
Proof. unfold is_called. destruct entry_of; rewrite ?same_bytes_iff; intuition congruence. Qed.

Lemma in_ends_of pairs v : In v (ends_of pairs) <-> exists w, linked pairs v w.
Proof.
  unfold ends_of, linked. rewrite gather_eq, in_flat_map. split.
  - intros ([x y] & ? & [-> | [-> | []]]); eauto.
  - intros (w & [I | I]); eexists; (split; [exact I | cbn; auto]).
Qed.

Section Numbering.
  Context (number : bytes -> N) (pairs : list (bytes * bytes)).
  Let names := map fst pairs ++ map snd pairs.
  Let numbered := map (fun '(a, b) => (number a, number b)) pairs.

  Lemma in_names a : In a names <-> exists b, In (a, b) pairs \/ In (b, a) pairs.
  Proof.
    unfold names. rewrite in_app_iff, !in_map_iff. split.
    - intros [([] & <- & ?) | ([] & <- & ?)]; eauto.
    - intros (b & [I | I]); [left | right]; eexists; (split; [| exact I]); easy.
  Qed.

  Lemma in_numbered u v : linked numbered u v <->
    exists a b, number a = u /\ number b = v /\ (In (a, b) pairs \/ In (b, a) pairs).
  Proof.
    unfold linked, numbered. rewrite !in_map_iff. split.
    - intros [([a b] & [= ? ?] & ?) | ([b a] & [= ? ?] & ?)]; exists a, b; auto.
    - intros (a & b & <- & <- & [I | I]); [left | right]; eexists; (split; [| exact I]); easy.
  Qed.

  Lemma numbered_vertices v : In v (map number names) <-> exists w, linked numbered v w.
  Proof.
    rewrite in_map_iff. setoid_rewrite in_names. setoid_rewrite in_numbered. clear.
    firstorder eauto 7.
  Qed.

  Lemma are_called_iff table l : (forall v a, entry_of table v = Some a -> number a = v) ->
    are_called table l pairs = true <->
    l = numbered /\ forall a, In a names -> entry_of table (number a) = Some a.
  Proof.
    intros Number. subst numbered names. revert l.
    induction pairs as [| [a b] rest IH]; intros [| [u v] l]; try (cbn; intuition congruence).
    cbn [are_called]. rewrite !andb_true_iff, !is_called_iff, IH. cbn [map fst snd].
    setoid_rewrite in_app_iff. cbn [In]. clear IH. split.
    - intros ([A B] & -> & Rest). rewrite (Number _ _ A), (Number _ _ B). split; [easy |].
      intros x [[<- | ?] | [<- | ?]]; auto; now rewrite ?(Number _ _ A), ?(Number _ _ B).
    - intros [[= -> -> ->] All]. intuition.
  Qed.
End Numbering.

(** What passes the test is the graph of the entry. *)
Theorem bound_graph_is_denoted e l h : listing_of e = Some l -> binds l h = true ->
  lists_a_simple_graph (claimed (offered h)) -> denotes e (graph_of (claimed (offered h))).
Proof.
  destruct e as [all_rows | [| field []]]; try easy; cbn [listing_of read_code].
  - intros (pairs & Rows & ->)%read_pairs_iff. cbn [rev app binds].
    rewrite !andb_true_iff, same_edges_iff, all_below_iff, each_eq.
    intros [[[[Bytes Differ%ascending_names_differ] Called] Edges] Used]
      Simple%listed_graph_is_simple.
    set (number a := match find (fun l => same_bytes (snd l) a) (named_vertices h) with
                     | Some l => fst l | None => 0 end).
    apply (are_called_iff number) in Called as [Numbers Names].
    2: { intros v a Found. pose proof (entry_of_pairs (named_vertices h) v) as I.
         rewrite Found in I.
         unfold number. destruct find as [l |] eqn:F.
         - apply find_some in F as [J Same%same_bytes_iff].
           now rewrite (map_is_injective snd _ _ _ Differ J I Same).
         - apply find_none with (2 := I) in F. now rewrite (proj2 (same_bytes_iff _ _)) in F. }
    rewrite Numbers in Edges. apply (by_list _ pairs number); [now apply all_spell | |].
    + intros a b A%Names B%Names. congruence.
    + split; [| exact Edges]. intros v. cbn [graph_on vertex]. rewrite numbered_vertices.
      setoid_rewrite <- Edges. split; [now intros ?%Used%has_set_of%in_ends_of |].
      intros [w E]. exact (edge_vertex _ Simple v w E).
  - cbv zeta. destruct decode as [[n pairs] |] eqn:Decoded; [intros [= <-] | easy].
    apply decode_iff in Decoded as (data & Size & Pairs). cbn [binds].
    rewrite !andb_true_iff, N.eqb_eq, distinct_iff, same_edges_iff. intros [[<- D] Edges] _.
    now apply (by_code field _ data pairs _ Size Pairs D).
Qed.

(** The graph of an entry passes the test, with the right hint. *)
Theorem denoted_graph_binds e c : denotes e (graph_of (claimed c)) ->
  exists l h, listing_of e = Some l /\ offered h = c /\ binds l h = true.
Proof.
  remember (graph_of _) as G eqn:E.
  destruct 1 as [field n data pairs G code Size Pairs D [Vertices Edges]
                | all_rows pairs number G names [Rows Bytes]%all_spell Injective [Vertices Edges]];
    subst G; cbn [graph_of graph_on vertex edge] in *.
  - exists (Numbered code n pairs), {| offered := c; named_vertices := []; numbered_rows := [] |}.
    cbn [listing_of read_code binds offered]. change (code_of field) with code. cbv zeta.
    rewrite (proj2 (decode_iff code n pairs)) by eauto.
    rewrite !andb_true_iff, N.eqb_eq, distinct_iff, same_edges_iff. repeat apply conj; auto.
    pose proof (Vertices n). pose proof (Vertices (order (claimed c))). lia.
  - destruct (names_can_be_sorted names) as (sorted & Ascend & Same).
    set (labels := map (fun a => (number a, a)) sorted).
    assert (Labels : forall v a, In (v, a) labels <-> number a = v /\ In a names).
    { intros v a. unfold labels. rewrite in_map_iff, <- Same.
      split; [now intros (? & [= <- <-] & ?) | intros [<- ?]; eauto]. }
    exists (Named pairs), {| offered := c; named_vertices := labels;
                             numbered_rows := map (fun '(a, b) => (number a, number b)) pairs |}.
    split; [apply read_pairs_iff; eauto |]. split; [easy |].
    cbn [binds offered named_vertices numbered_rows].
    rewrite !andb_true_iff, same_edges_iff, all_below_iff, each_eq, (are_called_iff number).
    2: { intros v a Found. pose proof (entry_of_pairs labels v) as I. rewrite Found in I.
         now apply Labels in I. }
    repeat apply conj; auto.
    + unfold labels. now rewrite map_map, map_id.
    + intros a A. pose proof (entry_of_pairs labels (number a)) as I. destruct entry_of as [b |].
      * apply Labels in I as []. f_equal. auto.
      * destruct (I a). now apply Labels.
    + intros v [w ?%Edges]%Vertices%numbered_vertices. apply has_set_of, in_ends_of. eauto.
Qed.

(** An entry denotes at most one graph, up to the numbering of its names. *)
Theorem entries_are_unambiguous e G H : denotes e G -> denotes e H -> exists f,
  (forall w, vertex H w <-> exists v, vertex G v /\ f v = w) /\
  forall u v, vertex G u -> vertex G v -> (f u = f v -> u = v) /\
  (edge H (f u) (f v) <-> edge G u v).
Proof.
  destruct 1 as [field n data pairs G code Size Pairs _ [V E]
                | all_rows pairs number G names [Rows _]%all_spell Injective [V E]]; intros Other.
  - inversion Other as [? n' data' pairs' ? code' Size' Pairs' _ [V' E'] |]; subst.
    assert (Same : Some (n, pairs) = Some (n', pairs'))
      by (transitivity (decode code); [symmetry |]; apply decode_iff; eauto).
    injection Same as <- <-. exists (fun v => v). split.
    + intros w. rewrite V', <- V. split; [eauto | now intros (? & ? & <-)].
    + intros u v _ _. now rewrite E, E'.
  - inversion Other as [| ? pairs' number' ? names' [Rows' _]%all_spell Injective' [V' E']]; subst.
    assert (Same : Some (Named pairs) = Some (Named pairs'))
      by (transitivity (read_pairs all_rows []); [symmetry |]; apply read_pairs_iff; eauto).
    injection Same as <-. change names' with names in *. cbn [graph_on vertex edge] in *.
    set (f v := match find (fun a => number a =? v) names with Some a => number' a | None => 0 end).
    assert (F : forall a, In a names -> f (number a) = number' a).
    { intros a A. unfold f. destruct find as [b |] eqn:Found.
      - apply find_some in Found as [B Same%N.eqb_eq]. f_equal. auto.
      - apply find_none with (2 := A) in Found. now rewrite N.eqb_refl in Found. }
    assert (Edge : forall g a b, (forall a b, In a names -> In b names -> g a = g b -> a = b) ->
      In a names -> In b names ->
      linked (map (fun '(a, b) => (g a, g b)) pairs) (g a) (g b) <->
        In (a, b) pairs \/ In (b, a) pairs).
    { intros g a b One A B. rewrite in_numbered. split; [| eauto]. intros (x & y & X & Y & I).
      rewrite <- (One x a), <- (One y b); auto; apply in_names; [exists x | exists y]; tauto. }
    exists f. split.
    + intros w. rewrite V'. setoid_rewrite V. setoid_rewrite in_map_iff. split.
      * intros (a & <- & A). exists (number a). eauto.
      * intros (v & (a & <- & A) & <-). exists a. now rewrite F.
    + intros u v (a & <- & A)%V%in_map_iff (b & <- & B)%V%in_map_iff.
      rewrite !F, E, E', !Edge by assumption. split; [intros; f_equal; auto | reflexivity].
Qed.
