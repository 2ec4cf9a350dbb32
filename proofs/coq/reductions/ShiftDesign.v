(** * SCS on a triangle reduces to SCD, with costs and with equal costs

    Number the three shifts by their begins. Let the source give them M1, M2 and M3 machines, and
    let a solution hire x1, x2 and x3. No solution within the threshold needs another shift: it is
    too dear, or with equal costs one of the three can stand in for it.

    The probes after the begins force x1, x1 + x2 and x1 + x2 + x3 up to the same sums of the M. At
    prices 3, 2 and 1 the cost is the total of those three sums. With equal costs it is the last of
    them, and the probes before the ends force x3 and x2 + x3 up as well. Either way the cost is at
    least the threshold, and reaches it only if x = M. *)
From Shiftclass Require Export ShiftDesignTarget ConsecutiveShifts.

Definition span (z : shift) : interval := (begins z, ends z).

Definition whole_cost (z : shift) : nat := Z.to_nat (Qnum (cost z)).

Lemma whole_cost_for_hire x n c ls : whole_cost (for_hire x n c ls) = c.
Proof. apply Nat2Z.id. Qed.

Lemma three_shifts I x y z :
  length (shifts I) = 3%nat -> exactly_on [x; y; z] I -> triangle x y z ->
  exists a b c, shifts I = [a; b; c] /\ triangle (span a) (span b) (span c).
