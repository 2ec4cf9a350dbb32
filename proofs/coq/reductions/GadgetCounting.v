(** * Counting for Lemmas 7 and 12

    Sums over ranges of indices, and a load as the jobs that have started less those that have
    finished. So where a load is steady, as many jobs start at each time as finish at it. *)
From Shiftclass Require Export Tallies.
Local Open Scope nat_scope.

(** ** Sums over indices, and over pairs of them *)

Notation upto n f := (tally f (seq 0 n)).

Lemma in_upto i n : In i (seq 0 n) <-> i < n.
Proof. rewrite in_seq. lia. Qed.

Lemma upto_ext n f g : (forall i, i < n -> f i = g i) -> upto n f = upto n g.
Proof. intros H. apply tally_ext. intros i Hi%in_upto. auto. Qed.

Lemma upto_all c n f : (forall i, i < n -> f i = c) -> upto n f = n * c.
Proof. intros H. now rewrite (upto_ext _ _ _ H), tally_const, seq_length. Qed.

Lemma upto_zero n f : (forall i, i < n -> f i = 0) -> upto n f = 0.
Proof. intros H. rewrite (upto_all 0); auto. Qed.

Lemma upto_single y n f : y < n -> (forall i, i < n -> i <> y -> f i = 0) -> upto n f = f y.
Proof.
  intros Hy H. apply tally_only; [apply seq_NoDup | now apply in_upto|].
  intros i Hi%in_upto. auto.
Qed.

Lemma upto_zero_inv n f i : upto n f = 0 -> i < n -> f i = 0.
Proof.
  intros H Hi%in_upto. symmetry. apply (tally_squeeze (seq 0 n) (fun _ => 0)); auto; intros; lia.
Qed.

Definition grid (m n : nat) (f : nat -> nat -> nat) : nat := upto m (fun i => upto n (f i)).

Lemma grid_ext m n f g : (forall i j, i < m -> j < n -> f i j = g i j) -> grid m n f = grid m n g.
Proof. intros H. apply upto_ext. intros. apply upto_ext. auto. Qed.

Lemma grid_all c m n f : (forall i j, i < m -> j < n -> f i j = c) -> grid m n f = m * (n * c).
Proof. intros H. apply upto_all. intros. apply upto_all. auto. Qed.

Lemma grid_zero m n f : (forall i j, i < m -> j < n -> f i j = 0) -> grid m n f = 0.
Proof. intros H. rewrite (grid_all 0); auto. lia. Qed.

Lemma grid_zero_inv m n f i j : grid m n f = 0 -> i < m -> j < n -> f i j = 0.
Proof. intros H Hi. apply upto_zero_inv, (upto_zero_inv _ _ i H Hi). Qed.

Lemma grid_add m n f g : grid m n (fun i j => f i j + g i j) = grid m n f + grid m n g.
Proof. unfold grid. rewrite <- tally_add. apply upto_ext. intros. apply tally_add. Qed.

Lemma grid_swap m n f : grid m n f = grid n m (fun j i => f i j).
Proof. apply tally_swap. Qed.

Lemma grid_le m n f g : (forall i j, i < m -> j < n -> f i j <= g i j) -> grid m n f <= grid m n g.
Proof.
  intros H. apply tally_le. intros i Hi%in_upto. apply tally_le. intros j Hj%in_upto. auto.
Qed.

Lemma grid_squeeze m n f g : (forall i j, i < m -> j < n -> f i j <= g i j) ->
  grid m n g <= grid m n f -> forall i j, i < m -> j < n -> f i j = g i j.
Proof.
  intros Hle Hsum i j Hi Hj.
  assert (Hgap : grid m n (fun i j => g i j - f i j + f i j) = grid m n g).
  { apply grid_ext. intros i' j' Hi' Hj'. specialize (Hle i' j'). lia. }
  rewrite grid_add in Hgap. specialize (Hle i j).
  enough (g i j - f i j = 0) by lia. apply (grid_zero_inv m n (fun i j => g i j - f i j)); lia.
