(** * Counting the jobs on several shifts at once

    The loads of some shifts add up to the number of jobs in progress on any of them. So jobs that
    can only go to those shifts never outnumber their machines. *)
From Shiftclass Require Export Loads.
Local Open Scope nat_scope.

(** ** Sums over a list *)

Fixpoint tally {A} (f : A -> nat) (l : list A) : nat :=
  match l with [] => 0 | x :: rest => f x + tally f rest end.

Notation bit := Nat.b2n.

Section Tally.
  Context {A B : Type}.
  Implicit Types (f g : A -> nat) (l : list A).

  Lemma tally_app f l l' : tally f (l ++ l') = tally f l + tally f l'.
  Proof. induction l; simpl; lia. Qed.

  Lemma tally_map f (g : B -> A) xs : tally f (map g xs) = tally (fun x => f (g x)) xs.
  Proof. induction xs; simpl; lia. Qed.

  Lemma tally_repeat f x n : tally f (repeat x n) = f x * n.
  Proof. induction n; simpl; lia. Qed.

  Lemma tally_copies f (g : B -> A) n xs :
    tally f (flat_map (fun x => repeat (g x) (n x)) xs) = tally (fun x => f (g x) * n x) xs.
  Proof. induction xs; simpl; [|rewrite tally_app, tally_repeat]; lia. Qed.

  Lemma tally_le f g l : (forall x, In x l -> f x <= g x) -> tally f l <= tally g l.
  Proof. induction l; simpl; intros; [|apply Nat.add_le_mono]; auto. Qed.

  Lemma tally_ext f g l : (forall x, In x l -> f x = g x) -> tally f l = tally g l.
  Proof. induction l; simpl; intros; auto. Qed.

  Lemma tally_zero f l : (forall x, In x l -> f x = 0) -> tally f l = 0.
  Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

  Lemma tally_lt f g l x :
    (forall x, In x l -> f x <= g x) -> In x l -> f x < g x -> tally f l < tally g l.
  Proof.
    induction l; simpl; intros H Hin Hx; [easy|]. destruct Hin as [->|Hin].
    - apply Nat.add_lt_le_mono; auto using tally_le.
    - apply Nat.add_le_lt_mono; auto.
  Qed.

  Lemma tally_in f l x : In x l -> f x <= tally f l.
  Proof. induction l; simpl; [easy|]. intros [->|H]; [|apply IHl in H]; lia. Qed.

  Lemma tally_add f g l : tally (fun x => f x + g x) l = tally f l + tally g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma tally_bound f l n : (forall x, In x l -> f x <= n) -> tally f l <= length l * n.
  Proof. induction l; simpl; intros; [|apply Nat.add_le_mono]; auto. Qed.

  Lemma pigeonhole f g l : tally f l < tally g l -> exists x, In x l /\ f x < g x.
  Proof.
    induction l as [|x l IH]; simpl; intros H; [lia|].
    destruct (le_lt_dec (g x) (f x)); [|eauto]. destruct IH as (y & ? & ?); [lia|eauto].
  Qed.

  Lemma tally_scale l f c : tally (fun x => f x * c) l = tally f l * c.
  Proof. induction l; cbn; lia. Qed.

  Lemma tally_const l c : tally (fun _ => c) l = length l * c.
  Proof. induction l; cbn; lia. Qed.

  Lemma tally_squeeze l f g : (forall x, In x l -> f x <= g x) -> tally g l <= tally f l ->
    forall x, In x l -> f x = g x.
  Proof.
    induction l as [|y l IH]; cbn; intros Hle Hsum x Hx; [easy|].
    assert (f y <= g y) by auto. assert (tally f l <= tally g l) by auto using tally_le.
    destruct Hx as [<-|Hx]; [lia | apply IH; auto; lia].
  Qed.

  Lemma tally_positive l f : 0 < tally f l <-> exists x, In x l /\ 0 < f x.
  Proof.
    rewrite <- Exists_exists. induction l; cbn; [now rewrite Exists_nil|].
    rewrite Exists_cons, <- IHl. lia.
  Qed.

  Lemma tally_only l f y : NoDup l -> In y l -> (forall x, In x l -> x <> y -> f x = 0) ->
    tally f l = f y.
  Proof.
    induction 1 as [|x l Hx _ IH]; cbn; [easy|]. intros [->|Hy] Hzero.
    - rewrite tally_zero; [lia|]. intros x Hin. apply Hzero; auto. congruence.
    - rewrite IH, (Hzero x); auto. congruence.
  Qed.

  Lemma tally_one l f : tally f l = 1 ->
    exists y, forall g, tally (fun x => f x * g x) l = g y.
  Proof.
    induction l as [|y l IH]; cbn; [easy|]. intros H. destruct (f y) as [|[|n]]; [auto | | lia].
    exists y. intros g. rewrite tally_zero; [lia|]. intros x Hx.
    rewrite <- (tally_squeeze l (fun _ => 0) f); auto; intros; lia.
  Qed.

  Lemma tally_perm l l' f : Permutation l l' -> tally f l = tally f l'.
  Proof. induction 1; cbn; lia. Qed.

  Lemma tally_count dec l y : count_occ dec l y = tally (fun x => if dec x y then 1 else 0) l.
  Proof. induction l as [|x l IH]; cbn; [easy|]. destruct (dec x y); lia. Qed.

  Lemma in_copies (g : B -> A) n xs y :
    In y (flat_map (fun x => repeat (g x) (n x)) xs) -> exists x, In x xs /\ y = g x /\ 0 < n x.
  Proof.
    intros (x & Hx & Hy)%in_flat_map. exists x. repeat split; eauto using repeat_spec.
    destruct (n x); [destruct Hy|lia].
  Qed.

  Lemma length_copies (g : B -> A) n xs :
    length (flat_map (fun x => repeat (g x) (n x)) xs) = tally n xs.
  Proof. induction xs; simpl; [|rewrite app_length, repeat_length]; lia. Qed.
