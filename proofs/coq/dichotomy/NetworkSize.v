(** * The networks are few, small and balanced

    A piece opens at a gap after which a shift begins, and has at most two networks. A network has a
    node for each node of its piece, and one for each arc across the seam: the jobs in progress and
    one idle arc. No shift counts more machines than there are jobs, which bounds all the numbers.

    The supplies on the left add up to the red machines at the seam, and the demands on the right to
    those that are red after it. IN and OUT make up the difference. *)
From Shiftclass Require Import Flows Pieces Timeline.
Local Open Scope nat_scope.

(** ** The number of networks *)

Lemma opens_before_shift T a : narrow T a = true -> narrow T (a + 1) = false ->
  In a (map (fun z => tail z - 1) (shift_arcs T)).
Proof.
  intros Ha Hwide. destruct (in_dec Nat.eq_dec a (map (fun z => tail z - 1) (shift_arcs T)))
    as [|Hnone]; [easy|].
  enough (narrow T (a + 1) = true) by congruence.
  assert (Hearlier : forall z, on_duty T (a + 1) z -> on_duty T a z).
  { intros z [Hz ?]%on_duty_iff. apply on_duty_iff. split; [easy|].
    enough (tail z - 1 <> a) by lia. intros <-. now apply Hnone, (in_map (fun z => tail z - 1)). }
  rewrite narrow_iff in *. auto.
Qed.

Lemma few_pieces T : length (pieces T) <= length (shift_arcs T).
Proof.
  unfold pieces. rewrite map_length, <- (map_length (fun z => tail z - 1)).
  apply NoDup_incl_length; [apply NoDup_filter, seq_NoDup|].
  intros a [_ [? ?%negb_true_iff]%andb_true_iff]%filter_In. now apply opens_before_shift.
Qed.

Lemma flat_map_bound {A B} (f : A -> list B) k l :
  (forall x, length (f x) <= k) -> length (flat_map f l) <= k * length l.
Proof. intros H. induction l as [|x l IH]; simpl; [|rewrite app_length; specialize (H x)]; lia. Qed.

Lemma few_networks I : length (networks I) <= 2 * length (shifts I) + 1.
Proof.
  unfold networks. destruct (passes_count _); [|simpl; lia]. rewrite (flat_map_bound _ 2).
  - pose proof (few_pieces (timeline_on (axis_of [] I) I)) as Hfew.
    cbn [timeline_on shift_arcs] in Hfew. rewrite map_length in Hfew. lia.
  - intros p. unfold piece_networks. destruct (_ =? 0); simpl; lia.
Qed.

Lemma in_networks I N : well_formed I -> In N (networks I) ->
  let T := timeline_on (axis_of [] I) I in
  N = no_flow \/ exists p, N = piece_network T p /\ in_order p /\ last_gap p < gaps T.
Proof.
  intros Hwf HN T. unfold networks in HN. fold T in HN.
  destruct (passes_count T); [right|destruct HN as [<-|[]]; now left].
  apply in_flat_map in HN as (p & Hp%pieces_in_order & [<-|HN]); [eauto| |now apply timeline_sound].
  destruct (_ =? 0); [easy|]. destruct HN as [<-|[]]. now exists (exchange_right p).
Qed.

(** ** The size of a network *)

(** At most [size] nodes and arcs, no number above [most], and no arc to a node that is missing. *)
Definition within (N : network) (size most : nat) : Prop :=
  length (supplies N) <= size /\ length (network_arcs N) <= size /\
  (forall s, In s (supplies N) -> Z.abs_nat s <= most) /\
  forall x, In x (network_arcs N) ->
    capacity x <= most /\ tail x < length (supplies N) /\ head x < length (supplies N).

Lemma filter_halves {A} (P : A -> bool) l :
  length (filter P l) + length (filter (fun x => negb (P x)) l) = length l.
Proof. induction l as [|x l IH]; simpl; [|destruct (P x); simpl]; lia. Qed.

