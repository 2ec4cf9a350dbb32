(* Exact numbers: from text, and back. *)

let greatest_exponent : int = 2_000_000

let of_q (x : Q.t) : Proved.q = { qnum = Q.num x; qden = Q.den x }
let to_q (x : Proved.q) : Q.t = Q.make x.qnum x.qden
let one : Proved.q = of_q Q.one

(* The text before and after the first separator. *)
let split_at (separator : char) (text : string) : string * string option =
  match String.index_opt text separator with
  | None -> (text, None)
  | Some i -> (String.sub text 0 i, Some (String.sub text (i + 1) (String.length text - i - 1)))

let digits (text : string) : Z.t =
  if text = "" || not (String.for_all (fun c -> '0' <= c && c <= '9') text) then raise Exit;
  Z.of_string_base 10 text

let integer (text : string) : Z.t =
  match (split_at '-' text, split_at '+' text) with
  | ("", Some rest), _ -> Z.neg (digits rest)
  | _, ("", Some rest) -> digits rest
  | _ -> digits text

let decimal (text : string) : Q.t =
  let mantissa, exponent = split_at 'e' (String.lowercase_ascii text) in
  let whole, fraction = split_at '.' mantissa in
  let fraction = Option.value fraction ~default:"" in
  if fraction <> "" then ignore (digits fraction);
  let exponent = Option.fold exponent ~none:Z.zero ~some:integer in
  if Z.gt (Z.abs exponent) (Z.of_int greatest_exponent) then raise Exit;
  let places = Z.to_int exponent - String.length fraction in
  let scale = Q.of_bigint (Z.pow (Z.of_int 10) (abs places)) in
  (if places < 0 then Q.div else Q.mul) (Q.of_bigint (integer (whole ^ fraction))) scale

(* Such as 7, -0.1, 1e40 or 7/3. *)
let parse (text : string) : Proved.q =
  try
    match split_at '/' (String.trim text) with
    | number, None -> of_q (decimal number)
    | top, Some bottom ->
        let bottom = integer bottom in
        if Z.sign bottom = 0 then raise Exit;
        of_q (Q.make (integer top) bottom)
  with Exit -> Fault.bad_input "%S is not a number" text

let to_json (x : Proved.q) : Yojson.Safe.t =
  let x = to_q x in
  if Z.equal (Q.den x) Z.one then `Intlit (Q.to_string x) else `String (Q.to_string x)
