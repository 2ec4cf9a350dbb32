(** * Lanes, and how their two ends are coupled

    The counting behind Lemmas 6 and 9. The machines of a source are split into classes, and each
    class becomes one shift with as many machines, called lanes here. A lane takes its begin from
    one machine of its class and its end from another. If no two shifts of a class touch or are
    adjacent, then the lanes have just the intervals of the machines. *)
From Shiftclass Require Import Loads Plans.

(** The machines of [n] shifts, of which shift [z] has [size z]. *)
Definition machine_list (n : nat) (size : nat -> nat) : list machine :=
  flat_map (fun z => map (pair z) (seq 0 (size z))) (seq 0 n).

Lemma in_machine_list n size m :
  In m (machine_list n size) <-> (fst m < n /\ snd m < size (fst m))%nat.
Proof.
  unfold machine_list. rewrite in_flat_map. split.
  - intros (z & Hz%in_seq & (k & <- & Hk%in_seq)%in_map_iff). cbn. lia.
  - destruct m as [z k]; cbn. exists z. split; [|apply in_map]; apply in_seq; lia.
Qed.

Lemma machine_list_NoDup n size : NoDup (machine_list n size).
Proof.
  induction n as [|n IH]; [constructor|]. unfold machine_list.
  rewrite seq_S, flat_map_app. cbn. rewrite app_nil_r. apply NoDup_append; [exact IH| |].
  - apply NoDup_map_on; [apply seq_NoDup|congruence].
  - intros m H%in_machine_list (k & <- & _)%in_map_iff. cbn in H. lia.
Qed.

Definition one_to_one (f : machine -> machine) (ms : list machine) : Prop :=
  forall x y, In x ms -> In y ms -> f x = f y -> x = y.

