(** * Lemma 12: N3DM reduces to SCS(S3)

    The jobs that start at 0 fill the shift (0, 12), and those that start at 1 then fill (1, 11).
    From 2 to 7 there are always as many jobs in progress as machines, so each shift is full and
    relays its work. The jobs that carry a_i + b_j outlast the shift (2, 7), so the two long shifts
    share them, and those on (0, 12) give a matching. Conversely, (0, 12) takes the pairs of a
    matching, (1, 11) the other pairs, and (2, 7) the jobs that this leaves over. *)
From Shiftclass Require Import Loads GadgetCounting GadgetMatching Gadget GadgetLoads GadgetPlan.
Local Open Scope nat_scope.

Definition gadget12 (N : n3dm) : gadget :=
  {| numbers := N; early := 3; late := 9; closing := 12; price := fun _ _ => 1%Q;
     groups := [[JA; JB']; [JB; JA']; [JAX; JBX; JF; JX]; [JC]] |}.

Definition lemma12 (N : n3dm) : instance :=
  let t := triples N in
  {| shifts := [plain_shift 0 12 t; plain_shift 1 11 (t * t - t); plain_shift 2 7 (t * t)];
     jobs := gadget_jobs (gadget12 N) |}.

Definition plan12 : plan := fun k picked =>
  match k with
  | JA | JC => Some 0
  | JB => Some 1
  | JA' | JB' | JF => Some 2
  | JAX => Some (if picked then 0 else 2)
  | JBX => Some (if picked then 2 else 1)
  | JX => Some (if picked then 0 else 1)
  | JF' => None
  end.

Section Lemma12.
Variable N : n3dm.
Hypothesis Hwf : n3dm_well_formed N.
Local Notation G := (gadget12 N).
Local Notation t := (triples (numbers G)).

Lemma tidy12 : tidy G.
Proof.
  split; [exact Hwf | | repeat constructor | cbn; lra | easy | easy].
  repeat constructor; cbn; intuition discriminate.
Qed.

Lemma constants12 : (early G == 3 /\ late G == 9 /\ closing G == 12)%Q.
Proof. easy. Qed.

Lemma well_formed12 : well_formed (lemma12 N).
Proof. split; [exact (gadget_jobs_proper G tidy12) | now intros z [<-|[<-|[<-|[]]]]]. Qed.

