(* The target of a reduction, as an instance file. A key is left out where it has its default. *)

type member = string * Yojson.Safe.t

let list (write : 'a -> Yojson.Safe.t) (items : 'a list) : Yojson.Safe.t =
  `List (List.rev (List.rev_map write items))

let unless (default : Q.t) (key : string) (x : Proved.q) : member list =
  if Q.equal (Number.to_q x) default then [] else [ (key, Number.to_json x) ]

let licence (number : Z.t) : Yojson.Safe.t = `String ("L" ^ Z.to_string number)

let job (job : Proved.job) : Yojson.Safe.t =
  `Assoc
    ([ ("start", Number.to_json job.start); ("finish", Number.to_json job.finish) ]
    @ unless Q.one "value" job.value
    @ Option.fold job.licence ~none:[] ~some:(fun number -> [ ("licence", licence number) ]))

(* A target of SCD may hire a machine for each job, which is no limit. *)
let shift (problem : Proved.problem) (shift : Proved.shift) : Yojson.Safe.t =
  `Assoc
    ([ ("begin", Number.to_json shift.begins); ("end", Number.to_json shift.ends) ]
    @ (if problem = SCD then [ ("cost", Number.to_json shift.cost) ]
       else ("machines", `Intlit (Z.to_string shift.machines)) :: unless Q.one "cost" shift.cost)
    @ if shift.licences = [] then [] else [ ("licences", list licence shift.licences) ])

let relation (relation : Proved.relation) : member list =
  match relation with
  | Offset amount -> unless Q.zero "offset" amount
  | Threshold amount -> [ ("threshold", Number.to_json amount) ]

let to_string (((problem, target), how) : Proved.reduced) : string =
  let name = match problem with SCS -> "scs" | MSCS -> "mscs" | SCD -> "scd" in
  Yojson.Safe.to_string
    (`Assoc
      ([ ("format", `Int 1);
         ("problem", `String name);
         ("shifts", list (shift problem) target.shifts);
         ("jobs", list job target.jobs) ]
      @ relation how))
