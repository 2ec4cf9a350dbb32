(** * Lemma 3: an equivalent set of shifts

    Whether a job fits a shift, and whether two jobs overlap, depend only on the order of the times.
    So a strictly increasing map of the time axis keeps every schedule. Ours is piecewise linear,
    and takes the endpoints of the shifts to those of an equivalent set. *)
From Shiftclass Require Import Loads Simulation Endpoints Stretch.
From Shiftclass Require Export Equivalence.

Definition retime_job (f : Q -> Q) (j : job) : job := job_between j (f (start j)) (f (finish j)).

Definition retime_shift (f : Q -> Q) (z : shift) : shift :=
  shift_between z (f (begins z)) (f (ends z)).

Definition retime (f : Q -> Q) (I : instance) : instance :=
  {| shifts := map (retime_shift f) (shifts I); jobs := map (retime_job f) (jobs I) |}.

(** With no set given, it maps onto the canonical form. *)
Definition lemma3 (onto : option shift_set) (I : instance) : instance :=
  let T := match onto with Some T => T | None => canonical_form (set_of I) end in
  let before := endpoints_of (set_of I) in
  let after := endpoints_of T in
  retime (stretch before after) I.

Section Increasing.
  Variable f : Q -> Q.
  Hypothesis f_increasing : forall t u, f t < f u <-> t < u.

  Lemma retime_fits j z : fits (retime_job f j) (retime_shift f z) <-> fits j z.
  Proof.
    apply and_iff_compat_r. unfold holds. simpl.
    pose proof (f_increasing (start j) (begins z)). pose proof (f_increasing (ends z) (finish j)).
    lra.
  Qed.

  Lemma retime_overlap i j : overlap (retime_job f i) (retime_job f j) <-> overlap i j.
  Proof. unfold overlap. simpl. now rewrite !f_increasing. Qed.

  Lemma retime_simulations I : simulates (retime f I) I /\ simulates I (retime f I).
  Proof.
    split; apply simulates_in_place; try (split; simpl; [now rewrite map_map|]); simpl.
    - intros k l i j i' j'. rewrite !nth_error_map. intros -> -> [= <-] [= <-].
      apply retime_overlap.
    - intros k j j' z sh. rewrite !nth_error_map. intros -> [= <-] -> Hfits _.
      exists (retime_shift f sh). now rewrite retime_fits.
    - intros k l i' j' i j Hi' Hj' Hi Hj. rewrite nth_error_map in Hi', Hj'.
      rewrite Hi in Hi'. rewrite Hj in Hj'. injection Hi' as <-. injection Hj' as <-.
      apply retime_overlap.
    - intros k j' j z sh' (i & Hi & ->)%entry_of_map Hj.
      intros (sh & Hsh & ->)%entry_of_map Hfits _.
      exists sh. replace j with i by congruence. now rewrite <- retime_fits.
  Qed.

  Lemma retime_well_formed I : well_formed I -> well_formed (retime f I).
  Proof.
    intros [Hjobs Hshifts].
    split; intros ? (x & <- & ?)%in_map_iff; simpl; rewrite f_increasing; auto.
  Qed.
End Increasing.

Lemma retime_no_licences f I : no_licences (retime f I) <-> no_licences I.
Proof.
  split; intros H.
  - intros j Hj. now apply (H (retime_job f j)), in_map.
  - intros ? (j & <- & Hj)%in_map_iff. now apply (H j).
Qed.

Lemma retime_set f I : set_of (retime f I) = map (fun x => (f (fst x), f (snd x))) (set_of I).
Proof. unfold set_of. simpl. now rewrite !map_map. Qed.

Local Lemma increasing_map S T t u :
  let f := stretch (endpoints_of S) (endpoints_of T) in f t < f u <-> t < u.
Proof. apply stretch_order; apply endpoints_increasing. Qed.

Theorem lemma3_feasible T I : feasible (lemma3 T I) <-> feasible I.
Proof. apply simulation_feasible; apply retime_simulations, increasing_map. Qed.

Theorem lemma3_value T I v : optimal_value (lemma3 T I) v <-> optimal_value I v.
Proof. apply simulation_value; apply retime_simulations, increasing_map. Qed.

Theorem lemma3_target T I : well_formed I -> equivalent (set_of I) T ->
  well_formed (lemma3 (Some T) I) /\ (no_licences (lemma3 (Some T) I) <-> no_licences I) /\
  exactly_on T (lemma3 (Some T) I).
Proof.
  intros Hwf (R & Horder & Hforth & Hback). split; [|split; [apply retime_no_licences|]].
  - apply retime_well_formed; [apply increasing_map|trivial].
  - unfold exactly_on, on, lemma3. rewrite retime_set. split.
    + intros ? (x & <- & Hx)%in_map_iff. destruct (Hforth x Hx) as (y & ? & ? & ?). exists y.
      split; [trivial|]. split; apply (stretch_agrees R); trivial; apply in_times_of; eauto.
    + intros y (x & Hx & ? & ?)%Hback. eexists. split; [apply in_map, Hx|].
      split; symmetry; apply (stretch_agrees R); trivial; apply in_times_of; eauto.
Qed.

Theorem lemma3_canonical_target I : well_formed I ->
  well_formed (lemma3 None I) /\ (no_licences (lemma3 None I) <-> no_licences I) /\
  exactly_on (canonical_form (set_of I)) (lemma3 None I).
Proof. intros Hwf. exact (lemma3_target _ I Hwf (equivalent_canonical _)). Qed.

(** The shifts' endpoints keep their order. *)
Theorem lemma3_order T I x x' y y' :
  let pairs := combine (set_of I) (set_of (lemma3 T I)) in In (x, x') pairs -> In (y, y') pairs ->
  (fst x' < fst y' <-> fst x < fst y) /\ (snd x' < snd y' <-> snd x < snd y) /\
  (fst x' < snd y' <-> fst x < snd y) /\ (snd x' < fst y' <-> snd x < fst y).
Proof.
  assert (Hpairs : forall (g : interval -> interval) S u v,
                   In (u, v) (combine S (map g S)) -> v = g u).
  { intros g S u v. induction S; simpl; [easy|]. intros [?|?]; [congruence|auto]. }
  unfold lemma3. rewrite retime_set. intros ->%Hpairs ->%Hpairs.
  split; [|split; [|split]]; apply increasing_map.
Qed.

Theorem lemma3_size T I :
  length (jobs (lemma3 T I)) = length (jobs I) /\ length (shifts (lemma3 T I)) = length (shifts I).
Proof. split; apply map_length. Qed.

Example lemma3_example :
  let I := {| shifts := [Build_shift 1 5 2 1 []; Build_shift 0 6 1 1 []];
              jobs := [Build_job 3 7 1 None] |} in
  let T := [(0, 9); (2, 3)] in
  well_formed I /\ equivalent (set_of I) T /\
  map (fun j => (Qred (start j), Qred (finish j))) (jobs (lemma3 (Some T) I)) = [(5 # 2, 10)].
Proof.
  split; [split; [now intros ? [<-|[]]|now intros ? [<-|[<-|[]]]]|].
  split; [now apply equivalent_by_computation|reflexivity].
Qed.
