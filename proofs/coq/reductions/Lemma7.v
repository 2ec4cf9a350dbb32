(** * Lemma 7: N3DM reduces to MSCS(S1)

    A job is worth its length, so the value is at most the time that the machines have, which is
    6t + 4(t^2 - t), and reaches it exactly when both shifts are full throughout. Then (0, 6) opens
    with the jobs that finish at A_i and closes with those of the c_k, (1, 5) opens with the jobs
    that finish at B_j, and both relay their work, which gives a matching. Conversely, (0, 6) takes
    the pairs of a matching and (1, 5) the other pairs, each with a job that fills it up to 5. *)
From Shiftclass Require Import Loads GadgetCounting GadgetMatching GadgetBusy Gadget GadgetLoads.
From Shiftclass Require Import GadgetPlan.
Local Open Scope nat_scope.

Definition gadget7 (N : n3dm) : gadget :=
  {| numbers := N; early := 1; late := 3; closing := 6; price := fun s f => (f - s)%Q;
     groups := [[JA]; [JB]; [JAX; JBX; JX; JF']; [JC]] |}.

Definition lemma7 (N : n3dm) : instance :=
  let t := triples N in
  {| shifts := [plain_shift 0 6 t; plain_shift 1 5 (t * t - t)]; jobs := gadget_jobs (gadget7 N) |}.

Definition busy_value (N : n3dm) : Q :=
  let t := length (a_list N) in inject_Z (Z.of_nat (4 * t * t + 2 * t)).

Definition plan7 : plan := fun k picked =>
  match k with
  | JA | JC => Some 0
  | JB => Some 1
  | JAX => if picked then Some 0 else None
  | JBX | JF' => if picked then None else Some 1
  | JX => Some (if picked then 0 else 1)
  | JA' | JB' | JF => None
  end.

Lemma worth_is_length (a : assignment) :
  (forall j z, In (j, Some z) a -> z < 2 /\ (value j == finish j - start j)%Q) ->
  (worth a == total_length (jobs_on a 0) + total_length (jobs_on a 1))%Q.
Proof.
  unfold worth, total_length, jobs_on, sum. induction a as [|[j p] a IH]; intros H; [easy|].
  specialize (IH (fun j z Hin => H j z (or_intror Hin))). destruct p as [z|]; [|cbn; lra].
  destruct (H j z (or_introl eq_refl)). destruct z as [|[|z]]; [cbn; lra .. | lia].
Qed.

Section Lemma7.
Variable N : n3dm.
Hypothesis Hwf : n3dm_well_formed N.
Local Notation G := (gadget7 N).
Local Notation t := (triples (numbers G)).

Lemma tidy7 : tidy G.
Proof.
  split; [exact Hwf | | repeat constructor | cbn; lra | now intros [] | easy].
  repeat constructor; cbn; intuition discriminate.
Qed.

Lemma constants7 : (early G == 1 /\ late G == 3 /\ closing G == 6)%Q.
Proof. easy. Qed.

Lemma well_formed7 : well_formed (lemma7 N).
Proof. split; [exact (gadget_jobs_proper G tidy7) | now intros z [<-|[<-|[]]]]. Qed.

Definition never_idle (a : assignment) : Prop :=
  (forall now, (0 <= now < 6)%Q -> load a 0 now = t) /\
  (forall now, (1 <= now < 5)%Q -> load a 1 now = t * t - t).

Lemma busy_value_is_capacity : (busy_value N == count t * 6 + count (t * t - t) * 4)%Q.
Proof.
  unfold busy_value, count. change (length (a_list N)) with t.
  change 6%Q with (inject_Z 6). change 4%Q with (inject_Z 4).
  rewrite <- !inject_Z_mult, <- inject_Z_plus. apply inject_Z_injective. nia.
Qed.

Section Assignment.
Variable place : job_name -> option nat.
Hypothesis Hobeys : obeys (shifts (lemma7 N)) (by_name G place).
Local Notation a := (by_name G place).
Local Notation w := (share G place).

Lemma shift_capacity z sh : nth_error (shifts (lemma7 N)) z = Some sh ->
  let capacity := (count (machines sh) * (ends sh - begins sh))%Q in
  (total_length (jobs_on a z) <= capacity)%Q /\
  ((total_length (jobs_on a z) == capacity)%Q <->
   forall now, (begins sh <= now < ends sh)%Q -> load a z now = machines sh).
Proof.
  intros Hsh. apply length_at_most_capacity.
  - apply well_formed7, (nth_error_In _ _ Hsh).
  - intros j Hj. pose proof (jobs_on_proper G tidy7 _ _ _ Hj).
    apply in_jobs_on, Hobeys in Hj as (sh' & Hsh' & [] & _). now replace sh with sh' by congruence.
  - intros now. now apply Hobeys.
Qed.

Lemma worth_at_most_busy :
  (worth a <= busy_value N)%Q /\ ((worth a == busy_value N)%Q <-> never_idle a).
Proof.
  destruct (shift_capacity 0 _ eq_refl) as [Hle0 Hfull0],
    (shift_capacity 1 _ eq_refl) as [Hle1 Hfull1].
  cbn [plain_shift machines begins ends] in *. change (triples N) with t in *.
  unfold never_idle. rewrite <- Hfull0, <- Hfull1, busy_value_is_capacity, worth_is_length.
  { clear Hfull0 Hfull1. lra. }
  intros j z Hin. split.
  - apply Hobeys in Hin as (sh & Hsh & _). apply (nth_error_Some (shifts (lemma7 N))). congruence.
  - now apply (in_by_name G tidy7) in Hin as (k & i & n & _ & -> & _).
Qed.

Lemma matching_of_never_idle : never_idle a -> has_matching N.
Proof.
  intros [Hfull0 Hfull1]. pose proof constants7 as Hconstants. pose proof tidy7 as Htidy.
  assert (Hrelays0 : relays G (w 0)).
  { apply (steady_relays G Htidy _ _ t). intros now Hnow. apply Hfull0. lra. }
  assert (Hrelays1 : relays G (w 1)).
  { apply (steady_relays G Htidy _ _ (t * t - t)). intros now Hnow. apply Hfull1. lra. }
  assert (Hunused : forall z k, uses G k = false -> amount G (w z) k = 0).
  { intros z k Hk. apply grid_zero. unfold share. now rewrite Hk. }
  assert (Hlate : amount G (w 1) JA = 0).
  { apply grid_zero. intros i j Hi Hj.
    apply (share_outside G Htidy _ _ 1 _ _ _ _ Hobeys eq_refl); auto. now left. }
  assert (Hopening :
    amount G (w 0) JA = t /\ amount G (w 0) JB = 0 /\ amount G (w 1) JB = t * t - t).
  { generalize (Hfull0 0%Q ltac:(lra)) (Hfull0 1%Q ltac:(lra)) (Hfull1 1%Q ltac:(lra)).
    rewrite !(opening_load G Htidy) by lra. unfold opened.
    rewrite (passed_no 0 1), !(passed_no _ 2), !passed_yes by lra. lia. }
  assert (Hclosing : t <= amount G (w 0) JC).
  { generalize (load_by_kinds G Htidy place 0 5). rewrite Hfull0 by lra. cbn [tally all_kinds].
    assert (Hover : forall time k, each G k (fun i j => time k i j <= 5)%Q ->
      mass G (w 0) (passed 5) time k = amount G (w 0) k).
    { intros time k H. rewrite (mass_steady G 1); [lia|]. intros i j Hi Hj.
      now apply passed_yes, H. }
    rewrite (mass_ahead G _ _ (finish_of G) JC) by by_times Htidy.
    rewrite (mass_fixed G _ _ (finish_of G) JF 7%Q), !Hover by (easy || by_times Htidy).
    rewrite (Hunused 0 JF) by easy. lia. }
  apply (matching_of_relays G Htidy place); auto.
  - intros now. exact (proj2 Hobeys 0 _ now eq_refl).
  - apply amount_full. cbn [copies]. lia.
  - rewrite (Hunused 0 JA'), (Hunused 0 JB') by easy. lia.
  - apply amount_full. cbn [copies]. rewrite Nat.mul_sub_distr_l. lia.
  - rewrite (Hunused 1 JA'), (Hunused 1 JB') by easy. lia.
  - apply amount_full. cbn [copies]. lia.
Qed.
End Assignment.

Lemma never_idle_of_matching : has_matching N ->
  exists place, obeys (shifts (lemma7 N)) (by_name G place) /\ never_idle (by_name G place).
Proof.
  intros Hmatching. pose proof constants7 as Hconstants. pose proof tidy7 as Htidy.
  destruct (planned_loads G Htidy plan7 Hmatching) as [picked Hloads]; [now intros []|].
  exists (follow plan7 picked). set (a := by_name G _) in *.
  assert (Hlong : forall now, load a 0 now + t * passed now 6 = t * passed now 0).
  { intros now. destruct (Hloads 0 now) as (chosen & others & H); [repeat constructor|].
    cbn [takes plan7 Nat.eqb Nat.b2n] in H. change (closing G) with 6%Q in H.
    revert H. generalize (t - 1). lia. }
  assert (Hshort :
    forall now, load a 1 now + (t * t - t) * passed now 5 = (t * t - t) * passed now 1).
  { intros now. destruct (Hloads 1 now) as (chosen & others & H); [repeat constructor|].
    cbn [takes plan7 Nat.eqb Nat.b2n] in H. replace (t * t - t) with (t * (t - 1)) by nia.
    revert H. generalize (t - 1). lia. }
  split; [apply (obeys_by_name G Htidy) | split].
  - intros k z _ i j Hi Hj. pose proof (times_bounded G Htidy k i j Hi Hj).
    cbn [follow]. destruct k, (picked i j); intros [= <-]; eexists; (split; [reflexivity|]);
      cbn [start_of finish_of begins ends plain_shift]; lra.
  - fold a. intros [|[|[]]] sh now [= <-]; cbn [machines plain_shift]; change (triples N) with t.
    + generalize (Hlong now) (passed_le_1 now 0). clear. nia.
    + generalize (t * t - t) (Hshort now) (passed_le_1 now 1). clear. nia.
  - intros now Hnow. generalize (Hlong now). rewrite (passed_no now 6), passed_yes by lra. lia.
  - intros now Hnow. generalize (Hshort now). rewrite (passed_no now 5), passed_yes by lra. lia.
Qed.
End Lemma7.

Theorem lemma7_answer N v : n3dm_well_formed N -> optimal_value (lemma7 N) v ->
  (v <= busy_value N)%Q /\ ((v == busy_value N)%Q <-> has_matching N).
Proof.
  intros Hwf Hoptimal. apply (optimal_value_iff _ _ (well_formed7 N Hwf)) in Hoptimal.
  destruct Hoptimal as [(a & Hjobs & Hobeys & Hworth) Hbest].
  apply (assignment_by_name _ (tidy7 N Hwf)) in Hjobs as [place ->].
  destruct (worth_at_most_busy N Hwf place Hobeys) as [Hle Hfull]. split; [lra|]. split.
  - intros Hv. apply (matching_of_never_idle N Hwf place Hobeys), Hfull. lra.
  - intros (best & Hbest_obeys & Hbusy)%(never_idle_of_matching N Hwf).
    apply (worth_at_most_busy N Hwf best Hbest_obeys) in Hbusy.
    specialize (Hbest _ (by_name_jobs _ best) Hbest_obeys). lra.
Qed.

Corollary lemma7_value N : n3dm_well_formed N ->
  has_matching N <-> optimal_value (lemma7 N) (busy_value N).
Proof.
  intros Hwf. split; [|now intros H; apply (lemma7_answer N _ Hwf H)].
  intros Hmatching. destruct (optimal_value_exists _ (well_formed7 N Hwf)) as [v Hv].
  apply (lemma7_answer N v Hwf Hv) in Hmatching. unfold optimal_value in *.
  now setoid_rewrite <- Hmatching.
Qed.

Theorem lemma7_target N : n3dm_well_formed N ->
  well_formed (lemma7 N) /\ no_licences (lemma7 N) /\ exactly_on S1 (lemma7 N).
Proof.
  intros Hwf. split; [now apply well_formed7|]. split; [exact (gadget_jobs_unlicensed _)|].
  split; intros x Hx; now exists x.
Qed.

Theorem lemma7_size N : n3dm_well_formed N -> let t := length (a_list N) in
  length (shifts (lemma7 N)) = 2 /\ length (jobs (lemma7 N)) = 5 * t * t + t.
Proof.
  intros Hwf t. split; [easy|]. cbn [lemma7 jobs]. rewrite (gadget_jobs_length _ (tidy7 N Hwf)).
  cbn [kinds gadget7 groups numbers concat app tally copies]. change (triples N) with t. nia.
Qed.

Example lemma7_example : optimal_value (lemma7 sample_n3dm) 42.
Proof. apply (lemma7_value sample_n3dm); apply sample_n3dm_matches. Qed.
