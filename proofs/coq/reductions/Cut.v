(** * The cut of the time axis

    Let [c] be no endpoint of a shift, and let the shifts on duty at [c] share a begin or share an
    end. Then SCS is feasible exactly when its two sides are. A plan for the whole serves for either
    side. Conversely, on one side the machines on duty are all alike, so that any two of them may
    exchange their work there. One exchange for each job that is cut brings its two halves onto the
    same machine, and the two plans then agree wherever both apply. *)
From Shiftclass Require Import Tallies Plans CutHalves.

Definition on_duty (c : Q) (z : shift) : Prop := begins z < c < ends z.

Definition share (endpoint : shift -> Q) (I : instance) (c : Q) : Prop :=
  forall y z, In y (shifts I) -> In z (shifts I) -> on_duty c y -> on_duty c z ->
    endpoint y == endpoint z.

Definition can_cut (I : instance) (c : Q) : Prop :=
  (forall z, In z (shifts I) -> ~ begins z == c /\ ~ ends z == c) /\
  (share begins I c \/ share ends I c).

Definition cut_at (I : instance) (c : Q) : instance := halves (capped I) c.

(** ** Pasting the two sides *)

Definition exchange (m n x : machine) : machine :=
  if machine_eq_dec x m then n else if machine_eq_dec x n then m else x.

Lemma exchange_injective m n x y : exchange m n x = exchange m n y -> x = y.
Proof. unfold exchange. repeat destruct machine_eq_dec; congruence. Qed.

