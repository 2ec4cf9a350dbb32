(** * The networks that decide SCS

    This is the construction of proofs/written/dichotomy.md. It looks only at the order of the
    times, and solves nothing. From elsewhere it takes [endpoints_of], an insertion sort that drops
    repeats, and [usable], which caps a count of machines at the number of jobs. *)
From Coq Require Export Bool.
From Shiftclass Require Import Endpoints.
From Shiftclass Require Export Assignment.
Local Open Scope nat_scope.

(** ** The timeline

    Each time has two nodes: things finish at the first, and start at the second. Gap [g] lies
    between the nodes [g] and [g + 1]. A job is an arc of capacity 1. A shift is written as an arc
    too, with its machines as the capacity. *)

Record timeline := { gaps : nat; job_arcs : list arc; shift_arcs : list arc }.

Definition closing (axis : list Q) (t : Q) : nat :=
  2 * length (filter (fun u => negb (Qle_bool t u)) axis).
Definition opening (axis : list Q) (t : Q) : nat := closing axis t + 1.

(** The different times of the jobs, the shifts and [extra], in order. *)
Definition axis_of (extra : shift_set) (I : instance) : list Q :=
  endpoints_of (extra ++ set_of I ++ map (fun j => (start j, finish j)) (jobs I)).

Definition timeline_on (axis : list Q) (I : instance) : timeline :=
  let between from to k := Build_arc (opening axis from) (closing axis to) k in
  {| gaps := 2 * length axis;
     job_arcs := map (fun j => between (start j) (finish j) 1) (jobs I);
     shift_arcs := map (fun z => between (begins z) (ends z) (usable I z)) (shifts I) |}.

Definition crosses (g : nat) (x : arc) : bool := (tail x <=? g) && (g <? head x).
Definition total_capacity (xs : list arc) : nat := list_sum (map capacity xs).
Definition across (g : nat) (xs : list arc) : nat := total_capacity (filter (crosses g) xs).

(** The counting test: the jobs in progress never outnumber the machines on duty. *)
Definition passes_count (T : timeline) : bool :=
  forallb (fun g => across g (job_arcs T) <=? across g (shift_arcs T)) (seq 0 (gaps T)).

Definition idle_arc (T : timeline) (g : nat) : arc :=
  Build_arc g (g + 1) (across g (shift_arcs T) - across g (job_arcs T)).

(** ** Pieces

    A piece is the gaps from [first_gap] to [last_gap]. Its shifts have one colouring as far as the
    gap [seam], and another from there on. *)

Record piece :=
  { first_gap : nat; seam : nat; last_gap : nat; left_red : arc -> bool; right_red : arc -> bool }.

(** The shifts on duty share a begin, or share an end. *)
Definition narrow (T : timeline) (g : nat) : bool :=
  match filter (crosses g) (shift_arcs T) with
  | [] => true
  | y :: rest =>
      forallb (fun z => tail z =? tail y) rest || forallb (fun z => head z =? head y) rest
  end.

(** The piece that runs from the gap [a] to the next narrow one. Those on duty at [a] are red, and
    those that begin straight after it are blue. The seam is just before the next shift to begin,
    and from there on the blue shifts are those that end with that one. *)
Definition piece_from (T : timeline) (a : nat) : piece :=
  let later := seq (a + 1) (gaps T - (a + 1)) in
  let c := match find (narrow T) later with Some g => g | None => a end in
  let beginning_at v := filter (fun z => tail z =? v) (shift_arcs T) in
  let early z := tail z <=? a in
  match flat_map beginning_at (seq (a + 2) (c - (a + 1))) with
  | [] => Build_piece a c c early (fun _ => true)
  | w :: _ => Build_piece a (tail w - 1) c early (fun z => negb (head z =? head w))
  end.

Definition pieces (T : timeline) : list piece :=
  map (piece_from T) (filter (fun a => narrow T a && negb (narrow T (a + 1))) (seq 0 (gaps T))).

