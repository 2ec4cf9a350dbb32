(** * Circular-arc colouring reduces to SCS

    Open the circle at 0, and let a colour be a machine. The arcs through 0 all need different
    colours. The colour of such an arc is free for others from its finish to its start, which makes
    a shift of one machine. The remaining colours are free on the whole circle, and the remaining
    arcs are the jobs. An arc through 0 for which no colour is left becomes a job that fits no
    shift. *)
From Shiftclass Require Import Loads Plans.

Definition plain (x : interval) : bool := less (fst x) (snd x).
Definition wraps (x : interval) : bool := negb (plain x).

Definition arc_job (x : interval) : job :=
  {| start := fst x; finish := snd x; value := 1; licence := None |}.

Definition arc_shift (x : interval) : shift := plain_shift (snd x) (fst x) 1.

Fixpoint arc_jobs (around : Q) (spare : nat) (xs : list interval) : list job :=
  match xs with
  | [] => []
  | x :: rest =>
      if plain x then arc_job x :: arc_jobs around spare rest
      else match spare with
           | S spare' => arc_jobs around spare' rest
           | O => arc_job (fst x, around + snd x) :: arc_jobs around O rest
           end
  end.

Definition usable_colours (C : circle) : nat := Nat.min (colours C) (length (arcs C)).

Definition circular_arcs (C : circle) : instance :=
  let through := filter wraps (arcs C) in
  {| shifts := plain_shift 0 (circumference C) (usable_colours C - length through) ::
               map arc_shift (firstn (usable_colours C) through);
     jobs := arc_jobs (circumference C) (usable_colours C) (arcs C) |}.

(** ** The jobs, with and without enough colours for the arcs through 0 *)

Lemma arc_jobs_enough around spare xs : (length (filter wraps xs) <= spare)%nat ->
  arc_jobs around spare xs = map arc_job (filter plain xs).
Proof.
  revert spare. induction xs as [| x xs IH]; intros spare; [easy |]. simpl. unfold wraps at 1.
  destruct (plain x); simpl; intros H; [now rewrite IH |]. destruct spare; [| apply IH]; lia.
Qed.

Lemma arc_jobs_too_few around spare xs : (spare < length (filter wraps xs))%nat ->
  exists x, In x xs /\ In (arc_job (fst x, around + snd x)) (arc_jobs around spare xs).
Proof.
  revert spare. induction xs as [| x xs IH]; intros spare; simpl; [lia |]. unfold wraps at 1.
  destruct (plain x); simpl; [intros (y & ? & ?)%IH; eauto |]. destruct spare; simpl; [eauto |].
  intros (y & ? & ?)%Nat.succ_lt_mono%IH. eauto.
Qed.

Lemma in_arc_jobs around spare xs j : In j (arc_jobs around spare xs) ->
  exists x, In x xs /\ (fst x < snd x /\ j = arc_job x \/ j = arc_job (fst x, around + snd x)).
Proof.
  revert spare. induction xs as [| x xs IH]; intros spare; [easy |]. simpl. unfold plain.
  destruct (less_spec (fst x) (snd x)); [| destruct spare].
  1, 2: intros [<- | (y & ? & ?)%IH]; [exists x | exists y]; auto.
  intros (y & ? & ?)%IH. eauto.
Qed.

Lemma arc_jobs_length around spare xs : (length (arc_jobs around spare xs) <= length xs)%nat.
Proof.
  revert spare. induction xs as [| x xs IH]; intros spare; [easy |]. simpl.
  destruct (plain x); [| destruct spare]; simpl; auto using le_n_S.
Qed.

(** ** Numbering the colours in use *)

Fixpoint first_position (x : nat) (xs : list nat) : nat :=
  match xs with [] => O | y :: rest => if Nat.eq_dec y x then O else S (first_position x rest) end.

Lemma first_position_spec x xs : In x xs -> nth_error xs (first_position x xs) = Some x.
Proof.
  induction xs as [| y xs IH]; [easy |]. simpl. destruct Nat.eq_dec as [-> |]; simpl; tauto.
Qed.

Lemma extend_without_repeats (first all : list nat) : NoDup first ->
  exists rest, NoDup (first ++ rest) /\ incl all (first ++ rest) /\ incl rest all.
