(** * The results

    Every statement is in the words of Definitions.v, the few definitions made here, and the names
    of executable functions. Each reduction has three kinds of theorem: how the answers are related,
    what holds of the target, and how many jobs and shifts it has. Running times and the lengths of
    numbers are not stated. *)
From Shiftclass Require Import Loads Lemma1 Lemma2 Lemma3 CanonicalForm Lemma4 Lemma6 Lemma7 Lemma8.
From Shiftclass Require Import Lemma9 Theorem11 Lemma12 ShiftDesign Hardness.
From Shiftclass Require Import MachineSets CircularArcs Cut CutInstant Checker ViaCheck.
From Shiftclass Require Import Networks Dichotomy NetworkSize ProfitFlow Designs Classification.

(* Last, so that no other file can hide one of its names. *)
From Shiftclass Require Import Definitions.

(** ** Optima, and Lemma 1 *)

(** MSCS always has an optimum. *)
Theorem optimal_value_exists I : well_formed I -> exists v, optimal_value I v.
Proof. exact (Loads.optimal_value_exists I). Qed.

(** SCD has an optimum whenever all the jobs can be carried out. *)
Theorem optimal_cost_exists I : well_formed I -> feasible I -> exists c, optimal_cost I c.
Proof. exact (Loads.optimal_cost_exists I). Qed.

(** One shift can take its jobs exactly when they never outnumber its machines. *)
Theorem lemma1 I z : well_formed I -> shifts I = [z] -> (forall j, In j (jobs I) -> fits j z) ->
  feasible I <-> forall t, (jobs_at (jobs I) t <= machines z)%nat.
Proof. exact (Lemma1.lemma1 I z). Qed.

(** ** Lemma 2: to a larger set of shifts *)

(** It keeps the answer of SCS. *)
Theorem lemma2_feasible S I : feasible (lemma2 S I) <-> feasible I.
Proof. exact (Lemma2.lemma2_feasible S I). Qed.

(** It keeps the answer of MSCS. *)
Theorem lemma2_value S I v : optimal_value (lemma2 S I) v <-> optimal_value I v.
Proof. exact (Lemma2.lemma2_value S I v). Qed.

