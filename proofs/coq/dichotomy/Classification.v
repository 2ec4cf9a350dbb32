(** * The polynomial halves of MSCS(S) and SCD(S)

    With no edge, Lemma 6 takes MSCS to MFSP, which is a flow of the greatest profit. With no
    triangle among the shifts that are worth hiring in, the networks decide each design of SCD. *)
From Shiftclass Require Import Lemma6 Dichotomy NetworkSize ProfitFlow Designs.
Local Open Scope nat_scope.

Lemma within_more N size amount size' amount' :
  within N size amount -> size <= size' -> amount <= amount' -> within N size' amount'.
Proof.
  intros (? & ? & Hsupplies & Harcs) ? ?. do 2 (split; [lia|]).
  split; [intros s ?%Hsupplies|intros x ?%Harcs]; lia.
Qed.

Theorem mscs_by_a_flow S : ~ has_edge S -> forall I, well_formed I -> no_licences I -> on S I ->
  let T := to_mfsp I in let k := length (jobs I) + 2 * (length (shifts I) * length (jobs I)) in
  (forall v,
     optimal_value I v <-> optimal_profit (mfsp_network T) (mfsp_prices T) (v + mfsp_offset I)) /\
  within (mfsp_network T) (5 * (k + 1)) k.
Proof.
  intros Hfree I Hwf Hnone Hon T k. destruct (lemma6_target I Hwf Hnone) as (? & ? & Hone & ?). split.
  - intros v. rewrite <- mfsp_network_answer by trivial. symmetry.
    apply lemma6_answer; trivial. now intros ?%(edge_on S).
  - destruct (lemma6_size I) as [? _]. apply (within_more _ _ _ _ _ (mfsp_network_size _ Hone)); lia.
Qed.

Definition solved_by (I : instance) (Ds : list instance) (k : nat) : Prop :=
  let m := length (shifts I) in let n := length (jobs I) in
  (forall c, optimal_cost I c <->
     (exists D, In D Ds /\ Forall has_flow (networks D) /\ full_cost D == c) /\
     (forall D, In D Ds -> Forall has_flow (networks D) -> (c <= full_cost D)%Q)) /\
  length Ds <= (n + 1) ^ k /\
  forall D, In D Ds -> length (networks D) <= 2 * m + 1 /\
    forall N, In N (networks D) -> within N (8 * (m + n + 1)) (m * n + 1).

Lemma solved_by_flows I Ds k : well_formed I -> no_licences I ->
  Ds = designs I /\ no_limits I \/ Ds = limited_designs I ->
  length Ds <= (length (jobs I) + 1) ^ k ->
  (forall D, In D Ds -> incl (set_of D) (set_of I) -> ~ has_triangle (set_of D)) ->
  solved_by I Ds k.
Proof.
  intros Hwf Hnone Hkind Hcount Hfree.
  assert (Hdesign : forall D, In D Ds -> In D (designs I) \/ In D (limited_designs I))
    by (destruct Hkind as [[-> _]| ->]; auto).
  assert (Hdecide : forall D, In D Ds -> feasible D <-> Forall has_flow (networks D)).
  { intros D HD. destruct (designs_target I D) as (? & ? & _ & _ & ?); auto using networks_decide. }
  split; [|split; [trivial|]].
  - intros c. etransitivity.
    + instantiate (1 := (exists D, In D Ds /\ feasible D /\ full_cost D == c) /\
                        (forall D, In D Ds -> feasible D -> (c <= full_cost D)%Q)).
      destruct Hkind as [[-> ?]| ->]; [now apply designs_answer|now apply limited_designs_answer].
    + split; intros [(D & HD & ?%(Hdecide D HD) & ?) Hleast]; (split; [eauto|]);
        intros E HE ?%(Hdecide E HE); auto.
  - intros D HD. destruct (designs_target I D) as (HwfD & _ & Hjobs & Hshifts & _); auto.
    destruct (networks_size D HwfD) as [Hfew Hsmall]. rewrite Hjobs in Hsmall. split; [lia|].
    intros N HN. apply (within_more _ _ _ _ _ (Hsmall N HN)); nia.
Qed.

Lemma triangle_within S T : incl S T -> has_triangle S -> has_triangle T.
Proof. intros H (x & y & z & ?%H & ?%H & ?%H & ?). now exists x, y, z. Qed.

Theorem scd_with_limits I : well_formed I -> no_licences I -> ~ has_triangle (set_of I) ->
  solved_by I (limited_designs I) (length (shifts I)).
Proof. intros. apply solved_by_flows; eauto using limited_designs_count, triangle_within. Qed.

Theorem scd_by_designs S : ~ has_triangle S ->
  forall I, well_formed I -> no_licences I -> no_limits I -> on S I ->
  solved_by I (designs I) (length S).
Proof.
  intros Hfree I ? ? ? Hon. apply solved_by_flows; auto using designs_count.
  now intros D _ Hpart ?%(triangle_within _ _ Hpart)%(triangle_on S).
Qed.

Theorem scd_equal_costs_by_designs S : ~ has_maximal_triangle S ->
  forall I, well_formed I -> no_licences I -> no_limits I -> exactly_on S I -> equal_costs I ->
  solved_by I (designs I) (length S).
Proof.
  intros Hfree I ? ? ? Hon ?. pose proof (proj1 Hon).
  apply solved_by_flows; eauto using designs_count, designs_no_triangle.
Qed.