End Tally.

Lemma tally_flat_map {A B} (h : A -> list B) l f :
  tally f (flat_map h l) = tally (fun x => tally f (h x)) l.
Proof. induction l; cbn; rewrite ?tally_app; lia. Qed.

Lemma tally_swap {A B} (l : list A) (l' : list B) f :
  tally (fun x => tally (f x) l') l = tally (fun y => tally (fun x => f x y) l) l'.
Proof. induction l; cbn; [now rewrite tally_zero | now rewrite tally_add, IHl]. Qed.

Lemma sum_filter_tally {A} (f : A -> nat) P l :
  list_sum (map f (filter P l)) = tally (fun x => bit (P x) * f x) l.
Proof. induction l as [|x l IH]; [easy|]. simpl. destruct (P x); simpl; lia. Qed.

Lemma length_filter_tally {A} (P : A -> bool) l :
  length (filter P l) = tally (fun x => bit (P x)) l.
Proof. induction l as [|x l IH]; [easy|]. simpl. destruct (P x); simpl; lia. Qed.

Lemma tally_nth {A} (f : A -> nat) l d :
  tally f l = tally (fun z => f (nth z l d)) (seq 0 (length l)).
Proof. rewrite <- (map_nth_seq l d) at 1. apply tally_map. Qed.

Lemma tally_single y c n : tally (fun z => bit (y =? z) * c z) (seq 0 n) = bit (y <? n) * c y.
Proof.
  induction n; [reflexivity|]. rewrite seq_S, tally_app, IHn. cbn [tally plus].
  destruct (Nat.eqb_spec y n), (Nat.ltb_spec y n), (Nat.ltb_spec y (S n)); subst; simpl; lia.
Qed.

Lemma bit_le (p q : bool) : (p = true -> q = true) -> bit p <= bit q.
Proof. destruct p; simpl; intros H; [rewrite H; auto|lia]. Qed.

(** ** Loads *)

Lemma jobs_at_tally js t : jobs_at js t = tally (fun j => bit (active t j)) js.
Proof. apply length_filter_tally. Qed.

Definition job_at (js : list job) (k : nat) : job := nth k js (Build_job 0 0 0 None).

Definition shift_at (zs : list shift) (z : nat) : shift := nth z zs (Build_shift 0 0 0 0 []).

Lemma shift_at_iff zs z sh : nth_error zs z = Some sh <-> z < length zs /\ shift_at zs z = sh.
Proof.
  split; [intros H; split|intros [H <-]; now apply nth_error_nth'].
  - apply nth_error_Some. congruence.
  - now apply nth_error_nth.
Qed.

Lemma shift_at_in zs z : z < length zs -> In (shift_at zs z) zs.
Proof. apply nth_In. Qed.

Lemma shift_at_map f zs z : z < length zs -> shift_at (map f zs) z = f (shift_at zs z).
Proof. intros H. apply shift_at_iff, map_nth_error, shift_at_iff. auto. Qed.

Lemma tally_shifts f zs : tally f zs = tally (fun z => f (shift_at zs z)) (seq 0 (length zs)).
Proof. apply tally_nth. Qed.

Definition placed (zs : list shift) (a : assignment) : Prop :=
  forall j z, In (j, Some z) a -> z < length zs /\ fits j (shift_at zs z).

Lemma obeys_iff zs a :
  obeys zs a <->
  placed zs a /\ forall z t, z < length zs -> load a z t <= machines (shift_at zs z).
Proof.
  split; intros [Hfit Hload]; split.
  - intros j z H. destruct (Hfit j z H) as (sh & [? <-]%shift_at_iff & ?). auto.
  - intros z t H. apply Hload, shift_at_iff. auto.
  - intros j z [? ?]%Hfit. exists (shift_at zs z). rewrite shift_at_iff. auto.
  - intros z sh t [? <-]%shift_at_iff. auto.
Qed.

(** The job is in progress just after [t], on a shift whose number passes the test. *)
Definition busy (test : nat -> bool) (t : Q) (e : job * option nat) : bool :=
  match snd e with Some z => test z && active t (fst e) | None => false end.

Lemma busy_iff test t j p :
  busy test t (j, p) = true <->
  exists z, p = Some z /\ test z = true /\ (start j <= t < finish j)%Q.
Proof.
  unfold busy; simpl. split.
  - destruct p as [z|]; [|discriminate]. rewrite Bool.andb_true_iff, during_iff. eauto.
  - intros (z & -> & -> & H). now apply during_iff.
Qed.

Lemma load_tally a z t : load a z t = tally (fun e => bit (busy (fun y => y =? z) t e)) a.
Proof.
  unfold load, jobs_on. rewrite jobs_at_tally. induction a as [|[j [y|]] a IH]; simpl; auto.
  rewrite tally_app, IH. unfold busy; simpl. destruct (y =? z); simpl; lia.
Qed.

Lemma load_split a b z t : load (a ++ b) z t = load a z t + load b z t.
Proof. rewrite !load_tally. apply tally_app. Qed.

Lemma load_at_most_all a z t : load a z t <= length (map fst a).
Proof.
  rewrite load_tally, map_length, <- Nat.mul_1_r. apply tally_bound.
  intros. now apply (bit_le _ true).
Qed.

Lemma loads_add_up test a t n :
  tally (fun z => bit (test z) * load a z t) (seq 0 n) =
  tally (fun e => bit (busy (fun z => (z <? n) && test z) t e)) a.
Proof.
  induction a as [|[j p] a IH]; [apply tally_zero; intros; apply Nat.mul_0_r|].
  cbn [tally]. rewrite <- IH. unfold busy at 1; cbn [fst snd]. destruct p as [y|]; [|reflexivity].
  replace (bit (_ && active t j)) with (bit (y <? n) * bit (test y && active t j))
    by now destruct (y <? n), (test y), (active t j).
  rewrite <- (tally_single y (fun z => bit (test z && active t j))), <- tally_add.
  apply tally_ext. intros z _. rewrite !load_tally. cbn [tally]. unfold busy at 1; cbn [fst snd].
  destruct (y =? z), (test z), (active t j); simpl; lia.
Qed.

Theorem busy_bound test zs a t most :
  placed zs a -> (forall z, z < length zs -> load a z t <= most z) ->
  tally (fun e => bit (busy test t e)) a <=
  tally (fun z => bit (test z) * most z) (seq 0 (length zs)).
Proof.
  intros Hfit Hload.
  transitivity (tally (fun z => bit (test z) * load a z t) (seq 0 (length zs))).
  - rewrite loads_add_up. apply tally_le. intros [j [z|]] H; auto. unfold busy; cbn [fst snd].
    now destruct (Hfit j z H) as [->%Nat.ltb_lt _].
  - apply tally_le. intros z H%in_seq. apply Nat.mul_le_mono_l, Hload. lia.
Qed.

Lemma in_jobs (a : assignment) js j p : map fst a = js -> In (j, p) a -> In j js.
Proof. intros <-. apply (in_map fst). Qed.

Lemma places_all_split a b : places_all (a ++ b) <-> places_all a /\ places_all b.
Proof. unfold places_all. setoid_rewrite in_app_iff. firstorder. Qed.

Lemma load_usable I a z t :
  map fst a = jobs I -> obeys (shifts I) a -> z < length (shifts I) ->
  load a z t <= usable I (shift_at (shifts I) z).
Proof.
  intros Hjobs [_ Hload]%obeys_iff Hz. apply Nat.min_glb; auto.
  rewrite <- Hjobs. apply load_at_most_all.
Qed.
