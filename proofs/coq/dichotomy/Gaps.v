(** * Counting in the gaps of a timeline

    The words in which the steps of the dichotomy are stated. Jobs and other arcs are known by their
    positions, and a set of them is a test on positions. *)
From Shiftclass Require Export Tallies Networks.
Local Open Scope nat_scope.

Definition arc_at (xs : list arc) (k : nat) : arc := nth k xs (Build_arc 0 0 0).

(** What crosses the gap [g], if arc [k] carries [amount k]. *)
Definition carried (xs : list arc) (amount : nat -> nat) (g : nat) : nat :=
  tally (fun k => bit (crosses g (arc_at xs k)) * amount k) (seq 0 (length xs)).

(** The number of the chosen arcs that cross the gap [g]. *)
Definition chosen (xs : list arc) (P : nat -> bool) (g : nat) : nat :=
  carried xs (fun k => bit (P k)) g.

(** The machines on duty in the gap [g], of the chosen shifts. *)
Definition staff (T : timeline) (P : arc -> bool) (g : nat) : nat :=
  across g (filter P (shift_arcs T)).

Definition on_duty (T : timeline) (g : nat) (z : arc) : Prop :=
  In z (shift_arcs T) /\ crosses g z = true.

(** If both are on duty in one gap, this says that G(S) does not join them. *)
Definition alike (y z : arc) : Prop := tail y = tail z \/ head y = head z.

Definition sound (T : timeline) : Prop :=
  (forall x, In x (job_arcs T ++ shift_arcs T) -> 0 < tail x < head x /\ head x < gaps T) /\
  (forall x, In x (job_arcs T) -> capacity x = 1) /\
  (forall y z, In y (shift_arcs T) -> In z (shift_arcs T) -> tail y <> head z).

Definition triangle_free (T : timeline) : Prop :=
  forall g x y z, on_duty T g x -> on_duty T g y -> on_duty T g z ->
    alike x y \/ alike y z \/ alike x z.

(** Each job has a shift, and no shift ever has more jobs than machines on duty. *)
Definition schedulable (T : timeline) : Prop :=
  exists shift_of : nat -> nat,
    (forall k, k < length (job_arcs T) -> shift_of k < length (shift_arcs T)) /\
    forall i g, chosen (job_arcs T) (fun k => shift_of k =? i) g <=
                across g [arc_at (shift_arcs T) i].

(** Each job has an origin, which is the begin of a shift. As far as the gap [last], no origin has
    more jobs than machines on duty. *)
Definition has_origins (T : timeline) (last : nat) : Prop :=
  exists origin : nat -> nat, forall b g, g <= last ->
    chosen (job_arcs T) (fun k => origin k =? b) g <= staff T (fun z => tail z =? b) g.

Definition in_order (p : piece) : Prop := first_gap p <= seam p <= last_gap p.

Definition alike_by_colour (T : timeline) (red : arc -> bool) (g : nat) : Prop :=
  forall y z, on_duty T g y -> on_duty T g z -> red y = red z -> alike y z.

(** The piece opens with one colour. On either side, shifts of one colour are alike. At the seam,
    the colour on the right goes by the end. *)
Definition good_piece (T : timeline) (p : piece) : Prop :=
  in_order p /\
  (forall y z, on_duty T (first_gap p) y -> on_duty T (first_gap p) z ->
     left_red p y = left_red p z) /\
  (forall g, first_gap p <= g <= seam p -> alike_by_colour T (left_red p) g) /\
  (forall g, seam p <= g < last_gap p -> alike_by_colour T (right_red p) g) /\
  (forall y z, on_duty T (seam p) y -> on_duty T (seam p) z ->
     head y = head z -> right_red p y = right_red p z).

(** Each job has a colour on the left and one on the right. No colour on its side, and no pair of
    colours at the seam, has more jobs than machines on duty. *)
