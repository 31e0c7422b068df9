(* The trusted driver of halin-check-proved. It performs the actions of the proved state machine, as
   [runs] in FileStatement.v describes them. The other modules only supply hints and messages. *)

let fail format = Printf.ksprintf failwith format

(* Coq's binary numbers stand for bytes. *)
let rec positive k : Proved.positive =
  if k = 1 then XH else if k mod 2 = 0 then XO (positive (k / 2)) else XI (positive (k / 2))

let rec int_of_positive : Proved.positive -> int = function
  | XH -> 1
  | XO half -> 2 * int_of_positive half
  | XI half -> (2 * int_of_positive half) + 1

let naturals = Array.init 256 (fun k : Proved.n -> if k = 0 then N0 else Npos (positive k))
let to_int : Proved.n -> int = function N0 -> 0 | Npos p -> int_of_positive p
let to_bytes text = List.init (String.length text) (fun i -> naturals.(Char.code text.[i]))

(* A message must neither end a line of output nor spell the word for success. *)
let harmless text =
  let spells_it i = i >= 7 && text.[i] = 'D' && String.sub text (i - 7) 8 = "VERIFIED" in
  String.mapi (fun i c -> if c < ' ' then '?' else if spells_it i then 'd' else c) text

let complain text = prerr_endline ("halin-check-proved: " ^ harmless text)

let rec perform graphs hints state =
  match Proved.act state with
  | Read next ->
      let byte = try Some (input_byte graphs) with End_of_file -> None in
      Hints.see hints byte;
      perform graphs hints (next (Option.map (Array.get naturals) byte))
  | Ask (question, next) -> perform graphs hints (next (Hints.answer hints question))
  | Print (line, next) ->
      (match line with
      | Inl verified -> List.iter (fun byte -> output_byte stdout (to_int byte)) verified
      | Inr why -> print_string ("REJECTED " ^ harmless (Messages.rejection hints why)));
      print_char '\n';
      perform graphs hints next
  | Exit (code, why) -> Option.iter complain (Messages.at_exit hints why); to_int code

(* The value of each flag, which follows it or its '='. The certificate's path is that of "". *)
let rec values_of_flags found words =
  let add flag value rest =
    if not (List.mem flag [ ""; "--graph"; "--require"; "--max-vertices" ]) then
      fail "unexpected option %s; see --help" flag;
    if List.mem_assoc flag found then fail "there is one argument too many: %s" value;
    values_of_flags ((flag, value) :: found) rest
  in
  match words with
  | [] -> found
  | word :: rest when not (String.starts_with ~prefix:"--" word) -> add "" word rest
  | word :: rest -> (
      match (String.split_on_char '=' word, rest) with
      | [ flag ], value :: rest -> add flag value rest
      | flag :: (_ :: _ as value), _ -> add flag (String.concat "=" value) rest
      | _ -> fail "%s is not an option, or needs a value; see --help" word)

let open_input path =
  if path = "-" && Unix.isatty Unix.stdin then fail "the input is a terminal; name a file";
  if path = "-" then stdin else open_in_bin path

let run given =
  let graph = List.assoc_opt "--graph" given in
  let certificate = Option.value (List.assoc_opt "" given) ~default:"-" in
  if graph = Some "-" && certificate = "-" then fail "only one input can be standard input";
  let hints = Hints.create given (input (open_input certificate)) in
  let required = Option.map to_bytes (List.assoc_opt "--require" given) in
  match graph with
  | Some path -> perform (open_input path) hints (Proved.start required)
  | None -> perform stdin hints (Proved.start_without_a_file required)

(* Only alone: beside a certificate, these flags would exit 0 without having looked at it. *)
let respond = function
  | [ ("--help" | "-h") ] -> print_string Messages.help; 0
  | [ "--version" ] -> print_endline ("halin-check-proved " ^ Version.number); 0
  | words -> run (values_of_flags [] words)

let () =
  Gc.set
    { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 120; allocation_policy = 0 };
  match (let code = respond (List.tl (Array.to_list Sys.argv)) in flush stdout; code) with
  | code -> exit code
  | exception (Failure reason | Sys_error reason) -> complain reason; exit 2
  | exception Out_of_memory -> complain "out of memory"; exit 2
