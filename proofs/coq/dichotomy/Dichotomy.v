(** * The networks decide SCS if G(S) has no triangle

    A schedule colours the jobs of any piece, and so gives a flow in each of its networks. In the
    other direction the flows give a colouring. Origins are then handed out from left to right, from
    one narrow gap to the next: in one step, or across a piece. Jobs with origins have a schedule.

    Nothing is asked of a piece but that it is good. S6 is one good piece, in which no machine turns
    blue. *)
From Shiftclass Require Export Gaps.
From Shiftclass Require Import Timeline Pieces S6Piece Origins OneBegin Necessity RedFlows Seam.
Local Open Scope nat_scope.

Lemma schedulable_flow T p : sound T -> in_order p -> schedulable T -> has_flow (piece_network T p).
Proof.
  intros Hsound Horder Hschedule. apply piece_network_flow; trivial.
  now apply colouring_red_flows, schedulable_colouring.
Qed.

Lemma flows_colouring T p : sound T -> in_order p -> passes_count T = true ->
  Forall has_flow (piece_networks T p) -> has_colouring T p.
Proof.
  intros Hsound Horder Hcount [Hfirst Hrest]%Forall_cons_iff.
  apply piece_network_flow in Hfirst; trivial.
  destruct (Nat.eqb_spec (at_seam T p true false) 0); [now apply one_flow_colouring|].
  apply Forall_inv, piece_network_flow in Hrest; trivial. now apply two_flows_colouring.
Qed.

(** Any good pieces will do, if each run of gaps that are not narrow ends with one. *)
Theorem good_pieces_schedulable T : sound T -> passes_count T = true ->
  (forall g, narrow T g = false -> narrow T (S g) = true ->
     exists p, good_piece T p /\ has_colouring T p /\
               first_gap p <= g /\ narrow T (first_gap p) = true /\ last_gap p = S g) ->
  schedulable T.
Proof.
  intros Hsound Hcount Hpieces.
  assert (Horigins : forall g, narrow T g = true -> has_origins T g).
  { intros g. induction g as [[|g] IH] using lt_wf_ind; intros Hnarrow.
    - now apply origins_at_start.
    - destruct (narrow T g) eqn:Hbefore; [apply origins_past_narrow; auto|].
      destruct (Hpieces g) as (p & ? & ? & ? & ? & <-); trivial.
      apply origins_past_piece; trivial. apply IH; [lia|trivial]. }
  apply (origins_schedulable T (gaps T)); auto. apply Horigins, narrow_iff.
  intros y z [Hy Hduty%crosses_iff] _. destruct Hsound as [Hrange _].
  specialize (Hrange y (in_or_app _ _ _ (or_intror Hy))). lia.
Qed.

Lemma no_flow_has_none : ~ has_flow no_flow.
Proof. intros (flow & _ & Hbalance). now specialize (Hbalance 0). Qed.

Section Instance.
  Variable I : instance.
  Hypothesis Hwf : well_formed I.
  Hypothesis Hnone : no_licences I.

  Theorem networks_necessary : feasible I -> Forall has_flow (networks I).
  Proof.
    intros Hschedule%(timeline_schedulable [] I Hwf Hnone). unfold networks.
    pose proof (timeline_sound [] I Hwf) as Hsound. rewrite schedulable_count by trivial.
    apply Forall_flat_map, Forall_forall. intros p [Horder _]%pieces_in_order; trivial.
    constructor; [|destruct (_ =? 0); repeat constructor]; now apply schedulable_flow.
  Qed.

  Theorem networks_decide : ~ has_triangle (set_of I) -> feasible I <-> Forall has_flow (networks I).
  Proof.
    intros Hfree%(timeline_triangle_free [] I Hwf). split; [exact networks_necessary|].
    rewrite (timeline_schedulable [] I Hwf Hnone). unfold networks.
    pose proof (timeline_sound [] I Hwf) as Hsound.
    destruct passes_count eqn:Hcount; [|now intros []%Forall_inv%no_flow_has_none].
    rewrite Forall_flat_map, Forall_forall. intros Hflows.
    apply good_pieces_schedulable; trivial. intros g Hwide Hnarrow.
    destruct (pieces_cover _ g Hsound Hwide Hnarrow) as (p & Hp & ? & ? & ?).
    pose proof (pieces_good _ p Hsound Hfree Hp) as Hgood.
    exists p. split; [trivial|]. split; [|auto]. apply flows_colouring; auto. apply Hgood.
  Qed.

  Theorem s6_one_flow : on S6 I -> feasible I <-> s6_count I = true /\ has_flow (s6_network I).
  Proof.
    intros [Hgood Hno_blue]%(s6_piece_good I Hwf). pose proof (proj1 Hgood) as Horder.
    pose proof (timeline_sound S6 I Hwf) as Hsound. rewrite (timeline_schedulable S6 I Hwf Hnone).
    split; [intros Hschedule; split; [now apply schedulable_count|now apply schedulable_flow]|].
    intros [Hcount Hflow%piece_network_flow]; trivial.
    apply (origins_schedulable _ (last_gap (s6_piece (axis_of S6 I)))); trivial.
    - cbn [gaps timeline_on last_gap s6_piece]. lia.
    - apply origins_past_piece; [trivial..|now apply one_flow_colouring|now apply origins_at_start].
  Qed.
End Instance.
