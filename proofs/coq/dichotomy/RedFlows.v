(** * The network of a piece has a flow if and only if the piece has red flows

    The network of a piece is a network with a seam, on the arcs clipped to the piece. Clipping
    renumbers the gaps of the piece, and keeps what crosses each of them. The clipped arcs are named
    by the positions that they had before, so that the same amounts serve on both sides. *)
From Shiftclass Require Import Gaps Flows SeamNetwork.
Local Open Scope nat_scope.

Section Clipping.
  Variable p : piece.

  Definition meets_piece (x : arc) : bool := (tail x <=? last_gap p) && (first_gap p <? head x).

  Definition clipped (xs : list arc) (k : nat) : arc :=
    let x := arc_at xs k in
    Build_arc (tail x - first_gap p) (Nat.min (head x) (last_gap p + 1) - first_gap p) (capacity x).

  Definition kept (xs : list arc) : list nat :=
    filter (fun k => meets_piece (arc_at xs k)) (seq 0 (length xs)).

  Lemma clip_by_name xs : clip p xs = map (clipped xs) (kept xs).
  Proof.
    unfold clip. rewrite <- (map_nth_seq xs (Build_arc 0 0 0)) at 1.
    now rewrite filter_of_map, map_map.
  Qed.

  Lemma clip_forward xs : in_order p -> (forall x, In x xs -> tail x <= head x) ->
    forward_within (last_gap p + 2 - first_gap p) (clip p xs).
  Proof.
    intros [? ?] Hforward y (x & <- & [Hx%Hforward Hmeets]%filter_In)%in_map_iff.
    apply andb_prop in Hmeets as [?%Nat.leb_le _]. cbn [tail head]. lia.
  Qed.

  Lemma flux_clip xs f g : first_gap p <= g <= last_gap p ->
    flux (clipped xs) (kept xs) f (g - first_gap p) = carried xs f g.
  Proof.
    intros Hg. unfold flux, carried, kept. induction (seq 0 (length xs)) as [|k ks IH]; [easy|].
    cbn [filter tally]. rewrite <- IH. clear IH. destruct (meets_piece (arc_at xs k)) eqn:Hmeets.
    - cbn [tally]. do 3 f_equal. apply eq_true_iff_eq. rewrite !crosses_iff. simpl. lia.
    - apply andb_false_iff in Hmeets. rewrite Nat.leb_gt, Nat.ltb_ge in Hmeets.
      destruct (crossesP g (arc_at xs k)); [lia|easy].
  Qed.

  Lemma across_clip xs g : first_gap p <= g <= last_gap p ->
    across (g - first_gap p) (clip p xs) = across g xs.
  Proof.
    intros Hg. now rewrite (across_carried g), <- flux_clip, clip_by_name, across_tally, tally_map.
  Qed.
End Clipping.

Lemma seam_balance T p :
  staff T (left_red p) (seam p) + at_seam T p false true =
  staff T (right_red p) (seam p) + at_seam T p true false.
Proof.
  change (at_seam T p ?c ?d)
    with (staff T (fun z => eqb (left_red p z) c && eqb (right_red p z) d) (seam p)).
  rewrite !staff_tally, <- !tally_add. apply tally_ext. intros z _.
  destruct (left_red p z), (right_red p z); simpl; lia.
Qed.

Section Piece.
  Variables (T : timeline) (p : piece).
  Hypothesis Hsound : sound T.
  Hypothesis Horder : in_order p.

  Let xs := piece_arcs T p.
  Let n := last_gap p + 2 - first_gap p.
  Let shifts_of red := clip p (filter red (shift_arcs T)).
  Let clipped_amounts := red_amounts n (seam p - first_gap p) (clipped p xs) (kept p xs)
    (shifts_of (left_red p)) (shifts_of (right_red p)) (at_seam T p false true).

  Lemma piece_arcs_forward : forward_within n (clip p xs).
  Proof.
    apply clip_forward; [easy|]. intros x [Hx|(g & <- & _)%in_map_iff]%in_app_or; [|simpl; lia].
    now apply Nat.lt_le_incl, Hsound, in_or_app; left.
  Qed.

  Lemma piece_shifts_forward red : forward_within n (shifts_of red).
  Proof.
    apply clip_forward; [easy|]. intros z [Hz _]%filter_In.
    now apply Nat.lt_le_incl, Hsound, in_or_app; right.
  Qed.

  Lemma flow_iff_clipped_amounts : has_flow (piece_network T p) <-> exists l r, clipped_amounts l r.
  Proof.
    pose proof piece_arcs_forward as Harcs. pose proof piece_shifts_forward as Hshifts.
    assert (Hnames : NoDup (kept p xs)) by apply NoDup_filter, seq_NoDup.
    assert (Hseam : seam p - first_gap p < n) by (destruct Horder; lia).
    unfold piece_network. fold xs. rewrite (clip_by_name p xs) in *. split.
    - now apply red_amounts_of_flow; try apply Hshifts.
    - intros (l & r & H). revert H. apply flow_of_red_amounts; try apply Hshifts; try easy.
      unfold shifts_of. rewrite !across_clip by easy. apply seam_balance.
  Qed.

  Lemma clipped_amounts_of_red_flows : has_red_flows T p -> exists l r, clipped_amounts l r.
  Proof.
    destruct Horder. intros (l & r & Hwithin & Hl & Hr & Hturn). exists l, r. unfold shifts_of in *.
    split; [|split; [|split]].
    - intros k [Hk%in_seq _]%filter_In. now apply Hwithin.
    - intros g Hg. rewrite <- (Nat.add_sub g (first_gap p)), flux_clip, across_clip by lia.
      apply Hl. lia.
    - intros g Hg. rewrite <- (Nat.add_sub g (first_gap p)), flux_clip, across_clip by lia.
      apply Hr. lia.
    - now rewrite flux_clip.
  Qed.

  (** An arc outside the piece may have any amounts, so they are cut down to its capacity. *)
  Lemma red_flows_of_clipped_amounts l r : clipped_amounts l r -> has_red_flows T p.
  Proof.
    destruct Horder. intros (Hwithin & Hl & Hr & Hturn). unfold has_red_flows, staff. fold xs.
    cbn [clipped capacity] in Hwithin.
    exists (fun k => Nat.min (l k) (capacity (arc_at xs k))),
           (fun k => Nat.min (r k) (capacity (arc_at xs k))).
    split; [lia|split; [|split]].
    - intros g Hg. rewrite <- (flux_clip p), <- (across_clip p), <- Hl by lia.
      apply flux_ext. intros k Hk%Hwithin _. lia.
    - intros g Hg. rewrite <- (flux_clip p), <- (across_clip p), <- Hr by lia.
      apply flux_ext. intros k Hk%Hwithin _. lia.
    - rewrite <- (flux_clip p), <- Hturn by lia. apply flux_le. lia.
  Qed.
End Piece.

Theorem piece_network_flow T p :
  sound T -> in_order p -> has_flow (piece_network T p) <-> has_red_flows T p.
Proof.
  intros Hsound Horder. rewrite flow_iff_clipped_amounts by easy. split.
  - intros (l & r & H). now apply (red_flows_of_clipped_amounts T p Horder l r).
  - now apply clipped_amounts_of_red_flows.
Qed.
