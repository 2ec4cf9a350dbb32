(** * From shifts to machines

    The two halves of Lemma 1. Jobs that are in progress together need different machines.
    Conversely, take the jobs in order of start and give each a machine of its shift that is free by
    then. One of the first [load] machines is, as the job itself counts towards that load. *)
From Shiftclass Require Import Assignment.

(** ** Lists *)

Lemma combine_halves {A B} (l : list (A * B)) : combine (map fst l) (map snd l) = l.
Proof. induction l as [|[]]; simpl; congruence. Qed.

Lemma combine_firsts {A B} (l : list A) (r : list B) :
  length r = length l -> map fst (combine l r) = l.
Proof. revert r. induction l; intros [|] [=]; simpl; f_equal; auto. Qed.

Lemma nth_error_combine {A B} (l : list A) (r : list B) k x y :
  nth_error (combine l r) k = Some (x, y) <-> nth_error l k = Some x /\ nth_error r k = Some y.
Proof.
  revert l r. induction k; intros [|] [|]; simpl; try apply IHk; intuition congruence.
Qed.

Lemma free_number (l : list nat) : exists n, (n <= length l)%nat /\ ~ In n l.
Proof.
  destruct (Forall_Exists_dec (fun n => In n l) (fun n => in_dec Nat.eq_dec n l)
              (seq 0 (S (length l)))) as [Hall|Hfree].
  - rewrite Forall_forall in Hall. apply (NoDup_incl_length (seq_NoDup _ _)) in Hall.
    rewrite seq_length in Hall. lia.
  - apply Exists_exists in Hfree as (n & ?%in_seq & ?). exists n. split; [lia|trivial].
Qed.

(** ** Loads *)

Lemma load_cons j p a z t :
  load ((j, p) :: a) z t =
  (match p with Some y => if (y =? z) && active t j then 1 else 0 | None => 0 end
   + load a z t)%nat.
Proof.
  unfold load, jobs_at, during. simpl. destruct p as [y|]; [|trivial].
  destruct (y =? z)%nat; [simpl|trivial]. now destruct (_ && _).
Qed.

Lemma load_permutation a b z t : Permutation a b -> load a z t = load b z t.
Proof. induction 1 as [|[]|[] []|]; rewrite ?load_cons; lia. Qed.

(** ** Schedules, listed beside their jobs *)

Definition placement : Set := job * option machine.

Definition allowed (zs : list shift) (x : placement) : Prop :=
  match snd x with
  | Some (z, n) => exists sh, nth_error zs z = Some sh /\ fits (fst x) sh /\ (n < machines sh)%nat
  | None => True
  end.

Definition clash (x y : placement) : Prop :=
  snd x <> None /\ snd x = snd y /\ overlap (fst x) (fst y).

Fixpoint apart (p : list placement) : Prop :=
  match p with [] => True | x :: r => (forall y, In y r -> ~ clash x y) /\ apart r end.

Lemma clash_sym x y : clash x y -> clash y x.
Proof. unfold clash, overlap. intuition congruence. Qed.

Lemma apart_permutation p q : Permutation p q -> apart p -> apart q.
Proof.
  induction 1 as [|x p q Hperm IH|x y p|]; simpl; auto.
  - intros [Hx Hp]. split; [|auto]. intros y Hy. apply Hx. now rewrite Hperm.
  - intros (Hy & Hx & Hp). repeat split; auto.
    intros w [<-|Hw]; [|auto]. intros H%clash_sym. apply (Hy x); auto.
Qed.

Lemma apart_iff p : apart p <->
  forall k l x y, k <> l -> nth_error p k = Some x -> nth_error p l = Some y -> ~ clash x y.
Proof.
  induction p as [|w p IH]; simpl; [split; [now intros _ [|]|trivial]|]. rewrite IH. split.
  - intros [Hw Hp] [|k] [|l] x y Hne; simpl; [lia| | |apply Hp; lia].
    + intros [= <-] ?%nth_error_In. auto.
    + intros Hx%nth_error_In [= <-] H%clash_sym. exact (Hw x Hx H).
  - intros H. split.
    + intros y [l Hl]%In_nth_error. now apply (H O (S l)).
    + intros k l x y Hne. apply (H (S k) (S l)). lia.
Qed.

