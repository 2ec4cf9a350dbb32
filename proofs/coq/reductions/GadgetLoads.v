(** * Loads in the gadget

    A shift that is full while A_i, B_j and X_ij go by relays its work: at each of these times as
    many of its jobs start as finish. If the long shift opens with the jobs that finish at A_i, it
    then carries one pair (i, j) of each i. If the next opens with those that finish at B_j, it
    carries all but one pair of each j. So the long shift carries a selection, and it has room for
    the jobs of the c_k only if that extends to a matching. Conversely a matching gives a plan under
    which each shift relays its work, so that its load changes only at its two ends. *)
From Shiftclass Require Import Loads GadgetCounting GadgetMatching Gadget.
Local Open Scope nat_scope.

(** Proves an inequality between the times of all the jobs of a kind. *)
Ltac by_times Htidy :=
  let i := fresh "i" in let j := fresh "j" in let Hi := fresh in let Hj := fresh in
  intros i j Hi Hj; pose proof (times_bounded _ Htidy _ i j Hi Hj); pose proof (tidy_times _ Htidy);
  cbn [start_of finish_of]; lra.

Section Loads.
Variable G : gadget.
Hypothesis Htidy : tidy G.
Local Notation N := (numbers G).
Local Notation t := (triples (numbers G)).
Implicit Types (w : kind -> nat -> nat -> nat) (time : kind -> nat -> nat -> Q).

Definition each (k : kind) (P : nat -> nat -> Prop) : Prop :=
  forall i j, i < t -> j < copies t k -> P i j.

Definition amount w (k : kind) : nat := grid t (copies t k) (w k).

Definition mass w (g : Q -> nat) time (k : kind) : nat :=
  grid t (copies t k) (fun i j => w k i j * g (time k i j)).

Lemma amount_all c w k : each k (fun i j => w k i j = c) -> amount w k = t * (copies t k * c).
Proof. apply grid_all. Qed.

Lemma mass_steady c w g time k : each k (fun i j => g (time k i j) = c) ->
  mass w g time k = amount w k * c.
Proof.
  intros H. unfold mass, amount, grid. rewrite <- tally_scale. apply upto_ext. intros i Hi.
  rewrite <- tally_scale. apply upto_ext. intros j Hj. now rewrite H.
Qed.

Lemma mass_fixed w g time k x : (forall i j, time k i j = x) -> mass w g time k = amount w k * g x.
Proof. intros H. apply mass_steady. intros i j _ _. now rewrite H. Qed.

Lemma mass_ahead w now time k : each k (fun i j => now < time k i j)%Q ->
  mass w (passed now) time k = 0.
Proof. intros H. rewrite (mass_steady 0); [lia|]. intros i j Hi Hj. now apply passed_no, H. Qed.

Lemma mass_misses w now time k : each k (fun i j => ~ time k i j == now)%Q ->
  mass w (falls_at now) time k = 0.
Proof. intros H. rewrite (mass_steady 0); [lia|]. intros i j Hi Hj. now apply falls_at_no, H. Qed.

Lemma amount_full place z k : t * copies t k <= amount (share G place z) k ->
  each k (fun i j => share G place z k i j = 1).
Proof.
  intros H. refine (grid_squeeze _ _ _ (fun _ _ => 1) _ _); [intros; apply share_le_1|].
  rewrite (grid_all 1), Nat.mul_1_r; auto.
Qed.

Lemma load_by_kinds place z now :
  load (by_name G place) z now + tally (mass (share G place z) (passed now) (finish_of G)) all_kinds
  = tally (mass (share G place z) (passed now) (start_of G)) all_kinds.
Proof.
  pose proof (started_less_finished _ now (jobs_on_proper G Htidy place z)) as H.
  now rewrite !(tally_jobs_on G Htidy) in H.
Qed.

Definition opened w (now : Q) : nat :=
  amount w JA * passed now 0 + amount w JB * passed now 1 +
  (amount w JA' + amount w JB') * passed now 2.

Lemma opened_mass w now : let m := mass w (passed now) (start_of G) in
  m JA + m JB + m JA' + m JB' = opened w now.
Proof.
  cbv zeta. unfold opened. rewrite (mass_fixed _ _ _ JA 0%Q), (mass_fixed _ _ _ JB 1%Q),
    (mass_fixed _ _ _ JA' 2%Q), (mass_fixed _ _ _ JB' 2%Q) by reflexivity. lia.
Qed.

Lemma opening_load place z now : (now <= early G)%Q ->
  load (by_name G place) z now = opened (share G place z) now.
