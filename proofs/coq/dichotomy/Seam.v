(** * Colourings and red flows

    A colouring gives red flows: the jobs keep their colours, and the idle arc of a gap carries the
    red machines that have no red job.

    For the converse, split the arcs of the piece into units, which are as many in each gap as the
    machines on duty. Red flows give a set of units on each side of the seam, with at least as many
    in both as there are machines that stay red. The flows with the right colours exchanged give,
    by taking the complement on the right, two sets with at most that many in both. Exchange.v
    then finds two with exactly that many, which fixes the other three counts at the seam. Leaving
    out the idle units gives a colouring. *)
From Shiftclass Require Import Gaps Exchange Units.
Local Open Scope nat_scope.

(** ** Counting by colours *)

Lemma chosen_by_colour xs P g :
  chosen xs (fun k => eqb (P k) true) g = chosen xs P g /\
  chosen xs (fun k => eqb (P k) false) g + chosen xs P g = chosen xs (fun _ => true) g.
Proof.
  unfold chosen. rewrite <- carried_add. split; apply carried_ext; intros k _ _; now destruct (P k).
Qed.

Lemma staff_by_colour T P g :
  staff T (fun z => eqb (P z) true) g = staff T P g /\
  staff T (fun z => eqb (P z) false) g + staff T P g = across g (shift_arcs T).
Proof.
  rewrite across_tally, !staff_tally, <- tally_add.
  split; apply tally_ext; intros z _; destruct (P z); simpl; lia.
Qed.

(** [n c d] is the number with the colour [c] on the left and [d] on the right. *)
Definition has_margins (n : bool -> bool -> nat) (red_left red_right all : nat) : Prop :=
  n true true + n true false = red_left /\ n true true + n false true = red_right /\
  n true true + n true false + n false true + n false false = all.

Definition coloured (xs : list arc) (L R : nat -> bool) (g : nat) (c d : bool) : nat :=
  chosen xs (fun k => eqb (L k) c && eqb (R k) d) g.

Lemma coloured_red xs L R g : coloured xs L R g true true = chosen xs (fun k => L k && R k) g.
Proof. apply carried_ext. intros k _ _. now destruct (L k), (R k). Qed.

Lemma coloured_margins xs L R g :
  has_margins (coloured xs L R g) (chosen xs L g) (chosen xs R g) (chosen xs (fun _ => true) g).
Proof.
  unfold has_margins, coloured, chosen. rewrite <- !carried_add.
  repeat split; apply carried_ext; intros k _ _; now destruct (L k), (R k).
Qed.

Lemma at_seam_margins T p :
  has_margins (at_seam T p) (staff T (left_red p) (seam p)) (staff T (right_red p) (seam p))
    (across (seam p) (shift_arcs T)).
Proof.
  unfold has_margins, at_seam. rewrite <- staff_all.
  repeat change (across ?g (filter ?P (shift_arcs T))) with (staff T P g).
  rewrite !staff_tally, <- !tally_add.
  repeat split; apply tally_ext; intros z _; destruct (left_red p z), (right_red p z); simpl; lia.
Qed.

Lemma carried_idle T a n f g :
  carried (map (idle_arc T) (seq a n)) f g = if (a <=? g) && (g <? a + n) then f (g - a) else 0.
Proof.
  revert a f. induction n as [|n IH]; intros a f.
  - destruct (Nat.leb_spec a g), (Nat.ltb_spec g (a + 0)); try reflexivity. lia.
  - cbn [seq map]. rewrite carried_cons, IH, Nat.add_succ_comm. unfold crosses.
    cbn [idle_arc tail head].
    destruct (Nat.leb_spec a g), (Nat.leb_spec (S a) g), (Nat.ltb_spec g (a + 1)),
      (Nat.ltb_spec g (a + S n)); try lia; simpl; rewrite ?Nat.add_0_r; f_equal; lia.
Qed.

