(** * Matchings as counts

    A selection picks pairs (i, j), one for each i and one for each j. It extends to a matching
    exactly when, up to every bound, there are at least as many picked sums a_i + b_j as numbers
    1 - c_k. For then each sum can be given its own c_k with a_i + b_j + c_k <= 1, and as all the
    numbers add up to t, none of these inequalities is strict. *)
From Shiftclass Require Import Loads GadgetCounting.
Local Open Scope nat_scope.

Definition triples (N : n3dm) : nat := length (a_list N).
Definition a_at (N : n3dm) (i : nat) : Q := nth i (a_list N) 0%Q.
Definition b_at (N : n3dm) (j : nat) : Q := nth j (b_list N) 0%Q.
Definition c_at (N : n3dm) (k : nat) : Q := nth k (c_list N) 0%Q.

Lemma numbers_bounded N i : n3dm_well_formed N -> i < triples N ->
  (0 < a_at N i < 1 /\ 0 < b_at N i < 1 /\ 0 < c_at N i < 1)%Q.
Proof.
  unfold triples. intros (_ & Hb & Hc & Hall & _) Hi.
  split; [|split]; apply Hall; rewrite !in_app_iff; [left | right; left | right; right];
    apply nth_In; lia.
Qed.

Definition selection (t : nat) (x : nat -> nat -> nat) : Prop :=
  (forall i, i < t -> upto t (x i) = 1) /\ (forall j, j < t -> upto t (fun i => x i j) = 1).

(** [x] has one pair of each i, and [y] all but one of each j, which makes t^2 between them. So
    they share no pair exactly when they miss none, and then [x] has one pair of each j. *)
Lemma complement_selects t x y :
  (forall i, i < t -> upto t (x i) = 1) -> (forall j, j < t -> upto t (fun i => y i j) = t - 1) ->
  (forall i j, i < t -> j < t -> x i j + y i j <= 1) \/
  (forall i j, i < t -> j < t -> 1 <= x i j + y i j) ->
  (forall i j, i < t -> j < t -> x i j + y i j = 1) /\ selection t x.
Proof.
  intros Hrows Hcolumns Hside.
  assert (Htotal : grid t t (fun i j => x i j + y i j) = grid t t (fun _ _ => 1)).
  { rewrite grid_add, (grid_swap t t y), (grid_all 1 t t (fun _ _ => 1)) by easy. unfold grid.
    rewrite (upto_all _ _ _ Hrows), (upto_all _ _ _ Hcolumns). nia. }
  assert (Hone : forall i j, i < t -> j < t -> x i j + y i j = 1).
  { destruct Hside as [H|H]; intros i j Hi Hj; [|symmetry];
      apply (grid_squeeze t t _ _ H); auto; lia. }
  repeat split; auto. intros j Hj.
  pose proof (upto_all 1 t (fun i => x i j + y i j) (fun i Hi => Hone i j Hi Hj)) as H.
  rewrite tally_add, Hcolumns in H; lia.
Qed.

Lemma selection_permutes t x : selection t x -> exists partner,
  Permutation (map partner (seq 0 t)) (seq 0 t) /\
  forall g, grid t t (fun i j => x i j * g i j) = upto t (fun i => g i (partner i)).
Proof.
  intros [Hrows Hcolumns]. set (partner i := upto t (fun j => x i j * j)). exists partner.
  assert (Hpick :
    forall g, grid t t (fun i j => x i j * g i j) = upto t (fun i => g i (partner i))).
  { intros g. apply upto_ext. intros i Hi. destruct (tally_one _ _ (Hrows i Hi)) as [j Hj].
    unfold partner. now rewrite (Hj (g i)), (Hj (fun j => j)). }
  split; [|exact Hpick]. apply (Permutation_count_occ Nat.eq_dec). intros y.
  rewrite !tally_count, tally_map, <- (Hpick (fun _ j => if Nat.eq_dec j y then 1 else 0)).
  rewrite grid_swap. apply upto_ext. intros j Hj. rewrite tally_scale, Hcolumns; lia.
Qed.

Lemma least_first {U} (v : U -> Q) y ys : exists z zs,
  Permutation (y :: ys) (z :: zs) /\ forall w, In w zs -> (v z <= v w)%Q.
Proof.
  destruct (greatest_first (fun z => - v z)%Q y ys) as (z & zs & Hperm & Hleast).
  exists z, zs. split; [easy|]. intros w Hw%Hleast. lra.
