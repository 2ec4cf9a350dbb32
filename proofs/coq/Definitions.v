(** * The problems

    These definitions give the theorems their meaning. Theorems.v states every result in them.
    Times are rational, and intervals are open: a job may start when another finishes, and may fill
    its shift. Jobs, shifts and machines are numbered from 0. *)
From Coq Require Export List Permutation QArith.
Export ListNotations.

Definition sum (xs : list Q) : Q := fold_right Qplus 0 xs.

(** ** Jobs and shifts *)

Record job := { start : Q; finish : Q; value : Q; licence : option nat }.

(** In SCD, [machines] is the most that may be hired, and each costs [cost]. *)
Record shift := { begins : Q; ends : Q; machines : nat; cost : Q; licences : list nat }.

Record instance := { shifts : list shift; jobs : list job }.

Definition well_formed (I : instance) : Prop :=
  (forall j, In j (jobs I) -> start j < finish j) /\
  (forall z, In z (shifts I) -> begins z < ends z /\ 0 <= cost z).

(** The paper's SCS(S), MSCS(S) and SCD(S) have no licences. Its CS and its sets W_j do. *)
Definition no_licences (I : instance) : Prop := forall j, In j (jobs I) -> licence j = None.

(** No schedule can use more machines than there are jobs. *)
Definition no_limits (I : instance) : Prop :=
  forall z, In z (shifts I) -> (length (jobs I) <= machines z)%nat.

Definition equal_costs (I : instance) : Prop := forall z, In z (shifts I) -> cost z == 1.

Definition holds (z : shift) (j : job) : Prop := begins z <= start j /\ finish j <= ends z.

Definition fits (j : job) (z : shift) : Prop :=
  holds z j /\ forall l, licence j = Some l -> In l (licences z).

(** As in FSP, MFSP, CS and the model of the sets W_j, where the shifts' times play no part. *)
Definition always_available (I : instance) : Prop :=
  forall z j, In z (shifts I) -> In j (jobs I) -> holds z j.

Definition overlap (i j : job) : Prop := start i < finish j /\ start j < finish i.

(** The number of jobs that are in progress just after the time [t]. *)
Definition jobs_at (js : list job) (t : Q) : nat :=
  length (filter (fun j => Qle_bool (start j) t && negb (Qle_bool (finish j) t)) js).

(** ** Schedules *)

(** A machine is the number of a shift, and a number within that shift. *)
Definition machine : Set := nat * nat.

(** For each job in turn, its machine, or [None] if it is not carried out. *)
Definition schedule : Set := list (option machine).

Definition puts (I : instance) (s : schedule) (k : nat) (j : job) (m : machine) : Prop :=
  nth_error (jobs I) k = Some j /\ nth_error s k = Some (Some m).

Definition valid (I : instance) (s : schedule) : Prop :=
  length s = length (jobs I) /\
  (forall k j z n, puts I s k j (z, n) ->
     exists sh, nth_error (shifts I) z = Some sh /\ fits j sh /\ (n < machines sh)%nat) /\
  (forall k l i j m, k <> l -> puts I s k i m -> puts I s l j m -> ~ overlap i j).

Definition complete (s : schedule) : Prop := ~ In None s.

(** SCS: can all the jobs be carried out? *)
Definition feasible (I : instance) : Prop := exists s, valid I s /\ complete s.

Definition value_of (I : instance) (s : schedule) : Q :=
  sum (map (fun '(j, m) => match m with Some _ => value j | None => 0 end) (combine (jobs I) s)).

(** MSCS: the greatest total value of jobs that can be carried out. *)
Definition optimal_value (I : instance) (v : Q) : Prop :=
  (exists s, valid I s /\ value_of I s == v) /\ (forall s, valid I s -> value_of I s <= v).

(** The number of different machines of shift [z] that carry a job. *)
Definition hired (s : schedule) (z : nat) : nat :=
  length (nodup Nat.eq_dec
    (flat_map (fun m =>
       match m with Some (y, n) => if Nat.eqb y z then [n] else [] | None => [] end) s)).

Definition cost_of (I : instance) (s : schedule) : Q :=
  sum (map (fun '(z, sh) => inject_Z (Z.of_nat (hired s z)) * cost sh)
           (combine (seq 0 (length (shifts I))) (shifts I))).

(** SCD: the least total cost of machines that carry out all the jobs. *)
Definition optimal_cost (I : instance) (c : Q) : Prop :=
  (exists s, valid I s /\ complete s /\ cost_of I s == c) /\
  (forall s, valid I s -> complete s -> c <= cost_of I s).

(** ** Sets of shifts, and the graph G(S) *)

Definition interval : Set := Q * Q.
Definition shift_set : Set := list interval.

Definition set_of (I : instance) : shift_set := map (fun z => (begins z, ends z)) (shifts I).
Definition proper (S : shift_set) : Prop := forall x, In x S -> fst x < snd x.
Definition member (x : interval) (S : shift_set) : Prop :=
  exists y, In y S /\ fst x == fst y /\ snd x == snd y.

(** An instance on S may leave a shift of S out, which is the same as giving it no machine. *)
Definition on (S : shift_set) (I : instance) : Prop := forall x, In x (set_of I) -> member x S.
Definition exactly_on (S : shift_set) (I : instance) : Prop :=
  on S I /\ forall x, In x S -> member x (set_of I).

(** An edge of G(S): the two overlap, and have different begins and different ends. *)
Definition adjacent (x y : interval) : Prop :=
  fst x < snd y /\ fst y < snd x /\ ~ fst x == fst y /\ ~ snd x == snd y.

Definition has_edge (S : shift_set) : Prop := exists x y, In x S /\ In y S /\ adjacent x y.

Definition triangle (x y z : interval) : Prop := adjacent x y /\ adjacent y z /\ adjacent x z.

Definition has_triangle (S : shift_set) : Prop :=
  exists x y z, In x S /\ In y S /\ In z S /\ triangle x y z.

Definition bipartite (S : shift_set) : Prop :=
  exists red : interval -> bool, forall x y, In x S -> In y S -> adjacent x y -> red x <> red y.

(** A shift of S that lies in no other. *)
Definition maximal (S : shift_set) (x : interval) : Prop :=
  In x S /\
  forall y, In y S -> fst y <= fst x -> snd x <= snd y -> fst y == fst x /\ snd y == snd x.

Definition has_maximal_triangle (S : shift_set) : Prop :=
  exists x y z, maximal S x /\ maximal S y /\ maximal S z /\ triangle x y z.

Definition S1 : shift_set := [(0, 6); (1, 5)].
Definition S2 : shift_set := [(0, 6); (1, 7)].
Definition S3 : shift_set := [(0, 12); (1, 11); (2, 7)].
Definition S4 : shift_set := [(0, 12); (1, 13); (2, 14)].
Definition S6 : shift_set := [(0, 2); (0, 4); (1, 4); (1, 5); (3, 5)].

(** ** Networks *)

Record arc := { tail : nat; head : nat; capacity : nat }.

(** Node [v] has the supply at position [v]. A demand is a negative supply. *)
Record network := { supplies : list Z; network_arcs : list arc }.

(** A flow is a whole number for each arc in turn. Each node sends on its supply and all it gets. *)
Definition is_flow (N : network) (flow : list nat) : Prop :=
  let on_arcs_with (endpoint : arc -> nat) (v : nat) : Z := Z.of_nat (list_sum
    (map (fun '(x, f) => if Nat.eqb (endpoint x) v then f else 0%nat)
         (combine (network_arcs N) flow))) in
  Forall2 (fun x f => f <= capacity x)%nat (network_arcs N) flow /\
  forall v, (on_arcs_with tail v = nth v (supplies N) 0 + on_arcs_with head v)%Z.

Definition has_flow (N : network) : Prop := exists flow, is_flow N flow.

(** The greatest profit of a flow, where a unit on an arc earns the price at that arc's position. *)
Definition optimal_profit (N : network) (prices : list Q) (v : Q) : Prop :=
  let profit flow := sum (map (fun '(p, f) => p * inject_Z (Z.of_nat f)) (combine prices flow)) in
  (exists flow, is_flow N flow /\ profit flow == v) /\
  (forall flow, is_flow N flow -> profit flow <= v).

(** ** Numerical three-dimensional matching *)

Record n3dm := { a_list : list Q; b_list : list Q; c_list : list Q }.

Definition n3dm_well_formed (N : n3dm) : Prop :=
  let all := a_list N ++ b_list N ++ c_list N in
  a_list N <> [] /\
  length (b_list N) = length (a_list N) /\ length (c_list N) = length (a_list N) /\
  (forall x, In x all -> 0 < x < 1) /\ sum all == inject_Z (Z.of_nat (length (a_list N))).

(** The numbers can be split into triples (a, b, c) that each add up to 1. *)
Definition has_matching (N : n3dm) : Prop :=
  exists bs cs, Permutation bs (b_list N) /\ Permutation cs (c_list N) /\
    forall a b c, In (a, b, c) (combine (combine (a_list N) bs) cs) -> a + b + c == 1.

(** ** Circular-arc colouring *)

(** An arc runs from its first number to its second, and passes through 0 if that is smaller. *)
Record circle := { circumference : Q; colours : nat; arcs : list interval }.

Definition circle_well_formed (C : circle) : Prop :=
  0 < circumference C /\
  forall s f, In (s, f) (arcs C) ->
    0 <= s < circumference C /\ 0 < f <= circumference C /\ ~ s == f.

Definition in_arc (t : Q) (x : interval) : Prop :=
  fst x < t < snd x \/ (snd x < fst x /\ (fst x < t \/ t < snd x)).

Definition colourable (C : circle) : Prop :=
  exists colour : nat -> nat,
    (forall k, k < length (arcs C) -> colour k < colours C)%nat /\
    forall k l x y t, k <> l -> nth_error (arcs C) k = Some x -> nth_error (arcs C) l = Some y ->
      0 <= t < circumference C -> in_arc t x -> in_arc t y -> colour k <> colour l.