Lemma work_until_7 now : (2 <= now < 7)%Q -> load (by_name G (fun _ => Some 0)) 0 now = 2 * t * t.
Proof.
  intros Hnow. pose proof constants12 as Hconstants. pose proof tidy12 as Htidy.
  pose proof (relayed_load G Htidy (fun _ => Some 0) 0 now) as Hload. cbv zeta in Hload.
  set (w := share G _ 0) in Hload.
  assert (Hrelays : relays G w).
  { repeat split; intros i Hi; rewrite !(upto_all 1) by reflexivity; lia. }
  generalize (Hload Hrelays). unfold opened.
  rewrite !mass_ahead by by_times Htidy.
  rewrite (amount_all G 0 w JF'), !(amount_all G 1) by easy.
  rewrite (passed_no now 7), (passed_no now (closing G)), (passed_yes now 0), (passed_yes now 1),
    (passed_yes now 2) by lra.
  cbn [copies]. destruct t; cbn [Nat.sub]; nia.
Qed.

Section Feasible.
Variable place : job_name -> option nat.
Hypothesis Hobeys : obeys (shifts (lemma12 N)) (by_name G place).
Hypothesis Hall : places_all (by_name G place).
Local Notation w := (share G place).
Local Notation load_on := (load (by_name G place)).

Lemma loads_bounded12 now :
  load_on 0 now <= t /\ load_on 1 now <= t * t - t /\ load_on 2 now <= t * t.
Proof.
  destruct Hobeys as [_ H].
  exact (conj (H 0 _ now eq_refl) (conj (H 1 _ now eq_refl) (H 2 _ now eq_refl))).
Qed.

Lemma placed_once k : each G k (fun i j => w 0 k i j + w 1 k i j + w 2 k i j = Nat.b2n (uses G k)).
Proof.
  intros i j Hi Hj. unfold share. destruct (uses G k) eqn:Hk; [|easy].
  assert (Hin : In (named_job G (k, i, j), place (k, i, j)) (by_name G place)).
  { apply (in_by_name G tidy12). now exists k, i, j. }
  destruct (place (k, i, j)) as [z|]; [|now apply Hall in Hin].
  apply Hobeys in Hin as (sh & Hsh & _). now destruct z as [|[|[|[]]]].
Qed.

Lemma full_until_7 now : (2 <= now < 7)%Q -> load_on 0 now = t /\ load_on 1 now = t * t - t.
Proof.
  intros Hnow%work_until_7. pose proof (loads_bounded12 now).
  assert (Hsplit : forall g time, tally (mass G (share G (fun _ => Some 0) 0) g time) all_kinds =
    tally (mass G (w 0) g time) all_kinds + tally (mass G (w 1) g time) all_kinds +
    tally (mass G (w 2) g time) all_kinds).
  { intros g time. rewrite <- !tally_add. apply tally_ext. intros k _. unfold mass.
    rewrite <- !grid_add. apply grid_ext. intros i j Hi Hj.
    now rewrite <- !Nat.mul_add_distr_r, (placed_once k i j Hi Hj). }
  pose proof (fun place z => load_by_kinds G tidy12 place z now) as Hload.
  generalize (Hload (fun _ => Some 0) 0) (Hload place 0) (Hload place 1) (Hload place 2).
  rewrite !Hsplit. assert (t <= t * t) by nia. lia.
Qed.

Lemma off_shift_1 k :
  each G k (fun i j => start_of G k i j < 1 \/ 11 < finish_of G k i j)%Q ->
  each G k (fun i j => w 1 k i j = 0).
Proof. intros H i j Hi Hj. now apply (share_outside G tidy12 _ _ 1 _ _ _ _ Hobeys eq_refl), H. Qed.

Lemma off_shift_2 k :
  each G k (fun i j => start_of G k i j < 2 \/ 7 < finish_of G k i j)%Q ->
  each G k (fun i j => w 2 k i j = 0).
Proof. intros H i j Hi Hj. now apply (share_outside G tidy12 _ _ 2 _ _ _ _ Hobeys eq_refl), H. Qed.

Lemma on_long_shifts k : uses G k = true ->
  each G k (fun i j => start_of G k i j < 2 \/ 7 < finish_of G k i j)%Q ->
  each G k (fun i j => w 0 k i j + w 1 k i j = 1).
Proof.
  intros Hk H i j Hi Hj. generalize (placed_once k i j Hi Hj).
  rewrite (off_shift_2 k H), Hk by easy. cbn [Nat.b2n]. lia.
Qed.

Lemma on_longest_shift k : uses G k = true ->
  each G k (fun i j => start_of G k i j < 1 \/ 11 < finish_of G k i j)%Q ->
  each G k (fun i j => w 0 k i j = 1).
Proof.
  intros Hk H i j Hi Hj. rewrite <- (on_long_shifts k Hk) with (i := i) (j := j); auto.
  - now rewrite (off_shift_1 k H).
  - intros i' j' Hi' Hj'. specialize (H i' j' Hi' Hj'). cbv beta in H. lra.
Qed.

Lemma matching_of_assignment12 : has_matching N.
Proof.
  pose proof constants12 as Hconstants. pose proof tidy12 as Htidy.
  pose proof (loads_bounded12 2) as (Hload0 & Hload1 & _).
  rewrite (opening_load G Htidy) in Hload0, Hload1 by lra. unfold opened in Hload0, Hload1.
  rewrite !passed_yes in Hload0, Hload1 by lra.
  assert (HA : each G JA (fun i j => w 0 JA i j = 1)).
  { apply on_longest_shift; [easy | by_times Htidy]. }
  rewrite (amount_all G 1 _ _ HA) in Hload0. cbn [copies] in Hload0.
  assert (HB : each G JB (fun i j => w 1 JB i j = 1)).
  { intros i j Hi Hj. assert (Hnone : amount G (w 0) JB = 0) by lia.
    rewrite <- (on_long_shifts JB eq_refl ltac:(by_times Htidy) i j Hi Hj) at 2.
    now rewrite (grid_zero_inv _ _ _ i j Hnone). }
  rewrite (amount_all G 1 _ _ HB) in Hload1. cbn [copies] in Hload1.
  apply (matching_of_relays G Htidy place); try assumption.
  - apply loads_bounded12.
  - apply (steady_relays G Htidy _ _ t). intros now Hnow. apply full_until_7. lra.
  - apply (steady_relays G Htidy _ _ (t * t - t)). intros now Hnow. apply full_until_7. lra.
  - lia.
  - rewrite !Nat.mul_1_r, Nat.mul_sub_distr_l in Hload1. lia.
  - apply on_longest_shift; [easy | by_times Htidy].
  - right. apply on_long_shifts; [easy | by_times Htidy].
Qed.
End Feasible.

Lemma assignment_of_matching12 : has_matching N ->
  exists place, obeys (shifts (lemma12 N)) (by_name G place) /\ places_all (by_name G place).
Proof.
  intros Hmatching. pose proof constants12 as Hconstants. pose proof tidy12 as Htidy.
  destruct (planned_loads G Htidy plan12 Hmatching) as [picked Hloads]; [now intros []|].
  exists (follow plan12 picked). split; [apply (obeys_by_name G Htidy)|].
  - intros k z _ i j Hi Hj. pose proof (times_bounded G Htidy k i j Hi Hj).
    cbn [follow]. destruct k, (picked i j); intros [= <-]; eexists; (split; [reflexivity|]);
      cbn [start_of finish_of begins ends plain_shift]; lra.
  - intros z sh now Hsh.
    assert (Hfollows : follows_on plan12 z) by (destruct z as [|[|[|z]]]; repeat constructor).
    destruct (Hloads z now Hfollows) as (chosen & others & Hload). revert Hload.
    generalize (load (by_name G (follow plan12 picked)) z now).
    generalize (passed_le_1 now 0) (passed_le_1 now 1) (passed_le_1 now 2).
    destruct z as [|[|[|[]]]]; inversion Hsh;
      cbn [takes plan12 Nat.eqb Nat.b2n machines plain_shift]; change (triples N) with t; clear;
      destruct t as [|u]; cbn [Nat.sub]; rewrite ?Nat.sub_0_r; nia.
  - intros j (k & i & n & (Hk & _) & _ & Hnone)%(in_by_name G Htidy). now destruct k.
Qed.
End Lemma12.

Theorem lemma12_answer N : n3dm_well_formed N -> has_matching N <-> feasible (lemma12 N).
Proof.
  intros Hwf. rewrite (feasible_iff _ (well_formed12 N Hwf)). split.
  - intros [place Hplace]%(assignment_of_matching12 N Hwf).
    exists (by_name (gadget12 N) place). split; [apply by_name_jobs | easy].
  - intros (a & [place ->]%(assignment_by_name _ (tidy12 N Hwf)) & Hobeys & Hall).
    now apply (matching_of_assignment12 N Hwf place).
Qed.

Theorem lemma12_target N : n3dm_well_formed N ->
  well_formed (lemma12 N) /\ no_licences (lemma12 N) /\ exactly_on S3 (lemma12 N).
Proof.
  intros Hwf. split; [now apply well_formed12|]. split; [exact (gadget_jobs_unlicensed _)|].
  split; intros x Hx; now exists x.
Qed.

Theorem lemma12_size N : n3dm_well_formed N -> let t := length (a_list N) in
  length (shifts (lemma12 N)) = 3 /\ length (jobs (lemma12 N)) = 6 * t * t + t.
Proof.
  intros Hwf t. split; [easy|]. cbn [lemma12 jobs]. rewrite (gadget_jobs_length _ (tidy12 N Hwf)).
  cbn [kinds gadget12 groups numbers concat app tally copies]. change (triples N) with t. nia.
Qed.

Example lemma12_example : feasible (lemma12 sample_n3dm).
Proof. apply lemma12_answer; apply sample_n3dm_matches. Qed.
