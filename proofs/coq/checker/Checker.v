(** * The checker

    [check] accepts a result only if all that it claims is true. Its schedule is checked directly,
    and whatever it says of other schedules must follow from the bound that its certificate proves.
    [check_claims] takes that bound from any source, such as a certificate for a reduced
    instance. *)
From Shiftclass Require Import Loads.
From Shiftclass Require Export CheckTables CheckTariff CheckLeaf CheckTree CheckParts CheckSchedule.

Inductive status := Feasible | Infeasible | Optimal | Unknown.

Record result := {
  stated_status : status;
  stated_schedule : option schedule;
  stated_value : option Q;  (* in SCD, the cost *)
  stated_hired : option (list nat);
  stated_bound : option Q;
  stated_certificate : option certificate
}.

(** ** What a result claims *)

Definition has_value (p : problem) (I : instance) (s : schedule) (v : option Q) : Prop :=
  match p, v with
  | SCS, None => True
  | MSCS, Some v => value_of I s == v
  | SCD, Some c => cost_of I s == c
  | _, _ => False
  end.

Definition is_optimum (p : problem) (I : instance) (v : option Q) : Prop :=
  match p, v with
  | MSCS, Some v => optimal_value I v
  | SCD, Some c => optimal_cost I c
  | _, _ => False
  end.

Definition is_bound (p : problem) (I : instance) (b : Q) : Prop :=
  match p with
  | SCS => False
  | MSCS => forall s, valid I s -> value_of I s <= b
  | SCD => forall s, valid I s -> complete s -> b <= cost_of I s
  end.

Definition claims_hold (p : problem) (I : instance) (r : result) : Prop :=
  (forall s, stated_schedule r = Some s ->
     valid I s /\ (p <> MSCS -> complete s) /\ has_value p I s (stated_value r) /\
     forall h, stated_hired r = Some h -> h = map (hired s) (seq 0 (length (shifts I)))) /\
  (stated_status r = Feasible \/ stated_status r = Optimal -> stated_schedule r <> None) /\
  (stated_status r = Infeasible -> ~ feasible I) /\
  (stated_status r = Optimal -> is_optimum p I (stated_value r)) /\
  (forall b, stated_bound r = Some b -> is_bound p I b).

(** ** The test *)

Definition absent {A} (x : option A) : bool := if x then false else true.

Definition value_ok (p : problem) (I : instance) (s : schedule) (v : option Q) : bool :=
  match p, v with
  | SCS, None => true
  | MSCS, Some v => Qeq_bool (total_value I s) v
  | SCD, Some c => Qeq_bool (total_cost I s) c
  | _, _ => false
  end.

Definition hired_ok (I : instance) (s : schedule) (stated : option (list nat)) : bool :=
  match stated with
  | Some h =>
      if list_eq_dec Nat.eq_dec h (map (hired s) (seq 0 (length (shifts I)))) then true else false
  | None => true
  end.

Definition solution_ok (p : problem) (I : instance) (r : result) : bool :=
  match stated_schedule r with
  | Some s => validb I s && (is_mscs p || completeb s) && value_ok p I s (stated_value r) &&
              hired_ok I s (stated_hired r)
  | None => absent (stated_value r) && absent (stated_hired r)
  end.

Definition none_better (p : problem) (proved : bound) (claimed : Q) : bool :=
  match p, proved with
  | SCS, _ | _, Rejected => false
  | _, Impossible => true
  | MSCS, Bound v => Qle_bool v claimed
  | SCD, Bound c => Qle_bool claimed c
  end.

Definition status_ok (p : problem) (r : result) (proved : bound) : bool :=
  match stated_status r, stated_schedule r, stated_value r, proved with
  | Unknown, _, _, _ | Feasible, Some _, _, _ | Infeasible, None, _, Impossible => true
  | Optimal, Some _, Some v, _ => none_better p proved v
  | _, _, _, _ => false
  end.

Definition check_claims (p : problem) (I : instance) (r : result) (proved : bound) : bool :=
  solution_ok p I r && status_ok p r proved &&
  match stated_bound r with Some b => none_better p proved b | None => true end.

