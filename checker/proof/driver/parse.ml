(* From the text of a certificate to the record that the theorem is about. *)
open Proved

let max_edges = 10_000_000

let vertex json = Numbers.natural (Json.integer json)
let malformed format = Printf.ksprintf (fun complaint -> raise (Json.Malformed complaint)) format

(* One key of an object: how to read its value, and the value once it is read. *)
type 'a field = { name : String.t; read : Json.t -> 'a; mutable value : 'a option }
type any_field = Field : 'a field -> any_field

let field name read = { name; read; value = None }

let read_fields json fields =
  Json.members json (fun name ->
      match List.find_opt (fun (Field field) -> field.name = name) fields with
      | Some (Field field) -> field.value <- Some (field.read json)
      | None -> malformed "the key %S is unknown" name)

let required field =
  match field.value with Some value -> value | None -> malformed "the key %S is missing" field.name

let edge count json =
  incr count;
  if !count > max_edges then malformed "more than %d edges" max_edges;
  match Json.list vertex json with [ u; v ] -> (u, v) | _ -> malformed "an edge is two vertices"

let vertex_count max_vertices json =
  let n = Json.integer json in
  if n > max_vertices then malformed "%d vertices exceed the limit; see --max-vertices" n;
  Numbers.share_below n;
  n

let graph max_vertices json =
  let vertices = field "vertices" (vertex_count max_vertices)
  and edges = field "edges" (Json.list (edge (ref 0)))
  and labels = field "labels" (Json.list Json.string) in
  read_fields json [ Field vertices; Field edges; Field labels ];
  (required vertices, required edges, labels.value)

let step json =
  Json.consume json '[';
  let rule = Json.string json and named = ref [] in
  while Json.accept json ',' do named := vertex json :: !named done;
  Json.consume json ']';
  match (rule, List.rev !named) with
  | "D3a", [ p; q; r; a; b; c ] -> D3a (p, q, r, a, b, c)
  | "D3b", [ p; q; r; s ] -> D3b (p, q, r, s)
  | _ -> malformed "a step is \"D3a\" with six vertices, or \"D3b\" with four"

let verdict json =
  let halin = field "halin" Json.boolean
  and d3_reducible = field "d3-reducible" Json.boolean
  and wheel = field "wheel" Json.boolean
  and dual_3_tree = field "dual-3-tree" Json.boolean in
  read_fields json [ Field halin; Field d3_reducible; Field wheel; Field dual_3_tree ];
  (required halin, required d3_reducible, required wheel, required dual_3_tree)

let witnesses json =
  let leaf_cycle = field "leaf-cycle" (Json.list vertex)
  and hamiltonian_cycle = field "hamiltonian-cycle" (Json.list vertex)
  and embedding = field "embedding" (Json.list (Json.list vertex)) in
  read_fields json [ Field leaf_cycle; Field hamiltonian_cycle; Field embedding ];
  (leaf_cycle.value, hamiltonian_cycle.value, embedding.value)

let name_each_vertex whole labels =
  let n = Numbers.to_int whole.claimed.order in
  List.length labels = n && List.length (List.sort_uniq String.compare labels) = n

(* It also returns the labels, which are not part of the record. *)
let certificate ~max_vertices json =
  Json.expect (Json.next json = '{')
    "expected a certificate, as plain JSON from `halin certify`";
  let format =
    field "format"
      (fun json -> Json.expect (Json.string json = "halin-certificate") "unknown format")
  and version =
    field "version"
      (fun json -> Json.expect (Json.integer json = 1) "this checker reads only version 1")
  and graph = field "graph" (graph max_vertices)
  and trace = field "trace" (Json.list step)
  and verdict = field "verdict" verdict
  and witnesses = field "witnesses" witnesses
  and meta = field "meta" Json.skip_object in
  read_fields json
    [ Field format; Field version; Field graph; Field trace; Field verdict; Field witnesses;
      Field meta ];
  required format;
  required version;
  let n, edges, labels = required graph in
  let says_halin, says_d3_reducible, says_wheel, says_dual_3_tree = required verdict in
  let leaf_cycle, hamiltonian_cycle, embedding =
    Option.value witnesses.value ~default:(None, None, None) in
  let claimed =
    { order = Numbers.natural n; edges; trace = required trace;
      says_halin; says_d3_reducible; says_wheel; says_dual_3_tree }
  in
  ({ claimed; leaf_cycle; hamiltonian_cycle; embedding }, labels)
