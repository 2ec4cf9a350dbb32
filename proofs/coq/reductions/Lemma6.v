(** * Lemma 6: if G(S) has no edge, MSCS(S) reduces to MFSP

    After Lemma 4, all the shifts are bracketed as one class. A dummy job is worth more than the
    positive values of the real jobs together, so a schedule that lacks one is worse than the dummy
    jobs alone. The other schedules are those of the source, with 2 V M added to their values. *)
From Coq Require Import Qminmax.
From Shiftclass Require Import Loads Plans Lemma4 Bracketing BracketSchedules.

(** The paper's V. The plain sum of the values is not enough once one is negative. *)
Definition mfsp_dummy_value (I : instance) : Q :=
  1 + sum (map (fun j => Qmax (value j) 0) (jobs I)).

Definition to_mfsp (I : instance) : instance :=
  bracket_shifts (separate_touching_shifts I) 1 (fun _ => 0%nat) (mfsp_dummy_value I).

Definition mfsp_offset (I : instance) : Q :=
  mfsp_dummy_value I * inject_Z (Z.of_nat (2 * usable_total I)).

Lemma gain_below_dummy I place : gain (job_numbers I) (nth_job I) place < mfsp_dummy_value I.
Proof.
  unfold mfsp_dummy_value, gain, sum. rewrite jobs_by_number.
  induction (job_numbers I) as [|k ks IH]; cbn [map fold_right]; [lra|].
  pose proof (Q.le_max_l (value (nth_job I k)) 0). pose proof (Q.le_max_r (value (nth_job I k)) 0).
  destruct (place k); lra.
Qed.

Lemma gain_nothing {L} (ls : list L) job_of : gain ls job_of (fun _ => None) == 0.
Proof. unfold gain, sum. induction ls; cbn [map fold_right]; lra. Qed.

Lemma idle_schedule I : exists s, valid I s /\ value_of I s == 0.
Proof.
  exists (map (fun _ => None) (job_numbers I)). split.
  - now apply (valid_sound _ _ I (jobs_by_number I) _ (seq_NoDup _ _)).
  - rewrite (value_gain _ _ I (jobs_by_number I)). apply gain_nothing.
Qed.

Lemma mfsp_dummy_value_nonnegative I : 0 <= mfsp_dummy_value I.
Proof. pose proof (gain_below_dummy I (fun _ => None)) as H. rewrite gain_nothing in H. lra. Qed.

Lemma separate_dummy_value I : mfsp_dummy_value (separate_touching_shifts I) = mfsp_dummy_value I.
Proof. unfold mfsp_dummy_value. cbn [separate_touching_shifts jobs]. now rewrite map_map. Qed.

Section Lemma6.
  Variable I : instance.
  Hypothesis Hwf : well_formed I.
  Hypothesis Hnone : no_licences I.
  Hypothesis Hno_edge : ~ has_edge (set_of I).

  Lemma mfsp_forward s : valid I s ->
    exists s', valid (to_mfsp I) s' /\ value_of (to_mfsp I) s' == value_of I s + mfsp_offset I.
  Proof.
    intro Hvalid.
    destruct (bracket_forward (separate_touching_shifts I) 1 (fun _ => 0%nat) (mfsp_dummy_value I))
      with (s := s) as (s' & Hvalid' & Hvalue & _);
      auto using separate_well_formed, separate_no_licences, mfsp_dummy_value_nonnegative.
    - now apply separate_valid.
    - rewrite separate_value_of, separate_usable_total in Hvalue. now exists s'.
  Qed.

  Lemma mfsp_back s' : valid (to_mfsp I) s' ->
    exists s, valid I s /\ value_of (to_mfsp I) s' <= value_of I s + mfsp_offset I.
  Proof.
    intro Hvalid'.
    assert (Hsplits : splits_edges (set_of I) (fun _ => 0%nat)).
    { intros k l x y Hx%nth_error_In Hy%nth_error_In Hedge _. apply Hno_edge. now exists x, y. }
    destruct (bracket_back (separate_touching_shifts I) 1 (fun _ => 0%nat) (mfsp_dummy_value I))
      with (s' := s') as [(s & Hvalid & Hvalue & _)|(_ & place & Hvalue)];
      auto using separate_well_formed, separate_no_licences, mfsp_dummy_value_nonnegative,
        separate_splits_edges; [exact (separate_apart I)|..];
      rewrite separate_usable_total in Hvalue; fold (to_mfsp I) (mfsp_offset I) in Hvalue.
    - rewrite separate_valid in Hvalid. rewrite separate_value_of in Hvalue.
      exists s. split; [easy|lra].
    - destruct (idle_schedule I) as (s & Hvalid & Hzero). exists s. split; [easy|].
      pose proof (gain_below_dummy (separate_touching_shifts I) place) as Hbelow.
      rewrite separate_dummy_value in Hbelow. lra.
  Qed.

  Theorem lemma6_answer v : optimal_value (to_mfsp I) (v + mfsp_offset I) <-> optimal_value I v.
  Proof.
    split; intros [(best & Hbest & Hvalue) Hbound].
    - assert (Hsource : forall s, valid I s -> value_of I s <= v).
      { intros s (s' & Hs'%Hbound & ?)%mfsp_forward. lra. }
      split; [|exact Hsource]. destruct (mfsp_back best Hbest) as (s & Hs & ?).
      exists s. split; [easy|]. apply Hsource in Hs. lra.
    - split.
      + destruct (mfsp_forward best Hbest) as (s' & ? & ?). exists s'. split; [easy|lra].
      + intros s' (s & Hs%Hbound & ?)%mfsp_back. lra.
  Qed.
End Lemma6.

Theorem lemma6_target I : well_formed I -> no_licences I ->
  well_formed (to_mfsp I) /\ no_licences (to_mfsp I) /\ length (shifts (to_mfsp I)) = 1%nat /\
  always_available (to_mfsp I).
Proof.
  intros Hwf%separate_well_formed Hnone%separate_no_licences.
  split; [now apply bracket_well_formed|]. split; [now apply bracket_no_licences|].
  split; [reflexivity|now apply bracket_always_available].
Qed.

Theorem lemma6_size I :
  (length (jobs (to_mfsp I)) <= length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat /\
  length (shifts (to_mfsp I)) = 1%nat.
Proof. exact (separate_bracket_size I 1 (fun _ => 0%nat) (mfsp_dummy_value I)). Qed.

Example lemma6_example :
  let I := {| shifts := [Build_shift 0 1 1 1 []; Build_shift 0 2 5 1 []];
              jobs := [Build_job 1 2 3 None] |} in
  well_formed I /\ no_licences I /\ ~ has_edge (set_of I) /\ mfsp_offset I == 16.
Proof.
  split; [split|split; [|split; [|reflexivity]]].
  1-3: intros x H; now repeat destruct H as [<-|H].
  intros (x & y & [<-|[<-|[]]] & [<-|[<-|[]]] & _ & _ & H & _); now apply H.
Qed.
