(** * What a whole certificate proves

    No job is in two parts, and together the parts pay no more for a machine than it costs. So the
    objective of a schedule is at most the sum of its objectives in the parts, plus the values of
    the jobs that are in no part and could be carried out. *)
From Shiftclass Require Import Loads CheckTables CheckLeaf CheckTree CheckPlan.

Inductive problem := SCS | MSCS | SCD.

Record certificate := { parts : list part; pools : list (list nat) }.

Definition solves (p : problem) (I : instance) (s : schedule) : Prop :=
  valid I s /\ (p <> MSCS -> complete s).

(** What [proved_bound] promises. Its bound for SCS says nothing. *)
Definition true_bound (p : problem) (I : instance) (b : bound) : Prop :=
  match b, p with
  | Impossible, _ => forall s, ~ solves p I s
  | Bound v, MSCS => forall s, valid I s -> value_of I s <= v
  | Bound c, SCD => forall s, valid I s -> complete s -> c <= cost_of I s
  | _, _ => True
  end.

Definition is_mscs (p : problem) : bool := match p with MSCS => true | _ => false end.
Definition is_scd (p : problem) : bool := match p with SCD => true | _ => false end.

(** ** Pools *)

Definition firsts (pools : list (list nat)) : table (option nat) :=
  fold_right (fun zs t => fold_right (fun z => put z (hd_error zs)) t zs) blank pools.

Definition first_of (t : table (option nat)) (z : nat) : nat :=
  match get None t z with Some y => y | None => z end.

Definition within (ls ms : list nat) : bool := forallb (occurs (tally ms)) ls.

(** The format asks for this. The bounds hold without it. *)
Definition pools_ok (E : setting) (I : instance) (pools : list (list nat)) : bool :=
  distinct_below (shift_count E) (concat pools) &&
  (forallb (fun j => if licence j then false else true) (jobs I) ||
   forallb (fun z => let own := licences (shift_no E z) in
                     let first := licences (shift_no E (pool E z)) in
                     within own first && within first own) (concat pools)).

(** ** The sum of the parts *)

Definition budget (E : setting) (scd : bool) (z : nat) : Q := when scd (cost (shift_no E z)).

Definition costs_ok (E : setting) (scd : bool) (costs : list (nat * Q)) : bool :=
  let by_shift := group fst costs in
  forallb (fun e => scd && (fst e <? shift_count E)%nat && Qle_bool 0 (snd e)) costs &&
  forallb (fun z => Qle_bool (share_in by_shift z) (budget E scd z)) (shift_numbers E).

Definition unlisted (n : nat) (listed : list nat) : list nat :=
  let t := tally listed in filter (fun k => negb (occurs t k)) (seq 0 n).

Definition alone (E : setting) (k : nat) : Q :=
  if Qle_bool (worth_of E k) 0 then 0
  else match options E (job_no E k) with [] => 0 | _ => worth_of E k end.

Definition parts_bound (E : setting) (scd : bool) (Ps : list part) : bound :=
  let listed := flat_map part_jobs Ps in
  provided (distinct_below (job_count E) listed && costs_ok E scd (flat_map part_costs Ps))
    (add (add_all Ps (part_bound E)) (Bound (total (unlisted (job_count E) listed) (alone E)))).

Definition proved_bound (p : problem) (I : instance) (c : certificate) : bound :=
  let E := setting_for (is_mscs p) I (first_of (firsts (pools c))) in
  provided (forallb (fun z => pool E z <? shift_count E)%nat (shift_numbers E) &&
            pools_ok E I (pools c))
    match parts_bound E (is_scd p) (parts c) with
    | Bound q => Bound (if is_mscs p then q else - q)
    | b => b
    end.

Lemma sigma_unlisted n listed f : distinct_below n listed = true ->
  sigma (seq 0 n) f == sigma listed f + sigma (unlisted n listed) f.
Proof.
  intros [Hdistinct Hknown]%distinct_below_sound. unfold unlisted.
  rewrite (sigma_permutation listed (filter (occurs (tally listed)) (seq 0 n))).
  - rewrite !sigma_filter, <- sigma_plus. apply sigma_ext. intros k _.
    destruct occurs; cbn [when negb]; lra.
  - apply NoDup_Permutation; [easy|apply NoDup_filter, seq_NoDup|]. intros k.
    rewrite filter_In, occurs_tally, in_seq. specialize (Hknown k). intuition lia.
Qed.

