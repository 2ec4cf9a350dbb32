(** * From N3DM to any hard set

    Each chain goes to the paper's set of the same shape as a given edge or triangle of G(S), onto
    those very shifts by Lemma 3, and into the whole of S by Lemma 2 or a reduction to SCD. *)
From Shiftclass Require Import Loads Endpoints Lemma2 Lemma3 Shapes CanonicalForm.
From Shiftclass Require Import Lemma7 Lemma8 Lemma12 Theorem11 ShiftDesign.

Lemma proper_part core S : incl core S -> proper S -> proper core.
Proof. intros Hcore Hproper x Hx. auto. Qed.

(** ** From an edge *)

Definition to_edge_shape (edge : shift_set) (N : n3dm) : instance :=
  if same_canonical_form S2 edge then lemma8 (lemma7 N) else lemma7 N.

Definition hard_mscs (S : shift_set) (x y : interval) (N : n3dm) : instance :=
  carry_onto [x; y] S (to_edge_shape [x; y] N).

Definition hard_mscs_threshold (x y : interval) (N : n3dm) : Q :=
  if same_canonical_form S2 [x; y] then busy_value N + lemma8_offset (lemma7 N) else busy_value N.

Theorem hard_mscs_answer S x y N : n3dm_well_formed N ->
  exists v, optimal_value (hard_mscs S x y N) v /\ v <= hard_mscs_threshold x y N /\
    (v == hard_mscs_threshold x y N <-> has_matching N).
Proof.
  intros HN. destruct (lemma7_target N HN) as (Hwf & _ & Hon & _).
  destruct (optimal_value_exists _ Hwf) as [v Hv].
  destruct (lemma7_answer N v HN Hv) as [Hbelow Hmatching].
  unfold hard_mscs, hard_mscs_threshold, to_edge_shape. destruct same_canonical_form.
  - exists (v + lemma8_offset (lemma7 N)). split; [now apply carry_onto_value, lemma8_answer|].
    now rewrite Qplus_le_l, Qplus_inj_r.
  - exists v. split; [now apply carry_onto_value|auto].
Qed.

Lemma edge_shape_target x y N : proper [x; y] -> adjacent x y -> n3dm_well_formed N ->
  let I := to_edge_shape [x; y] N in
  well_formed I /\ no_licences I /\ exists shape, exactly_on shape I /\ equivalent shape [x; y].
Proof.
  intros Hproper Hedge (Hwf & Hplain & Hon)%lemma7_target. unfold to_edge_shape.
  destruct same_canonical_form eqn:Hform; cbv zeta.
  - apply same_canonical_form_iff in Hform.
    destruct (lemma8_target _ Hwf (proj1 Hon)) as (? & _ & ? & ?). eauto 7.
  - destruct (edge_shape x y Hproper Hedge) as [|?%same_canonical_form_iff]; [eauto|congruence].
Qed.

Theorem hard_mscs_target S x y N :
  proper S -> incl [x; y] S -> adjacent x y -> n3dm_well_formed N ->
  let T := hard_mscs S x y N in well_formed T /\ no_licences T /\ exactly_on S T.
Proof.
  intros Hproper Hcore Hedge HN.
  destruct (edge_shape_target x y N (proper_part _ _ Hcore Hproper) Hedge HN)
    as (Hwf & Hplain & shape & Hon & Hshape).
  destruct (carry_onto_target _ _ S _ Hwf Hon Hshape Hcore Hproper) as (? & [_ ?] & ?).
  unfold hard_mscs. cbv zeta. auto.
Qed.

Theorem hard_mscs_size S x y N : n3dm_well_formed N ->
  let T := hard_mscs S x y N in let t := length (a_list N) in
  (length (jobs T) <= 3 * (5 * t * t + t) /\ length (shifts T) <= 2 + length S)%nat.
Proof.
  intros [Hshifts Hjobs]%lemma7_size. unfold hard_mscs. cbv zeta.
  destruct (carry_onto_size [x; y] S (to_edge_shape [x; y] N)) as [-> Hall].
  pose proof (lemma8_size (lemma7 N)) as Hlonger. rewrite Hshifts in Hlonger.
  unfold to_edge_shape in *. destruct same_canonical_form; lia.
Qed.

(** ** From a triangle *)

(** Case (i) is S3 itself, and needs no step. *)
Definition case_of (core : shift_set) : option triangle_case :=
  find (fun c => same_canonical_form (case_set c) core)
       [case_ii; case_iii; case_iv; case_v; case_vi].

Definition to_triangle_shape (core : shift_set) (N : n3dm) : instance :=
  match case_of core with Some c => theorem11 c (lemma12 N) | None => lemma12 N end.

Definition onto_triangle (x y z : interval) (N : n3dm) : instance :=
  lemma3 (Some [x; y; z]) (to_triangle_shape [x; y; z] N).

Lemma case_of_shape x y z : proper [x; y; z] -> triangle x y z ->
  equivalent (match case_of [x; y; z] with Some c => case_set c | None => S3 end) [x; y; z].
