(** * A piecewise linear map of the time axis

    [stretch before after] takes each time of one increasing list to the time in the same place of
    another, is linear between them, and has slope 1 outside them. It is strictly increasing. *)
From Shiftclass Require Import Loads Endpoints Equivalence.

(** For the times from [b] on, where [b] goes to [a]. *)
Fixpoint stretch_from (b a : Q) (before after : list Q) (t : Q) : Q :=
  match before, after with
  | b' :: before', a' :: after' =>
      if Qle_bool b' t then stretch_from b' a' before' after' t
      else (t - b) * ((a' - a) / (b' - b)) + a
  | _, _ => t - b + a
  end.

Definition stretch (before after : list Q) (t : Q) : Q :=
  match before, after with
  | b :: before', a :: after' =>
      if Qle_bool b t then stretch_from b a before' after' t else t - b + a
  | _, _ => t
  end.

Lemma stretch_from_start b a bs cs t :
  increasing (b :: bs) -> t == b -> stretch_from b a bs cs t == a.
Proof.
  intros [Hb _] E. destruct bs as [|b' bs], cs as [|a' cs]; simpl; try lra.
  specialize (Hb b' (or_introl eq_refl)). destruct (Qle_boolP b' t); [lra|]. rewrite E. ring.
Qed.

Lemma stretch_from_monotone bs : forall b a cs t u, increasing (b :: bs) -> increasing (a :: cs) ->
  t <= u -> stretch_from b a bs cs t <= stretch_from b a bs cs u /\
            (t < u -> stretch_from b a bs cs t < stretch_from b a bs cs u).