Definition has_colouring (T : timeline) (p : piece) : Prop :=
  exists l r : nat -> bool,
    (forall c g, first_gap p <= g <= seam p ->
       chosen (job_arcs T) (fun k => eqb (l k) c) g <= staff T (fun z => eqb (left_red p z) c) g) /\
    (forall c g, seam p <= g <= last_gap p ->
       chosen (job_arcs T) (fun k => eqb (r k) c) g <= staff T (fun z => eqb (right_red p z) c) g) /\
    (forall c d, chosen (job_arcs T) (fun k => eqb (l k) c && eqb (r k) d) (seam p) <=
                 at_seam T p c d).

(** Of the units of arc [k], [l k] are red on the left and [r k] on the right. They are as many as
    the red machines in each gap, and no more need turn red at the seam than machines do. *)
Definition has_red_flows (T : timeline) (p : piece) : Prop :=
  let xs := piece_arcs T p in
  exists l r : nat -> nat,
    (forall k, k < length xs -> l k <= capacity (arc_at xs k) /\ r k <= capacity (arc_at xs k)) /\
    (forall g, first_gap p <= g <= seam p -> carried xs l g = staff T (left_red p) g) /\
    (forall g, seam p <= g <= last_gap p -> carried xs r g = staff T (right_red p) g) /\
    carried xs (fun k => r k - l k) (seam p) <= at_seam T p false true.

Lemma crosses_iff g x : crosses g x = true <-> tail x <= g < head x.
Proof. unfold crosses. now rewrite andb_true_iff, Nat.leb_le, Nat.ltb_lt. Qed.

Lemma crossesP g x : BoolSpec (tail x <= g < head x) (g < tail x \/ head x <= g) (crosses g x).
Proof.
  unfold crosses. destruct (Nat.leb_spec (tail x) g), (Nat.ltb_spec g (head x)); constructor; lia.
Qed.

Lemma total_capacity_tally P xs :
  total_capacity (filter P xs) = tally (fun x => bit (P x) * capacity x) xs.
Proof. apply sum_filter_tally. Qed.

Lemma across_tally g xs : across g xs = tally (fun x => bit (crosses g x) * capacity x) xs.
Proof. apply total_capacity_tally. Qed.

Lemma across_one g x : across g [x] = bit (crosses g x) * capacity x.
Proof. rewrite across_tally. apply Nat.add_0_r. Qed.

Lemma staff_tally T P g :
  staff T P g = tally (fun z => bit (P z) * (bit (crosses g z) * capacity z)) (shift_arcs T).
Proof.
  unfold staff. rewrite across_tally.
  induction (shift_arcs T) as [|z zs IH]; [easy|]. simpl. destruct (P z); simpl; lia.
Qed.

Lemma across_carried g xs : across g xs = carried xs (fun k => capacity (arc_at xs k)) g.
Proof. rewrite across_tally. now rewrite (tally_nth _ xs (Build_arc 0 0 0)). Qed.

