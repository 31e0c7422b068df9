(* Reads strict JSON without building a tree: the caller says what must come next. *)

exception Malformed of string

type t = {
  read : Bytes.t -> int -> int -> int;  (* Like [input] on a channel. *)
  buffer : Bytes.t;
  mutable position : int;
  mutable filled : int;
  mutable has_ended : bool;
  mutable line : int;
  mutable line_start : int;  (* Relative to the buffer, so it may be negative. *)
}

let create read =
  { read; buffer = Bytes.create 65536; position = 0; filled = 0; has_ended = false; line = 1;
    line_start = 0 }

let place json = Printf.sprintf "%d:%d" json.line (json.position - json.line_start + 1)
let expect condition complaint = if not condition then raise (Malformed complaint)

let refill json =
  json.line_start <- json.line_start - json.filled;
  json.position <- 0;
  json.filled <- (if json.has_ended then 0 else json.read json.buffer 0 (Bytes.length json.buffer));
  json.has_ended <- json.filled = 0

(* The next byte. At the end it is a zero byte, which JSON allows nowhere. *)
let peek json =
  if json.position = json.filled then refill json;
  if json.has_ended then '\000' else Bytes.get json.buffer json.position

let get json =
  let byte = peek json in
  expect (not json.has_ended) "the input is cut off";
  json.position <- json.position + 1;
  byte

let take_while json is_wanted =
  let taken = Buffer.create 8 in
  while is_wanted (peek json) do Buffer.add_char taken (get json) done;
  Buffer.contents taken

(* The next byte that is not white space. *)
let rec next json =
  match peek json with
  | ' ' | '\n' | '\r' | '\t' ->
      if get json = '\n' then (
        json.line <- json.line + 1;
        json.line_start <- json.position);
      next json
  | other -> other

let is_at_end json = next json = '\000' && json.has_ended
let accept_here json mark = peek json = mark && get json = mark
let accept json mark = next json = mark && get json = mark

let consume json mark =
  if not (accept json mark) then (
    expect (not json.has_ended) "the input is cut off";
    raise (Malformed (Printf.sprintf "expected '%c'" mark)))

let is_digit byte = byte >= '0' && byte <= '9'

let digits json =
  let text = take_while json is_digit in
  expect (text <> "") "expected a plain integer";
  text

let whole_part json =
  let text = digits json in
  expect (text = "0" || text.[0] <> '0') "a number has a leading zero";
  text

let rec more_digits json value =
  if is_digit (peek json) then (
    expect (value > 0) "a number has a leading zero";
    expect (value < 1_000_000_000_000) "a number has more than 13 digits";
    more_digits json ((10 * value) + Char.code (get json) - Char.code '0'))
  else value

let integer json =
  expect (is_digit (next json)) "expected a plain integer";
  more_digits json (Char.code (get json) - Char.code '0')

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
  | ('[' | '{') as opener ->
      let closer = if opener = '[' then ']' else '}' in
      consume json opener;
      if accept json closer then skip_rest json unclosed else skip_item json closer unclosed
  | '"' -> ignore (string json); skip_rest json unclosed
  | '-' | '0' .. '9' -> skip_number json; skip_rest json unclosed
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