Definition exchange_right (p : piece) : piece :=
  Build_piece (first_gap p) (seam p) (last_gap p) (left_red p) (fun z => negb (right_red p z)).

(** The machines on duty at the seam that are red on the left or not, and on the right or not. *)
Definition at_seam (T : timeline) (p : piece) (on_left on_right : bool) : nat :=
  across (seam p) (filter (fun z => eqb (left_red p z) on_left && eqb (right_red p z) on_right)
                          (shift_arcs T)).

(** ** The network of a piece *)

Definition piece_arcs (T : timeline) (p : piece) : list arc :=
  job_arcs T ++ map (idle_arc T) (seq (first_gap p) (last_gap p + 1 - first_gap p)).

(** The parts of the arcs that lie in the piece, with its nodes numbered from 0. *)
Definition clip (p : piece) (xs : list arc) : list arc :=
  map (fun x => Build_arc (tail x - first_gap p) (Nat.min (head x) (last_gap p + 1) - first_gap p)
                          (capacity x))
      (filter (fun x => (tail x <=? last_gap p) && (first_gap p <? head x)) xs).

(** The machines that begin at a node, less those that end there. *)
Definition net_supply (zs : list arc) (v : nat) : Z :=
  Z.of_nat (total_capacity (filter (fun z => tail z =? v) zs)) -
  Z.of_nat (total_capacity (filter (fun z => head z =? v) zs)).

(** The nodes are the [n] of the timeline, IN, OUT, and one in the middle of each arc that crosses
    the gap [m]. The machines that turn red there enter at IN, and those that turn blue leave at
    OUT. *)
Definition seam_network (n m : nat) (xs red_left red_right : list arc) (to_red to_blue : nat) :=
  let IN := n in
  let OUT := n + 1 in
  let crossing := filter (crosses m) xs in
  let around '(middle, x) :=
    map (fun '(u, v) => Build_arc u v (capacity x))
        [(tail x, middle); (middle, head x); (IN, middle); (middle, OUT)] in
  {| supplies :=
       map (fun v => net_supply (if v <=? m then red_left else red_right) v) (seq 0 n) ++
       [Z.of_nat to_red; (- Z.of_nat to_blue)%Z] ++ repeat 0%Z (length crossing);
     network_arcs :=
       Build_arc IN OUT to_red :: filter (fun x => negb (crosses m x)) xs ++
       flat_map around (combine (seq (n + 2) (length crossing)) crossing) |}.

Definition piece_network (T : timeline) (p : piece) : network :=
  seam_network (last_gap p + 2 - first_gap p) (seam p - first_gap p) (clip p (piece_arcs T p))
    (clip p (filter (left_red p) (shift_arcs T))) (clip p (filter (right_red p) (shift_arcs T)))
    (at_seam T p false true) (at_seam T p true false).

(** The second network is needed only if some machine turns blue. *)
Definition piece_networks (T : timeline) (p : piece) : list network :=
  piece_network T p ::
  if at_seam T p true false =? 0 then [] else [piece_network T (exchange_right p)].

(** ** Any set of shifts *)

Definition no_flow : network := {| supplies := [1; -1]%Z; network_arcs := [] |}.

Definition networks (I : instance) : list network :=
  let T := timeline_on (axis_of [] I) I in
  if passes_count T then flat_map (piece_networks T) (pieces T) else [no_flow].

(** ** S6

    The whole timeline is one piece, with its seam just before 3. The red shifts are those that
    begin at 0 on the left, and those that end at 4 on the right. *)

Definition s6_piece (axis : list Q) : piece :=
  {| first_gap := 0; seam := closing axis 3; last_gap := 2 * length axis - 1;
     left_red := fun z => tail z =? opening axis 0;
     right_red := fun z => head z =? closing axis 4 |}.

Definition s6_count (I : instance) : bool := passes_count (timeline_on (axis_of S6 I) I).

Definition s6_network (I : instance) : network :=
  let axis := axis_of S6 I in piece_network (timeline_on axis I) (s6_piece axis).