Qed.

(** The least [v y] can take any [u x] that is no greater. *)
Lemma pair_off {T U} (u : T -> Q) (v : U -> Q) n : forall xs ys, length xs = n -> length ys = n ->
  (forall y, In y ys ->
     tally (fun z => passed (v y) (v z)) ys <= tally (fun x => passed (v y) (u x)) xs) ->
  exists zs, Permutation ys zs /\ Forall2 (fun x z => (u x <= v z)%Q) xs zs.
Proof.
  induction n as [|n IH]; intros xs [|y0 ys0] Hxs Hys Hcount; try easy.
  { destruct xs; [now exists [] | easy]. }
  destruct (least_first v y0 ys0) as (y & ys & Hperm & Hleast).
  setoid_rewrite Hperm at 1 in Hcount. setoid_rewrite (tally_perm _ _ _ Hperm) in Hcount.
  assert (Hsome : 0 < tally (fun x => passed (v y) (u x)) xs).
  { specialize (Hcount y (or_introl eq_refl)). cbn in Hcount. rewrite passed_yes in Hcount by lra.
    lia. }
  apply tally_positive in Hsome as (x & (l & r & ->)%in_split & Hx).
  assert (Hxy : (u x <= v y)%Q) by (unfold passed in Hx; now destruct Qlt_le_dec).
  destruct (IH (l ++ r) ys) as (zs & Hzs & Hpairs).
  - rewrite app_length in *. cbn in Hxs. lia.
  - apply Permutation_length in Hperm. cbn in *. lia.
  - intros w Hw. specialize (Hcount w (or_intror Hw)). specialize (Hleast w Hw).
    rewrite tally_app in *. cbn in Hcount. rewrite !(passed_yes (v w) (_ _)) in Hcount by lra. lia.
  - apply Forall2_app_inv_l in Hpairs as (zl & zr & Hl & Hr & ->). exists (zl ++ y :: zr).
    split; [rewrite Hperm; now apply Permutation_cons_app | apply Forall2_app; auto].
Qed.

Lemma sum_of_app xs ys : (sum (xs ++ ys) == sum xs + sum ys)%Q.
Proof. unfold sum. induction xs; cbn; lra. Qed.

Lemma triples_tight {T} (f g : T -> Q) p l cs :
  Forall2 (fun i c => f i + g i + p <= p + 1 - c)%Q l cs ->
  let spare := (inject_Z (Z.of_nat (length l)) - sum (map f l) - sum (map g l) - sum cs)%Q in
  (0 <= spare)%Q /\ (spare == 0 ->
    forall a b c, In (a, b, c) (combine (combine (map f l) (map g l)) cs) -> a + b + c == 1)%Q.
Proof.
  unfold sum. induction 1 as [|i c l cs Hi _ [Hspare IH]]; [easy|].
  cbn [length map fold_right combine]. rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus.
  change (inject_Z 1) with 1%Q. split; [lra|].
  intros Hzero a b c' [[= <- <- <-]|Hin]; [lra | apply IH; [lra | easy]].
Qed.

(** How many picked sums, and how many 1 - c_k, are at most [now] when moved up by [p]. *)
Definition sums_passed N (x : nat -> nat -> nat) (p now : Q) : nat :=
  grid (triples N) (triples N) (fun i j => x i j * passed now (a_at N i + b_at N j + p)).

Definition rests_passed N (p now : Q) : nat :=
  upto (triples N) (fun k => passed now (p + 1 - c_at N k)).

Lemma rests_passed_list N cs p now : n3dm_well_formed N -> Permutation cs (c_list N) ->
  rests_passed N p now = tally (fun c => passed now (p + 1 - c)) cs.
Proof.
  intros (_ & _ & Hc & _) Hperm. unfold rests_passed, triples.
  now rewrite (tally_perm _ _ _ Hperm), <- Hc, (tally_nth _ (c_list N) 0%Q).
Qed.

Theorem matching_of_selection N x p : n3dm_well_formed N -> selection (triples N) x ->
  (forall now, (p < now < p + 1)%Q -> rests_passed N p now <= sums_passed N x p now) ->
  has_matching N.
