(** * MFSP is a flow of the greatest profit

    This is the network of Arkin and Silverberg. The [k] machines flow from the first node of the
    timeline to the last. A machine takes a job's arc and earns its value, or crosses a gap idle and
    earns nothing. Conservation says that [k] units cross each gap. So some jobs are those of a flow
    exactly when no more than [k] of them cross any gap, which is when one shift can take them. *)
From Shiftclass Require Import Timeline Flows.
Local Open Scope nat_scope.

Definition gap_arc (k g : nat) : arc := Build_arc g (g + 1) k.

Definition mfsp_network (I : instance) : network :=
  let T := timeline_on (axis_of [] I) I in
  let k := total_capacity (shift_arcs T) in
  {| supplies := Z.of_nat k :: repeat 0%Z (gaps T - 1) ++ [(- Z.of_nat k)%Z];
     network_arcs := job_arcs T ++ map (gap_arc k) (seq 0 (gaps T)) |}.

Definition mfsp_prices (I : instance) : list Q :=
  map value (jobs I) ++ repeat 0%Q (gaps (timeline_on (axis_of [] I) I)).

(** ** Flows from the first node to the last *)

Definition crossing (fs : list (arc * nat)) (g : nat) : nat := through (crosses g) fs.

Lemma end_supplies_rise k n v : 0 < n ->
  nth v (Z.of_nat k :: repeat 0%Z (n - 1) ++ [(- Z.of_nat k)%Z]) 0%Z =
  rise (fun g => bit (g <? n) * k) v.
Proof.
  intros Hn. unfold rise. destruct v as [|g]; cbn [nth].
  { destruct (Nat.ltb_spec 0 n); cbn [bit]; lia. }
  destruct (Nat.ltb_spec (S g) n), (Nat.ltb_spec g n); cbn [bit]; [|lia| |].
  - rewrite app_nth1, nth_repeat by (rewrite repeat_length; lia). lia.
  - replace g with (length (repeat 0%Z (n - 1))) by (rewrite repeat_length; lia).
    rewrite nth_middle. lia.
  - rewrite nth_overflow by (rewrite app_length, repeat_length; simpl; lia). lia.
Qed.

Lemma outflow_fixes_crossing xs fs F : map fst fs = xs -> (forall x, In x xs -> tail x <= head x) ->
  (forall v, outflow fs v = rise F v) <-> forall g, crossing fs g = F g.
Proof.
  intros [f ->]%amounts_by_position Hforward.
  assert (Hrise : forall v, outflow (by_position xs f) v = rise (carried xs f) v).
  { intros v. apply outflow_rise. intros i [_ Hi]%in_seq. now apply Hforward, nth_In. }
  unfold crossing. setoid_rewrite Hrise. setoid_rewrite through_loaded.
  split; intros H g; apply (rises_from_left (carried xs f) F g); auto. intros h _. apply H.
Qed.

Lemma crossing_gap_arcs k n idle g :
  crossing (loaded (gap_arc k) (seq 0 n) idle) g = bit (g <? n) * idle g.
Proof.
  unfold crossing. rewrite through_loaded, <- tally_single. apply tally_ext. intros h _.
  destruct (crossesP g (gap_arc k h)), (Nat.eqb_spec g h); simpl in *; lia.
Qed.

