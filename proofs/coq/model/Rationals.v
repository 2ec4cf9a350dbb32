(** * Tests on rationals, and counts as rationals *)
From Coq Require Import Lia Lqa.
From Shiftclass Require Import Definitions.

Lemma Qle_boolP x y : BoolSpec (x <= y) (y < x) (Qle_bool x y).
Proof.
  destruct (Qle_bool x y) eqn:E; constructor; [now apply Qle_bool_iff|].
  apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence.
Qed.

Lemma Qeq_boolP x y : BoolSpec (x == y) (~ x == y) (Qeq_bool x y).
Proof. destruct (Qeq_bool x y) eqn:E; constructor; auto using Qeq_bool_eq, Qeq_bool_neq. Qed.

Definition less (x y : Q) : bool := negb (Qle_bool y x).

Lemma less_iff x y : less x y = true <-> x < y.
Proof. unfold less. destruct (Qle_boolP y x); simpl; split; try easy; lra. Qed.

Lemma less_spec x y : BoolSpec (x < y) (y <= x) (less x y).
Proof. unfold less. destruct (Qle_boolP y x); now constructor. Qed.

Definition during (from to t : Q) : bool := Qle_bool from t && negb (Qle_bool to t).

Lemma during_iff from to t : during from to t = true <-> from <= t < to.
Proof.
  unfold during. destruct (Qle_boolP from t), (Qle_boolP to t); simpl; split;
    try discriminate; auto; lra.
Qed.

Notation active t j := (during (start j) (finish j) t).

Definition count (n : nat) : Q := inject_Z (Z.of_nat n).

Lemma count_add m n : count (m + n) == count m + count n.
Proof. unfold count. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.

Lemma count_le m n : (m <= n)%nat <-> count m <= count n.
Proof. unfold count. rewrite <- Zle_Qle. lia. Qed.
