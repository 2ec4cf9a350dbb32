(* The parts of a result file, in the types of the proved code. *)

let invalid (reason : string) : 'a = raise (Fault.Invalid reason)

let status (json : Json.t) : Proved.status =
  match Json.required "status" Json.text json with
  | "feasible" -> Feasible
  | "infeasible" -> Infeasible
  | "optimal" -> Optimal
  | "unknown" -> Unknown
  | name -> Fault.bad_input "%S is not a status" name

(* Files count from 1, and the proved code from 0. *)
let position (json : Json.t) : Z.t =
  let n = Json.integer json in
  if Z.sign n > 0 then Z.pred n else invalid "positions, machines and colours count from 1"

(* Certificates *)

let read_prices (json : Json.t) : Z.t * (Proved.q * Proved.q) list =
  let times = Json.items "at" Json.number json and prices = Json.items "price" Json.number json in
  if List.compare_lengths times prices <> 0 then Fault.bad_input "at and price differ in length";
  (Json.required "shift" position json, List.combine times prices)

let read_node (json : Json.t) : Proved.node =
  match Json.optional "at_most" Json.integer json with
  | Some at_most ->
      BranchNode
        { branch_jobs = Json.items "jobs" position json;
          branch_shifts = Json.items "shifts" position json;
          at_most }
  | None ->
      LeafNode
        { weight = Json.required "weight" Json.number json;
          prices = Json.items "prices" read_prices json;
          multipliers = Json.items "multipliers" Json.number json }

let read_part (json : Json.t) : Proved.part =
  let share json = Json.(required "shift" position json, required "cost" number json) in
  { part_jobs = Json.items "jobs" position json;
    part_costs = Json.items "costs" share json;
    part_tree = Json.items "tree" read_node json }

let read_certificate (json : Json.t) : Proved.certificate option =
  if Json.members json = [] then None
  else
    let pool = Json.items "shifts" position in
    Some
      { parts = Json.items "parts" read_part json;
        pools = (if Json.format json = 2 then Json.items "pools" pool json else []) }

let certificate (json : Json.t) : Proved.certificate option =
  Option.join (Json.optional "certificate" read_certificate json)

(* The chain of reductions that the certificate names. *)
let via (json : Json.t) : Proved.reduction list =
  match Option.join (Json.optional "certificate" (Json.optional "via" Json.text) json) with
  | None | Some "" -> []
  | Some name -> ( try Chain_reader.read name with Fault.Bad_input reason -> invalid reason)

(* Solutions *)

let look_up (ids : Instance_reader.ids) (id : string) : int =
  match Hashtbl.find_opt ids id with
  | Some index -> index
  | None -> invalid (Printf.sprintf "the instance has nothing with the id %S" id)

let read_schedule (instance : Instance_reader.t) (json : Json.t) : Proved.schedule =
  let schedule = Array.make (Hashtbl.length instance.job_ids) None in
  let place entry =
    let job = look_up instance.job_ids (Json.required "job" Json.text entry) in
    let shift = look_up instance.shift_ids (Json.required "shift" Json.text entry) in
    if Option.is_some schedule.(job) then invalid "a job is assigned twice";
    schedule.(job) <- Some (Z.of_int shift, Json.required "machine" position entry)
  in
  List.iter place (Json.list Fun.id json);
  Array.to_list schedule

let read_hired (instance : Instance_reader.t) (json : Json.t) : Z.t list =
  let hired = Array.make (Hashtbl.length instance.shift_ids) Z.zero in
  let hire (id, count) =
    let count = Json.integer count in
    if Z.sign count < 0 then invalid "a negative number of machines is hired";
    hired.(look_up instance.shift_ids id) <- count
  in
  List.iter hire (Json.members json);
  Array.to_list hired

let scheduling (instance : Instance_reader.t) (json : Json.t) : Proved.result =
  let stated_status = status json and stated_value = Json.optional "value" Json.number json in
  (* Other programs write an empty list where they have no schedule. *)
  let has_no_schedule =
    Json.items "assignment" ignore json = []
    && (stated_status = Infeasible || (stated_status = Unknown && Option.is_none stated_value))
  in
  { stated_status;
    stated_value;
    stated_schedule =
      (if has_no_schedule then None else Json.optional "assignment" (read_schedule instance) json);
    stated_hired = Json.optional "hired" (read_hired instance) json;
    stated_bound = Json.optional "bound" Json.number json;
    stated_certificate = certificate json }

let matching (json : Json.t) : Proved.triple list option =
  let triple json : Proved.triple =
    let at key = Json.required key position json in
    { a_position = at "a"; b_position = at "b"; c_position = at "c" }
  in
  Json.optional "matching" (Json.list triple) json

let colouring (json : Json.t) : Z.t list option =
  Json.optional "colouring" (Json.list position) json

(* No claim may pass unchecked because it belongs to another problem. *)
let require_own_claims (source : Proved.source) (json : Json.t) : unit =
  let of_schedules = [ "assignment"; "value"; "bound"; "hired" ] in
  let foreign =
    match source with
    | Scheduling _ -> [ "matching"; "colouring" ]
    | Matching _ -> "colouring" :: of_schedules
    | Colouring _ -> "matching" :: of_schedules
  in
  let refuse key =
    if Option.is_some (Json.optional key ignore json) then invalid ("this problem has no " ^ key)
  in
  List.iter refuse ("stints" :: foreign)
