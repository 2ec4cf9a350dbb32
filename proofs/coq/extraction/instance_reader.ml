(* An instance file, as a source of the proved code. *)

(* The position of each id. *)
type ids = (string, int) Hashtbl.t

type t = { source : Proved.source; job_ids : ids; shift_ids : ids }

(* The machines of a shift of SCD that states no limit. *)
let unlimited : Z.t = Z.of_int64 Int64.max_int

(* Equal but for one letter added, lost or changed, or two swapped. *)
let rec is_near (xs : char list) (ys : char list) : bool =
  match (xs, ys) with
  | x :: xs, y :: ys when x = y -> is_near xs ys
  | a :: b :: xs, c :: d :: ys when a = d && b = c && xs = ys -> true
  | _ :: xs', _ :: ys' -> xs' = ys' || xs' = ys || xs = ys'
  | [], rest | rest, [] -> List.length rest <= 1

(* A misspelt key would leave its default in force, and another instance would be checked. *)
let refuse_misspelt (keys : string list) (json : Json.t) : unit =
  let letters word = List.of_seq (String.to_seq (String.lowercase_ascii word)) in
  let check (written, _) =
    if not (List.mem written keys) then
      match List.find_opt (fun key -> is_near (letters written) (letters key)) keys with
      | Some key -> Fault.bad_input "%S is not a key here; is it %S?" written key
      | None -> ()
  in
  List.iter check (Json.members json)

(* Licences are numbered as they are met. *)
let read_licence (known : (string, Z.t) Hashtbl.t) (json : Json.t) : Z.t =
  let name = Json.text json in
  if not (Hashtbl.mem known name) then Hashtbl.add known name (Z.of_int (Hashtbl.length known));
  Hashtbl.find known name

let number_or_one (key : string) (json : Json.t) : Proved.q =
  Option.value (Json.optional key Json.number json) ~default:Number.one

let read_job (licence : Json.t -> Z.t) (json : Json.t) : Proved.job =
  refuse_misspelt [ "value"; "licence" ] json;
  let needs_none = Json.optional "licence" Json.text json = Some "" in
  { start = Json.required "start" Json.number json;
    finish = Json.required "finish" Json.number json;
    value = number_or_one "value" json;
    licence = (if needs_none then None else Json.optional "licence" licence json) }

let read_shift (problem : Proved.problem) (licence : Json.t -> Z.t) (json : Json.t) : Proved.shift =
  refuse_misspelt [ "machines"; "cost"; "licences" ] json;
  { begins = Json.required "begin" Json.number json;
    ends = Json.required "end" Json.number json;
    machines =
      (match Json.optional "machines" (Json.at_least 0) json with
      | Some count -> count
      | None -> if problem = SCD then unlimited else Fault.bad_input "machines is missing");
    cost = number_or_one "cost" json;
    licences = Json.items "licences" licence json }

let read_ids (json : Json.t) : ids =
  let ids = Hashtbl.create 64 in
  let add position stated =
    let id = match stated with None | Some "" -> string_of_int (position + 1) | Some id -> id in
    if Hashtbl.mem ids id then Fault.bad_input "the id %S is used twice" id;
    Hashtbl.add ids id position
  in
  List.iteri add (Json.list (Json.optional "id" Json.text) json);
  ids

(* In format 1 a rota's keys mean nothing, as they do to shiftclass. *)
let warn_of_rules (json : Json.t) : unit =
  let warn objects key =
    if List.exists (fun own -> List.mem_assoc key (Json.members own)) objects then
      Fault.warn (key ^ {|: this rule is NOT applied, since the file does not say "format": 2|})
  in
  List.iter (warn [ json ]) [ "gap"; "absent" ];
  List.iter (warn (Json.items "shifts" Fun.id json)) [ "person"; "breaks" ];
  List.iter (warn (Json.items "jobs" Fun.id json)) [ "people"; "assigned"; "allowed"; "required" ]

let read_scheduling (problem : Proved.problem) (json : Json.t) : t =
  warn_of_rules json;
  let licence = read_licence (Hashtbl.create 64) in
  let shifts = Json.required "shifts" (Json.list (read_shift problem licence)) json in
  let jobs = Json.required "jobs" (Json.list (read_job licence)) json in
  { source = Scheduling (problem, { shifts; jobs });
    job_ids = Json.required "jobs" read_ids json;
    shift_ids = Json.required "shifts" read_ids json }

let read_n3dm (json : Json.t) : Proved.n3dm =
  let numbers key = Json.required key (Json.list Json.number) json in
  { a_list = numbers "a"; b_list = numbers "b"; c_list = numbers "c" }

let read_circle (json : Json.t) : Proved.circle =
  let arc json = Json.(required "start" number json, required "finish" number json) in
  { circumference = Json.required "circumference" Json.number json;
    colours = Json.required "colours" (Json.at_least 0) json;
    arcs = Json.required "arcs" (Json.list arc) json }

let without_ids (source : Proved.source) : t =
  { source; job_ids = Hashtbl.create 0; shift_ids = Hashtbl.create 0 }

(* The proved test, on one job or shift at a time. *)
let name_the_fault (source : Proved.source) : unit =
  match source with
  | Scheduling (problem, { shifts; jobs }) ->
      let test key cause position (alone : Proved.instance) =
        if not (Proved.source_well_formedb (Scheduling (problem, alone))) then
          Fault.bad_input "%s[%d]: %s" key position cause
      in
      let of_shift = "does not end after it begins, or has a negative cost" in
      List.iteri (fun k z -> test "shifts" of_shift k { shifts = [ z ]; jobs = [] }) shifts;
      List.iteri
        (fun k j -> test "jobs" "does not finish after it starts" k { shifts = []; jobs = [ j ] })
        jobs
  | _ -> ()

(* The source is well formed, as the theorem on [Proved.check] requires. *)
let read (json : Json.t) : t =
  if Json.format json = 2 then raise (Fault.Not_covered "a rota's rules");
  let instance =
    match String.lowercase_ascii (Json.required "problem" Json.text json) with
    | "scs" -> read_scheduling SCS json
    | "mscs" -> read_scheduling MSCS json
    | "scd" -> read_scheduling SCD json
    | "n3dm" -> without_ids (Matching (read_n3dm json))
    | "arc-colouring" -> without_ids (Colouring (read_circle json))
    | "preemptive-scs" -> raise (Fault.Not_covered "preemptive SCS")
    | name -> Fault.bad_input "%S is not a problem" name
  in
  if Proved.source_well_formedb instance.source then instance
  else (
    name_the_fault instance.source;
    Fault.bad_input "the instance is not well formed")