Section Soundness.
  Variables (E : setting) (scd : bool) (place : nat -> option nat) (hire : nat -> nat).
  Hypothesis Hplan : plan E place hire.

  Lemma shares_within_budget Ps : costs_ok E scd (flat_map part_costs Ps) = true ->
    sigma (shift_numbers E) (fun z => count (hire z) * - budget E scd z) <=
    sigma Ps (fun P =>
      sigma (shift_numbers E) (fun z => count (hire z) * - share_in (group fst (part_costs P)) z)).
  Proof.
    intros [_ Hcosts]%andb_prop. rewrite forallb_forall in Hcosts. rewrite (sigma_swap Ps).
    apply sigma_le. intros z Hz%Hcosts%Qle_bool_iff. rewrite share_in_group, sigma_flat_map in Hz.
    rewrite (sigma_ext Ps _ (fun P =>
      - count (hire z) * sigma (part_costs P) (fun e => when (fst e =? z)%nat (snd e))))
      by (intros; rewrite share_in_group; lra).
    rewrite sigma_scale. pose proof (count_nonneg (hire z)). nra.
  Qed.

  Lemma alone_greatest k : at_place place k (fun _ => worth_of E k) <= alone E k.
  Proof.
    unfold at_place, alone. destruct (place k) as [z|] eqn:Hz.
    - apply (placed_on_option _ _ _ Hplan) in Hz as [_ Hz].
      destruct (Qle_boolP (worth_of E k) 0), (options E (job_no E k)); easy || lra.
    - destruct (Qle_boolP (worth_of E k) 0), (options E (job_no E k)); lra.
  Qed.

  Theorem parts_bound_sound Ps :
    below (objective E (budget E scd) place hire (seq 0 (job_count E))) (parts_bound E scd Ps).
  Proof.
    apply below_provided. intros [Hlisted Hcosts%shares_within_budget]%andb_prop. eapply below_le.
    { apply below_add; [|apply Qle_refl]. apply below_add_all. intros P _.
      apply (part_bound_sound E place hire Hplan). }
    unfold part_objective, objective, linear.
    rewrite sigma_plus, (sigma_unlisted _ _ _ Hlisted), sigma_flat_map, total_sigma, Qplus_assoc.
    apply Qplus_le_compat; [now apply Qplus_le_l|]. apply sigma_le. intros k _.
    apply alone_greatest.
  Qed.
End Soundness.

Lemma objective_of_schedule p I pool s : valid I s ->
  let E := setting_for (is_mscs p) I pool in
  objective E (budget E (is_scd p)) (place_in s) (hired s) (seq 0 (job_count E))
  == when (is_mscs p) (value_of I s) - when (is_scd p) (cost_of I s).
Proof.
  intros [Hlength _] E. unfold objective, linear, budget, worth_of, Qminus. rewrite Qplus_comm.
  apply Qplus_comp; cbn [E setting_for may_drop job_count job_no shift_numbers shift_no].
  - destruct (is_mscs p); cbn [when]; [now rewrite value_by_number|].
    apply sigma_zero. intros k _. unfold at_place. now destruct place_in.
  - destruct (is_scd p); cbn [when]; [|apply sigma_zero; intros; lra].
    setoid_replace (- cost_of I s) with (-1 * cost_of I s) by lra.
    rewrite cost_by_number, <- sigma_scale. apply sigma_ext. intros. lra.
Qed.

Theorem proved_bound_sound p I c : well_formed I -> true_bound p I (proved_bound p I c).
Proof.
  intros Hwf. unfold proved_bound. set (E := setting_for _ _ _).
  destruct (_ && _) eqn:Hok; [|easy]. apply andb_prop in Hok as [Hpool _].
  rewrite forallb_forall in Hpool.
  assert (Hbelow : forall s, solves p I s ->
    below (when (is_mscs p) (value_of I s) - when (is_scd p) (cost_of I s))
          (parts_bound E (is_scd p) (parts c))).
  { intros s [Hvalid Hcomplete]. eapply below_le.
    - apply (parts_bound_sound E _ (place_in s) (hired s)), valid_plan; trivial.
      + intros Hp. apply Hcomplete. now intros ->.
      + intros z Hz. now apply Nat.ltb_lt, Hpool.
    - unfold E. rewrite objective_of_schedule by easy. apply Qle_refl. }
  destruct (parts_bound E (is_scd p) (parts c)) as [|q|]; [exact Hbelow| |easy].
  destruct p; cbn [provided true_bound is_mscs is_scd when below] in *; [easy| |]; intros s; intros;
    (lapply (Hbelow s); [lra|now split]).
Qed.
