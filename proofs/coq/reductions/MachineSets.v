(** * SCS and MSCS in the model of the sets W_j

    In Arkin and Silverberg's model every machine is always available, and job j may use those of a
    set W_j. Take for W_j the machines of the shifts that the job fits. Each machine becomes a shift
    of its own, with the licence k if it is in the set of job number k. A shift gives no more
    machines than there are jobs, which is enough once those that a schedule uses are renumbered. *)
From Coq Require Import Qminmax.
From Shiftclass Require Import Loads FirstFit Simulation.

Definition fitsb (j : job) (z : shift) : bool :=
  Qle_bool (begins z) (start j) && Qle_bool (finish j) (ends z) &&
  match licence j with Some l => existsb (Nat.eqb l) (licences z) | None => true end.

Definition numbered {A} (l : list A) : list (nat * A) := combine (seq 0 (length l)) l.

(** From 1 before all the shifts and jobs until 1 after them. *)
Definition whole_time (I : instance) : interval :=
  match set_of I ++ map (fun j => (start j, finish j)) (jobs I) with
  | [] => (-1, 1)
  | x :: rest =>
      (fold_right Qmin (fst x) (map fst rest) - 1, fold_right Qmax (snd x) (map snd rest) + 1)
  end.

Definition single_machine (I : instance) (z : shift) : shift :=
  {| begins := fst (whole_time I); ends := snd (whole_time I); machines := 1; cost := 1;
     licences := map fst (filter (fun x => fitsb (snd x) z) (numbered (jobs I))) |}.

Definition with_licence (k : nat) (j : job) : job :=
  {| start := start j; finish := finish j; value := value j; licence := Some k |}.

Definition machine_sets (I : instance) : instance :=
  {| shifts := flat_map (fun z => repeat (single_machine I z) (usable I z)) (shifts I);
     jobs := map (fun x => with_licence (fst x) (snd x)) (numbered (jobs I)) |}.

(** ** The jobs *)

Lemma fitsb_iff j z : fitsb j z = true <-> fits j z.
Proof.
  unfold fitsb. rewrite !andb_true_iff, !Qle_bool_iff. apply and_iff_compat_l.
  destruct (licence j) as [l|]; [|easy]. rewrite existsb_exists. split.
  - now intros (? & ? & <-%Nat.eqb_eq) ? [= <-].
  - exists l. auto using Nat.eqb_refl.
Qed.

Lemma nth_error_numbered {A} (l : list A) k :
  nth_error (numbered l) k = option_map (pair k) (nth_error l k).
Proof.
  unfold numbered. change (pair k) with (@pair _ A (0 + k)%nat). generalize O as from. revert k.
  induction l as [|x l IH]; intros [|k] from; simpl; trivial.
  - now rewrite Nat.add_0_r.
  - now rewrite IH, Nat.add_succ_r.
Qed.

Lemma in_numbered {A} (l : list A) k x : In (k, x) (numbered l) <-> nth_error l k = Some x.
Proof.
  split.
  - intros [n H]%In_nth_error. rewrite nth_error_numbered in H.
    destruct (nth_error l n) eqn:?; simpl in H; congruence.
  - intros H. apply (nth_error_In _ k). now rewrite nth_error_numbered, H.
Qed.

Lemma machine_sets_job I k j' : nth_error (jobs (machine_sets I)) k = Some j' ->
  exists j, nth_error (jobs I) k = Some j /\ j' = with_licence k j.
Proof.
  simpl. rewrite nth_error_map, nth_error_numbered.
  destruct (nth_error (jobs I) k); intros [= <-]. eauto.
Qed.

Lemma machine_sets_values I : map value (jobs (machine_sets I)) = map value (jobs I).
Proof.
  simpl. unfold numbered. generalize O. induction (jobs I); intros from; simpl; f_equal; auto.
Qed.

Lemma whole_time_holds I x : In x (set_of I ++ map (fun j => (start j, finish j)) (jobs I)) ->
  fst (whole_time I) < fst x /\ snd x < snd (whole_time I).
Proof.
  unfold whole_time. destruct (_ ++ _) as [|y rest]; [easy|]. simpl.
  induction rest as [|w rest IH]; simpl; [intros [->|[]]; lra|].
  set (low := fold_right Qmin _ _) in *. set (high := fold_right Qmax _ _) in *.
  pose proof (Q.le_min_l (fst w) low). pose proof (Q.le_min_r (fst w) low).
  pose proof (Q.le_max_l (snd w) high). pose proof (Q.le_max_r (snd w) high).
  intros [?|[->|?]]; [destruct IH; [auto|]| |destruct IH; [auto|]]; lra.