Lemma carried_le xs f f' g :
  (forall k, k < length xs -> crosses g (arc_at xs k) = true -> f k <= f' k) ->
  carried xs f g <= carried xs f' g.
Proof.
  intros H. apply tally_le. intros k Hk%in_seq. specialize (H k).
  destruct (crosses g (arc_at xs k)); simpl; lia.
Qed.

Lemma carried_ext xs f f' g :
  (forall k, k < length xs -> crosses g (arc_at xs k) = true -> f k = f' k) ->
  carried xs f g = carried xs f' g.
Proof. intros H. apply Nat.le_antisymm; apply carried_le; intros k ? ?; now rewrite H. Qed.

Lemma carried_add xs f f' g :
  carried xs (fun k => f k + f' k) g = carried xs f g + carried xs f' g.
Proof. unfold carried. induction (seq 0 (length xs)); simpl; lia. Qed.

Lemma chosen_split xs P Q g :
  chosen xs P g = chosen xs (fun k => P k && Q k) g + chosen xs (fun k => P k && negb (Q k)) g.
Proof.
  unfold chosen. rewrite <- carried_add. apply carried_ext. intros k _ _. now destruct (P k), (Q k).
Qed.

Lemma staff_le T P Q g :
  (forall z, on_duty T g z -> P z = true -> Q z = true) -> staff T P g <= staff T Q g.
Proof.
  intros H. rewrite !staff_tally. apply tally_le. intros z Hz. specialize (H z). unfold on_duty in H.
  destruct (crosses g z), (P z); simpl; try lia. rewrite H by easy. simpl. lia.
Qed.

Lemma staff_ext T P Q g : (forall z, on_duty T g z -> P z = Q z) -> staff T P g = staff T Q g.
Proof. intros H. apply Nat.le_antisymm; apply staff_le; intros z Hz; now rewrite (H z Hz). Qed.

Lemma staff_split T P Q g :
  staff T P g = staff T (fun z => P z && Q z) g + staff T (fun z => P z && negb (Q z)) g.
Proof.
  rewrite !staff_tally. induction (shift_arcs T) as [|z zs IH]; [easy|]. simpl.
  destruct (P z), (Q z); simpl; lia.
Qed.

Lemma staff_all T g : staff T (fun _ => true) g = across g (shift_arcs T).
Proof. rewrite staff_tally, across_tally. apply tally_ext. simpl. lia. Qed.

Lemma jobs_all T g : sound T -> chosen (job_arcs T) (fun _ => true) g = across g (job_arcs T).
Proof.
  intros (_ & Hunit & _). rewrite across_carried. apply carried_ext. intros k Hk _.
  symmetry. now apply Hunit, nth_In.
Qed.

Lemma passes_count_iff T : sound T ->
  passes_count T = true <-> forall g, across g (job_arcs T) <= across g (shift_arcs T).
Proof.
  intros (Hrange & _). unfold passes_count. rewrite forallb_forall. setoid_rewrite Nat.leb_le.
  split; [|auto]. intros H g. destruct (Nat.lt_ge_cases g (gaps T)); [apply H, in_seq; lia|].
  rewrite !across_tally, tally_zero; [lia|]. intros x Hx.
  specialize (Hrange x (in_or_app _ _ _ (or_introl Hx))). destruct (crossesP g x); simpl; lia.
Qed.

(** Shifts that are alike in pairs have one begin, or one end. *)
Lemma all_alike (P : arc -> Prop) zs y : In y zs -> P y ->
  (forall z, {P z} + {~ P z}) -> (forall x z, In x zs -> In z zs -> P x -> P z -> alike x z) ->
  (forall z, In z zs -> P z -> tail z = tail y) \/ (forall z, In z zs -> P z -> head z = head y).
Proof.
  intros Hy HPy decide Halike.
  destruct (Exists_dec (fun z => P z /\ tail z <> tail y) zs) as [Hsome|Hnone].
  - intros z. destruct (decide z), (Nat.eq_dec (tail z) (tail y)); tauto.
  - apply Exists_exists in Hsome as (x & Hx & HPx & Hother). right. intros z Hz HPz.
    destruct (Halike x y), (Halike z y), (Halike x z); congruence.
  - left. intros z Hz HPz. destruct (Nat.eq_dec (tail z) (tail y)); [easy|].
    destruct Hnone. apply Exists_exists. eauto.
Qed.

Lemma narrow_iff T g :
  narrow T g = true <-> forall y z, on_duty T g y -> on_duty T g z -> alike y z.
Proof.
  unfold narrow, on_duty. setoid_rewrite <- filter_In.
  destruct (filter (crosses g) (shift_arcs T)) as [|w rest]; [easy|].
  rewrite orb_true_iff, !forallb_forall. setoid_rewrite Nat.eqb_eq. split.
  - intros [H|H] y z [<-|Hy%H] [<-|Hz%H]; unfold alike; lia.
  - intros H. destruct (all_alike (fun _ => True) (w :: rest) w); auto with datatypes.
Qed.
