(* The name of a chain of reductions, such as "lemma12+lemma2:(0,12),(1,11),(2,7),(3,4)". *)

let read_shift (text : string) : Proved.interval =
  match Number.split_at ',' text with
  | begins, Some ends -> (Number.parse begins, Number.parse ends)
  | _, None -> Fault.bad_input "expected a shift such as (0,2), and found (%s)" text

let rec read_shifts (text : string) : Proved.shift_set =
  match Number.split_at '(' (String.trim text) with
  | "", None -> []
  | before, Some rest when List.mem (String.trim before) [ ""; "," ] -> (
      match Number.split_at ')' rest with
      | shift, Some rest -> read_shift shift :: read_shifts rest
      | _, None -> Fault.bad_input "a shift has no closing bracket")
  | _ -> Fault.bad_input "expected a shift such as (0,2), and found %S" text

let read_set (text : string) : Proved.shift_set =
  match String.uppercase_ascii (String.trim text) with
  | "" -> Fault.bad_input "the set of shifts is empty"
  | "S1" -> Proved.s1
  | "S2" -> Proved.s2
  | "S3" -> Proved.s3
  | "S4" -> Proved.s4
  | "S5" -> read_shifts "(0,5),(0,8),(1,2),(4,8),(6,7)"
  | "S6" -> read_shifts "(0,2),(0,4),(1,4),(1,5),(3,5)"
  | _ -> read_shifts text

let read_step (text : string) : Proved.reduction =
  match Number.split_at ':' text with
  | "lemma2", set -> ByLemma2 (Option.map read_set set)
  | "lemma3", set -> ByLemma3 (Option.map read_set set)
  | "lemma4", None -> ByLemma4
  | "lemma6", None -> ByLemma6
  | "lemma7", None -> ByLemma7
  | "lemma8", None -> ByLemma8
  | "lemma9", None -> ByLemma9
  | "lemma12", None -> ByLemma12
  | "lemma13", None -> ByLemma13
  | "theorem11-i", None -> ByTheorem11 Case_i
  | "theorem11-ii", None -> ByTheorem11 Case_ii
  | "theorem11-iii", None -> ByTheorem11 Case_iii
  | "theorem11-iv", None -> ByTheorem11 Case_iv
  | "theorem11-v", None -> ByTheorem11 Case_v
  | "theorem11-vi", None -> ByTheorem11 Case_vi
  | "cut", time -> ByCut (Option.map Number.parse time)
  | "machine-sets", None -> ByMachineSets
  | "circular-arcs", None -> ByCircularArcs
  | "scd-costs", set -> ByShiftDesign (Chosen_prices, Option.map read_set set)
  | "scd-equal-costs", set -> ByShiftDesign (Equal_prices, Option.map read_set set)
  | _ -> Fault.bad_input "%S is not a reduction" text

(* A step, or a name that stands for several. The default sets are those of reductions/table.cpp. *)
let read_steps (text : string) : Proved.reduction list =
  let name, set = Number.split_at ':' text in
  let set_or default = read_set (Option.value set ~default) in
  let with_triangle = "(4,12),(6,15),(9,14),(12,20)" in
  match name with
  | "hard-scs" -> Hard_chain.scs (set_or with_triangle)
  | "hard-mscs" -> Hard_chain.mscs (set_or "S6")
  | "hard-scd" -> Hard_chain.scd (set_or with_triangle)
  | "hard-scd-equal-costs" ->
      Hard_chain.scd_equal_costs (set_or "(4,12),(6,14),(8,11),(9,17),(14,22)")
  | _ -> [ read_step text ]

(* A plus sign starts a new step if a letter follows it; in a number, a digit does. *)
let read (name : string) : Proved.reduction list =
  let add steps piece =
    match steps with
    | last :: earlier when piece = "" || piece.[0] < 'a' || piece.[0] > 'z' ->
        (last ^ "+" ^ piece) :: earlier
    | _ -> piece :: steps
  in
  List.concat_map read_steps (List.rev (List.fold_left add [] (String.split_on_char '+' name)))
