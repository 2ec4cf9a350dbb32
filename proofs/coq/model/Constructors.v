(** * Ways to build a job or a shift *)
From Shiftclass Require Import Definitions.

Definition plain_shift (b e : Q) (m : nat) : shift :=
  {| begins := b; ends := e; machines := m; cost := 1; licences := [] |}.

Definition with_machines (z : shift) (n : nat) : shift :=
  {| begins := begins z; ends := ends z; machines := n; cost := cost z; licences := licences z |}.

(** The same job or shift at other times. *)
Definition job_between (j : job) (s f : Q) : job :=
  {| start := s; finish := f; value := value j; licence := licence j |}.

Definition shift_between (z : shift) (b e : Q) : shift :=
  {| begins := b; ends := e; machines := machines z; cost := cost z; licences := licences z |}.