Lemma valid_listed I s : valid I s <->
  length s = length (jobs I) /\
  (forall x, In x (combine (jobs I) s) -> allowed (shifts I) x) /\ apart (combine (jobs I) s).
Proof.
  rewrite apart_iff. split; intros (Hlength & Hallowed & Hapart); (split; [trivial|split]).
  - intros [j [[z n]|]] [k Hk%nth_error_combine]%In_nth_error; [|exact Logic.I].
    exact (Hallowed k j z n Hk).
  - intros k l [i m] [j m'] Hne Hk%nth_error_combine Hl%nth_error_combine (Hsome & E & Hoverlap).
    simpl in *. subst m'. destruct m as [m|]; [|easy]. exact (Hapart k l i j m Hne Hk Hl Hoverlap).
  - intros k j z n Hk%nth_error_combine%nth_error_In. exact (Hallowed _ Hk).
  - intros k l i j m Hne Hk%nth_error_combine Hl%nth_error_combine Hoverlap.
    now apply (Hapart k l _ _ Hne Hk Hl).
Qed.

Definition forget (p : list placement) : assignment :=
  map (fun x => (fst x, option_map fst (snd x))) p.

Lemma in_forget j z p : In (j, z) (forget p) <-> exists m, In (j, m) p /\ option_map fst m = z.
Proof.
  unfold forget. rewrite in_map_iff. split.
  - intros ([i m] & [= <- <-] & H). eauto.
  - intros (m & H & <-). now exists (j, m).
Qed.

Lemma forget_jobs p : map fst (forget p) = map fst p.
Proof. apply map_map. Qed.

Lemma assignment_of_forget I s : assignment_of I s = forget (combine (jobs I) s).
Proof.
  unfold assignment_of. revert s. induction (jobs I); intros [|]; simpl; f_equal; auto.
Qed.

Lemma worth_forget p :
  worth (forget p) = sum (map (fun '(j, m) => match m with Some _ => value j | None => 0 end) p).
Proof. unfold worth, forget. rewrite map_map. f_equal. apply map_ext. now intros [j [|]]. Qed.

(** ** The machines in use *)

Definition numbers (s : schedule) (z : nat) : list nat :=
  flat_map (fun m => match m with Some (y, n) => if y =? z then [n] else [] | None => [] end) s.

Lemma in_numbers s z n : In n (numbers s z) <-> In (Some (z, n)) s.
Proof.
  unfold numbers. rewrite in_flat_map. split.
  - intros ([[y k]|] & H & Hn); [|easy].
    destruct (Nat.eqb_spec y z) as [<-|]; [|easy]. now destruct Hn as [<-|[]].
  - intros H. exists (Some (z, n)). rewrite Nat.eqb_refl. simpl. auto.
Qed.

Lemma hired_below s z n : (forall k, In (Some (z, k)) s -> k < n)%nat -> (hired s z <= n)%nat.
Proof.
  intros H. rewrite <- (seq_length n 0). apply NoDup_incl_length; [apply NoDup_nodup|].
  intros k Hk%nodup_In%in_numbers%H. apply in_seq. lia.
Qed.

Lemma hired_at_most_length s z : (hired s z <= length s)%nat.
Proof.
  transitivity (length (numbers s z)).
  - apply NoDup_incl_length; [apply NoDup_nodup|]. now intros k ?%nodup_In.
  - induction s as [|[[y n]|] s IH]; simpl; try destruct (y =? z); simpl; lia.
Qed.

(** The machines of shift [z] that are at work just after [t]. *)
Definition busy (p : list placement) (z : nat) (t : Q) : list nat :=
  numbers (map snd (filter (fun x => active t (fst x)) p)) z.

Lemma in_busy p z t n :
  In n (busy p z t) <-> exists j, In (j, Some (z, n)) p /\ start j <= t < finish j.
Proof.
  unfold busy. rewrite in_numbers, in_map_iff. split.
  - intros ([j m] & <- & [? ?%during_iff]%filter_In). now exists j.
  - intros (j & ? & ?%during_iff). exists (j, Some (z, n)). now rewrite filter_In.
Qed.

Lemma busy_length p z t : length (busy p z t) = load (forget p) z t.
Proof.
  induction p as [|[j m] p IH]; [trivial|]. simpl forget. rewrite load_cons, <- IH.
  unfold busy. simpl. destruct (active t j), m as [[y n]|]; simpl; trivial; now destruct (y =? z).
Qed.

Lemma busy_distinct p z t : apart p -> NoDup (busy p z t).
Proof.
  induction p as [|[j m] p IH]; [constructor|]. intros [Hj Hp%IH]. unfold busy. simpl.
  destruct (active t j) eqn:Hrunning, m as [[y n]|]; simpl; trivial.
  destruct (Nat.eqb_spec y z) as [->|]; trivial. constructor; trivial.
  intros (i & Hi & ?)%in_busy. apply during_iff in Hrunning.
  apply (Hj _ Hi). repeat split; simpl; [easy|lra..].
Qed.

(** ** First fit *)

Definition numbered_below (a : assignment) (p : list placement) : Prop :=
  forall j z n, In (j, Some (z, n)) p -> (n < load a z (start j))%nat.

Lemma place_latest p j y : start j < finish j -> (forall x, In x p -> start (fst x) <= start j) ->
  exists m, option_map fst m = y /\ (forall x, In x p -> ~ clash (j, m) x) /\
    forall z n, m = Some (z, n) -> (n < load ((j, y) :: forget p) z (start j))%nat.
Proof.
  intros Hj Hlatest. destruct y as [z|].
  - destruct (free_number (busy p z (start j))) as (n & Hlow & Hfree).
    exists (Some (z, n)). repeat split.
    + intros [i m] Hi (_ & E & ? & _). simpl in *. subst m. apply Hfree, in_busy.
      exists i. repeat split; trivial. apply (Hlatest _ Hi).
    + intros ? ? [= <- <-]. rewrite load_cons, Nat.eqb_refl, <- busy_length.
      rewrite (proj2 (during_iff _ _ _)) by lra. simpl. lia.
  - exists None. repeat split; [|easy]. now intros x _ [H _].
Qed.

Lemma first_fit a : (forall x, In x a -> start (fst x) < finish (fst x)) ->
  exists p, Permutation (forget p) a /\ apart p /\ numbered_below a p.
Proof.
  remember (length a) as size eqn:Hsize. revert a Hsize.
  induction size as [|size IH]; intros [|x a] [= ] Hjobs; [now exists []|].
  destruct (greatest_first (fun x => start (fst x)) x a) as ([j y] & r & Hperm & Hlatest).
  destruct (IH r) as (p & Hsame & Hapart & Hlow).
  { apply Permutation_length in Hperm. simpl in Hperm. lia. }
  { intros w Hw. apply Hjobs. rewrite Hperm. now right. }
  destruct (place_latest p j y) as (m & Hm & Hfree & Hnumber).
  { apply (Hjobs (j, y)). rewrite Hperm. now left. }
  { intros [i m] Hi. apply (Hlatest (i, option_map fst m)). rewrite <- Hsame.
    apply in_forget. eauto. }
  assert (Hall : Permutation ((j, y) :: forget p) (x :: a)) by now rewrite Hperm, Hsame.
  exists ((j, m) :: p). repeat split; trivial; [simpl; now rewrite Hm|].
  intros i z n [[= <- E]|Hi%Hlow].
  - rewrite <- (load_permutation _ _ _ _ Hall). auto.
  - rewrite (load_permutation _ _ _ _ Hperm), load_cons. lia.
Qed.

Lemma first_fit_in_order a js :
  Permutation (map fst a) js -> (forall j, In j js -> start j < finish j) ->
  exists p, map fst p = js /\ Permutation (forget p) a /\ apart p /\ numbered_below a p.
Proof.
  intros Horder Hjobs. destruct (first_fit a) as (p & Hsame & Hapart & Hlow).
  { intros x Hx. apply Hjobs. rewrite <- Horder. now apply in_map. }
  assert (H : Permutation js (map fst p)) by now rewrite <- forget_jobs, Hsame.
  apply Permutation_map_inv in H as (q & -> & Hq). exists q. repeat split.
  - rewrite <- Hsame. now apply Permutation_map.
  - now apply (apart_permutation p).
  - intros j z n Hin. apply Hlow. now apply (Permutation_in _ (Permutation_sym Hq)).
Qed.
