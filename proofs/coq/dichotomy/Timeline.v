(** * An instance and its timeline

    The arcs of a timeline meet as the intervals of its instance do. So the timeline has a triangle
    only if G(S) does, and it passes the counting test, or can be scheduled, exactly when the
    instance does or can. That a job lies within its shift needs no separate condition: a shift
    that is off duty has no machines, and hence no jobs. *)
From Shiftclass Require Export Axis.
Local Open Scope nat_scope.

Lemma timeline_gaps extra I :
  gaps (timeline_on (axis_of extra I) I) <=
  4 * (length extra + length (shifts I) + length (jobs I)).
Proof.
  pose proof (endpoints_length _ : length (axis_of extra I) <= _) as H. unfold set_of in H.
  rewrite !app_length, !map_length in H. cbn [gaps timeline_on]. lia.
Qed.

(** Capping each term at [n] changes no comparison with a number up to [n]. *)
Lemma tally_capped {A} (P : A -> bool) f n l :
  Nat.min (tally (fun x => bit (P x) * Nat.min (f x) n) l) n =
  Nat.min (tally (fun x => bit (P x) * f x) l) n.
Proof. induction l as [|x l IH]; [easy|]. simpl. destruct (P x); simpl; lia. Qed.

(** ** Assignments by position *)

Definition assigned (js : list job) (shift_of : nat -> nat) : assignment :=
  map (fun k => (job_at js k, Some (shift_of k))) (seq 0 (length js)).

Lemma assigned_jobs js shift_of : map fst (assigned js shift_of) = js.
Proof. unfold assigned. rewrite map_map. apply map_nth_seq. Qed.

Lemma places_all_assigned a : places_all a -> exists shift_of, a = assigned (map fst a) shift_of.
Proof.
  intros Hall. set (none := (Build_job 0 0 0 None, @None nat)).
  exists (fun k => match snd (nth k a none) with Some z => z | None => 0 end).
  rewrite <- (map_nth_seq a none) at 1. unfold assigned, job_at. rewrite map_length.
  apply map_ext_in. intros k [_ Hk%(nth_In _ none)]%in_seq. rewrite (map_nth fst a none).
  destruct (nth k a none) as [j [z|]]; [easy|now apply Hall in Hk].
Qed.

Lemma placed_assigned zs js shift_of :
  placed zs (assigned js shift_of) <->
  forall k, k < length js ->
    shift_of k < length zs /\ fits (job_at js k) (shift_at zs (shift_of k)).
Proof.
  split.
  - intros H k Hk. apply H, in_map_iff. exists k. rewrite in_seq. auto with arith.
  - intros H j z (k & [= <- <-] & [_ Hk]%in_seq)%in_map_iff. auto.
Qed.

Lemma load_assigned js shift_of i t :
  load (assigned js shift_of) i t =
  tally (fun k => bit ((shift_of k =? i) && active t (job_at js k))) (seq 0 (length js)).
Proof. unfold assigned. now rewrite load_tally, tally_map. Qed.

Lemma arc_at_map {A} (f : A -> arc) l d k : k < length l -> arc_at (map f l) k = f (nth k l d).
Proof. intros H. now apply nth_error_nth, map_nth_error, nth_error_nth'. Qed.

