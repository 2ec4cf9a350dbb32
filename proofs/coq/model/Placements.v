(** * Schedules as functions of the jobs' labels

    When the jobs of an instance are listed by distinct labels, a schedule is a function from the
    labels to the machines. A construction can then name its jobs and need not count positions. *)
From Shiftclass Require Import Loads.

Lemma machine_eq_dec (m n : machine) : {m = n} + {m <> n}.
Proof. repeat decide equality. Qed.

Lemma list_as_map {A B} (eq_dec : forall x y : A, {x = y} + {x <> y}) (default : B) (xs : list A) :
  NoDup xs -> forall ys : list B, length ys = length xs -> exists f, ys = map f xs.
Proof.
  induction 1 as [|x xs Hnew _ IH]; intros [|y ys] Hlength; try discriminate.
  - now exists (fun _ => default).
  - destruct (IH ys) as (f & ->); [cbn in *; lia|].
    exists (fun v => if eq_dec v x then y else f v). cbn. destruct (eq_dec x x); [|easy]. f_equal.
    apply map_ext_in. intros v Hv. now destruct (eq_dec v x) as [->|].
Qed.

Lemma NoDup_map_on {A B} (f : A -> B) xs :
  NoDup xs -> (forall x y, In x xs -> In y xs -> f x = f y -> x = y) -> NoDup (map f xs).
Proof.
  induction 1 as [|x xs Hnew _ IH]; intro Hinjective; cbn in *; constructor; [|auto].
  intros (y & Heq & Hy)%in_map_iff. apply Hnew. rewrite <- (Hinjective y x); auto.
Qed.

Lemma NoDup_append {A} (xs ys : list A) :
  NoDup xs -> NoDup ys -> (forall x, In x xs -> ~ In x ys) -> NoDup (xs ++ ys).
Proof.
  induction 1 as [|x xs Hnew _ IH]; intros Hys Hapart; cbn in *; [easy|]. constructor; [|auto].
  intros [H|H]%in_app_or; [easy|]. apply (Hapart x); auto.
Qed.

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
Definition nth_job (I : instance) (k : nat) : job := nth k (jobs I) (Build_job 0 1 0 None).
Definition nth_shift (I : instance) (z : nat) : shift := nth z (shifts I) (Build_shift 0 1 0 0 []).

Lemma map_nth_seq {A} (xs : list A) default :
  xs = map (fun k => nth k xs default) (seq 0 (length xs)).
Proof. induction xs as [|x xs IH]; cbn; [easy|]. f_equal. now rewrite <- seq_shift, map_map. Qed.

Lemma jobs_by_number I : jobs I = map (nth_job I) (job_numbers I).
Proof. apply map_nth_seq. Qed.

Lemma nth_job_In I k : In k (job_numbers I) -> In (nth_job I k) (jobs I).
Proof. intro H. rewrite jobs_by_number. now apply in_map. Qed.

Definition cap_shift (I : instance) (z : shift) : shift :=
  {| begins := begins z; ends := ends z; machines := usable I z; cost := cost z;
     licences := licences z |}.

(** Any schedule can be moved to the first [usable] machines of each shift. *)
Lemma compact_placement I s : well_formed I -> valid I s ->
  exists place, sound (job_numbers I) (nth_job I) (map (cap_shift I) (shifts I)) place /\
    gain (job_numbers I) (nth_job I) place == value_of I s /\
    (complete s -> forall k, In k (job_numbers I) -> place k <> None).
Proof.
  intros [Hjobs Hshifts] Hvalid.
  destruct (valid_obeys I s Hvalid) as (Hall & [Hfits _] & Hworth & Hcomplete & Hload).
  set (C := {| shifts := map (cap_shift I) (shifts I); jobs := jobs I |}).
  destruct (obeys_valid C (assignment_of I s)) as (s' & Hvalid' & Hvalue & Hcomplete' & _).
  - split; [exact Hjobs|]. intros ? (z & <- & Hz)%in_map_iff. exact (Hshifts z Hz).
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
