(** * Counting jobs by their labels

    A label is an origin or the number of a shift. The counts for the labels add up to the whole.
    So if the jobs in a gap are fewer than the machines, some label has room for one more. *)
From Shiftclass Require Import Gaps.
Local Open Scope nat_scope.

Lemma chosen_le xs P Q g h :
  (forall k, k < length xs -> crosses g (arc_at xs k) = true -> P k = true ->
     crosses h (arc_at xs k) = true /\ Q k = true) ->
  chosen xs P g <= chosen xs Q h.
Proof.
  intros H. apply tally_le. intros k [_ Hk]%in_seq. specialize (H k Hk).
  destruct (crosses g _), (P k); try apply Nat.le_0_l. now destruct H as [-> ->].
Qed.

Lemma chosen_lt xs P Q g k :
  k < length xs -> crosses g (arc_at xs k) = true -> P k = false -> Q k = true ->
  (forall j, P j = true -> Q j = true) -> chosen xs P g < chosen xs Q g.
Proof.
  intros Hk Hcross HP HQ H. apply tally_lt with k.
  - intros j _. apply Nat.mul_le_mono_l, bit_le, H.
  - apply in_seq. lia.
  - rewrite Hcross, HP, HQ. auto.
Qed.

Lemma none_chosen xs P g n :
  (forall k, k < length xs -> crosses g (arc_at xs k) = true -> P k = true -> False) ->
  chosen xs P g <= n.
Proof.
  intros H. unfold chosen, carried. rewrite tally_zero; [lia|]. intros k [_ Hk]%in_seq.
  specialize (H k Hk). destruct (crosses g _), (P k); trivial. now destruct H.
Qed.

Lemma chosen_by_label xs P label n g :
  tally (fun b => chosen xs (fun k => P k && (label k =? b)) g) (seq 0 n) =
  chosen xs (fun k => P k && (label k <? n)) g.
Proof.
  induction n as [|n IH].
  - symmetry. apply tally_zero. intros k _. rewrite andb_false_r. apply Nat.mul_0_r.
  - rewrite seq_S, tally_app, IH. cbn [tally plus]. unfold chosen.
    rewrite Nat.add_0_r, <- carried_add. apply carried_ext. intros k _ _. destruct (P k); [|easy].
    destruct (Nat.ltb_spec (label k) n), (Nat.eqb_spec (label k) n), (Nat.ltb_spec (label k) (S n));
      simpl; lia.
Qed.

Lemma label_with_room xs P label room n g : chosen xs P g < tally room (seq 0 n) ->
  exists b, b < n /\ chosen xs (fun k => P k && (label k =? b)) g < room b.
Proof.
  intros Hroom. pose (load b := chosen xs (fun k => P k && (label k =? b)) g).
  destruct (pigeonhole load room (seq 0 n)) as (b & [_ Hb]%in_seq & H); [unfold load|eauto].
  rewrite chosen_by_label. eapply Nat.le_lt_trans, Hroom. apply chosen_le.
  now intros k _ ? []%andb_prop.
Qed.

Definition relabel (label : nat -> nat) (k b j : nat) : nat := if j =? k then b else label j.

(** Adding the job [k] with the label [b] adds only to that label, and only in its own gaps. *)
Lemma chosen_relabel xs P P' label k b c g :
  (forall j, j <> k -> P' j = true -> P j = true) ->
  chosen xs (fun j => P' j && (relabel label k b j =? c)) g <=
  chosen xs (fun j => P j && (label j =? c)) g + bit ((b =? c) && crosses g (arc_at xs k)).
Proof.
  intros H. set (extra := bit (_ && crosses _ _)).
  transitivity (chosen xs (fun j => P j && (label j =? c)) g + bit (k <? length xs) * extra);
    [|destruct (k <? _); simpl; lia].
  unfold chosen, carried. rewrite <- (tally_single k (fun _ => extra)), <- tally_add.
  apply tally_le. intros j _. unfold relabel, extra. rewrite (Nat.eqb_sym k).
  destruct (Nat.eqb_spec j k) as [->|Hother].
  - destruct (crosses _ _), (P' k), (b =? c); simpl; lia.
  - destruct (P' j) eqn:E; [rewrite (H j Hother E)|]; simpl; lia.
Qed.

Lemma staff_positive T Q g : 0 < staff T Q g -> exists z, on_duty T g z /\ Q z = true.
Proof.
  unfold staff, across. destruct (filter (crosses g) _) as [|z zs] eqn:E; [easy|]. intros _.
  pose proof (in_eq z zs) as Hz. rewrite <- E, !filter_In in Hz. now exists z.
Qed.

Lemma job_has_shift T P Q g k : chosen (job_arcs T) P g <= staff T Q g ->
  k < length (job_arcs T) -> crosses g (arc_at (job_arcs T) k) = true -> P k = true ->
  exists z, on_duty T g z /\ Q z = true.
Proof.
  intros Hbound Hk Hcross HP. apply staff_positive.
  assert (chosen (job_arcs T) (fun _ => false) g < chosen (job_arcs T) P g)
    by now apply chosen_lt with k.
  lia.
Qed.

Lemma staff_by_shift T Q g : staff T Q g =
  tally (fun i => bit (Q (arc_at (shift_arcs T) i)) * across g [arc_at (shift_arcs T) i])
        (seq 0 (length (shift_arcs T))).
Proof.
  rewrite staff_tally, (tally_nth _ _ (Build_arc 0 0 0)). apply tally_ext. intros i _.
  now rewrite across_one.
Qed.

Lemma staff_by_begin T Q g :
  staff T Q g = tally (fun b => staff T (fun z => Q z && (tail z =? b)) g) (seq 0 (S g)).
Proof.
  transitivity (staff T (fun z => Q z && (tail z <? S g)) g).
  { apply staff_ext. intros z [_ [->%Nat.lt_succ_r%Nat.ltb_lt _]%crosses_iff].
    now rewrite andb_true_r. }
  induction (S g) as [|n IH].
  - rewrite staff_tally. apply tally_zero. intros z _. now rewrite andb_false_r.
  - rewrite seq_S, tally_app, <- IH, (staff_split _ _ (fun z => tail z <? n)).
    cbn [tally plus]. rewrite Nat.add_0_r.
    f_equal; apply staff_ext; intros z _; destruct (Q z); trivial;
      destruct (Nat.ltb_spec (tail z) n), (Nat.ltb_spec (tail z) (S n)), (Nat.eqb_spec (tail z) n);
      trivial; lia.
Qed.

Lemma job_in_range T k : sound T -> k < length (job_arcs T) ->
  let x := arc_at (job_arcs T) k in 0 < tail x < head x /\ head x < gaps T.
Proof. intros [Hrange _] Hk. apply Hrange, in_or_app. left. now apply nth_In. Qed.
