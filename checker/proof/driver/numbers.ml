(* Between OCaml's integers and strings, and Coq's binary numbers and lists of them. *)
open Proved

(* A vertex is mentioned many times, so it is built once. It shares only its leading digits with
   other numbers. The rest lie side by side in memory, where one cache miss fetches them. *)
let shared = ref [| N0; Npos XH |]

let rec positive k =
  match if k < 256 && k < Array.length !shared then !shared.(k) else N0 with
  | Npos known -> known
  | N0 -> if k mod 2 = 0 then XO (positive (k / 2)) else XI (positive (k / 2))

let natural k = if k < Array.length !shared then !shared.(k) else Npos (positive k)
let share_below n = if Array.length !shared < n then shared := Array.init n natural
let () = share_below 256

let to_int number =
  let rec add sum weight = function
    | XH -> sum + weight
    | XO half -> add sum (2 * weight) half
    | XI half -> add (sum + weight) (2 * weight) half
  in
  match number with N0 -> 0 | Npos p -> add 0 1 p

let to_string name =
  let text = Buffer.create 16 in
  List.iter (fun byte -> Buffer.add_uint8 text (to_int byte)) name;
  Buffer.contents text

let of_string text = String.fold_right (fun c rest -> natural (Char.code c) :: rest) text []