Section Instance.
  Context (extra : shift_set) (I : instance) (Hwf : well_formed I).
  Local Notation axis := (axis_of extra I).
  Local Notation T := (timeline_on axis I).
  Local Notation job_arc j := (span axis (start j) (finish j) 1).
  Local Notation shift_arc z := (span axis (begins z) (ends z) (usable I z)).

  Lemma job_arcs_spans : job_arcs T = map (fun j => job_arc j) (jobs I).
  Proof. reflexivity. Qed.

  Lemma shift_arcs_spans : shift_arcs T = map (fun z => shift_arc z) (shifts I).
  Proof. reflexivity. Qed.

  (** ** The shape of the timeline *)

  Lemma span_in_range from to : on_axis axis from /\ on_axis axis to -> (from < to)%Q ->
    0 < opening axis from < closing axis to /\ closing axis to < gaps T.
  Proof.
    intros [Hfrom Hto%opening_in_range] H%(opening_before _ _ _ Hfrom).
    cbn [gaps timeline_on]. unfold opening in *. lia.
  Qed.

  Theorem timeline_sound : sound T.
  Proof.
    split; [|split].
    - intros x [(j & <- & Hj)%in_map_iff|(z & <- & Hz)%in_map_iff]%in_app_or;
        apply span_in_range; auto using job_on_axis, shift_on_axis; now apply Hwf.
    - now intros x (j & <- & _)%in_map_iff.
    - intros ? ? (y & <- & _)%in_map_iff (z & <- & _)%in_map_iff. apply opening_not_closing.
  Qed.

  Lemma alike_or_adjacent g y z : In y (shifts I) -> In z (shifts I) ->
    crosses g (shift_arc y) = true -> crosses g (shift_arc z) = true ->
    alike (shift_arc y) (shift_arc z) \/ adjacent (begins y, ends y) (begins z, ends z).
  Proof.
    intros []%(shift_on_axis extra) []%(shift_on_axis extra) Hy%crosses_iff Hz%crosses_iff.
    unfold alike, adjacent. cbn [span tail head fst snd] in *.
    rewrite <- !(opening_lt_closing axis), <- (opening_eq_iff axis), <- (closing_eq_iff axis);
      trivial. lia.
  Qed.

  Theorem timeline_triangle_free : ~ has_triangle (set_of I) -> triangle_free T.
  Proof using Hwf.
    intros Hnone g ? ? ? [(x & <- & ?)%in_map_iff ?] [(y & <- & ?)%in_map_iff ?]
      [(z & <- & ?)%in_map_iff ?].
    destruct (alike_or_adjacent g x y), (alike_or_adjacent g y z), (alike_or_adjacent g x z); auto.
    destruct Hnone. exists (begins x, ends x), (begins y, ends y), (begins z, ends z).
    unfold triangle, set_of. do 3 (split; [apply in_map_iff; eauto|]). auto.
  Qed.

  (** ** The counting test *)

  Lemma count_in_gap g t : stands_for axis g t ->
    across g (job_arcs T) <= across g (shift_arcs T) <->
    length (filter (fun j => inside (start j) (finish j) t) (jobs I)) <=
    list_sum (map machines (filter (fun z => inside (begins z) (ends z) t) (shifts I))).
  Proof.
    intros Hg. rewrite length_filter_tally, sum_filter_tally.
    rewrite job_arcs_spans, shift_arcs_spans, !across_tally, !tally_map.
    set (running j := bit (inside (start j) (finish j) t)).
    set (working z := inside (begins z) (ends z) t).
    rewrite (tally_ext _ running), (tally_ext _ (fun z => bit (working z) * usable I z)).
    - pose proof (tally_capped working machines (length (jobs I)) (shifts I)).
      pose proof (tally_bound running (jobs I) 1 (fun j _ => bit_le _ true (fun _ => eq_refl))).
      unfold usable, working in *. lia.
    - intros z []%(shift_on_axis extra). now rewrite Hg.
    - intros j []%(job_on_axis extra). rewrite Hg by easy. apply Nat.mul_1_r.
  Qed.

  Theorem timeline_count :
    passes_count T = true <->
    forall t : Q,
      length (filter (fun j => negb (Qle_bool t (start j)) && negb (Qle_bool (finish j) t))
                     (jobs I)) <=
      list_sum (map machines
        (filter (fun z => negb (Qle_bool t (begins z)) && negb (Qle_bool (ends z) t)) (shifts I))).
  Proof.
    rewrite (passes_count_iff _ timeline_sound). split.
    - intros H t. destruct (gap_of_time axis t (axis_increasing _ _)) as (g & Hg).
      apply (count_in_gap g t Hg), H.
    - intros H g. destruct (time_of_gap axis g (axis_increasing _ _)) as (t & Hg).
      apply (count_in_gap g t Hg), H.
  Qed.

  (** ** Schedules *)

  Lemma holds_iff_crosses j z : In j (jobs I) -> In z (shifts I) ->
    holds z j <-> forall g, crosses g (job_arc j) = true -> crosses g (shift_arc z) = true.
  Proof.
    intros Hj []%(shift_on_axis extra). destruct (job_on_axis extra I j Hj).
    assert (opening axis (start j) < closing axis (finish j)) by now apply opening_before, Hwf.
    unfold holds. rewrite <- !(closing_lt_opening axis) by easy. setoid_rewrite crosses_iff.
    cbn [span tail head]. unfold opening in *. split; [lia|]. intros Hall.
    generalize (Hall (closing axis (start j) + 1)) (Hall (closing axis (finish j) - 1)). lia.
  Qed.

  Lemma chosen_jobs P g :
    chosen (job_arcs T) P g =
    tally (fun k => bit (P k && crosses g (job_arc (job_at (jobs I) k)))) (seq 0 (length (jobs I))).
  Proof.
    unfold chosen, carried. rewrite job_arcs_spans, map_length. apply tally_ext.
    intros k [_ Hk]%in_seq. rewrite (arc_at_map _ _ (Build_job 0 0 0 None)) by easy.
    fold (job_at (jobs I) k). now destruct (P k), (crosses g _).
  Qed.

  Lemma arc_at_shift i :
    i < length (shifts I) -> arc_at (shift_arcs T) i = shift_arc (shift_at (shifts I) i).
  Proof. apply (arc_at_map (fun z => shift_arc z)). Qed.

  Definition within_machines (shift_of : nat -> nat) : Prop :=
    forall i g, chosen (job_arcs T) (fun k => shift_of k =? i) g <=
                across g [arc_at (shift_arcs T) i].

  Lemma obeys_within_machines shift_of :
    obeys (shifts I) (assigned (jobs I) shift_of) -> within_machines shift_of.
  Proof.
    intros Hobeys i g. rewrite chosen_jobs, across_one.
    destruct (crosses g (arc_at (shift_arcs T) i)) eqn:Hduty.
    - destruct (le_lt_dec (length (shifts I)) i) as [|Hi].
      { unfold arc_at in Hduty.
        now rewrite nth_overflow in Hduty by (simpl; now rewrite map_length). }
      destruct (time_of_gap axis g (axis_increasing _ _)) as (t & Ht).
      rewrite Nat.mul_1_l, arc_at_shift by easy. cbn [capacity span].
      rewrite <- (load_usable I _ _ t (assigned_jobs _ _) Hobeys Hi), load_assigned.
      apply tally_le. intros k [_ Hk]%in_seq. rewrite Ht by now apply job_on_axis, nth_In.
      apply bit_le. now intros [-> ?%inside_during]%andb_prop.
    - apply obeys_iff in Hobeys as [Hfits _]. rewrite placed_assigned in Hfits.
      rewrite tally_zero; [easy|]. intros k [_ Hk]%in_seq.
      apply Nat.le_0_r, (bit_le _ false). intros [<-%Nat.eqb_eq Hg]%andb_prop.
      destruct (Hfits k Hk) as (Hi & Hholds & _). rewrite <- Hduty, arc_at_shift by easy.
      rewrite holds_iff_crosses in Hholds by now apply nth_In. now apply Hholds.
  Qed.

  Lemma within_machines_obeys shift_of :
    no_licences I -> (forall k, k < length (jobs I) -> shift_of k < length (shifts I)) ->
    within_machines shift_of -> obeys (shifts I) (assigned (jobs I) shift_of).
  Proof.
    intros Hfree Hrange Hwithin. apply obeys_iff. split.
    - apply placed_assigned. intros k Hk. specialize (Hrange k Hk).
      split; [easy|split; [|now rewrite Hfree by now apply nth_In]].
      apply holds_iff_crosses; [now apply nth_In..|]. intros g Hg.
      specialize (Hwithin (shift_of k) g).
      rewrite chosen_jobs, across_one, arc_at_shift, <- (tally_in _ _ k) in Hwithin
        by (rewrite ?in_seq; lia).
      rewrite Nat.eqb_refl, Hg in Hwithin. now destruct (crosses g (shift_arc _)).
    - intros i t Hi. destruct (gap_just_after axis t (axis_increasing _ _)) as (g & Hg).
      transitivity (chosen (job_arcs T) (fun k => shift_of k =? i) g).
      + rewrite load_assigned, chosen_jobs. apply tally_le. intros k [_ Hk]%in_seq. apply bit_le.
        intros [-> Hactive]%andb_prop. apply Hg; trivial; now apply job_on_axis, nth_In.
      + rewrite (Hwithin i g), across_one, arc_at_shift by easy.
        destruct (crosses g _); [rewrite Nat.mul_1_l; apply Nat.le_min_l|apply Nat.le_0_l].
  Qed.

  Theorem timeline_schedulable : no_licences I -> feasible I <-> schedulable T.
  Proof.
    intros Hfree. rewrite (feasible_iff I Hwf). unfold schedulable.
    replace (length (job_arcs T)) with (length (jobs I)) by (symmetry; apply map_length).
    replace (length (shift_arcs T)) with (length (shifts I)) by (symmetry; apply map_length).
    split.
    - intros (a & Hjobs & Hobeys & (shift_of & E)%places_all_assigned). rewrite E, Hjobs in Hobeys.
      exists shift_of. split; [|now apply obeys_within_machines].
      apply obeys_iff in Hobeys as [Hfits _]. rewrite placed_assigned in Hfits. apply Hfits.
    - intros (shift_of & Hrange & Hwithin). exists (assigned (jobs I) shift_of).
      split; [apply assigned_jobs|split; [now apply within_machines_obeys|]].
      intros j (k & [=] & _)%in_map_iff.
  Qed.
End Instance.