Section Piece.
  Variables (T : timeline) (p : piece).
  Hypotheses (Hsound : sound T) (Horder : in_order p).

  (** ** From a colouring to red flows *)

  Lemma carried_piece f g : first_gap p <= g <= last_gap p ->
    carried (piece_arcs T p) f g =
    carried (job_arcs T) f g + f (length (job_arcs T) + (g - first_gap p)).
  Proof.
    intros Hg. unfold piece_arcs. rewrite carried_app, carried_idle.
    now rewrite (proj2 (Nat.leb_le _ _)), (proj2 (Nat.ltb_lt _ _)) by lia.
  Qed.

  Lemma piece_arc_job k : k < length (job_arcs T) -> capacity (arc_at (piece_arcs T p) k) = 1.
  Proof.
    intros Hk. unfold arc_at, piece_arcs. rewrite app_nth1 by easy. now apply Hsound, nth_In.
  Qed.

  Lemma piece_arc_idle g : first_gap p <= g <= last_gap p ->
    arc_at (piece_arcs T p) (length (job_arcs T) + (g - first_gap p)) = idle_arc T g.
  Proof.
    intros Hg. unfold arc_at, piece_arcs. rewrite app_nth2_plus.
    rewrite (nth_indep _ _ (idle_arc T 0)) by (rewrite map_length, seq_length; lia).
    rewrite map_nth, seq_nth by lia. f_equal. lia.
  Qed.

  (** The bound by the capacity matters only on the other side of the seam. *)
  Definition red_flow (red_job : nat -> bool) (red : arc -> bool) (k : nat) : nat :=
    let x := arc_at (piece_arcs T p) k in
    if k <? length (job_arcs T) then bit (red_job k)
    else Nat.min (capacity x) (staff T red (tail x) - chosen (job_arcs T) red_job (tail x)).

  Lemma red_flow_fits red_job red k :
    red_flow red_job red k <= capacity (arc_at (piece_arcs T p) k).
  Proof.
    unfold red_flow. destruct (Nat.ltb_spec k (length (job_arcs T))); [|apply Nat.le_min_l].
    rewrite piece_arc_job by easy. now apply (bit_le _ true).
  Qed.

  Lemma red_flow_job red_job red k :
    k < length (job_arcs T) -> red_flow red_job red k = bit (red_job k).
  Proof. unfold red_flow. now intros ->%Nat.ltb_lt. Qed.

  Definition fits_colours (red_job : nat -> bool) (red : arc -> bool) (g : nat) : Prop :=
    forall c, chosen (job_arcs T) (fun k => eqb (red_job k) c) g <=
              staff T (fun z => eqb (red z) c) g.

  Lemma red_flow_idle red_job red g :
    first_gap p <= g <= last_gap p -> fits_colours red_job red g ->
    chosen (job_arcs T) red_job g + red_flow red_job red (length (job_arcs T) + (g - first_gap p)) =
    staff T red g.
  Proof.
    intros Hg Hfits. unfold red_flow. rewrite piece_arc_idle, (proj2 (Nat.ltb_ge _ _)) by lia.
    cbn [idle_arc tail capacity]. rewrite <- jobs_all by easy.
    generalize (Hfits true) (Hfits false) (chosen_by_colour (job_arcs T) red_job g)
      (staff_by_colour T red g). lia.
  Qed.

  Lemma red_flow_load red_job red g :
    first_gap p <= g <= last_gap p -> fits_colours red_job red g ->
    carried (piece_arcs T p) (red_flow red_job red) g = staff T red g.
  Proof.
    intros Hg Hfits. rewrite carried_piece, <- (red_flow_idle red_job) by easy.
    f_equal. apply carried_ext. auto using red_flow_job.
  Qed.

  Theorem colouring_red_flows : has_colouring T p -> has_red_flows T p.
  Proof.
    intros (l & r & Hleft & Hright & Hseam). unfold in_order in Horder.
    exists (red_flow l (left_red p)), (red_flow r (right_red p)).
    split; [split; apply red_flow_fits|]. split; [|split].
    - intros g Hg. apply red_flow_load; [lia|]. intros c. now apply Hleft.
    - intros g Hg. apply red_flow_load; [lia|]. intros c. now apply Hright.
    - rewrite carried_piece by easy.
      replace (carried _ _ _) with (coloured (job_arcs T) l r (seam p) false true).
      2: { apply carried_ext. intros k Hk _. rewrite !red_flow_job by easy.
           now destruct (l k), (r k). }
      generalize (red_flow_idle l _ _ Horder (fun c => Hleft c (seam p) ltac:(lia)))
        (red_flow_idle r _ _ Horder (fun c => Hright c (seam p) ltac:(lia)))
        (coloured_margins (job_arcs T) l r (seam p)) (at_seam_margins T p)
        (Hseam true false) (Hseam false true).
      unfold has_margins, coloured. lia.
  Qed.
End Piece.

(** ** From red flows to a colouring *)

Definition piece_units (T : timeline) (p : piece) : list arc := units (piece_arcs T p).

(** On each side, the red units are as many as the red machines. *)
Definition red_sets (T : timeline) (p : piece) (L R : nat -> bool) : Prop :=
  (forall g, first_gap p <= g <= seam p -> chosen (piece_units T p) L g = staff T (left_red p) g) /\
  (forall g, seam p <= g <= last_gap p -> chosen (piece_units T p) R g = staff T (right_red p) g).

Definition stay_red (T : timeline) (p : piece) (L R : nat -> bool) : nat :=
  chosen (piece_units T p) (fun k => L k && R k) (seam p).

Lemma flows_red_sets T p : in_order p -> has_red_flows T p ->
  exists L R, red_sets T p L R /\ at_seam T p true true <= stay_red T p L R.
Proof.
  intros Horder (l & r & Hfits & Hleft & Hright & Hturn). unfold in_order in Horder.
  exists (first_units (piece_arcs T p) l), (first_units (piece_arcs T p) r).
  unfold red_sets, stay_red, piece_units. split.
  - split; intros g Hg; rewrite chosen_first_units by apply Hfits; auto.
  - generalize (chosen_first_units_both _ l r (seam p) (fun k Hk => proj2 (Hfits k Hk)))
      (Hright (seam p)) (at_seam_margins T p).
    unfold has_margins. lia.
