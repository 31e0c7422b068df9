(* Answers the questions of the proved machine with certificates. A wrong answer can only lead to a
   rejection. This module also refuses the files that halin-check refuses, by raising [Failure]. *)
open Proved

let max_bytes_in_a_graph = 100_000_000

type t = {
  json : Json.t;
  max_vertices : int;
  certificate_file : String.t;
  graph_file : String.t;
  mutable questions : int;
  mutable line : int;  (* That of the last byte of the graph file that was read. *)
  mutable is_after_a_line_end : bool;
  mutable is_at_end : bool;
  mutable bytes_in_this_graph : int;
}

let limit_from text =
  match int_of_string_opt text with
  | Some limit when string_of_int limit = text && limit >= 0 && limit <= 1_000_000_000 -> limit
  | _ -> failwith "--max-vertices needs a number, at most 1000000000"

let create flags read =
  let file flag =
    match List.assoc_opt flag flags with None | Some "-" -> "standard input" | Some path -> path
  in
  { json = Json.create read;
    max_vertices =
      Option.fold (List.assoc_opt "--max-vertices" flags) ~none:1_000_000 ~some:limit_from;
    certificate_file = file ""; graph_file = file "--graph"; questions = 0;
    line = 0; is_after_a_line_end = true; is_at_end = false; bytes_in_this_graph = 0 }

let on_this_line t cause = Printf.sprintf "%s:%d: %s" t.graph_file t.line cause
let refuse t cause = failwith (on_this_line t cause)

let see t = function
  | None -> t.is_at_end <- true
  | Some byte ->
      if t.is_after_a_line_end then t.line <- t.line + 1;
      t.is_after_a_line_end <- byte = 10;
      t.bytes_in_this_graph <- t.bytes_in_this_graph + 1;
      if t.bytes_in_this_graph > max_bytes_in_a_graph then
        refuse t "one graph exceeds the limit of 100 MB"

let require_within_limit t n =
  if n > t.max_vertices then
    refuse t (Printf.sprintf "%d vertices exceed the limit; see --max-vertices" n)

let withdraw why = Withdraw (Numbers.of_string why)
let map f list = List.rev (List.rev_map f list)

(* [bind] makes the answer from a certificate and its labels. An empty input is an error. *)
let with_next_certificate t bind =
  try
    if t.questions > 1 && Json.is_at_end t.json then NoMore
    else
      match Parse.certificate ~max_vertices:t.max_vertices t.json with
      | certificate, Some labels when not (Parse.name_each_vertex certificate labels) ->
          withdraw "parse: the labels are not one distinct name for each vertex"
      | certificate, labels -> bind certificate labels
  with Json.Malformed cause ->
    failwith (Printf.sprintf "%s:%s: %s" t.certificate_file (Json.place t.json) cause)

let as_it_is offered = Offer { offered; named_vertices = []; numbered_rows = [] }

(* The same certificate, in which vertex v has become [image.(v)]. A false one stays false. *)
let renumbered image whole =
  let n = Array.length image in
  let f v = if Numbers.to_int v < n then Numbers.natural image.(Numbers.to_int v) else v in
  let step = function
    | D3a (p, q, r, a, b, c) -> D3a (f p, f q, f r, f a, f b, f c)
    | D3b (p, q, r, s) -> D3b (f p, f q, f r, f s)
  in
  let rotations lists =
    let moved = Array.make n [] in
    if List.length lists <> n then lists
    else (
      List.iteri (fun v list -> moved.(image.(v)) <- map f list) lists;
      Array.to_list moved)
  in
  let claim = whole.claimed in
  { claimed =
      { claim with
        edges = map (fun (u, v) -> (f u, f v)) claim.edges;
        trace = map step claim.trace };
    leaf_cycle = Option.map (map f) whole.leaf_cycle;
    hamiltonian_cycle = Option.map (map f) whole.hamiltonian_cycle;
    embedding = Option.map rotations whole.embedding }

let refuse_damaged_sparse6 t code n pairs =
  if t.is_at_end then refuse t "sparse6 without a line end may be cut off";
  if not (Sparse6.has_proper_padding code n) then
    refuse t "the line is cut off, or has extra bytes";
  let seen = Hashtbl.create ~random:true 16 in
  List.iter
    (fun (u, v) ->
      let u = Numbers.to_int u and v = Numbers.to_int v in
      if u = v then refuse t "a loop; the graph must be simple";
      if Hashtbl.mem seen ((u * n) + v) then refuse t "parallel edges; the graph must be simple";
      Hashtbl.add seen ((u * n) + v) ())
    pairs

let for_numbered_graph t code n pairs =
  require_within_limit t n;
  if code.[0] = ':' then refuse_damaged_sparse6 t code n pairs;
  let number label =
    match int_of_string_opt label with Some v when string_of_int v = label -> v | _ -> -1
  in
  with_next_certificate t (fun certificate -> function
    | None -> as_it_is certificate
    | Some labels ->
        let image = Array.map number (Array.of_list labels) in
        if Array.for_all (fun v -> v >= 0 && v < Array.length image) image then
          as_it_is (renumbered image certificate)
        else withdraw "bind: the labels are not the numbers of the vertices in the file")

(* A name in an edge list, and the vertex of the certificate that has it as its label. *)
type name = { spelling : n list; mutable vertex : n option }

let for_edge_list t pairs =
  let names = Hashtbl.create ~random:true 1024 in
  let find spelling =
    let text = Numbers.to_string spelling in
    if not (Hashtbl.mem names text) then Hashtbl.add names text { spelling; vertex = None };
    Hashtbl.find names text
  in
  let rows = map (fun (a, b) -> (find a, find b)) pairs in
  require_within_limit t (Hashtbl.length names);
  List.iter
    (fun (a, b) ->
      if a == b then
        failwith
          (Printf.sprintf "%s: a loop at %s; the graph must be simple" t.graph_file
             (Numbers.to_string a.spelling)))
    rows;
  with_next_certificate t (fun offered labels ->
      let n = Numbers.to_int offered.claimed.order in
      let labels = Option.fold labels ~none:(Array.init n string_of_int) ~some:Array.of_list in
      let assign v name = name.vertex <- Some (Numbers.natural v) in
      Array.iteri (fun v label -> Option.iter (assign v) (Hashtbl.find_opt names label)) labels;
      let sorted = Array.of_seq (Hashtbl.to_seq names) in
      Array.stable_sort (fun (a, _) (b, _) -> String.compare a b) sorted;
      match Array.find_opt (fun (_, name) -> Option.is_none name.vertex) sorted with
      | Some (text, _) -> withdraw (Printf.sprintf "bind: vertex %s is only in the file" text)
      | None ->
          let number name = Option.get name.vertex in
          Offer
            { offered;
              named_vertices =
                Array.to_list (Array.map (fun (_, name) -> (number name, name.spelling)) sorted);
              numbered_rows = map (fun (a, b) -> (number a, number b)) rows })

let answer t question =
  t.questions <- t.questions + 1;
  t.bytes_in_this_graph <- 0;
  match question with
  | For (Numbered (code, n, pairs)) ->
      for_numbered_graph t (Numbers.to_string code) (Numbers.to_int n) pairs
  | For (Named pairs) -> for_edge_list t pairs
  | Surplus | Embedded -> with_next_certificate t (fun certificate _ -> as_it_is certificate)
