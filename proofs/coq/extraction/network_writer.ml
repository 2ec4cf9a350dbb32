(* Networks as JSON. An arc is its tail, head and capacity. *)

let list = Target_writer.list
let integer (n : Z.t) : Yojson.Safe.t = `Intlit (Z.to_string n)
let arc (x : Proved.arc) : Yojson.Safe.t = list integer [ x.tail; x.head; x.capacity ]

let network (n : Proved.network) : Yojson.Safe.t =
  `Assoc [ ("supply", list integer n.supplies); ("arcs", list arc n.network_arcs) ]

let to_string (networks : Proved.network list) : string =
  Yojson.Safe.to_string (`Assoc [ ("networks", list network networks) ])