Proof.
  intros Hthree [_ Hall] Htriangle.
  destruct (Hall x) as (x' & Hx & Ex & Ex'), (Hall y) as (y' & Hy & Ey & Ey'),
    (Hall z) as (z' & Hz & Ez & Ez'); simpl; auto.
  unfold triangle, adjacent in Htriangle. rewrite Ex, Ex', Ey, Ey', Ez, Ez' in Htriangle.
  change (triangle x' y' z') in Htriangle. clear - Hthree Htriangle Hx Hy Hz.
  assert (Hloop : forall u, ~ adjacent u u) by (intros u (_ & _ & [] & _); easy).
  assert (Hsym : forall u v, adjacent u v -> adjacent v u)
    by (intros u v (? & ? & ? & ?); repeat split; auto using Qnot_eq_sym).
  unfold set_of in *. fold span in *.
  destruct (shifts I) as [|a [|b [|c [|]]]]; try discriminate. exists a, b, c. split; auto.
  destruct Htriangle as (? & ? & ?), Hx as [<-|[<-|[<-|[]]]], Hy as [<-|[<-|[<-|[]]]],
    Hz as [<-|[<-|[<-|[]]]]; try (exfalso; eapply Hloop; eassumption); unfold triangle; auto.
Qed.

(** The arithmetic of the argument, for the shifts in any order. *)
Lemma counts_are_forced mode a b c (M x : nat -> nat) :
  let zs := [a; b; c] in
  let up_to k z := bit (Qle_bool (begins z) (begins k)) in
  let from k z := bit (Qle_bool (begins k) (begins z)) in
  ~ begins a == begins b -> ~ begins b == begins c -> ~ begins a == begins c ->
  (forall k, In k zs -> weigh zs (up_to k) M <= weigh zs (up_to k) x /\
     (mode = equal_prices -> weigh zs (from k) M <= weigh zs (from k) x))%nat ->
  (weigh zs (price mode zs) x <= weigh zs (price mode zs) M ->
   x 0 = M 0 /\ x 1 = M 1 /\ x 2 = M 2)%nat.
Proof.
  cbv zeta. intros Hab Hbc Hac H.
  assert (Hflip : forall s t, ~ s == t -> Qle_bool t s = negb (Qle_bool s t)).
  { intros s t ?. destruct (Qle_boolP s t), (Qle_boolP t s); auto; lra. }
  assert (Hsame : forall t, Qle_bool t t = true) by (intros; apply Qle_bool_iff, Qle_refl).
  generalize (H a (or_introl eq_refl)) (H b (or_intror (or_introl eq_refl)))
    (H c (or_intror (or_intror (or_introl eq_refl)))). clear H.
  unfold weigh, price. cbn [length seq tally shift_at nth].
  rewrite !Hsame, !(Hflip _ _ Hab), !(Hflip _ _ Hbc), !(Hflip _ _ Hac). clear.
  intros [Ha Ha'] [Hb Hb'] [Hc Hc'].
  destruct mode; [clear Ha' Hb' Hc'|specialize (Ha' eq_refl); specialize (Hb' eq_refl);
                                    specialize (Hc' eq_refl)];
    destruct (Qle_bool (begins a) (begins b)), (Qle_bool (begins b) (begins c)),
      (Qle_bool (begins a) (begins c)); cbn [negb bit] in *; lia.
Qed.

Section Answer.
  Variables (mode : pricing) (S : shift_set) (I : instance) (a b c : shift).
  Hypotheses (Hwf : well_formed I) (Hplain : no_licences I) (Hproper : proper S).
  Hypotheses (Hshifts : shifts I = [a; b; c]) (Htriangle : triangle (span a) (span b) (span c)).

  Hypothesis Hordered : mode = equal_prices -> forall y z, In y (shifts I) -> In z (shifts I) ->
    (begins y <= begins z <-> ends y <= ends z).

  Hypothesis Hcovered : mode = equal_prices -> forall w, In w S ->
    exists y, In y (shifts I) /\ forall z j, In z (shifts I) -> holds z j ->
      fst w <= start j -> finish j <= snd w -> holds y j.

  Let T := shift_design mode S I.
  Let K := budget mode I.
  Let prices := price mode (shifts I).

  Lemma has_three_shifts : length (shifts I) = 3%nat.
  Proof. now rewrite Hshifts. Qed.

  Let target_job := design_job mode S I has_three_shifts Hwf Hplain.

  Lemma shifts_meet y z : In y (shifts I) -> In z (shifts I) -> begins y < ends z.
  Proof.
    intros Hy. pose proof (proj1 (proj2 Hwf y Hy)). revert Hy. rewrite Hshifts.
    destruct Htriangle as ((? & ? & _) & (? & ? & _) & (? & ? & _)).
    intros [<-|[<-|[<-|[]]]] [<-|[<-|[<-|[]]]]; assumption.
  Qed.

  (** ** A feasible source reaches the threshold *)

  Lemma design_probes_apart : ForallOrdPairs apart (design_probes mode I).
  Proof.
    assert (In a (shifts I) /\ In b (shifts I) /\ In c (shifts I)) as (? & ? & ?)
      by (rewrite Hshifts; simpl; tauto).
    destruct Htriangle as ((_ & _ & ? & ?) & (_ & _ & ? & ?) & (_ & _ & ? & ?)).
    unfold design_probes. rewrite Hshifts.
    destruct mode; cbn [flat_map app];
      repeat (apply FOP_cons || apply FOP_nil || apply Forall_cons || apply Forall_nil);
      match goal with
      | |- apart (probe_after _ _) (probe_after _ _) => apply after_after_apart
      | |- apart (probe_before _ _) (probe_before _ _) => apply before_before_apart
      | |- apart (probe_after _ ?t) (probe_before _ ?u) => apply (after_before_apart I t u)
      | |- apart (probe_before _ ?u) (probe_after _ ?t) => apply (after_before_apart I t u)
      end; auto using begins_in_times, ends_in_times.
  Qed.

  Lemma into_target most :
    packs (shifts I) most (jobs T) ->
    exists s, valid T s /\ complete s /\
      (weigh (shifts T) whole_cost (hired s) <= weigh (shifts I) prices most)%nat.
  Proof.
    intros Hpacks.
    apply (replace_machines _ (shifts T) prices whole_cost) in Hpacks as (most' & Hpacks & Hcost).
    - apply packs_schedule in Hpacks as (s & ? & ? & Hhired).
      + exists s. do 2 (split; auto). rewrite <- Hcost. now apply weigh_le.
      + apply design_well_formed; auto using has_three_shifts.
      + apply design_no_limits.
    - intros j Hj. now apply target_job.
    - intros z Hz _. eexists. split; [apply in_or_app; left; apply in_map, Hz|].
      rewrite whole_cost_for_hire. auto.
  Qed.

  Lemma target_feasible : feasible T.
  Proof.
    destruct (into_target (fun _ => length (jobs T))) as (s & ? & ? & _); [|now exists s].
    apply packs_with_plenty. intros j (_ & ? & z & ? & ?)%target_job.
    exists z. do 2 (split; auto). congruence.
  Qed.

  Lemma threshold_reached :
    feasible I ->
    exists s, valid T s /\ complete s /\ (weigh (shifts T) whole_cost (hired s) <= K)%nat.
  Proof.
    intros Hpacks%feasible_packs; auto. apply into_target. cbn [T jobs shift_design].
    unfold design_jobs. rewrite (proj2 (all_held_iff I)).
    - apply probes_fit; eauto using design_probes_apart, design_probe_is_probe.
    - intros j Hj. destruct (packs_fit _ _ _ j Hpacks Hj) as (z & ? & ? & _). eauto.
  Qed.

  (** ** Only a feasible source does, and nothing costs less *)

  Lemma out_of_target most :
    packs (shifts T) most (jobs T) -> (weigh (shifts T) whole_cost most <= K)%nat ->
    exists x, packs (shifts I) x (jobs T) /\
      (weigh (shifts I) prices x <= weigh (shifts T) whole_cost most)%nat.
  Proof.
    intros Hpacks Hcheap. apply replace_machines; [auto|intros j Hj; now apply target_job|].
    intros y [(z & Hz & ->)|(w & Hw & ->)]%in_design_shifts; rewrite whole_cost_for_hire.
    - exists z. auto.
    - intros Hhired. rewrite Hcheap in Hhired. unfold K, prices in *.
      assert (E : mode = equal_prices)
        by (clear - Hhired; destruct mode; auto; unfold further_price in Hhired; lia).
      destruct (Hcovered E w Hw) as (y & Hy & Hstands_in). exists y.
      split; auto. split; [now rewrite E|].
      intros j (_ & ? & z & ? & ?)%target_job [[? ?] _]. split; [eauto|congruence].
  Qed.

  Lemma offered_after_begin k most :
    In k (shifts I) ->
    offered (shifts I) most (begins k) =
    weigh (shifts I) (fun z => bit (Qle_bool (begins z) (begins k))) most.
  Proof.
    intros Hk. apply weigh_ext. intros z Hz%(shifts_meet k); auto. unfold during.
    destruct (Qle_boolP (ends z) (begins k)); [lra|]. now rewrite Bool.andb_true_r.
  Qed.

  Lemma offered_before_end k most :
    mode = equal_prices -> In k (shifts I) ->
    offered (shifts I) most (start (probe_before I (ends k))) =
    weigh (shifts I) (fun z => bit (Qle_bool (begins k) (begins z))) most.
  Proof.
    intros E Hk. apply weigh_ext. intros z Hz. f_equal. apply Bool.eq_true_iff_eq.
    rewrite during_iff, Qle_bool_iff, Hordered by auto.
    destruct (probe_before_spec I (ends k)) as [? Hhalf]. pose proof (shifts_meet z k Hz Hk).
    pose proof (Hhalf _ (begins_in_times I z Hz)). pose proof (Hhalf _ (ends_in_times I z Hz)). lra.
  Qed.

  Lemma source_counts x :
    packs (shifts I) x (jobs I ++ probe_copies I (design_probes mode I)) ->
    (weigh (shifts I) prices x <= K)%nat ->
    forall z, (z < length (shifts I))%nat -> x z = usable_at I z.
  Proof.
    intros Hpacks Hcheap.
    enough (x 0 = usable_at I 0 /\ x 1 = usable_at I 1 /\ x 2 = usable_at I 2)%nat
      by (rewrite has_three_shifts; intros [|[|[|z]]] ?; lia).
    apply (counts_are_forced mode a b c); try apply Htriangle; rewrite <- Hshifts; [|exact Hcheap].
    intros k Hk. split; [|intros E].
    - rewrite <- !offered_after_begin by auto.
      apply (probes_force _ _ _ (probe_after I (begins k)) Hpacks); [|apply after_is_probe].
      apply in_flat_map. exists k. simpl. auto.
    - rewrite <- !offered_before_end by auto.
      apply (probes_force _ _ _ _ Hpacks); [|apply before_is_probe].
      apply in_flat_map. exists k. rewrite E. simpl. auto.
  Qed.

  Lemma crowd_is_dear x z :
    In z (shifts I) -> packs (shifts I) x (repeat (whole_shift z) (K + 1)) ->
    (K < weigh (shifts I) prices x)%nat.
  Proof.
    intros [Hz _]%Hwf Hpacks%(packs_offered _ _ _ (begins z)).
    rewrite jobs_at_tally, tally_repeat, (proj2 (during_iff _ _ _)) in Hpacks by (simpl; lra).
    enough (offered (shifts I) x (begins z) <= weigh (shifts I) prices x)%nat
      by (cbn [bit] in Hpacks; lia).
    apply weigh_le; auto. intros y _. unfold prices. clear.
    destruct (during _ _ _), mode; simpl; lia.
  Qed.

  Lemma within_threshold s :
    valid T s -> complete s -> (weigh (shifts T) whole_cost (hired s) <= K)%nat ->
    weigh (shifts T) whole_cost (hired s) = K /\ feasible I.
  Proof.
    intros Hvalid Hcomplete Hcheap.
    destruct (out_of_target (hired s)) as (x & Hpacks & Hcost); auto using schedule_packs.
    cbn [T jobs shift_design] in Hpacks. unfold design_jobs in Hpacks. destruct (all_held I).
    - pose proof (source_counts x Hpacks (Nat.le_trans _ _ _ Hcost Hcheap)) as Hsame. split.
      + apply Nat.le_antisymm; auto. rewrite <- Hcost. apply weigh_le; auto.
        intros z Hz. now rewrite Hsame.
      + apply feasible_packs; auto. apply (packs_fewer_jobs _ _ _ _ _ Hpacks).
        intros z Hz. now rewrite Hsame.
    - apply crowd_is_dear in Hpacks; [lia|]. apply shift_at_in. rewrite has_three_shifts. lia.
  Qed.

  Lemma design_answer :
    exists v, optimal_cost T v /\ design_threshold mode I <= v /\
      (v == design_threshold mode I <-> feasible I).
  Proof.
    assert (Hcost : forall s,
               cost_of T s == inject_Z (Z.of_nat (weigh (shifts T) whole_cost (hired s)))).
    { intros s. apply cost_of_weigh.
      intros y [(z & _ & ->)|(w & _ & ->)]%in_design_shifts; now rewrite whole_cost_for_hire. }
    destruct (optimal_cost_exists T) as [v Hv];
      [apply design_well_formed; auto using has_three_shifts|apply target_feasible|].
    exists v. split; auto. destruct Hv as [(s & Hvalid & Hcomplete & Hv) Hleast].
    pose proof (within_threshold s Hvalid Hcomplete) as Hwithin.
    unfold design_threshold. fold K. rewrite <- Hv, Hcost, <- Zle_Qle, inject_Z_injective.
    split; [lia|]. split; [intros; apply Hwithin; lia|].
    intros (s' & Hvalid' & Hcomplete' & Hcheap)%threshold_reached.
    specialize (Hleast s' Hvalid' Hcomplete'). rewrite <- Hv, !Hcost, <- Zle_Qle in Hleast. lia.
  Qed.
End Answer.

Theorem scd_costs_answer S I x y z :
  well_formed I -> no_licences I -> proper S ->
  length (shifts I) = 3%nat -> exactly_on [x; y; z] I -> triangle x y z ->
  exists c, optimal_cost (shift_design chosen_prices S I) c /\
    design_threshold chosen_prices I <= c /\ (c == design_threshold chosen_prices I <-> feasible I).
Proof.
  intros Hwf Hplain Hproper Hthree Hon Htriangle.
  destruct (three_shifts I x y z) as (a & b & c & ? & ?); auto.
  now apply (design_answer _ S I a b c).
Qed.

Theorem scd_equal_costs_answer S I x y z :
  well_formed I -> no_licences I -> proper S ->
  length (shifts I) = 3%nat -> exactly_on [x; y; z] I -> triangle x y z -> consecutive S x y z ->
  exists c, optimal_cost (shift_design equal_prices S I) c /\
    design_threshold equal_prices I <= c /\ (c == design_threshold equal_prices I <-> feasible I).
Proof.
  intros Hwf Hplain Hproper Hthree Hon Htriangle Hconsecutive.
  destruct (three_shifts I x y z) as (a & b & c & ? & ?); auto. destruct Hon as [Hon Hall].
  assert (Hone : forall k, In k (shifts I) -> member (span k) [x; y; z])
    by (intros k Hk; now apply Hon, (in_map span)).
  apply (design_answer _ S I a b c); auto; intros _.
  - assert (Hmaximal : forall u, In u [x; y; z] -> maximal S u)
      by (intros u [<-|[<-|[<-|[]]]]; apply Hconsecutive).
    intros k l (u & Hu & E1 & E2)%Hone (v & Hv & E3 & E4)%Hone. simpl in E1, E2, E3, E4.
    rewrite E1, E2, E3, E4. apply (maximal_order S); auto.
  - intros w Hw. destruct (consecutive_cover S x y z w Hconsecutive Hw) as (u & Hu & Hcover).
    apply Hall in Hu as (? & (k & <- & Hk)%in_map_iff & E1 & E2). exists k. split; auto.
    intros l j (v & Hv & E3 & E4)%Hone [? ?] ? ?. simpl in E1, E2, E3, E4.
    unfold holds. rewrite <- E1, <- E2. apply (Hcover v); auto; lra.
Qed.

Example shift_design_example :
  let I := {| shifts := [Build_shift 1 13 1 1 []; Build_shift 0 12 1 1 []; Build_shift 2 14 0 1 []];
              jobs := [Build_job 0 5 1 None] |} in
  well_formed I /\ no_licences I /\ proper S4 /\ exactly_on S4 I /\
  triangle (0, 12) (1, 13) (2, 14) /\ consecutive S4 (0, 12) (1, 13) (2, 14) /\
  design_threshold chosen_prices I == 5 /\ length (jobs (shift_design equal_prices S4 I)) = 6%nat.
Proof.
  split; [split; [now intros j [<-|[]]|now intros z [<-|[<-|[<-|[]]]]]|].
  split; [now intros j [<-|[]]|]. split; [now intros x [<-|[<-|[<-|[]]]]|].
  split; [split; intros x Hx; exists x; (split; [simpl in *; tauto|easy])|].
  split; [easy|]. split; [|now vm_compute].
  assert (Hmaximal : forall x, In x S4 -> maximal S4 x).
  { intros x Hx. split; auto. revert Hx.
    intros [<-|[<-|[<-|[]]]] y [<-|[<-|[<-|[]]]]; simpl; lra. }
  do 3 (split; [apply Hmaximal; simpl; auto|]). split; [easy|].
  intros w [[<-|[<-|[<-|[]]]] _]; simpl; lra.
Qed.
