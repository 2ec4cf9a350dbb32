(** * Theorem 11 and Lemma 13: from S3 to the six orders of a triangle

    Three shifts that overlap and begin one after another can end in six orders. Each is reached by
    moving the ends 12, 11 and 7 of S3 later. Every end that moves goes past 12, so all the dummy
    jobs are in progress just after 12, and lengthening keeps the answer. Case (i) is S3 itself, and
    case (vi) is S4. *)
From Shiftclass Require Export Lengthening.

Inductive triangle_case := case_i | case_ii | case_iii | case_iv | case_v | case_vi.

Definition case_ends (c : triangle_case) : Q * Q * Q :=
  match c with
  | case_i => (12, 11, 7)
  | case_ii => (12, 13, 7)
  | case_iii => (14, 11, 13)
  | case_iv => (12, 11, 14)
  | case_v => (12, 14, 13)
  | case_vi => (12, 13, 14)
  end.

Definition case_set (c : triangle_case) : shift_set :=
  let '(x, y, z) := case_ends c in [(0, x); (1, y); (2, z)].

Definition case_table (c : triangle_case) : end_table :=
  let '(x, y, z) := case_ends c in [(12, x); (11, y); (7, z)].

Definition theorem11 (c : triangle_case) (I : instance) : instance := lengthen (case_table c) 1 I.

Definition lemma13 : instance -> instance := theorem11 case_vi.

Lemma case_forcing c : forcing (case_table c) 12 S3.
Proof.
  split.
  - intros x [<-|[<-|[<-|[]]]]; destruct c; (split; [easy|]); (now left) || (now right).
  - intros x y [<-|[<-|[<-|[]]]] [<-|[<-|[<-|[]]]]; destruct c; easy.
Qed.

Theorem theorem11_answer c I :
  well_formed I -> on S3 I -> (feasible (theorem11 c I) <-> feasible I).
Proof. intros Hwf Hon. exact (lengthen_feasible _ _ _ _ _ (case_forcing c) Hon Hwf). Qed.

Theorem theorem11_target c I :
  well_formed I -> on S3 I ->
  well_formed (theorem11 c I) /\ on (case_set c) (theorem11 c I) /\
  (no_licences I -> no_licences (theorem11 c I)) /\
  (exactly_on S3 I -> exactly_on (case_set c) (theorem11 c I)).
Proof.
  intros Hwf Hon. replace (case_set c) with (lengthened_set (case_table c) S3) by now destruct c.
  split; [exact (lengthen_well_formed _ _ _ _ _ (case_forcing c) Hon Hwf)|].
  unfold theorem11. auto using lengthen_on, lengthen_no_licences, lengthen_exactly_on.
Qed.

Theorem theorem11_size c I :
  length (shifts (theorem11 c I)) = length (shifts I) /\
  (length (jobs (theorem11 c I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. apply lengthen_size. Qed.

(** The six cases are all the orders of three different ends. *)
Theorem theorem11_cases x y z :
  ~ x == y -> ~ y == z -> ~ x == z ->
  exists c, let '(x', y', z') := case_ends c in
    (x < y /\ x' < y' \/ y < x /\ y' < x') /\ (y < z /\ y' < z' \/ z < y /\ z' < y') /\
    (x < z /\ x' < z' \/ z < x /\ z' < x').
Proof.
  intros Hxy Hyz Hxz.
  destruct (Q_dec x y) as [[?|?]|?], (Q_dec y z) as [[?|?]|?], (Q_dec x z) as [[?|?]|?];
    try contradiction; try (exfalso; lra);
    [exists case_vi|exists case_v|exists case_ii|exists case_iv|exists case_iii|exists case_i];
    repeat split; (now left) || (now right).
Qed.

Theorem lemma13_answer I : well_formed I -> on S3 I -> (feasible (lemma13 I) <-> feasible I).
Proof. apply theorem11_answer. Qed.

Theorem lemma13_target I :
  well_formed I -> on S3 I ->
  well_formed (lemma13 I) /\ on S4 (lemma13 I) /\ (no_licences I -> no_licences (lemma13 I)) /\
  (exactly_on S3 I -> exactly_on S4 (lemma13 I)).
Proof. exact (theorem11_target case_vi I). Qed.

Theorem lemma13_size I :
  length (shifts (lemma13 I)) = length (shifts I) /\
  (length (jobs (lemma13 I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. apply theorem11_size. Qed.

Example theorem11_example :
  let I := {| shifts := [Build_shift 2 7 5 1 []]; jobs := [Build_job 3 4 1 None] |} in
  well_formed I /\ on S3 I /\
  jobs (theorem11 case_iii I) = [Build_job 3 4 1 None; Build_job 7 13 1 None].
Proof.
  split; [split; intros x [<-|[]]; easy|]. split; [|reflexivity].
  intros x [<-|[]]. exists (2, 7). split; [simpl; auto|easy].
Qed.