Proof.
  intros Hnow. generalize (load_by_kinds place z now). rewrite <- opened_mass, tally_zero.
  - cbn [tally all_kinds]. rewrite (mass_ahead _ _ _ JAX), (mass_ahead _ _ _ JBX),
      (mass_ahead _ _ _ JX), (mass_ahead _ _ _ JF), (mass_ahead _ _ _ JF'), (mass_ahead _ _ _ JC)
      by by_times Htidy. lia.
  - intros k _. apply mass_ahead. destruct k; by_times Htidy.
Qed.

(** ** Relays *)

Definition relays w : Prop :=
  (forall i, i < t -> upto t (w JAX i) = upto 1 (w JA i) + upto (t - 1) (w JA' i)) /\
  (forall j, j < t -> upto t (fun i => w JBX i j) = upto (t - 1) (w JB j) + upto 1 (w JB' j)) /\
  (forall i j, i < t -> j < t -> w JX i j + w JF i j = w JAX i j + w JBX i j).

Lemma grid_row (f : nat -> Q) x n i0 : i0 < t -> (forall i, f i == f i0 -> i = i0)%Q ->
  grid t n (fun i j => x i j * falls_at (early G + f i0) (early G + f i)) = upto n (x i0).
Proof.
  intros Hi Hinjective. unfold grid. rewrite (upto_single i0); [|easy|].
  - rewrite falls_at_yes by easy. apply upto_ext. lia.
  - intros i _ Hother. rewrite falls_at_no; [apply upto_zero; lia|].
    now intros H%Qplus_inj_l%Hinjective.
Qed.

Lemma grid_cell x i0 j0 : i0 < t -> j0 < t ->
  grid t t (fun i j => x i j * falls_at (early G + time_x t i0 j0) (early G + time_x t i j))
  = x i0 j0.
Proof.
  intros Hi Hj. unfold grid. rewrite (upto_single i0), (upto_single j0); auto.
  { rewrite falls_at_yes by easy. lia. }
  all: intros; try (apply upto_zero; intros); rewrite falls_at_no; [lia|].
  all: intros Hsame%Qplus_inj_l%time_x_injective; lia.
Qed.

Theorem steady_relays place z m :
  (forall now, (early G <= now < early G + 2)%Q -> load (by_name G place) z now = m) ->
  relays (share G place z).
Proof.
  intros Hsteady. set (w := share G place z).
  assert (Hbalance : forall x starting finishing, (0 < x < 2)%Q ->
    let now := (early G + x)%Q in
    (forall k, if starting k : bool then True
      else each k (fun i j => ~ start_of G k i j == now)%Q) ->
    (forall k, if finishing k : bool then True
      else each k (fun i j => ~ finish_of G k i j == now)%Q) ->
    tally (mass w (falls_at now) (start_of G)) (filter starting all_kinds) =
    tally (mass w (falls_at now) (finish_of G)) (filter finishing all_kinds)).
  { intros x starting finishing Hx now Hstart Hfinish.
    assert (Hdrop : forall (keep : kind -> bool) time,
      (forall k, if keep k then True else each k (fun i j => ~ time k i j == now)%Q) ->
      tally (mass w (falls_at now) time) (filter keep all_kinds) =
      tally (mass w (falls_at now) time) all_kinds).
    { intros keep time H. induction all_kinds as [|k ks IH]; [easy|]. specialize (H k).
      cbn [filter tally]. destruct (keep k); [now rewrite <- IH | now rewrite mass_misses]. }
    rewrite !Hdrop by easy.
    pose proof (steady_load_balances _ (early G) now m (jobs_on_proper G Htidy place z)) as H.
    rewrite !(tally_jobs_on G Htidy) in H. unfold now in *.
    apply H; [|intros; apply Hsteady]; lra. }
  cbv zeta in Hbalance. repeat split.
  - intros i Hi. pose proof (times_a_b_bounded t i Hi).
    rewrite <- !(grid_row (time_a t) _ _ i Hi (fun i' => time_a_injective t i' i)).
    rewrite (plus_n_O (grid t t _)), (plus_n_O (grid t (t - 1) _)).
    apply (Hbalance (time_a t i) (fun k => match k with JAX => true | _ => false end)
      (fun k => match k with JA | JA' => true | _ => false end));
      [lra | intros []; try exact I; by_times Htidy ..].
  - intros j Hj. pose proof (times_a_b_bounded t j Hj).
    rewrite <- (grid_row (time_b t)
      (fun j i => w JBX i j) _ j Hj (fun i => time_b_injective t i j)).
    rewrite <- !(grid_row (time_b t) _ _ j Hj (fun i => time_b_injective t i j)), grid_swap.
    rewrite (plus_n_O (grid t t _)), (plus_n_O (grid t 1 _)).
    apply (Hbalance (time_b t j) (fun k => match k with JBX => true | _ => false end)
      (fun k => match k with JB | JB' => true | _ => false end));
      [lra | intros []; try exact I; by_times Htidy ..].
  - intros i j Hi Hj. pose proof (time_x_bounded t i j Hi Hj).
    rewrite (plus_n_O (w JF i j)), (plus_n_O (w JBX i j)), <- (grid_cell (w JX) i j),
      <- (grid_cell (w JF) i j), <- (grid_cell (w JAX) i j), <- (grid_cell (w JBX) i j) by easy.
    apply (Hbalance (time_x t i j) (fun k => match k with JX | JF => true | _ => false end)
      (fun k => match k with JAX | JBX => true | _ => false end));
      [lra | intros []; try exact I; by_times Htidy ..].
Qed.

Theorem relayed_load place z now : let w := share G place z in relays w ->
  load (by_name G place) z now + mass w (passed now) (finish_of G) JX +
    amount w JF * passed now 7 + amount w JF' * passed now 5 +
    amount w JC * passed now (closing G) =
  opened w now + mass w (passed now) (start_of G) JF' + mass w (passed now) (start_of G) JC.
Proof.
  intros w (Hrows & Hcolumns & Hcells). generalize (load_by_kinds place z now). fold w.
  rewrite <- opened_mass. cbn [tally all_kinds].
  rewrite (mass_fixed _ _ (finish_of G) JF 7%Q), (mass_fixed _ _ (finish_of G) JF' 5%Q),
    (mass_fixed _ _ (finish_of G) JC (closing G)) by reflexivity.
  set (started := mass w (passed now) (start_of G)).
  set (finished := mass w (passed now) (finish_of G)).
  enough (started JAX = finished JA + finished JA' /\ started JBX = finished JB + finished JB' /\
    started JX + started JF = finished JAX + finished JBX) by lia.
  unfold started, finished, mass. cbn [start_of finish_of copies]. repeat split.
  - unfold grid. rewrite <- tally_add. apply upto_ext. intros i Hi.
    rewrite !tally_scale, Hrows by easy. apply Nat.mul_add_distr_r.
  - rewrite grid_swap. unfold grid. rewrite <- tally_add. apply upto_ext. intros j Hj.
    rewrite !tally_scale, Hcolumns by easy. apply Nat.mul_add_distr_r.
  - rewrite <- !grid_add. apply grid_ext. intros i j Hi Hj.
    now rewrite <- !Nat.mul_add_distr_r, Hcells.
Qed.

(** ** From loads to a matching *)

Lemma finished_le_started place z now k :
  mass (share G place z) (passed now) (finish_of G) k <=
  mass (share G place z) (passed now) (start_of G) k.
Proof.
  apply grid_le. intros i j Hi Hj.
  destruct (share_cases G place z k i j) as [->|(-> & Hk & _)]; [lia|].
  assert (start_of G k i j < finish_of G k i j)%Q.
  { now apply (named_job_proper G Htidy (k, i, j)), in_names. }
  unfold passed. do 2 destruct Qlt_le_dec; try lia. lra.
Qed.

Lemma matching_of_long_shift place : let w := share G place 0 in
  (forall now, load (by_name G place) 0 now <= t) -> selection t (w JX) ->
  each JC (fun i j => w JC i j = 1) -> has_matching N.
Proof.
  intros w Hload Hselection Hrests.
  apply (matching_of_selection N (w JX) (late G)); [apply Htidy | easy|]. intros now Hnow.
  pose proof (finished_le_started place 0 now) as Hle.
  generalize (Hload now) (load_by_kinds place 0 now) (Hle JA) (Hle JB) (Hle JA') (Hle JB')
    (Hle JAX) (Hle JBX) (Hle JF) (Hle JF'). fold w. cbn [tally all_kinds].
  rewrite (mass_ahead _ _ (finish_of G) JC) by by_times Htidy.
  change (mass w _ (finish_of G) JX) with (sums_passed N (w JX) (late G) now).
  assert (mass w (passed now) (start_of G) JC = rests_passed N (late G) now).
  { apply upto_ext. intros i Hi. cbn [copies seq tally start_of].
    rewrite Hrests; cbn [copies]; lia. }
  enough (mass w (passed now) (start_of G) JX = t * 1 * 1) by lia.
  rewrite (mass_steady 1); [f_equal; apply upto_all, Hselection|].
  intros i j Hi Hj. apply passed_yes. revert i j Hi Hj. by_times Htidy.
Qed.

Lemma carried_rows w : relays w -> each JA (fun i j => w JA i j = 1) ->
  amount w JB + amount w JA' + amount w JB' = 0 ->
  forall i, i < t -> upto t (fun j => w JX i j + w JF i j) = 1.
Proof.
  intros (Hrows & Hcolumns & Hcells) Hopens Hothers i Hi.
  assert (Hnone : forall k, amount w k = 0 -> forall i, i < t -> upto (copies t k) (w k i) = 0).
  { intros k H i'. exact (upto_zero_inv _ _ i' H). }
  rewrite (upto_ext _ _ (w JAX i)).
  - rewrite Hrows, (Hnone JA' ltac:(lia) i Hi : upto (t - 1) _ = 0), (upto_all 1); auto.
  - intros j Hj. rewrite Hcells, (upto_zero_inv t (fun i => w JBX i j) i); auto.
    rewrite Hcolumns by easy. apply Nat.eq_add_0.
    split; [apply (Hnone JB) | apply (Hnone JB')]; lia.
Qed.

Lemma carried_columns w : relays w -> each JB (fun i j => w JB i j = 1) ->
  amount w JA + amount w JA' + amount w JB' = 0 ->
  forall j, j < t -> upto t (fun i => w JX i j + w JF i j) = t - 1.
Proof.
  intros (Hrows & Hcolumns & Hcells) Hopens Hothers j Hj.
  assert (Hnone : forall k, amount w k = 0 -> forall i, i < t -> upto (copies t k) (w k i) = 0).
  { intros k H i'. exact (upto_zero_inv _ _ i' H). }
  rewrite (upto_ext _ _ (fun i => w JBX i j)).
  - rewrite Hcolumns, (Hnone JB' ltac:(lia) j Hj : upto 1 _ = 0), (upto_all 1); auto. lia.
  - intros i Hi. rewrite Hcells, (upto_zero_inv t (w JAX i) j); auto.
    rewrite Hrows by easy. apply Nat.eq_add_0. split; [apply (Hnone JA) | apply (Hnone JA')]; lia.
Qed.

Theorem matching_of_relays place : let w0 := share G place 0 in let w1 := share G place 1 in
  (forall now, load (by_name G place) 0 now <= t) -> relays w0 -> relays w1 ->
  each JA (fun i j => w0 JA i j = 1) -> amount w0 JB + amount w0 JA' + amount w0 JB' = 0 ->
  each JB (fun i j => w1 JB i j = 1) -> amount w1 JA + amount w1 JA' + amount w1 JB' = 0 ->
  each JC (fun i j => w0 JC i j = 1) ->
  uses G JF = false \/ each JX (fun i j => w0 JX i j + w1 JX i j = 1) -> has_matching N.
Proof.
  intros w0 w1 Hload Hrelay0 Hrelay1 HA Honly_A HB Honly_B HC Hcase.
  assert (Hfree : uses G JF = false -> forall i j, w0 JF i j = 0 /\ w1 JF i j = 0).
  { unfold w0, w1, share. now intros ->. }
  assert (Honce : forall i j, w0 JX i j + w1 JX i j <= 1).
  { intros i j. unfold w0, w1, share. destruct (uses G JX), (place (JX, i, j)) as [[|[|]]|]; auto. }
  destruct (complement_selects t _ _ (carried_rows w0 Hrelay0 HA Honly_A)
    (carried_columns w1 Hrelay1 HB Honly_B)) as (Hone & Hrows & Hcolumns).
  { destruct Hcase as [H|H]; [left | right]; intros i j Hi Hj.
    - specialize (Hfree H i j). specialize (Honce i j). lia.
    - specialize (H i j Hi Hj). cbv beta in H. lia. }
  assert (Hsame : forall i j, i < t -> j < t -> w0 JX i j = w0 JX i j + w0 JF i j).
  { intros i j Hi Hj. specialize (Hone i j Hi Hj).
    destruct Hcase as [H|H];
      [specialize (Hfree H i j) | specialize (H i j Hi Hj); cbv beta in H]; lia. }
  apply (matching_of_long_shift place); auto. split.
  - intros i Hi. rewrite <- (Hrows i Hi). apply upto_ext. auto.
  - intros j Hj. rewrite <- (Hcolumns j Hj). apply upto_ext. auto.
Qed.
End Loads.