Section Classes.
  Variable class : machine -> nat.

  Definition class_size (ms : list machine) (c : nat) : nat :=
    length (filter (fun m => class m =? c) ms).

  Lemma lanes_suffice ms : exists lane, one_to_one lane ms /\
    forall m, In m ms -> fst (lane m) = class m /\ (snd (lane m) < class_size ms (class m))%nat.
  Proof.
    induction ms as [|new ms (lane & Hinjective & Hlane)]; [now exists (fun m => m)|].
    exists (fun m => if machine_eq_dec m new then (class m, class_size ms (class m)) else lane m).
    assert (Hold : forall m, In m (new :: ms) -> m <> new -> In m ms) by now intros m [<-|].
    split.
    - intros x y Hx Hy. destruct (machine_eq_dec x new), (machine_eq_dec y new); intro Heq.
      + congruence.
      + destruct (Hlane y) as [Hclass Hless]; [auto|]. rewrite <- Hclass, <- Heq in Hless.
        cbn in Hless. lia.
      + destruct (Hlane x) as [Hclass Hless]; [auto|]. rewrite <- Hclass, Heq in Hless.
        cbn in Hless. lia.
      + auto.
    - intros m Hm. unfold class_size in *. cbn [filter]. destruct (machine_eq_dec m new) as [->|].
      + rewrite Nat.eqb_refl. cbn. lia.
      + destruct (Hlane m); [auto|]. destruct (class new =? class m); cbn; lia.
  Qed.

  (** Each machine is sent to a lane of its own, and those of class 0 stay in their class. *)
  Section Filling.
    Variables (ms : list machine) (count : nat) (lane : machine -> machine).
    Let lanes := machine_list count (class_size ms).
    Hypothesis Hdistinct : NoDup ms.
    Hypothesis Hcount : (count <= 2)%nat.
    Hypothesis Hclass : forall m, In m ms -> (class m < count)%nat.
    Hypothesis Hinjective : one_to_one lane ms.
    Hypothesis Hlane : forall m, In m ms -> In (lane m) lanes.
    Hypothesis Hfirst : forall m, In m ms -> class m = 0%nat -> fst (lane m) = 0%nat.

    Lemma class_fills k : In k lanes ->
      (forall m, In m ms -> class m = fst k -> fst (lane m) = fst k) ->
      exists m, In m ms /\ class m = fst k /\ lane m = k.
    Proof.
      destruct k as [c n]. intros [_ Hn]%in_machine_list Hstays. cbn in *.
      assert (Hall : incl (map (pair c) (seq 0 (class_size ms c)))
                          (map lane (filter (fun m => class m =? c) ms))).
      { apply NoDup_length_incl.
        - apply NoDup_map_on; [now apply NoDup_filter|].
          intros x y [? _]%filter_In [? _]%filter_In. auto.
        - now rewrite !map_length, seq_length.
        - intros ? (m & <- & [Hm Hc%Nat.eqb_eq]%filter_In)%in_map_iff.
          specialize (Hstays m Hm Hc). apply Hlane, in_machine_list in Hm.
          destruct (lane m); cbn in *; subst. apply in_map, in_seq. lia. }
      specialize (Hall (c, n) ltac:(apply in_map, in_seq; lia)).
      apply in_map_iff in Hall as (m & ? & [? ?%Nat.eqb_eq]%filter_In). eauto.
    Qed.

    Lemma class_stays m : In m ms -> fst (lane m) = class m.
    Proof.
      intro Hm. pose proof (Hclass m Hm). pose proof (Hfirst m Hm).
      destruct (proj1 (in_machine_list _ _ _) (Hlane m Hm)) as [? _].
      enough (fst (lane m) = 0 -> class m = 0)%nat by lia. intro Hzero.
      destruct (class_fills (lane m)) as (x & Hx & ? & Heq); [auto|now rewrite Hzero|].
      apply Hinjective in Heq; congruence.
    Qed.

    Lemma lanes_filled : exists owner, Permutation (map owner lanes) ms /\
      forall k, In k lanes -> In (owner k) ms /\ lane (owner k) = k /\ class (owner k) = fst k.
    Proof.
      assert (Honto : forall k, In k lanes -> exists m, In m ms /\ class m = fst k /\ lane m = k).
      { intros k Hk. apply (class_fills k Hk). intros m Hm <-. now apply class_stays. }
      pose proof (NoDup_map_on lane ms Hdistinct Hinjective) as Hlanes.
      destruct (list_as_map machine_eq_dec (0, 0)%nat _ Hlanes ms) as (owner & Hinverse);
        [now rewrite map_length|].
      exists owner. split.
      - rewrite Hinverse. apply Permutation_map, NoDup_Permutation;
          [apply machine_list_NoDup|exact Hlanes|].
        intro k. rewrite in_map_iff.
        split; [intros (m & ? & _ & ?)%Honto|intros (m & <- & ?)]; eauto.
      - intros k (m & Hm & Hc & <-)%Honto. rewrite map_map, <- (map_id ms) in Hinverse at 1.
        now rewrite <- (ext_in_map Hinverse m Hm).
    Qed.
  End Filling.
End Classes.

Lemma least_member {A} (f : A -> Q) xs : xs <> [] ->
  exists x, In x xs /\ forall y, In y xs -> f x <= f y.
Proof.
  destruct (least_such (fun _ => True) f xs) as [Hnone|(x & ? & _ & ?)]; [auto| |eauto].
  destruct xs as [|x xs]; [easy|]. now destruct (Hnone x (in_eq _ _)).
Qed.

