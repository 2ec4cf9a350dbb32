(** * The cut of the time axis: the halves

    Every job and shift is cut at an instant [c], and all that lies after [c] moves on by 1. The
    target then has a plan exactly when each side has a plan of its own. This holds at any instant,
    and is only a matter of numbering the halves. *)
From Coq Require Import Qminmax.
From Shiftclass Require Import Loads Plans.

Inductive side := Before | After.

(** Jobs and shifts are cut in the same way. *)
Section Items.
  Context {A : Type} (from to : A -> Q) (retime : A -> Q -> Q -> A) (c : Q).

  Definition reaches (s : side) (x : A) : Prop :=
    match s with Before => from x < c | After => c < to x end.

  Definition half (s : side) (x : A) : A :=
    match s with
    | Before => retime x (from x) (Qmin (to x) c)
    | After => retime x (Qmax (from x) c + 1) (to x + 1)
    end.

  Definition first_side (x : A) : side := if less (from x) c then Before else After.
  Definition crosses (x : A) : bool := less (from x) c && less c (to x).

  (** The second halves follow all the originals. *)
  Definition cut_items (xs : list A) : list A :=
    map (fun x => half (first_side x) x) xs ++ map (half After) (filter crosses xs).

  (** Where a half of the item at position [k] goes, and where the half at [p] comes from. *)
  Definition place (xs : list A) (s : side) (k : nat) : nat :=
    match s, option_map crosses (nth_error xs k) with
    | After, Some true => length xs + rank crosses xs k
    | _, _ => k
    end.

  Definition origin (xs : list A) (p : nat) : nat :=
    if (p <? length xs)%nat then p else select crosses xs (p - length xs).

  Lemma crosses_iff x : crosses x = true <-> from x < c < to x.
  Proof. unfold crosses. now rewrite andb_true_iff, !less_iff. Qed.

  Lemma place_spec xs s k x : nth_error xs k = Some x -> reaches s x ->
    nth_error (cut_items xs) (place xs s k) = Some (half s x) /\ origin xs (place xs s k) = k.
  Proof.
    intros Hx Hreaches. pose proof (position_in_range _ _ _ Hx) as Hk.
    assert (Hstays : first_side x = s ->
              nth_error (cut_items xs) k = Some (half s x) /\ origin xs k = k).
    { intros <-. unfold cut_items, origin. rewrite nth_error_app1 by now rewrite map_length.
      now rewrite nth_error_map, Hx, (proj2 (Nat.ltb_lt _ _) Hk). }
    unfold place, first_side in *. rewrite Hx. destruct s; simpl in Hreaches.
    - apply Hstays. now rewrite (proj2 (less_iff _ _) Hreaches).
    - cbn [option_map]. destruct (crosses x) eqn:Hcrosses.
      + destruct (rank_spec crosses xs k x Hx Hcrosses) as [Hentry Hselect].
        unfold cut_items, origin. rewrite nth_error_app2, map_length by (rewrite map_length; lia).
        rewrite (proj2 (Nat.ltb_ge _ _)), Nat.add_comm, Nat.add_sub by lia.
        now rewrite nth_error_map, Hentry.
      + apply Hstays. unfold crosses in Hcrosses.
        rewrite (proj2 (less_iff _ _) Hreaches), andb_true_r in Hcrosses. now rewrite Hcrosses.
  Qed.

  Lemma origin_spec xs p y :
    (forall x, In x xs -> from x < to x) -> nth_error (cut_items xs) p = Some y ->
    exists s x, nth_error xs (origin xs p) = Some x /\ reaches s x /\ y = half s x /\
                place xs s (origin xs p) = p.
  Proof.
    intros Hproper. unfold cut_items, origin, place. destruct (Nat.ltb_spec p (length xs)).
    - rewrite nth_error_app1 by now rewrite map_length.
      intros (x & Hx & ->)%entry_of_map. exists (first_side x), x. rewrite Hx.
      apply nth_error_In, Hproper in Hx. unfold first_side, crosses. simpl.
      destruct (less_spec (from x) c); simpl; repeat split; lra.
    - rewrite nth_error_app2, map_length by now rewrite map_length.
      intros (x & (Hx & Hcrosses & Hrank)%select_spec & ->)%entry_of_map. exists After, x.
      rewrite Hx. simpl. rewrite Hcrosses. apply crosses_iff in Hcrosses.
      repeat split; [lra | lia].
  Qed.

  Lemma in_cut_items xs y : (forall x, In x xs -> from x < to x) -> In y (cut_items xs) ->
    exists s x, In x xs /\ reaches s x /\ y = half s x.
  Proof.
    intros Hproper [p Hy]%In_nth_error.
    destruct (origin_spec _ _ _ Hproper Hy) as (s & x & ?%nth_error_In & ? & ? & _). eauto.
  Qed.

  Lemma cut_items_length xs : (length (cut_items xs) <= 2 * length xs)%nat.
  Proof.
    unfold cut_items. rewrite app_length, !map_length.
    pose proof (filter_no_longer crosses xs). lia.
  Qed.
