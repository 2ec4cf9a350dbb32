(** * The shifts that are worth hiring

    A shift dominates those that lie in it and cost at least as much. Take the shifts one by one:
    drop a new one if a kept one dominates it, and otherwise drop those that it dominates. Then
    every shift is dominated by one that is kept, and no kept shift dominates another. So those kept
    differ in their times, and with equal costs they are maximal. *)
From Shiftclass Require Export Budgets.
From Shiftclass Require Import Plans.

Definition dominatesb (y z : shift) : bool :=
  Qle_bool (begins y) (begins z) && Qle_bool (ends z) (ends y) && Qle_bool (cost y) (cost z).

Definition keep_best (z : shift) (kept : list shift) : list shift :=
  if existsb (fun y => dominatesb y z) kept then kept
  else z :: filter (fun y => negb (dominatesb z y)) kept.

Definition undominated (I : instance) : list shift := fold_right keep_best [] (shifts I).

Lemma dominatesb_iff y z : dominatesb y z = true <-> dominates y z.
Proof. unfold dominatesb, dominates. rewrite !Bool.andb_true_iff, !Qle_bool_iff. tauto. Qed.

Lemma dominates_refl z : dominates z z.
Proof. unfold dominates. lra. Qed.

Lemma dominates_trans x y z : dominates x y -> dominates y z -> dominates x z.
Proof. unfold dominates. lra. Qed.

Record best_of (zs kept : list shift) : Prop := {
  best_incl : incl kept zs;
  best_distinct : NoDup kept;
  best_cover : forall z, In z zs -> exists y, In y kept /\ dominates y z;
  best_apart : forall y z, In y kept -> In z kept -> dominates y z -> y = z }.

Lemma keep_best_spec z zs kept : best_of zs kept -> best_of (z :: zs) (keep_best z kept).
Proof.
  intros [Hincl Hdistinct Hcover Hapart]. unfold keep_best. destruct (existsb _ kept) eqn:Hbeaten.
  - apply existsb_exists in Hbeaten as (y & Hy & ?%dominatesb_iff).
    split; auto with datatypes. intros x [<-|Hx]; eauto.
  - assert (Hnew : forall y, In y kept -> ~ dominates y z).
    { intros y Hy ?%dominatesb_iff. apply (Bool.eq_true_false_abs _) with (2 := Hbeaten).
      apply existsb_exists. eauto. }
    set (rest := filter _ kept).
    assert (Hrest : forall y, In y rest <-> In y kept /\ ~ dominates z y).
    { intros y. unfold rest.
      now rewrite filter_In, Bool.negb_true_iff, <- dominatesb_iff, Bool.not_true_iff_false. }
    split.
    + intros y [<-|[Hy _]%Hrest]; simpl; auto.
    + constructor; [intros [_ []]%Hrest; apply dominates_refl|now apply NoDup_filter].
    + intros x [<-|(y & Hy & Hyx)%Hcover]; [exists z; simpl; auto using dominates_refl|].
      destruct (Bool.bool_dec (dominatesb z y) true) as [Hzy|Hzy]; rewrite dominatesb_iff in Hzy.
      * exists z. simpl. eauto using dominates_trans.
      * exists y. simpl. rewrite Hrest. auto.
    + intros x y [<-|[Hx _]%Hrest] [<-|[Hy ?]%Hrest] Hxy; auto; [easy|now destruct (Hnew x)].
Qed.

Theorem undominated_spec I : best_of (shifts I) (undominated I).
Proof.
  unfold undominated. induction (shifts I) as [|z zs IH]; [|now apply keep_best_spec].
  split; easy || constructor.
Qed.

Lemma undominated_no_more I : (length (undominated I) <= length (shifts I))%nat.
Proof. apply NoDup_incl_length; apply undominated_spec. Qed.

(** In lowest terms, the times of the kept shifts are different members of S. *)
Theorem undominated_count S I : on S I -> (length (undominated I) <= length S)%nat.
Proof.
  intros Hon. destruct (undominated_spec I) as [Hincl Hdistinct _ Hapart].
  rewrite <- (map_length (fun z => (Qred (begins z), Qred (ends z)))),
    <- (map_length (fun x : interval => (Qred (fst x), Qred (snd x))) S).
  apply NoDup_incl_length.
  - apply NoDup_map_on; auto. intros y z Hy Hz [= Hbegins%Qred_eq_iff Hends%Qred_eq_iff].
    destruct (Qlt_le_dec (cost y) (cost z)); [|symmetry]; apply Hapart; auto; repeat split; lra.
  - intros ? (z & <- & Hz%Hincl)%in_map_iff.
    destruct (Hon (begins z, ends z)) as (x & Hx & ? & ?); [apply in_map_iff; eauto|].
    apply in_map_iff. exists x. split; auto. f_equal; now apply Qred_complete.
Qed.

Theorem undominated_maximal S I z :
  exactly_on S I -> equal_costs I -> In z (undominated I) ->
  exists x, maximal S x /\ begins z == fst x /\ ends z == snd x.
Proof.
  intros [Hon Hall] Hequal Hz. destruct (undominated_spec I) as [Hincl _ Hcover Hapart].
  destruct (Hon (begins z, ends z)) as (x & Hx & Hbegins & Hends); [apply in_map_iff; eauto|].
  exists x. do 2 (split; auto).
  intros y (? & (larger & <- & Hlarger)%in_map_iff & ? & ?)%Hall ? ?. cbn [fst snd] in *.
  destruct (Hcover larger Hlarger) as (kept & Hkept & ? & ? & _).
  enough (kept = z) as -> by lra.
  apply Hapart; auto. unfold dominates. rewrite (Hequal kept), (Hequal z) by auto. lra.
Qed.
