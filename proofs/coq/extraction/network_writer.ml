(* Networks as JSON. They are printed as they are read off, since they may have millions of arcs. *)

let list (print : 'a -> unit) (items : 'a list) : unit =
  let next position item =
    if position > 0 then print_char ',';
    print item
  in
  print_char '[';
  List.iteri next items;
  print_char ']'

let arc (x : Proved.arc) : unit = list Z.print [ x.tail; x.head; x.capacity ]

let network (n : Proved.network) : unit =
  print_string {|{"supply":|};
  list Z.print n.supplies;
  print_string {|,"arcs":|};
  list arc n.network_arcs;
  print_char '}'

let print (networks : Proved.network list) : unit =
  print_string {|{"networks":|};
  list network networks;
  print_endline "}"
