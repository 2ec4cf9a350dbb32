(** * SCD comes down to polynomially many instances of SCS

    No shift needs more machines than there are jobs. A design gives each shift a number of machines
    up to that, and pays for them all. The least cost of a feasible design is the optimum of SCD, as
    the two are within the same budgets. Without limits only the undominated shifts are tried. They
    are no more than S has, and with equal costs they are maximal in S. *)
From Shiftclass Require Export Undominated.
Local Open Scope nat_scope.

(** Every way to give each shift at most [n] machines, within its limit. *)
Fixpoint ways (zs : list shift) (n : nat) : list (list shift) :=
  match zs with
  | [] => [[]]
  | z :: rest =>
      let others := ways rest n in
      flat_map (fun m => map (cons (with_machines z m)) others) (seq 0 (Nat.min (machines z) n + 1))
  end.

Definition designs_from (zs : list shift) (js : list job) : list instance :=
  map (fun ys => {| shifts := ys; jobs := js |}) (ways zs (length js)).

Definition designs (I : instance) : list instance := designs_from (undominated I) (jobs I).
Definition limited_designs (I : instance) : list instance := designs_from (shifts I) (jobs I).

Definition full_cost (D : instance) : Q :=
  sum (map (fun z => inject_Z (Z.of_nat (machines z)) * cost z)%Q (shifts D)).

(** ** Designs as counts of machines *)

Fixpoint staffed (zs : list shift) (most : nat -> nat) : list shift :=
  match zs with
  | [] => []
  | z :: rest => with_machines z (most 0) :: staffed rest (fun k => most (S k))
  end.

Lemma staffed_length zs most : length (staffed zs most) = length zs.
Proof. revert most. induction zs; simpl; auto. Qed.

Lemma staffed_at zs most k :
  k < length zs -> shift_at (staffed zs most) k = with_machines (shift_at zs k) (most k).
Proof.
  revert most k. induction zs as [|z zs IH]; intros most [|k] Hk; try easy.
  apply (IH (fun k => most (S k))). auto with arith.
Qed.

Lemma in_staffed zs most y : In y (staffed zs most) -> exists z n, In z zs /\ y = with_machines z n.
Proof.
  revert most. induction zs as [|z zs IH]; intros most; [easy|].
  intros [<-|(x & n & ? & ?)%IH]; simpl; eauto.
Qed.

Lemma staffed_cost zs most js : full_cost (Build_instance (staffed zs most) js) = cost_for zs most.
Proof.
  revert most. induction zs as [|z zs IH]; intros most; [easy|]. now rewrite cost_for_cons, <- IH.
Qed.

Lemma staffed_well_formed I zs most :
  well_formed I -> incl zs (shifts I) -> well_formed (Build_instance (staffed zs most) (jobs I)).
Proof.
  intros [Hjobs Hshifts] Hzs. split; auto.
  intros y (z & n & Hz & ->)%in_staffed. exact (Hshifts z (Hzs z Hz)).
Qed.

Lemma staffed_obeys zs most a :
  obeys (staffed zs most) a <-> placed zs a /\ forall k t, k < length zs -> load a k t <= most k.
Proof.
  rewrite obeys_iff. unfold placed. rewrite staffed_length.
  split; intros [Hfit Hload]; split.
  1, 3: intros j k [Hk Hj]%Hfit; now rewrite staffed_at in * by auto.
  all: intros k t Hk; specialize (Hload k t Hk); now rewrite staffed_at in * by auto.
Qed.

Lemma staffed_feasible I zs most : well_formed I -> incl zs (shifts I) ->
  feasible (Build_instance (staffed zs most) (jobs I)) <-> packs zs most (jobs I).
Proof.
  intros Hwf Hzs. rewrite feasible_iff by now apply staffed_well_formed.
  split; intros [a Ha]; exists a; cbn [shifts jobs] in *; rewrite staffed_obeys in *; tauto.
Qed.

