(** * An instance and its schedules, as the bounds see them

    [setting_for] puts the jobs and shifts in tables, and finds the pools that a job may take. Every
    valid schedule is a [plan] in that setting, however the shifts are pooled: the jobs in progress
    on a shift at one time are on different machines, so they are no more than it hires. *)
From Shiftclass Require Import Loads CheckTables CheckTariff CheckLeaf.

Definition no_job : job := {| start := 0; finish := 0; value := 0; licence := None |}.
Definition no_shift : shift :=
  {| begins := 0; ends := 0; machines := 0; cost := 0; licences := [] |}.

Definition options_among (pools : list (nat * list indexed_shift)) (j : job) : list nat :=
  map fst (filter (fun p => existsb (fitsb j) (snd p)) pools).

(** Each pool that has a machine, with those of its shifts that have one. *)
Definition staffed_pools (shift_no : nat -> shift) (pool : nat -> nat) (zs : list nat) :=
  let members := group pool (filter (fun z => 0 <? machines (shift_no z))%nat zs) in
  flat_map (fun y => match get [] members y with
                     | [] => []
                     | ms => [(y, map (fun z => index_shift (shift_no z)) ms)]
                     end) zs.

Definition setting_for (drop : bool) (I : instance) (pool : nat -> nat) : setting :=
  let shift_no := get no_shift (array (shifts I)) in
  let zs := seq 0 (length (shifts I)) in
  {| may_drop := drop; job_count := length (jobs I); job_no := get no_job (array (jobs I));
     shift_count := length (shifts I); shift_numbers := zs; shift_no := shift_no; pool := pool;
     options := options_among (staffed_pools shift_no pool zs) |}.

Lemma pool_is_option shift_no pool zs j z :
  In z zs -> In (pool z) zs -> (0 < machines (shift_no z))%nat -> fits j (shift_no z) ->
  In (pool z) (options_among (staffed_pools shift_no pool zs) j).
Proof.
  intros Hz Hpool Hstaffed Hfits. unfold options_among, staffed_pools. set (members := group _ _).
  assert (Hmember : In z (get [] members (pool z))).
  { unfold members. now rewrite get_group, !filter_In, Nat.eqb_eq, Nat.ltb_lt. }
  apply in_map_iff.
  exists (pool z, map (fun z => index_shift (shift_no z)) (get [] members (pool z))).
  split; [easy|]. apply filter_In. split.
  - apply in_flat_map. exists (pool z). split; [easy|].
    destruct (get [] members (pool z)); [easy|now left].
  - apply existsb_exists. exists (index_shift (shift_no z)).
    split; [apply in_map_iff; eauto|now apply fitsb_iff].
Qed.

Definition place_in (s : schedule) (k : nat) : option nat := option_map fst (nth k s None).

