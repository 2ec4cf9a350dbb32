(** * Schedules as loads

    By Lemma 1 a shift can take a set of jobs exactly when they never outnumber its machines. So the
    other proofs need only say which shift each job is on, and count. *)
From Shiftclass Require Export Assignment.
From Shiftclass Require Import FirstFit BestSchedule.

Theorem valid_hired I s z sh :
  valid I s -> nth_error (shifts I) z = Some sh -> (hired s z <= usable I sh)%nat.
Proof.
  intros (Hlength & Hallowed & _) Hsh. apply Nat.min_glb.
  - apply hired_below. intros n (k & Hk)%In_nth_error.
    destruct (nth_error (jobs I) k) as [j|] eqn:Hj.
    + destruct (Hallowed k j z n (conj Hj Hk)) as (sh' & ? & _ & ?). congruence.
    + apply nth_error_None in Hj. rewrite <- Hlength in Hj. apply nth_error_None in Hj.
      unfold machine in *. congruence.
  - rewrite <- Hlength. apply hired_at_most_length.
Qed.

Theorem valid_obeys I s : valid I s ->
  map fst (assignment_of I s) = jobs I /\ obeys (shifts I) (assignment_of I s) /\
  worth (assignment_of I s) == value_of I s /\ (complete s -> places_all (assignment_of I s)) /\
  forall z t, (load (assignment_of I s) z t <= hired s z)%nat.
Proof.
  intros Hvalid. pose proof (fun z sh => valid_hired I s z sh Hvalid) as Hhired.
  apply valid_listed in Hvalid as (Hlength & Hallowed & Hapart).
  assert (Hload : forall z t, (load (assignment_of I s) z t <= hired s z)%nat).
  { intros z t. rewrite assignment_of_forget, <- busy_length.
    apply NoDup_incl_length; [now apply busy_distinct|].
    intros n (j & Hin & _)%in_busy. apply nodup_In, in_numbers. eapply in_combine_r, Hin. }
  split; [|split; [split|split; [|split]]]; trivial.
  - rewrite assignment_of_forget, forget_jobs. now apply combine_firsts.
  - intros j z. rewrite assignment_of_forget. intros ([[y n]|] & Hin & [= <-])%in_forget.
    destruct (Hallowed _ Hin) as (sh & ? & ? & _). eauto.
  - intros z sh t Hsh. specialize (Hload z t). specialize (Hhired z sh Hsh).
    unfold usable in Hhired. lia.
  - now rewrite assignment_of_forget, worth_forget.
  - intros Hcomplete j. rewrite assignment_of_forget. intros ([m|] & Hin & [=])%in_forget.
    eapply Hcomplete, in_combine_r, Hin.
Qed.

(** The jobs may be in any order. The schedule hires no more machines than any bound on the load. *)
Theorem obeys_valid I a : well_formed I -> Permutation (map fst a) (jobs I) -> obeys (shifts I) a ->
  exists s, valid I s /\ value_of I s == worth a /\ (places_all a -> complete s) /\
    forall z n, (forall t, load a z t <= n)%nat -> (hired s z <= n)%nat.
Proof.
  intros [Hjobs _] Horder [Hfits Hloads].
  destruct (first_fit_in_order a (jobs I) Horder Hjobs) as (p & Hp & Hsame & Hapart & Hlow).
  assert (Hin : forall j m, In (j, m) p -> In (j, option_map fst m) a).
  { intros j m H. apply (Permutation_in _ Hsame), in_forget. eauto. }
  exists (map snd p). split; [|split; [|split]].
  - apply valid_listed. rewrite <- Hp, combine_halves, !map_length. repeat split; trivial.
    intros [j [[z n]|]] H; [|exact Logic.I].
    destruct (Hfits j z (Hin _ _ H)) as (sh & Hsh & Hfit). exists sh. do 2 (split; trivial).
    specialize (Hlow j z n H). specialize (Hloads z sh (start j) Hsh). lia.
  - unfold value_of. rewrite <- Hp, combine_halves, <- worth_forget.
    apply sum_permutation, Permutation_map, Hsame.
  - intros Hall ([j m] & E & H)%in_map_iff. simpl in E. subst m. exact (Hall j (Hin _ _ H)).
  - intros z n Hbound. apply hired_below. intros k ([j m] & E & H)%in_map_iff. simpl in E. subst m.
    specialize (Hlow j z k H). specialize (Hbound (start j)). lia.
Qed.

Theorem feasible_iff I : well_formed I ->
  feasible I <-> exists a, map fst a = jobs I /\ obeys (shifts I) a /\ places_all a.
Proof.
  intros Hwf. split.
  - intros (s & (? & ? & _ & ? & _)%valid_obeys & ?). exists (assignment_of I s). auto.
  - intros (a & Hjobs & Hobeys & Hall).
    destruct (obeys_valid I a) as (s & ? & _ & ? & _); [| now rewrite Hjobs | |]; trivial.
    exists s. auto.
Qed.

Theorem optimal_value_iff I v : well_formed I ->
  optimal_value I v <->
  (exists a, map fst a = jobs I /\ obeys (shifts I) a /\ worth a == v) /\
  (forall a, map fst a = jobs I -> obeys (shifts I) a -> worth a <= v).
Proof.
  intros Hwf.
  assert (Hback : forall a, map fst a = jobs I -> obeys (shifts I) a ->
                            exists s, valid I s /\ value_of I s == worth a).
  { intros a Hjobs Hobeys.
    destruct (obeys_valid I a) as (s & ? & ? & _); [| now rewrite Hjobs | |]; eauto. }
  split.
  - intros [(s & (? & ? & ? & _)%valid_obeys & ?) Hbest]. split.
    + exists (assignment_of I s). do 2 (split; trivial). lra.
    + intros a Hjobs Hobeys. destruct (Hback a Hjobs Hobeys) as (s' & ? & <-). auto.
  - intros [(a & Hjobs & Hobeys & ?) Hbest]. split.
    + destruct (Hback a Hjobs Hobeys) as (s & ? & ?). exists s. split; trivial. lra.
    + intros s (? & ? & <- & _)%valid_obeys. auto.
Qed.

Theorem optimal_value_exists I : well_formed I -> exists v, optimal_value I v.
Proof.
  intros _. destruct (best_schedule I (fun _ => True) (value_of I)) as (s & ? & _ & Hbest).
  - now left.
  - exists (repeat None (length (jobs I))). split; [apply idle_valid|trivial].
  - exists (value_of I s). split; [now exists s|auto].
Qed.

Theorem optimal_cost_exists I : well_formed I -> feasible I -> exists c, optimal_cost I c.
Proof.
  intros _ Hfeasible.
  destruct (best_schedule I complete (fun s => - cost_of I s)) as (s & ? & ? & Hbest).
  - apply complete_decidable.
  - exact Hfeasible.
  - exists (cost_of I s). split; [now exists s|].
    intros s' Hvalid Hcomplete. specialize (Hbest s' Hvalid Hcomplete). lra.
Qed.
