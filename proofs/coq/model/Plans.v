(** * Schedules as functions

    When the jobs of an instance are listed by distinct labels, a schedule is a function from the
    labels to the machines. A construction can then name its jobs and need not count positions.
    A plan is the case in which the labels are the jobs' numbers and every job has a machine. It
    suits the proofs that rename machines. *)
From Shiftclass Require Import Tallies.

Lemma machine_eq_dec (m n : machine) : {m = n} + {m <> n}.
Proof. repeat decide equality. Qed.

Section Labelled.
  Context {label : Type} (labels : list label) (job_of : label -> job).

  Definition sound (zs : list shift) (place : label -> option machine) : Prop :=
    (forall l m, In l labels -> place l = Some m ->
       exists sh, nth_error zs (fst m) = Some sh /\ fits (job_of l) sh /\
         (snd m < machines sh)%nat) /\
    (forall k l m, In k labels -> In l labels -> k <> l -> place k = Some m -> place l = Some m ->
       ~ overlap (job_of k) (job_of l)).

  Definition gain (place : label -> option machine) : Q :=
    sum (map (fun l => match place l with Some _ => value (job_of l) | None => 0 end) labels).

  Lemma gain_option_map (f : machine -> machine) place :
    gain (fun l => option_map f (place l)) = gain place.
  Proof. unfold gain. f_equal. apply map_ext. intro l. now destruct (place l). Qed.

  Lemma complete_map place :
    complete (map place labels) <-> forall l, In l labels -> place l <> None.
  Proof. unfold complete. rewrite in_map_iff. firstorder. Qed.

  Variable I : instance.
  Hypothesis Hjobs : jobs I = map job_of labels.

  Lemma value_gain place : value_of I (map place labels) = gain place.
  Proof.
    unfold value_of, gain. rewrite Hjobs. f_equal. clear Hjobs.
    induction labels as [|l ls IH]; cbn; [easy|now rewrite IH].
  Qed.

  Lemma puts_label place k j m :
    puts I (map place labels) k j m <->
    exists l, nth_error labels k = Some l /\ j = job_of l /\ place l = Some m.
  Proof.
    unfold puts. rewrite Hjobs, !nth_error_map. split.
    - destruct (nth_error labels k) as [l|]; [|easy]. intros [[= <-] [= ?]]. now exists l.
    - now intros (l & -> & -> & <-).
  Qed.

  Lemma valid_sound place : NoDup labels -> valid I (map place labels) <-> sound (shifts I) place.
  Proof.
    intro Hdistinct. split.
    - intros (_ & Hfits & Hapart). split.
      + intros l [z n] (k & Hk)%In_nth_error Hplace. apply (Hfits k), puts_label. eauto.
      + intros k l m (i & Hi)%In_nth_error (j & Hj)%In_nth_error Hkl Hk Hl.
        apply (Hapart i j _ _ m); [congruence|apply puts_label; eauto..].
    - intros [Hfits Hapart]. split; [now rewrite Hjobs, !map_length|split].
      + intros k j z n (l & Hl%nth_error_In & -> & Hplace)%puts_label. exact (Hfits l _ Hl Hplace).
      + intros i j ? ? m Hij (k & Hi & -> & Hk)%puts_label (l & Hj & -> & Hl)%puts_label.
        apply (Hapart k l m); eauto using nth_error_In. intros ->.
        apply Hij, (proj1 (NoDup_nth_error labels) Hdistinct); [apply nth_error_Some|]; congruence.
  Qed.

  Lemma valid_placement s : (forall k l : label, {k = l} + {k <> l}) -> NoDup labels -> valid I s ->
    exists place, s = map place labels /\ sound (shifts I) place.
  Proof.
    intros eq_dec Hdistinct Hvalid.
    destruct (list_as_map eq_dec None labels Hdistinct s) as (place & ->).
    - now rewrite (proj1 Hvalid), Hjobs, map_length.
    - exists place. split; [easy|now apply valid_sound].
  Qed.
End Labelled.

(** ** Jobs labelled by their numbers *)

Definition job_numbers (I : instance) : list nat := seq 0 (length (jobs I)).
Definition nth_job (I : instance) (k : nat) : job := job_at (jobs I) k.
Definition nth_shift (I : instance) (z : nat) : shift := shift_at (shifts I) z.

Lemma jobs_by_number I : jobs I = map (nth_job I) (job_numbers I).
Proof. symmetry. apply map_nth_seq. Qed.

Lemma nth_job_In I k : In k (job_numbers I) -> In (nth_job I k) (jobs I).
Proof. intro H. rewrite jobs_by_number. now apply in_map. Qed.