Proof.
  intros Hproper Htriangle. destruct case_of as [c|] eqn:Hcase.
  - apply find_some in Hcase. apply same_canonical_form_iff, Hcase.
  - destruct (triangle_shape x y z Hproper Htriangle) as (T & [<-|Hlater] & Hshape); [trivial|].
    change (In T (map case_set [case_ii; case_iii; case_iv; case_v; case_vi])) in Hlater.
    apply in_map_iff in Hlater as (c & <- & Hother%(find_none _ _ Hcase)).
    apply same_canonical_form_iff in Hshape. congruence.
Qed.

Lemma onto_triangle_answer x y z N : n3dm_well_formed N ->
  feasible (onto_triangle x y z N) <-> has_matching N.
Proof.
  intros HN. destruct (lemma12_target N HN) as (Hwf & _ & Hon & _).
  unfold onto_triangle, to_triangle_shape. rewrite lemma3_feasible, (lemma12_answer N HN).
  destruct case_of; [now apply theorem11_answer|reflexivity].
Qed.

Lemma triangle_shape_target x y z N : proper [x; y; z] -> triangle x y z -> n3dm_well_formed N ->
  let I := to_triangle_shape [x; y; z] N in
  well_formed I /\ no_licences I /\ exists shape, exactly_on shape I /\ equivalent shape [x; y; z].
Proof.
  intros Hproper Hshape%case_of_shape (Hwf & Hplain & Hon)%lemma12_target; [|trivial].
  unfold to_triangle_shape. destruct case_of as [c|]; cbv zeta; [|eauto].
  destruct (theorem11_target c _ Hwf (proj1 Hon)) as (? & _ & ? & ?). eauto 7.
Qed.

Lemma onto_triangle_target S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> n3dm_well_formed N ->
  let I := onto_triangle x y z N in
  well_formed I /\ no_licences I /\ exactly_on [x; y; z] I /\ on S I.
Proof.
  intros Hproper Hcore Htriangle HN.
  destruct (triangle_shape_target x y z N (proper_part _ _ Hcore Hproper) Htriangle HN)
    as (Hwf & Hplain & shape & Hon%equivalent_exactly_on & Hshape).
  destruct (lemma3_target _ _ Hwf (equivalent_trans _ _ _ Hon Hshape)) as (? & [_ ?] & Hexactly).
  unfold onto_triangle. do 3 (split; [auto|]). intros w Hw%(proj1 Hexactly).
  apply (member_through _ _ _ Hw). auto using member_of_in.
Qed.

Lemma onto_triangle_size x y z N : n3dm_well_formed N ->
  let I := onto_triangle x y z N in let t := length (a_list N) in
  (length (jobs I) <= 4 * (6 * t * t + t) /\ length (shifts I) = 3)%nat.
Proof.
  intros [Hshifts Hjobs]%lemma12_size. unfold onto_triangle. cbv zeta.
  destruct (lemma3_size (Some [x; y; z]) (to_triangle_shape [x; y; z] N)) as [-> ->].
  unfold to_triangle_shape. destruct case_of as [c|]; [|lia].
  pose proof (theorem11_size c (lemma12 N)) as Hlonger. rewrite Hshifts in Hlonger. lia.
Qed.

(** *** To SCS *)

Definition hard_scs (S : shift_set) (x y z : interval) (N : n3dm) : instance :=
  lemma2 (Some S) (onto_triangle x y z N).

Theorem hard_scs_answer S x y z N : n3dm_well_formed N ->
  feasible (hard_scs S x y z N) <-> has_matching N.
Proof. unfold hard_scs. rewrite lemma2_feasible. apply onto_triangle_answer. Qed.

Theorem hard_scs_target S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> n3dm_well_formed N ->
  let T := hard_scs S x y z N in well_formed T /\ no_licences T /\ exactly_on S T.
Proof.
  intros Hproper Hcore Htriangle HN.
  destruct (onto_triangle_target S x y z N Hproper Hcore Htriangle HN) as (Hwf & Hplain & _ & Hon).
  destruct (lemma2_target S _ Hwf Hproper Hon) as (? & [_ ?] & ?). unfold hard_scs. cbv zeta. auto.
Qed.

Theorem hard_scs_size S x y z N : n3dm_well_formed N ->
  let T := hard_scs S x y z N in let t := length (a_list N) in
  (length (jobs T) <= 4 * (6 * t * t + t) /\ length (shifts T) <= 3 + length S)%nat.
Proof.
  intros [Hjobs Hshifts]%(onto_triangle_size x y z). unfold hard_scs. cbv zeta.
  pose proof (lemma2_size (Some S) (onto_triangle x y z N)) as Hlarger. cbv iota in Hlarger. lia.
Qed.

(** *** To SCD, with chosen or equal costs *)

Definition hard_scd (mode : pricing) (S : shift_set) (x y z : interval) (N : n3dm) : instance :=
  shift_design mode S (onto_triangle x y z N).

Definition hard_scd_threshold (mode : pricing) (x y z : interval) (N : n3dm) : Q :=
  design_threshold mode (onto_triangle x y z N).

