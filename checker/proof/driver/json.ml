(* Reads strict JSON without building a tree: the caller says what must come next. *)

exception Malformed of string

type t = {
  channel : in_channel;
  mutable ahead : char option option;  (* The next byte, once it is read; [Some None] at the end. *)
  mutable line : int;
  mutable column : int;
}

let of_channel channel = { channel; ahead = None; line = 1; column = 1 }
let expect condition complaint = if not condition then raise (Malformed complaint)

let peek json =
  if json.ahead = None then
    json.ahead <- Some (try Some (input_char json.channel) with End_of_file -> None);
  Option.get json.ahead

let get json =
  match peek json with
  | None -> raise (Malformed "the input is cut off")
  | Some byte ->
      json.ahead <- None;
      if byte = '\n' then json.line <- json.line + 1;
      json.column <- (if byte = '\n' then 1 else json.column + 1);
      byte

let take_while json is_wanted =
  let taken = Buffer.create 8 in
  while Option.fold ~none:false ~some:is_wanted (peek json) do
    Buffer.add_char taken (get json)
  done;
  Buffer.contents taken

(* The next byte that is not white space. *)
let rec next json =
  match peek json with
  | Some (' ' | '\n' | '\r' | '\t') -> ignore (get json); next json
  | other -> other

let accept_here json mark = peek json = Some mark && get json = mark
let accept json mark = next json = Some mark && get json = mark

let consume json mark =
  if not (accept json mark) then (
    expect (peek json <> None) "the input is cut off";
    raise (Malformed (Printf.sprintf "expected '%c'" mark)))

let digits json =
  let text = take_while json (fun byte -> byte >= '0' && byte <= '9') in
  expect (text <> "") "expected a plain integer";
  text

let whole_part json =
  let text = digits json in
  expect (text = "0" || text.[0] <> '0') "a number has a leading zero";
  text

let integer json =
  ignore (next json);
  let text = whole_part json in
  expect (String.length text <= 13) "a number has more than 13 digits";
  int_of_string text

let word json =
  ignore (next json);
  take_while json (fun byte -> byte >= 'a' && byte <= 'z')

let boolean json =
  let text = word json in
  expect (text = "true" || text = "false") "expected true or false";
  text = "true"

let hexadecimal json =
  let text = String.init 4 (fun _ -> get json) in
  String.iter (fun c -> expect (String.contains "0123456789abcdefABCDEF" c) "a bad escape") text;
  int_of_string ("0x" ^ text)

let escaped_character json =
  match get json with
  | ('"' | '\\' | '/') as byte -> Char.code byte
  | 'b' -> 8
  | 't' -> 9
  | 'n' -> 10
  | 'f' -> 12
  | 'r' -> 13
  | 'u' ->
      let high = hexadecimal json in
      if high land 0xFC00 <> 0xD800 then high
      else (
        expect (get json = '\\' && get json = 'u') "half a surrogate pair";
        let low = hexadecimal json in
        expect (low land 0xFC00 = 0xDC00) "half a surrogate pair";
        0x10000 + ((high - 0xD800) lsl 10) + (low - 0xDC00))
  | _ -> raise (Malformed "a bad escape")

let utf_8_character json first =
  expect (first >= 0xC0 && first < 0xF8) "a string is not UTF-8";
  let more, least =
    if first < 0xE0 then (1, 0x80) else if first < 0xF0 then (2, 0x800) else (3, 0x10000) in
  let code = ref (first land (0x3F lsr more)) in
  for _ = 1 to more do
    let byte = Char.code (get json) in
    expect (byte land 0xC0 = 0x80) "a string is not UTF-8";
    code := (!code lsl 6) lor (byte land 0x3F)
  done;
  expect (!code >= least) "a string is not UTF-8";
  !code

let string json =
  consume json '"';
  let text = Buffer.create 16 in
  while not (accept_here json '"') do
    let byte = get json in
    expect (byte >= ' ') "a control character in a string";
    let code =
      if byte = '\\' then escaped_character json
      else if byte >= '\x80' then utf_8_character json (Char.code byte)
      else Char.code byte
    in
    expect (Uchar.is_valid code) "a string is not valid Unicode";
    Buffer.add_utf_8_uchar text (Uchar.of_int code)
  done;
  Buffer.contents text

let sequence json opener read_item closer =
  consume json opener;
  if not (accept json closer) then (
    read_item ();
    while accept json ',' do read_item () done;
    consume json closer)

let list read_item json =
  let items = ref [] in
  sequence json '[' (fun () -> items := read_item json :: !items) ']';
  List.rev !items

let key json =
  let name = string json in
  consume json ':';
  name

(* An object with distinct keys. *)
let members json read_value =
  let seen = Hashtbl.create ~random:true 8 in
  sequence json '{'
    (fun () ->
      let name = key json in
      if Hashtbl.mem seen name then
        raise (Malformed (Printf.sprintf "the key %S is repeated" name));
      Hashtbl.add seen name ();
      read_value name)
    '}'

let skip_number json =
  ignore (accept json '-');
  let whole = whole_part json in
  let fraction = if accept_here json '.' then "." ^ digits json else "" in
  let exponent =
    if accept_here json 'e' || accept_here json 'E' then
      let sign = if accept_here json '-' then "e-" else (ignore (accept_here json '+'); "e") in
      sign ^ digits json
    else ""
  in
  expect (Float.is_finite (float_of_string (whole ^ fraction ^ exponent))) "a number is too large"

(* The list holds the brackets that are still to close. Every call here is a tail call. *)
let rec skip_value json unclosed =
  match next json with
  | Some (('[' | '{') as opener) ->
      let closer = if opener = '[' then ']' else '}' in
      consume json opener;
      if accept json closer then skip_rest json unclosed else skip_item json closer unclosed
  | Some '"' -> ignore (string json); skip_rest json unclosed
  | Some ('-' | '0' .. '9') -> skip_number json; skip_rest json unclosed
  | _ ->
      expect (List.mem (word json) [ "true"; "false"; "null" ]) "expected a value";
      skip_rest json unclosed

and skip_item json closer outer =
  if closer = '}' then ignore (key json);
  skip_value json (closer :: outer)

and skip_rest json = function
  | [] -> ()
  | closer :: outer when accept json ',' -> skip_item json closer outer
  | closer :: outer -> consume json closer; skip_rest json outer

let skip_object json = members json (fun _ -> skip_value json [])