Definition cap_shift (I : instance) (z : shift) : shift := with_machines z (usable I z).

Definition capped (I : instance) : instance :=
  {| shifts := map (cap_shift I) (shifts I); jobs := jobs I |}.

Lemma capped_well_formed I : well_formed I -> well_formed (capped I).
Proof. intros [Hjobs Hshifts]. split; [easy |]. now intros y (z & <- & Hz%Hshifts)%in_map_iff. Qed.

(** Any schedule can be moved to the first [usable] machines of each shift. *)
Lemma compact_placement I s : well_formed I -> valid I s ->
  exists place, sound (job_numbers I) (nth_job I) (map (cap_shift I) (shifts I)) place /\
    gain (job_numbers I) (nth_job I) place == value_of I s /\
    (complete s -> forall k, In k (job_numbers I) -> place k <> None).
Proof.
  intros Hwf Hvalid.
  destruct (valid_obeys I s Hvalid) as (Hall & [Hfits _] & Hworth & Hcomplete & Hload).
  set (C := capped I).
  destruct (obeys_valid C (assignment_of I s)) as (s' & Hvalid' & Hvalue & Hcomplete' & _).
  - now apply capped_well_formed.
  - now rewrite Hall.
  - split.
    + intros j z (sh & Hsh & Hfit)%Hfits. exists (cap_shift I sh).
      split; [now apply map_nth_error|exact Hfit].
    + intros z capped t. cbn. rewrite nth_error_map.
      destruct (nth_error (shifts I) z) as [sh|] eqn:Hsh; intros [= <-].
      rewrite Hload. now apply valid_hired.
  - destruct (valid_placement _ _ C (jobs_by_number I) s' Nat.eq_dec (seq_NoDup _ _) Hvalid')
      as (place & -> & Hsound).
    exists place. split; [exact Hsound|split].
    + now rewrite <- (value_gain _ _ C (jobs_by_number I)), Hvalue.
    + intro H. apply complete_map. auto.
Qed.

(** ** Plans *)

(** A plan for the jobs that are [wanted], each on a shift that [suits] it. *)
Definition plan_for (wanted : job -> Prop) (suits : job -> shift -> Prop)
    (I : instance) (f : nat -> machine) : Prop :=
  (forall k j, nth_error (jobs I) k = Some j -> wanted j ->
     exists z, nth_error (shifts I) (fst (f k)) = Some z /\ suits j z /\
               (snd (f k) < machines z)%nat) /\
  (forall k l i j, nth_error (jobs I) k = Some i -> nth_error (jobs I) l = Some j ->
     wanted i -> wanted j -> overlap i j -> f k = f l -> k = l).

Definition plan : instance -> (nat -> machine) -> Prop := plan_for (fun _ => True) fits.

Lemma job_by_number I k j :
  nth_error (jobs I) k = Some j <-> In k (job_numbers I) /\ nth_job I k = j.
Proof.
  unfold job_numbers. rewrite in_seq. split.
  - intros H. split; [apply position_in_range in H; lia|now apply nth_error_nth].
  - intros [H <-]. now apply nth_error_nth'.
Qed.

Theorem feasible_plan I : feasible I <-> exists f, plan I f.
Proof.
  split.
  - intros (s & Hvalid & Hcomplete).
    destruct (valid_placement _ _ I (jobs_by_number I) s Nat.eq_dec (seq_NoDup _ _) Hvalid)
      as (place & -> & Hfits & Hapart). rewrite complete_map in Hcomplete.
    set (f k := match place k with Some m => m | None => (O, O) end).
    assert (Hf : forall k, In k (job_numbers I) -> place k = Some (f k)).
    { intros k Hk%Hcomplete. unfold f. now destruct (place k). }
    exists f. split; [intros k j [Hk <-]%job_by_number _; auto|].
    intros k l i j [Hk <-]%job_by_number [Hl <-]%job_by_number _ _ Hoverlap Hsame.
    destruct (Nat.eq_dec k l); [easy|]. destruct (Hapart k l (f k)); auto. rewrite Hsame. auto.
  - intros (f & Hfits & Hapart). exists (map (fun k => Some (f k)) (job_numbers I)).
    split; [|now apply complete_map].
    apply (valid_sound _ _ I (jobs_by_number I) _ (seq_NoDup _ _)). split.
    + intros k m Hk [= <-]. now apply Hfits; [apply job_by_number|].
    + intros k l m Hk Hl Hne [= <-] [= Hsame] Hoverlap.
      apply Hne, (Hapart k l (nth_job I k) (nth_job I l)); auto; now apply job_by_number.
Qed.