Lemma consecutive_part S x y z : consecutive S x y z -> incl [x; y; z] S.
Proof. intros ([? _] & [? _] & [? _] & _) w [<-|[<-|[<-|[]]]]; trivial. Qed.

Theorem hard_scd_answer mode S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> (mode = equal_prices -> consecutive S x y z) ->
  n3dm_well_formed N ->
  exists c, optimal_cost (hard_scd mode S x y z N) c /\ hard_scd_threshold mode x y z N <= c /\
    (c == hard_scd_threshold mode x y z N <-> has_matching N).
Proof.
  intros Hproper Hcore Htriangle Hconsecutive HN.
  destruct (onto_triangle_target S x y z N Hproper Hcore Htriangle HN) as (Hwf & Hplain & Hon & _).
  destruct (onto_triangle_size x y z N HN) as [_ Hthree].
  setoid_rewrite <- (onto_triangle_answer x y z N HN).
  destruct mode; [apply scd_costs_answer with x y z|apply scd_equal_costs_answer with x y z]; auto.
Qed.

Theorem hard_scd_target mode S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> n3dm_well_formed N ->
  let T := hard_scd mode S x y z N in
  well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\
  (mode = equal_prices -> equal_costs T).
Proof.
  intros Hproper Hcore Htriangle HN.
  destruct (onto_triangle_target S x y z N Hproper Hcore Htriangle HN) as (Hwf & Hplain & _ & Hon).
  destruct (onto_triangle_size x y z N HN) as [_ Hthree]. now apply shift_design_target.
Qed.

Theorem hard_scd_size mode S x y z N : n3dm_well_formed N ->
  let T := hard_scd mode S x y z N in let t := length (a_list N) in
  (length (jobs T) <= 76 * (6 * t * t + t) + 1 /\ length (shifts T) <= 3 + length S)%nat.
Proof.
  intros [Hjobs Hthree]%(onto_triangle_size x y z). unfold hard_scd. cbv zeta.
  pose proof (shift_design_size mode S _ Hthree). lia.
Qed.

(** ** Every hard set

    The shifts are chosen once for the set, before the instance of N3DM is seen. *)

Theorem mscs_hard S : proper S -> has_edge S ->
  exists x y, forall N, n3dm_well_formed N ->
    let T := hard_mscs S x y N in let K := hard_mscs_threshold x y N in
    (well_formed T /\ no_licences T /\ exactly_on S T) /\
    exists v, optimal_value T v /\ v <= K /\ (v == K <-> has_matching N).
Proof.
  intros Hproper (x & y & Hx & Hy & Hedge). exists x, y. intros N HN.
  split; [apply hard_mscs_target|apply hard_mscs_answer]; auto using incl_cons, incl_nil_l.
Qed.

Theorem scs_hard S : proper S -> has_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scs S x y z N in
    (well_formed T /\ no_licences T /\ exactly_on S T) /\ (feasible T <-> has_matching N).
Proof.
  intros Hproper (x & y & z & Hx & Hy & Hz & Htriangle). exists x, y, z. intros N HN.
  split; [apply hard_scs_target|apply hard_scs_answer]; auto using incl_cons, incl_nil_l.
Qed.

Theorem scd_hard S : proper S -> has_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scd chosen_prices S x y z N in
    let K := hard_scd_threshold chosen_prices x y z N in
    (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T) /\
    exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N).
Proof.
  intros Hproper (x & y & z & Hx & Hy & Hz & Htriangle). exists x, y, z. intros N HN.
  assert (Hcore : incl [x; y; z] S) by auto using incl_cons, incl_nil_l.
  destruct (hard_scd_target chosen_prices S x y z N Hproper Hcore Htriangle HN)
    as (? & ? & ? & ? & _).
  split; [auto|]. apply hard_scd_answer; trivial. discriminate.
Qed.

Theorem scd_equal_costs_hard S : proper S -> has_maximal_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scd equal_prices S x y z N in
    let K := hard_scd_threshold equal_prices x y z N in
    (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\ equal_costs T) /\
    exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N).
Proof.
  intros Hproper (x & y & z & Hconsecutive & Htriangle)%consecutive_triangle.
  exists x, y, z. intros N HN. pose proof (consecutive_part _ _ _ _ Hconsecutive) as Hcore.
  destruct (hard_scd_target equal_prices S x y z N Hproper Hcore Htriangle HN)
    as (? & ? & ? & ? & ?).
  split; [auto 6|]. apply hard_scd_answer; trivial.
Qed.

Example hardness_example :
  let S := [(5, 6); (1, 4); (0, 3); (2, 5)] in
  let N := Build_n3dm [1 # 4] [1 # 4] [1 # 2] in
  let T := hard_scs S (1, 4) (0, 3) (2, 5) N in
  proper S /\ triangle (1, 4) (0, 3) (2, 5) /\ case_of [(1, 4); (0, 3); (2, 5)] = Some case_vi /\
  map machines (shifts T) = [1; 0; 1; 0]%nat /\ length (jobs T) = 8%nat.
Proof.
  split; [now intros x [<-|[<-|[<-|[<-|[]]]]]|]. split; [now repeat split|now vm_compute].
Qed.
