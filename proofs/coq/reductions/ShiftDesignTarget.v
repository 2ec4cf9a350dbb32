(** * From SCS on a triangle to SCD: the target

    The source's shifts lose their limits and get prices, and the other shifts of the set S are
    added. Probes follow each begin, and with equal costs they also precede each end. The threshold
    is what the source's machines cost. If a job fits no shift, the jobs are instead one more than
    the threshold, and all overlap. For a target on the source's own shifts, take S = [set_of I]. *)
From Shiftclass Require Import Endpoints.
From Shiftclass Require Export Probes.

Inductive pricing := chosen_prices | equal_prices.

(** 3, 2 and 1 for the three shifts in order of their begins, or else 1. *)
Definition price (mode : pricing) (zs : list shift) (z : shift) : nat :=
  match mode with
  | chosen_prices => 1 + tally (fun y => bit (negb (Qle_bool (begins y) (begins z)))) zs
  | equal_prices => 1
  end.

Definition budget (mode : pricing) (I : instance) : nat :=
  weigh (shifts I) (price mode (shifts I)) (usable_at I).

Definition design_threshold (mode : pricing) (I : instance) : Q :=
  inject_Z (Z.of_nat (budget mode I)).

Definition further_price (mode : pricing) (I : instance) : nat :=
  match mode with chosen_prices => budget mode I + 1 | equal_prices => 1 end.

Definition further_shifts (S : shift_set) (I : instance) : shift_set :=
  filter (fun x => negb (memberb x (set_of I))) S.

Definition design_probes (mode : pricing) (I : instance) : list job :=
  flat_map (fun z => probe_after I (begins z) ::
                     if mode then [] else [probe_before I (ends z)]) (shifts I).

Definition all_held (I : instance) : bool :=
  forallb (fun j => existsb (fun z => Qle_bool (begins z) (start j) && Qle_bool (finish j) (ends z))
                            (shifts I)) (jobs I).

Definition whole_shift (z : shift) : job :=
  {| start := begins z; finish := ends z; value := 1; licence := None |}.

Definition design_jobs (mode : pricing) (I : instance) : list job :=
  if all_held I then jobs I ++ probe_copies I (design_probes mode I)
  else repeat (whole_shift (shift_at (shifts I) 0)) (budget mode I + 1).

Definition for_hire (x : interval) (most price : nat) (ls : list nat) : shift :=
  {| begins := fst x; ends := snd x; machines := most; cost := inject_Z (Z.of_nat price);
     licences := ls |}.

Definition shift_design (mode : pricing) (S : shift_set) (I : instance) : instance :=
  let js := design_jobs mode I in
  {| shifts :=
       map (fun z => for_hire (begins z, ends z) (length js) (price mode (shifts I) z) (licences z))
           (shifts I) ++
       map (fun x => for_hire x (length js) (further_price mode I) []) (further_shifts S I);
     jobs := js |}.

Lemma all_held_iff I :
  all_held I = true <-> forall j, In j (jobs I) -> exists z, In z (shifts I) /\ holds z j.
Proof.
  unfold all_held, holds. rewrite forallb_forall. setoid_rewrite existsb_exists.
  setoid_rewrite Bool.andb_true_iff. now setoid_rewrite Qle_bool_iff.
Qed.

Section Target.
  Variables (mode : pricing) (S : shift_set) (I : instance).
  Let T := shift_design mode S I.

  Lemma in_design_shifts y :
    let n := length (jobs T) in
    In y (shifts T) ->
    (exists z, In z (shifts I) /\
               y = for_hire (begins z, ends z) n (price mode (shifts I) z) (licences z)) \/
    (exists x, In x S /\ y = for_hire x n (further_price mode I) []).
  Proof.
    intros n [(z & <- & Hz)%in_map_iff|(x & <- & [Hx _]%filter_In)%in_map_iff]%in_app_or; eauto.
  Qed.

  Lemma design_no_limits : no_limits T.
  Proof. now intros y [(z & _ & ->)|(x & _ & ->)]%in_design_shifts. Qed.

  Lemma design_set : set_of T = set_of I ++ further_shifts S I.
  Proof.
    unfold set_of; simpl. rewrite map_app, !map_map. f_equal.
    rewrite <- map_id. apply map_ext. now intros [].
  Qed.

  Lemma design_exactly_on : on S I -> exactly_on S T.
  Proof.
    intros Hon. unfold exactly_on, on. rewrite design_set. split.
    - intros x [Hx|[Hx _]%filter_In]%in_app_or; [auto|now exists x].
    - intros x Hx. destruct (memberb x (set_of I)) eqn:E.
      + apply memberb_iff in E as (y & Hy & ? & ?).
        exists y. auto using in_or_app.
      + exists x. split; [|easy]. apply in_or_app. right. apply filter_In. now rewrite E.
  Qed.

  Lemma in_design_probes p :
    In p (design_probes mode I) ->
    exists z, In z (shifts I) /\ (p = probe_after I (begins z) \/ p = probe_before I (ends z)).
  Proof.
    intros (z & Hz & Hp)%in_flat_map. exists z. destruct mode; simpl in Hp; intuition auto.
  Qed.

  Lemma design_probe_is_probe p : In p (design_probes mode I) -> is_probe I p.
  Proof.
    intros (z & _ & [-> | ->])%in_design_probes; auto using after_is_probe, before_is_probe.
  Qed.

  Hypothesis Hthree : length (shifts I) = 3%nat.

  Lemma weigh_usable_bound w n :
    (forall z, w z <= n)%nat -> (weigh (shifts I) w (usable_at I) <= 3 * (n * length (jobs I)))%nat.
  Proof.
    intros Hw. unfold weigh. rewrite Hthree. apply (tally_bound _ (seq 0 3)). intros z _.
    apply Nat.mul_le_mono; [auto|apply Nat.le_min_r].
  Qed.

  Theorem shift_design_size :
    (length (shifts T) <= 3 + length S /\ length (jobs T) <= 19 * length (jobs I) + 1)%nat.
  Proof.
    split; unfold T; cbn [shifts jobs shift_design].
    - rewrite app_length, !map_length, Hthree. apply Nat.add_le_mono_l. unfold further_shifts.
      clear T. induction S as [|x rest IH]; simpl; [|destruct (negb _)]; simpl; lia.
    - unfold design_jobs. destruct (all_held I).
      + unfold probe_copies. rewrite app_length, length_copies.
        eapply Nat.le_trans; [apply Nat.add_le_mono_l, tally_bound|].
        * intros p _. unfold idle_at. rewrite Nat.le_sub_l. apply (weigh_usable_bound _ 1).
          intros z. now apply (bit_le _ true).
        * assert (length (design_probes mode I) <= 6)%nat; [|nia]. unfold design_probes.
          destruct (shifts I) as [|a [|b [|c [|]]]]; try discriminate. destruct mode; simpl; lia.
      + rewrite repeat_length. enough (budget mode I <= 3 * (4 * length (jobs I)))%nat by lia.
        apply weigh_usable_bound. intros z. destruct mode; cbn [price]; [|lia].
        apply le_n_S. rewrite (tally_bound _ _ 1); [lia|]. intros. now apply (bit_le _ true).
  Qed.

  Hypotheses (Hwf : well_formed I) (Hplain : no_licences I).

  Lemma design_job j :
    In j (design_jobs mode I) ->
    start j < finish j /\ licence j = None /\ exists z, In z (shifts I) /\ holds z j.
  Proof.
    unfold design_jobs. destruct (all_held I) eqn:Hheld.
    - intros [Hj|(p & Hp & -> & _)%in_copies]%in_app_or.
      + split; [now apply Hwf|]. split; auto. now apply all_held_iff.
      + destruct (design_probe_is_probe p Hp) as (Hproper & Hlicence & Htimes). do 2 (split; auto).
        apply in_design_probes in Hp as (z & Hz & Hp). exists z. split; auto.
        pose proof (Htimes _ (begins_in_times I z Hz)). pose proof (proj2 Hwf z Hz).
        pose proof (Htimes _ (ends_in_times I z Hz)). unfold holds, outside in *.
        destruct Hp; subst p; cbn [start finish probe_after probe_before] in *; lra.
    - intros ->%repeat_spec. assert (Hz : In (shift_at (shifts I) 0) (shifts I))
        by (apply shift_at_in; lia).
      split; [now apply Hwf|]. split; auto. eexists. split; [exact Hz|]. split; apply Qle_refl.
  Qed.

  Lemma design_well_formed : proper S -> well_formed T.
  Proof.
    intros Hproper. split; [intros j Hj; now apply design_job|].
    assert (forall n, 0 <= inject_Z (Z.of_nat n)) by (intros; unfold Qle; simpl; lia).
    intros y [(z & Hz%Hwf & ->)|(x & Hx%Hproper & ->)]%in_design_shifts; simpl; easy.
  Qed.

  Theorem shift_design_target :
    proper S -> on S I ->
    well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\
    (mode = equal_prices -> equal_costs T).
  Proof.
    intros Hproper Hon. split; [now apply design_well_formed|].
    split; [intros j Hj; now apply design_job|]. split; [apply design_no_limits|].
    split; [now apply design_exactly_on|].
    intros E y [(z & _ & ->)|(x & _ & ->)]%in_design_shifts; now rewrite E.
  Qed.
End Target.
