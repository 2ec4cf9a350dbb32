(** * Lemma 8: from MSCS(S1) to MSCS(S2)

    The shift (1,5) becomes (1,7), and dummy jobs (5,7) fill the excess. Each is worth more than all
    the source's jobs of positive value together. So a schedule that drops one is worth less than
    the dummies alone, and the others are schedules of the source with all the dummies added. *)
From Shiftclass Require Export Lengthening.

Definition gains (js : list job) : Q :=
  sum (map (fun j => if Qle_bool 0 (value j) then value j else 0) js).

Definition lemma8_value (I : instance) : Q := 1 + gains (jobs I).

Definition lemma8 (I : instance) : instance := lengthen [(5, 7)] (lemma8_value I) I.

(** V times the number of machines of the shift (1,5). *)
Definition lemma8_offset (I : instance) : Q :=
  lemma8_value I *
  inject_Z (Z.of_nat (tally (fun z => if Qeq_bool (ends z) 5 then usable I z else O) (shifts I))).

Lemma worth_cons j p a : worth ((j, p) :: a) = (if p then value j else 0) + worth a.
Proof. reflexivity. Qed.

Lemma worth_split a b : worth (a ++ b) == worth a + worth b.
Proof.
  induction a as [|[j p] a IH]; [symmetry; apply Qplus_0_l|].
  rewrite <- app_comm_cons, !worth_cons. lra.
Qed.

Lemma worth_le_gains a : worth a <= gains (map fst a) /\ 0 <= gains (map fst a).
Proof.
  induction a as [|[j p] a IH]; [easy|]. rewrite worth_cons. unfold gains in *. simpl.
  destruct p, (Qle_boolP 0 (value j)); lra.
Qed.

Lemma drop_all zs js : exists a, map fst a = js /\ obeys zs a /\ worth a == 0.
Proof.
  induction js as [|j js (a & <- & [Hfit Hload] & Hworth)].
  - exists []. repeat split; [easy|]. intros. apply Nat.le_0_l.
  - exists ((j, None) :: a). rewrite worth_cons. repeat split; [|exact Hload|lra].
    intros i z [[=]|H]; auto.
Qed.

Lemma worth_of_equals v d :
  0 <= v -> (forall j, In j (map fst d) -> value j = v) ->
  let full := v * inject_Z (Z.of_nat (length (map fst d))) in
  places_all d /\ worth d == full \/ ~ places_all d /\ worth d <= full - v.
Proof.
  intros Hv. induction d as [|[j p] d IH]; intros Hvalue.
  - left. split; [now intros j|]. symmetry. apply Qmult_0_r.
  - cbn [map fst length]. cbv zeta in *.
    rewrite worth_cons, Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus, (Hvalue j) by now left.
    change (inject_Z 1) with 1. specialize (IH (fun i H => Hvalue i (or_intror H))).
    destruct p as [z|]; [destruct IH as [[Hall ?]|[Hdrop ?]]|].
    + left. split; [|lra]. intros i [[=]|Hi]. exact (Hall i Hi).
    + right. split; [|lra]. contradict Hdrop. intros i Hi. apply (Hdrop i). now right.
    + right. split; [|destruct IH as [[_ ?]|[_ ?]]; lra]. intros H. apply (H j). now left.
Qed.

Lemma lemma8_forcing : forcing [(5, 7)] 6 S1.
Proof.
  split.
  - intros x [<-|[<-|[]]]; (split; [easy|]); [now left|now right].
  - intros x y [<-|[<-|[]]] [<-|[<-|[]]]; easy.
Qed.

Lemma worth_of_fillers I d :
  0 <= lemma8_value I -> map fst d = fillers [(5, 7)] (lemma8_value I) I ->
  places_all d /\ worth d == lemma8_offset I \/
  ~ places_all d /\ worth d <= lemma8_offset I - lemma8_value I.
