(** * What a schedule implies

    The jobs on any set of shifts never outnumber its machines on duty. The set of all shifts gives
    the counting test. Giving each job the colours of its shift colours any piece. *)
From Shiftclass Require Import Gaps Labels.
Local Open Scope nat_scope.

Lemma schedulable_within_staff T : schedulable T -> exists shift : nat -> arc,
  forall Q g, chosen (job_arcs T) (fun k => Q (shift k)) g <= staff T Q g.
Proof.
  intros (shift_of & Hrange & Hload). set (shift k := arc_at (shift_arcs T) (shift_of k)).
  exists shift. intros Q g. set (n := length (shift_arcs T)).
  transitivity (chosen (job_arcs T) (fun k => Q (shift k) && (shift_of k <? n)) g).
  { apply chosen_le. unfold n. now intros k ->%Hrange%Nat.ltb_lt ? ->. }
  rewrite <- chosen_by_label, staff_by_shift. apply tally_le. intros i _.
  destruct (Q (arc_at _ i)) eqn:HQ.
  - rewrite Nat.mul_1_l, <- Hload. apply chosen_le. now intros k _ ? []%andb_prop.
  - apply none_chosen. unfold shift. intros k _ _ [? ?%Nat.eqb_eq]%andb_prop. congruence.
Qed.

Theorem schedulable_count T : sound T -> schedulable T -> passes_count T = true.
Proof.
  intros Hsound [shift Hwithin]%schedulable_within_staff. apply passes_count_iff; trivial.
  intros g. rewrite <- jobs_all, <- staff_all by assumption. apply (Hwithin (fun _ => true)).
Qed.

Theorem schedulable_colouring T p : schedulable T -> has_colouring T p.
Proof.
  intros [shift Hwithin]%schedulable_within_staff.
  exists (fun k => left_red p (shift k)), (fun k => right_red p (shift k)). repeat split.
  - intros c g _. apply (Hwithin (fun z => eqb (left_red p z) c)).
  - intros c g _. apply (Hwithin (fun z => eqb (right_red p z) c)).
  - intros c d. apply (Hwithin (fun z => eqb (left_red p z) c && eqb (right_red p z) d)).
Qed.