Qed.

Section Converse.
  Variables (T : timeline) (p : piece).
  Hypotheses (Hsound : sound T) (Horder : in_order p) (Hcount : passes_count T = true).

  Lemma piece_units_all g : first_gap p <= g <= last_gap p ->
    chosen (piece_units T p) (fun _ => true) g = across g (shift_arcs T).
  Proof.
    intros Hg. unfold piece_units.
    rewrite units_all, across_carried, carried_piece, piece_arc_idle by easy.
    rewrite (carried_ext _ _ (fun _ => 1)) by auto using piece_arc_job.
    generalize (jobs_all T g Hsound) (proj1 (passes_count_iff T Hsound) Hcount g).
    unfold chosen. simpl. lia.
  Qed.

  Lemma jobs_among_units P g : chosen (job_arcs T) P g <= chosen (piece_units T p) P g.
  Proof.
    unfold piece_units, piece_arcs, chosen. rewrite units_app, carried_app by apply Hsound.
    apply Nat.le_add_r.
  Qed.

  Lemma units_by_colour P red g : first_gap p <= g <= last_gap p ->
    chosen (piece_units T p) P g = staff T red g -> forall c,
    chosen (piece_units T p) (fun k => eqb (P k) c) g = staff T (fun z => eqb (red z) c) g.
  Proof.
    intros Hall%piece_units_all Hred c.
    generalize (chosen_by_colour (piece_units T p) P g) (staff_by_colour T red g). destruct c; lia.
  Qed.

  Lemma red_sets_colouring L R :
    red_sets T p L R -> stay_red T p L R = at_seam T p true true -> has_colouring T p.
  Proof.
    intros [Hleft Hright] Hstay. unfold in_order in Horder. exists L, R. split; [|split].
    - intros c g Hg. rewrite <- (units_by_colour L); auto using jobs_among_units. lia.
    - intros c g Hg. rewrite <- (units_by_colour R); auto using jobs_among_units. lia.
    - intros c d. transitivity (coloured (piece_units T p) L R (seam p) c d);
        [apply jobs_among_units|].
      generalize (coloured_margins (piece_units T p) L R (seam p)) (at_seam_margins T p).
      unfold has_margins, stay_red in *. rewrite <- coloured_red in Hstay.
      rewrite Hleft, Hright, piece_units_all by lia. destruct c, d; lia.
  Qed.

  Theorem one_flow_colouring : at_seam T p true false = 0 -> has_red_flows T p -> has_colouring T p.
  Proof.
    intros Hnone (L & R & Hsets & Hstay)%flows_red_sets; [|easy].
    apply (red_sets_colouring L R Hsets).
    generalize (chosen_split (piece_units T p) L R (seam p)) (proj1 Hsets (seam p))
      (at_seam_margins T p).
    unfold has_margins, stay_red, in_order in *. lia.
  Qed.

  Lemma exchanged_flows_red_sets : has_red_flows T (exchange_right p) ->
    exists L R, red_sets T p L R /\ stay_red T p L R <= at_seam T p true true.
  Proof.
    intros (L & B & [Hleft Hblue] & Hturn)%flows_red_sets; [|easy]. unfold in_order in Horder.
    exists L, (fun k => negb (B k)). split; [split; [exact Hleft|]|].
    - intros g Hg. rewrite (staff_ext _ _ (fun z => eqb (negb (right_red p z)) false))
        by (intros z _; now destruct (right_red p z)).
      apply (units_by_colour B _ g ltac:(lia) (Hblue g Hg) false).
    - replace (at_seam T (exchange_right p) true true) with (at_seam T p true false) in Hturn
        by (apply staff_ext; intros z _; simpl; now destruct (right_red p z)).
      generalize (chosen_split (piece_units T p) L B (seam p)) (Hleft (seam p))
        (at_seam_margins T p).
      change (piece_units T (exchange_right p)) with (piece_units T p).
      change (stay_red T (exchange_right p)) with (stay_red T p) in Hturn.
      unfold has_margins, stay_red in *. cbn [exchange_right first_gap seam left_red]. lia.
  Qed.

  Theorem two_flows_colouring :
    has_red_flows T p -> has_red_flows T (exchange_right p) -> has_colouring T p.
  Proof.
    intros (L1 & R1 & [Hleft1 Hright1] & Hmany)%flows_red_sets; [|easy].
    intros (L2 & R2 & [Hleft2 Hright2] & Hfew)%exchanged_flows_red_sets.
    destruct (exchange (piece_units T p) _ _ _ L1 R1 L2 R2 (at_seam T p true true) Horder)
      as (L & R & Hleft & Hright & Hstay).
    - intros g Hg. now rewrite Hleft1, Hleft2.
    - intros g Hg. now rewrite Hright1, Hright2.
    - now split.
    - apply (red_sets_colouring L R); [|exact Hstay].
      split; intros g Hg; [rewrite Hleft|rewrite Hright]; auto.
  Qed.
End Converse.
