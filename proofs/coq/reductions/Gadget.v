(** * The jobs that Lemmas 7 and 12 share

    Each of the t long machines picks an i, and then a pair (i, j) through the time X_ij. The job
    that starts at X_ij finishes a_i + b_j after a fixed time, and must then meet a job that stands
    for c_k. A job is named by its kind and two indices, so that a load is a sum over the names. *)
From Shiftclass Require Import Loads GadgetCounting GadgetMatching.
Local Open Scope nat_scope.

(** ** The times: 0 < A_i < B_j < 1 < X_ij < 2, all different *)

Definition ratio (n d : nat) : Q := (inject_Z (Z.of_nat n) / inject_Z (Z.of_nat d))%Q.
Definition time_a (t i : nat) : Q := ratio (i + 1) (2 * t + 1).
Definition time_b (t j : nat) : Q := time_a t (t + j).
Definition time_x (t i j : nat) : Q := (1 + ratio (i * t + j + 1) (t * t + 1))%Q.

Lemma ratio_fraction n d : exists p, Z.pos p = Z.of_nat (d + 1) /\
  (ratio n (d + 1) == Z.of_nat n # p)%Q.
Proof.
  unfold ratio. destruct (Z.of_nat (d + 1)) as [|p|p] eqn:E; try lia.
  exists p. now rewrite Qmake_Qdiv.
Qed.

Lemma ratio_injective n n' d : (ratio n (d + 1) == ratio n' (d + 1))%Q -> n = n'.
Proof.
  destruct (ratio_fraction n d) as (p & Hp & ->), (ratio_fraction n' d) as (q & Hq & ->).
  unfold Qeq. cbn [Qnum Qden]. nia.
Qed.

Lemma times_a_b_bounded t i : i < t -> (0 < time_a t i < 1 # 2 /\ 1 # 2 < time_b t i < 1)%Q.
Proof.
  intros Hi. unfold time_b, time_a.
  destruct (ratio_fraction (i + 1) (2 * t)) as (p & Hp & ->).
  destruct (ratio_fraction (t + i + 1) (2 * t)) as (q & Hq & ->). unfold Qlt. cbn [Qnum Qden]. lia.
Qed.

Lemma time_x_bounded t i j : i < t -> j < t -> (1 < time_x t i j < 2)%Q.
Proof.
  intros Hi Hj. unfold time_x. destruct (ratio_fraction (i * t + j + 1) (t * t)) as (p & Hp & ->).
  enough (0 < Z.of_nat (i * t + j + 1) # p < 1)%Q by lra. unfold Qlt. cbn [Qnum Qden]. nia.
Qed.

Lemma time_a_injective t i i' : (time_a t i == time_a t i')%Q -> i = i'.
Proof. intros H%ratio_injective. lia. Qed.

Lemma time_b_injective t j j' : (time_b t j == time_b t j')%Q -> j = j'.
Proof. intros H%time_a_injective. lia. Qed.

Lemma time_x_injective t i j i' j' : j < t -> j' < t ->
  (time_x t i j == time_x t i' j')%Q -> i = i' /\ j = j'.
Proof.
  intros Hj Hj' H%Qplus_inj_l%ratio_injective. assert (i = i') by nia. subst. lia.
Qed.

(** ** The jobs *)