End Items.

Notation job_reaches := (reaches start finish).
Notation shift_reaches := (reaches begins ends).
Notation job_half := (half start finish job_between).
Notation shift_half := (half begins ends shift_between).

Definition halves (I : instance) (c : Q) : instance :=
  {| shifts := cut_items begins ends shift_between c (shifts I);
     jobs := cut_items start finish job_between c (jobs I) |}.

(** Linear arithmetic on the times of halves. *)
Ltac name_bound spec bound :=
  let m := fresh "m" in pose proof spec; set (m := bound) in *; clearbody m.

Ltac compare_halves :=
  unfold holds, overlap in *; simpl in *;
  repeat match goal with
  | |- context [Qmin ?x ?y] => name_bound (Q.min_spec x y) (Qmin x y)
  | |- context [Qmax ?x ?y] => name_bound (Q.max_spec x y) (Qmax x y)
  | _ : context [Qmin ?x ?y] |- _ => name_bound (Q.min_spec x y) (Qmin x y)
  | _ : context [Qmax ?x ?y] |- _ => name_bound (Q.max_spec x y) (Qmax x y)
  end; lra.

Lemma holding_side c s s' z j : start j < finish j -> job_reaches c s j ->
  holds (shift_half c s' z) (job_half c s j) -> s' = s.
Proof. intros. destruct s, s'; trivial; exfalso; compare_halves. Qed.

Lemma overlap_of_halves c s i j : job_reaches c s i -> job_reaches c s j ->
  overlap i j -> overlap (job_half c s i) (job_half c s j).
Proof. intros. destruct s; compare_halves. Qed.

Lemma halves_overlap c s s' i j :
  overlap (job_half c s i) (job_half c s' j) -> s' = s /\ overlap i j.
Proof. intros. destruct s, s'; (split; [trivial; exfalso |]); compare_halves. Qed.

Lemma side_of_half c s j : job_reaches c s j -> first_side start c (job_half c s j) = s.
Proof.
  intros. unfold first_side.
  destruct (less_spec (start (job_half c s j)) c), s; trivial; exfalso; compare_halves.
Qed.

Lemma machines_of_half c s z : machines (shift_half c s z) = machines z.
Proof. now destruct s. Qed.

(** A plan for one side, in the numbers of the source. *)
Definition suits_on (c : Q) (s : side) (j : job) (z : shift) : Prop :=
  shift_reaches c s z /\ holds (shift_half c s z) (job_half c s j).

Definition side_plan (c : Q) (s : side) : instance -> (nat -> machine) -> Prop :=
  plan_for (job_reaches c s) (suits_on c s).

Section Sides.
  Context (I : instance) (c : Q) (Hwf : well_formed I).

  Let job_place := place start finish c (jobs I).
  Let job_origin := origin start finish c (jobs I).
  Let shift_place := place begins ends c (shifts I).
  Let shift_origin := origin begins ends c (shifts I).

  Lemma shifts_proper z : In z (shifts I) -> begins z < ends z.
  Proof. apply Hwf. Qed.

  Lemma side_of_plan s f : plan (halves I c) f -> exists g, side_plan c s I g.
  Proof.
    intros [Hfits Hapart].
    set (g k := (shift_origin (fst (f (job_place s k))), snd (f (job_place s k)))).
    assert (Hg : forall k j, nth_error (jobs I) k = Some j -> job_reaches c s j ->
              f (job_place s k) = (shift_place s (fst (g k)), snd (g k)) /\
              exists z, nth_error (shifts I) (fst (g k)) = Some z /\ suits_on c s j z /\
                        (snd (g k) < machines z)%nat).
    { intros k j Hj Hreaches.
      destruct (place_spec _ _ job_between _ _ _ _ _ Hj Hreaches) as [Hhalf _].
      destruct (Hfits _ _ Hhalf Logic.I) as (y & Hy & [Hholds _] & Hnumber).
      destruct (origin_spec _ _ _ _ _ _ _ shifts_proper Hy) as (s' & z & Hz & ? & -> & Hplace).
      assert (s' = s) as ->.
      { apply (holding_side c s s' z j); trivial. eapply Hwf, nth_error_In, Hj. }
      rewrite machines_of_half in Hnumber. split; [| exists z; unfold suits_on; auto].
      apply injective_projections; [symmetry; exact Hplace | easy]. }
    exists g. split; [apply Hg |]. intros k l i j Hi Hj Hi_reaches Hj_reaches Hoverlap Hsame.
    destruct (place_spec _ _ job_between _ _ _ _ _ Hi Hi_reaches) as [Hi_half Hk].
    destruct (place_spec _ _ job_between _ _ _ _ _ Hj Hj_reaches) as [Hj_half Hl].
    rewrite <- Hk, <- Hl. f_equal.
    apply (Hapart _ _ _ _ Hi_half Hj_half); auto using overlap_of_halves. fold job_place.
    now rewrite (proj1 (Hg _ _ Hi Hi_reaches)), (proj1 (Hg _ _ Hj Hj_reaches)), Hsame.
  Qed.

  Lemma plan_of_sides g : no_licences I -> (forall s, side_plan c s I (g s)) ->
    exists f, plan (halves I c) f.
  Proof.
    intros Hfree Hg.
    exists (fun p => match nth_error (jobs (halves I c)) p with
                     | Some y =>
                         let s := first_side start c y in
                         (shift_place s (fst (g s (job_origin p))), snd (g s (job_origin p)))
                     | None => (O, O)
                     end).
    split.
    - intros p y Hy _. rewrite Hy.
      destruct (origin_spec _ _ _ _ _ _ _ (proj1 Hwf) Hy) as (s & j & Hj & Hreaches & -> & _).
      rewrite side_of_half by easy.
      destruct (proj1 (Hg s) _ _ Hj Hreaches) as (z & Hz & [Hz_reaches Hholds] & Hnumber).
      exists (shift_half c s z). rewrite machines_of_half.
      split; [now apply place_spec |]. split; [split |]; trivial.
      apply nth_error_In, Hfree in Hj. destruct s; simpl; congruence.
    - intros p q x y Hx Hy _ _ Hoverlap. rewrite Hx, Hy.
      destruct (origin_spec _ _ _ _ _ _ _ (proj1 Hwf) Hx) as (s & i & Hi & Hi_reaches & -> & Hp).
      destruct (origin_spec _ _ _ _ _ _ _ (proj1 Hwf) Hy) as (s' & j & Hj & Hj_reaches & -> & Hq).
      apply halves_overlap in Hoverlap as [-> Hoverlap]. rewrite !side_of_half by easy.
      intros [= Hshift Hnumber]. rewrite <- Hp, <- Hq. f_equal.
      apply (proj2 (Hg s) _ _ _ _ Hi Hj); trivial. apply injective_projections; trivial.
      destruct (proj1 (Hg s) _ _ Hi Hi_reaches) as (y & Hy' & [Hy_reaches _] & _).
      destruct (proj1 (Hg s) _ _ Hj Hj_reaches) as (z & Hz & [Hz_reaches _] & _).
      rewrite <- (proj2 (place_spec _ _ shift_between _ _ _ _ _ Hy' Hy_reaches)).
      rewrite <- (proj2 (place_spec _ _ shift_between _ _ _ _ _ Hz Hz_reaches)).
      f_equal. exact Hshift.
  Qed.

  Lemma halves_of_jobs y : In y (jobs (halves I c)) ->
    start y < finish y /\ (finish y <= c \/ c + 1 <= start y) /\
    (no_licences I -> licence y = None).
  Proof.
    intros (s & j & Hj & Hreaches & ->)%in_cut_items; [| apply Hwf].
    pose proof (proj1 Hwf j Hj). destruct s; repeat split; try compare_halves; simpl; auto.
  Qed.

  Lemma halves_of_shifts y : In y (shifts (halves I c)) ->
    (begins y < ends y /\ 0 <= cost y) /\ (ends y <= c \/ c + 1 <= begins y).
  Proof.
    intros (s & z & Hz%Hwf & Hreaches & ->)%in_cut_items; [| apply Hwf].
    destruct s; compare_halves.
  Qed.
End Sides.
