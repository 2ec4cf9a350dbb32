(** * Sums and tables for the checker

    [sigma] is the sum that the proofs speak of, and [total] computes it in lowest terms. A [table]
    is a map from numbers, with a default for those that it lacks. *)
From Coq Require Export Bool.
From Coq Require Import FMapPositive.
From Shiftclass Require Import Loads.

Definition when (b : bool) (x : Q) : Q := if b then x else 0.

Lemma count_nonneg n : 0 <= count n.
Proof. apply (count_le 0). lia. Qed.

(** ** Sums *)

Fixpoint sigma {A} (xs : list A) (f : A -> Q) : Q :=
  match xs with [] => 0 | x :: rest => f x + sigma rest f end.

Definition total {A} (xs : list A) (f : A -> Q) : Q := fold_left (fun a x => Qred (a + f x)) xs 0.

Section Sums.
  Context {A : Type}.
  Implicit Types (xs ys : list A) (f g : A -> Q).

  Lemma total_sigma xs f : total xs f == sigma xs f.
  Proof.
    enough (H : forall a, fold_left (fun a x => Qred (a + f x)) xs a == a + sigma xs f)
      by (unfold total; rewrite H; lra).
    induction xs as [|x xs IH]; intros a; cbn [fold_left sigma]; [|rewrite IH, Qred_correct]; lra.
  Qed.

  Lemma sum_sigma xs f : sum (map f xs) = sigma xs f.
  Proof. induction xs as [|x xs IH]; cbn [sigma]; [|rewrite <- IH]; reflexivity. Qed.

  Lemma sigma_le xs f g : (forall x, In x xs -> f x <= g x) -> sigma xs f <= sigma xs g.
  Proof.
    induction xs as [|x xs IH]; intros H; cbn [sigma]; [lra|].
    apply Qplus_le_compat; auto with datatypes.
  Qed.

  Lemma sigma_ext xs f g : (forall x, In x xs -> f x == g x) -> sigma xs f == sigma xs g.
  Proof. intros H. apply Qle_antisym; apply sigma_le; intros x Hx; rewrite (H x Hx); lra. Qed.

  Lemma sigma_zero xs f : (forall x, In x xs -> f x == 0) -> sigma xs f == 0.
  Proof.
    induction xs as [|x xs IH]; intros H; cbn [sigma]; [|rewrite IH, H by auto with datatypes]; lra.
  Qed.

  Lemma sigma_plus xs f g : sigma xs (fun x => f x + g x) == sigma xs f + sigma xs g.
  Proof. induction xs; cbn [sigma]; lra. Qed.

  Lemma sigma_scale xs c f : sigma xs (fun x => c * f x) == c * sigma xs f.
  Proof. induction xs; cbn [sigma]; lra. Qed.

  Lemma sigma_app xs ys f : sigma (xs ++ ys) f == sigma xs f + sigma ys f.
  Proof. induction xs; cbn [sigma app]; lra. Qed.

  Lemma sigma_filter p xs f : sigma (filter p xs) f == sigma xs (fun x => when (p x) (f x)).
  Proof.
    induction xs as [|x xs IH]; cbn [filter sigma]; [|destruct (p x); cbn [sigma when]]; lra.
  Qed.

  Lemma sigma_permutation xs ys f : Permutation xs ys -> sigma xs f == sigma ys f.
  Proof. induction 1; cbn [sigma]; lra. Qed.

  Lemma sigma_one xs : sigma xs (fun _ => 1) == count (length xs).
  Proof.
    induction xs as [|x xs IH]; [reflexivity|]. cbn [sigma length]. rewrite IH. unfold count.
    rewrite Nat2Z.inj_succ, <- Z.add_1_l, inject_Z_plus. reflexivity.
  Qed.
End Sums.

Lemma sigma_map {A B} (h : A -> B) xs f : sigma (map h xs) f = sigma xs (fun x => f (h x)).
Proof. induction xs; cbn [sigma map]; congruence. Qed.

Lemma sigma_flat_map {A B} (h : A -> list B) xs f :
  sigma (flat_map h xs) f == sigma xs (fun x => sigma (h x) f).
Proof. induction xs; cbn [sigma flat_map]; [|rewrite sigma_app]; lra. Qed.

Lemma sigma_swap {A B} (xs : list A) (ys : list B) f :
  sigma xs (fun x => sigma ys (f x)) == sigma ys (fun y => sigma xs (fun x => f x y)).
Proof.
  induction xs as [|x xs IH]; cbn [sigma]; [now rewrite sigma_zero|].
  now rewrite sigma_plus, IH.
Qed.

Lemma sigma_single zs y f :
  NoDup zs -> In y zs -> sigma zs (fun z => when (y =? z)%nat (f z)) == f y.
Proof.
  induction 1 as [|z zs Hnew _ IH]; [easy|]. intros Hin. cbn [sigma].
  destruct (Nat.eqb_spec y z) as [->|Hne]; cbn [when].
  - rewrite sigma_zero; [lra|]. intros x Hx. now destruct (Nat.eqb_spec z x) as [->|].
  - rewrite IH; [lra|]. destruct Hin; congruence.
