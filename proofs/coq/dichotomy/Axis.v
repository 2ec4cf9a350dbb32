(** * Times and their nodes

    The nodes of the times on an axis are in the order of the times. If the axis is increasing, the
    gaps stand for its times and the stretches between them, in turn. So an arc crosses a gap
    exactly when its interval has a certain time inside it. *)
From Shiftclass Require Export Endpoints Gaps.
Local Open Scope nat_scope.

Definition on_axis (axis : list Q) (t : Q) : Prop := exists u, In u axis /\ t == u.

(** ** The order of the nodes *)

Lemma closing_cons v axis t :
  closing (v :: axis) t = (if Qle_bool t v then 0 else 2) + closing axis t.
Proof. unfold closing. cbn [filter]. destruct (Qle_bool t v); simpl; lia. Qed.

Lemma closing_monotone axis t u : (t <= u)%Q -> closing axis t <= closing axis u.
Proof.
  intros H. induction axis as [|v axis IH]; [easy|]. rewrite !closing_cons.
  destruct (Qle_boolP t v), (Qle_boolP u v); lia || lra.
Qed.

Lemma closing_eq axis t u : t == u -> closing axis t = closing axis u.
Proof. intros H. apply Nat.le_antisymm; apply closing_monotone; lra. Qed.

Lemma opening_before axis t u : on_axis axis t -> (t < u)%Q -> opening axis t < closing axis u.
Proof.
  intros (v & (before & after & ->)%in_split & Hv) H.
  pose proof (closing_monotone before t u (Qlt_le_weak _ _ H)).
  pose proof (closing_monotone after t u (Qlt_le_weak _ _ H)).
  unfold opening, closing in *. rewrite !filter_app, !app_length. cbn [filter].
  destruct (Qle_boolP t v), (Qle_boolP u v); cbn [negb length]; lia || lra.
Qed.

Lemma opening_in_range axis t : on_axis axis t -> opening axis t < 2 * length axis.
Proof.
  intros (v & (before & after & ->)%in_split & Hv).
  assert (Hmost : forall ts, closing ts t <= 2 * length ts).
  { induction ts as [|u ts]; [easy|]. rewrite closing_cons. destruct (Qle_bool t u); simpl; lia. }
  generalize (Hmost before) (Hmost after). unfold opening, closing.
  rewrite filter_app, !app_length. cbn [filter].
  destruct (Qle_boolP t v); cbn [negb length]; lia || lra.
Qed.

Lemma opening_not_closing axis t u : opening axis t <> closing axis u.
Proof. unfold opening, closing. lia. Qed.

Section TwoTimes.
  Context (axis : list Q) (t u : Q) (Ht : on_axis axis t) (Hu : on_axis axis u).

  Lemma nodes_in_order :
    (t < u)%Q /\ opening axis t < closing axis u \/
    t == u /\ closing axis t = closing axis u \/
    (u < t)%Q /\ opening axis u < closing axis t.
  Proof. destruct (Q_dec t u) as [[|]|]; auto using opening_before, closing_eq. Qed.

  Ltac by_order :=
    destruct nodes_in_order as [[]|[[]|[]]]; unfold opening in *; split; intros; lia || lra.

  Lemma opening_eq_iff : opening axis t = opening axis u <-> t == u.
  Proof. by_order. Qed.

  Lemma closing_eq_iff : closing axis t = closing axis u <-> t == u.
  Proof. by_order. Qed.

  Lemma opening_lt_closing : opening axis t < closing axis u <-> (t < u)%Q.
  Proof. by_order. Qed.

  Lemma closing_lt_opening : closing axis t < opening axis u <-> (t <= u)%Q.
  Proof. by_order. Qed.

  Lemma closing_lt_closing : closing axis t < closing axis u <-> (t < u)%Q.
  Proof. by_order. Qed.
End TwoTimes.

(** ** Gaps and times *)

(** The time [t] is to the times of the axis as the number [n] is to their opening nodes. *)
Definition located (axis : list Q) (t : Q) (n : nat) : Prop :=
  forall u, In u axis -> (u ?= t)%Q = (opening axis u ?= n).

