(** * Giving each job an origin

    We sweep the gaps from left to right, and keep the jobs of each colour covered by the shifts of
    that colour. A narrow gap needs only one colour, and a piece opens with one. At the seam, the
    shifts of a left colour have one begin, or else one end and so one right colour. Either way each
    pair of colours is covered, and adding over the left colours covers the right ones. *)
From Shiftclass Require Import Gaps Labels Covers.
Local Open Scope nat_scope.

Section Sweep.
  Variable T : timeline.
  Hypothesis Hsound : sound T.
  Notation js := (job_arcs T).
  Notation started g k := (tail (arc_at js k) <=? g).
  Notation everything := (fun _ => true).
  Notation coloured red c := (fun x => eqb (red x) c).

  Definition covered_up_to (origin : nat -> nat) (last : nat) : Prop :=
    forall g, g <= last -> covered T everything everything origin g.

  Lemma has_origins_iff last : has_origins T last <-> exists origin, covered_up_to origin last.
  Proof. split; intros [origin H]; exists origin; intros ? ? ?; now apply H. Qed.

  Lemma covered_up_to_next origin origin' g : covered_up_to origin g ->
    (forall k, started g k = true -> origin' k = origin k) ->
    covered T everything everything origin' (S g) -> covered_up_to origin' (S g).
  Proof.
    intros Hearlier Hsame Hnext h [Hh| ->]%Nat.le_succ_r; trivial.
    apply (covered_mono T (Hearlier h Hh)); [|now intros z []].
    intros k _ Hcross _. repeat split; trivial. apply Hsame, Nat.leb_le.
    apply crosses_iff in Hcross. lia.
  Qed.

  Definition has_coloured_origins (l : nat -> bool) (red : arc -> bool) (last : nat) : Prop :=
    exists origin, covered_up_to origin last /\
      forall c, covered T (coloured l c) (coloured red c) origin last.

  Lemma one_colour_alike red c g : alike_by_colour T red g -> alike_among T (coloured red c) g.
  Proof. intros Halike y z Hy Hz ?%eqb_prop ?%eqb_prop. apply Halike; congruence. Qed.

  Lemma coloured_origins_start l red g : has_origins T g ->
    (forall y z, on_duty T g y -> on_duty T g z -> red y = red z) ->
    (forall c, chosen js (coloured l c) g <= staff T (coloured red c) g) ->
    has_coloured_origins l red g.
  Proof.
    intros [origin Hcover]%has_origins_iff Hone Htotal. exists origin. split; trivial.
    intros c. apply covered_if_staffed; trivial. intros y Hy Hc.
    apply (covered_mono T (Hcover g (le_n g))); [easy|].
    intros z Hz _. rewrite (Hone z y Hz Hy). now destruct Hz.
  Qed.

  Lemma coloured_origins_sweep l red first last : first <= last ->
    (forall g, first <= g < last -> alike_by_colour T red g) ->
    (forall c g, first <= g <= last -> chosen js (coloured l c) g <= staff T (coloured red c) g) ->
    has_coloured_origins l red first -> has_coloured_origins l red last.
  Proof.
    induction 1 as [|g Hg IH]; intros Halike Htotal Hfirst; trivial.
    destruct IH as (origin & Hearlier & Hcover);
      [intros; apply Halike; lia|intros; apply Htotal; lia|easy|].
    assert (Hnext := fun c => cover_next_gap T Hsound _ _ origin g (Hcover c)
      (one_colour_alike red c g (Halike g ltac:(lia))) (Htotal c (S g) ltac:(lia))).
    destruct (Hnext true) as (of_red & Hsame_red & Hred).
    destruct (Hnext false) as (of_blue & Hsame_blue & Hblue).
    set (origin' k := if l k then of_red k else of_blue k).
    assert (Hboth : forall c, covered T (coloured l c) (coloured red c) origin' (S g)).
    { intros [|]; [apply (covered_mono T Hred)|apply (covered_mono T Hblue)].
      1, 3: intros k _; unfold origin'; now destruct (l k).
      all: now intros z []. }
    exists origin'. split; trivial. apply (covered_up_to_next origin); trivial.
    - intros k Hk. unfold origin'. destruct (l k); auto.
    - apply (covered_split T l red). intros c. apply (covered_mono T (Hboth c)).
      + now intros k _ ? []%andb_prop.
      + now intros z [] ->.
  Qed.

  Lemma coloured_origins_seam l red r red' g : alike_by_colour T red g ->
    (forall y z, on_duty T g y -> on_duty T g z -> head y = head z -> red' y = red' z) ->
    (forall c d, chosen js (fun k => eqb (l k) c && eqb (r k) d) g <=
                 staff T (fun z => eqb (red z) c && eqb (red' z) d) g) ->
    has_coloured_origins l red g -> has_coloured_origins r red' g.
  Proof.
    intros Halike Hby_end Htotal (origin & Hearlier & Hcover). exists origin. split; trivial.
    intros d. apply (covered_split T l red). intros c.
    apply (covered_part T (Hcover c)); auto using one_colour_alike.
    - now intros k ? []%andb_prop.
    - now intros z ? []%andb_prop.
    - intros y z Hy [_ Hd]%andb_prop Hz -> Hend. rewrite (Hby_end z y Hz Hy Hend). now destruct Hz.
  Qed.
End Sweep.

Lemma origins_at_start T : sound T -> has_origins T 0.
Proof.
  intros Hsound. exists (fun _ => 0). intros b g Hg. apply none_chosen.
  intros k Hk ?%crosses_iff _. destruct (job_in_range T k Hsound Hk). lia.
Qed.

Theorem origins_past_narrow T g : sound T -> passes_count T = true -> narrow T g = true ->
  has_origins T g -> has_origins T (S g).
Proof.
  intros Hsound Hcount Hnarrow [origin Hcover]%has_origins_iff. apply has_origins_iff.
  destruct (cover_next_gap T Hsound _ _ origin g (Hcover g (le_n g))) as (origin' & Hsame & Hnext).
  - intros y z Hy Hz _ _. now apply (narrow_iff T g).
  - rewrite jobs_all, staff_all by assumption. now apply passes_count_iff.
  - exists origin'. now apply (covered_up_to_next T origin).
Qed.

Theorem origins_past_piece T p : sound T -> good_piece T p -> has_colouring T p ->
  has_origins T (first_gap p) -> has_origins T (last_gap p).
Proof.
  intros Hsound ([Hfirst Hlast] & Hone & Halike_left & Halike_right & Hby_end)
         (l & r & Hleft & Hright & Hseam) Horigins.
  enough (has_coloured_origins T r (right_red p) (last_gap p)) as (origin & Hcover & _)
    by (apply has_origins_iff; eauto).
  apply coloured_origins_sweep with (seam p); trivial.
  apply (coloured_origins_seam T l (left_red p)); auto.
  apply coloured_origins_sweep with (first_gap p); trivial.
  - intros g Hg. apply Halike_left. lia.
  - apply coloured_origins_start; auto.
Qed.
