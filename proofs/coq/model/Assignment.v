(** * Assignments of jobs to shifts

    An assignment is a schedule that names each job's shift but not its machine. Loads.v shows that
    nothing is lost. *)
From Coq Require Export Lia Lqa.
From Shiftclass Require Export Definitions ListFacts Rationals Constructors.

(** Each job, with the number of its shift if it is carried out. *)
Definition assignment : Set := list (job * option nat).

Definition jobs_on (a : assignment) (z : nat) : list job :=
  flat_map
    (fun '(j, p) => match p with Some y => if Nat.eqb y z then [j] else [] | None => [] end) a.

Definition load (a : assignment) (z : nat) (t : Q) : nat := jobs_at (jobs_on a z) t.

Definition obeys (zs : list shift) (a : assignment) : Prop :=
  (forall j z, In (j, Some z) a -> exists sh, nth_error zs z = Some sh /\ fits j sh) /\
  (forall z sh t, nth_error zs z = Some sh -> (load a z t <= machines sh)%nat).

Definition places_all (a : assignment) : Prop := forall j, ~ In (j, None) a.

Definition worth (a : assignment) : Q :=
  sum (map (fun '(j, p) => match p with Some _ => value j | None => 0 end) a).

Definition assignment_of (I : instance) (s : schedule) : assignment :=
  combine (jobs I) (map (option_map fst) s).

Definition usable (I : instance) (z : shift) : nat := Nat.min (machines z) (length (jobs I)).

(** The sum over the shifts of [count z] times the cost. *)
Definition cost_for (zs : list shift) (count : nat -> nat) : Q :=
  sum (map (fun '(z, sh) => inject_Z (Z.of_nat (count z)) * cost sh)
           (combine (seq 0 (length zs)) zs)).
