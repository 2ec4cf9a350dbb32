(** * The timeline of S6 is one good piece

    As far as the seam, the shifts on duty begin at 0 or at 1. From the seam on, they end at 4 or at
    5. So on either side, shifts of one colour are alike. No machine turns blue, because the only
    shift that begins at 0 and reaches the seam is (0, 4). *)
From Shiftclass Require Import Axis.
Local Open Scope nat_scope.

Lemma s6_nodes I : let axis := axis_of S6 I in
  opening axis 0 < closing axis 1 /\ opening axis 1 < closing axis 2 /\
  opening axis 2 < closing axis 3 /\ opening axis 3 < 2 * length axis.
Proof.
  destruct (extra_on_axis S6 I (0, 2)%Q), (extra_on_axis S6 I (1, 4)%Q),
    (extra_on_axis S6 I (3, 5)%Q); [simpl; tauto..|].
  repeat split; now apply opening_before || apply opening_in_range.
Qed.

Lemma s6_on_duty I g z : on S6 I -> let axis := axis_of S6 I in
  on_duty (timeline_on axis I) g z ->
  tail z <= g < head z /\
  (tail z = opening axis 0 /\ (head z = closing axis 2 \/ head z = closing axis 4) \/
   tail z = opening axis 1 /\ (head z = closing axis 4 \/ head z = closing axis 5) \/
   tail z = opening axis 3 /\ head z = closing axis 5).
Proof.
  intros Hon axis [(sh & <- & Hsh)%in_map_iff Hg%crosses_iff]. split; [easy|].
  destruct (Hon (begins sh, ends sh)) as (x & Hx & Hbegin & Hend); [apply in_map_iff; eauto|].
  cbn [tail head fst snd] in *. unfold opening.
  rewrite (closing_eq _ _ _ Hbegin), (closing_eq _ _ _ Hend).
  destruct Hx as [<-|[<-|[<-|[<-|[<-|[]]]]]]; auto 6.
Qed.

Theorem s6_piece_good I : well_formed I -> on S6 I ->
  let axis := axis_of S6 I in
  let T := timeline_on axis I in
  good_piece T (s6_piece axis) /\ at_seam T (s6_piece axis) true false = 0.
Proof.
  intros _ Hon axis T. pose proof (s6_nodes I) as Hnodes.
  pose proof (fun g z => s6_on_duty I g z Hon) as Hshape. cbv zeta in Hnodes, Hshape.
  fold axis in Hnodes, Hshape. fold T in Hshape. clearbody T axis.
  unfold good_piece, in_order, alike_by_colour, alike, at_seam.
  cbn [s6_piece first_gap seam last_gap left_red right_red]. unfold opening in *. repeat split.
  - apply Nat.le_0_l.
  - lia.
  - intros y z ?%Hshape _. lia.
  - intros g Hg y z ?%Hshape ?%Hshape E%eq_iff_eq_true. rewrite !Nat.eqb_eq in E. left. lia.
  - intros g Hg y z ?%Hshape ?%Hshape E%eq_iff_eq_true. rewrite !Nat.eqb_eq in E. right. lia.
  - now intros y z _ _ ->.
  - apply Nat.le_0_r. etransitivity; [apply (staff_le T _ (fun _ => false))|].
    + intros z ?%Hshape [?%eqb_prop%Nat.eqb_eq ?%eqb_prop%Nat.eqb_neq]%andb_prop. lia.
    + now rewrite staff_tally, tally_zero.
Qed.
