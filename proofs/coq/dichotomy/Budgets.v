(** * Hiring within a budget

    SCD has a solution within a budget exactly when there are counts of machines, within the limits
    and the budget, that pack the jobs. Where there are no limits, a shift can be left out if
    another holds it and costs no more. Hiring.v shows that for whole costs, and any costs are whole
    over their common denominator. *)
From Shiftclass Require Export Hiring.
Local Open Scope nat_scope.

Definition within_limits (zs : list shift) (n : nat) (most : nat -> nat) : Prop :=
  forall k, k < length zs -> most k <= Nat.min (machines (shift_at zs k)) n.

Definition affordable (zs : list shift) (js : list job) (c : Q) : Prop :=
  exists most, within_limits zs (length js) most /\ packs zs most js /\ (cost_for zs most <= c)%Q.

Definition dominates (y z : shift) : Prop :=
  (begins y <= begins z /\ ends z <= ends y /\ cost y <= cost z)%Q.

(** ** Costs *)

Lemma cost_for_cons z zs most :
  cost_for (z :: zs) most =
  (inject_Z (Z.of_nat (most 0%nat)) * cost z + cost_for zs (fun k => most (S k)))%Q.
Proof.
  unfold cost_for. cbn [length seq combine map sum fold_right]. do 2 f_equal. generalize 0.
  induction zs as [|y zs IH]; intros k; simpl; now rewrite ?IH.
Qed.

Lemma cost_for_le zs most most' :
  (forall z, In z zs -> (0 <= cost z)%Q) -> (forall k, k < length zs -> most k <= most' k) ->
  (cost_for zs most <= cost_for zs most')%Q.
Proof.
  revert most most'. induction zs as [|z zs IH]; intros most most' Hcost Hmore; [apply Qle_refl|].
  rewrite !cost_for_cons. simpl in Hcost, Hmore. apply Qplus_le_compat.
  - apply Qmult_le_compat_r; auto. rewrite <- Zle_Qle. apply inj_le, Hmore. lia.
  - apply IH; auto with arith.
Qed.

Lemma common_denominator zs :
  (forall z, In z zs -> (0 <= cost z)%Q) ->
  exists w d, forall z, In z zs -> cost z == Z.of_nat (w z) # d.
Proof.
  induction zs as [|y zs IH]; intros Hcost; [now exists (fun _ => 0), 1%positive|].
  destruct IH as (w & d & Hw); [auto with datatypes|].
  specialize (Hcost y (or_introl eq_refl)). destruct (cost y) as [p q] eqn:Hy.
  exists (fun z => if Qeq_bool (cost z) (p # q) then Z.to_nat p * Pos.to_nat d
                   else w z * Pos.to_nat q), (d * q)%positive.
  intros z Hz. destruct (Qeq_boolP (cost z) (p # q)) as [->|Hother].
  - unfold Qeq, Qle in *. simpl in *. rewrite Nat2Z.inj_mul, Z2Nat.id; lia.
  - destruct Hz as [<-|Hz]; [destruct Hother; now rewrite Hy|]. rewrite Hw by auto.
    unfold Qeq. simpl. lia.
Qed.

Lemma cost_for_weigh zs w d most :
  (forall z, In z zs -> cost z == Z.of_nat (w z) # d) ->
  cost_for zs most == Z.of_nat (weigh zs w most) # d.
Proof.
  revert most. induction zs as [|z zs IH]; intros most Hw; [reflexivity|].
  rewrite cost_for_cons, IH, Hw by auto with datatypes.
  unfold weigh, shift_at. cbn [length seq tally]. rewrite <- seq_shift, tally_map.
  unfold Qeq. simpl. lia.
Qed.

(** ** Schedules, and cheaper shifts *)

Theorem schedule_affordable I c : well_formed I ->
  (exists s, valid I s /\ complete s /\ (cost_of I s <= c)%Q) <-> affordable (shifts I) (jobs I) c.
Proof.
  intros Hwf. split.
  - intros (s & Hvalid & Hcomplete & Hcost). exists (hired s). split; [|auto using schedule_packs].
    intros k Hk. apply (valid_hired I); auto. now apply shift_at_iff.
  - intros (most & Hlimits & (a & Hjobs & Hall & Hfit & Hload) & Hcost).
    destruct (obeys_valid I a Hwf) as (s & Hvalid & _ & Hcomplete & Hhired); [now rewrite Hjobs| |].
    + apply obeys_iff. split; auto. intros k t Hk. rewrite Hload, Hlimits by auto. lia.
    + exists s. do 2 (split; auto). apply Qle_trans with (2 := Hcost), cost_for_le; auto. apply Hwf.
Qed.

Lemma packs_capped zs most js :
  packs zs most js -> packs zs (fun k => Nat.min (most k) (length js)) js.
Proof.
  intros (a & <- & Hall & Hfit & Hload). exists a. auto 7 using Nat.min_glb, load_at_most_all.
Qed.

Theorem dominating_affordable I zs ys c :
  well_formed I -> no_licences I -> no_limits I -> incl zs (shifts I) -> incl ys (shifts I) ->
  (forall z, In z zs -> exists y, In y ys /\ dominates y z) ->
  affordable zs (jobs I) c -> affordable ys (jobs I) c.
Proof.
  intros [Hjobs Hshifts] Hplain Hfree Hzs Hys Hcover (most & _ & Hpacks & Hcost).
  destruct (common_denominator (shifts I)) as (w & d & Hw); [apply Hshifts|].
  assert (Hscale : forall m n, (Z.of_nat m # d <= Z.of_nat n # d)%Q <-> m <= n).
  { intros m n. unfold Qle. simpl. rewrite <- Z.mul_le_mono_pos_r; lia. }
  apply (replace_machines zs ys w w) in Hpacks as (most' & Hpacks & Hcheaper); auto.
  - exists (fun k => Nat.min (most' k) (length (jobs I))). split; [|split].
    + intros k Hk%shift_at_in%Hys%Hfree. lia.
    + now apply packs_capped.
    + apply Qle_trans with (2 := Hcost). rewrite !(cost_for_weigh _ w d), Hscale by auto.
      rewrite <- Hcheaper. apply weigh_le; auto using Nat.le_min_l.
  - intros z Hz _. destruct (Hcover z Hz) as (y & Hy & ? & ? & Hcheaper). exists y.
    rewrite !Hw, Hscale in Hcheaper by auto. do 2 (split; auto).
    intros j Hj%Hplain [[? ?] _]. split; [split; lra|congruence].
Qed.
