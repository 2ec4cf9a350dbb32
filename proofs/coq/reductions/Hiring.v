(** * Hiring machines, by counts

    A solution of SCD comes down to a number of machines for each shift, within which the jobs can
    be packed. If each hired machine is replaced by one that costs no more and can take the same
    jobs, they can still be packed. *)
From Shiftclass Require Export Tallies.
Local Open Scope nat_scope.

(** All the jobs can be carried out with [most z] machines on shift [z]. *)
Definition packs (zs : list shift) (most : nat -> nat) (js : list job) : Prop :=
  exists a, map fst a = js /\ places_all a /\ placed zs a /\
    forall z t, z < length zs -> load a z t <= most z.

Definition weigh (zs : list shift) (weight : shift -> nat) (most : nat -> nat) : nat :=
  tally (fun z => weight (shift_at zs z) * most z) (seq 0 (length zs)).

(** The number of machines that are available just after [t]. *)
Definition offered (zs : list shift) (most : nat -> nat) (t : Q) : nat :=
  weigh zs (fun z => bit (during (begins z) (ends z) t)) most.

Definition usable_at (I : instance) (z : nat) : nat := usable I (shift_at (shifts I) z).

Lemma weigh_le zs w w' most most' :
  (forall z, In z zs -> w z <= w' z) -> (forall z, z < length zs -> most z <= most' z) ->
  weigh zs w most <= weigh zs w' most'.
Proof.
  intros Hw Hmost. apply tally_le. intros z [_ Hz]%in_seq.
  apply Nat.mul_le_mono; auto using shift_at_in.
Qed.

