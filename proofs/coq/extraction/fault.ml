(* The ways in which the program declines to answer, or qualifies an answer. *)

(* A file or an argument is not in its format. *)
exception Bad_input of string

(* The input is in its format, and no theorem speaks of it. *)
exception Not_covered of string

(* The result is false in a way that shows before it reaches the proved checker. *)
exception Invalid of string

let bad_input (format : ('a, unit, string, 'b) format4) : 'a =
  Printf.ksprintf (fun message -> raise (Bad_input message)) format

let warn (message : string) : unit = prerr_endline ("shiftclass-verified: warning: " ^ message)
