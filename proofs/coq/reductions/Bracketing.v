(** * The construction of Lemmas 6 and 9

    The shifts are split into one or two classes. Each class becomes one shift that is always
    available, and each machine of the source gets two dummy jobs: one from before all time to the
    begin of its shift, and one from the end of its shift to after all time. With two classes, the
    dummy jobs of class 0 need licence 0, which only that class has. *)
From Coq Require Import Qminmax.
From Shiftclass Require Import Tallies Plans Coupling Lemma4.

Definition extreme (pick : Q -> Q -> Q) (ts : list Q) : Q :=
  match ts with [] => 0 | t :: rest => fold_right pick t rest end.

(** The paper's B and E. *)
Definition before_all (I : instance) : Q :=
  extreme Qmin (map begins (shifts I) ++ map start (jobs I)) - 1.
Definition after_all (I : instance) : Q :=
  extreme Qmax (map ends (shifts I) ++ map finish (jobs I)) + 1.

Definition source_machines (I : instance) : list machine :=
  machine_list (length (shifts I)) (fun z => usable I (nth_shift I z)).

(** The paper's M. *)
Definition usable_total (I : instance) : nat := list_sum (map (usable I) (shifts I)).

Definition class_licence (count c : nat) : option nat :=
  if (count =? 2) && (c =? 0) then Some 0%nat else None.

Definition class_shift (B E : Q) (size : nat) (l : option nat) : shift :=
  {| begins := B; ends := E; machines := size; cost := 1;
     licences := match l with Some l => [l] | None => [] end |}.

Definition bracket_job (B E V : Q) (l : option nat) (z : shift) (early : bool) : job :=
  {| start := if early then B else ends z; finish := if early then begins z else E;
     value := V; licence := l |}.

(** There are [count] classes, shift [z] is in [class z], and a dummy job is worth [V]. *)
Definition bracket_shifts (I : instance) (count : nat) (class : nat -> nat) (V : Q) : instance :=
  let B := before_all I in
  let E := after_all I in
  let ms := source_machines I in
  let size := class_size (fun m => class (fst m)) ms in
  let dummy (m : machine) :=
    bracket_job B E V (class_licence count (class (fst m))) (nth_shift I (fst m)) in
  {| shifts := map (fun c => class_shift B E (size c) (class_licence count c)) (seq 0 count);
     jobs := jobs I ++ flat_map (fun m => [dummy m true; dummy m false]) ms |}.

(** ** The horizon *)

Lemma extreme_min ts t : In t ts -> extreme Qmin ts <= t.
Proof.
  destruct ts as [|u ts]; [easy|]. cbn. induction ts as [|v ts IH]; cbn.
  - intros [->|[]]. lra.
  - rewrite Q.min_le_iff. intros [H|[->|H]]; auto using Qle_refl.
Qed.

Lemma extreme_max ts t : In t ts -> t <= extreme Qmax ts.
Proof.
  destruct ts as [|u ts]; [easy|]. cbn. induction ts as [|v ts IH]; cbn.
  - intros [->|[]]. lra.
  - rewrite Q.max_le_iff. intros [H|[->|H]]; auto using Qle_refl.
Qed.

Lemma within_horizon I s f :
  In s (map begins (shifts I) ++ map start (jobs I)) ->
  In f (map ends (shifts I) ++ map finish (jobs I)) -> before_all I < s /\ f < after_all I.
Proof. intros Hs%extreme_min Hf%extreme_max. unfold before_all, after_all. lra. Qed.

Lemma job_within I j : well_formed I -> In j (jobs I) ->
  before_all I < start j /\ start j < finish j /\ finish j < after_all I.
Proof.
  intros [Hwf _] Hj. destruct (within_horizon I (start j) (finish j)); auto using in_or_app, in_map.
Qed.

Lemma shift_within I z : well_formed I -> In z (shifts I) ->
  before_all I < begins z /\ begins z < ends z /\ ends z < after_all I.
Proof.
  intros [_ Hwf] Hz. destruct (Hwf z Hz).
  destruct (within_horizon I (begins z) (ends z)); auto using in_or_app, in_map.
Qed.

Lemma horizon_proper I : well_formed I -> before_all I < after_all I.
Proof.
  intro Hwf. pose proof (job_within I) as Hjob. pose proof (shift_within I) as Hshift.
  destruct (jobs I) as [|j] eqn:Hjobs; [destruct (shifts I) as [|z] eqn:Hshifts|].
  - unfold before_all, after_all. now rewrite Hjobs, Hshifts.
  - specialize (Hshift z Hwf (in_eq _ _)). lra.
  - specialize (Hjob j Hwf (in_eq _ _)). lra.
Qed.

(** ** The machines of the source *)

Lemma in_source_machines I m : In m (source_machines I) <->
  nth_error (shifts I) (fst m) = Some (nth_shift I (fst m)) /\
  (snd m < usable I (nth_shift I (fst m)))%nat.
Proof.
  unfold source_machines. rewrite in_machine_list. split; intros [H ?]; (split; [|easy]).
  - now apply nth_error_nth'.
  - apply nth_error_Some. congruence.
Qed.

Lemma source_shift_In I m : In m (source_machines I) -> In (nth_shift I (fst m)) (shifts I).
Proof. now intros [H%nth_error_In _]%in_source_machines. Qed.

Lemma source_machines_length I : length (source_machines I) = usable_total I.
Proof.
  unfold source_machines, machine_list, usable_total, nth_shift, shift_at.
  rewrite <- (map_nth_seq (shifts I) (Build_shift 0 0 0 0 [])) at 2.
  induction (seq 0 (length (shifts I))) as [|z zs IH]; [easy|].
  cbn [flat_map map list_sum fold_right]. rewrite app_length, map_length, seq_length.
  f_equal. exact IH.
Qed.

Lemma usable_total_bound I : (usable_total I <= length (shifts I) * length (jobs I))%nat.
Proof.
  unfold usable_total, usable, list_sum. induction (shifts I); cbn [map fold_right length]; lia.
Qed.

Lemma pairs_length {A B} (f g : A -> B) xs :
  length (flat_map (fun x => [f x; g x]) xs) = (2 * length xs)%nat.
Proof. induction xs; cbn [flat_map app length]; lia. Qed.

(** ** The target *)

Section Target.
  Variables (I : instance) (count : nat) (class : nat -> nat) (V : Q).
  Let T := bracket_shifts I count class V.

  Lemma bracket_size :
    length (jobs T) = (length (jobs I) + 2 * usable_total I)%nat /\ length (shifts T) = count.
  Proof.
    split; cbn [T bracket_shifts jobs shifts].
    - now rewrite app_length, pairs_length, source_machines_length.
    - now rewrite map_length, seq_length.
  Qed.

  Lemma bracket_jobs j : In j (jobs T) -> In j (jobs I) \/
    exists z c early, In z (shifts I) /\
      j = bracket_job (before_all I) (after_all I) V (class_licence count c) z early.
  Proof.
    intros [H|(m & Hm%source_shift_In & [<-|[<-|[]]])%in_flat_map]%in_app_or; eauto 6.
  Qed.

  Lemma bracket_no_licences : count = 1%nat -> no_licences I -> no_licences T.
  Proof.
    intros Hone Hnone j [Hj|(z & c & early & _ & ->)]%bracket_jobs; [auto|now rewrite Hone].
  Qed.

  Hypothesis Hwf : well_formed I.

  Lemma bracket_jobs_within j : In j (jobs T) ->
    before_all I <= start j /\ start j < finish j /\ finish j <= after_all I.
  Proof.
    intros [Hj|(z & c & early & Hz & ->)]%bracket_jobs.
    - apply (job_within I j Hwf) in Hj. lra.
    - apply (shift_within I z Hwf) in Hz. destruct early; cbn [bracket_job start finish]; lra.
  Qed.

  Lemma bracket_well_formed : well_formed T.
  Proof.
    split; [now intros j Hj%bracket_jobs_within|].
    intros ? (c & <- & _)%in_map_iff. split; [now apply horizon_proper|easy].
  Qed.

  Lemma bracket_always_available : always_available T.
  Proof. intros ? j (c & <- & _)%in_map_iff Hj%bracket_jobs_within. now split. Qed.
End Target.

(** ** After Lemma 4 *)

(** No edge of G(S) lies inside a class. *)
Definition splits_edges {A} (S : shift_set) (class : nat -> A) : Prop :=
  forall k l x y, nth_error S k = Some x -> nth_error S l = Some y -> adjacent x y ->
    class k <> class l.

Lemma separate_splits_edges I (class : nat -> nat) :
  splits_edges (set_of I) class -> splits_edges (set_of (separate_touching_shifts I)) class.
Proof.
  intros Hsplits k l x' y' Hx' Hy'.
  assert (Hold : forall i z, nth_error (set_of (separate_touching_shifts I)) i = Some z ->
                   exists old, nth_error (set_of I) i = Some old).
  { intros i z. unfold set_of; cbn. rewrite !nth_error_map.
    destruct (nth_error (shifts I) i); [cbn; eauto|easy]. }
  destruct (Hold _ _ Hx') as (x & Hx), (Hold _ _ Hy') as (y & Hy).
  rewrite (separate_adjacent I k l x y) by easy. now apply Hsplits.
Qed.

Lemma separate_usable_total I : usable_total (separate_touching_shifts I) = usable_total I.
Proof.
  unfold usable_total, usable. cbn [separate_touching_shifts shifts jobs].
  now rewrite map_map, map_length.
Qed.

Lemma separate_bracket_size I count class V :
  let T := bracket_shifts (separate_touching_shifts I) count class V in
  (length (jobs T) <= length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat /\
  length (shifts T) = count.
Proof.
  destruct (bracket_size (separate_touching_shifts I) count class V) as [Hjobs Hshifts].
  split; [|exact Hshifts]. rewrite Hjobs, separate_usable_total, (proj1 (lemma4_size I)).
  pose proof (usable_total_bound I). lia.
Qed.
