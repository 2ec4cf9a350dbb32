(** * The flows of a network with a seam

    Up to the seam, the nodes of the timeline see an arc that crosses it only as its first half,
    which carries [l]. Beyond it they see only the second half, which carries [r]. So conservation
    at these nodes says that [l] matches the red machines in each gap on the left, and [r] in each
    gap on the right. The middle of the arc needs at least [r - l] from IN, which has [to_red] to
    give. Conversely, let it take just that and pass [l - r] to OUT, and let the rest of [to_red] go
    straight from IN to OUT. Then OUT gets [to_blue], as the machines at the seam balance. *)
From Shiftclass Require Import Gaps Flows.
Local Open Scope nat_scope.

Definition forward_within (n : nat) (xs : list arc) : Prop :=
  forall x, In x xs -> tail x <= head x < n.

Section Seam.
  Variables (n m : nat) (a : nat -> arc) (ks : list nat).
  Variables (red_left red_right : list arc) (to_red to_blue : nat).
  Hypothesis Hseam : m < n.
  Hypothesis Hnames : NoDup ks.
  Hypothesis Harcs : forward_within n (map a ks).
  Hypothesis Hleft : forward_within n red_left.
  Hypothesis Hright : forward_within n red_right.

  Let N := seam_network n m (map a ks) red_left red_right to_red to_blue.
  Let crossing := filter (fun k => crosses m (a k)) ks.
  Let others := filter (fun k => negb (crosses m (a k))) ks.

  Lemma seam_forward k : In k ks -> tail (a k) <= head (a k) < n.
  Proof. intros Hk. now apply Harcs, in_map. Qed.

  Lemma last_gap_empty f : flux a ks f (n - 1) = across (n - 1) red_right.
  Proof.
    unfold flux. rewrite across_tally, !tally_zero; [easy|..].
    - intros x Hx%Hright. destruct (crossesP (n - 1) x); simpl; lia.
    - intros k Hk%seam_forward. destruct (crossesP (n - 1) (a k)); simpl; lia.
  Qed.

  Lemma seam_supplies v : nth v (supplies N) 0%Z =
    if v <? n then net_supply (if v <=? m then red_left else red_right) v else
    match v - n with 0 => Z.of_nat to_red | 1 => (- Z.of_nat to_blue)%Z | _ => 0%Z end.
  Proof.
    cbn [N seam_network supplies]. destruct (Nat.ltb_spec v n).
    - rewrite app_nth1 by now rewrite map_length, seq_length.
      apply nth_error_nth. erewrite map_nth_error; [reflexivity|].
      now rewrite (nth_error_nth' _ 0), seq_nth by now rewrite ?seq_length.
    - rewrite app_nth2; rewrite map_length, seq_length; [|easy].
      destruct (v - n) as [|[|d]]; try easy. apply nth_repeat.
  Qed.

  (** ** The arcs and their amounts *)

  Section Middles.
    Variable middle : nat -> nat.
    Hypothesis Hmiddles : seq (n + 2) (length crossing) = map middle crossing.

    Let around k := map (fun '(u, v) => Build_arc u v (capacity (a k)))
      [(tail (a k), middle k); (middle k, head (a k)); (n, middle k); (middle k, n + 1)].

    Lemma seam_arcs :
      network_arcs N = Build_arc n (n + 1) to_red :: map a others ++ flat_map around crossing.
    Proof.
      cbn [N seam_network network_arcs]. rewrite !filter_of_map, map_length. fold crossing.
      rewrite Hmiddles. do 2 f_equal. clear Hmiddles. induction crossing; simpl; now do 4 f_equal.
    Qed.

    Lemma middle_beyond k : In k ks -> crosses m (a k) = true -> n + 2 <= middle k.
    Proof.
      intros Hk Hcrosses. apply (in_seq (length crossing)). rewrite Hmiddles.
      now apply in_map, filter_In.
    Qed.

    (** IN sends [b] to OUT. An arc that does not cross the seam carries [f]. The middle of one that
        does gets [l] from its tail and [i] from IN, and sends [r] to its head and [o] to OUT. *)
    Section Amounts.
      Variables (b : nat) (f l r i o : nat -> nat).

      Definition seam_flow : list (arc * nat) :=
        (Build_arc n (n + 1) to_red, b) :: loaded a others f ++
        flat_map (fun k => combine (around k) [l k; r k; i k; o k]) crossing.

      (** What the nodes on one side see. *)
      Definition seen (half : nat -> nat) k := if crosses m (a k) then half k else f k.

      Lemma seam_flow_arcs : map fst seam_flow = network_arcs N.
      Proof.
        rewrite seam_arcs. cbn [seam_flow map fst].
        now rewrite map_app, loaded_arcs, !flat_map_concat_map, concat_map, map_map.
      Qed.

      Lemma seam_flow_within : within_capacity seam_flow <->
        b <= to_red /\ (forall k, In k others -> f k <= capacity (a k)) /\
        forall k, In k crossing -> Forall (fun y => y <= capacity (a k)) [l k; r k; i k; o k].
      Proof.
        rewrite <- loaded_within. unfold within_capacity, seam_flow.
        rewrite Forall_cons_iff, Forall_app, Forall_flat_map, (Forall_forall _ crossing).
        do 2 apply and_iff_compat_l. simpl.
        split; intros H k Hk%H; rewrite !Forall_cons_iff, Forall_nil_iff in *; exact Hk.
      Qed.

      (** What passes through those arcs that stand for the arc [k] and satisfy [P]. *)
      Let share P k := through P
        (if crosses m (a k) then combine (around k) [l k; r k; i k; o k] else [(a k, f k)]).

      Lemma through_seam P :
        through P seam_flow = bit (P (Build_arc n (n + 1) to_red)) * b + tally (share P) ks.
      Proof.
        unfold seam_flow, share, through, others, crossing. cbn [tally]. f_equal. rewrite tally_app.
        clear. induction ks as [|k rest IH]; [easy|]. cbn [filter tally]. rewrite <- IH.
        destruct (crosses m (a k)); cbn [negb flat_map loaded map tally]; rewrite ?tally_app;
          unfold loaded; lia.
      Qed.

      Lemma outflow_by_shares v sent got :
        (forall k, In k ks ->
           share (fun x => tail x =? v) k + got k = share (fun x => head x =? v) k + sent k) ->
        outflow seam_flow v = (Z.of_nat (bit (n =? v) * b + tally sent ks)%nat -
                               Z.of_nat (bit (n + 1 =? v) * b + tally got ks)%nat)%Z.
      Proof.
        intros H%tally_ext. rewrite !tally_add in H. unfold outflow. rewrite !through_seam.
        cbn [tail head]. lia.
      Qed.

      (** Settles each comparison of two nodes that the context decides. *)
      Ltac compare_nodes := repeat match goal with |- context [?u =? ?v] =>
        first [rewrite (proj2 (Nat.eqb_neq u v)) by lia | rewrite (proj2 (Nat.eqb_eq u v)) by lia]
      end; cbn [bit].

      (** Writes out the share of the arc [k], as it crosses the seam and as it does not. *)
      Ltac open_share k Hk :=
        pose proof (seam_forward k Hk); pose proof (middle_beyond k Hk) as Hmiddle;
        unfold share, seen; destruct (crossesP m (a k));
        [specialize (Hmiddle eq_refl)|clear Hmiddle];
        cbn [through around map combine tally fst snd tail head].

      Lemma outflow_timeline v : v < n ->
        outflow seam_flow v = rise (flux a ks (seen (if v <=? m then l else r))) v.
      Proof.
        intros Hv. rewrite <- outflow_rise by apply seam_forward.
        set (amount := seen _). unfold outflow at 2. rewrite !through_loaded.
        rewrite (outflow_by_shares v (fun k => bit (tail (a k) =? v) * amount k)
                                     (fun k => bit (head (a k) =? v) * amount k)).
        - now compare_nodes.
        - intros k Hk. unfold amount. open_share k Hk; [|lia].
          destruct (Nat.leb_spec v m); compare_nodes; lia.
      Qed.

      Lemma outflow_in : outflow seam_flow n = Z.of_nat (b + flux a ks i m).
      Proof.
        rewrite (outflow_by_shares n (fun k => bit (crosses m (a k)) * i k) (fun _ => 0)).
        - rewrite (tally_zero (fun _ => 0)) by easy. unfold flux. compare_nodes. lia.
        - intros k Hk. open_share k Hk; compare_nodes; lia.
      Qed.

      Lemma outflow_out : outflow seam_flow (n + 1) = (- Z.of_nat (b + flux a ks o m))%Z.
      Proof.
        rewrite (outflow_by_shares _ (fun _ => 0) (fun k => bit (crosses m (a k)) * o k)).
        - rewrite (tally_zero (fun _ => 0)) by easy. unfold flux. compare_nodes. lia.
        - intros k Hk. open_share k Hk; compare_nodes; lia.
      Qed.

      Lemma outflow_beyond v : n + 2 <= v -> outflow seam_flow v =
        (Z.of_nat (flux a ks (fun k => bit (middle k =? v) * (r k + o k))%nat m) -
         Z.of_nat (flux a ks (fun k => bit (middle k =? v) * (l k + i k))%nat m))%Z.
      Proof.
        intros Hv. rewrite (outflow_by_shares v
          (fun k => bit (crosses m (a k)) * (bit (middle k =? v) * (r k + o k)))
          (fun k => bit (crosses m (a k)) * (bit (middle k =? v) * (l k + i k)))).
        - now compare_nodes.
        - intros k Hk. open_share k Hk; compare_nodes; lia.
      Qed.

      Lemma flux_at_middle y k : In k crossing ->
        flux a ks (fun j => bit (middle j =? middle k) * y j) m = y k.
      Proof.
        intros Hk. pose proof Hk as [Hin Hcrosses]%filter_In.
        unfold flux. rewrite (tally_only ks _ k); trivial.
        { rewrite Hcrosses, Nat.eqb_refl. simpl. lia. }
        intros j Hj Hother.
        destruct (crosses m (a j)) eqn:?, (Nat.eqb_spec (middle j) (middle k)); try easy.
        destruct Hother. apply (distinct_images middle crossing); try easy.
        - rewrite <- Hmiddles. apply seq_NoDup.
        - now apply filter_In.
      Qed.

      (** ** Conservation *)

      Let conserved v := outflow seam_flow v = nth v (supplies N) 0%Z.

      Lemma conserved_left : (forall v, v <= m -> conserved v) <->
        forall g, g <= m -> flux a ks (seen l) g = across g red_left.
      Proof.
        rewrite <- rises_from_left. unfold conserved.
        split; intros H v Hv; generalize (H v Hv);
          now rewrite outflow_timeline, seam_supplies, (proj2 (Nat.ltb_lt v n)), leb_correct,
            net_supply_rise by (lia || apply Hleft).
      Qed.

      Lemma conserved_right : (forall v, m < v <= n - 1 -> conserved v) <->
        forall g, m <= g <= n - 1 -> flux a ks (seen r) g = across g red_right.
      Proof.
        rewrite <- rises_from_right by apply last_gap_empty. unfold conserved.
        split; intros H v Hv; generalize (H v Hv);
          now rewrite outflow_timeline, seam_supplies, (proj2 (Nat.ltb_lt v n)), leb_correct_conv,
            net_supply_rise by (lia || apply Hright).
      Qed.

      Lemma conserved_rest : (forall v, n <= v -> conserved v) <->
        b + flux a ks i m = to_red /\ b + flux a ks o m = to_blue /\
        forall k, In k crossing -> l k + i k = r k + o k.
      Proof.
        assert (Hin : conserved n <-> b + flux a ks i m = to_red).
        { unfold conserved. rewrite outflow_in, seam_supplies, Nat.ltb_irrefl, Nat.sub_diag. lia. }
        assert (Hout : conserved (n + 1) <-> b + flux a ks o m = to_blue).
        { unfold conserved. rewrite outflow_out, seam_supplies, (proj2 (Nat.ltb_ge _ n)) by lia.
          replace (n + 1 - n) with 1; lia. }
        assert (Hbeyond : forall v, n + 2 <= v -> nth v (supplies N) 0%Z = 0%Z).
        { intros v Hv. rewrite seam_supplies, (proj2 (Nat.ltb_ge v n)) by lia.
          destruct (v - n) as [|[|]] eqn:?; lia. }
        rewrite <- Hin, <- Hout. clear Hin Hout. split.
        - intros H. repeat split; try (apply H; lia). intros k Hk.
          assert (n + 2 <= middle k) by (apply filter_In in Hk; now apply middle_beyond).
          specialize (H (middle k)). unfold conserved in H.
          rewrite outflow_beyond, Hbeyond, !flux_at_middle in H by easy. lia.
        - intros (Hin & Hout & Hmiddle) v Hv.
          assert (v = n \/ v = n + 1 \/ n + 2 <= v) as [->|[->|Hfar]] by lia; try easy.
          unfold conserved. rewrite outflow_beyond, Hbeyond by easy.
          apply Z.sub_move_0_r, f_equal, flux_ext. intros k Hk Hcrosses%crosses_iff.
          now rewrite Hmiddle by now apply filter_In.
      Qed.
    End Amounts.

    Lemma every_seam_flow fs :
      map fst fs = network_arcs N -> exists b f l r i o, fs = seam_flow b f l r i o.
    Proof.
      rewrite seam_arcs. destruct fs as [|[x b] fs]; [easy|].
      intros [= -> (? & ? & -> & Hothers & Hcrossing)%map_eq_app].
      apply amounts_by_name in Hothers as [f ->]; [|now apply NoDup_filter].
      apply amounts_by_block in Hcrossing as [y ->]; [|now apply NoDup_filter].
      now exists b, f, (fun k => y k 0), (fun k => y k 1), (fun k => y k 2), (fun k => y k 3).
    Qed.
  End Middles.

  (** ** The two directions *)

  Definition red_amounts (l r : nat -> nat) : Prop :=
    (forall k, In k ks -> l k <= capacity (a k) /\ r k <= capacity (a k)) /\
    (forall g, g <= m -> flux a ks l g = across g red_left) /\
    (forall g, m <= g < n - 1 -> flux a ks r g = across g red_right) /\
    flux a ks (fun k => r k - l k) m <= to_red.

  Lemma middles_exist : exists middle, seq (n + 2) (length crossing) = map middle crossing.
  Proof. apply (list_as_map Nat.eq_dec 0); [now apply NoDup_filter|apply seq_length]. Qed.

  Theorem red_amounts_of_flow : has_flow N -> exists l r, red_amounts l r.
  Proof.
    destruct middles_exist as [middle Hmiddles].
    intros (fs & Hfs & Hwithin & Hconserved)%has_flow_iff.
    apply (every_seam_flow middle Hmiddles) in Hfs as (b & f & l & r & i & o & ->).
    apply seam_flow_within in Hwithin as (_ & Hothers & Hcrossing).
    exists (seen f l), (seen f r). split; [|split; [|split]].
    - intros k Hk. specialize (Hothers k). specialize (Hcrossing k).
      unfold seen, others, crossing in *. rewrite filter_In, ?Forall_cons_iff in *.
      destruct (crosses m (a k)); tauto.
    - now apply (conserved_left middle Hmiddles b f l r i o).
    - intros g Hg. apply (conserved_right middle Hmiddles b f l r i o); [easy|lia].
    - destruct (proj1 (conserved_rest middle Hmiddles b f l r i o)) as (Hin & _ & Hmiddle); [easy|].
      transitivity (flux a ks i m); [|lia]. apply flux_le. intros k Hk Hcrosses%crosses_iff.
      unfold seen. rewrite Hcrosses. enough (l k + i k = r k + o k) by lia.
      now apply Hmiddle, filter_In.
  Qed.

  Theorem flow_of_red_amounts l r :
    across m red_left + to_red = across m red_right + to_blue -> red_amounts l r -> has_flow N.
  Proof.
    destruct middles_exist as [middle Hmiddles]. intros Hbalance (Hwithin & Hl & Hinside & Hturn).
    assert (Hr : forall g, m <= g <= n - 1 -> flux a ks r g = across g red_right).
    { intros g Hg. destruct (Nat.eq_dec g (n - 1)) as [->|]; [apply last_gap_empty|].
      apply Hinside. lia. }
    set (i := fun k => r k - l k) in *. set (o := fun k => l k - r k).
    set (f := fun k => if tail (a k) <=? m then l k else r k).
    apply has_flow_iff. exists (seam_flow middle (to_red - flux a ks i m) f l r i o).
    split; [now apply seam_flow_arcs|split].
    - apply seam_flow_within. split; [lia|]. split; intros k [Hk%Hwithin _]%filter_In.
      + unfold f. now destruct (_ <=? _).
      + unfold i, o. repeat apply Forall_cons; auto; lia.
    - intros v. assert (v <= m \/ m < v <= n - 1 \/ n <= v) as [Hv|[Hv|Hv]] by lia; revert v Hv.
      + apply conserved_left; [easy|]. intros g Hg. rewrite <- Hl by easy. apply flux_ext.
        intros k _ Hk. unfold seen, f. rewrite leb_correct by lia. now destruct (crosses _ _).
      + apply conserved_right; [easy|]. intros g Hg. rewrite <- Hr by easy. apply flux_ext.
        intros k _ Hk. unfold seen, f. destruct (crossesP m (a k)); [easy|].
        now rewrite leb_correct_conv by lia.
      + assert (Hmiddle : forall k, l k + i k = r k + o k) by (unfold i, o; lia).
        assert (Hsum : flux a ks l m + flux a ks i m = flux a ks r m + flux a ks o m).
        { rewrite <- !flux_add. now apply flux_ext. }
        rewrite Hl, Hr in Hsum by lia. apply conserved_rest; [easy|]. repeat split; auto; lia.
  Qed.
End Seam.