Section Pasting.
  Context (I : instance) (c : Q) (Hwf : well_formed I).
  Context (Hno_endpoint : forall z, In z (shifts I) -> ~ begins z == c /\ ~ ends z == c).

  Definition machine_on_duty (m : machine) : Prop :=
    exists z, nth_error (shifts I) (fst m) = Some z /\ on_duty c z /\ (snd m < machines z)%nat.

  Definition alike_on (s : side) : Prop :=
    share (match s with Before => begins | After => ends end) I c.

  Definition agree_below (n : nat) (f g : nat -> machine) : Prop :=
    forall k j, (k < n)%nat -> nth_error (jobs I) k = Some j -> start j < c < finish j -> f k = g k.

  Lemma cut_job_reaches s j : start j < c < finish j -> job_reaches c s j.
  Proof. now destruct s. Qed.

  Lemma cut_job_on_duty s f k j : side_plan c s I f ->
    nth_error (jobs I) k = Some j -> start j < c < finish j -> machine_on_duty (f k).
  Proof.
    intros [Hfits _] Hj Hcut.
    destruct (Hfits k j Hj (cut_job_reaches s j Hcut)) as (z & Hz & [Hreaches Hholds] & Hnumber).
    exists z. split; [easy |]. split; [| easy]. apply nth_error_In, Hno_endpoint in Hz.
    unfold on_duty. destruct s; compare_halves.
  Qed.

  Lemma cut_jobs_apart s f k l i j : side_plan c s I f ->
    nth_error (jobs I) k = Some i -> nth_error (jobs I) l = Some j ->
    start i < c < finish i -> start j < c < finish j -> f k = f l -> k = l.
  Proof.
    intros [_ Hapart] Hi Hj ? ?. apply (Hapart k l i j); auto using cut_job_reaches. split; lra.
  Qed.

  Lemma alike_suits s j y z : alike_on s -> In y (shifts I) -> In z (shifts I) ->
    on_duty c y -> on_duty c z -> suits_on c s j y -> suits_on c s j z.
  Proof.
    intros Halike Hy Hz Hy_duty Hz_duty [_ Hholds].
    specialize (Halike y z Hy Hz Hy_duty Hz_duty). unfold on_duty in *.
    destruct s; split; compare_halves.
  Qed.

  Lemma exchange_plan s f m n : alike_on s -> machine_on_duty m -> machine_on_duty n ->
    side_plan c s I f -> side_plan c s I (fun k => exchange m n (f k)).
  Proof.
    intros Halike (y & Hy & Hy_duty & Hm) (z & Hz & Hz_duty & Hn) [Hfits Hapart]. split.
    - intros k j Hj Hreaches. destruct (Hfits k j Hj Hreaches) as (x & Hx & Hsuits & Hnumber).
      unfold exchange. destruct machine_eq_dec; [| destruct machine_eq_dec]; [.. | now exists x].
      + assert (x = y) as -> by congruence. exists z. eauto 7 using alike_suits, nth_error_In.
      + assert (x = z) as -> by congruence. exists y. eauto 7 using alike_suits, nth_error_In.
    - intros k l i j Hi Hj ? ? ? Hsame%exchange_injective. eauto.
  Qed.

  Lemma align s s' f g n : alike_on s -> side_plan c s I f -> side_plan c s' I g ->
    exists h, side_plan c s I h /\ agree_below n h g.
  Proof.
    intros Halike Hf Hg. induction n as [| n (h & Hh & Hagree)].
    { exists f. split; [easy |]. intros k j Hk. lia. }
    destruct (option_map (crosses start finish c) (nth_error (jobs I) n)) as [[|] |] eqn:Hn.
    2, 3: exists h; split; [easy |]; intros k j Hk Hj Hcut;
          destruct (Nat.eq_dec k n) as [-> |]; [| apply (Hagree k j); trivial; lia];
          apply crosses_iff in Hcut; rewrite Hj in Hn; simpl in Hn; congruence.
    destruct (nth_error (jobs I) n) as [i |] eqn:Hi; [| easy]. injection Hn as Hi_cut%crosses_iff.
    exists (fun k => exchange (h n) (g n) (h k)). split.
    - apply exchange_plan; eauto using cut_job_on_duty.
    - intros k j Hk Hj Hcut. unfold exchange. destruct machine_eq_dec as [Hsame | Hother].
      + now rewrite (cut_jobs_apart s h k n j i).
      + assert (Hne : k <> n) by congruence. rewrite (Hagree k j) by (trivial; lia).
        destruct machine_eq_dec; [| easy]. destruct Hne. now apply (cut_jobs_apart s' g k n j i).
  Qed.

  Lemma paste f g : no_licences I -> side_plan c Before I f -> side_plan c After I g ->
    agree_below (length (jobs I)) f g -> exists h, plan I h.
  Proof.
    intros Hfree [Hf_fits Hf_apart] [Hg_fits Hg_apart] Hagree.
    set (h k := match nth_error (jobs I) k with
                | Some j => if less (start j) c then f k else g k
                | None => g k
                end).
    assert (Hh : forall k j, nth_error (jobs I) k = Some j ->
              start j < finish j /\ (start j < c -> h k = f k) /\ (c < finish j -> h k = g k)).
    { intros k j Hj. split; [eapply Hwf, nth_error_In, Hj |]. unfold h. rewrite Hj.
      destruct (less_spec (start j) c); split; intros; trivial; [| lra].
      apply (Hagree k j); eauto using position_in_range. }
    exists h. split.
    - intros k j Hj _. destruct (Hh k j Hj) as (Hproper & Hbefore & Hafter).
      enough (exists z, nth_error (shifts I) (fst (h k)) = Some z /\ holds z j /\
                        (snd (h k) < machines z)%nat) as (z & ? & ? & ?).
      { exists z. unfold fits. now rewrite (Hfree j (nth_error_In _ _ Hj)). }
      destruct (Qlt_le_dec (start j) c) as [Hearly | Hlate].
      + destruct (Hf_fits k j Hj Hearly) as (z & Hz & [_ Hholds] & Hnumber).
        rewrite <- (Hbefore Hearly) in *. exists z. split; [easy |]. split; [| easy].
        destruct (Qlt_le_dec c (finish j)) as [Hcut |]; [| compare_halves].
        destruct (Hg_fits k j Hj Hcut) as (y & Hy & [_ Hholds'] & _).
        rewrite <- (Hafter Hcut), Hz in Hy. injection Hy as <-. compare_halves.
      + assert (Hreaches : c < finish j) by lra. rewrite (Hafter Hreaches).
        destruct (Hg_fits k j Hj Hreaches) as (z & Hz & [_ Hholds] & Hnumber).
        exists z. split; [easy |]. split; [compare_halves | easy].
    - intros k l i j Hi Hj _ _ Hoverlap.
      destruct (Hh k i Hi) as (? & Hk_before & Hk_after), (Hh l j Hj) as (? & Hl_before & Hl_after).
      assert (start i < c /\ start j < c \/ c < finish i /\ c < finish j) as [[? ?] | [? ?]]
        by (unfold overlap in Hoverlap; lra).
      + rewrite Hk_before, Hl_before by easy. now apply (Hf_apart k l i j).
      + rewrite Hk_after, Hl_after by easy. now apply (Hg_apart k l i j).
  Qed.
End Pasting.

Lemma plan_serves_side I c s f : plan I f -> side_plan c s I f.
Proof.
  intros [Hfits Hapart]. split; [| eauto]. intros k j Hj Hreaches.
  destruct (Hfits k j Hj Logic.I) as (z & Hz & [Hholds _] & Hnumber).
  exists z. split; [easy |]. split; [| easy]. destruct s; split; compare_halves.
Qed.

Lemma halves_answer I c : well_formed I -> no_licences I -> can_cut I c ->
  feasible (halves I c) <-> feasible I.
Proof.
  intros Hwf Hfree [Hno_endpoint Hshare]. rewrite !feasible_plan. split; intros [h Hh].
  - destruct (side_of_plan I c Hwf Before h Hh) as [f Hf].
    destruct (side_of_plan I c Hwf After h Hh) as [g Hg]. destruct Hshare as [Halike | Halike].
    + destruct (align I c Hno_endpoint Before After f g (length (jobs I))) as (f' & ? & ?); trivial.
      now apply (paste I c Hwf f' g).
    + destruct (align I c Hno_endpoint After Before g f (length (jobs I))) as (g' & ? & Hagree);
        trivial.
      apply (paste I c Hwf f g'); trivial. intros k j ? ? ?. symmetry. now apply (Hagree k j).
  - apply (plan_of_sides I c Hwf (fun _ => h)); auto using plan_serves_side.
Qed.

(** ** Machines beyond the number of jobs play no part *)

Lemma capped_can_cut I c : can_cut I c -> can_cut (capped I) c.
Proof.
  intros [Hno_endpoint Hshare]. split.
  - now intros y (z & <- & Hz%Hno_endpoint)%in_map_iff.
  - destruct Hshare as [H | H]; [left | right];
      intros y' z' (y & <- & Hy)%in_map_iff (z & <- & Hz)%in_map_iff; exact (H y z Hy Hz).
Qed.

Lemma capped_answer I : well_formed I -> feasible (capped I) <-> feasible I.
Proof.
  intros Hwf. rewrite !feasible_iff by auto using capped_well_formed. simpl.
  split; intros (a & Hjobs & [Hfits Hload] & Hall); exists a; repeat split; trivial.
  - intros j z (y & (sh & ? & ->)%entry_of_map & ?)%Hfits. now exists sh.
  - intros z sh t Hz. rewrite (Hload z _ t (map_nth_error _ _ _ Hz)). apply Nat.le_min_l.
  - intros j z (sh & ? & ?)%Hfits. exists (cap_shift I sh). auto using map_nth_error.
  - intros z y t (sh & Hz & ->)%entry_of_map. apply Nat.min_glb; [now apply Hload |].
    rewrite <- Hjobs. apply load_at_most_all.
Qed.

(** ** The reduction *)

Theorem cut_answer I c : well_formed I -> no_licences I -> can_cut I c ->
  feasible (cut_at I c) <-> feasible I.
Proof.
  intros Hwf Hfree Hcut. rewrite <- (capped_answer I Hwf).
  apply halves_answer; auto using capped_well_formed, capped_can_cut.
Qed.

(** Nothing reaches into the unit of time after the cut. *)
Theorem cut_target I c : well_formed I -> no_licences I ->
  well_formed (cut_at I c) /\ no_licences (cut_at I c) /\
  (forall j, In j (jobs (cut_at I c)) -> finish j <= c \/ c + 1 <= start j) /\
  (forall z, In z (shifts (cut_at I c)) -> ends z <= c \/ c + 1 <= begins z).
Proof.
  intros Hwf%capped_well_formed Hfree.
  pose proof (halves_of_jobs _ c Hwf) as Hjobs. pose proof (halves_of_shifts _ c Hwf) as Hshifts.
  split; [split | split; [| split]]; intros x Hx; now (apply Hjobs + apply Hshifts).
Qed.

Theorem cut_size I c :
  (length (jobs (cut_at I c)) <= 2 * length (jobs I))%nat /\
  (length (shifts (cut_at I c)) <= 2 * length (shifts I))%nat.
Proof.
  split; [| rewrite <- (map_length (cap_shift I) (shifts I))]; apply cut_items_length.
Qed.