Lemma capacity_filter_le P xs : total_capacity (filter P xs) <= total_capacity xs.
Proof. unfold total_capacity. induction xs as [|x xs IH]; simpl; [|destruct (P x); simpl]; lia. Qed.

Lemma net_supply_le zs v : Z.abs_nat (net_supply zs v) <= total_capacity zs.
Proof.
  pose proof (capacity_filter_le (fun z => tail z =? v) zs).
  pose proof (capacity_filter_le (fun z => head z =? v) zs). unfold net_supply. lia.
Qed.

Lemma seam_network_within size most n m xs left right to_red to_blue :
  let k := length (filter (crosses m) xs) in
  n + 2 + k <= size -> 1 + length xs + 3 * k <= size ->
  total_capacity left <= most -> total_capacity right <= most ->
  to_red <= most -> to_blue <= most ->
  (forall x, In x xs -> capacity x <= most /\ tail x < n /\ head x < n) ->
  within (seam_network n m xs left right to_red to_blue) size most.
Proof.
  intros k Hnodes Harcs Hleft Hright Hred Hblue Hxs. unfold within.
  replace (length (supplies _)) with (n + 2 + k)
    by (simpl; rewrite app_length, map_length, seq_length; simpl; rewrite repeat_length; lia).
  cbn [seam_network supplies network_arcs]. fold k. split; [easy|]. split; [|split].
  - set (added := flat_map _ _). cbn [length]. rewrite app_length.
    enough (length added <= 4 * k) by (pose proof (filter_halves (crosses m) xs); lia).
    unfold added. rewrite (flat_map_bound _ 4), combine_length, seq_length; [lia|now intros []].
  - intros s [(v & <- & _)%in_map_iff|[<-|[<-| ->%repeat_spec]]]%in_app_or; [|lia..].
    rewrite net_supply_le. now destruct (v <=? m).
  - intros x [<-|[[Hx%Hxs _]%filter_In|([middle y] & Hy & Hx)%in_flat_map]%in_app_or];
      [simpl; lia..|].
    pose proof (in_combine_l _ _ _ _ Hy) as Hmiddle%in_seq.
    apply in_combine_r, filter_In in Hy as [Hy%Hxs _].
    destruct Hx as [<-|[<-|[<-|[<-|[]]]]]; simpl; lia.
Qed.

(** Clipping keeps the arcs that cross the seam, and adds none. *)
Lemma tally_clip_seam f p xs : in_order p -> (forall c, f false c = 0) ->
  tally (fun x => f (crosses (seam p - first_gap p) x) (capacity x)) (clip p xs) =
  tally (fun x => f (crosses (seam p) x) (capacity x)) xs.
Proof.
  unfold in_order, clip. intros Hp Hf. induction xs as [|x xs IH]; [easy|].
  cbn [filter tally]. rewrite <- IH. clear IH.
  destruct (Nat.leb_spec (tail x) (last_gap p)), (Nat.ltb_spec (first_gap p) (head x));
    cbn [andb map tally capacity]; [|destruct (crossesP (seam p) x); [lia|now rewrite Hf]..].
  do 2 f_equal. apply eq_true_iff_eq. rewrite !crosses_iff. simpl. lia.
Qed.

Lemma one_idle_arc T g n : forall from,
  length (filter (crosses g) (map (idle_arc T) (seq from n))) <= bit (from <=? g).
Proof.
  induction n as [|n IH]; intros from; [simpl; lia|]. specialize (IH (S from)).
  cbn [seq map filter].
  destruct (crossesP g (idle_arc T from)), (Nat.leb_spec from g), (Nat.leb_spec (S from) g);
    simpl in *; lia.
Qed.

Lemma few_cross_seam T p : in_order p ->
  length (filter (crosses (seam p - first_gap p)) (clip p (piece_arcs T p))) <=
  length (job_arcs T) + 1.
Proof.
  intros Hp.
  rewrite length_filter_tally, (tally_clip_seam (fun b _ => bit b)), <- length_filter_tally by easy.
  unfold piece_arcs. rewrite filter_app, app_length. apply Nat.add_le_mono.
  - rewrite <- (filter_halves (crosses (seam p)) (job_arcs T)). lia.
  - rewrite one_idle_arc. now apply (bit_le _ true).