Qed.

Lemma single_machine_holds I z k j : In j (jobs I) -> holds (single_machine I z) (with_licence k j).
Proof.
  intros Hj. destruct (whole_time_holds I (start j, finish j)).
  - apply in_or_app. right. apply in_map_iff. eauto.
  - split; now apply Qlt_le_weak.
Qed.

Lemma single_machine_fits I z k j : nth_error (jobs I) k = Some j ->
  fits (with_licence k j) (single_machine I z) <-> fits j z.
Proof.
  intros Hj. split.
  - intros [_ H]. specialize (H k eq_refl).
    apply in_map_iff in H as ([l i] & E & [Hi%in_numbered ?%fitsb_iff]%filter_In).
    simpl in *. congruence.
  - intros Hfits%fitsb_iff. split; [eapply single_machine_holds, nth_error_In, Hj|].
    intros ? [= <-]. apply in_map_iff. exists (k, j). now rewrite filter_In, in_numbered.
Qed.

(** ** The machines *)

Section Copies.
  Variables (copy : shift -> shift) (count : shift -> nat).

  (** Among the copies of the shifts [zs], number [y] is copy [n] of shift number [z]. *)
  Inductive origin : list shift -> nat -> nat -> nat -> Prop :=
  | origin_first sh zs n : (n < count sh)%nat -> origin (sh :: zs) n 0 n
  | origin_later sh zs y z n : origin zs y z n -> origin (sh :: zs) (count sh + y) (S z) n.

  Lemma origin_unique zs y z n y' z' n' :
    origin zs y z n -> origin zs y' z' n' -> y = y' <-> z = z' /\ n = n'.
  Proof.
    intros H. revert y' z'. induction H as [|? ? ? ? ? ? IH]; intros y' z' H';
      inversion H' as [|? ? ? ? ? Hrest]; subst; try specialize (IH _ _ Hrest); lia.
  Qed.

  Let copies := flat_map (fun sh => repeat (copy sh) (count sh)).

  Lemma copy_of_shift zs z sh n : nth_error zs z = Some sh -> (n < count sh)%nat ->
    exists y, origin zs y z n /\ nth_error (copies zs) y = Some (copy sh).
  Proof.
    intros Hsh Hn. revert z Hsh. induction zs as [|first zs IH]; intros [|z]; try easy; simpl.
    - intros [= ->]. exists n. split; [now constructor|].
      rewrite nth_error_app1 by now rewrite repeat_length. now apply nth_error_repeat.
    - intros (y & ? & <-)%IH. exists (count first + y)%nat. split; [now constructor|].
      rewrite nth_error_app2; rewrite repeat_length; [f_equal|]; lia.
  Qed.

  Lemma shift_of_copy zs y sh' : nth_error (copies zs) y = Some sh' ->
    exists z n sh, origin zs y z n /\ nth_error zs z = Some sh /\ (n < count sh)%nat /\
                   sh' = copy sh.
  Proof.
    revert y. induction zs as [|first zs IH]; intros y; [now destruct y|]. simpl.
    destruct (Nat.lt_ge_cases y (count first)).
    - rewrite nth_error_app1 by now rewrite repeat_length. intros ->%nth_error_In%repeat_spec.
      exists O, y, first. auto using origin_first.
    - rewrite nth_error_app2; rewrite repeat_length; [|trivial].
      intros (z & n & sh & ? & ?)%IH. exists (S z), n, sh. split; [|trivial].
      replace y with (count first + (y - count first))%nat by lia. now constructor.
  Qed.
End Copies.

(** ** The schedules *)

Lemma machine_sets_copy_jobs I : copies_jobs (machine_sets I) I /\ copies_jobs I (machine_sets I).
Proof.
  split; (split; [now rewrite machine_sets_values|]).
  - intros k l i j ? ? Hi Hj (i0 & ? & ->)%machine_sets_job (j0 & ? & ->)%machine_sets_job.
    replace i0 with i by congruence. now replace j0 with j by congruence.
  - intros k l ? ? i j (i0 & ? & ->)%machine_sets_job (j0 & ? & ->)%machine_sets_job Hi Hj.
    replace i0 with i by congruence. now replace j0 with j by congruence.
Qed.

