(** * What a leaf of a certificate proves

    Every problem is read as a maximisation. The jobs on a shift pay no more than its prices times
    its machines, and a schedule in the leaf obeys the branches above it. Adding those slacks to the
    weight times the objective gives a sum with one term for each shift and each job, and the bound
    lets each term be as large as it can be. *)
From Shiftclass Require Import Loads CheckTables CheckTariff.

(** ** Bounds *)

(** [Impossible] says that there is no schedule, and [Rejected] says nothing. *)
Inductive bound := Impossible | Bound (q : Q) | Rejected.

Definition below (x : Q) (b : bound) : Prop :=
  match b with Impossible => False | Bound q => x <= q | Rejected => True end.

Definition provided (ok : bool) (b : bound) : bound := if ok then b else Rejected.

Definition join (a b : bound) : bound :=
  match a, b with
  | Rejected, _ | _, Rejected => Rejected
  | Impossible, c | c, Impossible => c
  | Bound p, Bound q => if Qle_bool p q then b else a
  end.

Definition add (a b : bound) : bound :=
  match a, b with
  | Rejected, _ | _, Rejected => Rejected
  | Impossible, _ | _, Impossible => Impossible
  | Bound p, Bound q => Bound (Qred (p + q))
  end.

Definition add_all {A} (xs : list A) (f : A -> bound) : bound :=
  fold_right (fun x => add (f x)) (Bound 0) xs.

Lemma below_le x y b : below y b -> x <= y -> below x b.
Proof. destruct b; cbn; intros; trivial; lra. Qed.

Lemma below_provided x ok b : (ok = true -> below x b) -> below x (provided ok b).
Proof. destruct ok; cbn; auto. Qed.

Lemma below_join x a b : below x a \/ below x b -> below x (join a b).
Proof. destruct a as [|p|], b as [|q|]; cbn; try tauto. destruct (Qle_boolP p q); cbn; lra. Qed.

Lemma below_add x y a b : below x a -> below y b -> below (x + y) (add a b).
Proof. destruct a, b; cbn [below add]; try tauto. rewrite Qred_correct. lra. Qed.

Lemma below_add_all {A} (xs : list A) g f :
  (forall x, In x xs -> below (g x) (f x)) -> below (sigma xs g) (add_all xs f).
Proof.
  induction xs as [|x xs IH]; intros H; [cbn; lra|]. apply below_add; auto with datatypes.
Qed.

(** ** The instance, and a schedule, as the bounds see them *)

Record setting := {
  may_drop : bool;
  job_count : nat;
  job_no : nat -> job;
  shift_count : nat;
  shift_numbers : list nat;
  shift_no : nat -> shift;
  pool : nat -> nat;         (* the shift that stands for this one *)
  options : job -> list nat  (* the pools in which the job fits a shift that has a machine *)
}.

Definition most (E : setting) (z : nat) : Q :=
  count (Nat.min (machines (shift_no E z)) (job_count E)).

Definition is_on (place : option nat) (z : nat) : bool :=
  match place with Some y => (y =? z)%nat | None => false end.

(** Job [k] is on the shift [place k], and [hire z] machines of shift [z] carry a job. *)
Record plan (E : setting) (place : nat -> option nat) (hire : nat -> nat) : Prop := {
  numbers_distinct : NoDup (shift_numbers E);
  job_forward : forall k, start (job_no E k) <= finish (job_no E k);
  shift_forward : forall z, begins (shift_no E z) <= ends (shift_no E z);
  placed_on_option : forall k z, place k = Some z ->
    In z (shift_numbers E) /\ In (pool E z) (options E (job_no E k));
  dropped_by_leave : forall k, (k < job_count E)%nat -> place k = None -> may_drop E = true;
  hire_most : forall z, In z (shift_numbers E) -> count (hire z) <= most E z;
  load_within_hire : forall ks z t, NoDup ks ->
    sigma ks (fun k =>
      when (is_on (place k) z) (when (during (start (job_no E k)) (finish (job_no E k)) t) 1))
    <= count (hire z) * when (during (begins (shift_no E z)) (ends (shift_no E z)) t) 1
}.

(** ** Leaves *)

Record leaf := { weight : Q; prices : list (nat * list price); multipliers : list Q }.

(** A branch, with how often it counts each pool's machines, each job, and each pool's jobs. *)
Record cut := { limit : Z; per_machine : table nat; per_job : table nat; per_pool : table nat }.

(** A branch, and whether the leaf is in its second subtree. *)
Definition step : Type := cut * bool.

(** A step with its multiplier. *)
Definition pull : Type := Q * step.
Definition cut_of (p : pull) : cut := fst (snd p).
Definition gain (p : pull) : Q := if snd (snd p) then fst p else - fst p.
Definition threshold (p : pull) : Q := inject_Z (limit (cut_of p)) + when (snd (snd p)) 1.