Qed.

Lemma clip_length_le p xs : length (clip p xs) <= length xs.
Proof. unfold clip. rewrite map_length. erewrite <- (filter_halves _ xs). apply Nat.le_add_r. Qed.

Lemma clip_capacity_le p xs : total_capacity (clip p xs) <= total_capacity xs.
Proof. unfold clip, total_capacity at 1. rewrite map_map. apply capacity_filter_le. Qed.

Lemma piece_network_within T p size most : sound T -> in_order p ->
  last_gap p + 4 * length (job_arcs T) + 5 <= size -> total_capacity (shift_arcs T) < most ->
  within (piece_network T p) size most.
Proof.
  intros (_ & Hunit & _) Hp Hsize Hmost. pose proof (few_cross_seam T p Hp) as Hcrossing.
  apply seam_network_within.
  3-6: unfold at_seam, across; rewrite ?clip_capacity_le, !capacity_filter_le; lia.
  - lia.
  - pose proof (clip_length_le p (piece_arcs T p)) as Hlength. unfold piece_arcs at 2 in Hlength.
    rewrite app_length, map_length, seq_length in Hlength. lia.
  - intros y (x & <- & [Hx [?%Nat.leb_le _]%andb_true_iff]%filter_In)%in_map_iff. simpl.
    split; [|unfold in_order in Hp; lia].
    apply in_app_or in Hx as [->%Hunit|(g & <- & _)%in_map_iff]; [lia|].
    pose proof (capacity_filter_le (crosses g) (shift_arcs T)). simpl. unfold across. lia.
Qed.

Lemma usable_total axis I :
  total_capacity (shift_arcs (timeline_on axis I)) <= length (shifts I) * length (jobs I).
Proof.
  unfold total_capacity. simpl. induction (shifts I); simpl; unfold usable in *; lia.
Qed.

Theorem networks_size I : well_formed I ->
  let m := length (shifts I) in
  let n := length (jobs I) in
  length (networks I) <= 2 * m + 1 /\
  forall N, In N (networks I) ->
    length (supplies N) <= 8 * (m + n + 1) /\ length (network_arcs N) <= 8 * (m + n + 1) /\
    (forall s, In s (supplies N) -> Z.abs_nat s <= m * n + 1) /\
    forall x, In x (network_arcs N) ->
      capacity x <= m * n + 1 /\ tail x < length (supplies N) /\ head x < length (supplies N).
Proof.
  intros Hwf m n. split; [apply few_networks|].
  intros N [->|(p & -> & Hp & Hlast)]%in_networks; [| |easy].
  - cbn [no_flow supplies network_arcs length]. repeat split; try easy; try lia.
    intros s [<-|[<-|[]]]; lia.
  - apply piece_network_within; auto using timeline_sound.
    + pose proof (timeline_gaps [] I) as Hgaps. cbn [length] in Hgaps.
      cbn [timeline_on job_arcs]. rewrite map_length. lia.
    + pose proof (usable_total (axis_of [] I) I). lia.
Qed.

Theorem s6_network_size I : well_formed I ->
  let m := length (shifts I) in
  let n := length (jobs I) in
  let N := s6_network I in
  length (supplies N) <= 8 * (m + n + 3) /\ length (network_arcs N) <= 8 * (m + n + 3) /\
  (forall s, In s (supplies N) -> Z.abs_nat s <= m * n + 1) /\
  forall x, In x (network_arcs N) ->
    capacity x <= m * n + 1 /\ tail x < length (supplies N) /\ head x < length (supplies N).