(** The machines of a shift that are in use go to its first copies. *)
Lemma machine_sets_forth I : simulates (machine_sets I) I.
Proof.
  intros s Hvalid. set (used z := nodup Nat.eq_dec (numbers s z)).
  apply (move_schedule (fun m m' => exists n,
    nth_error (used (fst m)) n = Some (snd m) /\ origin (usable I) (shifts I) (fst m') (fst m) n));
    [apply machine_sets_copy_jobs|trivial| |].
  - intros [z a] [z' b] m' (n & Ha & Hn) (n' & Hb & Hn'). simpl in *.
    destruct (proj1 (origin_unique _ _ _ _ _ _ _ _ Hn Hn') eq_refl). congruence.
  - intros k j ? [z a] Hputs (i & Hi & ->)%machine_sets_job.
    destruct (proj1 (proj2 Hvalid) k j z a Hputs) as (sh & Hsh & Hfits & _), Hputs as [Hj Hk].
    replace i with j by congruence.
    apply nth_error_In, in_numbers, (nodup_In Nat.eq_dec), In_nth_error in Hk as [n Hn].
    assert (n < hired s z)%nat by (apply nth_error_Some; unfold numbers in Hn; congruence).
    pose proof (valid_hired I s z sh Hvalid Hsh).
    destruct (copy_of_shift (single_machine I) (usable I) _ z sh n Hsh) as (y & ? & ?); [lia|].
    exists (y, O). split; [now exists n|]. exists (single_machine I sh).
    split; [trivial|split; [now apply single_machine_fits|constructor]].
Qed.

Lemma machine_sets_back I : simulates I (machine_sets I).
Proof.
  intros s Hvalid.
  apply (move_schedule
    (fun m' m => snd m' = O /\ origin (usable I) (shifts I) (fst m') (fst m) (snd m)));
    [apply machine_sets_copy_jobs|trivial| |].
  - intros [y a] [y' b] m [Ha Hy] [Hb Hy']. simpl in *. f_equal; [|congruence].
    now apply (origin_unique _ _ _ _ _ _ _ _ Hy Hy').
  - intros k j' j [y a] Hputs Hj.
    destruct (proj1 (proj2 Hvalid) k j' y a Hputs) as (sh' & Hsh' & Hfits & Ha).
    apply shift_of_copy in Hsh' as (z & n & sh & ? & ? & Hn & ->).
    destruct (machine_sets_job I k j' (proj1 Hputs)) as (i & Hi & ->).
    apply (single_machine_fits _ _ _ _ Hi) in Hfits. replace j with i by congruence.
    exists (z, n). split; [simpl in *; split; [lia|trivial]|].
    exists sh. do 2 (split; trivial). unfold usable in Hn. lia.
Qed.

Theorem machine_sets_feasible I : feasible (machine_sets I) <-> feasible I.
Proof. apply simulation_feasible; [apply machine_sets_forth|apply machine_sets_back]. Qed.

Theorem machine_sets_value I v : optimal_value (machine_sets I) v <-> optimal_value I v.
Proof. apply simulation_value; [apply machine_sets_forth|apply machine_sets_back]. Qed.

Theorem machine_sets_target I : well_formed I ->
  well_formed (machine_sets I) /\ always_available (machine_sets I) /\
  forall z, In z (shifts (machine_sets I)) -> machines z = 1%nat.
Proof.
  intros [Hjobs Hshifts]. split; [split|split].
  - intros ? [k (j & ?%nth_error_In & ->)%machine_sets_job]%In_nth_error. now apply (Hjobs j).
  - intros ? (z & Hz & ->%repeat_spec)%in_flat_map. destruct (Hshifts z Hz).
    destruct (whole_time_holds I (begins z, ends z)); [|simpl in *; lra].
    apply in_or_app. left. apply in_map_iff. eauto.
  - intros ? ? (z & _ & ->%repeat_spec)%in_flat_map
      [k (j & ?%nth_error_In & ->)%machine_sets_job]%In_nth_error.
    now apply single_machine_holds.
  - now intros ? (z & _ & ->%repeat_spec)%in_flat_map.
Qed.

Theorem machine_sets_size I : length (jobs (machine_sets I)) = length (jobs I) /\
  (length (shifts (machine_sets I)) <= length (shifts I) * length (jobs I))%nat.
Proof.
  split; [now rewrite <- (map_length value), machine_sets_values, map_length|].
  simpl. induction (shifts I) as [|z zs IH]; simpl; [trivial|].
  rewrite app_length, repeat_length. apply Nat.add_le_mono; [apply Nat.le_min_r|trivial].
Qed.

Example machine_sets_example :
  let I := {| shifts := [Build_shift 0 6 1 1 []; Build_shift 1 5 9 1 []];
              jobs := [Build_job 0 2 1 None; Build_job 1 3 1 None] |} in
  well_formed I /\ map licences (shifts (machine_sets I)) = [[0; 1]; [1]; [1]]%nat.
Proof. split; [split; now intros ? [<-|[<-|[]]]|reflexivity]. Qed.