Lemma in_ways zs n ys :
  In ys (ways zs n) <-> exists most, within_limits zs n most /\ ys = staffed zs most.
Proof.
  revert ys. induction zs as [|z zs IH]; intros ys; split.
  - intros [<-|[]]. now exists (fun _ => 0).
  - intros (most & _ & ->). now left.
  - intros (m & Hm%in_seq & (rest & <- & (most & Hlimits & ->)%IH)%in_map_iff)%in_flat_map.
    exists (fun k => match k with 0 => m | S k => most k end). split; auto.
    intros [|k] Hk; [cbn; lia|apply Hlimits; auto with arith].
  - intros (most & Hlimits & ->). apply in_flat_map. exists (most 0). split.
    + apply in_seq. specialize (Hlimits 0). cbn in Hlimits. lia.
    + simpl. apply in_map, IH. eexists. split; [|reflexivity]. intros k Hk.
      apply (Hlimits (S k)). simpl. lia.
Qed.

Lemma in_designs_from zs js D :
  In D (designs_from zs js) <->
  exists most, within_limits zs (length js) most /\ D = Build_instance (staffed zs most) js.
Proof.
  unfold designs_from. rewrite in_map_iff. split.
  - intros (ys & <- & (most & ? & ->)%in_ways). eauto.
  - intros (most & ? & ->). exists (staffed zs most). rewrite in_ways. eauto.
Qed.

(** ** The answer *)

Lemma design_affordable I zs c : well_formed I -> incl zs (shifts I) ->
  (exists D, In D (designs_from zs (jobs I)) /\ feasible D /\ (full_cost D <= c)%Q) <->
  affordable zs (jobs I) c.
Proof.
  intros Hwf Hzs. split.
  - intros (D & (most & Hlimits & ->)%in_designs_from & H). exists most.
    now rewrite staffed_feasible, staffed_cost in H.
  - intros (most & Hlimits & H). exists (Build_instance (staffed zs most) (jobs I)).
    rewrite in_designs_from, staffed_feasible, staffed_cost by auto. eauto.
Qed.

(** The least cost depends only on which budgets can be met. *)
Lemma least_by_budgets {A} (P R : A -> Prop) (f : A -> Q) (met : Q -> Prop) c :
  (forall b, (exists x, P x /\ R x /\ (f x <= b)%Q) <-> met b) ->
  (exists x, P x /\ R x /\ f x == c) /\ (forall x, P x -> R x -> (c <= f x)%Q) <->
  met c /\ forall b, met b -> (c <= b)%Q.
Proof.
  intros Hmet. split.
  - intros [(x & HP & HR & Hx) Hleast]. split.
    + apply Hmet. exists x. repeat split; auto. lra.
    + intros b (y & ? & ? & ?)%Hmet. eauto using Qle_trans.
  - intros [(x & HP & HR & Hx)%Hmet Hleast].
    assert (forall y, P y -> R y -> (c <= f y)%Q)
      by (intros y ? ?; apply Hleast, Hmet; eauto using Qle_refl).
    split; eauto 6 using Qle_antisym.
Qed.

Theorem limited_designs_answer I c : well_formed I -> no_licences I ->
  (optimal_cost I c <->
   (exists D, In D (limited_designs I) /\ feasible D /\ full_cost D == c) /\
   (forall D, In D (limited_designs I) -> feasible D -> (c <= full_cost D)%Q)).
Proof.
  intros Hwf _. etransitivity; [|symmetry]; apply least_by_budgets; intros b.
  - now apply schedule_affordable.
  - now apply design_affordable.
Qed.

Theorem designs_answer I c : well_formed I -> no_licences I -> no_limits I ->
  (optimal_cost I c <->
   (exists D, In D (designs I) /\ feasible D /\ full_cost D == c) /\
   (forall D, In D (designs I) -> feasible D -> (c <= full_cost D)%Q)).
