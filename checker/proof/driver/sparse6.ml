(* A sign that a line of sparse6 is damaged, which the definition of the format ignores. *)

(* After the last edge come at most five bits. All but the first are ones. *)
let has_proper_padding code n =
  let bit i = ((Char.code code.[i / 6] - 63) lsr (5 - (i mod 6))) land 1 in
  let rec number value first stop =
    if first = stop then value else number ((2 * value) + bit first) (first + 1) stop
  in
  let rec bits_for k = if k <= 0 then 0 else 1 + bits_for (k / 2) in
  let width = 1 + bits_for (n - 1) and length = 6 * String.length code in
  let rec after_last_edge found v at =
    if at + width > length then found
    else
      let v = v + bit at and x = number 0 (at + 1) (at + width) in
      after_last_edge (if x <= v && v < n then at + width else found) (max v x) (at + width)
  in
  let starts_with prefix = String.starts_with ~prefix code in
  let data = 6 * if starts_with ":~~" then 9 else if starts_with ":~" then 5 else 2 in
  let padding = after_last_edge data 0 data in
  let rec are_ones i = i >= length || (bit i = 1 && are_ones (i + 1)) in
  length - padding < 6 && are_ones (padding + 1)
