(** * Facts about lists

    What the proofs need of lists and the standard library lacks. *)
From Coq Require Import Lia Lqa.
From Shiftclass Require Import Definitions.

(** ** Entries and their positions *)

Lemma position_in_range {A} (xs : list A) k x : nth_error xs k = Some x -> (k < length xs)%nat.
Proof. intros H. apply nth_error_Some. congruence. Qed.

Lemma entry_at {A} (xs : list A) k : (k < length xs)%nat -> exists x, nth_error xs k = Some x.
Proof. intros H%nth_error_Some. destruct (nth_error xs k); [eauto | easy]. Qed.

Lemma entry_of_map {A B} (f : A -> B) xs k y :
  nth_error (map f xs) k = Some y -> exists x, nth_error xs k = Some x /\ y = f x.
Proof. rewrite nth_error_map. destruct (nth_error xs k); intros [= <-]; eauto. Qed.

Lemma entry_of_table {A} (f : nat -> A) n k :
  (k < n)%nat -> nth_error (map f (seq 0 n)) k = Some (f k).
Proof.
  intros H. apply map_nth_error. rewrite (nth_error_nth' _ O) by now rewrite seq_length.
  now rewrite seq_nth.
Qed.

Lemma map_nth_seq {A} (xs : list A) d : map (fun k => nth k xs d) (seq 0 (length xs)) = xs.
Proof. induction xs; simpl; [|rewrite <- seq_shift, map_map; f_equal]; auto. Qed.

(** [rank] and [select] translate between the positions in a list and the positions in the part of
    it that passes a test. *)
Section Positions.
  Context {A : Type} (test : A -> bool).

  (** The number of entries before position [k] that pass the test. *)
  Fixpoint rank (xs : list A) (k : nat) : nat :=
    match xs, k with
    | x :: rest, S k' => if test x then S (rank rest k') else rank rest k'
    | _, _ => O
    end.

  (** The position of the entry of rank [r]. *)
  Fixpoint select (xs : list A) (r : nat) : nat :=
    match xs with
    | [] => O
    | x :: rest =>
        if test x then match r with O => O | S r' => S (select rest r') end else S (select rest r)
    end.

  Lemma rank_spec xs k x : nth_error xs k = Some x -> test x = true ->
    nth_error (filter test xs) (rank xs k) = Some x /\ select xs (rank xs k) = k.
  Proof.
    revert k. induction xs as [| y xs IH]; intros [| k] Hx Htest; try easy; simpl in *.
    - injection Hx as ->. now rewrite Htest.
    - destruct (IH k Hx Htest). destruct (test y); simpl; auto.
  Qed.

  Lemma select_spec xs r x : nth_error (filter test xs) r = Some x ->
    nth_error xs (select xs r) = Some x /\ test x = true /\ rank xs (select xs r) = r.
  Proof.
    revert r. induction xs as [| y xs IH]; intros r; [now destruct r |]. simpl.
    destruct (test y) eqn:Htest; [destruct r |]; simpl.
    - now intros [= <-].
    - intros (? & ? & ?)%IH. auto.
    - apply IH.
  Qed.

  Lemma filter_no_longer xs : (length (filter test xs) <= length xs)%nat.
  Proof. induction xs as [| x xs IH]; simpl; [| destruct (test x); simpl]; lia. Qed.
End Positions.

(** ** Lists without repeats *)

Lemma list_as_map {A B} (eq_dec : forall x y : A, {x = y} + {x <> y}) (default : B) (xs : list A) :
  NoDup xs -> forall ys : list B, length ys = length xs -> exists f, ys = map f xs.
Proof.
  induction 1 as [|x xs Hnew _ IH]; intros [|y ys] Hlength; try discriminate.
  - now exists (fun _ => default).
  - destruct (IH ys) as (f & ->); [cbn in *; lia|].
    exists (fun v => if eq_dec v x then y else f v). cbn. destruct (eq_dec x x); [|easy]. f_equal.
    apply map_ext_in. intros v Hv. now destruct (eq_dec v x) as [->|].
Qed.

Lemma NoDup_map_on {A B} (f : A -> B) xs :
  NoDup xs -> (forall x y, In x xs -> In y xs -> f x = f y -> x = y) -> NoDup (map f xs).
Proof.
  induction 1 as [|x xs Hnew _ IH]; intro Hinjective; cbn in *; constructor; [|auto].
  intros (y & Heq & Hy)%in_map_iff. apply Hnew. rewrite <- (Hinjective y x); auto.
Qed.

Lemma NoDup_append {A} (xs ys : list A) :
  NoDup xs -> NoDup ys -> (forall x, In x xs -> ~ In x ys) -> NoDup (xs ++ ys).
Proof.
  induction 1 as [|x xs Hnew _ IH]; intros Hys Hapart; cbn in *; [easy|]. constructor; [|auto].
  intros [H|H]%in_app_or; [easy|]. apply (Hapart x); auto.
Qed.

(** ** Sums, and least and greatest entries *)

Lemma sum_permutation xs ys : Permutation xs ys -> sum xs == sum ys.
Proof. induction 1; simpl; lra. Qed.

Lemma greatest_first {A} (f : A -> Q) x l :
  exists y r, Permutation (x :: l) (y :: r) /\ forall w, In w r -> f w <= f y.
Proof.
  revert x. induction l as [|x' l IH]; intros x; [now exists x, []|].
  destruct (IH x') as (y & r & Hperm & Hmax), (Qlt_le_dec (f x) (f y)).
  - exists y, (x :: r). split; [rewrite Hperm; constructor|]. intros w [<-|H]; [lra|auto].
  - exists x, (y :: r). split; [now constructor|]. intros w [<-|H%Hmax]; lra.
Qed.

Lemma least_such {A} (P : A -> Prop) (f : A -> Q) l :
  (forall x, In x l -> P x \/ ~ P x) ->
  (forall x, In x l -> ~ P x) \/
  exists x, In x l /\ P x /\ forall y, In y l -> P y -> f x <= f y.
Proof.
  intros Hdec. induction l as [|a l IH]; [now left|].
  pose proof (Hdec a (or_introl eq_refl)) as Hfirst.
  destruct IH as [Hnone|(x & Hin & Hx & Hleast)]; [auto with datatypes| |].
  - destruct Hfirst; [right; exists a|left; intros x [<-|?]; auto].
    repeat split; auto with datatypes. intros y [<-|Hy%Hnone] ?; [lra|tauto].
  - right. assert (P a /\ f a <= f x \/ (P a -> f x <= f a)) as [[Ha Hless]|Hmore].
    { destruct Hfirst, (Qlt_le_dec (f a) (f x)); auto using Qlt_le_weak; tauto. }
    + exists a. repeat split; auto with datatypes.
      intros y [<-|Hy] HP; [|specialize (Hleast y Hy HP)]; lra.
    + exists x. repeat split; auto with datatypes. intros y [<-|Hy]; auto.
Qed.