Proof.
  intros Hwf (partner & Hperm & Hpick)%selection_permutes Hcount.
  pose proof Hwf as (_ & Hb & Hc & Hall & Hsum). fold (triples N) in Hb, Hc, Hsum.
  destruct (pair_off (fun i => a_at N i + b_at N (partner i) + p)%Q (fun c => p + 1 - c)%Q
    (triples N) (seq 0 (triples N)) (c_list N) (seq_length _ _) Hc) as (cs & Hcs & Hpairs).
  { intros c Hin. assert (0 < c < 1)%Q by (apply Hall; auto with datatypes).
    rewrite <- (rests_passed_list N), Hcount by (auto; lra).
    unfold sums_passed. now rewrite Hpick. }
  apply (Permutation_map (b_at N)) in Hperm. rewrite map_map in Hperm.
  rewrite <- Hb in Hperm at 2. unfold b_at at 2 in Hperm. rewrite map_nth_seq in Hperm.
  apply triples_tight in Hpairs as [_ Htight].
  replace (map (a_at N) _) with (a_list N) in Htight by (symmetry; apply map_nth_seq).
  eexists _, cs. split; [exact Hperm|]. split; [easy|]. apply Htight.
  rewrite seq_length, (sum_permutation _ _ Hperm), <- (sum_permutation _ _ Hcs).
  rewrite !sum_of_app in Hsum. lra.
Qed.

Theorem selection_of_matching N p : n3dm_well_formed N -> has_matching N ->
  exists picked : nat -> nat -> bool, let x i j := Nat.b2n (picked i j) in
    selection (triples N) x /\ forall now, rests_passed N p now = sums_passed N x p now.
Proof.
  intros Hwf (bs & cs & Hbs & Hcs & Hsums). pose proof Hwf as (_ & Hb & Hc & _).
  rewrite <- (map_nth_seq (b_list N) 0%Q), Hb in Hbs. fold (triples N) (b_at N) in *.
  apply Permutation_map_inv in Hbs as (js & -> & Hjs). set (t := triples N) in *.
  assert (Hlength : length js = t) by now rewrite <- Hjs, seq_length.
  assert (Hcs_length : length cs = t) by now rewrite Hcs.
  assert (Hrow : forall i g, i < t ->
    upto t (fun j => Nat.b2n (nth i js 0 =? j) * g j) = g (nth i js 0)).
  { intros i g Hi. rewrite (upto_single (nth i js 0)), Nat.eqb_refl; [cbn; lia | |].
    - apply in_upto. rewrite Hjs. apply nth_In. lia.
    - intros j _ Hj. now rewrite (proj2 (Nat.eqb_neq _ _)) by auto. }
  exists (fun i j => nth i js 0 =? j). repeat split.
  - intros i Hi. etransitivity; [|exact (Hrow i (fun _ => 1) Hi)]. apply upto_ext. lia.
  - intros j Hj. rewrite <- Hlength, <- (tally_nth (fun y => Nat.b2n (y =? j)) js 0).
    rewrite <- (tally_perm _ _ _ Hjs), (upto_single j), Nat.eqb_refl; auto.
    now intros i _ ->%Nat.eqb_neq.
  - intros now. rewrite (rests_passed_list N cs), (tally_nth _ cs 0%Q), Hcs_length by easy.
    apply upto_ext. intros i Hi. fold t. rewrite Hrow by easy.
    assert (a_at N i + b_at N (nth i js 0%nat) + nth i cs 0 == 1)%Q.
    { apply Hsums. rewrite <- (map_nth (b_at N)). unfold a_at.
      rewrite <- !combine_nth; [apply nth_In|..];
        rewrite ?combine_length, map_length; fold (triples N) t; lia. }
    unfold passed. do 2 destruct Qlt_le_dec; try easy; lra.
Qed.

Definition sample_n3dm : n3dm :=
  {| a_list := [1 # 8; 1 # 4; 3 # 8]; b_list := [1 # 8; 1 # 4; 1 # 2];
     c_list := [1 # 4; 3 # 8; 3 # 4] |}.

Example sample_n3dm_matches : n3dm_well_formed sample_n3dm /\ has_matching sample_n3dm.
Proof.
  split.
  - do 3 (split; [easy|]). split; [|easy]. apply Forall_forall. now repeat constructor.
  - exists [1 # 8; 1 # 2; 1 # 4], [3 # 4; 1 # 4; 3 # 8]. split; [repeat constructor|].
    split; [apply Permutation_cons_append|]. now intros a b c [H|[H|[H|[]]]]; inversion H.
Qed.