(** Given a set that holds the source's shifts, the target is on exactly that set. *)
Theorem lemma2_target S I : well_formed I -> proper S -> on S I ->
  let T := lemma2 (Some S) I in
  well_formed T /\ (no_licences T <-> no_licences I) /\ exactly_on S T.
Proof. exact (Lemma2.lemma2_target S I). Qed.

(** Given no set, the target has the source's shifts and another. *)
Theorem lemma2_around_target I : well_formed I ->
  let T := lemma2 None I in
  well_formed T /\ (no_licences T <-> no_licences I) /\ on (set_of T) I /\ ~ on (set_of I) T.
Proof. exact (Lemma2.lemma2_around_target I). Qed.

(** It adds only shifts. *)
Theorem lemma2_size S I :
  length (jobs (lemma2 S I)) = length (jobs I) /\
  (length (shifts (lemma2 S I)) <=
   length (shifts I) + match S with Some given => length given | None => 1 end)%nat.
Proof. exact (Lemma2.lemma2_size S I). Qed.

(** ** Lemma 3: to an equivalent set of shifts *)

(** A correspondence of times that keeps their order takes each set to the other. *)
Definition equivalent (S T : shift_set) : Prop :=
  exists R : Q -> Q -> Prop,
    (forall t t' u u', R t t' -> R u u' -> (t < u <-> t' < u')) /\
    (forall x, In x S -> exists y, In y T /\ R (fst x) (fst y) /\ R (snd x) (snd y)) /\
    (forall y, In y T -> exists x, In x S /\ R (fst x) (fst y) /\ R (snd x) (snd y)).

(** Two sets are equivalent exactly when they have the same canonical form. *)
Theorem same_canonical_form_iff S T : same_canonical_form S T = true <-> equivalent S T.
Proof. exact (CanonicalForm.same_canonical_form_iff S T). Qed.

(** It keeps the answer of SCS. *)
Theorem lemma3_feasible S I : feasible (lemma3 S I) <-> feasible I.
Proof. exact (Lemma3.lemma3_feasible S I). Qed.

(** It keeps the answer of MSCS. *)
Theorem lemma3_value S I v : optimal_value (lemma3 S I) v <-> optimal_value I v.
Proof. exact (Lemma3.lemma3_value S I v). Qed.

(** Given an equivalent set, the target is on exactly that set. *)
Theorem lemma3_target S I : well_formed I -> equivalent (set_of I) S ->
  let T := lemma3 (Some S) I in
  well_formed T /\ (no_licences T <-> no_licences I) /\ exactly_on S T.
Proof. exact (Lemma3.lemma3_target S I). Qed.

(** Given no set, the target is on the canonical form. *)
Theorem lemma3_canonical_target I : well_formed I ->
  let T := lemma3 None I in
  well_formed T /\ (no_licences T <-> no_licences I) /\ exactly_on (canonical_form (set_of I)) T.
Proof. exact (Lemma3.lemma3_canonical_target I). Qed.

(** The shifts' endpoints keep their order. *)
Theorem lemma3_order S I x x' y y' :
  let pairs := combine (set_of I) (set_of (lemma3 S I)) in In (x, x') pairs -> In (y, y') pairs ->
  (fst x' < fst y' <-> fst x < fst y) /\ (snd x' < snd y' <-> snd x < snd y) /\
  (fst x' < snd y' <-> fst x < snd y) /\ (snd x' < fst y' <-> snd x < fst y).
Proof. exact (Lemma3.lemma3_order S I x x' y y'). Qed.

(** It adds nothing. *)
Theorem lemma3_size S I :
  length (jobs (lemma3 S I)) = length (jobs I) /\ length (shifts (lemma3 S I)) = length (shifts I).
Proof. exact (Lemma3.lemma3_size S I). Qed.

(** ** Lemma 4: no shift need end as another begins *)

(** It keeps the answer of SCS. *)
Theorem lemma4_feasible I : feasible (separate_touching_shifts I) <-> feasible I.
Proof. exact (Lemma4.lemma4_feasible I). Qed.

(** It keeps the answer of MSCS. *)
Theorem lemma4_value I v : optimal_value (separate_touching_shifts I) v <-> optimal_value I v.
Proof. exact (Lemma4.lemma4_value I v). Qed.

(** No two shifts of the target touch, and G(S) is as before. *)
Theorem lemma4_target I : well_formed I ->
  let T := separate_touching_shifts I in
  well_formed T /\ (no_licences I -> no_licences T) /\
  (forall x y, In x (shifts T) -> In y (shifts T) -> ~ ends x == begins y) /\
  (forall k l x y x' y',
     nth_error (set_of I) k = Some x -> nth_error (set_of I) l = Some y ->
     nth_error (set_of T) k = Some x' -> nth_error (set_of T) l = Some y' ->
     adjacent x' y' <-> adjacent x y).
Proof. exact (Lemma4.lemma4_target I). Qed.

(** It adds nothing. *)
Theorem lemma4_size I :
  let T := separate_touching_shifts I in
  length (jobs T) = length (jobs I) /\ length (shifts T) = length (shifts I).
Proof. exact (Lemma4.lemma4_size I). Qed.

(** ** Lemma 6: from MSCS(S) to MFSP, if G(S) has no edge *)

(** The optimum rises by a known amount. *)
Theorem lemma6_answer I v : well_formed I -> no_licences I -> ~ has_edge (set_of I) ->
  optimal_value (to_mfsp I) (v + mfsp_offset I) <-> optimal_value I v.
Proof. intros. now apply Lemma6.lemma6_answer. Qed.

(** The target has one shift, which holds every job. *)
Theorem lemma6_target I : well_formed I -> no_licences I ->
  let T := to_mfsp I in
  well_formed T /\ no_licences T /\ length (shifts T) = 1%nat /\ always_available T.
Proof. exact (Lemma6.lemma6_target I). Qed.

(** It adds at most two jobs for each shift and job. *)
Theorem lemma6_size I :
  (length (jobs (to_mfsp I)) <= length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat /\
  length (shifts (to_mfsp I)) = 1%nat.
Proof. exact (Lemma6.lemma6_size I). Qed.

(** ** Lemma 7: from N3DM to MSCS(S1) *)

(** The optimum is at most 4t^2 + 2t, and reaches that exactly when there is a matching. *)
Theorem lemma7_answer N v : n3dm_well_formed N -> optimal_value (lemma7 N) v ->
  let t := length (a_list N) in let K := inject_Z (Z.of_nat (4 * t * t + 2 * t)) in
  v <= K /\ (v == K <-> has_matching N).
Proof. exact (Lemma7.lemma7_answer N v). Qed.

(** The target is on exactly S1. *)
Theorem lemma7_target N : n3dm_well_formed N ->
  well_formed (lemma7 N) /\ no_licences (lemma7 N) /\ exactly_on S1 (lemma7 N).
Proof. exact (Lemma7.lemma7_target N). Qed.

(** It has 5t^2 + t jobs. *)
Theorem lemma7_size N : n3dm_well_formed N ->
  let t := length (a_list N) in
  (length (shifts (lemma7 N)) = 2 /\ length (jobs (lemma7 N)) = 5 * t * t + t)%nat.
Proof. exact (Lemma7.lemma7_size N). Qed.

(** ** Lemma 8: from MSCS(S1) to MSCS(S2) *)

(** The optimum rises by a known amount. *)
Theorem lemma8_answer I v : well_formed I -> on S1 I ->
  optimal_value (lemma8 I) (v + lemma8_offset I) <-> optimal_value I v.
Proof. exact (Lemma8.lemma8_answer I v). Qed.

(** The target is on S2. *)
Theorem lemma8_target I : well_formed I -> on S1 I ->
  let T := lemma8 I in
  well_formed T /\ on S2 T /\ (no_licences I -> no_licences T) /\
  (exactly_on S1 I -> exactly_on S2 T).
Proof. exact (Lemma8.lemma8_target I). Qed.

(** It adds at most one job for each shift and job. *)
Theorem lemma8_size I :
  length (shifts (lemma8 I)) = length (shifts I) /\
  (length (jobs (lemma8 I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. exact (Lemma8.lemma8_size I). Qed.

(** ** Lemma 9: from SCS(S) to CS with two classes, if G(S) is bipartite *)

(** It keeps the answer. *)
Theorem lemma9_answer I : well_formed I -> no_licences I -> bipartite (set_of I) ->
  feasible (to_class_scheduling I) <-> feasible I.
Proof. exact (Lemma9.lemma9_answer I). Qed.

(** So does any other 2-colouring of the shifts. *)
Theorem lemma9_any_colouring red I : well_formed I -> no_licences I ->
  (forall k l x y, nth_error (set_of I) k = Some x -> nth_error (set_of I) l = Some y ->
     adjacent x y -> nth k red false <> nth l red false) ->
  feasible (to_class_scheduling_by red I) <-> feasible I.
Proof. exact (Lemma9.lemma9_any_colouring red I). Qed.

(** The target has two shifts, which hold every job. *)
Theorem lemma9_target I : well_formed I ->
  let T := to_class_scheduling I in
  well_formed T /\ length (shifts T) = 2%nat /\ always_available T.
Proof. exact (Lemma9.lemma9_target I). Qed.

(** It adds at most two jobs for each shift and job. *)
Theorem lemma9_size I :
  let T := to_class_scheduling I in
  (length (jobs T) <= length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat /\
  length (shifts T) = 2%nat.
Proof. exact (Lemma9.lemma9_size I). Qed.

(** ** Lemma 12: from N3DM to SCS(S3) *)

(** The target is feasible exactly when there is a matching. *)
Theorem lemma12_answer N : n3dm_well_formed N -> has_matching N <-> feasible (lemma12 N).
Proof. exact (Lemma12.lemma12_answer N). Qed.

(** The target is on exactly S3. *)
Theorem lemma12_target N : n3dm_well_formed N ->
  well_formed (lemma12 N) /\ no_licences (lemma12 N) /\ exactly_on S3 (lemma12 N).
Proof. exact (Lemma12.lemma12_target N). Qed.

(** It has 6t^2 + t jobs. *)
Theorem lemma12_size N : n3dm_well_formed N ->
  let t := length (a_list N) in
  (length (shifts (lemma12 N)) = 3 /\ length (jobs (lemma12 N)) = 6 * t * t + t)%nat.
Proof. exact (Lemma12.lemma12_size N). Qed.

(** ** Lemma 13: from SCS(S3) to SCS(S4) *)

(** It keeps the answer. *)
Theorem lemma13_answer I : well_formed I -> on S3 I -> feasible (lemma13 I) <-> feasible I.
Proof. exact (Theorem11.lemma13_answer I). Qed.

(** The target is on S4. *)
Theorem lemma13_target I : well_formed I -> on S3 I ->
  let T := lemma13 I in
  well_formed T /\ on S4 T /\ (no_licences I -> no_licences T) /\
  (exactly_on S3 I -> exactly_on S4 T).
Proof. exact (Theorem11.lemma13_target I). Qed.

(** It adds at most one job for each shift and job. *)
Theorem lemma13_size I :
  length (shifts (lemma13 I)) = length (shifts I) /\
  (length (jobs (lemma13 I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. exact (Theorem11.lemma13_size I). Qed.

(** ** Theorem 11: from SCS(S3) to SCS on each of the six shapes of a triangle *)

Example the_six_sets :
  map case_set [case_i; case_ii; case_iii; case_iv; case_v; case_vi] =
  [S3; [(0, 12); (1, 13); (2, 7)]; [(0, 14); (1, 11); (2, 13)];
   [(0, 12); (1, 11); (2, 14)]; [(0, 12); (1, 14); (2, 13)]; S4].
Proof. reflexivity. Qed.

(** Every triangle is equivalent to one of the six. *)
Theorem triangle_shape x y z : proper [x; y; z] -> triangle x y z ->
  exists c, equivalent (case_set c) [x; y; z].
Proof.
  intros Hproper H%(case_of_shape x y z Hproper).
  destruct case_of as [c|]; [now exists c|now exists case_i].
Qed.

(** Every edge is equivalent to S1 or to S2. *)
Theorem edge_shape x y : proper [x; y] -> adjacent x y ->
  equivalent S1 [x; y] \/ equivalent S2 [x; y].
Proof. exact (Shapes.edge_shape x y). Qed.

(** It keeps the answer. *)
Theorem theorem11_answer c I : well_formed I -> on S3 I -> feasible (theorem11 c I) <-> feasible I.
Proof. exact (Theorem11.theorem11_answer c I). Qed.

(** The target is on the set of its case. *)
Theorem theorem11_target c I : well_formed I -> on S3 I ->
  let T := theorem11 c I in
  well_formed T /\ on (case_set c) T /\ (no_licences I -> no_licences T) /\
  (exactly_on S3 I -> exactly_on (case_set c) T).
Proof. exact (Theorem11.theorem11_target c I). Qed.

(** It adds at most one job for each shift and job. *)
Theorem theorem11_size c I :
  length (shifts (theorem11 c I)) = length (shifts I) /\
  (length (jobs (theorem11 c I)) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
Proof. exact (Theorem11.theorem11_size c I). Qed.

(** ** From SCS on a triangle to SCD *)

(** Three maximal shifts of S, in order, with no other between them. *)
Definition consecutive (S : shift_set) (x y z : interval) : Prop :=
  maximal S x /\ maximal S y /\ maximal S z /\ fst x < fst y < fst z /\
  forall w, maximal S w -> fst x < fst w < fst z -> fst w == fst y.

(** If the maximal shifts have a triangle, they have one of three consecutive shifts. *)
Theorem consecutive_triangle S : has_maximal_triangle S ->
  exists x y z, consecutive S x y z /\ triangle x y z.
Proof. exact (ConsecutiveShifts.consecutive_triangle S). Qed.

(** With chosen costs, the optimum is down to the threshold exactly when the source is feasible. *)
Theorem scd_costs_answer S I x y z : well_formed I -> no_licences I -> proper S ->
  length (shifts I) = 3%nat -> exactly_on [x; y; z] I -> triangle x y z ->
  let T := shift_design chosen_prices S I in let K := design_threshold chosen_prices I in
  exists c, optimal_cost T c /\ K <= c /\ (c == K <-> feasible I).
Proof. exact (ShiftDesign.scd_costs_answer S I x y z). Qed.

(** So it is with equal costs, if the three shifts are consecutive. *)
Theorem scd_equal_costs_answer S I x y z : well_formed I -> no_licences I -> proper S ->
  length (shifts I) = 3%nat -> exactly_on [x; y; z] I -> triangle x y z -> consecutive S x y z ->
  let T := shift_design equal_prices S I in let K := design_threshold equal_prices I in
  exists c, optimal_cost T c /\ K <= c /\ (c == K <-> feasible I).
Proof. exact (ShiftDesign.scd_equal_costs_answer S I x y z). Qed.

(** The target is on exactly S, with no limits on the machines. *)
Theorem shift_design_target mode S I :
  length (shifts I) = 3%nat -> well_formed I -> no_licences I -> proper S -> on S I ->
  let T := shift_design mode S I in
  well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\
  (mode = equal_prices -> equal_costs T).
Proof. exact (ShiftDesignTarget.shift_design_target mode S I). Qed.

(** The number of jobs grows linearly. *)
Theorem shift_design_size mode S I : length (shifts I) = 3%nat ->
  let T := shift_design mode S I in
  (length (shifts T) <= 3 + length S /\ length (jobs T) <= 19 * length (jobs I) + 1)%nat.
Proof. exact (ShiftDesignTarget.shift_design_size mode S I). Qed.

(** ** From N3DM to every hard set

    Each chain takes the set S, the shifts of an edge or a triangle of G(S), and the source. *)

(** From any edge, MSCS on exactly S reaches the threshold exactly when there is a matching. *)
Theorem hard_mscs_correct S x y N :
  proper S -> incl [x; y] S -> adjacent x y -> n3dm_well_formed N ->
  let T := hard_mscs S x y N in let K := hard_mscs_threshold x y N in
  (well_formed T /\ no_licences T /\ exactly_on S T) /\
  exists v, optimal_value T v /\ v <= K /\ (v == K <-> has_matching N).
Proof. split; [now apply hard_mscs_target|now apply hard_mscs_answer]. Qed.

(** Its number of jobs is quadratic in t. *)
Theorem hard_mscs_size S x y N : n3dm_well_formed N ->
  let T := hard_mscs S x y N in let t := length (a_list N) in
  (length (jobs T) <= 3 * (5 * t * t + t) /\ length (shifts T) <= 2 + length S)%nat.
Proof. exact (Hardness.hard_mscs_size S x y N). Qed.

(** From any triangle, SCS on exactly S is feasible exactly when there is a matching. *)
Theorem hard_scs_correct S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> n3dm_well_formed N ->
  let T := hard_scs S x y z N in
  (well_formed T /\ no_licences T /\ exactly_on S T) /\ (feasible T <-> has_matching N).
Proof. split; [now apply hard_scs_target|now apply hard_scs_answer]. Qed.

(** Its number of jobs is quadratic in t. *)
Theorem hard_scs_size S x y z N : n3dm_well_formed N ->
  let T := hard_scs S x y z N in let t := length (a_list N) in
  (length (jobs T) <= 4 * (6 * t * t + t) /\ length (shifts T) <= 3 + length S)%nat.
Proof. exact (Hardness.hard_scs_size S x y z N). Qed.

(** From any triangle, SCD on exactly S reaches the threshold exactly when there is a matching. *)
Theorem hard_scd_correct mode S x y z N :
  proper S -> incl [x; y; z] S -> triangle x y z -> (mode = equal_prices -> consecutive S x y z) ->
  n3dm_well_formed N ->
  let T := hard_scd mode S x y z N in let K := hard_scd_threshold mode x y z N in
  (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\
   (mode = equal_prices -> equal_costs T)) /\
  exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N).
Proof. split; [now apply hard_scd_target|now apply hard_scd_answer]. Qed.

(** Its number of jobs is quadratic in t. *)
Theorem hard_scd_size mode S x y z N : n3dm_well_formed N ->
  let T := hard_scd mode S x y z N in let t := length (a_list N) in
  (length (jobs T) <= 76 * (6 * t * t + t) + 1 /\ length (shifts T) <= 3 + length S)%nat.
Proof. exact (Hardness.hard_scd_size mode S x y z N). Qed.

(** So N3DM reduces to MSCS(S) whenever G(S) has an edge. *)
Theorem mscs_hard S : proper S -> has_edge S ->
  exists x y, forall N, n3dm_well_formed N ->
    let T := hard_mscs S x y N in let K := hard_mscs_threshold x y N in
    (well_formed T /\ no_licences T /\ exactly_on S T) /\
    exists v, optimal_value T v /\ v <= K /\ (v == K <-> has_matching N).
Proof. exact (Hardness.mscs_hard S). Qed.

(** It reduces to SCS(S) whenever G(S) has a triangle. *)
Theorem scs_hard S : proper S -> has_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scs S x y z N in
    (well_formed T /\ no_licences T /\ exactly_on S T) /\ (feasible T <-> has_matching N).
Proof. exact (Hardness.scs_hard S). Qed.

(** It reduces to SCD(S) whenever G(S) has a triangle. *)
Theorem scd_hard S : proper S -> has_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scd chosen_prices S x y z N in
    let K := hard_scd_threshold chosen_prices x y z N in
    (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T) /\
    exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N).
Proof. exact (Hardness.scd_hard S). Qed.

(** It reduces to SCD(S) with equal costs whenever the maximal shifts have a triangle. *)
Theorem scd_equal_costs_hard S : proper S -> has_maximal_triangle S ->
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scd equal_prices S x y z N in
    let K := hard_scd_threshold equal_prices x y z N in
    (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T /\ equal_costs T) /\
    exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N).
Proof. exact (Hardness.scd_equal_costs_hard S). Qed.

(** ** The dichotomy

    dichotomy/Networks.v builds the networks. That a flow, or one of the greatest profit, is found in
    polynomial time is in the literature. *)

(** [N] has at most [size] nodes and [size] arcs between them, and no number above [amount]. *)
Definition within (N : network) (size amount : nat) : Prop :=
  (length (supplies N) <= size /\ length (network_arcs N) <= size /\
   (forall s, In s (supplies N) -> Z.abs_nat s <= amount) /\
   forall x, In x (network_arcs N) ->
     capacity x <= amount /\ tail x < length (supplies N) /\ head x < length (supplies N))%nat.

(** SCS(S6), the paper's open problem, is a count and one flow. *)
Theorem s6_one_flow I : well_formed I -> no_licences I -> on S6 I ->
  feasible I <-> s6_count I = true /\ has_flow (s6_network I).
Proof. exact (Dichotomy.s6_one_flow I). Qed.

(** The count is that no instant has more jobs in progress than machines on duty. *)
Theorem s6_count_iff I : well_formed I ->
  let inside t from to := negb (Qle_bool t from) && negb (Qle_bool to t) in
  s6_count I = true <-> forall t,
    (length (filter (fun j => inside t (start j) (finish j)) (jobs I)) <=
     list_sum (map machines (filter (fun z => inside t (begins z) (ends z)) (shifts I))))%nat.
Proof. exact (Timeline.timeline_count S6 I). Qed.

(** The network has linear size. *)
Theorem s6_network_size I : well_formed I ->
  let m := length (shifts I) in let n := length (jobs I) in
  within (s6_network I) (8 * (m + n + 3)) (m * n + 1).
Proof. exact (NetworkSize.s6_network_size I). Qed.

(** On any set of shifts, a schedule gives a flow in each network. *)
Theorem networks_necessary I : well_formed I -> no_licences I ->
  feasible I -> Forall has_flow (networks I).
Proof. exact (Dichotomy.networks_necessary I). Qed.

(** If G(S) has no triangle, the flows also give a schedule. *)
Theorem networks_decide I : well_formed I -> no_licences I -> ~ has_triangle (set_of I) ->
  feasible I <-> Forall has_flow (networks I).
Proof. exact (Dichotomy.networks_decide I). Qed.

(** The networks are few and small, whatever the numbers of machines. *)
Definition few_and_small (Ns : list network) (m n : nat) : Prop :=
  (length Ns <= 2 * m + 1)%nat /\ forall N, In N Ns -> within N (8 * (m + n + 1)) (m * n + 1).

Theorem networks_size I : well_formed I ->
  few_and_small (networks I) (length (shifts I)) (length (jobs I)).
Proof. exact (NetworkSize.networks_size I). Qed.

(** The supplies equal the demands, so that one maximum flow decides each. *)
Theorem networks_balanced I N : well_formed I -> In N (networks I) ->
  fold_right Z.add 0%Z (supplies N) = 0%Z.
Proof. exact (NetworkSize.networks_balanced I N). Qed.

(** MFSP is a flow of the greatest profit. *)
Theorem mfsp_network_answer I v :
  well_formed I -> no_licences I -> length (shifts I) = 1%nat -> always_available I ->
  optimal_value I v <-> optimal_profit (mfsp_network I) (mfsp_prices I) v.
Proof. exact (ProfitFlow.mfsp_network_answer I v). Qed.

(** [c] is the least cost of all the machines of one of [Ds], among those whose networks all have
    flows. *)
Definition least_with_flows (Ds : list instance) (c : Q) : Prop :=
  let full_cost D := sum (map (fun z => inject_Z (Z.of_nat (machines z)) * cost z) (shifts D)) in
  (exists D, In D Ds /\ Forall has_flow (networks D) /\ full_cost D == c) /\
  (forall D, In D Ds -> Forall has_flow (networks D) -> c <= full_cost D).

(** The designs [Ds] solve SCD on [I]. There are at most (n + 1)^k, each with few networks. *)
Definition solved_by_designs (I : instance) (Ds : list instance) (k : nat) : Prop :=
  (forall c, optimal_cost I c <-> least_with_flows Ds c) /\
  (length Ds <= (length (jobs I) + 1) ^ k)%nat /\
  forall D, In D Ds -> few_and_small (networks D) (length (shifts I)) (length (jobs I)).

(** With limits on the machines too, SCD is polynomial for a fixed number of shifts. *)
Theorem scd_with_limits I : well_formed I -> no_licences I -> ~ has_triangle (set_of I) ->
  solved_by_designs I (limited_designs I) (length (shifts I)).
Proof. exact (Classification.scd_with_limits I). Qed.

(** ** The classifications

    In each, the first half is a reduction from N3DM with targets of polynomial size, and the second
    a reduction to flows. *)

(** SCS(S), by the triangle. *)
Theorem scs_classification S : proper S ->
  (has_triangle S -> exists x y z, forall N, n3dm_well_formed N ->
     let T := hard_scs S x y z N in let t := length (a_list N) in
     (well_formed T /\ no_licences T /\ exactly_on S T) /\ (feasible T <-> has_matching N) /\
     (length (jobs T) <= 4 * (6 * t * t + t) /\ length (shifts T) <= 3 + length S)%nat) /\
  (~ has_triangle S -> forall I, well_formed I -> no_licences I -> on S I ->
     (feasible I <-> Forall has_flow (networks I)) /\
     few_and_small (networks I) (length (shifts I)) (length (jobs I))).
Proof.
  intros Hproper. split.
  - intros (x & y & z & H)%(scs_hard S Hproper). exists x, y, z. intros N HN.
    destruct (H N HN). cbv zeta. auto using Hardness.hard_scs_size.
  - intros Hfree I Hwf Hnone Hon. split; [|now apply networks_size].
    apply networks_decide; trivial. now intros ?%(triangle_on S).
Qed.

(** MSCS(S), by the edge: Theorem 5. *)
Theorem mscs_classification S : proper S ->
  (has_edge S -> exists x y, forall N, n3dm_well_formed N ->
     let T := hard_mscs S x y N in let K := hard_mscs_threshold x y N in
     let t := length (a_list N) in
     (well_formed T /\ no_licences T /\ exactly_on S T) /\
     (exists v, optimal_value T v /\ v <= K /\ (v == K <-> has_matching N)) /\
     (length (jobs T) <= 3 * (5 * t * t + t) /\ length (shifts T) <= 2 + length S)%nat) /\
  (~ has_edge S -> forall I, well_formed I -> no_licences I -> on S I ->
     let T := to_mfsp I in let k := (length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat in
     (forall v,
        optimal_value I v <-> optimal_profit (mfsp_network T) (mfsp_prices T) (v + mfsp_offset I)) /\
     within (mfsp_network T) (5 * (k + 1)) k).
Proof.
  intros Hproper. split; [|exact (Classification.mscs_by_a_flow S)].
  intros (x & y & H)%(mscs_hard S Hproper). exists x, y. intros N HN.
  destruct (H N HN). cbv zeta. auto using Hardness.hard_mscs_size.
Qed.

(** N3DM reduces to SCD(S), with no limits on the machines. *)
Definition scd_is_hard (mode : pricing) (S : shift_set) : Prop :=
  exists x y z, forall N, n3dm_well_formed N ->
    let T := hard_scd mode S x y z N in let K := hard_scd_threshold mode x y z N in
    let t := length (a_list N) in
    (well_formed T /\ no_licences T /\ no_limits T /\ exactly_on S T) /\
    (mode = equal_prices -> equal_costs T) /\
    (exists c, optimal_cost T c /\ K <= c /\ (c == K <-> has_matching N)) /\
    (length (jobs T) <= 76 * (6 * t * t + t) + 1 /\ length (shifts T) <= 3 + length S)%nat.

(** SCD(S), by the triangle; and with equal costs, by the triangle of maximal shifts. *)
Theorem scd_classification S : proper S ->
  (has_triangle S -> scd_is_hard chosen_prices S) /\
  (~ has_triangle S -> forall I, well_formed I -> no_licences I -> no_limits I -> on S I ->
     solved_by_designs I (designs I) (length S)) /\
  (has_maximal_triangle S -> scd_is_hard equal_prices S) /\
  (~ has_maximal_triangle S -> forall I, well_formed I -> no_licences I -> no_limits I ->
     exactly_on S I -> equal_costs I -> solved_by_designs I (designs I) (length S)).
Proof.
  intros Hproper. split; [|split; [|split]].
  - intros (x & y & z & H)%(scd_hard S Hproper). exists x, y, z. intros N HN.
    destruct (H N HN). cbv zeta. split; [|split]; auto using Hardness.hard_scd_size. discriminate.
  - exact (Classification.scd_by_designs S).
  - intros (x & y & z & H)%(scd_equal_costs_hard S Hproper). exists x, y, z. intros N HN.
    destruct (H N HN) as [(? & ? & ? & ? & ?) ?]. cbv zeta. auto 6 using Hardness.hard_scd_size.
  - exact (Classification.scd_equal_costs_by_designs S).
Qed.

(** ** To the model of the sets W_j *)

(** It keeps the answer of SCS. *)
Theorem machine_sets_feasible I : feasible (machine_sets I) <-> feasible I.
Proof. exact (MachineSets.machine_sets_feasible I). Qed.

(** It keeps the answer of MSCS. *)
Theorem machine_sets_value I v : optimal_value (machine_sets I) v <-> optimal_value I v.
Proof. exact (MachineSets.machine_sets_value I v). Qed.

(** Each shift of the target is one machine that is always available. *)
Theorem machine_sets_target I : well_formed I ->
  let T := machine_sets I in
  well_formed T /\ always_available T /\ forall z, In z (shifts T) -> machines z = 1%nat.
Proof. exact (MachineSets.machine_sets_target I). Qed.

(** It has at most one machine for each shift and job. *)
Theorem machine_sets_size I :
  length (jobs (machine_sets I)) = length (jobs I) /\
  (length (shifts (machine_sets I)) <= length (shifts I) * length (jobs I))%nat.
Proof. exact (MachineSets.machine_sets_size I). Qed.

(** ** From circular-arc colouring to SCS *)

(** The target is feasible exactly when the arcs can be coloured. *)
Theorem circular_arcs_answer C : circle_well_formed C ->
  colourable C <-> feasible (circular_arcs C).
Proof. exact (CircularArcs.circular_arcs_answer C). Qed.

(** The target has no licences. *)
Theorem circular_arcs_target C : circle_well_formed C ->
  well_formed (circular_arcs C) /\ no_licences (circular_arcs C).
Proof. exact (CircularArcs.circular_arcs_target C). Qed.

(** Its size is linear in the number of arcs. *)
Theorem circular_arcs_size C :
  (length (jobs (circular_arcs C)) <= length (arcs C))%nat /\
  (length (shifts (circular_arcs C)) <= length (arcs C) + 1)%nat.
Proof. exact (CircularArcs.circular_arcs_size C). Qed.

(** ** The cut of the time axis *)

(** [c] is no endpoint, and the shifts on duty at [c] share a begin or share an end. *)
Definition can_cut (I : instance) (c : Q) : Prop :=
  let share (endpoint : shift -> Q) := forall y z, In y (shifts I) -> In z (shifts I) ->
    begins y < c < ends y -> begins z < c < ends z -> endpoint y == endpoint z in
  (forall z, In z (shifts I) -> ~ begins z == c /\ ~ ends z == c) /\ (share begins \/ share ends).

(** Some shift has ended, and some is still to begin. *)
Definition separates (I : instance) (c : Q) : Prop :=
  (exists z, In z (shifts I) /\ ends z < c) /\ (exists z, In z (shifts I) /\ c < begins z).

(** It keeps the answer of SCS. *)
Theorem cut_answer I c : well_formed I -> no_licences I -> can_cut I c ->
  feasible (cut_at I c) <-> feasible I.
Proof. exact (Cut.cut_answer I c). Qed.

(** Nothing in the target reaches into the unit of time after the cut. *)
Theorem cut_target I c : well_formed I -> no_licences I ->
  let T := cut_at I c in
  well_formed T /\ no_licences T /\
  (forall j, In j (jobs T) -> finish j <= c \/ c + 1 <= start j) /\
  (forall z, In z (shifts T) -> ends z <= c \/ c + 1 <= begins z).
Proof. exact (Cut.cut_target I c). Qed.

(** It at most doubles the jobs and the shifts. *)
Theorem cut_size I c :
  (length (jobs (cut_at I c)) <= 2 * length (jobs I))%nat /\
  (length (shifts (cut_at I c)) <= 2 * length (shifts I))%nat.
Proof. exact (Cut.cut_size I c). Qed.

(** The instant that is used, given or not, allows a cut. *)
Theorem instant_of_cut_sound I given c :
  instant_of_cut I given = Some c -> can_cut I c /\ separates I c.
Proof. exact (CutInstant.instant_of_cut_sound I given c). Qed.

(** A given instant is used exactly when it allows a cut. *)
Theorem instant_of_cut_given I c d :
  instant_of_cut I (Some c) = Some d <-> d = c /\ can_cut I c /\ separates I c.
Proof. exact (CutInstant.instant_of_cut_given I c d). Qed.

(** With none given, an instant is found whenever there is one. *)
Theorem instant_of_cut_complete I c : can_cut I c -> separates I c -> instant_of_cut I None <> None.
Proof. exact (CutInstant.instant_of_cut_complete I c). Qed.

(** The cut at that instant keeps the answer of SCS. *)
Theorem cut_apart_answer I given T : well_formed I -> no_licences I ->
  cut_apart I given = Some T -> feasible T <-> feasible I.
Proof. exact (CutInstant.cut_apart_answer I given T). Qed.

(** ** The checker

    A result is a record of what it states: a status, and perhaps a schedule, its value or cost, the
    machines that it hires, a bound and a certificate. *)

(** The test of an instance is exact. *)
Theorem well_formedb_iff I : well_formedb I = true <-> well_formed I.
Proof. exact (CheckSchedule.well_formedb_iff I). Qed.

(** All that the result states is true. *)
Definition claims_hold (p : problem) (I : instance) (r : result) : Prop :=
  (forall s, stated_schedule r = Some s ->
     valid I s /\ (p <> MSCS -> complete s) /\
     match p, stated_value r with
     | SCS, None => True
     | MSCS, Some v => value_of I s == v
     | SCD, Some c => cost_of I s == c
     | _, _ => False
     end /\
     forall h, stated_hired r = Some h -> h = map (hired s) (seq 0 (length (shifts I)))) /\
  (stated_status r = Feasible \/ stated_status r = Optimal -> stated_schedule r <> None) /\
  (stated_status r = Infeasible -> ~ feasible I) /\
  (stated_status r = Optimal ->
     match p, stated_value r with
     | MSCS, Some v => optimal_value I v
     | SCD, Some c => optimal_cost I c
     | _, _ => False
     end) /\
  (forall b, stated_bound r = Some b ->
     match p with
     | SCS => False
     | MSCS => forall s, valid I s -> value_of I s <= b
     | SCD => forall s, valid I s -> complete s -> b <= cost_of I s
     end).

(** The checker accepts only such a result. *)
Theorem check_sound p I r : well_formed I -> check p I r = true -> claims_hold p I r.
Proof. exact (Checker.check_sound p I r). Qed.

(** The problem has no solution, or none that is better than the bound. *)
Definition true_bound (p : problem) (I : instance) (b : bound) : Prop :=
  match b, p with
  | Impossible, _ => forall s, ~ (valid I s /\ (p <> MSCS -> complete s))
  | Bound v, MSCS => forall s, valid I s -> value_of I s <= v
  | Bound c, SCD => forall s, valid I s -> complete s -> c <= cost_of I s
  | _, _ => True
  end.

(** The bound that is computed from any certificate is true. *)
Theorem proved_bound_sound p I c : well_formed I -> true_bound p I (proved_bound p I c).
Proof. exact (CheckParts.proved_bound_sound p I c). Qed.

(** The checker is also sound with a true bound from elsewhere, such as a reduced instance. *)
Theorem check_claims_sound p I r b :
  true_bound p I b -> check_claims p I r b = true -> claims_hold p I r.
Proof. exact (Checker.check_claims_sound p I r b). Qed.

(** ** Certificates for a reduced instance

    The checker runs the chain of reductions [steps] itself, and tests the hypotheses of each. *)

(** For SCS and MSCS it accepts only a true result. *)
Theorem check_via_sound steps p I r : check_via steps p I r = true -> claims_hold p I r.
Proof. exact (ViaCheck.check_via_sound steps p I r). Qed.

Definition status_holds (yes : Prop) (st : status) : Prop :=
  match st with Feasible => yes | Infeasible => ~ yes | Optimal => False | Unknown => True end.

(** So it does for N3DM. *)
Theorem check_matching_sound steps N st m c :
  check_matching steps N st m c = true -> status_holds (has_matching N) st.
Proof. exact (ViaCheck.check_matching_sound steps N st m c). Qed.

(** So it does for circular arcs. *)
Theorem check_colouring_sound steps C st cs c :
  check_colouring steps C st cs c = true -> status_holds (colourable C) st.
Proof. exact (ViaCheck.check_colouring_sound steps C st cs c). Qed.
