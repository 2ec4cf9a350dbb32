(* Reading JSON. Yojson.Raw keeps each number as it is written, so that none becomes a float. *)

type t = Yojson.Raw.t

let rec require_distinct_keys (json : t) : unit =
  match json with
  | `Assoc members ->
      let keys = List.sort_uniq String.compare (List.rev_map fst members) in
      if List.compare_lengths keys members <> 0 then Fault.bad_input "an object has a key twice";
      List.iter (fun (_, member) -> require_distinct_keys member) members
  | `List items -> List.iter require_distinct_keys items
  | _ -> ()

(* All of the file, less a byte-order mark of UTF-8. *)
let contents (name : string) : string =
  let channel = if name = "-" then stdin else open_in_bin name and text = Buffer.create 65536 in
  (try
     while true do
       Buffer.add_channel text channel 65536
     done
   with End_of_file -> ());
  let mark = "\xef\xbb\xbf" and text = Buffer.contents text in
  let first = if String.starts_with ~prefix:mark text then String.length mark else 0 in
  if String.contains text '\000' then Fault.bad_input "%s is not in UTF-8" name;
  String.sub text first (String.length text - first)

let of_file (name : string) : t =
  match Yojson.Raw.from_string (contents name) with
  | json ->
      require_distinct_keys json;
      json
  | exception Yojson.Json_error message -> Fault.bad_input "%s: %s" name message

let members (json : t) : (string * t) list =
  match json with `Assoc members -> members | _ -> Fault.bad_input "expected an object"

let list (read : t -> 'a) (json : t) : 'a list =
  match json with
  | `List items -> List.rev (List.rev_map read items)
  | _ -> Fault.bad_input "expected a list"

let text (json : t) : string =
  match json with
  | `Intlit written | `Floatlit written -> written
  | `Stringlit quoted -> Yojson.Safe.Util.to_string (Yojson.Safe.from_string quoted)
  | _ -> Fault.bad_input "expected a string or a number"

let number (json : t) : Proved.q = Number.parse (text json)

let integer (json : t) : Z.t =
  let x = number json in
  if Z.equal x.qden Z.one then x.qnum else Fault.bad_input "%s is not a whole number" (text json)

(* The proved code has Z.t for its natural numbers, and must never be given a negative one. *)
let at_least (least : int) (json : t) : Z.t =
  let n = integer json in
  if Z.geq n (Z.of_int least) then n else Fault.bad_input "%s is less than %d" (text json) least

let optional (key : string) (read : t -> 'a) (json : t) : 'a option =
  match List.assoc_opt key (members json) with
  | None | Some `Null -> None
  | Some member -> (
      try Some (read member) with Fault.Bad_input message -> Fault.bad_input "%s: %s" key message)

let required (key : string) (read : t -> 'a) (json : t) : 'a =
  match optional key read json with Some x -> x | None -> Fault.bad_input "%s is missing" key

(* A list that is left out is empty. *)
let items (key : string) (read : t -> 'a) (json : t) : 'a list =
  Option.value (optional key (list read) json) ~default:[]

(* 1 or 2. *)
let format (json : t) : int =
  match optional "format" (at_least 1) json with
  | None -> 1
  | Some n when Z.leq n (Z.of_int 2) -> Z.to_int n
  | Some n -> Fault.bad_input "the format %s is newer than this program" (Z.to_string n)