Lemma opening_first v axis : increasing (v :: axis) -> opening (v :: axis) v = 1.
Proof.
  intros [Hv _]. assert (Hall : forall u, In u (v :: axis) -> (v <= u)%Q).
  { intros u [<-|?%Hv]; lra. }
  unfold opening. induction (v :: axis) as [|u ts IH]; [easy|]. rewrite closing_cons.
  rewrite (proj2 (Qle_bool_iff v u)); auto with datatypes.
Qed.

Lemma located_cons v axis t n : increasing (v :: axis) ->
  (t < v)%Q /\ n = 0 \/ t == v /\ n = 1 \/ (v < t)%Q /\ 2 <= n /\ located axis t (n - 2) ->
  located (v :: axis) t n.
Proof.
  intros Hincreasing Hcases u [<-|Hu].
  - rewrite opening_first by easy.
    destruct Hcases as [[]|[[]|(? & ? & _)]], (Qcompare_spec v t), (Nat.compare_spec 1 n);
      trivial; lia || lra.
  - pose proof (proj1 Hincreasing u Hu). unfold opening. rewrite closing_cons.
    destruct (Qle_boolP u v); [lra|]. destruct Hcases as [[? ->]|[[? ->]|(_ & ? & ->)]]; trivial.
    1, 2: rewrite (proj1 (Qgt_alt u t)) by lra; symmetry; apply Nat.compare_gt_iff; lia.
    now replace n with (2 + (n - 2)) at 2 by lia.
Qed.

Lemma time_is_located axis t : increasing axis -> exists n, located axis t n.
Proof.
  induction axis as [|v axis IH]; intros H; [now exists 0|]. destruct (IH (proj2 H)) as (n & Hn).
  destruct (Q_dec t v) as [[|]|]; [exists 0|exists (n + 2)|exists 1]; apply located_cons; auto.
  rewrite Nat.add_sub. auto 6 with arith.
Qed.

