(** * Reductions that keep the jobs

    If two instances have the same jobs up to their times, and each can copy the other's schedules
    machine for machine, they have the same answers. *)
From Shiftclass Require Import Loads FirstFit.

Definition simulates (J I : instance) : Prop :=
  forall s, valid I s ->
  exists s', valid J s' /\ value_of J s' == value_of I s /\ (complete s -> complete s').

Lemma simulation_feasible I J : simulates J I -> simulates I J -> feasible J <-> feasible I.
Proof.
  intros Hforth Hback.
  split; [intros (s & (s' & ? & _ & ?)%Hback & ?)|intros (s & (s' & ? & _ & ?)%Hforth & ?)];
    exists s'; auto.
Qed.

Lemma simulation_value I J v :
  simulates J I -> simulates I J -> optimal_value J v <-> optimal_value I v.
Proof.
  enough (H : forall I J, simulates J I -> simulates I J -> optimal_value I v -> optimal_value J v)
    by (split; now apply H).
  clear. intros I J Hforth Hback [(s & (s' & ? & ? & _)%Hforth & ?) Hbest]. split.
  - exists s'. split; [trivial|lra].
  - intros r (r' & ? & <- & _)%Hback. auto.
Qed.

Lemma choose_along {A B} (l : list A) (P : nat -> A -> B -> Prop) :
  (forall k x, nth_error l k = Some x -> exists y, P k x y) ->
  exists r, length r = length l /\
    forall k y, nth_error r k = Some y -> exists x, nth_error l k = Some x /\ P k x y.
Proof.
  revert P. induction l as [|x l IH]; intros P H.
  - exists []. split; [trivial|now intros [|]].
  - destruct (H O x eq_refl) as [y Hy], (IH (fun k => P (S k)) (fun k => H (S k))) as (r & ? & Hr).
    exists (y :: r). split; [simpl; lia|]. intros [|k]; [|apply Hr]. intros ? [= <-]. now exists x.
Qed.

Lemma same_value I J (s s' : schedule) :
  map value (jobs J) = map value (jobs I) -> length s' = length s ->
  (forall k m m', nth_error s k = Some m -> nth_error s' k = Some m' -> (m = None <-> m' = None)) ->
  value_of J s' == value_of I s.
Proof.
  unfold value_of. generalize (jobs J) as js'. revert s s'.
  induction (jobs I) as [|j js IH]; intros [|m s] [|m' s'] [|j' js']; try easy.
  intros [= Hvalue Hrest] [= Hlength] Hsame. simpl.
  rewrite (IH s s' js' Hrest Hlength (fun k => Hsame (S k))), Hvalue.
  specialize (Hsame O m m' eq_refl eq_refl). destruct m, m'; try reflexivity; intuition congruence.
Qed.

(** The jobs of [J] are those of [I] in turn, with the same values and no new overlap. *)
Definition copies_jobs (J I : instance) : Prop :=
  map value (jobs J) = map value (jobs I) /\
  forall k l i j i' j', nth_error (jobs I) k = Some i -> nth_error (jobs I) l = Some j ->
    nth_error (jobs J) k = Some i' -> nth_error (jobs J) l = Some j' ->
    overlap i' j' -> overlap i j.

(** [R m m'] lets the machine [m'] take the jobs of [m]. *)
Theorem move_schedule (R : machine -> machine -> Prop) I J s : copies_jobs J I -> valid I s ->
  (forall m n m', R m m' -> R n m' -> m = n) ->
  (forall k j j' m, puts I s k j m -> nth_error (jobs J) k = Some j' ->
     exists m', R m m' /\ allowed (shifts J) (j', Some m')) ->
  exists s', valid J s' /\ value_of J s' == value_of I s /\ (complete s -> complete s').
Proof.
  intros [Hvalues Hoverlap] (Hlength & _ & Hapart) Hinjective Hmove.
  assert (Hjobs : length (jobs J) = length (jobs I)).
  { now rewrite <- (map_length value), Hvalues, map_length. }
  destruct (choose_along s (fun k x (y : option machine) =>
    match y with
    | None => x = None
    | Some m' => exists j j' m, puts I s k j m /\ nth_error (jobs J) k = Some j' /\ R m m' /\
                                allowed (shifts J) (j', Some m')
    end)) as (s' & Hlength' & Hs').
  { intros k [m|] Hk; [|now exists None].
    assert (k < length s)%nat by (apply nth_error_Some; congruence).
    destruct (nth_error (jobs I) k) as [j|] eqn:Hj; [|apply nth_error_None in Hj; lia].
    destruct (nth_error (jobs J) k) as [j'|] eqn:Hj'; [|apply nth_error_None in Hj'; lia].
    destruct (Hmove k j j' m (conj Hj Hk) Hj') as (m' & ? & ?).
    exists (Some m'), j, j', m. now repeat split. }
  exists s'. split; [split; [congruence|split]|split].
  - intros k j z n [Hj (_ & _ & i & j' & m & _ & Hj' & _ & Hallowed)%Hs'].
    replace j with j' by congruence. exact Hallowed.
  - intros k l i' j' m' Hne [Hi' (_ & _ & i & _ & m & Hi & _ & Hm & _)%Hs']
      [Hj' (_ & _ & j & _ & n & Hj & _ & Hn & _)%Hs'] H.
    rewrite (Hinjective _ _ _ Hn Hm) in Hj. apply (Hapart k l i j m Hne Hi Hj).
    exact (Hoverlap k l i j i' j' (proj1 Hi) (proj1 Hj) Hi' Hj' H).
  - apply same_value; trivial. intros k m m' Hm (x & Hx & H)%Hs'.
    destruct m'; [destruct H as (? & _ & ? & [_ ?] & _)|]; split; congruence.
  - intros Hcomplete [k (x & Hx & ->)%Hs']%In_nth_error. eapply Hcomplete, nth_error_In, Hx.
Qed.

(** Every job stays on its machine. *)
Lemma simulates_in_place I J : copies_jobs J I ->
  (forall k j j' z sh, nth_error (jobs I) k = Some j -> nth_error (jobs J) k = Some j' ->
     nth_error (shifts I) z = Some sh -> fits j sh -> (0 < machines sh)%nat ->
     exists sh', nth_error (shifts J) z = Some sh' /\ fits j' sh' /\ machines sh' = machines sh) ->
  simulates J I.
Proof.
  intros Hjobs Hshifts s Hvalid. apply (move_schedule eq); trivial; [congruence|].
  intros k j j' [z n] Hputs Hj'. exists (z, n). split; [trivial|].
  destruct (proj1 (proj2 Hvalid) k j z n Hputs) as (sh & Hsh & Hfits & Hn).
  destruct (Hshifts k j j' z sh (proj1 Hputs) Hj' Hsh Hfits) as (sh' & ? & ? & ?); [lia|].
  exists sh'. do 2 (split; trivial). lia.
Qed.
