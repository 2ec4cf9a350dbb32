(** * Lemma 2: a larger set of shifts

    SCS(S) and MSCS(S) reduce to the same problem on any set that holds S. The further shifts get no
    machine, so the two instances have the same schedules. *)
From Shiftclass Require Import Loads Simulation Endpoints.

Definition empty_shift (x : interval) : shift := plain_shift (fst x) (snd x) 0.

Definition shift_around (S : shift_set) : interval :=
  match endpoints_of S with [] => (0, 1) | times => (hd 0 times - 1, last times 0 + 1) end.

Definition further_shifts (superset : option shift_set) (S : shift_set) : shift_set :=
  match superset with
  | Some T => filter (fun x => negb (memberb x S)) T
  | None => [shift_around S]
  end.

(** With no set given, it adds one shift around all the others. *)
Definition lemma2 (superset : option shift_set) (I : instance) : instance :=
  {| shifts := shifts I ++ map empty_shift (further_shifts superset (set_of I)); jobs := jobs I |}.

Lemma lemma2_simulations T I : simulates (lemma2 T I) I /\ simulates I (lemma2 T I).
Proof.
  split; apply simulates_in_place; simpl; try (split; [trivial|simpl; congruence]);
    intros k j j' z sh Hj Hj' Hsh Hfits Hmachine; exists sh; replace j' with j by congruence;
    (split; [|auto]).
  - rewrite nth_error_app1; [trivial|]. apply nth_error_Some. congruence.
  - destruct (Nat.lt_ge_cases z (length (shifts I))); [now rewrite nth_error_app1 in Hsh|].
    rewrite nth_error_app2 in Hsh by trivial. apply entry_of_map in Hsh as (x & _ & ->).
    simpl in Hmachine. lia.
Qed.

Theorem lemma2_feasible T I : feasible (lemma2 T I) <-> feasible I.
Proof. apply simulation_feasible; apply lemma2_simulations. Qed.

Theorem lemma2_value T I v : optimal_value (lemma2 T I) v <-> optimal_value I v.
Proof. apply simulation_value; apply lemma2_simulations. Qed.

Lemma lemma2_set T I : set_of (lemma2 T I) = set_of I ++ further_shifts T (set_of I).
Proof.
  unfold set_of at 1. simpl. rewrite map_app, map_map. f_equal.
  rewrite <- map_id. apply map_ext. now intros [].
Qed.

Lemma lemma2_well_formed T I :
  well_formed I -> proper (further_shifts T (set_of I)) -> well_formed (lemma2 T I).
Proof.
  intros [Hjobs Hshifts] Hproper. split; [trivial|].
  intros z [?|(x & <- & ?%Hproper)%in_map_iff]%in_app_or; [auto|simpl; lra].
Qed.

Theorem lemma2_target T I : well_formed I -> proper T -> on T I ->
  well_formed (lemma2 (Some T) I) /\ (no_licences (lemma2 (Some T) I) <-> no_licences I) /\
  exactly_on T (lemma2 (Some T) I).
Proof.
  intros Hwf Hproper Hon. split; [|split; [reflexivity|]].
  - apply lemma2_well_formed; trivial. intros x [? _]%filter_In. auto.
  - unfold exactly_on, on. rewrite lemma2_set. split.
    + intros x [?|[? _]%filter_In]%in_app_or; auto using member_of_in.
    + intros x Hx. destruct (memberb x (set_of I)) eqn:Hpresent.
      * apply memberb_iff in Hpresent as (y & ? & ?). exists y. auto using in_or_app.
      * apply member_of_in, in_or_app. right. apply filter_In. now rewrite Hpresent.
Qed.

Lemma shift_around_spec S : fst (shift_around S) < snd (shift_around S) /\
  forall t, In t (times_of S) -> fst (shift_around S) < t < snd (shift_around S).
Proof.
  pose proof (fun t => increasing_bounds _ 0 0 t (endpoints_increasing S)) as Hbounds.
  pose proof (endpoints_complete S) as Hall. unfold shift_around.
  destruct (endpoints_of S) as [|u times]; cbn [fst snd]; split.
  - lra.
  - intros t (? & [] & _)%Hall.
  - specialize (Hbounds u (or_introl eq_refl)). lra.
  - intros t (v & ?%Hbounds & ?)%Hall. lra.
Qed.

(** The target has the source's shifts, and another. *)
Theorem lemma2_around_target I : well_formed I ->
  well_formed (lemma2 None I) /\ (no_licences (lemma2 None I) <-> no_licences I) /\
  on (set_of (lemma2 None I)) I /\ ~ on (set_of I) (lemma2 None I).
Proof.
  intros Hwf. destruct (shift_around_spec (set_of I)) as [Hproper Haround].
  split; [|split; [reflexivity|]].
  - apply lemma2_well_formed; trivial. now intros x [<-|[]].
  - unfold on. rewrite lemma2_set. split; [auto using member_of_in, in_or_app|]. intros Hon.
    destruct (Hon _ (in_elt _ _ [])) as (y & Hy & ? & _).
    destruct (Haround (fst y)); [apply in_times_of; eauto|lra].
Qed.

Theorem lemma2_size T I : length (jobs (lemma2 T I)) = length (jobs I) /\
  (length (shifts (lemma2 T I)) <=
   length (shifts I) + match T with Some T => length T | None => 1 end)%nat.
Proof.
  split; [trivial|]. simpl. rewrite app_length, map_length. apply Nat.add_le_mono_l.
  destruct T as [T|]; simpl; [|trivial].
  induction T as [|x T IH]; simpl; [|destruct (negb _); simpl]; lia.
Qed.

Example lemma2_example :
  let I := {| shifts := [Build_shift 1 5 2 1 []]; jobs := [Build_job 2 3 1 None] |} in
  well_formed I /\ proper S1 /\ on S1 I /\
  set_of (lemma2 (Some S1) I) = [(1, 5); (0, 6)] /\ set_of (lemma2 None I) = [(1, 5); (0, 6)].
Proof.
  split; [split; now intros ? [<-|[]]|]. split; [now intros ? [<-|[<-|[]]]|].
  split; [|now split]. intros x [<-|[]]. now apply memberb_iff.
Qed.