(** [JF] runs from X_ij to 7 in Lemma 12. [JF'] runs from the end of [JX] to 5 in Lemma 7. *)
Inductive kind := JA | JB | JA' | JB' | JAX | JBX | JX | JF | JF' | JC.

Definition all_kinds : list kind := [JA; JB; JA'; JB'; JAX; JBX; JX; JF; JF'; JC].

Definition kind_eq_dec (k k' : kind) : {k = k'} + {k <> k'}.
Proof. decide equality. Defined.

(** The number of jobs of a kind for each first index. *)
Definition copies (t : nat) (k : kind) : nat :=
  match k with JA | JB' | JC => 1 | JB | JA' => t - 1 | _ => t end.

(** A_i, B_j and X_ij are moved up by [early], and a_i + b_j by [late]. For each i, the jobs come
    group by group, and within a group by their second index. *)
Record gadget := {
  numbers : n3dm; early : Q; late : Q; closing : Q; groups : list (list kind);
  price : Q -> Q -> Q }.

Definition job_name : Set := kind * nat * nat.

Section Gadget.
Variable G : gadget.
Local Notation N := (numbers G).
Local Notation t := (triples (numbers G)).

Definition start_of (k : kind) (i j : nat) : Q :=
  match k with
  | JA => 0 | JB => 1 | JA' | JB' => 2
  | JAX => early G + time_a t i
  | JBX => early G + time_b t j
  | JX | JF => early G + time_x t i j
  | JF' => a_at N i + b_at N j + late G
  | JC => late G + 1 - c_at N i
  end%Q.

Definition finish_of (k : kind) (i j : nat) : Q :=
  match k with
  | JA | JA' => early G + time_a t i
  | JB | JB' => early G + time_b t i
  | JAX | JBX => early G + time_x t i j
  | JX => a_at N i + b_at N j + late G
  | JF => 7 | JF' => 5 | JC => closing G
  end%Q.

Definition named_job '((k, i, j) : job_name) : job :=
  let s := start_of k i j in let f := finish_of k i j in
  {| start := s; finish := f; value := price G s f; licence := None |}.

Definition job_names : list job_name :=
  flat_map (fun i => flat_map (fun ks =>
    flat_map (fun j => map (fun k => (k, i, j)) ks) (seq 0 (copies t (hd JA ks))))
    (groups G)) (seq 0 t).

Definition gadget_jobs : list job := map named_job job_names.

Definition kinds : list kind := concat (groups G).
Definition uses (k : kind) : bool := if in_dec kind_eq_dec k kinds then true else false.

Record tidy : Prop := {
  tidy_numbers : n3dm_well_formed N;
  tidy_kinds : NoDup kinds;
  tidy_groups : Forall (fun ks => Forall (fun k => copies t k = copies t (hd JA ks)) ks) (groups G);
  tidy_times :
    ((early G == 1 \/ early G == 3) /\ early G + 2 <= late G /\ late G + 1 < closing G)%Q;
  tidy_leftovers : (uses JA' = true \/ uses JB' = true -> early G == 3)%Q;
  tidy_fillers : (uses JF' = true -> late G <= 3)%Q }.

Hypothesis Htidy : tidy.

Lemma copies_le k i : i < t -> copies t k <= t.
Proof. destruct k; cbn [copies]; lia. Qed.

(** All that is known of the times in the jobs with indices i and j. *)
Lemma times_bounded k i j : i < t -> j < copies t k ->
  (0 < time_a t i < 1 # 2 /\ 1 # 2 < time_b t i < 1 /\ 1 # 2 < time_b t j < 1 /\
   1 < time_x t i j < 2 /\ 0 < a_at N i < 1 /\ 0 < b_at N j < 1 /\ 0 < c_at N i < 1)%Q.
Proof.
  intros Hi Hcopy. assert (Hj : j < t) by (pose proof (copies_le k i Hi); lia).
  pose proof (times_a_b_bounded t i Hi). pose proof (times_a_b_bounded t j Hj).
  pose proof (time_x_bounded t i j Hi Hj). pose proof (tidy_numbers Htidy) as Hwf.
  pose proof (numbers_bounded N i Hwf Hi). pose proof (numbers_bounded N j Hwf Hj). tauto.
Qed.

Lemma uses_iff k : uses k = true <-> In k kinds.
Proof. unfold uses. now destruct in_dec. Qed.

Lemma tally_names f :
  tally f job_names = tally (fun k => grid t (copies t k) (fun i j => f (k, i, j))) kinds.
Proof.
  unfold job_names, kinds, grid. rewrite tally_flat_map, tally_swap. apply upto_ext. intros i _.
  induction (tidy_groups Htidy) as [|ks rest Hks _ IH]; [easy|].
  cbn [flat_map concat]. rewrite !tally_app, IH, tally_flat_map. f_equal.
  rewrite (upto_ext _ _ _ (fun j _ => tally_map f _ ks)), tally_swap.
  apply tally_ext. rewrite Forall_forall in Hks. now intros k ->%Hks.
Qed.

Lemma in_names k i j : In (k, i, j) job_names <-> uses k = true /\ i < t /\ j < copies t k.
Proof.
  pose proof (tidy_groups Htidy) as Hsame. rewrite Forall_forall in Hsame.
  setoid_rewrite Forall_forall in Hsame.
  rewrite uses_iff. unfold job_names, kinds. rewrite in_concat, in_flat_map. split.
  - intros (i' & Hi%in_upto & (ks & Hks & Hin%in_flat_map)%in_flat_map).
    destruct Hin as (j' & Hj%in_upto & (k' & [= -> -> ->] & Hk)%in_map_iff).
    rewrite (Hsame ks Hks k Hk). eauto.
  - intros ((ks & Hks & Hk) & Hi & Hj). rewrite (Hsame ks Hks k Hk) in Hj.
    exists i. split; [now apply in_upto|]. apply in_flat_map. exists ks. split; [easy|].
    apply in_flat_map. exists j. split; [now apply in_upto | apply in_map_iff; eauto].
Qed.

Definition name_eq_dec (x y : job_name) : {x = y} + {x <> y}.
Proof. repeat decide equality. Defined.

Lemma names_differ : NoDup job_names.
Proof.
  apply (NoDup_count_occ' name_eq_dec). intros [[k i] j] (Hk%uses_iff & Hi & Hj)%in_names.
  rewrite tally_count, tally_names, (tally_only _ _ k (tidy_kinds Htidy) Hk).
  - unfold grid. rewrite (upto_single i), (upto_single j); auto; intros;
      try (apply upto_zero; intros); destruct name_eq_dec; congruence.
  - intros. apply grid_zero. intros. destruct name_eq_dec; congruence.
Qed.

Lemma named_job_proper x : In x job_names -> (start (named_job x) < finish (named_job x))%Q.
Proof.
  destruct x as [[k i] j]. intros (Hk & Hi & Hj)%in_names.
  pose proof (times_bounded k i j Hi Hj). pose proof (tidy_times Htidy).
  destruct k; cbn [named_job start finish start_of finish_of];
    try apply (tidy_fillers Htidy) in Hk;
    try assert (early G == 3)%Q by (apply (tidy_leftovers Htidy); auto); lra.
Qed.

Lemma gadget_jobs_proper j : In j gadget_jobs -> (start j < finish j)%Q.
Proof. intros (x & <- & Hx)%in_map_iff. now apply named_job_proper. Qed.

Lemma gadget_jobs_unlicensed j : In j gadget_jobs -> licence j = None.
Proof. now intros ([[k i] j'] & <- & _)%in_map_iff. Qed.

Lemma gadget_jobs_length : length gadget_jobs = tally (fun k => t * copies t k) kinds.
Proof.
  unfold gadget_jobs. rewrite map_length, <- (Nat.mul_1_r (length _)), <- tally_const, tally_names.
  apply tally_ext. intros k _. rewrite (grid_all 1) by easy. lia.
Qed.

(** ** Assignments by name *)

Definition by_name (place : job_name -> option nat) : assignment :=
  map (fun x => (named_job x, place x)) job_names.

Lemma by_name_jobs place : map fst (by_name place) = gadget_jobs.
Proof. apply map_map. Qed.

Lemma assignment_by_name a : map fst a = gadget_jobs -> exists place, a = by_name place.
Proof.
  unfold gadget_jobs, by_name. revert a.
  induction names_differ as [|x xs Hx _ IH]; intros [|[j p] a] [=]; [now exists (fun _ => None)|].
  destruct (IH a) as [place ->]; [easy|]. exists (fun y => if name_eq_dec y x then p else place y).
  cbn [map]. f_equal; [destruct name_eq_dec; congruence|].
  apply map_ext_in. intros y Hy. destruct name_eq_dec; congruence.
Qed.

Lemma in_by_name place j p : In (j, p) (by_name place) <-> exists k i n,
  (uses k = true /\ i < t /\ n < copies t k) /\ j = named_job (k, i, n) /\ p = place (k, i, n).
Proof.
  unfold by_name. rewrite in_map_iff. split.
  - intros ([[k i] n] & [= <- <-] & Hin%in_names). now exists k, i, n.
  - intros (k & i & n & Hin%in_names & -> & ->). eauto.
Qed.

Lemma in_jobs_on a z j : In j (jobs_on a z) -> In (j, Some z) a.
Proof.
  intros ([j' [y|]] & Hin & Hj)%in_flat_map; [|easy].
  destruct (Nat.eqb_spec y z); [|easy]. now destruct Hj as [<-|[]]; subst.
Qed.

Lemma jobs_on_proper place z j : In j (jobs_on (by_name place) z) -> (start j < finish j)%Q.
Proof.
  intros H%in_jobs_on%(in_map fst). rewrite by_name_jobs in H. now apply gadget_jobs_proper.
Qed.

(** 1 if there is a job of this name and it is on the shift [z], and 0 if not. *)
Definition share (place : job_name -> option nat) (z : nat) (k : kind) (i j : nat) : nat :=
  if uses k then match place (k, i, j) with Some y => Nat.b2n (y =? z) | None => 0 end else 0.

Lemma share_cases place z k i j :
  share place z k i j = 0 \/ share place z k i j = 1 /\ uses k = true /\ place (k, i, j) = Some z.
Proof.
  unfold share. destruct (uses k), (place (k, i, j)) as [y|]; auto.
  destruct (Nat.eqb_spec y z); subst; auto.
Qed.

Lemma share_le_1 place z k i j : share place z k i j <= 1.
Proof. destruct (share_cases place z k i j); lia. Qed.

Lemma share_outside zs place z sh k i j : obeys zs (by_name place) -> nth_error zs z = Some sh ->
  i < t -> j < copies t k -> (start_of k i j < begins sh \/ ends sh < finish_of k i j)%Q ->
  share place z k i j = 0.
Proof.
  intros [Hfits _] Hsh Hi Hj Hout.
  destruct (share_cases place z k i j) as [|(_ & Hk & Hz)]; [easy|].
  destruct (Hfits (named_job (k, i, j)) z) as (sh' & Hsh' & Hholds & _).
  { apply in_by_name. now exists k, i, j. }
  replace sh' with sh in Hholds by congruence. unfold holds in Hholds.
  cbn [named_job start finish] in Hholds. lra.
Qed.

Lemma tally_jobs_on place z f : tally f (jobs_on (by_name place) z) =
  tally (fun k =>
    grid t (copies t k) (fun i j => share place z k i j * f (named_job (k, i, j)))) all_kinds.
Proof.
  unfold jobs_on, by_name. rewrite tally_flat_map, tally_map, tally_names.
  assert (Hperm : Permutation kinds (filter uses all_kinds)).
  { apply NoDup_Permutation; [apply Htidy | apply NoDup_filter|].
    - repeat constructor; cbn; intuition discriminate.
    - intros k. rewrite filter_In, uses_iff. enough (In k all_kinds) by tauto.
      destruct k; cbn; tauto. }
  rewrite (tally_perm _ _ _ Hperm). clear Hperm. induction all_kinds as [|k ks IH]; [easy|].
  cbn [filter tally]. rewrite <- IH. unfold share. destruct (uses k); [|now rewrite grid_zero].
  cbn [tally]. f_equal. apply grid_ext. intros i j _ _.
  destruct (place (k, i, j)) as [y|]; [destruct (y =? z)|]; reflexivity.
Qed.
End Gadget.
