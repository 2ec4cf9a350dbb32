(** * Complete schedules as functions of the jobs' numbers

    A schedule that carries out every job is a function from the numbers of the jobs to machines.
    This form suits the proofs that rename machines. [rank] and [select] translate between the
    positions in a list and the positions in the part of it that passes a test. *)
From Shiftclass Require Import Loads.

(** A plan for the jobs that are [wanted], each on a shift that [suits] it. *)
Definition plan_for (wanted : job -> Prop) (suits : job -> shift -> Prop)
    (I : instance) (f : nat -> machine) : Prop :=
  (forall k j, nth_error (jobs I) k = Some j -> wanted j ->
     exists z, nth_error (shifts I) (fst (f k)) = Some z /\ suits j z /\
               (snd (f k) < machines z)%nat) /\
  (forall k l i j, nth_error (jobs I) k = Some i -> nth_error (jobs I) l = Some j ->
     wanted i -> wanted j -> overlap i j -> f k = f l -> k = l).

Definition plan : instance -> (nat -> machine) -> Prop := plan_for (fun _ => True) fits.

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

Theorem feasible_plan I : feasible I <-> exists f, plan I f.
Proof.
  split.
  - intros (s & (Hlength & Hfits & Hapart) & Hcomplete).
    set (f k := match nth_error s k with Some (Some m) => m | _ => (O, O) end).
    assert (Hputs : forall k j, nth_error (jobs I) k = Some j -> puts I s k j (f k)).
    { intros k j Hj. split; [easy |]. apply position_in_range in Hj. rewrite <- Hlength in Hj.
      destruct (entry_at _ _ Hj) as [[m |] Hm]; [unfold f; now rewrite Hm |].
      now apply nth_error_In in Hm. }
    exists f. split.
    + intros k j Hj%Hputs _. apply (Hfits k). now destruct (f k).
    + intros k l i j Hi%Hputs Hj%Hputs _ _ Hoverlap Hsame. rewrite Hsame in Hi.
      destruct (Nat.eq_dec k l) as [| Hne]; [easy |]. now destruct (Hapart _ _ _ _ _ Hne Hi Hj).
  - intros (f & Hfits & Hapart). set (s := map (fun k => Some (f k)) (seq 0 (length (jobs I)))).
    assert (Hputs : forall k j m, puts I s k j m -> f k = m).
    { intros k j m [Hj%position_in_range Hm]. unfold s in Hm.
      rewrite entry_of_table in Hm by easy. congruence. }
    exists s. split; [split; [| split] |].
    + unfold s. now rewrite map_length, seq_length.
    + intros k j z n H. specialize (Hfits k j (proj1 H)). rewrite (Hputs _ _ _ H) in Hfits. auto.
    + intros k l i j m Hne Hi Hj Hoverlap. apply Hne, (Hapart k l i j (proj1 Hi) (proj1 Hj)); auto.
      now rewrite (Hputs _ _ _ Hi), (Hputs _ _ _ Hj).
    + now intros (k & [=] & _)%in_map_iff.
Qed.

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

Definition less (x y : Q) : bool := negb (Qle_bool y x).

Lemma less_iff x y : less x y = true <-> x < y.
Proof.
  unfold less. rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff. split; intros; lra.
Qed.

Lemma less_spec x y : BoolSpec (x < y) (y <= x) (less x y).
Proof.
  destruct (less x y) eqn:H; constructor; [now apply less_iff |].
  now apply Qle_bool_iff, negb_false_iff.
Qed.