Qed.

(** ** Tables *)

Definition table (A : Type) : Type := PositiveMap.t A.
Definition blank {A} : table A := PositiveMap.empty A.

Definition get {A} (default : A) (t : table A) (k : nat) : A :=
  match PositiveMap.find (Pos.of_succ_nat k) t with Some x => x | None => default end.

Definition put {A} (k : nat) (x : A) (t : table A) : table A :=
  PositiveMap.add (Pos.of_succ_nat k) x t.

Definition map_table {A B} (f : A -> B) (t : table A) : table B := PositiveMap.map f t.

Lemma get_blank {A} (d : A) k : get d blank k = d.
Proof. unfold get, blank. now rewrite PositiveMap.gempty. Qed.

Lemma get_put {A} (d x : A) t k l : get d (put k x t) l = if (k =? l)%nat then x else get d t l.
Proof.
  unfold get, put. destruct (Nat.eqb_spec k l) as [->|].
  - now rewrite PositiveMap.gss.
  - now rewrite PositiveMap.gso by lia.
Qed.

Lemma get_map_table {A B} (f : A -> B) d t k : get (f d) (map_table f t) k = f (get d t k).
Proof.
  unfold get, map_table, PositiveMap.map. rewrite PositiveMap.gmapi. now destruct PositiveMap.find.
Qed.

Fixpoint array_from {A} (k : nat) (xs : list A) : table A :=
  match xs with [] => blank | x :: rest => put k x (array_from (S k) rest) end.

Definition array {A} (xs : list A) : table A := array_from 0 xs.

Lemma get_array {A} (d : A) xs k : get d (array xs) k = nth k xs d.
Proof.
  enough (H : forall i, get d (array_from i xs) (i + k) = nth k xs d) by apply (H 0%nat).
  revert k. induction xs as [|x xs IH]; intros k i; cbn [array_from].
  - rewrite get_blank. now destruct k.
  - rewrite get_put. destruct (Nat.eqb_spec i (i + k)), k; try lia; [easy|].
    rewrite Nat.add_succ_r. apply (IH k (S i)).
Qed.

(** For each key, the items that have it, in their order. *)
Definition group {A} (key : A -> nat) (xs : list A) : table (list A) :=
  fold_right (fun x t => put (key x) (x :: get [] t (key x)) t) blank xs.

Lemma get_group {A} (key : A -> nat) xs k :
  get [] (group key xs) k = filter (fun x => key x =? k)%nat xs.
Proof.
  induction xs as [|x xs IH]; [apply get_blank|]. cbn [group fold_right filter].
  fold (group key xs). rewrite get_put. destruct (Nat.eqb_spec (key x) k); congruence.
Qed.

(** How often each number occurs. *)
Definition tally (ks : list nat) : table nat :=
  fold_right (fun k t => put k (S (get 0%nat t k)) t) blank ks.

Lemma get_tally ks k : get 0%nat (tally ks) k = count_occ Nat.eq_dec ks k.
Proof.
  induction ks as [|x ks IH]; [apply get_blank|]. cbn [tally fold_right count_occ].
  fold (tally ks). rewrite get_put. destruct (Nat.eqb_spec x k), (Nat.eq_dec x k); congruence.
Qed.

Definition occurs (t : table nat) (k : nat) : bool := negb (get 0 t k =? 0)%nat.

Lemma occurs_tally ks k : occurs (tally ks) k = true <-> In k ks.
Proof.
  unfold occurs. rewrite get_tally, (count_occ_In Nat.eq_dec), negb_true_iff, Nat.eqb_neq. lia.
Qed.

Definition distinct_below (n : nat) (ks : list nat) : bool :=
  let t := tally ks in forallb (fun k => (k <? n) && (get 0 t k =? 1))%nat ks.

Lemma distinct_below_sound n ks :
  distinct_below n ks = true -> NoDup ks /\ forall k, In k ks -> (k < n)%nat.
Proof.
  unfold distinct_below. rewrite forallb_forall, (NoDup_count_occ' Nat.eq_dec). intros H.
  split; intros k Hk; apply H, andb_prop in Hk as [Hbelow Honce].
  - rewrite <- get_tally. now apply Nat.eqb_eq.
  - now apply Nat.ltb_lt.
Qed.

(** ** Whether a job fits a shift, with the licences in a table *)

Definition indexed_shift : Type := shift * table nat.
Definition index_shift (sh : shift) : indexed_shift := (sh, tally (licences sh)).

Definition fitsb (j : job) (z : indexed_shift) : bool :=
  Qle_bool (begins (fst z)) (start j) && Qle_bool (finish j) (ends (fst z)) &&
  match licence j with Some l => occurs (snd z) l | None => true end.

Lemma fitsb_iff j sh : fitsb j (index_shift sh) = true <-> fits j sh.
Proof.
  unfold fitsb, fits, holds. cbn [index_shift fst snd]. rewrite !andb_true_iff, !Qle_bool_iff.
  apply and_iff_compat_l. destruct (licence j) as [l|]; [|easy].
  rewrite occurs_tally. split; [congruence|auto].
Qed.