Lemma weigh_ext zs w w' most :
  (forall z, In z zs -> w z = w' z) -> weigh zs w most = weigh zs w' most.
Proof. intros H. apply tally_ext. intros z [_ Hz]%in_seq. rewrite H; auto using shift_at_in. Qed.

Lemma feasible_packs I : well_formed I -> feasible I <-> packs (shifts I) (usable_at I) (jobs I).
Proof.
  intros Hwf. rewrite feasible_iff by auto. split.
  - intros (a & Hjobs & Hobeys & Hall). exists a. do 2 (split; auto).
    split; [now apply obeys_iff|]. intros. now apply load_usable.
  - intros (a & Hjobs & Hall & Hfit & Hload). exists a. rewrite obeys_iff. do 3 (split; auto).
    intros z t Hz. rewrite Hload by auto. apply Nat.le_min_l.
Qed.

Lemma packs_fewer_jobs zs most most' js extra :
  packs zs most (js ++ extra) -> (forall z, z < length zs -> most z <= most' z) ->
  packs zs most' js.
Proof.
  intros (c & (a & b & -> & Ha & _)%map_eq_app & [Hall _]%places_all_split & Hfit & Hload) Hmore.
  exists a. do 2 (split; auto). split; [intros j z H; auto using in_or_app|].
  intros z t Hz. rewrite <- Hmore, <- (Hload z t), load_split by auto. lia.
Qed.

Lemma packs_fit zs most js j : packs zs most js -> In j js -> exists z, In z zs /\ fits j z.
Proof.
  intros (a & <- & Hall & Hfit & _) ([i [z|]] & <- & H)%in_map_iff; [|destruct (Hall i H)].
  apply Hfit in H as [Hz%shift_at_in H]. eauto.
Qed.

Lemma packs_offered zs most js t : packs zs most js -> jobs_at js t <= offered zs most t.
Proof.
  intros (a & <- & Hall & Hfit & Hload). unfold offered, weigh.
  rewrite <- (busy_bound _ zs a t), jobs_at_tally, tally_map by auto.
  apply tally_le. intros [j [z|]] H; [|destruct (Hall j H)].
  apply bit_le. intros Ht%during_iff. apply Hfit in H as (_ & [? ?] & _).
  apply busy_iff. exists z. rewrite during_iff. simpl in Ht. split; [auto|lra].
Qed.

Lemma packs_with_plenty zs js :
  (forall j, In j js -> exists z, In z zs /\ fits j z) -> packs zs (fun _ => length js) js.
Proof.
  intros H. enough (exists a, map fst a = js /\ places_all a /\ placed zs a) as (a & <- & ? & ?).
  { exists a. auto using load_at_most_all. }
  induction js as [|j js IH]; [now exists []|].
  destruct IH as (a & <- & Hall & Hfit); [auto with datatypes|].
  destruct (H j) as (sh & [z [Hz <-]%shift_at_iff]%In_nth_error & Hj); [now left|].
  exists ((j, Some z) :: a). split; [auto|split].
  - intros i [[=]|Hi]. exact (Hall i Hi).
  - intros i y [[= <- <-]|Hi]; auto.
Qed.

(** ** Replacing machines *)

Lemma choose_below (R : nat -> nat -> Prop) n :
  (forall z, z < n -> exists y, R z y) -> exists f, forall z, z < n -> R z (f z).
Proof.
  induction n as [|n IH]; intros H; [exists (fun z => z); lia|].
  destruct IH as [f Hf]; [auto|]. destruct (H n) as [y Hy]; [auto|].
  exists (fun z => if z =? n then y else f z). intros z Hz.
  destruct (Nat.eqb_spec z n) as [->|]; [auto|apply Hf; lia].
Qed.

Lemma regroup (w home most : nat -> nat) n zs :
  tally (fun y => w y * tally (fun z => bit (home z =? y) * most z) zs) (seq 0 n) =
  tally (fun z => bit (home z <? n) * (w (home z) * most z)) zs.
Proof.
  induction zs as [|z zs IH]; cbn [tally]; [apply tally_zero; lia|].
  rewrite <- IH, <- (tally_single (home z) (fun y => w y * most z)), <- tally_add.
  apply tally_ext. intros. lia.
Qed.

Theorem replace_machines zs zs' w w' most js :
  packs zs most js -> (forall j, In j js -> (start j < finish j)%Q) ->
  (forall z, In z zs -> w z <= weigh zs w most ->
     exists y, In y zs' /\ w' y <= w z /\ forall j, In j js -> fits j z -> fits j y) ->
  exists most', packs zs' most' js /\ weigh zs' w' most' <= weigh zs w most.
Proof.
  intros (a & Hjobs & Hall & Hfit & Hload) Hproper Hreplace.
  destruct (choose_below (fun z y => 0 < most z ->
      y < length zs' /\ w' (shift_at zs' y) <= w (shift_at zs z) /\
      forall j, In j js -> fits j (shift_at zs z) -> fits j (shift_at zs' y)) (length zs))
    as [home Hhome].
  { intros z Hz. destruct (Nat.eq_0_gt_0_cases (most z)) as [|Hhired]; [exists 0; lia|].
    destruct (Hreplace (shift_at zs z)) as (sh & [y [Hy <-]%shift_at_iff]%In_nth_error & H);
      eauto using shift_at_in.
    unfold weigh. rewrite <- (tally_in _ _ z) by (apply in_seq; lia). nia. }
  exists (fun y => tally (fun z => bit (home z =? y) * most z) (seq 0 (length zs))). split.
  - exists (map (fun e => (fst e, option_map home (snd e))) a).
    split; [now rewrite map_map|]. split; [|split].
    + intros j ([i [z|]] & [= ->] & H)%in_map_iff. exact (Hall j H).
    + intros j y ([i [z|]] & [= -> E] & H)%in_map_iff. subst y.
      pose proof (in_jobs _ _ _ _ Hjobs H) as Hj. destruct (Hfit j z H) as [Hz Hfits].
      destruct (Hhome z Hz) as (? & _ & ?); auto.
      unfold lt. rewrite <- (Hload z (start j) Hz), load_tally, <- (tally_in _ _ _ H).
      apply (bit_le true). intros _. apply busy_iff. exists z. rewrite Nat.eqb_refl.
      auto using Qle_refl.
    + intros y t _. rewrite <- (busy_bound _ zs a t), load_tally, tally_map by auto.
      apply tally_le. now intros [j [z|]] _.
  - unfold weigh. rewrite regroup. apply tally_le. intros z [_ Hz]%in_seq.
    destruct (Nat.eq_0_gt_0_cases (most z)) as [->|Hhired]; [lia|].
    destruct (Hhome z Hz Hhired) as (->%Nat.ltb_lt & Hcheaper & _).
    rewrite Nat.mul_1_l. now apply Nat.mul_le_mono_r.
Qed.

(** ** Schedules and their costs *)

Lemma schedule_packs I s : valid I s -> complete s -> packs (shifts I) (hired s) (jobs I).
Proof.
  intros (Hjobs & [Hfit _]%obeys_iff & _ & Hall & Hload)%valid_obeys Hcomplete.
  exists (assignment_of I s). auto 6.
Qed.

Lemma packs_schedule I most :
  well_formed I -> no_limits I -> packs (shifts I) most (jobs I) ->
  exists s, valid I s /\ complete s /\ forall z, z < length (shifts I) -> hired s z <= most z.
Proof.
  intros Hwf Hfree (a & Hjobs & Hall & Hfit & Hload).
  destruct (obeys_valid I a Hwf) as (s & Hs & _ & Hcomplete & Hhired); [now rewrite Hjobs| |].
  - apply obeys_iff. split; auto. intros z t Hz.
    rewrite load_at_most_all, Hjobs. now apply Hfree, shift_at_in.
  - exists s. auto 6.
Qed.

Lemma cost_of_weigh I w s :
  (forall z, In z (shifts I) -> cost z = inject_Z (Z.of_nat (w z))) ->
  (cost_of I s == inject_Z (Z.of_nat (weigh (shifts I) w (hired s))))%Q.
Proof.
  intros Hcost. unfold cost_of, weigh.
  rewrite <- (map_nth_seq (shifts I) (Build_shift 0 0 0 0 [])) at 2. fold (shift_at (shifts I)).
  assert (Hin : forall z, In z (seq 0 (length (shifts I))) -> In (shift_at (shifts I) z) (shifts I))
    by (intros z [_ Hz]%in_seq; now apply shift_at_in).
  induction (seq _ _) as [|z zs IH]; [reflexivity|]. cbn [map combine sum fold_right tally].
  rewrite Nat2Z.inj_add, Nat2Z.inj_mul, inject_Z_plus, inject_Z_mult, <- IH, <- Hcost
    by auto with datatypes.
  unfold sum, shift_at. ring.
Qed.