Qed.

(** ** Starts and finishes *)

Definition passed (now x : Q) : nat := if Qlt_le_dec now x then 0 else 1.
Definition falls_at (now x : Q) : nat := if Qeq_dec x now then 1 else 0.

Lemma passed_yes now x : (x <= now)%Q -> passed now x = 1.
Proof. unfold passed. destruct Qlt_le_dec; [lra | easy]. Qed.

Lemma passed_no now x : (now < x)%Q -> passed now x = 0.
Proof. unfold passed. destruct Qlt_le_dec; [easy | lra]. Qed.

Lemma passed_le_1 now x : passed now x <= 1.
Proof. unfold passed. destruct Qlt_le_dec; lia. Qed.

Lemma passed_bool now x : passed now x = Nat.b2n (Qle_bool x now).
Proof.
  destruct (Qle_bool x now) eqn:E; [now apply passed_yes, Qle_bool_iff|].
  apply passed_no, Qnot_le_lt. rewrite <- Qle_bool_iff. congruence.
Qed.

Lemma falls_at_yes now x : (x == now)%Q -> falls_at now x = 1.
Proof. unfold falls_at. now destruct Qeq_dec. Qed.

Lemma falls_at_no now x : ~ (x == now)%Q -> falls_at now x = 0.
Proof. unfold falls_at. now destruct Qeq_dec. Qed.

Lemma started_less_finished js now : (forall j, In j js -> (start j < finish j)%Q) ->
  jobs_at js now + tally (fun j => passed now (finish j)) js =
  tally (fun j => passed now (start j)) js.
Proof.
  unfold jobs_at. induction js as [|j js IH]; cbn [filter tally In]; intros H; [easy|].
  specialize (IH (fun j Hj => H j (or_intror Hj))). specialize (H j (or_introl eq_refl)).
  assert (Hle : passed now (finish j) <= passed now (start j)).
  { unfold passed. do 2 destruct Qlt_le_dec; try lia. lra. }
  revert Hle. rewrite (passed_bool now (start j)), (passed_bool now (finish j)).
  destruct (Qle_bool (start j) now), (Qle_bool (finish j) now); cbn; lia.
Qed.

Lemma just_before (xs : list Q) lo now : (lo < now)%Q ->
  exists u, (lo <= u < now)%Q /\ forall x, In x xs -> (x < now -> x <= u)%Q.
Proof.
  intros H. induction xs as [|y xs (u & Hu & IH)]; [exists lo; split; [lra | easy]|].
  destruct (Qlt_le_dec u y), (Qlt_le_dec y now); [exists y | exists u ..];
    (split; [lra|]); intros x [<-|Hx]; try specialize (IH x Hx); lra.
Qed.

Lemma steady_load_balances js lo now m : (forall j, In j js -> (start j < finish j)%Q) ->
  (lo < now)%Q -> (forall u, (lo <= u <= now)%Q -> jobs_at js u = m) ->
  tally (fun j => falls_at now (start j)) js = tally (fun j => falls_at now (finish j)) js.
Proof.
  intros Hproper Hlo Hsteady.
  destruct (just_before (map start js ++ map finish js) lo now Hlo) as (u & Hu & Hgap).
  assert (Hjump : forall time, incl (map time js) (map start js ++ map finish js) ->
    tally (fun j => passed now (time j)) js =
    tally (fun j => passed u (time j)) js + tally (fun j => falls_at now (time j)) js).
  { intros time Hin. rewrite <- tally_add. apply tally_ext. intros j Hj%(in_map time)%Hin.
    specialize (Hgap _ Hj).
    unfold passed, falls_at. do 2 destruct Qlt_le_dec; destruct Qeq_dec; try easy; lra. }
  pose proof (started_less_finished js now Hproper) as Hnow.
  pose proof (started_less_finished js u Hproper) as Hbefore.
  rewrite Hsteady in Hnow, Hbefore by lra. rewrite !Hjump in Hnow by auto with datatypes. lia.
Qed.
