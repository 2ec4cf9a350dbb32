(** * The length of the jobs on a shift

    Jobs that fit on m machines from b to e have a total length of at most m (e - b), and reach it
    exactly when m of them are in progress at all times. Between two neighbouring starts or finishes
    the idle time grows at the rate m less the load, and any interval is cut into such pieces. *)
From Shiftclass Require Import Loads GadgetCounting.

Definition total_length (js : list job) : Q := sum (map (fun j => finish j - start j) js).

Lemma interval_induction (P : Q -> Q -> Prop) (cuts : list Q) :
  (forall x y z, x < y < z -> P x y -> P y z -> P x z) ->
  (forall x y, x < y -> (forall c, In c cuts -> c <= x \/ y <= c) -> P x y) ->
  forall x y, x < y -> P x y.
Proof.
  intros Hjoin. induction cuts as [|c cuts IH]; intros Hpiece; [now intros; apply Hpiece|].
  apply IH. intros x y Hxy Hclear.
  destruct (Qlt_le_dec x c), (Qlt_le_dec c y); [apply (Hjoin x c y); [easy|..]|..];
    (apply Hpiece; [easy|]); intros d [<-|Hd%Hclear]; lra.
Qed.

Definition done_by (now : Q) (j : job) : Q :=
  if Qlt_le_dec now (start j) then 0
  else if Qlt_le_dec now (finish j) then now - start j else finish j - start j.

Lemma work_in_piece js x y : x < y -> (forall j, In j js -> start j < finish j) ->
  (forall j, In j js -> (start j <= x \/ y <= start j) /\ (finish j <= x \/ y <= finish j)) ->
  sum (map (done_by y) js) - sum (map (done_by x) js) == count (jobs_at js x) * (y - x).
Proof.
  intros Hxy. unfold sum, jobs_at. induction js as [|j js IH]; intros Hproper Hclear.
  { cbn. change (count 0) with 0. lra. }
  specialize (IH (fun j H => Hproper j (or_intror H)) (fun j H => Hclear j (or_intror H))).
  specialize (Hproper j (or_introl eq_refl)). specialize (Hclear j (or_introl eq_refl)).
  cbn [map fold_right filter]. unfold done_by at 1 3.
  generalize (passed_bool x (start j)) (passed_bool x (finish j)). unfold passed.
  destruct (Qlt_le_dec x (start j)), (Qle_bool (start j) x); try discriminate; intros _;
    destruct (Qlt_le_dec x (finish j)), (Qle_bool (finish j) x); try discriminate; intros _;
    cbn [andb negb length]; rewrite <- 1?Nat.add_1_r, ?count_add; change (count 1) with 1;
    repeat destruct Qlt_le_dec; lra.
Qed.

Section Shift.
Variables (js : list job) (m : nat) (b e : Q).
Hypothesis Hopen : b < e.
Hypothesis Hinside : forall j, In j js -> b <= start j /\ start j < finish j /\ finish j <= e.
Hypothesis Hload : forall now, (jobs_at js now <= m)%nat.

Let idle now := count m * now - sum (map (done_by now) js).
Let full x y := forall now, x <= now < y -> jobs_at js now = m.

Lemma idle_grows : forall x y, x < y ->
  idle x <= idle y /\ (idle x == idle y -> jobs_at js x = m) /\ (full x y -> idle x == idle y).
Proof.
  apply (interval_induction _ (map start js ++ map finish js)).
  - intros x y z Hxyz (Hxy & Hfirst & Hleft) (Hyz & _ & Hright). split; [lra|]. split.
    + intros. apply Hfirst. lra.
    + intros Hfull. rewrite Hleft, Hright; [easy|..]; intros now Hnow; apply Hfull; lra.
  - intros x y Hxy Hclear.
    assert (Hrate : idle y - idle x == (count m - count (jobs_at js x)) * (y - x)).
    { unfold idle. enough (sum (map (done_by y) js) - sum (map (done_by x) js) ==
        count (jobs_at js x) * (y - x)) by lra.
      apply work_in_piece; [easy | intros; now apply Hinside|].
      intros j Hj. split; apply Hclear, in_or_app; auto using in_map. }
    pose proof (proj1 (count_le _ _) (Hload x)). split; [nra|]. split.
    + intros Hsame. apply Nat.le_antisymm; apply count_le; nra.
    + intros Hfull. rewrite (Hfull x) in Hrate by lra. lra.
Qed.

Lemma idle_in_all : idle e - idle b == count m * (e - b) - total_length js.
Proof.
  enough (sum (map (done_by e) js) - sum (map (done_by b) js) == total_length js)
    by (unfold idle; lra).
  clear - Hinside. unfold total_length, sum. induction js as [|j rest IH]; [easy|].
  specialize (IH (fun j H => Hinside j (or_intror H))). specialize (Hinside j (or_introl eq_refl)).
  cbn [map fold_right]. unfold done_by at 1 3. repeat destruct Qlt_le_dec; lra.
Qed.

Theorem length_at_most_capacity : total_length js <= count m * (e - b) /\
  (total_length js == count m * (e - b) <-> forall now, b <= now < e -> jobs_at js now = m).
Proof.
  pose proof idle_in_all. destruct (idle_grows b e Hopen) as (Hgrows & _ & Hfull).
  split; [lra|]. split; [|intros Hall%Hfull; lra].
  intros Htight now [Hb He]. destruct (idle_grows now e He) as (Hlater & Hnow & _).
  destruct (Qlt_le_dec b now) as [[Hearlier _]%idle_grows | Hsame]; [apply Hnow; lra|].
  rewrite <- (proj1 (proj2 (idle_grows b e Hopen))) by lra. unfold jobs_at. f_equal.
  apply filter_ext. intros j. now setoid_replace now with b by lra.
Qed.
End Shift.