Section Coupling.
  (** A machine has the interval from [b] to [e], and a lane that from [from] to [to]. *)
  Variables (class : machine -> nat) (b e from to : machine -> Q).

  (** The two have the same times in each class, each as often. *)
  Definition same_times (f g : machine -> Q) (lanes ms : list machine) : Prop :=
    Permutation (map (fun k => (fst k, Qred (f k))) lanes)
                (map (fun m => (class m, Qred (g m))) ms).

  Lemma same_times_lane f g lanes ms k : same_times f g lanes ms -> In k lanes ->
    exists m, In m ms /\ class m = fst k /\ g m == f k.
  Proof.
    intros Hsame Hk. eapply in_map, (Permutation_in _ Hsame), in_map_iff in Hk.
    destruct Hk as (m & [= Hc Heq] & Hm). exists m. now rewrite <- Qred_correct, Heq, Qred_correct.
  Qed.

  Lemma same_times_machine f g lanes ms m : same_times f g lanes ms -> In m ms ->
    exists k, In k lanes /\ f k == g m.
  Proof.
    intros Hsame%Permutation_sym Hm. eapply in_map, (Permutation_in _ Hsame), in_map_iff in Hm.
    destruct Hm as (k & [= _ Heq] & Hk). exists k. now rewrite <- Qred_correct, Heq, Qred_correct.
  Qed.

  Lemma same_times_remove f g ks k ks' ms m ms' : class m = fst k -> g m == f k ->
    same_times f g (ks ++ k :: ks') (ms ++ m :: ms') -> same_times f g (ks ++ ks') (ms ++ ms').
  Proof.
    unfold same_times. intros Hc Heq%Qred_complete. rewrite !map_app. cbn [map].
    rewrite Hc, Heq. apply Permutation_app_inv.
  Qed.

  (** The lane that ends first has its begin from a machine x and its end from a machine y. These
      overlap, so they share a begin or an end, and one of them has the lane's interval. That one
      and the lane are set aside. *)
  Lemma coupling lanes : forall ms, NoDup ms ->
    (forall x y, In x ms -> In y ms -> class x = class y -> b x <= e y <= e x ->
       b x == b y \/ e x == e y) ->
    same_times from b lanes ms -> same_times to e lanes ms ->
    (forall k, In k lanes -> from k <= to k) ->
    exists home, one_to_one home lanes /\
      forall k, In k lanes -> In (home k) ms /\ b (home k) == from k /\ e (home k) == to k.
  Proof.
    induction lanes as [lanes IH] using (induction_ltof1 _ (@length _)).
    intros ms Hdistinct Hshare Hbegins Hends Hordered.
    destruct (list_eq_dec machine_eq_dec lanes []) as [->|Hsome]; [now exists (fun m => m)|].
    destruct (least_member to lanes Hsome) as (k & Hk & Hleast).
    assert (exists m, In m ms /\ class m = fst k /\ b m == from k /\ e m == to k)
      as (m & Hm & Hc & Hb & He).
    { destruct (same_times_lane _ _ _ _ k Hbegins Hk) as (x & Hx & ? & ?).
      destruct (same_times_lane _ _ _ _ k Hends Hk) as (y & Hy & ? & ?).
      destruct (same_times_machine _ _ _ _ x Hends Hx) as (l & Hl%Hleast & ?).
      specialize (Hordered k Hk).
      destruct (Hshare x y Hx Hy); [congruence|lra|exists y|exists x]; repeat split; auto; lra. }
    apply in_split in Hk as (ks & ks' & ->). apply in_split in Hm as (xs & xs' & ->).
    apply NoDup_remove in Hdistinct as [Hdistinct Hgone].
    assert (Hmore : forall (x y : machine) l l', In x (l ++ l') -> In x (l ++ y :: l')).
    { intros x y l l'. rewrite !in_app_iff. cbn. tauto. }
    destruct (IH (ks ++ ks')) with (ms := xs ++ xs') as (home & Hinjective & Hhome);
      [unfold ltof; rewrite !app_length; cbn; lia|eauto using same_times_remove..|].
    assert (Hrest : forall l, In l (ks ++ k :: ks') -> l <> k -> In l (ks ++ ks')).
    { now intros l [->|]%in_elt_inv. }
    exists (fun l => if machine_eq_dec l k then m else home l). split.
    - intros x y Hx Hy. destruct (machine_eq_dec x k), (machine_eq_dec y k); intro Heq.
      + congruence.
      + destruct Hgone. rewrite Heq. apply Hhome. auto.
      + destruct Hgone. rewrite <- Heq. apply Hhome. auto.
      + auto.
    - intros l Hl. destruct (machine_eq_dec l k) as [->|]; [auto using in_elt|].
      destruct (Hhome l); auto.
  Qed.
End Coupling.
