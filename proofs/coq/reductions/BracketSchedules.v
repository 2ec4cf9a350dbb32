(** * Schedules before and after bracketing

    A schedule of the source gives one of the target: each machine becomes a lane of its class, and
    takes its own two dummy jobs. Conversely, let a schedule of the target carry out every dummy
    job. The early ones all overlap, so each lane has just one, and likewise one late one. By
    [coupling] the gaps between them are the intervals of the source's machines. *)
From Shiftclass Require Import Loads Plans Coupling Bracketing.

Inductive bracket_label := Real (k : nat) | Dummy (early : bool) (m : machine).

Lemma bracket_label_eq_dec (k l : bracket_label) : {k = l} + {k <> l}.
Proof. repeat decide equality. Qed.

(** Jobs of one value are either all carried out, or fall short by at least that value. *)
Lemma gain_of_equals {L} (ls : list L) job_of place V :
  0 <= V -> (forall l, In l ls -> value (job_of l) = V) ->
  let all := V * inject_Z (Z.of_nat (length ls)) in
  (Forall (fun l => place l <> None) ls /\ gain ls job_of place == all) \/
  (Exists (fun l => place l = None) ls /\ gain ls job_of place <= all - V).
Proof.
  intro HV. unfold gain, sum. induction ls as [|l ls IH]; intro Hvalue; cbn [map fold_right length].
  - left. split; [constructor|]. change (0 == V * 0). lra.
  - rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus, (Hvalue l (in_eq _ _)).
    change (inject_Z 1) with 1. cbn zeta in IH.
    destruct IH as [[? ?]|[? ?]]; [auto using in_cons|..]; destruct (place l) eqn:Hl.
    + left. split; [constructor; [congruence|easy]|lra].
    + right. split; [now left|lra].
    + right. split; [now right|lra].
    + right. split; [now right|lra].
Qed.

Section Schedules.
  Variables (I : instance) (count : nat) (class : nat -> nat) (V : Q).
  Hypothesis Hwf : well_formed I.
  Hypothesis Hnone : no_licences I.
  Hypothesis Hcount : (count <= 2)%nat.
  Hypothesis Hclass : forall z, (class z < count)%nat.
  Hypothesis HV : 0 <= V.

  Let T := bracket_shifts I count class V.
  Let ms := source_machines I.
  Let class_of (m : machine) := class (fst m).
  Let shift_of (m : machine) := nth_shift I (fst m).
  Let lanes := machine_list count (class_size class_of ms).
  Let dummies := flat_map (fun m => [Dummy true m; Dummy false m]) ms.
  Let labels := map Real (job_numbers I) ++ dummies.
  Let job_of l :=
    match l with
    | Real k => nth_job I k
    | Dummy early m =>
        bracket_job (before_all I) (after_all I) V (class_licence count (class_of m)) (shift_of m)
          early
    end.
  Let offset := V * inject_Z (Z.of_nat (2 * usable_total I)).

  (** ** The jobs and shifts of the target *)

  Lemma in_dummies l : In l dummies <-> match l with Real _ => False | Dummy _ m => In m ms end.
  Proof.
    unfold dummies. rewrite in_flat_map. split; [now intros (m & Hm & [<-|[<-|[]]])|].
    destruct l as [|[] m]; [easy|exists m; cbn; auto..].
  Qed.

  Lemma in_labels l :
    In l labels <-> match l with Real k => In k (job_numbers I) | Dummy _ m => In m ms end.
  Proof.
    unfold labels. rewrite in_app_iff, in_dummies, in_map_iff. destruct l; split; eauto.
    - now intros [(? & [= ->] & ?)|[]].
    - now intros [(? & [=] & _)|].
  Qed.

  Lemma labels_NoDup : NoDup labels.
  Proof.
    apply NoDup_append.
    - apply NoDup_map_on; [apply seq_NoDup|congruence].
    - unfold dummies, ms, source_machines.
      induction (machine_list_NoDup (length (shifts I)) (fun z => usable I (nth_shift I z)));
        cbn; repeat constructor; [intros [[=]|Hin]|intro Hin|easy];
        apply in_flat_map in Hin as (? & ? & [?|[?|[]]]); congruence.
    - now intros ? (k & <- & _)%in_map_iff H%in_dummies.
  Qed.

  Lemma jobs_by_label : jobs T = map job_of labels.
  Proof.
    unfold labels, dummies. rewrite map_app, map_map. cbn [T bracket_shifts jobs].
    f_equal; [apply jobs_by_number|]. now rewrite !flat_map_concat_map, concat_map, map_map.
  Qed.

  Lemma lane_takes l k : In l labels ->
    (exists sh, nth_error (shifts T) (fst k) = Some sh /\ fits (job_of l) sh /\
       (snd k < machines sh)%nat) <->
    In k lanes /\ forall n, licence (job_of l) = Some n -> class_licence count (fst k) = Some n.
  Proof.
    intro Hl. unfold lanes. rewrite in_machine_list. cbn [T bracket_shifts shifts].
    rewrite nth_error_map. destruct (Nat.lt_ge_cases (fst k) count) as [Hk|Hk].
    - rewrite (nth_error_nth' _ 0%nat), seq_nth by now rewrite ?seq_length. split.
      + intros (? & [= <-] & [_ Hlicence] & Hn). split; [easy|]. intros n H%Hlicence. cbn in H.
        destruct (class_licence count (fst k)); [destruct H as [->|[]]|]; easy.
      + intros [[_ Hn] Hlicence]. eexists. split; [reflexivity|]. split; [split|exact Hn].
        * apply (in_map job_of) in Hl. rewrite <- jobs_by_label in Hl.
          apply (bracket_jobs_within _ _ _ _ Hwf) in Hl. now split.
        * intros n H%Hlicence. cbn. rewrite H. now left.
    - rewrite (proj2 (nth_error_None _ _)) by now rewrite seq_length.
      split; [now intros (? & [=] & _)|lia].
  Qed.

  Lemma gain_by_kind place :
    let real := gain (job_numbers I) (nth_job I) (fun k => place (Real k)) in
    ((forall early m, In m ms -> place (Dummy early m) <> None) /\
     gain labels job_of place == real + offset) \/
    ((exists early m, In m ms /\ place (Dummy early m) = None) /\
     gain labels job_of place <= real + offset - V).
  Proof.
    intro real.
    assert (Hsplit : gain labels job_of place == real + gain dummies job_of place).
    { unfold real, labels, gain, sum. induction (job_numbers I) as [|k ks IH];
        cbn [map app fold_right]; [lra|]. rewrite IH. apply Qplus_assoc. }
    assert (Hlength : length dummies = (2 * usable_total I)%nat).
    { rewrite <- source_machines_length. apply pairs_length. }
    destruct (gain_of_equals dummies job_of place V HV) as [[Hall Hgain]|[Hsome Hgain]];
      [now intros [] H%in_dummies|left|right]; rewrite Hlength in Hgain; fold offset in Hgain;
      (split; [|lra]).
    - intros early m Hm. rewrite Forall_forall in Hall. now apply Hall, in_dummies.
    - apply Exists_exists in Hsome as ([|early m] & H%in_dummies & ?); [easy|eauto].
  Qed.

  Lemma machine_within m : In m ms ->
    before_all I < begins (shift_of m) /\ begins (shift_of m) < ends (shift_of m) /\
    ends (shift_of m) < after_all I.
  Proof. intro Hm. now apply shift_within, source_shift_In. Qed.

  (** ** From the source to the target *)

  Definition with_dummies (lane : machine -> machine) (place : nat -> option machine) l :=
    match l with Real k => option_map lane (place k) | Dummy _ m => Some (lane m) end.

  Lemma with_dummies_sound lane place : one_to_one lane ms ->
    (forall m, In m ms -> fst (lane m) = class_of m /\ In (lane m) lanes) ->
    sound (job_numbers I) (nth_job I) (map (cap_shift I) (shifts I)) place ->
    sound labels job_of (shifts T) (with_dummies lane place).
  Proof.
    intros Hinjective Hlane [Hfits Hapart].
    assert (Horigin : forall l k, In l labels -> with_dummies lane place l = Some k ->
      exists m, In m ms /\ k = lane m /\
        match l with
        | Real i => In i (job_numbers I) /\ place i = Some m /\ holds (shift_of m) (nth_job I i)
        | Dummy _ own => own = m
        end).
    { intros [i|early m] k Hl%in_labels; cbn; [|intros [= <-]; eauto].
      destruct (place i) as [m|] eqn:Hm; intros [= <-]. exists m.
      destruct (Hfits i m Hl Hm) as (capped & Hsh & [Hholds _] & Hn). rewrite nth_error_map in Hsh.
      destruct (nth_error (shifts I) (fst m)) as [sh|] eqn:Hz; [injection Hsh as <-|easy].
      assert (shift_of m = sh) as <- by now apply nth_error_nth.
      split; [now apply in_source_machines|easy]. }
    split.
    - intros l k Hl (m & [Hc Hk]%Hlane & -> & Hown)%(Horigin l k Hl).
      apply (lane_takes l _ Hl). split; [exact Hk|]. destruct l as [i|early own]; cbn.
      + now rewrite Hnone by now apply nth_job_In.
      + now rewrite Hc, Hown.
    - intros l l' k Hl Hl' Hdiffer (m & Hm & -> & Hown)%(Horigin l k Hl)
        (m' & Hm' & Heq & Hown')%(Horigin l' _ Hl').
      apply Hinjective in Heq as <-; [|easy..]. pose proof (machine_within m Hm).
      destruct l as [i|early own], l' as [j|early' own']; subst.
      + apply (Hapart i j m); try easy. congruence.
      + unfold overlap, holds in *. destruct early', Hown as (_ & _ & ?); cbn; lra.
      + unfold overlap, holds in *. destruct early, Hown' as (_ & _ & ?); cbn; lra.
      + unfold overlap. destruct early, early'; try congruence; cbn; lra.
  Qed.

  Lemma bracket_forward s : valid I s ->
    exists s', valid T s' /\ value_of T s' == value_of I s + offset /\ (complete s -> complete s').
  Proof.
    intros (place & Hsound & Hgain & Hcomplete)%(compact_placement I s Hwf).
    destruct (lanes_suffice class_of ms) as (lane & Hinjective & Hlane).
    exists (map (with_dummies lane place) labels). split; [|split].
    - apply (valid_sound _ _ T jobs_by_label _ labels_NoDup), with_dummies_sound; [easy| |easy].
      intros m [Hc Hn]%Hlane. split; [easy|]. apply in_machine_list. rewrite Hc.
      split; [apply Hclass|easy].
    - rewrite (value_gain _ _ T jobs_by_label), <- Hgain.
      destruct (gain_by_kind (with_dummies lane place)) as [[_ ->]|[(? & ? & _ & [=]) _]].
      cbn [with_dummies]. now rewrite gain_option_map.
    - intro H. apply complete_map. intros [k|] Hl%in_labels; [cbn|easy].
      specialize (Hcomplete H k Hl). now destruct (place k).
  Qed.

  (** ** From the target to the source *)

  Hypothesis Hno_touch : forall x y, In x (shifts I) -> In y (shifts I) -> ~ ends x == begins y.
  Hypothesis Hno_edge : splits_edges (set_of I) class.

  Lemma class_shares x y : In x ms -> In y ms -> class_of x = class_of y ->
    begins (shift_of x) <= ends (shift_of y) <= ends (shift_of x) ->
    begins (shift_of x) == begins (shift_of y) \/ ends (shift_of x) == ends (shift_of y).
  Proof.
    intros Hx Hy Hc Horder. pose proof (machine_within y Hy).
    pose proof (Hno_touch (shift_of y) (shift_of x)
                  (source_shift_In I y Hy) (source_shift_In I x Hx)).
    destruct (Qeq_dec (begins (shift_of x)) (begins (shift_of y))); [now left|].
    destruct (Qeq_dec (ends (shift_of x)) (ends (shift_of y))); [now right|].
    apply in_source_machines in Hx as [Hx _], Hy as [Hy _].
    destruct (Hno_edge _ _ _ _ (map_nth_error _ _ _ Hx) (map_nth_error _ _ _ Hy)); [|exact Hc].
    unfold adjacent, shift_of in *; cbn. repeat split; try easy; lra.
  Qed.

  Section AllDummies.
    Variable place : bracket_label -> option machine.
    Hypothesis Hsound : sound labels job_of (shifts T) place.
    Hypothesis Hdummies : forall early m, In m ms -> place (Dummy early m) <> None.

    Lemma placed_on_lane l k : In l labels -> place l = Some k ->
      In k lanes /\ forall n, licence (job_of l) = Some n -> class_licence count (fst k) = Some n.
    Proof. intros Hl Hk. now apply (lane_takes l k Hl), Hsound. Qed.

    Lemma one_dummy_each early : exists owner,
      (forall time, same_times class_of (fun k => time (owner k)) time lanes ms) /\
      forall k, In k lanes -> In (owner k) ms /\ place (Dummy early (owner k)) = Some k.
    Proof.
      set (lane m := match place (Dummy early m) with Some k => k | None => m end).
      assert (Hlane : forall m, In m ms -> place (Dummy early m) = Some (lane m)).
      { intros m Hm%(Hdummies early). unfold lane. now destruct (place (Dummy early m)). }
      assert (Hin : forall m, In m ms -> In (Dummy early m) labels).
      { intros m Hm. now apply in_labels. }
      destruct (lanes_filled class_of ms count lane) as (owner & Hperm & Howner).
      - apply machine_list_NoDup.
      - exact Hcount.
      - intros m _. apply Hclass.
      - intros x y Hx Hy Heq. destruct (machine_eq_dec x y); [easy|].
        destruct (proj2 Hsound (Dummy early x) (Dummy early y) (lane x)); auto;
          [congruence|rewrite Heq; auto|].
        apply machine_within in Hx, Hy. unfold overlap. destruct early; cbn; lra.
      - intros m Hm. apply (placed_on_lane (Dummy early m)); auto.
      - intros m Hm Hzero.
        destruct (placed_on_lane _ _ (Hin m Hm) (Hlane m Hm)) as [[Hc _]%in_machine_list Hlicence].
        cbn in Hlicence. rewrite Hzero in Hlicence. unfold class_licence in Hlicence.
        destruct (Nat.eqb_spec count 2); [|lia]. specialize (Hlicence _ eq_refl).
        now destruct (fst (lane m)).
      - exists owner. split.
        + intro time. unfold same_times. rewrite <- Hperm, map_map. apply Permutation_refl'.
          apply map_ext_in. now intros k (_ & _ & ->)%Howner.
        + intros k (Hm & Hk & _)%Howner. split; [easy|]. now rewrite Hlane, Hk.
    Qed.

    Lemma without_dummies : exists home,
      sound (job_numbers I) (nth_job I) (shifts I) (fun k => option_map home (place (Real k))).
    Proof.
      destruct (one_dummy_each true) as (first & Hbegins & Hfirst).
      destruct (one_dummy_each false) as (last & Hends & Hlast).
      assert (Hbetween : forall l k, In l labels -> place l = Some k ->
        (l <> Dummy true (first k) -> ~ overlap (job_of l) (job_of (Dummy true (first k)))) /\
        (l <> Dummy false (last k) -> ~ overlap (job_of l) (job_of (Dummy false (last k))))).
      { intros l k Hl Hk. destruct (placed_on_lane l k Hl Hk) as [Hlane _].
        destruct (Hfirst k Hlane), (Hlast k Hlane).
        split; intro; apply (proj2 Hsound _ _ k); auto; now apply in_labels. }
      destruct (coupling class_of (fun m => begins (shift_of m)) (fun m => ends (shift_of m))
                  (fun k => begins (shift_of (first k))) (fun k => ends (shift_of (last k)))
                  lanes ms (machine_list_NoDup _ _) class_shares (Hbegins _) (Hends _))
        as (home & Hinjective & Hhome).
      { intros k [Hm Hk]%Hfirst. apply Qnot_lt_le. intro Hlate.
        destruct (Hbetween (Dummy true (first k)) k) as [_ Hapart]; [now apply in_labels|easy|].
        apply Hapart; [easy|]. split; [now apply horizon_proper|exact Hlate]. }
      exists home. split.
      - intros i m Hi. destruct (place (Real i)) as [k|] eqn:Hk; intros [= <-].
        pose proof (proj2 (in_labels (Real i)) Hi) as Hl.
        destruct (Hhome k) as ([Hsh Hn]%in_source_machines & Hb & He);
          [now apply (placed_on_lane (Real i))|].
        exists (shift_of (home k)). split; [exact Hsh|]. apply nth_job_In in Hi. split; [split|].
        + destruct (Hbetween _ k Hl Hk) as [Hearly Hlate].
          specialize (Hearly ltac:(easy)). specialize (Hlate ltac:(easy)).
          apply (job_within I _ Hwf) in Hi. unfold overlap in *. cbn in Hearly, Hlate. split; lra.
        + now rewrite Hnone.
        + unfold usable, shift_of in *. lia.
      - intros i j m Hi%(in_labels (Real i)) Hj%(in_labels (Real j)) Hij.
        destruct (place (Real i)) as [k|] eqn:Hk; intros [= <-].
        destruct (place (Real j)) as [l|] eqn:Hl; intros [= Heq].
        apply Hinjective in Heq as ->;
          [|now apply (placed_on_lane (Real j))|now apply (placed_on_lane (Real i))].
        apply (proj2 Hsound (Real i) (Real j) k); congruence.
    Qed.
  End AllDummies.

  (** Either the schedule comes from one of the source, or it lacks a dummy job. *)
  Lemma bracket_back s' : valid T s' ->
    (exists s, valid I s /\ value_of T s' == value_of I s + offset /\
       (complete s' -> complete s)) \/
    (~ complete s' /\
     exists place, value_of T s' <= gain (job_numbers I) (nth_job I) place + offset - V).
  Proof.
    intros (place & -> & Hsound)%(valid_placement _ _ T jobs_by_label s'
                                    bracket_label_eq_dec labels_NoDup).
    rewrite (value_gain _ _ T jobs_by_label).
    pose proof (proj1 (complete_map labels place)) as Hall.
    destruct (gain_by_kind place) as [[Hdummies Hgain]|[(early & m & Hm & Hlacks) Hgain]].
    - left. destruct (without_dummies place Hsound Hdummies) as (home & Hsource).
      apply (valid_sound _ _ I (jobs_by_number I)) in Hsource; [|apply seq_NoDup].
      eexists. split; [exact Hsource|].
      split; [now rewrite (value_gain _ _ I (jobs_by_number I)), gain_option_map|].
      intro Hcomplete. apply complete_map. intros k Hk%(in_labels (Real k))%(Hall Hcomplete).
      now destruct (place (Real k)).
    - right. split; [|eauto]. intro Hcomplete. apply (Hall Hcomplete (Dummy early m)); [|easy].
      now apply in_labels.
  Qed.
End Schedules.
