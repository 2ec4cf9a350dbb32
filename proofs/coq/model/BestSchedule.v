(** * Optima exist

    An instance has finitely many valid schedules, and validity can be decided. So one of them is
    best, with no appeal to the excluded middle. *)
From Coq Require Import Decidable.
From Shiftclass Require Import Assignment FirstFit.

Lemma all_decidable {A} (P : A -> Prop) l :
  (forall x, decidable (P x)) -> decidable (forall x, In x l -> P x).
Proof.
  intros HP. induction l as [|x l [IH|IH]]; [now left| |right; simpl; auto].
  destruct (HP x); [left; intros y [<-|]|right; simpl]; auto.
Qed.

Lemma less_decidable x y : decidable (x < y).
Proof. destruct (Qlt_le_dec x y); [left|right]; lra. Qed.

Lemma at_most_decidable x y : decidable (x <= y).
Proof. destruct (Qlt_le_dec y x); [right|left]; lra. Qed.

Lemma fits_decidable j z : decidable (fits j z).
Proof.
  apply dec_and; [apply dec_and; apply at_most_decidable|].
  destruct (licence j) as [l|]; [|now left].
  destruct (in_dec Nat.eq_dec l (licences z)); [left; congruence|right; auto].
Qed.

Lemma same_machine_dec (m n : option machine) : {m = n} + {m <> n}.
Proof. repeat decide equality. Qed.

Lemma allowed_decidable zs x : decidable (allowed zs x).
Proof.
  unfold allowed. destruct (snd x) as [[z n]|]; [|now left].
  destruct (nth_error zs z) as [sh|]; [|right; now intros (? & ? & _)].
  destruct (dec_and _ _ (fits_decidable (fst x) sh) (Nat.lt_decidable n (machines sh))).
  - left. eauto.
  - right. intros (? & [= <-] & ?). auto.
Qed.

Lemma apart_decidable p : decidable (apart p).
Proof.
  induction p as [|x p IH]; [now left|]. apply dec_and; trivial.
  apply all_decidable. intros y. apply dec_not. repeat apply dec_and; try apply less_decidable.
  - destruct (same_machine_dec (snd x) None); [right|left]; auto.
  - destruct (same_machine_dec (snd x) (snd y)); [left|right]; auto.
Qed.

Lemma valid_decidable I s : decidable (valid I s).
Proof.
  unfold decidable. rewrite valid_listed. repeat apply dec_and.
  - apply Nat.eq_decidable.
  - apply all_decidable, allowed_decidable.
  - apply apart_decidable.
Qed.

Lemma complete_decidable s : decidable (complete s).
Proof. destruct (in_dec same_machine_dec None s); [right|left]; auto. Qed.

Lemma idle_valid I : valid I (repeat None (length (jobs I))).
Proof.
  split; [apply repeat_length|split].
  - intros k j z n [_ [=]%nth_error_In%repeat_spec].
  - intros k l i j m _ [_ [=]%nth_error_In%repeat_spec].
Qed.

Fixpoint words {A} (letters : list A) (n : nat) : list (list A) :=
  match n with O => [[]] | S n => flat_map (fun x => map (cons x) (words letters n)) letters end.

Lemma in_words {A} (letters w : list A) : incl w letters -> In w (words letters (length w)).
Proof.
  induction w as [|x w IH]; simpl; [auto|]. intros [? ?]%incl_cons_inv.
  apply in_flat_map. exists x. auto using in_map.
Qed.

Lemma finitely_many_valid I : exists all, forall s, valid I s -> In s all.
Proof.
  set (most := list_max (map machines (shifts I))).
  exists (words (None :: map Some (list_prod (seq 0 (length (shifts I))) (seq 0 most)))
                (length (jobs I))).
  intros s (Hlength & Hallowed & _). rewrite <- Hlength. apply in_words.
  intros [[z n]|] [k Hk]%In_nth_error; [right|now left].
  destruct (nth_error (jobs I) k) as [j|] eqn:Hj.
  - destruct (Hallowed k j z n (conj Hj Hk)) as (sh & Hsh & _ & Hn).
    assert (z < length (shifts I))%nat by (apply nth_error_Some; congruence).
    assert (machines sh <= most)%nat.
    { pose proof (proj1 (list_max_le _ most) (le_n _)) as Hmost. rewrite Forall_forall in Hmost.
      eapply Hmost, in_map, nth_error_In, Hsh. }
    apply in_map, in_prod; apply in_seq; lia.
  - apply nth_error_None in Hj. rewrite <- Hlength in Hj. apply nth_error_None in Hj.
    unfold machine in *. congruence.
Qed.

Lemma best_in_list {A} (P : A -> Prop) (f : A -> Q) l x : (forall y, decidable (P y)) -> P x ->
  exists best, P best /\ forall y, In y l -> P y -> f y <= f best.
Proof.
  intros Hdec Hx. destruct (least_such P (fun y => - f y) l (fun y _ => Hdec y))
    as [Hnone|(best & _ & Hbest & Hleast)]; [exists x|exists best]; split; trivial.
  - now intros y Hy%Hnone.
  - intros y Hy HP. specialize (Hleast y Hy HP). lra.
Qed.

Theorem best_schedule I (P : schedule -> Prop) (f : schedule -> Q) :
  (forall s, decidable (P s)) -> (exists s, valid I s /\ P s) ->
  exists best, valid I best /\ P best /\ forall s, valid I s -> P s -> f s <= f best.
Proof.
  intros Hdec [s Hs]. destruct (finitely_many_valid I) as [all Hall].
  destruct (best_in_list (fun s => valid I s /\ P s) f all s) as (best & [? ?] & Hmax); trivial.
  - intros y. apply dec_and; [apply valid_decidable|apply Hdec].
  - exists best. auto 6.
Qed.