Proof.
  intros Hv Hd. unfold lemma8_offset. replace (tally _ _) with (length (map fst d)).
  - apply worth_of_equals; auto. rewrite Hd. now intros j (z & _ & -> & _)%in_copies.
  - rewrite Hd. unfold fillers. rewrite length_copies. apply tally_ext. intros z _.
    unfold filler_count, new_end. destruct (Qeq_boolP (ends z) 5).
    + destruct (Qeq_boolP 7 (ends z)); [lra|auto].
    + now rewrite Qeq_bool_refl.
Qed.

Lemma lemma8_optimum I v :
  well_formed I -> on S1 I -> optimal_value I v -> optimal_value (lemma8 I) (v + lemma8_offset I).
Proof.
  intros Hwf Hon [(a & Hjobs & Hobeys & Hworth) Hbest]%optimal_value_iff; auto.
  assert (HV : 0 <= lemma8_value I).
  { unfold lemma8_value. rewrite <- Hjobs. pose proof (worth_le_gains a). lra. }
  apply optimal_value_iff; [exact (lengthen_well_formed _ _ _ _ _ lemma8_forcing Hon Hwf)|]. split.
  - destruct (lengthen_forward _ (lemma8_value I) _ _ _ lemma8_forcing Hon Hwf a) as [Hall ?]; auto.
    eexists. do 2 (split; [eassumption|]). rewrite worth_split.
    destruct (worth_of_fillers I _ HV (fillers_at_home_jobs _ _ _)) as [[_ ?]|[[] _]];
      [lra|apply fillers_at_home_placed].
  - intros b' (b & d & -> & Hb & Hd)%map_eq_app Hboth. rewrite worth_split.
    destruct (worth_of_fillers I d HV Hd) as [[Hall Hfull]|[_ Hless]].
    + apply (lengthen_back _ _ _ _ _ lemma8_forcing Hon Hwf), Hbest in Hboth; auto. lra.
    + destruct (drop_all (shifts I) (jobs I)) as (none & ? & Hnone%Hbest & Hzero); auto.
      pose proof (worth_le_gains b) as Hgains. rewrite Hb in Hgains.
      unfold lemma8_value in Hless. lra.
Qed.

Theorem lemma8_answer I v :
  well_formed I -> on S1 I ->
  (optimal_value (lemma8 I) (v + lemma8_offset I) <-> optimal_value I v).
Proof.
  intros Hwf Hon. split; [|now apply lemma8_optimum]. intros [(s & Hs & Hvalue) Hbest].
  destruct (optimal_value_exists I Hwf) as [w Hw].
  destruct (lemma8_optimum I w Hwf Hon Hw) as [(s' & Hs'%Hbest & Hvalue') Hbest'].
  apply Hbest' in Hs. assert (E : v == w) by lra. unfold optimal_value. now setoid_rewrite E.
Qed.

Theorem lemma8_target I :
  well_formed I -> on S1 I ->
  well_formed (lemma8 I) /\ on S2 (lemma8 I) /\ (no_licences I -> no_licences (lemma8 I)) /\
  (exactly_on S1 I -> exactly_on S2 (lemma8 I)).
Proof.
  intros Hwf Hon. change S2 with (lengthened_set [(5, 7)] S1).
  split; [exact (lengthen_well_formed _ _ _ _ _ lemma8_forcing Hon Hwf)|].
  unfold lemma8. auto using lengthen_on, lengthen_no_licences, lengthen_exactly_on.
Qed.

Theorem lemma8_size I :
  length (shifts (lemma8 I)) = length (shifts I) /\
  (length (jobs (lemma8 I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. apply lengthen_size. Qed.

Example lemma8_example :
  let I := {| shifts := [Build_shift 1 5 4 1 []]; jobs := [Build_job 1 2 3 None] |} in
  well_formed I /\ on S1 I /\ jobs (lemma8 I) = [Build_job 1 2 3 None; Build_job 5 7 4 None] /\
  lemma8_offset I == 4.
Proof.
  split; [split; intros x [<-|[]]; easy|]. split; [|easy].
  intros x [<-|[]]. exists (1, 5). split; [simpl; auto|easy].
Qed.