Definition check (p : problem) (I : instance) (r : result) : bool :=
  check_claims p I r
    match stated_certificate r with Some c => proved_bound p I c | None => Rejected end.

(** ** Soundness *)

Lemma solution_ok_sound p I r s : solution_ok p I r = true -> stated_schedule r = Some s ->
  valid I s /\ (p <> MSCS -> complete s) /\ has_value p I s (stated_value r) /\
  forall h, stated_hired r = Some h -> h = map (hired s) (seq 0 (length (shifts I))).
Proof.
  unfold solution_ok. intros Hok Hs. rewrite Hs, !andb_true_iff in Hok.
  destruct Hok as [[[Hvalid%validb_sound Hcomplete] Hvalue] Hhired]. split; [easy|]. repeat split.
  - intros Hp. apply completeb_sound. now destruct p.
  - destruct p, (stated_value r); try easy; apply Qeq_bool_iff in Hvalue; cbn [has_value].
    + now rewrite <- total_value_correct.
    + now rewrite <- total_cost_correct.
  - intros h Hh. rewrite Hh in Hhired. cbn [hired_ok] in Hhired. now destruct list_eq_dec.
Qed.

Lemma none_better_sound p I proved b :
  true_bound p I proved -> none_better p proved b = true -> is_bound p I b.
Proof.
  destruct p, proved as [|q|]; try easy; cbn [true_bound none_better is_bound]; intros Htrue Hle s.
  - intros Hvalid. now destruct (Htrue s).
  - intros Hs%Htrue. apply Qle_bool_iff in Hle. lra.
  - intros Hvalid Hcomplete. now destruct (Htrue s).
  - intros Hvalid Hs%(Htrue s Hvalid). apply Qle_bool_iff in Hle. lra.
Qed.

Theorem check_claims_sound p I r proved :
  true_bound p I proved -> check_claims p I r proved = true -> claims_hold p I r.
Proof.
  intros Htrue [[Hsolution Hstatus]%andb_prop Hbound]%andb_prop. unfold status_ok in Hstatus.
  pose proof (fun s => solution_ok_sound p I r s Hsolution) as Hschedule.
  split; [exact Hschedule|]. repeat split.
  - intros [Hr|Hr] Hnone; now rewrite Hr, Hnone in Hstatus.
  - intros Hr (s & Hvalid & Hcomplete). rewrite Hr in Hstatus.
    destruct (stated_schedule r), proved; try easy. now destruct (Htrue s).
  - intros Hr. rewrite Hr in Hstatus. destruct (stated_schedule r) as [s|]; [|easy].
    destruct (Hschedule s eq_refl) as (Hvalid & Hcomplete & Hvalue & _).
    destruct (stated_value r) as [v|]; [|easy]. apply (none_better_sound _ _ _ _ Htrue) in Hstatus.
    destruct p; [easy| |]; (split; [exists s|exact Hstatus]); [easy|].
    split; [easy|]. split; [now apply Hcomplete|easy].
  - intros b Hb. rewrite Hb in Hbound. now apply (none_better_sound p I proved).
Qed.

Theorem check_sound p I r : well_formed I -> check p I r = true -> claims_hold p I r.
Proof.
  intros Hwf. apply check_claims_sound.
  destruct (stated_certificate r); [now apply proved_bound_sound|easy].
Qed.

(** Four jobs on S1, with the prices that prove 12 to be their optimal value. *)
Example small_optimum :
  let I := {| shifts := [Build_shift 0 6 1 1 []; Build_shift 1 5 1 1 []];
              jobs := [Build_job 0 2 2 None; Build_job 1 3 3 None;
                       Build_job 2 (9 # 2) 4 None; Build_job 3 6 5 None] |} in
  let L := Build_leaf 1 [(0%nat, [(1, 2); (3, 2)]); (1%nat, [(2, 2)])] [] in
  let r := {| stated_status := Optimal; stated_value := Some 12; stated_bound := None;
              stated_schedule := Some [None; Some (0, 0); Some (1, 0); Some (0, 0)]%nat;
              stated_hired := None;
              stated_certificate :=
                Some (Build_certificate [Build_part (seq 0 4) [] [LeafNode L]] []) |} in
  well_formedb I && check MSCS I r = true.
Proof. reflexivity. Qed.
