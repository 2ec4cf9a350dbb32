(* shiftclass-verified: the checker, reductions and networks that are proved in Coq. *)

let usage : string =
  {|usage: shiftclass-verified check INSTANCE RESULT
       shiftclass-verified reduce NAME INSTANCE
       shiftclass-verified networks INSTANCE

The file name - is standard input. NAME is a reduction, or several joined by +.
If G(S) has no triangle, an instance of SCS is feasible exactly when each network has a flow.
Exit status: 0 valid or printed, 1 invalid, 2 bad input or not covered, 3 out of memory.|}

let accepts (instance : Instance_reader.t) (result : Json.t) : bool =
  if Json.format result = 2 then raise (Fault.Not_covered "a rota's rules");
  let open Result_reader in
  let status = status result and steps = via result in
  require_own_claims instance.source result;
  match (instance.source, steps) with
  | Scheduling (problem, source), [] -> Proved.check problem source (scheduling instance result)
  | Scheduling (problem, source), _ ->
      Proved.check_via steps problem source (scheduling instance result)
  | Matching numbers, _ ->
      Proved.check_matching steps numbers status (matching result) (certificate result)
  | Colouring circle, _ ->
      Proved.check_colouring steps circle status (colouring result) (certificate result)

let check (instance_file : string) (result_file : string) : unit =
  let instance = Instance_reader.read (Json.of_file instance_file) in
  if accepts instance (Json.of_file result_file) then print_endline "valid"
  else raise (Fault.Invalid "the proved checker rejects the result")

let reduce (name : string) (instance_file : string) : unit =
  let steps = Chain_reader.read name in
  let instance = Instance_reader.read (Json.of_file instance_file) in
  match Proved.run_chain steps instance.source with
  | Some target -> print_endline (Target_writer.to_string target)
  | None -> Fault.bad_input "%s does not apply to this instance" name

let networks (instance_file : string) : unit =
  match (Instance_reader.read (Json.of_file instance_file)).source with
  | Scheduling (SCS, instance) when Proved.no_licencesb instance ->
      if Option.is_some (Hard_core.triangle (Proved.set_of instance)) then
        Fault.warn
          "G(S) has a triangle. A network with no flow still means no, but flows in all of them do \
           not mean yes.";
      Network_writer.print (Proved.networks instance)
  | Scheduling (SCS, _) -> raise (Fault.Not_covered "networks for jobs that need a licence")
  | _ -> raise (Fault.Not_covered "networks for a problem other than scs")

let run (arguments : string list) : unit =
  match arguments with
  | [ ("--help" | "-h") ] | [ _; "--help" ] -> print_endline usage
  | [ "check"; instance; result ] -> check instance result
  | [ "reduce"; name; instance ] -> reduce name instance
  | [ "networks"; instance ] -> networks instance
  | _ -> Fault.bad_input "unexpected arguments\n%s" usage

let fail (status : int) (message : string) : unit =
  close_out_noerr stdout;
  prerr_endline ("shiftclass-verified: " ^ message);
  exit status

let () =
  try run (List.tl (Array.to_list Sys.argv)) with
  | Fault.Invalid reason ->
      print_endline ("invalid: " ^ reason);
      exit 1
  | Fault.Bad_input message | Yojson.Json_error message | Sys_error message -> fail 2 message
  | Fault.Not_covered what -> fail 2 ("not covered: " ^ what)
  | Stack_overflow -> fail 3 "the stack ran out; raise its limit with ulimit -s"
  | Out_of_memory -> fail 3 "memory ran out"
