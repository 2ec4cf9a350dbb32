(** * From origins to shifts

    The jobs of one origin go to the shifts that begin there, those that finish latest first. When
    its turn comes, a job finds a shift with room in its last gap, by counting. The jobs already on
    that shift finish no earlier, so that there is room in the earlier gaps too. *)
From Shiftclass Require Import Gaps Labels.
Local Open Scope nat_scope.

Lemma none_or_least (P : nat -> bool) (f : nat -> nat) n :
  (forall k, k < n -> P k = false) \/
  exists k, k < n /\ P k = true /\ forall j, j < n -> P j = true -> f k <= f j.
Proof.
  induction n as [|n IH]; [now left|].
  assert (Hsplit : forall k, k < S n -> k < n \/ k = n) by lia.
  destruct IH as [Hnone|(k & Hk & HP & Hleast)].
  - destruct (P n) eqn:E; [right; exists n|left; intros k [?| ->]%Hsplit; auto].
    repeat split; auto. intros j [Hj| ->]%Hsplit; [now rewrite Hnone|easy].
  - right. destruct (P n) eqn:E, (le_lt_dec (f n) (f k)); [exists n|exists k..];
      repeat split; auto; intros j [Hj| ->]%Hsplit HPj; try specialize (Hleast j Hj HPj);
      congruence || lia.
Qed.