Proof.
  intros Hfirst. induction all as [| x all (rest & Hdistinct & Hall & Hrest)].
  { exists []. now rewrite app_nil_r. }
  destruct (in_dec Nat.eq_dec x (first ++ rest)) as [Hx | Hx].
  - exists rest. auto using incl_cons, incl_tl.
  - exists (x :: rest). split; [now apply (NoDup_Add (Add_app x first rest)) |].
    split; intros y; specialize (Hall y); specialize (Hrest y); rewrite ?in_app_iff in *;
      simpl; tauto.
Qed.

Section Circle.
  Context (C : circle) (Hwf : circle_well_formed C).

  Let through := filter wraps (arcs C).
  Let others := filter plain (arcs C).

  Lemma arc_bounds x : In x (arcs C) ->
    0 <= fst x < circumference C /\ 0 < snd x <= circumference C /\
    if plain x then fst x < snd x else snd x < fst x.
  Proof.
    destruct x as [s f]. intros H%Hwf. unfold plain. simpl. destruct (less_spec s f); lra.
  Qed.

  Lemma in_through x : In x through -> 0 < snd x < fst x /\ fst x < circumference C.
  Proof.
    intros [H%arc_bounds Hwraps%negb_true_iff]%filter_In. rewrite Hwraps in H. lra.
  Qed.

  Lemma in_others x : In x others -> 0 <= fst x < snd x /\ snd x <= circumference C.
  Proof. intros [H%arc_bounds Hplain]%filter_In. rewrite Hplain in H. lra. Qed.

  (** *** When two arcs meet *)

  Definition meet (x y : interval) : Prop :=
    exists t, 0 <= t < circumference C /\ in_arc t x /\ in_arc t y.

  Lemma meet_sym x y : meet x y -> meet y x.
  Proof. intros (t & ? & ? & ?). now exists t. Qed.

  Lemma through_meet x y : In x through -> In y through -> meet x y.
  Proof. intros Hx%in_through Hy%in_through. exists 0. unfold in_arc. lra. Qed.

  Lemma common_instant a b c d : a < b -> c < d -> a < d -> c < b ->
    exists t, a < t < b /\ c < t < d.
  Proof.
    intros. exists (((if less a c then c else a) + (if less b d then b else d)) * (1 # 2)).
    destruct (less_spec a c), (less_spec b d); lra.
  Qed.

  Lemma others_meet x y : In x others -> In y others ->
    meet x y <-> overlap (arc_job x) (arc_job y).
  Proof.
    intros Hx%in_others Hy%in_others. unfold meet, overlap, in_arc. simpl.
    split; [intros [t H]; lra |]. intros H.
    destruct (common_instant (fst x) (snd x) (fst y) (snd y)) as [t Ht]; try lra. exists t. lra.
  Qed.

  Lemma holds_unless_meet x y : In x others -> In y through ->
    holds (arc_shift y) (arc_job x) <-> ~ meet x y.
  Proof.
    intros Hx%in_others Hy%in_through. unfold meet, holds, in_arc. simpl.
    split; [intros H [t Ht]; lra |]. intros Hapart. split; apply Qnot_lt_le; intros H; apply Hapart.
    - destruct (common_instant (fst x) (snd x) 0 (snd y)) as [t Ht]; try lra. exists t. lra.
    - destruct (common_instant (fst x) (snd x) (fst y) (circumference C)) as [t Ht]; try lra.
      exists t. lra.
  Qed.

  (** *** Colourings in which the arcs through 0 have the first colours, in order *)

  Definition colouring (n : nat) (colour : nat -> nat) : Prop :=
    (forall k x, nth_error (arcs C) k = Some x -> colour k < n)%nat /\
    forall k l x y, nth_error (arcs C) k = Some x -> nth_error (arcs C) l = Some y ->
      meet x y -> colour k = colour l -> k = l.

  Lemma colourable_iff : colourable C <-> exists colour, colouring (colours C) colour.
  Proof.
    split; intros (colour & Hrange & Hapart); exists colour; split.
    - eauto using position_in_range.
    - intros k l x y Hx Hy (t & ? & ? & ?) Hsame. destruct (Nat.eq_dec k l); [easy |].
      now destruct (Hapart k l x y t).
    - intros k [x Hx]%entry_at. eauto.
    - intros k l x y t Hne Hx Hy ? ? ? Hsame. apply Hne, (Hapart k l x y); trivial. now exists t.
  Qed.

  Lemma renumber colour : colouring (colours C) colour ->
    (length through <= usable_colours C)%nat /\
    exists colour', colouring (usable_colours C) colour' /\
      forall r, (r < length through)%nat -> colour' (select wraps (arcs C) r) = r.
  Proof.
    intros [Hrange Hapart]. set (used := map colour (seq 0 (length (arcs C)))).
    set (first := map (fun r => colour (select wraps (arcs C) r)) (seq 0 (length through))).
    assert (Hlength : length first = length through).
    { unfold first. now rewrite map_length, seq_length. }
    assert (Hused : forall k x, nth_error (arcs C) k = Some x -> In (colour k) used).
    { intros k x Hk%position_in_range. apply in_map, in_seq. lia. }
    assert (Hfirst : NoDup first).
    { apply NoDup_nth_error. intros r q Hr Hsame.
      assert (Hq : (q < length first)%nat) by now apply nth_error_Some; rewrite <- Hsame;
        apply nth_error_Some.
      rewrite Hlength in *. unfold first in Hsame. rewrite !entry_of_table in Hsame by easy.
      injection Hsame as Hsame. apply entry_at in Hr as [x Hr], Hq as [y Hq].
      destruct (select_spec _ _ _ _ Hr) as (Hx & _ & <-), (select_spec _ _ _ _ Hq) as (Hy & _ & <-).
      f_equal. apply (Hapart _ _ x y); eauto using through_meet, nth_error_In. }
    destruct (extend_without_repeats first used Hfirst) as (rest & Hdistinct & Hall & Hrest).
    assert (Hin_use : incl (first ++ rest) used).
    { apply incl_app; [| easy]. intros c (r & <- & [_ Hr]%in_seq)%in_map_iff.
      apply entry_at in Hr as [x [Hx _]%select_spec]. eauto. }
    assert (Hfew : (length (first ++ rest) <= usable_colours C)%nat).
    { apply Nat.min_glb.
      - rewrite <- (seq_length (colours C) 0). apply NoDup_incl_length; [easy |].
        intros c (k & <- & [_ [x Hx%Hrange]%entry_at]%in_seq)%Hin_use%in_map_iff.
        apply in_seq. lia.
      - rewrite (NoDup_incl_length Hdistinct Hin_use). unfold used.
        now rewrite map_length, seq_length. }
    split; [rewrite app_length in Hfew; lia |].
    pose proof (fun k x Hx => first_position_spec _ _ (Hall _ (Hused k x Hx))) as Hposition.
    exists (fun k => first_position (colour k) (first ++ rest)). split; [split |].
    - intros k x Hx%Hposition%position_in_range. lia.
    - intros k l x y Hx Hy Hmeet Hsame. apply (Hapart k l x y); trivial.
      apply Hposition in Hx, Hy. congruence.
    - intros r Hr. destruct (entry_at _ _ Hr) as [x [Hx%Hposition _]%select_spec].
      apply (proj1 (NoDup_nth_error _) Hdistinct); [eapply position_in_range, Hx |].
      rewrite Hx, nth_error_app1 by lia. unfold first. now rewrite entry_of_table.
  Qed.

  (** *** Colours as machines *)

  Definition opened : instance :=
    {| shifts := plain_shift 0 (circumference C) (usable_colours C - length through) ::
                 map arc_shift through;
       jobs := map arc_job others |}.

  Lemma enough_colours : (length through <= usable_colours C)%nat -> circular_arcs C = opened.
  Proof. intros H. unfold circular_arcs. now rewrite arc_jobs_enough, firstn_all2. Qed.

  Definition machine_of_colour (c : nat) : machine :=
    if (c <? length through)%nat then (S c, O) else (O, c - length through)%nat.

  Definition colour_of_machine (m : machine) : nat :=
    match fst m with O => length through + snd m | S r => r end.

  Lemma colour_of_its_machine c : colour_of_machine (machine_of_colour c) = c.
  Proof.
    unfold colour_of_machine, machine_of_colour.
    destruct (Nat.ltb_spec c (length through)); simpl; lia.
  Qed.

  Lemma plan_of_colouring colour : colouring (usable_colours C) colour ->
    (forall r, (r < length through)%nat -> colour (select wraps (arcs C) r) = r) ->
    plan opened (fun k => machine_of_colour (colour (select plain (arcs C) k))).
  Proof.
    intros [Hrange Hapart] Hfirst. split.
    - intros k j (x & Hk & ->)%entry_of_map _. apply nth_error_In in Hk as Hother.
      apply select_spec in Hk as (Hx & Hplain & _). pose proof (Hrange _ _ Hx) as Hcolour.
      unfold machine_of_colour. set (c := colour (select plain (arcs C) k)) in *.
      destruct (Nat.ltb_spec c (length through)) as [Hc | Hc]; simpl.
      + destruct (entry_at _ _ Hc) as [y Hr]. exists (arc_shift y).
        split; [now apply map_nth_error |]. split; [split; [| easy] | auto].
        apply holds_unless_meet; eauto using nth_error_In. intros Hmeet.
        apply select_spec in Hr as (Hy & Hwraps%negb_true_iff & _).
        rewrite (Hapart _ _ _ _ Hx Hy Hmeet) in Hx by now rewrite Hfirst. congruence.
      + eexists. split; [easy |]. split; [split; [| easy] | simpl; lia].
        apply in_others in Hother. split; simpl; lra.
    - intros k l i j (x & Hk & ->)%entry_of_map (y & Hl & ->)%entry_of_map _ _ Hoverlap Hsame.
      apply others_meet in Hoverlap; eauto using nth_error_In.
      apply (f_equal colour_of_machine) in Hsame. rewrite !colour_of_its_machine in Hsame.
      apply select_spec in Hk as (Hx & _ & Hk), Hl as (Hy & _ & Hl).
      rewrite <- Hk, <- Hl. f_equal. eauto.
  Qed.

  Lemma machine_of_other f k x : (length through <= usable_colours C)%nat -> plan opened f ->
    nth_error others k = Some x ->
    (colour_of_machine (f k) < usable_colours C)%nat /\
    machine_of_colour (colour_of_machine (f k)) = f k /\
    forall y, nth_error through (colour_of_machine (f k)) = Some y -> ~ meet x y.
  Proof.
    intros Henough [Hfits _] Hx.
    destruct (Hfits k _ (map_nth_error _ _ _ Hx) Logic.I) as (z & Hz & [Hholds _] & Hnumber).
    unfold machine_of_colour, colour_of_machine. destruct (f k) as [[| r] n]; simpl in *.
    - injection Hz as <-. simpl in Hnumber. rewrite (proj2 (Nat.ltb_ge _ _)) by lia.
      split; [lia |]. split; [f_equal; lia |]. intros y Hy%position_in_range. lia.
    - apply entry_of_map in Hz as (y & Hy & ->). simpl in Hnumber.
      pose proof (position_in_range _ _ _ Hy). rewrite (proj2 (Nat.ltb_lt _ _)), Hy by easy.
      split; [lia |]. split; [f_equal; lia |]. intros y' [= <-].
      apply holds_unless_meet; eauto using nth_error_In.
  Qed.

  Lemma colouring_of_plan f : (length through <= usable_colours C)%nat -> plan opened f ->
    exists colour, colouring (colours C) colour.
  Proof.
    intros Henough Hplan. pose proof (fun k x => machine_of_other f k x Henough Hplan) as Hmachine.
    exists (fun k => match option_map plain (nth_error (arcs C) k) with
                     | Some true => colour_of_machine (f (rank plain (arcs C) k))
                     | _ => rank wraps (arcs C) k
                     end).
    assert (Hsplit : forall k x, nth_error (arcs C) k = Some x ->
              let test := if plain x then plain else wraps in
              nth_error (filter test (arcs C)) (rank test (arcs C) k) = Some x /\
              select test (arcs C) (rank test (arcs C) k) = k).
    { intros k x Hx. apply rank_spec; [easy |]. unfold wraps.
      destruct (plain x) eqn:Hplain; now rewrite Hplain. }
    split.
    - intros k x Hx. rewrite Hx. apply Hsplit in Hx as [Hx _]. simpl.
      apply Nat.lt_le_trans with (usable_colours C); [| apply Nat.le_min_l].
      destruct (plain x); [now apply (Hmachine _ x) |].
      apply position_in_range in Hx. fold through in Hx. lia.
    - intros k l x y Hx Hy Hmeet. rewrite Hx, Hy. simpl.
      apply Hsplit in Hx as [Hx Hk], Hy as [Hy Hl]. destruct (plain x), (plain y); intros Hsame.
      + rewrite <- Hk, <- Hl. f_equal.
        apply (proj2 Hplan _ _ _ _ (map_nth_error _ _ _ Hx) (map_nth_error _ _ _ Hy)); trivial.
        * apply others_meet; eauto using nth_error_In.
        * destruct (Hmachine _ _ Hx) as (_ & <- & _), (Hmachine _ _ Hy) as (_ & <- & _).
          now rewrite Hsame.
      + rewrite <- Hsame in Hy. now apply (Hmachine _ _ Hx) in Hy.
      + rewrite Hsame in Hx. apply meet_sym in Hmeet. now apply (Hmachine _ _ Hy) in Hx.
      + congruence.
  Qed.

  Lemma shifts_on_circle z : In z (shifts (circular_arcs C)) ->
    (begins z < ends z /\ 0 <= cost z) /\ ends z <= circumference C.
  Proof.
    intros [<- | (x & <- & Hx)%in_map_iff]; simpl; [destruct Hwf; lra |].
    assert (H : In x through).
    { rewrite <- (firstn_skipn (usable_colours C) through). apply in_or_app. now left. }
    apply in_through in H. lra.
  Qed.

  Lemma feasible_enough : feasible (circular_arcs C) -> (length through <= usable_colours C)%nat.
  Proof.
    intros (f & Hfits & _)%feasible_plan. apply Nat.nlt_ge.
    intros (x & Hx%arc_bounds & [k Hk]%In_nth_error)%(arc_jobs_too_few (circumference C)).
    destruct (Hfits k _ Hk Logic.I) as (z & Hz%nth_error_In%shifts_on_circle & [[_ Hend] _] & _).
    simpl in Hend. destruct Hx as (_ & ? & _). lra.
  Qed.
End Circle.

(** ** The reduction *)

Theorem circular_arcs_answer C : circle_well_formed C ->
  colourable C <-> feasible (circular_arcs C).
Proof.
  intros Hwf. rewrite colourable_iff. split.
  - intros [colour (Henough & colour' & ? & ?)%(renumber C Hwf)].
    rewrite enough_colours, feasible_plan by easy. eauto using plan_of_colouring.
  - intros Hfeasible. pose proof (feasible_enough C Hwf Hfeasible) as Henough.
    rewrite enough_colours, feasible_plan in Hfeasible by easy. destruct Hfeasible as [f Hf].
    now apply (colouring_of_plan C Hwf f).
Qed.

Theorem circular_arcs_target C : circle_well_formed C ->
  well_formed (circular_arcs C) /\ no_licences (circular_arcs C).
Proof.
  intros Hwf. split; [split |].
  - intros j (x & (? & ? & _)%(arc_bounds C Hwf) & [[? ->] | ->])%in_arc_jobs; simpl; lra.
  - now apply shifts_on_circle.
  - now intros j (x & _ & [[_ ->] | ->])%in_arc_jobs.
Qed.

Theorem circular_arcs_size C :
  (length (jobs (circular_arcs C)) <= length (arcs C))%nat /\
  (length (shifts (circular_arcs C)) <= length (arcs C) + 1)%nat.
Proof.
  split; [apply arc_jobs_length |]. simpl. rewrite map_length, firstn_length.
  unfold usable_colours. lia.
Qed.

Example circular_arcs_example :
  let C := {| circumference := 5; colours := 2; arcs := [(4, 1); (0, 3); (2, 5)] |} in
  circle_well_formed C /\ set_of (circular_arcs C) = [(0, 5); (1, 4)].
Proof.
  split; [split |]; try easy. now intros s f [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]].
Qed.
