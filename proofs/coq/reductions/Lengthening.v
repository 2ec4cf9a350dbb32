(** * Lengthening shifts: the construction of Lemmas 8 and 13 and Theorem 11

    Some shifts get a later end, and each of their machines gets a dummy job from the old end to
    the new one. A schedule of the source leaves room for the dummies.

    For the converse, let all the dummies be in progress at one time, the pivot, by which the other
    shifts have ended. The dummies that finish at or after a new end fill the shifts that last so
    long. Hence each dummy is on a shift that ends when it finishes, the dummies fill the added
    stretches, and every other job lies within the old times of its shift. *)
From Shiftclass Require Export Tallies.

(** Pairs of an old end and its new end. *)
Definition end_table : Set := list (Q * Q).

Fixpoint new_end (table : end_table) (e : Q) : Q :=
  match table with
  | [] => e
  | (old, new) :: rest => if Qeq_bool e old then new else new_end rest e
  end.

Definition lengthened_set (table : end_table) (S : shift_set) : shift_set :=
  map (fun x => (fst x, new_end table (snd x))) S.

(** The condition under which each dummy is forced onto a shift like its own. *)
Definition forcing (table : end_table) (pivot : Q) (S : shift_set) : Prop :=
  (forall x, In x S ->
     snd x <= pivot /\ (new_end table (snd x) == snd x \/ pivot < new_end table (snd x))) /\
  (forall x y, In x S -> In y S ->
     new_end table (snd x) == new_end table (snd y) -> snd x == snd y).

