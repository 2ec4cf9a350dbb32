(** * Equivalent sets of shifts

    Two sets are equivalent when a correspondence of times that keeps their order takes the one to
    the other. A set is equivalent to its canonical form, in which each endpoint is replaced by the
    number of endpoints before it. *)
From Shiftclass Require Import Loads Endpoints.

Definition keeps_order (R : Q -> Q -> Prop) : Prop :=
  forall t t' u u', R t t' -> R u u' -> (t < u <-> t' < u').

Definition sends (R : Q -> Q -> Prop) (S T : shift_set) : Prop :=
  forall x, In x S -> exists y, In y T /\ R (fst x) (fst y) /\ R (snd x) (snd y).

Definition equivalent (S T : shift_set) : Prop :=
  exists R, keeps_order R /\ sends R S T /\ sends (fun t' t => R t t') T S.

Lemma equivalent_sym S T : equivalent S T -> equivalent T S.
Proof.
  intros (R & Horder & Hforth & Hback). exists (fun t' t => R t t'). split; [|auto].
  intros t t' u u' Ht Hu. symmetry. now apply Horder.
Qed.

Lemma equivalent_trans S T U : equivalent S T -> equivalent T U -> equivalent S U.
Proof.
  intros (R & Horder & Hforth & Hback) (R' & Horder' & Hforth' & Hback').
  exists (fun t v => exists u, R t u /\ R' u v). split; [|split].
  - intros t t'' u u'' (t' & ? & ?) (u' & ? & ?). rewrite (Horder t t' u u'); auto.
  - intros x (y & (z & ? & ? & ?)%Hforth' & ? & ?)%Hforth. eauto 8.
  - intros z (y & (x & ? & ? & ?)%Hback & ? & ?)%Hback'. eauto 8.
Qed.

Lemma equivalent_same_members S T :
  (forall x, In x S -> member x T) -> (forall x, In x T -> member x S) -> equivalent S T.
Proof.
  intros Hforth Hback. exists Qeq. split; [|split; [exact Hforth|]].
  - intros t t' u u' ? ?. lra.
  - intros x (y & ? & ? & ?)%Hback. now exists y.
Qed.

Lemma equivalent_exactly_on S I : exactly_on S I -> equivalent (set_of I) S.
Proof. intros [? ?]. now apply equivalent_same_members. Qed.

Lemma equivalent_permutation S T : Permutation S T -> equivalent S T.
Proof.
  intros H. apply equivalent_same_members; intros x Hx; apply member_of_in;
    [now rewrite <- H|now rewrite H].
Qed.

(** ** Ranks *)

Definition at_ranks (times : list Q) (ranks : list (nat * nat)) : shift_set :=
  map (fun r => (nth (fst r) times 0, nth (snd r) times 0)) ranks.

Lemma increasing_nth ts k l : increasing ts -> (k < length ts)%nat -> (l < length ts)%nat ->
  nth k ts 0 < nth l ts 0 <-> (k < l)%nat.
Proof.
  revert k l. induction ts as [|t ts IH]; simpl; [lia|]. intros [|k] [|l] [Ht Hts] Hk Hl.
  - split; [lra|lia].
  - split; [lia|]. intros _. apply Ht, nth_In. lia.
  - split; [|lia]. assert (t < nth k ts 0) by (apply Ht, nth_In; lia). lra.
  - rewrite IH by (trivial; lia). lia.
Qed.

Lemma equivalent_by_ranks ts us ranks : increasing ts -> increasing us -> length us = length ts ->
  (forall r, In r ranks -> fst r < length ts /\ snd r < length ts)%nat ->
  equivalent (at_ranks ts ranks) (at_ranks us ranks).
Proof.
  intros Hts Hus Hlength Hranks.
  exists (fun t u => exists k, (k < length ts)%nat /\ t = nth k ts 0 /\ u = nth k us 0). split.
  - intros t t' u u' (k & ? & -> & ->) (l & ? & -> & ->).
    now rewrite !increasing_nth by (trivial; lia).
  - split; intros x (r & <- & Hr)%in_map_iff; destruct (Hranks r Hr); eexists;
      (split; [apply in_map, Hr|split; [now exists (fst r)|now exists (snd r)]]).
Qed.

Definition rank_in (times : list Q) (t : Q) : nat :=
  length (filter (fun u => negb (Qle_bool t u)) times).

(** The shifts keep their order, and any repeats. *)
Definition canonical_form (S : shift_set) : shift_set :=
  let times := endpoints_of S in
  let rank t := inject_Z (Z.of_nat (rank_in times t)) in
  map (fun x => (rank (fst x), rank (snd x))) S.

Lemma rank_monotone ts t u : t <= u -> (rank_in ts t <= rank_in ts u)%nat.
Proof.
  intros H. unfold rank_in. induction ts as [|v ts IH]; simpl; [trivial|].
  destruct (Qle_boolP t v), (Qle_boolP u v); simpl; try lia. lra.
Qed.

Lemma rank_strict ts t u v : In v ts -> t <= v < u -> (rank_in ts t < rank_in ts u)%nat.
Proof.
  intros Hv H. induction ts as [|w ts IH]; [easy|].
  assert (rank_in ts t <= rank_in ts u)%nat by (apply rank_monotone; lra). unfold rank_in in *.
  simpl. destruct (Qle_boolP t w), (Qle_boolP u w), Hv as [->|?%IH]; simpl; try lia; lra.
Qed.

Lemma equivalent_canonical S : equivalent S (canonical_form S).
Proof.
  exists (fun t r => In t (times_of S) /\ r = inject_Z (Z.of_nat (rank_in (endpoints_of S) t))).
  split; [|split].
  - intros t t' u u' [(v & Hv & ?)%endpoints_complete ->] [_ ->]. rewrite <- Zlt_Qlt.
    split; [intros ?; apply inj_lt, (rank_strict _ _ _ v Hv); lra|].
    destruct (Qlt_le_dec t u) as [|Hge%(rank_monotone (endpoints_of S))]; [trivial|lia].
  - intros x Hx. eexists. split; [apply in_map, Hx|]. cbn [fst snd]. rewrite !in_times_of.
    repeat split; eauto.
  - intros y (x & <- & Hx)%in_map_iff. exists x. rewrite !in_times_of. repeat split; eauto.
Qed.

(** The test that the command makes before it applies Lemma 3. *)
Definition same_canonical_form (S T : shift_set) : bool :=
  let (S', T') := (canonical_form S, canonical_form T) in
  forallb (fun x => memberb x T') S' && forallb (fun x => memberb x S') T'.

Lemma equivalent_by_computation S T : same_canonical_form S T = true -> equivalent S T.
Proof.
  intros [Hforth Hback]%andb_true_iff. rewrite forallb_forall in Hforth, Hback.
  apply (equivalent_trans _ _ _ (equivalent_canonical S)), equivalent_sym.
  apply (equivalent_trans _ _ _ (equivalent_canonical T)).
  apply equivalent_same_members; intros x Hx; apply memberb_iff; auto.
Qed.