Section Valid.
  Variables (I : instance) (s : schedule).
  Hypothesis Hvalid : valid I s.
  Let job_at := get no_job (array (jobs I)).
  Let shift_at := get no_shift (array (shifts I)).
  Let machine_of k := match nth k s None with Some (_, n) => n | None => 0%nat end.

  Lemma placed_puts k z : place_in s k = Some z -> puts I s k (job_at k) (z, machine_of k).
  Proof.
    unfold place_in, puts, job_at, machine_of. rewrite get_array. intros Hk.
    destruct (Nat.lt_ge_cases k (length s)) as [Hlt|]; [|now rewrite nth_overflow in Hk].
    split; [apply nth_error_nth'; now rewrite <- (proj1 Hvalid)|].
    rewrite (nth_error_nth' s None Hlt). destruct (nth k s None) as [[y n]|]; cbn in Hk; congruence.
  Qed.

  Lemma placed_fits k z : place_in s k = Some z ->
    (z < length (shifts I))%nat /\ fits (job_at k) (shift_at z) /\ (0 < machines (shift_at z))%nat.
  Proof.
    intros (sh & Hsh & Hfits & Hn)%placed_puts%(proj1 (proj2 Hvalid)).
    unfold shift_at. rewrite get_array, (nth_error_nth _ _ _ Hsh).
    split; [apply nth_error_Some; congruence|]. split; [easy|lia].
  Qed.

  Lemma in_progress_within_hired ks z t : NoDup ks ->
    (forall k, In k ks -> place_in s k = Some z /\ start (job_at k) <= t < finish (job_at k)) ->
    (length ks <= hired s z)%nat.
  Proof.
    intros Hdistinct Hon. rewrite <- (map_length machine_of). apply NoDup_incl_length.
    - apply NoDup_map_on; [easy|].
      intros k l [Hk%placed_puts Htk]%Hon [Hl%placed_puts Htl]%Hon Hsame. rewrite Hsame in Hk.
      destruct (Nat.eq_dec k l) as [|Hne]; [easy|].
      destruct (proj2 (proj2 Hvalid) _ _ _ _ _ Hne Hk Hl). split; lra.
    - intros n (k & <- & [[_ Hk%nth_error_In]%placed_puts _]%Hon)%in_map_iff.
      apply nodup_In, in_flat_map. eexists. split; [exact Hk|]. cbn. rewrite Nat.eqb_refl. now left.
  Qed.

  Lemma valid_load ks z t : NoDup ks ->
    sigma ks (fun k =>
      when (is_on (place_in s k) z) (when (during (start (job_at k)) (finish (job_at k)) t) 1))
    <= count (hired s z) * when (during (begins (shift_at z)) (ends (shift_at z)) t) 1.
  Proof.
    intros Hdistinct. rewrite <- !sigma_filter, sigma_one. set (busy := filter _ _).
    assert (Hon : forall k, In k busy ->
                  place_in s k = Some z /\ start (job_at k) <= t < finish (job_at k)).
    { intros k [[_ Hz]%filter_In Ht%during_iff]%filter_In. split; [|easy].
      destruct (place_in s k); [|easy]. now apply Nat.eqb_eq in Hz as ->. }
    destruct (during (begins _) _ t) eqn:Hcovers; cbn [when].
    - rewrite Qmult_1_r. apply count_le, (in_progress_within_hired _ _ t); [|easy].
      now repeat apply NoDup_filter.
    - rewrite Qmult_0_r. destruct busy as [|k rest]; [easy|].
      destruct (Hon k (or_introl eq_refl)) as [(_ & [[Hbegin Hend] _] & _)%placed_fits Ht].
      apply not_true_iff_false in Hcovers. destruct Hcovers. apply during_iff. lra.
  Qed.

  Theorem valid_plan drop pool : well_formed I -> (drop = false -> complete s) ->
    (forall z, In z (seq 0 (length (shifts I))) -> (pool z < length (shifts I))%nat) ->
    plan (setting_for drop I pool) (place_in s) (hired s).
  Proof.
    intros [Hjobs Hshifts] Hcomplete Hpool. unfold setting_for.
    split; unfold most;
      cbn [may_drop job_count job_no shift_numbers shift_no CheckLeaf.pool options].
    - apply seq_NoDup.
    - intros k. rewrite get_array.
      destruct (nth_in_or_default k (jobs I) no_job) as [Hin%Hjobs| ->]; [lra|easy].
    - intros z. rewrite get_array.
      destruct (nth_in_or_default z (shifts I) no_shift) as [Hin%Hshifts| ->]; [lra|easy].
    - intros k z (Hz & Hfits & Hstaffed)%placed_fits.
      assert (Hin : In z (seq 0 (length (shifts I)))) by (apply in_seq; lia).
      split; [easy|]. apply pool_is_option; trivial. apply Hpool in Hin. apply in_seq. lia.
    - intros k Hk Hnone. destruct drop; [easy|]. destruct (Hcomplete eq_refl).
      rewrite <- (proj1 Hvalid) in Hk. apply (nth_In s None) in Hk. unfold place_in in Hnone.
      now destruct (nth k s None).
    - intros z Hz%in_seq. rewrite get_array. apply count_le, (valid_hired I s z); [easy|].
      apply nth_error_nth'. lia.
    - exact valid_load.
  Qed.
End Valid.

(** ** The value and the cost, as sums over numbers *)

Lemma sigma_combine {A B} (x0 : A) (y0 : B) f xs : forall ys, length ys = length xs ->
  sigma (combine xs ys) f = sigma (seq 0 (length xs)) (fun k => f (nth k xs x0, nth k ys y0)).
Proof.
  induction xs as [|x xs IH]; intros [|y ys] Hlength; try easy. cbn [length seq combine sigma].
  rewrite <- seq_shift, sigma_map, IH by now injection Hlength. reflexivity.
Qed.

Lemma value_by_number I s : length s = length (jobs I) ->
  value_of I s == sigma (seq 0 (length (jobs I))) (fun k =>
    at_place (place_in s) k (fun _ => value (get no_job (array (jobs I)) k))).
Proof.
  intros Hlength. unfold value_of.
  rewrite sum_sigma, (sigma_combine no_job (@None machine)) by easy.
  apply sigma_ext. intros k _. unfold at_place, place_in. rewrite get_array.
  now destruct (nth k s None).
Qed.

Lemma cost_by_number I s :
  cost_of I s == sigma (seq 0 (length (shifts I))) (fun z =>
    count (hired s z) * cost (get no_shift (array (shifts I)) z)).
Proof.
  unfold cost_of.
  rewrite sum_sigma, (sigma_combine 0%nat no_shift), seq_length by now rewrite seq_length.
  apply sigma_ext. intros z Hz%in_seq. now rewrite seq_nth, get_array by lia.
Qed.