Proof.
  induction bs as [|b' bs IH]; intros b a [|a' cs] t u [Hb Hbs] [Ha Hcs] Htu; simpl; try lra.
  specialize (Hb b' (or_introl eq_refl)). specialize (Ha a' (or_introl eq_refl)).
  set (slope := (a' - a) / (b' - b)).
  assert (Hslope : 0 < slope) by (apply Qlt_shift_div_l; lra).
  assert (Hrise : (b' - b) * slope == a' - a) by (apply Qmult_div_r; lra).
  clearbody slope. destruct (Qle_boolP b' t), (Qle_boolP b' u) as [Hu|]; [auto|lra| |].
  - destruct (IH b' a' cs b' u Hbs Hcs Hu) as [Hlater _].
    rewrite stretch_from_start in Hlater by easy.
    assert (0 < (b' - t) * slope) by (apply Qmult_lt_0_compat; lra). lra.
  - split; [|intros ?]; nra.
Qed.

Lemma stretch_monotone bs cs t u : increasing bs -> increasing cs -> t <= u ->
  stretch bs cs t <= stretch bs cs u /\ (t < u -> stretch bs cs t < stretch bs cs u).
Proof.
  intros Hbs Hcs Htu. destruct bs as [|b bs], cs as [|a cs]; simpl; try lra.
  destruct (Qle_boolP b t), (Qle_boolP b u) as [Hu|]; try lra.
  - now apply stretch_from_monotone.
  - destruct (stretch_from_monotone bs b a cs b u Hbs Hcs Hu) as [Hlater _].
    rewrite stretch_from_start in Hlater by easy. lra.
Qed.

Lemma stretch_order bs cs t u : increasing bs -> increasing cs ->
  stretch bs cs t < stretch bs cs u <-> t < u.
Proof.
  intros Hbs Hcs. pose proof (stretch_monotone bs cs t u Hbs Hcs).
  pose proof (stretch_monotone bs cs u t Hbs Hcs). lra.
Qed.

(** An order-keeping correspondence between two increasing lists pairs them off in turn. *)
Lemma paired_in_turn R bs : keeps_order R -> forall cs, increasing bs -> increasing cs ->
  (forall b, In b bs -> exists a, In a cs /\ R b a) ->
  (forall a, In a cs -> exists b, In b bs /\ R b a) -> Forall2 R bs cs.
Proof.
  intros Horder. induction bs as [|b bs IH]; intros [|a cs] Hbs Hcs Hforth Hback; [constructor|..].
  - destruct (Hback a (or_introl eq_refl)) as (? & [] & _).
  - destruct (Hforth b (or_introl eq_refl)) as (? & [] & _).
  - destruct Hbs as [Hb Hbs], Hcs as [Ha Hcs].
    assert (Hfirst : R b a).
    { destruct (Hforth b (or_introl eq_refl)) as (a' & [<-|?%Ha] & Hba'); [trivial|].
      destruct (Hback a (or_introl eq_refl)) as (b' & [<-|?%Hb] & Hb'a); [trivial|].
      specialize (Horder _ _ _ _ Hba' Hb'a). lra. }
    constructor; [trivial|]. apply IH; trivial.
    + intros t Ht. destruct (Hforth t (or_intror Ht)) as (u & [<-|?] & Htu); [|eauto].
      apply Hb, (Horder _ _ _ _ Hfirst Htu) in Ht. lra.
    + intros u Hu. destruct (Hback u (or_intror Hu)) as (t & [<-|?] & Htu); [|eauto].
      apply Ha, (Horder _ _ _ _ Hfirst Htu) in Hu. lra.
Qed.

Lemma stretch_paired (R : Q -> Q -> Prop) bs cs b t :
  Forall2 R bs cs -> increasing bs -> In b bs -> t == b -> exists a, R b a /\ stretch bs cs t == a.
Proof.
  intros Hpaired Hbs Hb E. induction Hpaired as [|b0 a0 bs cs Hfirst Hrest IH]; [easy|].
  simpl. destruct Hb as [->|Hb].
  - exists a0. split; [trivial|]. destruct (Qle_boolP b t); [now apply stretch_from_start|lra].
  - destruct Hbs as [Hb0 Hbs], (IH Hbs Hb) as (a & ? & Ha). exists a. split; [trivial|].
    specialize (Hb0 b Hb). destruct (Qle_boolP b0 t); [|lra].
    destruct (increasing_bounds bs 0 0 b Hbs Hb) as [Hhead _].
    destruct Hrest as [|b1 a1]; [easy|]. simpl in *. destruct (Qle_boolP b1 t); [trivial|lra].
Qed.

Lemma sends_times R S T t :
  sends R S T -> In t (times_of S) -> exists u, In u (times_of T) /\ R t u.
Proof.
  intros H (x & (y & ? & ? & ?)%H & [<-| <-])%in_times_of; [exists (fst y)|exists (snd y)];
    rewrite in_times_of; eauto.
Qed.

(** On the endpoints, the map agrees with any correspondence that makes the sets equivalent. *)
Theorem stretch_agrees R S T t u : keeps_order R -> sends R S T -> sends (fun t' t => R t t') T S ->
  In t (times_of S) -> R t u -> stretch (endpoints_of S) (endpoints_of T) t == u.
Proof.
  intros Horder Hforth Hback (b & Hb & Htb)%endpoints_complete Htu.
  set (R' := fun b a => exists t u, R t u /\ t == b /\ u == a).
  destruct (stretch_paired R' (endpoints_of S) (endpoints_of T) b t)
    as (a & (t' & u' & Htu' & ? & ?) & ?); auto using endpoints_increasing.
  - apply paired_in_turn; auto using endpoints_increasing; unfold R'.
    + intros ? ? ? ? (? & ? & H & <- & <-) (? & ? & H' & <- & <-). now apply Horder.
    + intros v Hv%endpoints_sound.
      destruct (sends_times _ _ _ _ Hforth Hv) as (w & (a & ? & ?)%endpoints_complete & ?).
      exists a. split; [trivial|]. now exists v, w.
    + intros w Hw%endpoints_sound.
      destruct (sends_times _ _ _ _ Hback Hw) as (v & (a & ? & ?)%endpoints_complete & ?).
      exists a. split; [trivial|]. now exists v, w.
  - pose proof (Horder _ _ _ _ Htu Htu'). pose proof (Horder _ _ _ _ Htu' Htu). lra.
Qed.