Definition profit (prices : list Q) (flow : list nat) : Q :=
  sum (map (fun '(p, f) => p * inject_Z (Z.of_nat f))%Q (combine prices flow)).

Lemma profit_free n flow : profit (repeat 0%Q n) flow == 0.
Proof.
  unfold profit, sum. revert flow.
  induction n as [|n IH]; intros [|f flow]; cbn [repeat combine map fold_right]; rewrite ?IH; lra.
Qed.

(** ** The flow of an assignment *)

Definition taken (e : job * option nat) : nat := if snd e then 1 else 0.

Definition job_flow (axis : list Q) (a : assignment) : list (arc * nat) :=
  map (fun e => (span axis (start (fst e)) (finish (fst e)) 1, taken e)) a.

Definition on_first_shift (a : assignment) : Prop := forall j i, In (j, Some i) a -> i = 0.

Lemma profit_worth axis a n rest :
  profit (map value (map fst a) ++ repeat 0%Q n) (map snd (job_flow axis a ++ rest)) == worth a.
Proof.
  induction a as [|[j p] a IH]; [apply profit_free|].
  apply Qplus_comp; [|exact IH]. destruct p; [apply Qmult_1_r|apply Qmult_0_r].
Qed.

Lemma job_flow_onto axis js : forall fs,
  map fst fs = map (fun j => span axis (start j) (finish j) 1) js -> within_capacity fs ->
  exists a, map fst a = js /\ on_first_shift a /\ fs = job_flow axis a.
Proof.
  induction js as [|j js IH]; intros [|[x f] fs] [=] Hwithin; [now exists []|]. subst x.
  apply Forall_cons_iff in Hwithin as [Hf Hwithin].
  destruct (IH fs) as (a & <- & Hfirst & ->); trivial.
  exists ((j, if f then None else Some 0) :: a). repeat split.
  - intros j' i [E|Hin]; [destruct f; congruence|eauto].
  - simpl in Hf. now destruct f as [|[|f]]; [| |lia].
Qed.

Section OneShift.
  Context (I : instance) (z : shift) (Hwf : well_formed I) (Hshifts : shifts I = [z]).
  Local Notation axis := (axis_of [] I).
  Local Notation T := (timeline_on axis I).
  Local Notation k := (total_capacity (shift_arcs T)).
  Local Notation N := (mfsp_network I).
  Local Notation flow_of a idle := (job_flow axis a ++ loaded (gap_arc k) (seq 0 (gaps T)) idle).

  Lemma machines_usable : k = usable I z.
  Proof. cbn [shift_arcs timeline_on]. rewrite Hshifts. apply Nat.add_0_r. Qed.

  Lemma some_gap : 0 < gaps T.
  Proof.
    destruct (shift_on_axis [] I z) as [H%opening_in_range _]; [rewrite Hshifts; now left|].
    cbn [gaps timeline_on]. lia.
  Qed.

  Lemma job_arc_in_range x : In x (job_arcs T) -> 0 < tail x < head x /\ head x < gaps T.
  Proof. intros H. apply (timeline_sound [] I Hwf), in_or_app. now left. Qed.

  Lemma mfsp_arc_in_range x : In x (network_arcs N) -> tail x < head x <= gaps T.
  Proof.
    intros [H%job_arc_in_range|(g & <- & H%in_seq)%in_map_iff]%in_app_or; cbn [gap_arc tail head];
      lia.
  Qed.

  Section Assignment.
    Context (a : assignment) (Hjobs : map fst a = jobs I).

    Lemma job_flow_arcs : map fst (job_flow axis a) = job_arcs T.
    Proof. cbn [job_arcs timeline_on]. unfold job_flow. now rewrite <- Hjobs, !map_map. Qed.

    Lemma no_job_beyond g : gaps T <= g -> crossing (job_flow axis a) g = 0.
    Proof.
      intros Hg. apply tally_zero. intros e He%(in_map fst). rewrite job_flow_arcs in He.
      apply job_arc_in_range in He. destruct (crossesP g (fst e)); [lia|easy].
    Qed.

    Lemma mfsp_flow_iff idle :
      is_flow N (map snd (flow_of a idle)) <->
      forall g, g < gaps T -> crossing (job_flow axis a) g + idle g = k.
    Proof.
      assert (Harcs : map fst (flow_of a idle) = network_arcs N).
      { now rewrite map_app, job_flow_arcs, loaded_arcs. }
      assert (Hsum : forall g,
        crossing (flow_of a idle) g = crossing (job_flow axis a) g + bit (g <? gaps T) * idle g).
      { intros g. rewrite <- (crossing_gap_arcs k). apply tally_app. }
      rewrite (is_flow_iff _ _ Harcs). cbn [supplies mfsp_network].
      setoid_rewrite (fun v => end_supplies_rise k _ v some_gap).
      rewrite (outflow_fixes_crossing _ _ _ Harcs) by (intros x ?%mfsp_arc_in_range; lia). split.
      - intros [_ H] g Hg%Nat.ltb_lt. specialize (H g). rewrite Hsum, Hg in H. cbn [bit] in H. lia.
      - intros H. split; [apply Forall_app; split|].
        + apply Forall_map, Forall_forall. intros [j [i|]] _; cbn; lia.
        + apply loaded_within. intros g [_ Hg%H]%in_seq. cbn [gap_arc capacity]. lia.
        + intros g. rewrite Hsum.
          destruct (Nat.ltb_spec g (gaps T)) as [?%H|?%no_job_beyond]; cbn [bit]; lia.
    Qed.

    Lemma load_iff_crossing most : on_first_shift a ->
      (forall t, load a 0 t <= most) <-> forall g, crossing (job_flow axis a) g <= most.
    Proof.
      intros Hfirst. unfold crossing, through, job_flow.
      assert (Hon : forall j p, In (j, p) a -> on_axis axis (start j) /\ on_axis axis (finish j)).
      { eauto using job_on_axis, in_jobs. }
      split; intros H.
      - intros g. destruct (time_of_gap axis g (axis_increasing _ _)) as (t & Ht).
        rewrite <- (H t), load_tally, tally_map. apply tally_le.
        intros [j [i|]] Hin; cbn [fst snd taken busy]; [|lia].
        rewrite Ht, (Hfirst j i Hin), Nat.mul_1_r by now apply Hon in Hin. unfold inside, during.
        destruct (Qle_boolP t (start j)), (Qle_boolP (start j) t); simpl; lia || lra.
      - intros t. destruct (gap_just_after axis t (axis_increasing _ _)) as (g & Hg).
        rewrite <- (H g), load_tally, tally_map. apply tally_le.
        intros [j [i|]] []%Hon; cbn [fst snd taken busy]; [|apply Nat.le_0_l].
        rewrite Nat.mul_1_r. apply bit_le. intros [_ Hactive]%andb_prop. now apply Hg.
    Qed.
  End Assignment.

  Lemma assignment_to_flow a : map fst a = jobs I -> obeys (shifts I) a ->
    exists flow, is_flow N flow /\ profit (mfsp_prices I) flow == worth a.
  Proof.
    intros Hjobs Hobeys. exists (map snd (flow_of a (fun g => k - crossing (job_flow axis a) g))).
    split; [|unfold mfsp_prices; rewrite <- Hjobs; apply profit_worth].
    apply (mfsp_flow_iff a Hjobs). intros g _. enough (crossing (job_flow axis a) g <= k) by lia.
    apply (load_iff_crossing a Hjobs).
    - apply obeys_iff in Hobeys as [Hplaced _]. intros j i [Hi _]%Hplaced.
      rewrite Hshifts in Hi. now apply Nat.lt_1_r.
    - intros t. rewrite machines_usable. generalize (load_usable I a 0 t Hjobs Hobeys).
      rewrite Hshifts. auto.
  Qed.

  Lemma flow_to_assignment flow : (forall j, In j (jobs I) -> fits j z) -> is_flow N flow ->
    exists a, map fst a = jobs I /\ obeys (shifts I) a /\ profit (mfsp_prices I) flow == worth a.
  Proof.
    intros Hfits Hflow. destruct (flow_as_pairs N flow Hflow) as (fs & Harcs & <-).
    destruct (proj1 (is_flow_iff N fs Harcs) Hflow) as [Hwithin _].
    apply map_eq_app in Harcs as (working & rest & -> & Hworking & Hrest).
    apply Forall_app in Hwithin as [Hwithin _].
    destruct (job_flow_onto axis (jobs I) working Hworking Hwithin) as (a & Hjobs & Hfirst & ->).
    apply amounts_by_name in Hrest as [idle ->]; [|apply seq_NoDup].
    rewrite (mfsp_flow_iff a Hjobs) in Hflow. exists a. rewrite Hshifts. repeat split; trivial.
    - intros j i Hin. rewrite (Hfirst j i Hin). exists z. eauto using in_jobs.
    - intros [|[|i]] sh t [= <-]. apply (load_iff_crossing a Hjobs _ Hfirst). intros g.
      pose proof machines_usable. unfold usable in *.
      destruct (Nat.lt_ge_cases g (gaps T)) as [?%Hflow|?%(no_job_beyond a Hjobs)]; lia.
    - unfold mfsp_prices. rewrite <- Hjobs. apply profit_worth.
  Qed.
End OneShift.

Theorem mfsp_network_answer I v :
  well_formed I -> no_licences I -> length (shifts I) = 1 -> always_available I ->
  (optimal_value I v <-> optimal_profit (mfsp_network I) (mfsp_prices I) v).
Proof.
  intros Hwf Hfree Hone Havailable. destruct (shifts I) as [|z [|]] eqn:Hshifts; try easy.
  assert (Hfits : forall j, In j (jobs I) -> fits j z).
  { intros j Hj. split; [|now rewrite Hfree]. apply Havailable; [rewrite Hshifts; now left|easy]. }
  pose proof (assignment_to_flow I z Hwf Hshifts) as Hforth.
  pose proof (fun flow => flow_to_assignment I z Hwf Hshifts flow Hfits) as Hback.
  rewrite (optimal_value_iff I v Hwf). unfold optimal_profit, profit in *. split.
  - intros [(a & Hjobs & Hobeys & Hworth) Hbest]. split.
    + destruct (Hforth a Hjobs Hobeys) as (flow & ? & ?). exists flow. split; [easy|lra].
    + intros flow (b & ? & ? & ->)%Hback. auto.
  - intros [(flow & (a & ? & ? & ?)%Hback & Hprofit) Hbest]. split.
    + exists a. do 2 (split; trivial). lra.
    + intros b Hjobs Hobeys. destruct (Hforth b Hjobs Hobeys) as (flow' & ? & <-). auto.
Qed.

Theorem mfsp_network_size I : length (shifts I) = 1 ->
  let n := length (jobs I) in
  let N := mfsp_network I in
  length (supplies N) <= 5 * (n + 1) /\ length (network_arcs N) <= 5 * (n + 1) /\
  (forall s, In s (supplies N) -> Z.abs_nat s <= n) /\
  forall x, In x (network_arcs N) ->
    capacity x <= n /\ tail x < length (supplies N) /\ head x < length (supplies N).
Proof.
  intros Hone n N. pose proof (timeline_gaps [] I) as Hgaps. rewrite Hone in Hgaps.
  destruct (shifts I) as [|z [|]] eqn:Hshifts; try easy.
  pose proof (some_gap I z Hshifts) as Hsome. pose proof (machines_usable I z Hshifts) as Hk.
  unfold usable in Hk. cbn [length] in Hgaps. fold n in Hk, Hgaps.
  replace (length (supplies N)) with (gaps (timeline_on (axis_of [] I) I) + 1)
    by (cbn [N mfsp_network supplies length]; rewrite app_length, repeat_length; cbn [length]; lia).
  split; [lia|split; [|split]].
  - cbn [N mfsp_network network_arcs job_arcs timeline_on].
    rewrite app_length, !map_length, seq_length. fold n. lia.
  - intros s [<-|[->%repeat_spec|[<-|[]]]%in_app_or]; lia.
  - intros x [(j & <- & Hj)%in_map_iff|(g & <- & Hg%in_seq)%in_map_iff]%in_app_or;
      cbn [gap_arc capacity tail head]; [|lia].
    assert (0 < n) by (unfold n; destruct (jobs I); [easy|apply Nat.lt_0_succ]).
    destruct (job_on_axis [] I j Hj) as [?%opening_in_range ?%opening_in_range].
    cbn [gaps timeline_on]. unfold opening in *. lia.
Qed.