Proof.
  intros Hwf Hplain Hfree. destruct (undominated_spec I) as [Hincl _ Hcover _].
  etransitivity; [|symmetry]; apply least_by_budgets; intros b.
  - now apply schedule_affordable.
  - unfold designs. rewrite design_affordable by auto.
    split; apply dominating_affordable; eauto using incl_refl, dominates_refl.
Qed.

(** ** How many designs there are *)

Lemma ways_count zs n : length (ways zs n) <= (n + 1) ^ length zs.
Proof.
  induction zs as [|z zs IH]; [auto|]. cbn [ways length Nat.pow]. set (counts := seq _ _).
  transitivity (length counts * length (ways zs n)).
  - induction counts; simpl; rewrite ?app_length, ?map_length; lia.
  - apply Nat.mul_le_mono; auto. unfold counts. rewrite seq_length. lia.
Qed.

Theorem limited_designs_count I :
  length (limited_designs I) <= (length (jobs I) + 1) ^ length (shifts I).
Proof. unfold limited_designs, designs_from. rewrite map_length. apply ways_count. Qed.

Theorem designs_count S I : on S I -> length (designs I) <= (length (jobs I) + 1) ^ length S.
Proof.
  intros Hon. unfold designs, designs_from. rewrite map_length, ways_count.
  apply Nat.pow_le_mono_r; [lia|now apply undominated_count].
Qed.

(** ** Their shifts *)

Theorem designs_target I D :
  well_formed I -> no_licences I -> In D (designs I) \/ In D (limited_designs I) ->
  well_formed D /\ no_licences D /\ jobs D = jobs I /\
  length (shifts D) <= length (shifts I) /\ incl (set_of D) (set_of I).
Proof.
  intros Hwf Hplain HD.
  assert (exists zs, In D (designs_from zs (jobs I)) /\ incl zs (shifts I) /\
                     length zs <= length (shifts I))
    as (zs & (most & _ & ->)%in_designs_from & Hzs & Hlength).
  { destruct HD, (undominated_spec I); eauto using incl_refl, undominated_no_more. }
  split; [now apply staffed_well_formed|]. repeat split; [auto|simpl; now rewrite staffed_length|].
  intros x (y & <- & (z & n & Hz & ->)%in_staffed)%in_map_iff. apply in_map_iff. exists z. auto.
Qed.

Lemma adjacent_same_times x y x' y' :
  fst x == fst x' /\ snd x == snd x' -> fst y == fst y' /\ snd y == snd y' ->
  adjacent x y -> adjacent x' y'.
Proof. unfold adjacent. now intros [-> ->] [-> ->]. Qed.

Lemma edge_on S I : on S I -> has_edge (set_of I) -> has_edge S.
Proof.
  intros Hon (x & y & (x' & ? & ?)%Hon & (y' & ? & ?)%Hon & ?).
  exists x', y'. eauto using adjacent_same_times.
Qed.

Lemma triangle_among (P : interval -> Prop) T :
  (forall x, In x T -> exists y, P y /\ fst x == fst y /\ snd x == snd y) ->
  has_triangle T -> exists x y z, P x /\ P y /\ P z /\ triangle x y z.
Proof.
  intros H (x & y & z & (x' & ? & ?)%H & (y' & ? & ?)%H & (z' & ? & ?)%H & ? & ? & ?).
  exists x', y', z'. do 5 (split; eauto using adjacent_same_times).
Qed.

Lemma triangle_on S I : on S I -> has_triangle (set_of I) -> has_triangle S.
Proof. apply triangle_among. Qed.

Theorem designs_no_triangle S I D :
  exactly_on S I -> equal_costs I -> ~ has_maximal_triangle S -> In D (designs I) ->
  ~ has_triangle (set_of D).
Proof.
  intros Hon Hequal Hnone (most & _ & ->)%in_designs_from. contradict Hnone. revert Hnone.
  apply triangle_among. intros x (y & <- & (z & n & Hz & ->)%in_staffed)%in_map_iff.
  now apply (undominated_maximal S I z).
Qed.