Lemma number_is_located axis n : increasing axis -> exists t, located axis t n.
Proof.
  enough (Habove : forall low, increasing (low :: axis) ->
                   exists t, (low < t)%Q /\ located axis t n).
  { intros H. destruct (Habove (hd 0 axis - 1)%Q) as (t & _ & Ht); [split; trivial|eauto].
    intros u Hu. pose proof (increasing_bounds axis 0 0 u H Hu). lra. }
  revert n. induction axis as [|v axis IH]; intros n low [Hlow H].
  - exists (low + 1)%Q. split; [lra|easy].
  - specialize (Hlow v (or_introl eq_refl)). destruct (IH (n - 2) v H) as (t & ? & ?).
    destruct n as [|[|n]]; [exists ((low + v) * (1 # 2))%Q|exists v|exists t];
      (split; [lra|apply located_cons; trivial]).
    + left. split; [lra|easy].
    + right. now left.
    + auto 7 with arith.
Qed.

Lemma located_order axis t n u : located axis t n -> on_axis axis u ->
  (u < t)%Q /\ opening axis u < n \/ u == t /\ opening axis u = n \/
  (t < u)%Q /\ n < opening axis u.
Proof.
  intros H (v & Hv%H & E). unfold opening in *. rewrite (closing_eq _ _ _ E).
  destruct (Qcompare_spec v t), (Nat.compare_spec (closing axis v + 1) n); try discriminate;
    [right; left|left|right; right]; split; trivial; lra.
Qed.

Definition span (axis : list Q) (from to : Q) (k : nat) : arc :=
  Build_arc (opening axis from) (closing axis to) k.

Definition inside (from to t : Q) : bool := negb (Qle_bool t from) && negb (Qle_bool to t).

Lemma inside_during from to t : inside from to t = true -> during from to t = true.
Proof.
  unfold inside. rewrite during_iff. destruct (Qle_boolP t from), (Qle_boolP to t); easy || lra.
Qed.

(** The arcs that cross the gap [g] are those with [t] inside them. *)
Definition stands_for (axis : list Q) (g : nat) (t : Q) : Prop :=
  forall from to k, on_axis axis from -> on_axis axis to ->
    crosses g (span axis from to k) = inside from to t.

Lemma located_stands_for axis t n : located axis t n -> stands_for axis (n - 1) t.
Proof.
  intros H from to k Hfrom%(located_order _ _ _ _ H) Hto%(located_order _ _ _ _ H).
  unfold inside. apply eq_true_iff_eq. rewrite crosses_iff. cbn [span tail head].
  unfold opening in *.
  destruct (Qle_boolP t from), Hfrom as [[]|[[]|[]]]; try lra; [split; [lia|easy]..|].
  destruct (Qle_boolP to t), Hto as [[]|[[]|[]]]; try lra; split; easy || lia.
Qed.

Lemma gap_of_time axis t : increasing axis -> exists g, stands_for axis g t.
Proof. intros (n & H)%(time_is_located _ t). eauto using located_stands_for. Qed.

Lemma time_of_gap axis g : increasing axis -> exists t, stands_for axis g t.
Proof.
  intros (t & H%located_stands_for)%(number_is_located _ (g + 1)). rewrite Nat.add_sub in H. eauto.
Qed.

(** Loads count the jobs in progress just after a time. These all cross one gap. *)
Lemma gap_just_after axis t : increasing axis ->
  exists g, forall from to k, on_axis axis from -> on_axis axis to ->
    during from to t = true -> crosses g (span axis from to k) = true.
Proof.
  intros (n & H)%(time_is_located _ t).
  destruct (Nat.Even_or_Odd n) as [[m E]|[m E]]; [exists (n - 1)|exists n];
    intros from to k Hfrom%(located_order _ _ _ _ H) Hto%(located_order _ _ _ _ H) ?%during_iff;
    apply crosses_iff; cbn [span tail head]; unfold opening, closing in *;
    destruct Hfrom as [[]|[[]|[]]], Hto as [[]|[[]|[]]]; lra || lia.
Qed.

(** ** The axis of an instance *)

Lemma endpoints_on_axis S x :
  In x S -> on_axis (endpoints_of S) (fst x) /\ on_axis (endpoints_of S) (snd x).
Proof. intros H. split; apply endpoints_complete, in_times_of; eauto. Qed.

Lemma extra_on_axis extra I x :
  In x extra -> on_axis (axis_of extra I) (fst x) /\ on_axis (axis_of extra I) (snd x).
Proof. intros H. apply endpoints_on_axis, in_or_app. now left. Qed.

Lemma shift_on_axis extra I z :
  In z (shifts I) -> on_axis (axis_of extra I) (begins z) /\ on_axis (axis_of extra I) (ends z).
Proof.
  intros H. apply (endpoints_on_axis _ (begins z, ends z)). rewrite !in_app_iff.
  right. left. apply in_map_iff. eauto.
Qed.

Lemma job_on_axis extra I j :
  In j (jobs I) -> on_axis (axis_of extra I) (start j) /\ on_axis (axis_of extra I) (finish j).
Proof.
  intros H. apply (endpoints_on_axis _ (start j, finish j)). rewrite !in_app_iff, in_map_iff. eauto.
Qed.

Lemma axis_increasing extra I : increasing (axis_of extra I).
Proof. apply endpoints_increasing. Qed.

Lemma endpoints_length S : length (endpoints_of S) <= 2 * length S.
Proof.
  assert (Hinsert : forall t ts, length (insert_time t ts) <= 1 + length ts).
  { induction ts as [|u ts IH]; simpl; [|destruct (t ?= u)%Q; simpl]; lia. }
  induction S as [|x S IH]; [easy|].
  change (endpoints_of (x :: S)) with (insert_time (fst x) (insert_time (snd x) (endpoints_of S))).
  rewrite Hinsert. specialize (Hinsert (snd x) (endpoints_of S)). cbn [length]. lia.
Qed.