Section FirstFit.
  Variables (T : timeline) (origin : nat -> nat).
  Notation js := (job_arcs T).
  Notation zs := (shift_arcs T).
  Hypothesis Hsound : sound T.
  Hypothesis Horigins : forall b g, g < gaps T ->
    chosen js (fun k => origin k =? b) g <= staff T (fun z => tail z =? b) g.

  (** The jobs in [P] have shifts that begin at their origins, and none is overloaded. *)
  Definition seats (P : nat -> bool) (shift_of : nat -> nat) : Prop :=
    (forall k, k < length js -> P k = true ->
       shift_of k < length zs /\ tail (arc_at zs (shift_of k)) = origin k) /\
    forall i g, chosen js (fun k => P k && (shift_of k =? i)) g <= across g [arc_at zs i].

  Lemma origin_before_start k g : k < length js -> crosses g (arc_at js k) = true -> origin k <= g.
  Proof.
    intros Hk Hcross. pose proof (job_in_range T k Hsound Hk) as Hrange.
    assert (Hg : g < gaps T) by (apply crosses_iff in Hcross; simpl in Hrange; lia).
    destruct (job_has_shift T _ _ g k (Horigins (origin k) g Hg) Hk Hcross (Nat.eqb_refl _))
      as (z & [_ ?%crosses_iff] & ?%Nat.eqb_eq). lia.
  Qed.

  Lemma room_in_one_gap P shift_of k g :
    seats P shift_of -> k < length js -> P k = false -> crosses g (arc_at js k) = true ->
    exists i, i < length zs /\ tail (arc_at zs i) = origin k /\
      chosen js (fun j => P j && (shift_of j =? i)) g < across g [arc_at zs i].
  Proof.
    intros [Hbegin _] Hk Hnew Hcross. pose proof (job_in_range T k Hsound Hk) as Hrange.
    assert (Hroom : chosen js (fun j => P j && (origin j =? origin k)) g <
                    staff T (fun z => tail z =? origin k) g).
    { eapply Nat.lt_le_trans, Horigins; [|apply crosses_iff in Hcross; simpl in Hrange; lia].
      apply chosen_lt with k; auto using Nat.eqb_refl; [now rewrite Hnew|].
      now intros j []%andb_prop. }
    rewrite staff_by_shift in Hroom.
    apply (label_with_room _ _ shift_of) in Hroom as (i & Hi & Hroom). exists i.
    destruct (Nat.eqb_spec (tail (arc_at zs i)) (origin k)) as [Htail|]; [|easy].
    rewrite Nat.mul_1_l in Hroom. repeat split; trivial. eapply Nat.le_lt_trans, Hroom.
    apply chosen_le. intros j Hj ? [HP <-%Nat.eqb_eq]%andb_prop.
    destruct (Hbegin j Hj HP) as [_ <-]. now rewrite HP, Htail, !Nat.eqb_refl.
  Qed.

  Lemma seat_earliest P P' shift_of k : seats P shift_of -> k < length js -> P k = false ->
    (forall j, j < length js -> P j = true -> head (arc_at js k) <= head (arc_at js j)) ->
    (forall j, j <> k -> P' j = true -> P j = true) -> exists i, seats P' (relabel shift_of k i).
  Proof.
    intros Hseats Hk Hnew Hearliest Hothers.
    destruct (job_in_range T k Hsound Hk) as [Hrange _]. set (last := head (arc_at js k) - 1).
    destruct (room_in_one_gap P shift_of k last) as (i & Hi & Htail & Hroom); trivial.
    { apply crosses_iff. lia. }
    destruct Hseats as [Hbegin Hload]. exists i. split.
    - intros j Hj HP. unfold relabel. destruct (Nat.eqb_spec j k) as [->|]; auto.
    - intros i' g. rewrite (chosen_relabel js P) by assumption. specialize (Hload i' g).
      destruct (Nat.eqb_spec i i') as [<-|], (crosses g (arc_at js k)) eqn:Hcross;
        cbn [andb bit]; try lia.
      pose proof (origin_before_start k g Hk Hcross). apply crosses_iff in Hcross.
      assert (chosen js (fun j => P j && (shift_of j =? i)) g <=
              chosen js (fun j => P j && (shift_of j =? i)) last).
      { apply chosen_le. intros j Hj. rewrite !crosses_iff, !andb_true_iff. intros ? [HP ?].
        specialize (Hearliest j Hj HP). repeat split; trivial; lia. }
      rewrite across_one in *.
      destruct (crossesP last (arc_at zs i)), (crossesP g (arc_at zs i)); cbn [bit] in *; lia.
  Qed.

  Lemma seat_all P : exists shift_of, seats P shift_of.
  Proof.
    pose (size (P : nat -> bool) := tally (fun k => bit (P k)) (seq 0 (length js))).
    induction P as [P IH] using (well_founded_ind (Wf_nat.well_founded_ltof _ size)).
    destruct (none_or_least P (fun k => head (arc_at js k)) (length js))
      as [Hnone|(k & Hk & HP & Hearliest)].
    - exists (fun _ => 0). split; [intros k Hk; now rewrite Hnone|].
      intros i g. apply none_chosen. intros k Hk. now rewrite Hnone.
    - set (rest := fun j => if j =? k then false else P j).
      assert (Hrest : forall j, rest j = true <-> j <> k /\ P j = true).
      { intros j. unfold rest. now destruct (Nat.eqb_spec j k). }
      assert (Hnew : rest k = false) by (unfold rest; now rewrite Nat.eqb_refl).
      destruct (IH rest) as [shift_of Hseats].
      { apply tally_lt with k; [|apply in_seq; lia|rewrite Hnew, HP; auto].
        intros j _. apply bit_le, Hrest. }
      destruct (seat_earliest rest P shift_of k); eauto.
      + intros j Hj []%Hrest. auto.
      + intros j ? ?. now apply Hrest.
  Qed.
End FirstFit.

Theorem origins_schedulable T last :
  sound T -> gaps T <= S last -> has_origins T last -> schedulable T.
Proof.
  intros Hsound Hlast [origin Horigins].
  assert (exists shift_of, seats T origin (fun _ => true) shift_of) as (shift_of & Hbegin & Hload).
  { apply seat_all; trivial. intros b g Hg. apply Horigins. lia. }
  exists shift_of. split; [|exact Hload]. intros k Hk. now apply Hbegin.
Qed.