(** A job, and its options. *)
Definition choice : Set := nat * list nat.

Definition times (t : table nat) (k : nat) : Q := count (get 0%nat t k).

Fixpoint in_order (ps : list price) : bool :=
  match ps with
  | p :: (q :: _) as rest => Qle_bool (fst p) (fst q) && in_order rest
  | _ => true
  end.

Section Leaf.
  Variable E : setting.
  (** What the part pays for a machine of each shift. *)
  Variable share : nat -> Q.

  Definition worth_of (k : nat) : Q := when (may_drop E) (value (job_no E k)).

  Definition stands_for_itself (z : nat) : bool := ((z <? shift_count E) && (pool E z =? z))%nat.

  Definition joined (entries : list (nat * list price)) : list price := flat_map snd entries.

  Definition leaf_ok (path : list step) (L : leaf) : bool :=
    let by_pool := group fst (prices L) in
    Qle_bool 0 (weight L) && forallb (Qle_bool 0) (multipliers L) &&
    forallb (fun p => Qle_bool 0 (snd p)) (joined (prices L)) &&
    ((length (multipliers L) <=? length path)%nat &&
     forallb (fun e => stands_for_itself (fst e) && in_order (joined (get [] by_pool (fst e))))
             (prices L)).

  Definition tariffs_of (L : leaf) : table tariff :=
    map_table (fun entries => tariff_of (joined entries)) (group fst (prices L)).

  Definition shift_charge (Ts : table tariff) (z : nat) : Q :=
    let sh := shift_no E z in charge (get (Scan 0 []) Ts (pool E z)) (begins sh) (ends sh).

  Definition job_charge (Ts : table tariff) (j : job) (y : nat) : Q :=
    charge (get (Scan 0 []) Ts y) (start j) (finish j).

  Definition machine_pull (z : nat) (p : pull) : Q :=
    gain p * times (per_machine (cut_of p)) (pool E z).

  Definition job_pull (k y : nat) (p : pull) : Q :=
    gain p * (times (per_job (cut_of p)) k * times (per_pool (cut_of p)) y).

  Definition shift_term (w : Q) (Ts : table tariff) (pulls : list pull) (z : nat) : Q :=
    let g := shift_charge Ts z - w * share z + total pulls (machine_pull z) in
    if Qle_bool g 0 then 0 else most E z * g.

  Definition job_term (w : Q) (Ts : table tariff) (pulls : list pull) (c : choice) : bound :=
    let k := fst c in
    let j := job_no E k in
    let v := w * worth_of k in
    let own := filter (fun p => occurs (per_job (cut_of p)) k) pulls in
    fold_right (fun y => join (Bound (v - job_charge Ts j y + total own (job_pull k y))))
               (if may_drop E then Bound 0 else Impossible) (snd c).

  (** The part's jobs with their options, which are found once for all its leaves. *)
  Definition choices_of (ks : list nat) := map (fun k => (k, options E (job_no E k))) ks.

  Definition divide (b : bound) (w : Q) : bound :=
    match b with
    | Bound t => if Qle_bool w 0 then provided (negb (Qle_bool 0 t)) Impossible
                 else Bound (Qred (t / w))
    | _ => b
    end.

  (** The [path] runs from the leaf up to the root. *)
  Definition leaf_bound (choices : list choice) (path : list step) (L : leaf) : bound :=
    let w := weight L in
    let Ts := tariffs_of L in
    let pulls := filter (fun p : pull => negb (Qle_bool (fst p) 0))
                        (combine (multipliers L) (rev_append path [])) in
    provided (leaf_ok path L)
      (divide (add (Bound (total (shift_numbers E) (shift_term w Ts pulls)
                           - total pulls (fun p => gain p * threshold p)))
                   (add_all choices (job_term w Ts pulls))) w).

  (** ** Soundness *)

  Variables (place : nat -> option nat) (hire : nat -> nat) (ks : list nat).
  Hypothesis Hplan : plan E place hire.
  Hypothesis Hdistinct : NoDup ks.
  Hypothesis Hknown : forall k, In k ks -> (k < job_count E)%nat.

  Definition at_place (k : nat) (f : nat -> Q) : Q :=
    match place k with Some z => f z | None => 0 end.

  (** An amount [m z] for each machine hired of shift [z], and [g k z] for job [k] on shift [z]. *)
  Definition linear (m : nat -> Q) (g : nat -> nat -> Q) : Q :=
    sigma (shift_numbers E) (fun z => count (hire z) * m z) + sigma ks (fun k => at_place k (g k)).

  Definition objective : Q := linear (fun z => - share z) (fun k _ => worth_of k).

  Definition counted (c : cut) : Q :=
    linear (fun z => times (per_machine c) (pool E z))
           (fun k z => times (per_job c) k * times (per_pool c) (pool E z)).

  Definition follows (s : step) : Prop :=
    if snd s then inject_Z (limit (fst s)) + 1 <= counted (fst s)
    else counted (fst s) <= inject_Z (limit (fst s)).

  Lemma linear_combination c m g m1 g1 m2 g2 :
    (forall z, m z == c * m1 z + m2 z) -> (forall k z, g k z == c * g1 k z + g2 k z) ->
    linear m g == c * linear m1 g1 + linear m2 g2.
  Proof.
    intros Hm Hg. unfold linear.
    rewrite (sigma_ext _ _ (fun z => c * (count (hire z) * m1 z) + count (hire z) * m2 z))
      by (intros; rewrite Hm; lra).
    rewrite (sigma_ext ks _ (fun k => c * at_place k (g1 k) + at_place k (g2 k)))
      by (intros k _; unfold at_place; destruct (place k); [apply Hg|lra]).
    rewrite !sigma_plus, !sigma_scale. lra.
  Qed.

  Lemma branch_slack pulls : (forall p : pull, In p pulls -> 0 <= fst p /\ follows (snd p)) ->
    sigma pulls (fun p => gain p * threshold p) <=
    linear (fun z => sigma pulls (machine_pull z)) (fun k z => sigma pulls (job_pull k (pool E z))).
  Proof.
    induction pulls as [|p pulls IH]; intros H; cbn [sigma].
    - unfold linear, at_place.
      rewrite !sigma_zero; [lra|intros k _; now destruct place|intros; lra].
    - erewrite (linear_combination (gain p))
        by (intros; unfold machine_pull at 1 || unfold job_pull at 1; reflexivity).
      apply Qplus_le_compat; [|auto with datatypes]. fold (counted (cut_of p)).
      destruct (H p (or_introl eq_refl)) as [Hpos Hside]. destruct p as [x [c [|]]];
        unfold follows, gain, threshold, cut_of in *; cbn [fst snd when] in *; nra.
  Qed.

  Lemma shift_pays ps z : (forall p, In p ps -> 0 <= snd p) ->
    sigma ks (fun k => when (is_on (place k) z)
                            (charge (tariff_of ps) (start (job_no E k)) (finish (job_no E k))))
    <= count (hire z) * charge (tariff_of ps) (begins (shift_no E z)) (ends (shift_no E z)).
  Proof.
    intros Hpos. rewrite <- sigma_filter.
    rewrite sigma_ext by (intros; apply charge_tariff_of, Hplan).
    rewrite charge_tariff_of, sigma_swap, <- sigma_scale by apply Hplan.
    apply sigma_le. intros p Hp. rewrite sigma_scale, sigma_filter.
    pose proof (load_within_hire _ _ _ Hplan ks z (fst p) Hdistinct). specialize (Hpos p Hp). nra.
  Qed.

  Lemma price_slack L : (forall p, In p (joined (prices L)) -> 0 <= snd p) ->
    0 <= linear (shift_charge (tariffs_of L))
                (fun k z => - job_charge (tariffs_of L) (job_no E k) (pool E z)).
  Proof.
    intros Hpos. unfold linear.
    set (paid := fun k z => job_charge (tariffs_of L) (job_no E k) (pool E z)).
    rewrite (sigma_ext ks _ (fun k =>
      -1 * sigma (shift_numbers E) (fun z => when (is_on (place k) z) (paid k z)))).
    - rewrite sigma_scale, sigma_swap, <- sigma_scale, <- sigma_plus.
      rewrite <- (sigma_zero (shift_numbers E) (fun _ => 0)) at 1 by easy.
      apply sigma_le. intros z _. unfold paid, job_charge, shift_charge, tariffs_of.
      rewrite (get_map_table (fun entries => tariff_of (joined entries)) []), get_group.
      set (ps := joined (filter _ _)). enough (Hps : forall p, In p ps -> 0 <= snd p)
        by (pose proof (shift_pays ps z Hps); lra).
      intros p (e & He%filter_In & Hp)%in_flat_map. apply Hpos, in_flat_map. now exists e.
    - intros k _. unfold at_place. destruct (place k) as [y|] eqn:Hk; cbn [is_on when].
      + rewrite sigma_single;
          [unfold paid; lra|apply Hplan|apply (placed_on_option _ _ _ Hplan k y Hk)].
      + now rewrite sigma_zero.
  Qed.

  Lemma shift_term_greatest w Ts pulls z : In z (shift_numbers E) ->
    count (hire z) * (w * - share z + (shift_charge Ts z + sigma pulls (machine_pull z)))
    <= shift_term w Ts pulls z.
  Proof.
    intros Hz%(hire_most _ _ _ Hplan). pose proof (count_nonneg (hire z)). unfold shift_term.
    set (g := _ - _ + _).
    setoid_replace (w * - share z + (shift_charge Ts z + sigma pulls (machine_pull z))) with g
      by (unfold g; rewrite total_sigma; lra).
    clearbody g. destruct (Qle_boolP g 0); nra.
  Qed.

  Lemma job_term_greatest w Ts pulls k : In k ks ->
    below (at_place k (fun z => w * worth_of k + (- job_charge Ts (job_no E k) (pool E z)
                                                  + sigma pulls (job_pull k (pool E z)))))
          (job_term w Ts pulls (k, options E (job_no E k))).
  Proof.
    intros Hk. unfold at_place, job_term. cbn [fst snd]. destruct (place k) as [z|] eqn:Hz.
    - apply (placed_on_option _ _ _ Hplan) in Hz as [_ Hz].
      induction (options E (job_no E k)) as [|y ys IH]; [easy|]. cbn [fold_right].
      apply below_join. destruct Hz as [->|Hz]; [left|auto]. cbn [below].
      rewrite total_sigma, sigma_filter.
      rewrite (sigma_ext pulls (fun _ => when _ _) (job_pull k (pool E z))); [lra|].
      intros p _. unfold occurs, job_pull, times.
      destruct (get 0%nat (per_job (cut_of p)) k); cbn [Nat.eqb negb when]; change (count 0) with 0;
        lra.
    - rewrite (dropped_by_leave _ _ _ Hplan k) by auto.
      induction (options E (job_no E k)); cbn [fold_right]; [cbn; lra|apply below_join; auto].
  Qed.

  Lemma below_divide w x b : 0 <= w -> below (w * x) b -> below x (divide b w).
  Proof.
    intros Hw. destruct b as [|t|]; cbn [divide below]; trivial. intros Ht.
    destruct (Qle_boolP w 0).
    - destruct (Qle_boolP 0 t); cbn; [easy|]. assert (Hzero : w == 0) by lra. rewrite Hzero in Ht.
      lra.
    - cbn [below]. rewrite Qred_correct. apply Qle_shift_div_l; lra.
  Qed.

  Theorem leaf_bound_sound path L :
    (forall s, In s path -> follows s) -> below objective (leaf_bound (choices_of ks) path L).
  Proof.
    intros Hpath. unfold leaf_bound. set (pulls := filter _ _). apply below_provided.
    intros [[[Hw%Qle_bool_iff Hmult]%andb_prop Hprices]%andb_prop _]%andb_prop.
    rewrite forallb_forall in Hmult, Hprices. apply below_divide; [exact Hw|].
    eapply below_le.
    { apply below_add; [apply Qle_refl|]. unfold choices_of.
      replace (add_all _ _) with (add_all ks (fun k =>
        job_term (weight L) (tariffs_of L) pulls (k, options E (job_no E k))))
        by (clear; unfold add_all; induction ks; cbn [map fold_right]; congruence).
      apply below_add_all, job_term_greatest. }
    pose proof (sigma_le _ _ _ (shift_term_greatest (weight L) (tariffs_of L) pulls)) as Hshifts.
    assert (Hpaid := price_slack L (fun p Hp => Qle_bool_imp_le _ _ (Hprices p Hp))).
    assert (Hpulls : forall p : pull, In p pulls -> 0 <= fst p /\ follows (snd p)).
    { intros [x s] [Hp _]%filter_In. split.
      - eapply Qle_bool_iff, Hmult, in_combine_l, Hp.
      - apply Hpath, in_rev. rewrite rev_alt. eapply in_combine_r, Hp. }
    apply branch_slack in Hpulls. rewrite !total_sigma.
    set (Ts := tariffs_of L) in *.
    pose (m := fun z => shift_charge Ts z + sigma pulls (machine_pull z)).
    pose (g := fun k z => - job_charge Ts (job_no E k) (pool E z)
                          + sigma pulls (job_pull k (pool E z))).
    assert (Hslack : sigma pulls (fun p => gain p * threshold p) <= linear m g).
    { rewrite (linear_combination 1 m g (shift_charge Ts)
        (fun k z => - job_charge Ts (job_no E k) (pool E z)) (fun z => sigma pulls (machine_pull z))
        (fun k z => sigma pulls (job_pull k (pool E z)))); intros; unfold m, g; lra. }
    assert (Hsum : linear (fun z => weight L * - share z + m z)
                          (fun k z => weight L * worth_of k + g k z)
                   == weight L * objective + linear m g) by now apply linear_combination.
    unfold linear at 1, m at 1, g at 1 in Hsum. lra.
  Qed.
End Leaf.
