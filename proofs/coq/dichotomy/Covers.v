(** * Covering jobs, origin by origin

    Some shifts cover some jobs in a gap if no origin has more of the jobs than the shifts have
    machines that begin there. Shifts that are alike have one begin or one end. With one begin, only
    their total matters. With one end, they stay or leave together. Either way they cover the jobs
    that stay into the next gap, and a job that starts there takes any origin that has room. *)
From Shiftclass Require Import Gaps Labels.
Local Open Scope nat_scope.

Section Covers.
  Variable T : timeline.
  Hypothesis Hsound : sound T.
  Notation js := (job_arcs T).

  (** In the gap [g], the shifts in [Q] cover the jobs in [P], origin by origin. *)
  Definition covered (P : nat -> bool) (Q : arc -> bool) (origin : nat -> nat) (g : nat) : Prop :=
    forall b, chosen js (fun k => P k && (origin k =? b)) g <=
              staff T (fun z => Q z && (tail z =? b)) g.

  Lemma covered_mono {P Q origin g P' Q' origin' h} : covered P Q origin g ->
    (forall k, k < length js -> crosses h (arc_at js k) = true -> P' k = true ->
       crosses g (arc_at js k) = true /\ P k = true /\ origin' k = origin k) ->
    (forall z, on_duty T g z -> Q z = true -> crosses h z = true /\ Q' z = true) ->
    covered P' Q' origin' h.
  Proof.
    intros Hcover Hjobs Hshifts b. etransitivity; [|etransitivity; [apply (Hcover b)|]].
    - apply chosen_le. intros k Hk Hcross [HP Hb]%andb_prop.
      now destruct (Hjobs k Hk Hcross HP) as (-> & -> & <-).
    - rewrite !staff_tally. apply tally_le. intros z Hz. specialize (Hshifts z).
      unfold on_duty in Hshifts. destruct (crosses g z), (Q z); try (simpl; lia).
      now destruct Hshifts as [-> ->].
  Qed.

  Lemma covered_split l red P Q origin g :
    (forall c, covered (fun k => eqb (l k) c && P k) (fun z => eqb (red z) c && Q z) origin g) ->
    covered P Q origin g.
  Proof.
    intros Hcover b. rewrite (chosen_split _ _ l), (staff_split _ _ red).
    apply Nat.add_le_mono; [specialize (Hcover true b)|specialize (Hcover false b)].
    all: etransitivity; [|etransitivity; [exact Hcover|]].
    1, 3: apply chosen_le; intros k _; now destruct (l k), (P k), (origin k =? b).
    all: apply staff_le; intros z _; now destruct (red z), (Q z), (tail z =? b).
  Qed.

  (** With no shift on duty there are no jobs to cover. *)
  Lemma covered_if_staffed P Q origin g : chosen js P g <= staff T Q g ->
    (forall y, on_duty T g y -> Q y = true -> covered P Q origin g) -> covered P Q origin g.
  Proof.
    intros Htotal Hcover. destruct (Nat.eq_0_gt_0_cases (staff T Q g)) as [Hnone|Hsome].
    - intros b. transitivity (chosen js P g); [|lia]. apply chosen_le.
      now intros k _ ? []%andb_prop.
    - apply staff_positive in Hsome as (y & ? & ?). eauto.
  Qed.

  Lemma covered_one_begin P Q origin g v : chosen js P g <= staff T Q g ->
    (forall k, k < length js -> crosses g (arc_at js k) = true -> P k = true -> origin k = v) ->
    (forall z, on_duty T g z -> Q z = true -> tail z = v) -> covered P Q origin g.
  Proof.
    intros Htotal Hjobs Hshifts b. destruct (Nat.eq_dec b v) as [->|Hother].
    - etransitivity; [|etransitivity; [exact Htotal|]].
      + apply chosen_le. now intros k _ ? []%andb_prop.
      + apply staff_le. intros z Hz HQ. now rewrite HQ, Hshifts, Nat.eqb_refl.
    - apply none_chosen. intros k Hk Hcross [HP <-%Nat.eqb_eq]%andb_prop. auto.
  Qed.

  Definition alike_among (Q : arc -> bool) (g : nat) : Prop :=
    forall y z, on_duty T g y -> on_duty T g z -> Q y = true -> Q z = true -> alike y z.

  (** Of shifts that are alike, keep those with certain ends. They cover as many of the jobs as they
      have machines for. *)
  Lemma covered_part {P Q origin g P' Q' h} :
    covered P Q origin g -> alike_among Q g -> chosen js P' h <= staff T Q' h ->
    (forall k, crosses h (arc_at js k) = true -> P' k = true ->
       crosses g (arc_at js k) = true /\ P k = true) ->
    (forall z, on_duty T h z -> Q' z = true -> on_duty T g z /\ Q z = true) ->
    (forall y z, on_duty T h y -> Q' y = true -> on_duty T g z -> Q z = true -> head z = head y ->
       crosses h z = true /\ Q' z = true) ->
    covered P' Q' origin h.
  Proof.
    intros Hcover Halike Htotal Hjobs Hshifts Hby_end.
    apply covered_if_staffed; trivial. intros y Hy HQy.
    destruct (all_alike (fun z => Q z = true) (filter (crosses g) (shift_arcs T)) y)
      as [Hbegin|Hend].
    - now apply filter_In, Hshifts.
    - now apply Hshifts.
    - intros z. apply bool_dec.
    - intros x z ?%filter_In ?%filter_In. now apply Halike.
    - setoid_rewrite filter_In in Hbegin. apply covered_one_begin with (tail y); trivial.
      + intros k Hk Hcross HP'. destruct (Hjobs k Hcross HP') as [Hbefore HP].
        destruct (job_has_shift T _ _ g k (Hcover (origin k)) Hk Hbefore)
          as (z & Hz & [HQ <-%Nat.eqb_eq]%andb_prop); [now rewrite HP, Nat.eqb_refl|auto].
      + intros z Hz HQ. now apply Hbegin; apply Hshifts.
    - setoid_rewrite filter_In in Hend. apply (covered_mono Hcover); [|eauto].
      intros k _ Hcross HP'. now destruct (Hjobs k Hcross HP').
  Qed.

  (** ** From one gap to the next *)

  Notation started g k := (tail (arc_at js k) <=? g).

  Lemma staying_jobs_covered P Q origin g :
    covered P Q origin g -> alike_among Q g -> chosen js P (S g) <= staff T Q (S g) ->
    covered (fun k => P k && started g k) Q origin (S g).
  Proof.
    intros Hcover Halike Htotal.
    assert (Hstay : forall k, crosses (S g) (arc_at js k) = true -> P k && started g k = true ->
                              crosses g (arc_at js k) = true /\ P k = true).
    { intros k ?%crosses_iff [? ?%Nat.leb_le]%andb_prop. split; [apply crosses_iff; lia|easy]. }
    destruct (in_dec Nat.eq_dec (S g) (map head (shift_arcs T))) as [Hends|Hno_end].
    - apply in_map_iff in Hends as (w & Hend & Hw). apply (covered_part Hcover); trivial.
      + rewrite <- Htotal. apply chosen_le. now intros k _ ? []%andb_prop.
      + intros z [Hz ?%crosses_iff] HQ. repeat split; trivial. apply crosses_iff.
        assert (tail z <> head w) by now apply Hsound. lia.
      + intros y z [_ ?%crosses_iff] _ [_ ?%crosses_iff] HQ ?. split; [apply crosses_iff; lia|easy].
    - apply (covered_mono Hcover).
      + intros k _ Hcross HP. now destruct (Hstay k Hcross HP).
      + intros z [Hz%(in_map head) ?%crosses_iff] HQ. split; trivial. apply crosses_iff.
        assert (head z <> S g) by congruence. lia.
  Qed.

  Lemma cover_one_more P P' Q origin g k : covered P Q origin g -> chosen js P g < staff T Q g ->
    (forall j, j <> k -> P' j = true -> P j = true) ->
    exists b, covered P' Q (relabel origin k b) g.
  Proof.
    intros Hcover Hroom Hothers. rewrite staff_by_begin in Hroom.
    apply (label_with_room _ _ origin) in Hroom as (b & _ & Hroom). exists b. intros c.
    rewrite (chosen_relabel js P) by assumption. specialize (Hcover c).
    destruct (Nat.eqb_spec b c) as [<-|], (crosses g _); cbn [andb bit]; lia.
  Qed.

  Lemma cover_the_rest P old Q origin g :
    covered (fun k => P k && old k) Q origin g -> chosen js P g <= staff T Q g ->
    exists origin', (forall k, old k = true -> origin' k = origin k) /\ covered P Q origin' g.
  Proof.
    intros Hcover Htotal. pose (first n k := P k && (old k || (k <? n))).
    enough (H : forall n, n <= length js -> exists origin',
      (forall k, old k = true -> origin' k = origin k) /\ covered (first n) Q origin' g).
    { destruct (H _ (le_n _)) as (o & Hsame & Ho). exists o. split; trivial.
      apply (covered_mono Ho); [|now intros z []].
      unfold first. intros k ->%Nat.ltb_lt ? ->. now rewrite orb_true_r. }
    induction n as [|n IH]; intros Hn.
    { exists origin. split; trivial. apply (covered_mono Hcover); [|now intros z []].
      unfold first. intros k _. now rewrite orb_false_r. }
    destruct IH as (o & Hsame & Ho); [lia|].
    assert (Hothers : forall j, j <> n -> first (S n) j = true -> first n j = true).
    { intros j Hj. unfold first.
      destruct (Nat.ltb_spec j n), (Nat.ltb_spec j (S n)); trivial; lia. }
    destruct (crosses g (arc_at js n) && P n && negb (old n)) eqn:Hnew.
    - apply andb_prop in Hnew as [[Hcross HP]%andb_prop Hnew%negb_true_iff].
      destruct (cover_one_more (first n) (first (S n)) Q o g n) as [b Hb]; trivial.
      + eapply Nat.lt_le_trans, Htotal. apply chosen_lt with n; trivial; unfold first.
        * now rewrite HP, Hnew, Nat.ltb_irrefl.
        * now intros j []%andb_prop.
      + exists (relabel o n b). split; trivial. intros k Hold. unfold relabel.
        destruct (Nat.eqb_spec k n); [congruence|auto].
    - exists o. split; trivial. apply (covered_mono Ho); [|now intros z []].
      intros k _ Hcross. destruct (Nat.eq_dec k n) as [->|]; [|auto].
      rewrite Hcross in Hnew. unfold first. now destruct (P n), (old n).
  Qed.

  Lemma cover_next_gap P Q origin g :
    covered P Q origin g -> alike_among Q g -> chosen js P (S g) <= staff T Q (S g) ->
    exists origin', (forall k, started g k = true -> origin' k = origin k) /\
                    covered P Q origin' (S g).
  Proof.
    intros. apply (cover_the_rest P (fun k => started g k)); auto using staying_jobs_covered.
  Qed.
End Covers.
