(* The steps for which hard-scs, hard-mscs, hard-scd and hard-scd-equal-costs stand, as in
   reductions/hardness.cpp. The expansion need not be trusted: the proved run_chain tests that each
   step applies, so a wrong choice can only give another sound reduction, or none. *)
open Hard_core

let to_edge ((x, y) : span * span) : Proved.reduction list =
  let reshape : Proved.reduction list = if x.until < y.until then [ ByLemma8 ] else [] in
  (Proved.ByLemma7 :: reshape) @ [ ByLemma3 (Some [ x.shift; y.shift ]) ]

let to_triangle ((x, y, z) : span * span * span) : Proved.reduction list =
  let reshape : Proved.reduction list =
    match (x.until < y.until, x.until < z.until, y.until < z.until) with
    | false, false, false -> []
    | true, false, _ -> [ ByTheorem11 Case_ii ]
    | false, false, true -> [ ByTheorem11 Case_iii ]
    | false, true, _ -> [ ByTheorem11 Case_iv ]
    | true, true, false -> [ ByTheorem11 Case_v ]
    | true, true, true -> [ ByLemma13 ]
  in
  (Proved.ByLemma12 :: reshape) @ [ ByLemma3 (Some [ x.shift; y.shift; z.shift ]) ]

let into (set : Proved.shift_set) ~(core : int) : Proved.reduction list =
  if List.length set > core then [ ByLemma2 (Some set) ] else []

let require (problem : string) (reason : string) (core : 'a option) : 'a =
  match core with
  | Some core -> core
  | None -> Fault.bad_input "%s is polynomial on this set: %s" problem reason

let mscs (set : Proved.shift_set) : Proved.reduction list =
  to_edge (require "MSCS" "G(S) has no edge" (edge set)) @ into set ~core:2

let scs (set : Proved.shift_set) : Proved.reduction list =
  to_triangle (require "SCS" "G(S) has no triangle" (triangle set)) @ into set ~core:3

let scd (set : Proved.shift_set) : Proved.reduction list =
  to_triangle (require "SCD" "G(S) has no triangle" (triangle set))
  @ [ ByShiftDesign (Chosen_prices, Some set) ]

let scd_equal_costs (set : Proved.shift_set) : Proved.reduction list =
  let reason = "the shifts that lie in no other have no triangle" in
  to_triangle (require "SCD with equal costs" reason (maximal_triangle set))
  @ [ ByShiftDesign (Equal_prices, Some set) ]
