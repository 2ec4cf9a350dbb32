(** * Probes

    A probe is a job so short that no time of the instance lies inside it. It gets a copy for each
    machine that is idle then. If the instance is feasible the copies can go to those machines. And
    whoever carries out the jobs and the copies has, at that moment, at least as many machines as
    the instance. *)
From Shiftclass Require Export Hiring.

Definition all_times (I : instance) : list Q :=
  flat_map (fun z => [begins z; ends z]) (shifts I) ++
  flat_map (fun j => [start j; finish j]) (jobs I).

(** The least of 1 and the positive distances. *)
Fixpoint room (distances : list Q) : Q :=
  match distances with
  | [] => 1
  | d :: rest => let r := room rest in if Qle_bool d 0 || Qle_bool r d then r else d
  end.

Definition probe_after (I : instance) (t : Q) : job :=
  {| start := t; finish := t + room (map (fun u => u - t) (all_times I)) * (1 # 2);
     value := 1; licence := None |}.

Definition probe_before (I : instance) (t : Q) : job :=
  {| start := t - room (map (fun u => t - u) (all_times I)) * (1 # 2); finish := t;
     value := 1; licence := None |}.

Definition idle_at (I : instance) (t : Q) : nat :=
  offered (shifts I) (usable_at I) t - jobs_at (jobs I) t.

Definition probe_copies (I : instance) (ps : list job) : list job :=
  flat_map (fun p => repeat p (idle_at I (start p))) ps.

(** ** Where the probes lie *)

Lemma room_spec ds : 0 < room ds /\ forall d, In d ds -> 0 < d -> room ds <= d.
Proof.
  induction ds as [|d ds [Hpositive IH]]; [easy|]. simpl.
  destruct (Qle_boolP d 0), (Qle_boolP (room ds) d); simpl;
    (split; [lra|]); intros e [<-|He] ?; try specialize (IH e He); lra.
Qed.

Lemma probe_after_spec I t :
  t < finish (probe_after I t) /\
  forall u, In u (all_times I) -> u <= t \/ 2 * finish (probe_after I t) <= t + u.
Proof.
  destruct (room_spec (map (fun u => u - t) (all_times I))) as [Hpositive Hleast].
  cbn [finish probe_after]. split; [lra|]. intros u Hu.
  specialize (Hleast _ (in_map _ _ _ Hu)). cbv beta in Hleast. lra.
Qed.

Lemma probe_before_spec I t :
  start (probe_before I t) < t /\
  forall u, In u (all_times I) -> t <= u \/ t + u <= 2 * start (probe_before I t).
Proof.
  destruct (room_spec (map (fun u => t - u) (all_times I))) as [Hpositive Hleast].
  cbn [start probe_before]. split; [lra|]. intros u Hu.
  specialize (Hleast _ (in_map _ _ _ Hu)). cbv beta in Hleast. lra.
Qed.

Lemma begins_in_times I z : In z (shifts I) -> In (begins z) (all_times I).
Proof. intros. apply in_or_app. left. apply in_flat_map. exists z. simpl. auto. Qed.

Lemma ends_in_times I z : In z (shifts I) -> In (ends z) (all_times I).
Proof. intros. apply in_or_app. left. apply in_flat_map. exists z. simpl. auto. Qed.

Lemma start_in_times I j : In j (jobs I) -> In (start j) (all_times I).
Proof. intros. apply in_or_app. right. apply in_flat_map. exists j. simpl. auto. Qed.

Definition outside (p : job) (u : Q) : Prop := u <= start p \/ finish p <= u.

Definition is_probe (I : instance) (p : job) : Prop :=
  start p < finish p /\ licence p = None /\ forall u, In u (all_times I) -> outside p u.

Definition apart (p q : job) : Prop := finish p <= start q \/ finish q <= start p.

Lemma after_is_probe I t : is_probe I (probe_after I t).
Proof.
  destruct (probe_after_spec I t) as [? Hhalf]. repeat split; auto.
  intros u Hu%Hhalf. unfold outside. cbn [start finish probe_after] in *. lra.
Qed.

Lemma before_is_probe I t : is_probe I (probe_before I t).
Proof.
  destruct (probe_before_spec I t) as [? Hhalf]. repeat split; auto.
  intros u Hu%Hhalf. unfold outside. cbn [start finish probe_before] in *. lra.
Qed.

Section Apart.
  Variables (I : instance) (t u : Q).
  Hypotheses (Ht : In t (all_times I)) (Hu : In u (all_times I)).

  Lemma after_after_apart : ~ t == u -> apart (probe_after I t) (probe_after I u).
  Proof.
    pose proof (proj2 (probe_after_spec I t) u Hu). pose proof (proj2 (probe_after_spec I u) t Ht).
    unfold apart. cbn [start finish probe_after] in *. intros. destruct (Q_dec t u) as [[|]|]; lra.
  Qed.

  Lemma before_before_apart : ~ t == u -> apart (probe_before I t) (probe_before I u).
  Proof.
    pose proof (proj2 (probe_before_spec I t) u Hu).
    pose proof (proj2 (probe_before_spec I u) t Ht).
    unfold apart. cbn [start finish probe_before] in *. intros. destruct (Q_dec t u) as [[|]|]; lra.
  Qed.

  Lemma after_before_apart :
    apart (probe_after I t) (probe_before I u) /\ apart (probe_before I u) (probe_after I t).
  Proof.
    pose proof (proj2 (probe_after_spec I t) u Hu). pose proof (proj2 (probe_before_spec I u) t Ht).
    unfold apart. cbn [start finish probe_after probe_before] in *. split; lra.
  Qed.
End Apart.

(** ** The probes fit *)

Lemma jobs_at_copies js p n t :
  jobs_at (js ++ repeat p n) t = (jobs_at js t + bit (active t p) * n)%nat.
Proof. now rewrite !jobs_at_tally, tally_app, tally_repeat. Qed.

Lemma idle_shift zs most a t :
  (jobs_at (map fst a) t < offered zs most t)%nat ->
  exists z, (z < length zs /\ load a z t < most z)%nat /\
    begins (shift_at zs z) <= t < ends (shift_at zs z).
Proof.
  set (there z := during (begins (shift_at zs z)) (ends (shift_at zs z)) t). intros Hspare.
  destruct (pigeonhole (fun z => bit (there z) * load a z t)%nat
                       (fun z => bit (there z) * most z)%nat (seq 0 (length zs)))
    as (z & [_ Hz]%in_seq & Hless).
  - refine (Nat.le_lt_trans _ _ _ _ Hspare). rewrite loads_add_up, jobs_at_tally, tally_map.
    apply tally_le. intros [j p] _. apply bit_le. intros (z & _ & _ & H)%busy_iff.
    now apply during_iff.
  - exists z. rewrite <- during_iff. fold (there z). destruct (there z); simpl in *; lia.
Qed.

Lemma packs_one_more I most js p :
  is_probe I p -> packs (shifts I) most js -> (forall j, In j js -> outside p (start j)) ->
  (jobs_at js (start p) < offered (shifts I) most (start p))%nat ->
  packs (shifts I) most (js ++ [p]).
Proof.
  intros (Hproper & Hlicence & Htimes) (a & <- & Hall & Hfit & Hload) Hstarts
    (z & [Hz Hidle] & Hthere)%idle_shift.
  exists (a ++ [(p, Some z)]). split; [apply map_app|]. split; [|split].
  - apply places_all_split. split; auto. intros j [[=]|[]].
  - intros j y [H|[[= <- <-]|[]]]%in_app_or; auto.
    pose proof (Htimes _ (ends_in_times _ _ (shift_at_in _ _ Hz))) as Hend. unfold outside in Hend.
    repeat split; [auto|lra|lra|congruence].
  - intros y t Hy. rewrite load_split, (load_tally [_]). cbn [tally].
    destruct (busy _ _ _) eqn:Hbusy; simpl; [|specialize (Hload y t Hy); lia].
    apply busy_iff in Hbusy as (? & [= <-] & <-%Nat.eqb_eq & Ht).
    enough (load a z t <= load a z (start p))%nat by lia.
    rewrite !load_tally. apply tally_le. intros [j q] Hj%(in_map fst)%Hstarts. apply bit_le.
    rewrite !busy_iff. intros (y & ? & ? & ?). exists y. unfold outside in Hj. simpl in Hj.
    do 2 (split; auto). lra.
Qed.

Lemma packs_copies I most js p n :
  is_probe I p -> packs (shifts I) most js -> (forall j, In j js -> outside p (start j)) ->
  (n <= offered (shifts I) most (start p) - jobs_at js (start p))%nat ->
  packs (shifts I) most (js ++ repeat p n).
Proof.
  intros Hp Hpacks Hstarts. induction n as [|n IH]; intros Hn; [now rewrite app_nil_r|].
  cbn [repeat]. rewrite repeat_cons, app_assoc. apply packs_one_more; [auto|apply IH; lia| |].
  - intros j [Hj| ->%repeat_spec]%in_app_or; [auto|left; apply Qle_refl].
  - rewrite jobs_at_copies. destruct (during _ _ _); simpl; lia.
Qed.

Theorem probes_fit I ps :
  packs (shifts I) (usable_at I) (jobs I) ->
  (forall p, In p ps -> is_probe I p) -> ForallOrdPairs apart ps ->
  packs (shifts I) (usable_at I) (jobs I ++ probe_copies I ps).
Proof.
  intros Hpacks Hprobes Hapart.
  enough (H : forall js, packs (shifts I) (usable_at I) js ->
            (forall p, In p ps -> (forall j, In j js -> outside p (start j)) /\
                                  jobs_at js (start p) = jobs_at (jobs I) (start p)) ->
            packs (shifts I) (usable_at I) (js ++ probe_copies I ps)).
  { apply H; auto. intros p (_ & _ & Hp)%Hprobes. auto using start_in_times. }
  clear Hpacks. induction Hapart as [|p ps Hp _ IH]; intros js Hpacks Hclear; simpl.
  - now rewrite app_nil_r.
  - rewrite app_assoc. apply IH; [auto with datatypes| |].
    + destruct (Hclear p) as [? E]; [now left|].
      apply packs_copies; auto with datatypes. now rewrite E.
    + intros q Hq. destruct (Hclear q) as [Hstarts <-]; [now right|].
      rewrite Forall_forall in Hp. specialize (Hp q Hq). unfold apart in Hp.
      destruct (Hprobes p) as [? _], (Hprobes q) as [? _]; auto with datatypes. split.
      * intros j [Hj| ->%repeat_spec]%in_app_or; [auto|unfold outside; lra].
      * rewrite jobs_at_copies. destruct (during _ _ _) eqn:E; [apply during_iff in E; lra|auto].
Qed.

(** ** The probes force machines to be hired *)

Theorem probes_force I most ps p :
  packs (shifts I) most (jobs I ++ probe_copies I ps) -> In p ps -> start p < finish p ->
  (offered (shifts I) (usable_at I) (start p) <= offered (shifts I) most (start p))%nat.
Proof.
  intros Hpacks Hp Hproper. rewrite <- (packs_offered _ _ _ _ Hpacks).
  unfold probe_copies. rewrite jobs_at_tally, tally_app, <- jobs_at_tally, tally_copies.
  eapply Nat.le_trans; [|apply Nat.add_le_mono_l, tally_in, Hp]. cbv beta.
  rewrite (proj2 (during_iff _ _ _)) by lra. unfold idle_at. simpl. lia.
Qed.
