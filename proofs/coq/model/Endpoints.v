(** * The endpoints of a set of shifts, in order, and membership up to [==] *)
From Shiftclass Require Import Loads.

Definition memberb (x : interval) (S : shift_set) : bool :=
  existsb (fun y => Qeq_bool (fst x) (fst y) && Qeq_bool (snd x) (snd y)) S.

Lemma memberb_iff x S : memberb x S = true <-> member x S.
Proof.
  unfold memberb, member. rewrite existsb_exists.
  setoid_rewrite andb_true_iff. now setoid_rewrite Qeq_bool_iff.
Qed.

Lemma member_of_in x S : In x S -> member x S.
Proof. now exists x. Qed.

Lemma member_through x S T : member x S -> (forall y, In y S -> member y T) -> member x T.
Proof.
  intros (y & Hy & ? & ?) Hall. destruct (Hall y Hy) as (z & ? & ? & ?).
  exists z. split; [trivial|lra].
Qed.

Lemma set_of_proper I : well_formed I -> proper (set_of I).
Proof. intros [_ H] x (z & <- & Hz)%in_map_iff. now apply H. Qed.

Fixpoint increasing (ts : list Q) : Prop :=
  match ts with [] => True | t :: rest => (forall u, In u rest -> t < u) /\ increasing rest end.

Fixpoint insert_time (t : Q) (ts : list Q) : list Q :=
  match ts with
  | [] => [t]
  | u :: rest => match t ?= u with Lt => t :: ts | Eq => ts | Gt => u :: insert_time t rest end
  end.

Definition times_of (S : shift_set) : list Q := flat_map (fun x => [fst x; snd x]) S.

(** In increasing order and without repeats. *)
Definition endpoints_of (S : shift_set) : list Q := fold_right insert_time [] (times_of S).

Lemma in_insert_time t ts u : In u (insert_time t ts) -> t = u \/ In u ts.
Proof. induction ts as [|v ts IH]; simpl; [|destruct (t ?= v); simpl]; tauto. Qed.

Lemma insert_time_keeps t ts u : In u ts -> In u (insert_time t ts).
Proof. induction ts as [|v ts IH]; simpl; [|destruct (t ?= v); simpl]; tauto. Qed.

Lemma insert_time_adds t ts : exists u, In u (insert_time t ts) /\ t == u.
Proof.
  induction ts as [|v ts (u & ? & ?)]; simpl; [|destruct (Qcompare_spec t v)];
    [exists t|exists v|exists t|exists u]; simpl; auto with qarith.
Qed.

Lemma insert_time_increasing t ts : increasing ts -> increasing (insert_time t ts).
Proof.
  induction ts as [|v ts IH]; simpl; [easy|]. intros [Hv Hts].
  destruct (Qcompare_spec t v); simpl; repeat split; auto.
  - intros u [<-|?%Hv]; lra.
  - intros u [<-|?]%in_insert_time; auto.
Qed.

Lemma endpoints_increasing S : increasing (endpoints_of S).
Proof.
  unfold endpoints_of. induction (times_of S); simpl; auto using insert_time_increasing.
Qed.

Lemma in_times_of t S : In t (times_of S) <-> exists x, In x S /\ (fst x = t \/ snd x = t).
Proof. unfold times_of. rewrite in_flat_map. split; intros [x H]; exists x; simpl in *; tauto. Qed.

Lemma endpoints_sound S t : In t (endpoints_of S) -> In t (times_of S).
Proof.
  unfold endpoints_of. induction (times_of S); simpl; [trivial|]. intros ?%in_insert_time. tauto.
Qed.

Lemma endpoints_complete S t : In t (times_of S) -> exists u, In u (endpoints_of S) /\ t == u.
Proof.
  unfold endpoints_of. induction (times_of S) as [|v ts IH]; simpl; [easy|].
  intros [->|(u & ? & ?)%IH]; eauto using insert_time_adds, insert_time_keeps.
Qed.

Lemma increasing_bounds ts d e t : increasing ts -> In t ts -> hd d ts <= t <= last ts e.
Proof.
  revert t. induction ts as [|u [|v ts] IH]; intros t; [easy|intros _ [<-|[]]; simpl; lra|].
  intros [Hu Hts] Ht. change (u <= t <= last (v :: ts) e).
  pose proof (Hu v (or_introl eq_refl)). destruct Ht as [<-|Ht].
  - specialize (IH v Hts (or_introl eq_refl)). lra.
  - specialize (IH t Hts Ht). simpl hd in IH. lra.
Qed.