Proof.
  intros Hwf m n. pose proof (timeline_gaps S6 I) as Hgaps. change (length S6) with 5 in Hgaps.
  assert (Hseam : opening (axis_of S6 I) 3 < 2 * length (axis_of S6 I)).
  { apply opening_in_range, (extra_on_axis S6 I (3, 5)%Q). simpl. tauto. }
  unfold s6_network, opening in *. pose proof (usable_total (axis_of S6 I) I).
  apply piece_network_within; [now apply timeline_sound|..|lia]; unfold in_order;
    cbn [s6_piece first_gap seam last_gap timeline_on gaps job_arcs] in *; rewrite ?map_length; lia.
Qed.

(** ** Balance *)

Local Notation total := (fold_right Z.add 0%Z).

Lemma total_app l l' : total (l ++ l') = (total l + total l')%Z.
Proof. induction l; simpl; lia. Qed.

Lemma total_zeros k : total (repeat 0%Z k) = 0%Z.
Proof. now induction k. Qed.

Lemma supplies_telescope zs from k : (forall z, In z zs -> tail z <= head z) ->
  let before v := Z.of_nat (match v with 0 => 0 | S g => across g zs end) in
  total (map (net_supply zs) (seq from k)) = (before (from + k)%nat - before from)%Z.
Proof.
  intros Hforward before. revert from.
  induction k as [|k IH]; intros from; cbn [seq map fold_right].
  - rewrite Nat.add_0_r. lia.
  - rewrite IH, net_supply_rise, Nat.add_succ_comm by easy. unfold rise, before. lia.
Qed.

Lemma seam_network_balanced m k xs left right to_red to_blue :
  (forall z, In z left -> tail z <= head z) ->
  (forall z, In z right -> tail z <= head z <= m + k) ->
  across m left + to_red = across m right + to_blue ->
  total (supplies (seam_network (S m + k) m xs left right to_red to_blue)) = 0%Z.
Proof.
  intros Hleft Hright Hseam. cbn [seam_network supplies].
  rewrite seq_app, map_app, !total_app, total_zeros.
  rewrite (map_ext_in _ (net_supply left) (seq 0 _)), (map_ext_in _ (net_supply right) (seq _ k)).
  - rewrite !supplies_telescope by (trivial; apply Hright). simpl.
    enough (across (m + k) right = 0) by lia. rewrite across_tally. apply tally_zero.
    intros z Hz%Hright. destruct (crossesP (m + k) z); simpl; lia.
  - intros v Hv%in_seq. destruct (Nat.leb_spec v m); [lia|easy].
  - intros v Hv%in_seq. destruct (Nat.leb_spec v m); [easy|lia].
Qed.

Lemma piece_network_balanced T p : sound T -> in_order p ->
  total (supplies (piece_network T p)) = 0%Z.
Proof.
  intros Hsound Hp. pose proof Hp as [].
  assert (Hrange : forall P z, In z (clip p (filter P (shift_arcs T))) ->
                               tail z <= head z <= last_gap p + 1 - first_gap p).
  { intros P y (z & <- & [[Hz _]%filter_In [?%Nat.leb_le _]%andb_true_iff]%filter_In)%in_map_iff.
    apply shift_range in Hz; [simpl; lia|easy]. }
  unfold piece_network.
  replace (last_gap p + 2 - _) with (S (seam p - first_gap p) + (last_gap p + 1 - seam p)) by lia.
  apply seam_network_balanced; [intros z Hz%Hrange; lia..|].
  rewrite !across_tally, !(tally_clip_seam (fun b c => bit b * c)), <- !across_tally by easy.
  change (staff T (left_red p) (seam p) + at_seam T p false true =
          staff T (right_red p) (seam p) + at_seam T p true false).
  unfold at_seam. do 2 change (across ?g (filter ?P (shift_arcs T))) with (staff T P g).
  rewrite !staff_tally, <- !tally_add. apply tally_ext. intros z _.
  destruct (left_red p z), (right_red p z); simpl; lia.
Qed.

Theorem networks_balanced I N : well_formed I -> In N (networks I) ->
  fold_right Z.add 0%Z (supplies N) = 0%Z.
Proof.
  intros Hwf [->|(p & -> & Hp & _)]%in_networks; [easy| |easy].
  auto using piece_network_balanced, timeline_sound.
Qed.