Lemma new_end_eq table e e' : e == e' -> new_end table e == new_end table e'.
Proof.
  intros E. induction table as [|[old new] rest IH]; simpl; auto.
  destruct (Qeq_boolP e old), (Qeq_boolP e' old); lra.
Qed.

Lemma on_shift S I z :
  on S I -> In z (shifts I) -> exists x, In x S /\ begins z == fst x /\ ends z == snd x.
Proof. intros Hon Hz. apply (Hon (begins z, ends z)), in_map_iff. eauto. Qed.

Section Lengthening.
  Variables (table : end_table) (v : Q) (I : instance).
  Let later (z : shift) : Q := new_end table (ends z).

  Definition longer (z : shift) : shift :=
    {| begins := begins z; ends := later z; machines := usable I z; cost := cost z;
       licences := licences z |}.

  Definition filler (z : shift) : job :=
    {| start := ends z; finish := later z; value := v; licence := None |}.

  Definition filler_count (z : shift) : nat :=
    if Qeq_bool (later z) (ends z) then 0 else usable I z.

  Definition fillers : list job :=
    flat_map (fun z => repeat (filler z) (filler_count z)) (shifts I).

  Definition lengthen : instance :=
    {| shifts := map longer (shifts I); jobs := jobs I ++ fillers |}.

  (** ** The target *)

  Lemma lengthen_size :
    length (shifts lengthen) = length (shifts I) /\
    (length (jobs lengthen) <= length (jobs I) + length (shifts I) * length (jobs I))%nat.
  Proof.
    simpl. unfold fillers. rewrite map_length, app_length, length_copies. split; auto.
    apply Nat.add_le_mono_l, tally_bound. intros z _. unfold filler_count, usable.
    destruct (Qeq_bool _ _); lia.
  Qed.

  Lemma lengthen_no_licences : no_licences I -> no_licences lengthen.
  Proof. intros H j [Hj|(z & _ & -> & _)%in_copies]%in_app_or; auto. Qed.

  Lemma lengthen_set : set_of lengthen = lengthened_set table (set_of I).
  Proof. unfold set_of, lengthened_set; simpl. now rewrite !map_map. Qed.

  Lemma lengthened_subset S S' :
    (forall x, In x S -> member x S') ->
    forall x, In x (lengthened_set table S) -> member x (lengthened_set table S').
  Proof.
    intros H x' (x & <- & (y & Hy & Hbegin & Hend)%H)%in_map_iff.
    exists (fst y, new_end table (snd y)). split; [apply in_map_iff; eauto|].
    simpl. auto using new_end_eq.
  Qed.

  Lemma lengthen_on S : on S I -> on (lengthened_set table S) lengthen.
  Proof. unfold on. rewrite lengthen_set. apply lengthened_subset. Qed.

  Lemma lengthen_exactly_on S : exactly_on S I -> exactly_on (lengthened_set table S) lengthen.
  Proof.
    intros [Hon Hall]. split; [now apply lengthen_on|].
    rewrite lengthen_set. now apply lengthened_subset.
  Qed.

  Variables (pivot : Q) (S : shift_set).
  Hypotheses (Hforcing : forcing table pivot S) (Hon : on S I) (Hwf : well_formed I).

  Lemma ends_around_pivot z :
    In z (shifts I) -> ends z <= pivot /\ (later z == ends z \/ pivot < later z).
  Proof.
    intros (x & Hx%Hforcing & _ & E)%(on_shift S); auto.
    pose proof (new_end_eq table _ _ E). unfold later. lra.
  Qed.

  Lemma same_old_end y z :
    In y (shifts I) -> In z (shifts I) -> later y == later z -> ends y == ends z.
  Proof.
    intros (x & Hx & _ & E)%(on_shift S) (x' & Hx' & _ & E')%(on_shift S) H; auto.
    rewrite E, E'. apply Hforcing; auto.
    now rewrite <- (new_end_eq table _ _ E), <- (new_end_eq table _ _ E').
  Qed.

  Lemma in_fillers j :
    In j fillers -> exists z, In z (shifts I) /\ j = filler z /\ ends z <= pivot < later z.
  Proof.
    intros (z & Hz & -> & Hcount)%in_copies. exists z. do 2 (split; auto).
    apply ends_around_pivot in Hz. unfold filler_count in Hcount.
    destruct (Qeq_boolP (later z) (ends z)); [lia|tauto].
  Qed.

  Lemma lengthen_well_formed : well_formed lengthen.
  Proof.
    split.
    - intros j [Hj|(z & _ & -> & H)%in_fillers]%in_app_or; [now apply Hwf|simpl; lra].
    - intros z' (z & <- & Hz)%in_map_iff. pose proof (ends_around_pivot z Hz).
      apply Hwf in Hz. simpl. lra.
  Qed.

  (** ** From the source to the target *)

  Let old := shift_at (shifts I).

  Definition fillers_at_home : assignment :=
    flat_map (fun z => repeat (filler (old z), Some z) (filler_count (old z)))
             (seq 0 (length (shifts I))).

  Lemma fillers_at_home_jobs : map fst fillers_at_home = fillers.
  Proof.
    unfold fillers, fillers_at_home.
    rewrite <- (map_nth_seq (shifts I) (Build_shift 0 0 0 0 [])) at 2.
    induction (seq _ _) as [|z zs IH]; simpl; auto. rewrite map_app, IH. f_equal.
    fold (shift_at (shifts I) z) (old z). fold old.
    induction (filler_count _); simpl; congruence.
  Qed.

  Lemma fillers_at_home_placed : places_all fillers_at_home.
  Proof. intros j (z & _ & [=] & _)%in_copies. Qed.

  Lemma fillers_at_home_load z t : (z < length (shifts I))%nat ->
    load fillers_at_home z t = (bit (active t (filler (old z))) * filler_count (old z))%nat.
  Proof.
    intros Hz%Nat.ltb_lt. unfold fillers_at_home. rewrite load_tally, tally_copies.
    pose proof (tally_single z (fun y => bit (active t (filler (old y))) * filler_count (old y))%nat
                  (length (shifts I))) as E.
    rewrite Hz, Nat.mul_1_l in E. rewrite <- E. apply tally_ext. intros y _.
    unfold busy; cbn [fst snd]. rewrite (Nat.eqb_sym z). destruct (Nat.eqb y z); simpl; lia.
  Qed.

  Theorem lengthen_forward a :
    map fst a = jobs I -> obeys (shifts I) a ->
    map fst (a ++ fillers_at_home) = jobs lengthen /\
    obeys (shifts lengthen) (a ++ fillers_at_home).
  Proof.
    intros Hjobs Hobeys. split; [now rewrite map_app, Hjobs, fillers_at_home_jobs|].
    destruct (proj1 (obeys_iff _ _) Hobeys) as [Hfit _].
    apply obeys_iff. unfold placed; simpl. rewrite map_length. split.
    - intros j z [[Hz [[Hstart Hfinish] Hlicence]]%Hfit|H]%in_app_or.
      + rewrite shift_at_map by auto. pose proof (ends_around_pivot _ (shift_at_in _ _ Hz)).
        repeat split; auto. simpl. lra.
      + apply in_copies in H as (y & [_ Hy]%in_seq & [= -> ->] & _).
        rewrite shift_at_map by auto. pose proof (proj2 Hwf _ (shift_at_in _ _ Hy)).
        repeat split; simpl; unfold old; auto; try lra. discriminate.
    - intros z t Hz. rewrite shift_at_map, load_split, fillers_at_home_load by auto.
      pose proof (load_usable I a z t Hjobs Hobeys Hz).
      destruct (active t (filler (old z))) eqn:Hactive; simpl; [|lia].
      rewrite load_tally, tally_zero; [unfold filler_count, old; destruct (Qeq_bool _ _); lia|].
      intros [j p] Hin. destruct (busy _ _ _) eqn:Hbusy; auto.
      apply busy_iff in Hbusy as (y & -> & ->%Nat.eqb_eq & Ht). apply during_iff in Hactive.
      apply Hfit in Hin as (_ & (_ & Hfinish) & _). simpl in Hactive. unfold old in *. lra.
  Qed.

  (** ** From the target to the source *)

  Section Back.
    Variables a d : assignment.
    Hypotheses (Hjobs : map fst a = jobs I) (Hfillers : map fst d = fillers).
    Hypotheses (Hobeys : obeys (shifts lengthen) (a ++ d)) (Hall : places_all d).

    Lemma fits_longer j z :
      In (j, Some z) (a ++ d) -> (z < length (shifts I))%nat /\ fits j (longer (old z)).
    Proof.
      intros H. apply obeys_iff in Hobeys as [Hfit _]. apply Hfit in H as [Hz H]. simpl in *.
      rewrite map_length in Hz. rewrite shift_at_map in H; auto.
    Qed.

    Lemma load_longer z t :
      (z < length (shifts I))%nat -> (load (a ++ d) z t <= usable I (old z))%nat.
    Proof.
      intros Hz. apply obeys_iff in Hobeys as [_ Hload]. specialize (Hload z t). simpl in Hload.
      rewrite map_length, shift_at_map in Hload; auto.
    Qed.

    (** If at [t] the dummies with certain finishes are all on the shifts with those ends, then
        nothing else is. *)
    Lemma filled (test : Q -> bool) t :
      let there := busy (fun z => test (later (old z))) t in
      (forall e, test e = true -> pivot < e) ->
      (forall j z, In (j, Some z) d -> test (finish j) = true -> there (j, Some z) = true) ->
      forall e, there e = true -> ~ In e a /\ (In e d -> test (finish (fst e)) = true).
    Proof.
      intros there Hlate Hthere e He.
      assert (Hbound : (tally (fun e => bit (there e)) (a ++ d) <=
                        tally (fun e => bit (test (finish (fst e)))) d)%nat).
      { rewrite <- (tally_map (fun j => bit (test (finish j))) fst), Hfillers.
        unfold fillers. rewrite tally_copies, tally_shifts. etransitivity.
        - apply (busy_bound _ (shifts lengthen) _ _ (fun z => usable I (old z))).
          + now apply obeys_iff.
          + simpl. rewrite map_length. intros. now apply load_longer.
        - simpl. rewrite map_length. apply tally_le. intros z [_ Hz%shift_at_in]%in_seq.
          apply ends_around_pivot in Hz. fold old in Hz |- *. unfold filler_count.
          destruct (test _) eqn:E; auto. apply Hlate in E.
          destruct (Qeq_boolP (later (old z)) (ends (old z))); [lra|auto]. }
      assert (Hle : forall e, In e d -> (bit (test (finish (fst e))) <= bit (there e))%nat).
      { intros [j [z|]] H; [apply bit_le; auto|destruct (Hall j H)]. }
      rewrite tally_app in Hbound. split; intros Hin.
      - apply (tally_in (fun e => bit (there e))) in Hin. rewrite He in Hin.
        apply tally_le in Hle. simpl in Hin. lia.
      - destruct (test (finish (fst e))) eqn:E; auto.
        apply (tally_lt _ _ _ e) in Hle; [lia|auto|rewrite E, He; auto].
    Qed.

    Lemma filler_on_own_shift j z : In (j, Some z) d -> finish j == later (old z).
    Proof.
      assert (Hspan : forall j z, In (j, Some z) d ->
                        start j <= pivot < finish j /\ finish j <= later (old z)).
      { intros i y H. split; [|apply (fits_longer i y), in_or_app; auto].
        now apply (in_jobs _ _ _ _ Hfillers), in_fillers in H as (? & _ & -> & ?). }
      intros Hin. pose proof (Hspan j z Hin) as Hj.
      apply Qle_antisym; [tauto|]. apply Qle_bool_iff.
      apply (filled (Qle_bool (later (old z))) pivot) with (e := (j, Some z)); auto.
      - intros e ?%Qle_bool_iff. lra.
      - intros i y ?%Hspan ?%Qle_bool_iff. apply busy_iff. exists y.
        rewrite Qle_bool_iff. split; [auto|lra].
      - apply busy_iff. exists z. rewrite Qle_bool_iff. split; [auto|lra].
    Qed.

    Lemma within_old_end j z : In (j, Some z) a -> finish j <= ends (old z).
    Proof.
      intros Hin. apply Qnot_lt_le. intros Hover.
      destruct (fits_longer j z) as (Hz%shift_at_in & (_ & Hfinish) & _); auto using in_or_app.
      fold old in Hz. simpl in Hfinish. pose proof (ends_around_pivot _ Hz) as Hpivot.
      pose proof (proj1 Hwf j (in_jobs _ _ _ _ Hjobs Hin)) as Hproper.
      assert (exists t, start j <= t < finish j /\ ends (old z) <= t) as (t & Ht).
      { destruct (Qlt_le_dec (start j) (ends (old z))); [exists (ends (old z))|exists (start j)];
          lra. }
      revert Hin. apply (filled (Qeq_bool (later (old z))) t).
      - intros e ?%Qeq_bool_iff. lra.
      - intros i y Hi E%Qeq_bool_iff. pose proof (filler_on_own_shift i y Hi) as Hown.
        apply (in_jobs _ _ _ _ Hfillers), in_fillers in Hi as (w & Hw & -> & _).
        pose proof (same_old_end _ _ Hz Hw E).
        apply busy_iff. exists y. rewrite Qeq_bool_iff. simpl in *. split; [auto|lra].
      - apply busy_iff. exists z. rewrite Qeq_bool_iff. split; [auto|lra].
    Qed.

    Theorem lengthen_back : obeys (shifts I) a.
    Proof.
      apply obeys_iff. split.
      - intros j z Hin. destruct (fits_longer j z) as (? & (? & _) & ?); auto using in_or_app.
        repeat split; auto. now apply within_old_end.
      - intros z t Hz%(load_longer z t). rewrite load_split in Hz. unfold usable, old in Hz. lia.
    Qed.
  End Back.

  Theorem lengthen_feasible : feasible lengthen <-> feasible I.
  Proof.
    rewrite !feasible_iff by auto using lengthen_well_formed.
    split; intros (a & Hjobs & Hobeys & Hall).
    - apply map_eq_app in Hjobs as (b & d & -> & Hjobs & Hfillers).
      apply places_all_split in Hall as [? ?]. eauto using lengthen_back.
    - exists (a ++ fillers_at_home). destruct (lengthen_forward a); auto.
      rewrite places_all_split. auto using fillers_at_home_placed.
  Qed.
End Lengthening.
