(* The edge or triangle of G(S) that the C++ picks as the core of a hard set, after lib/structure/.
   Nothing here is trusted: see Hard_chain. *)

(* A shift, with its begin and end replaced by their ranks. *)
type span = { from : int; until : int; shift : Proved.interval }

(* Each distinct begin or end has a rank to itself. At equal times the end comes first. *)
let spans_of (set : Proved.shift_set) : span list =
  let module Events = Map.Make (struct
    type t = Q.t * int

    let compare (s, i) (t, j) = if Q.equal s t then Int.compare i j else Q.compare s t
  end) in
  let opening (b, _) = (Number.to_q b, 1) and closing (_, e) = (Number.to_q e, 0) in
  let add events z = Events.add (opening z) () (Events.add (closing z) () events) in
  let events = Events.bindings (List.fold_left add Events.empty set) in
  let ranks = Events.of_seq (List.to_seq (List.mapi (fun i (event, ()) -> (event, i)) events)) in
  let span z =
    let from = Events.find (opening z) ranks and until = Events.find (closing z) ranks in
    if until < from then Fault.bad_input "a shift does not end after it begins";
    { from; until; shift = z }
  in
  List.stable_sort (fun x y -> Int.compare x.from y.from) (List.map span set)

let adjacent (x : span) (y : span) : bool =
  x.from < y.until && y.from < x.until && x.from <> y.from && x.until <> y.until

let on_duty (gap : int) (spans : span list) : span list =
  List.filter (fun z -> z.from <= gap && gap < z.until) spans

let distinct (node : span -> int) (spans : span list) : int list =
  List.sort_uniq Int.compare (List.map node spans)

(* The first answer on a piece: a run of gaps whose shifts have two begins and two ends. The
   search gets the piece's window and its shifts. *)
let in_pieces (search : int * int -> span list -> 'a option) (spans : span list) : 'a option =
  let nodes = List.fold_left (fun most z -> max most (z.until + 1)) 0 spans in
  let wide gap =
    let several node = List.length (distinct node (on_duty gap spans)) >= 2 in
    several (fun z -> z.from) && several (fun z -> z.until)
  in
  let rec past gap = if wide gap then past (gap + 1) else gap in
  let rec sweep first =
    if first >= nodes then None
    else if not (wide first) then sweep (first + 1)
    else
      let last = past first in
      let shifts = List.filter (fun z -> z.until > first && z.from < last) spans in
      match search (first - 1, last + 1) shifts with None -> sweep last | found -> found
  in
  sweep 0

(* A repeat, or a fourth shift at one begin or end, is passed over. *)
let triangle_among (spans : span list) : (span * span * span) option =
  let rec extend kept = function
    | [] -> None
    | z :: rest -> (
        let count alike = List.length (List.filter alike kept) in
        let same_begin x = x.from = z.from and same_end x = x.until = z.until in
        let completes x y =
          if adjacent x y && adjacent x z && adjacent y z then Some (x, y, z) else None
        in
        let repeated = count (fun x -> same_begin x && same_end x) > 0 in
        if repeated || count same_begin = 3 || count same_end = 3 then extend kept rest
        else
          match List.find_map (fun x -> List.find_map (completes x) kept) kept with
          | None -> extend (kept @ [ z ]) rest
          | found -> found)
  in
  extend [] spans

(* Two nodes cover the shifts on duty: two begins, then perhaps a begin and an end, then two ends.
   Where no such cover is left there is a triangle. *)
let follow_cover ((left, right) : int * int) (spans : span list) : (span * span * span) option =
  let from z = max z.from left and until z = min z.until right in
  let covered (a, b) z = from z = a || from z = b || until z = a || until z = b in
  let rec follow stage ((a, b) as cover) = function
    | [] -> None
    | z :: rest when covered cover z -> follow stage cover rest
    | z :: rest -> (
        let present = on_duty (from z) spans in
        let serves node = stage = `Begins && List.for_all (covered (node, until z)) present in
        match (List.find_opt serves [ a; b ], distinct until present) with
        | Some node, _ -> follow `Mixed (node, until z) rest
        | None, [ early; late ] when stage <> `Ends -> follow `Ends (early, late) rest
        | None, _ -> triangle_among present)
  in
  follow `Begins (left, left + 1) spans

(* In the three results below the shifts are in order of begin. *)
let edge (set : Proved.shift_set) : (span * span) option =
  let search _ spans =
    let from_shift x = List.find_opt (fun y -> x.from < y.from && adjacent x y) spans in
    List.find_map (fun x -> Option.map (fun y -> (x, y)) (from_shift x)) spans
  in
  in_pieces search (spans_of set)

let triangle (set : Proved.shift_set) : (span * span * span) option =
  in_pieces follow_cover (spans_of set)

(* A triangle of shifts that lie in no other. *)
let maximal_triangle (set : Proved.shift_set) : (span * span * span) option =
  let longest_first x y = compare (x.from, y.until) (y.from, x.until) in
  let keep kept z = match kept with last :: _ when z.until <= last.until -> kept | _ -> z :: kept in
  let rec first = function
    | x :: (y :: z :: _ as rest) -> if adjacent x z then Some (x, y, z) else first rest
    | _ -> None
  in
  first (List.rev (List.fold_left keep [] (List.sort longest_first (spans_of set))))
