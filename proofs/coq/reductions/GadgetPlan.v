(** * From a matching to loads in the gadget

    A plan gives each job a shift by its kind, and by whether the matching picks its pair (i, j).
    Each i and each j has one picked pair and t - 1 others, so a look at the plan tells whether a
    shift relays its work. Its load then changes only at the ends of the shifts. *)
From Shiftclass Require Import Loads GadgetCounting GadgetMatching Gadget GadgetLoads.
Local Open Scope nat_scope.

Definition plan : Set := kind -> bool -> option nat.

Definition follow (P : plan) (picked : nat -> nat -> bool) '((k, i, j) : job_name) : option nat :=
  P k (picked i j).

Definition takes (P : plan) (z : nat) (k : kind) (p : bool) : nat :=
  match P k p with Some y => Nat.b2n (y =? z) | None => 0 end.

(** What the shift [z] takes, when the pair is picked, follows on from what it opens with. *)
Definition follows_on (P : plan) (z : nat) : Prop :=
  let T := takes P z in
  Forall (fun k => T k false = T k true) [JA; JB; JA'; JB'; JF; JC] /\
  T JAX true = T JA true /\ T JAX false = T JA' true /\
  T JBX true = T JB' true /\ T JBX false = T JB true /\
  T JX true + T JF true = T JAX true + T JBX true /\
  T JX false + T JF false = T JAX false + T JBX false.

Lemma one_picked n (p : nat -> bool) (h : bool -> nat) : upto n (fun j => Nat.b2n (p j)) = 1 ->
  upto n (fun j => h (p j)) = h true + (n - 1) * h false.
Proof.
  intros Hone. pose proof (upto_all 1 n (fun j => Nat.b2n (p j) + Nat.b2n (negb (p j)))) as Hall.
  rewrite tally_add, Hone in Hall. specialize (Hall ltac:(now intros j _; destruct (p j))).
  rewrite (upto_ext _ _ (fun j => Nat.b2n (p j) * h true + Nat.b2n (negb (p j)) * h false)).
  - rewrite tally_add, !tally_scale, Hone. nia.
  - intros j _. destruct (p j); cbn; lia.
Qed.

Section Plan.
Variable G : gadget.
Hypothesis Htidy : tidy G.
Local Notation N := (numbers G).
Local Notation t := (triples (numbers G)).

Theorem planned_loads (P : plan) : has_matching N ->
  (forall k p, uses G k = false -> P k p = None) ->
  exists picked, forall z now, follows_on P z -> let T := takes P z in exists chosen others,
    load (by_name G (follow P picked)) z now + T JX true * chosen + T JX false * others +
      t * t * T JF true * passed now 7 + t * (T JF' true + (t - 1) * T JF' false) * passed now 5 +
      t * T JC true * passed now (closing G) =
    t * T JA true * passed now 0 + t * (t - 1) * T JB true * passed now 1 +
      t * ((t - 1) * T JA' true + T JB' true) * passed now 2 +
      (T JF' true + T JC true) * chosen + T JF' false * others.
Proof.
  intros Hmatching Hunused.
  destruct (selection_of_matching N (late G) (tidy_numbers G Htidy) Hmatching)
    as (picked & [Hrows Hcolumns] & Hrests).
  exists picked. intros z now (Hsame & HA & HA' & HB' & HB & Hpicked & Hother) T. fold T in Hsame,
    HA, HA', HB', HB, Hpicked, Hother.
  set (chosen := sums_passed N (fun i j => Nat.b2n (picked i j)) (late G) now).
  set (others := sums_passed N (fun i j => Nat.b2n (negb (picked i j))) (late G) now).
  exists chosen, others. pose proof (relayed_load G Htidy (follow P picked) z now) as Hload.
  cbv zeta in Hload. set (w := share G (follow P picked) z) in *.
  assert (Hw : forall k i j, w k i j = T k (picked i j)).
  { intros k i j. unfold w, share, T, takes, follow.
    destruct (uses G k) eqn:E; [easy | now rewrite Hunused]. }
  assert (Hfixed : forall k, In k [JA; JB; JA'; JB'; JF; JC] -> forall i j, w k i j = T k true).
  { intros k Hk i j. rewrite Forall_forall in Hsame. rewrite Hw. destruct (picked i j); auto. }
  assert (Hrow : forall k i, i < t -> upto t (w k i) = T k true + (t - 1) * T k false).
  { intros k i Hi. rewrite <- (one_picked t (picked i) (T k)) by auto. now apply upto_ext. }
  assert (Hrelays : relays G w).
  { repeat split.
    - intros i Hi. rewrite Hrow, (upto_all (T JA true) 1), (upto_all (T JA' true) (t - 1));
        try (intros; apply Hfixed; cbn; tauto); lia.
    - intros j Hj. rewrite (upto_ext _ _ _ (fun i _ => Hw JBX i j)), one_picked by auto.
      rewrite (upto_all (T JB true) (t - 1)), (upto_all (T JB' true) 1);
        try (intros; apply Hfixed; cbn; tauto); lia.
    - intros i j _ _. rewrite !Hw. now destruct (picked i j). }
  assert (Hsplit :
    forall k, sums_passed N (w k) (late G) now = T k true * chosen + T k false * others).
  { intros k. unfold chosen, others, sums_passed, grid. rewrite !(Nat.mul_comm (T k _)).
    rewrite <- !tally_scale, <- tally_add. apply upto_ext. intros i _.
    rewrite <- !tally_scale, <- tally_add. apply upto_ext. intros j _.
    rewrite Hw. destruct (picked i j); cbn [negb Nat.b2n]; lia. }
  assert (Hends : mass G w (passed now) (start_of G) JC = chosen * T JC true).
  { unfold chosen. rewrite <- Hrests. unfold rests_passed. rewrite <- tally_scale.
    apply upto_ext. intros i _. cbn [copies seq tally start_of]. rewrite Hfixed by (cbn; tauto).
    lia. }
  specialize (Hload Hrelays). revert Hload. unfold opened.
  rewrite Hends, (Hsplit JX : mass G w _ (finish_of G) JX = _),
    (Hsplit JF' : mass G w _ (start_of G) JF' = _),
    (upto_all _ _ _ (Hrow JF') : amount G w JF' = _).
  rewrite (amount_all G (T JA true) w JA), (amount_all G (T JB true) w JB),
    (amount_all G (T JA' true) w JA'), (amount_all G (T JB' true) w JB'),
    (amount_all G (T JF true) w JF), (amount_all G (T JC true) w JC)
    by (intros i j _ _; apply Hfixed; cbn; tauto).
  cbn [copies]. generalize (t - 1). clear. intros u. lia.
Qed.

Lemma obeys_by_name zs place :
  (forall k z, uses G k = true -> each G k (fun i j => place (k, i, j) = Some z -> exists sh,
     nth_error zs z = Some sh /\
     (begins sh <= start_of G k i j /\ finish_of G k i j <= ends sh)%Q)) ->
  (forall z sh now, nth_error zs z = Some sh -> load (by_name G place) z now <= machines sh) ->
  obeys zs (by_name G place).
Proof.
  intros Hholds Hload. split; [|exact Hload].
  intros j z (k & i & n & (Hk & Hi & Hn) & -> & Hz)%in_by_name; [|easy].
  destruct (Hholds k z Hk i n Hi Hn (eq_sym Hz)) as (sh & Hsh & Hinside). now exists sh.
Qed.
End Plan.
