(* The program halin-check-proved. Only [Proved.check] can make it print the word for success. *)
open Proved

let help =
  {|Usage: halin-check-proved [CERTIFICATE] [OPTION...]
Checks each certificate of `halin certify` in a file, or on standard input, by a function that is
proved in Coq. To bind certificates to a file of graphs, use `halin-check --graph`.

  --require CLASS   each must prove a yes for halin, d3-reducible, wheel or dual-3-tree
  --max-vertices N  refuse larger graphs (default 1000000)
  --help            print this text
  --version         print the version

Example: halin certify graphs.g6 | halin-check-proved
Exit status: 0 if all are valid, 1 if one is false or --require is not met, 2 for an error.
|}

let fail format = Printf.ksprintf failwith format

let answers =
  [ ("halin", fun claim -> claim.says_halin);
    ("d3-reducible", fun claim -> claim.says_d3_reducible);
    ("wheel", fun claim -> claim.says_wheel);
    ("dual-3-tree", fun claim -> claim.says_dual_3_tree) ]

let success whole =
  let answer (name, says) = name ^ if says whole.claimed then "=yes" else "=no" in
  let witness name value = if Option.is_some value then [ name ] else [] in
  String.concat " "
    (("VERIFIED" :: List.map answer answers)
    @ witness "leaf-cycle" whole.leaf_cycle
    @ witness "hamiltonian-cycle" whole.hamiltonian_cycle
    @ witness "embedding" whole.embedding
    @ [ "graph=embedded" ])

let complaint = function
  | NotSimple -> "parse: an edge is a loop, is repeated or has an end out of range"
  | IllegalStep -> "replay: a step does not apply"
  | NotMaximal -> "replay: the trace is not maximal"
  | FalseVerdict -> "compare: the verdict is not what the trace proves"
  | FalseLeafCycle -> "leaf-cycle: it is not one"
  | FalseTour -> "hamiltonian-cycle: it is not one"
  | FalseEmbedding -> "embedding: it is not a planar one"

let judge (whole, has_good_labels) =
  if not has_good_labels then Error "parse: the labels are not one distinct name for each vertex"
  else if check whole then Ok whole
  else Error (complaint (Option.get (first_fault whole)))

(* The value of each flag, which follows it or its '='. The certificate's path is that of "". *)
let rec values_of_flags found words =
  let add flag value rest =
    if not (List.mem flag [ ""; "--require"; "--max-vertices" ]) then
      fail "unexpected option %s; see --help" flag;
    if List.mem_assoc flag found then fail "one argument too many: %s" value;
    values_of_flags ((flag, value) :: found) rest
  in
  match words with
  | [] -> found
  | word :: rest when not (String.starts_with ~prefix:"--" word) -> add "" word rest
  | word :: rest -> (
      match (String.split_on_char '=' word, rest) with
      | [ flag ], value :: rest -> add flag value rest
      | flag :: (_ :: _ as value), _ -> add flag (String.concat "=" value) rest
      | _ -> fail "%s is no option, or needs a value; see --help" word)

let limit_from text =
  match int_of_string_opt text with
  | Some limit when string_of_int limit = text && limit >= 0 && limit <= 1_000_000_000 -> limit
  | _ -> fail "--max-vertices needs a number, at most 1000000000"

let answer_about name =
  match List.assoc_opt name answers with
  | Some says -> says
  | None -> fail "unknown class; see --help"

let open_input = function
  | None | Some "-" ->
      if Unix.isatty Unix.stdin then fail "the input is a terminal; name a file, or use a pipe";
      ("standard input", stdin)
  | Some path -> (path, open_in_bin path)

let run given =
  let value flag = List.assoc_opt flag given in
  let max_vertices = Option.fold (value "--max-vertices") ~none:1_000_000 ~some:limit_from in
  let is_enough = Option.fold (value "--require") ~none:(Fun.const true) ~some:answer_about in
  let name, channel = open_input (value "") in
  let json = Json.of_channel channel and number = ref 0 and rejected = ref 0 and unmet = ref 0 in
  (try
     while !number = 0 || Json.next json <> None do
       incr number;
       match judge (Parse.certificate ~max_vertices json) with
       | Ok whole ->
           Printf.printf "%s\n" (success whole);
           if not (is_enough whole.claimed) then incr unmet
       | Error reason ->
           Printf.printf "REJECTED certificate %d: %s\n" !number reason;
           incr rejected
     done
   with Json.Malformed reason -> fail "%s:%d:%d: %s" name json.line json.column reason);
  if !unmet > 0 then
    Printf.eprintf "halin-check-proved: --require is not met by %d of the graphs\n" !unmet;
  if !rejected + !unmet = 0 then 0 else 1

(* Only alone: beside a certificate, these flags would exit 0 without having looked at it. *)
let respond = function
  | [ ("--help" | "-h") ] -> print_string help; 0
  | [ "--version" ] -> print_endline ("halin-check-proved " ^ Version.number); 0
  | words -> run (values_of_flags [] words)

(* Text from the input must neither end a line of output nor spell the word for success. *)
let harmless text =
  let spells_it i = i >= 7 && String.sub text (i - 7) 8 = "VERIFIED" in
  String.mapi (fun i c -> if c < ' ' then '?' else if spells_it i then 'd' else c) text

let () =
  let stop reason = prerr_endline ("halin-check-proved: " ^ harmless reason); 2 in
  exit
    (try
       let status = respond (List.tl (Array.to_list Sys.argv)) in
       flush stdout;
       status
     with
     | Failure reason | Sys_error reason -> stop reason
     | Out_of_memory -> stop "out of memory")
