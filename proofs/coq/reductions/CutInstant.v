(** * The instant of the cut

    A cut is of use if some shift has ended and some is still to begin, so that each side lacks a
    shift. Whether an instant is allowed depends only on the gap between endpoints in which it lies.
    The default is the middle of the first gap that is allowed. *)
From Shiftclass Require Import Loads Endpoints CutHalves Cut.

Definition separates (I : instance) (c : Q) : Prop :=
  (exists z, In z (shifts I) /\ ends z < c) /\ (exists z, In z (shifts I) /\ c < begins z).

Definition all_same (endpoint : shift -> Q) (zs : list shift) : bool :=
  match zs with [] => true | y :: _ => forallb (fun z => Qeq_bool (endpoint y) (endpoint z)) zs end.

Definition allows_cut (I : instance) (c : Q) : bool :=
  let duty := filter (crosses begins ends c) (shifts I) in
  forallb (fun z => negb (Qeq_bool (begins z) c) && negb (Qeq_bool (ends z) c)) (shifts I) &&
  (all_same begins duty || all_same ends duty) &&
  (existsb (fun z => less (ends z) c) (shifts I) &&
   existsb (fun z => less c (begins z)) (shifts I)).

Fixpoint middles (ts : list Q) : list Q :=
  match ts with
  | t :: (u :: _) as rest => (t + u) * (1 # 2) :: middles rest
  | _ => []
  end.

(** The given instant, or else the default. [None] if the cut is not allowed. *)
Definition instant_of_cut (I : instance) (given : option Q) : option Q :=
  find (allows_cut I)
       (match given with Some c => [c] | None => middles (endpoints_of (set_of I)) end).

Definition cut_apart (I : instance) (given : option Q) : option instance :=
  option_map (cut_at I) (instant_of_cut I given).

Lemma all_same_iff endpoint zs :
  all_same endpoint zs = true <-> forall y z, In y zs -> In z zs -> endpoint y == endpoint z.
Proof.
  destruct zs as [| x zs]; [easy |]. unfold all_same. rewrite forallb_forall. split.
  - intros H y z Hy%H%Qeq_bool_iff Hz%H%Qeq_bool_iff. lra.
  - intros H z Hz. apply Qeq_bool_iff, H; [now left | easy].
Qed.

Lemma share_iff endpoint I c :
  all_same endpoint (filter (crosses begins ends c) (shifts I)) = true <-> share endpoint I c.
Proof.
  rewrite all_same_iff. unfold share, on_duty.
  split; intros H y z; specialize (H y z); rewrite !filter_In, !crosses_iff in *; tauto.
Qed.

Lemma allows_cut_iff I c : allows_cut I c = true <-> can_cut I c /\ separates I c.
Proof.
  unfold allows_cut, can_cut, separates.
  rewrite !andb_true_iff, orb_true_iff, !share_iff, forallb_forall, !existsb_exists.
  setoid_rewrite less_iff. setoid_rewrite andb_true_iff. setoid_rewrite negb_true_iff.
  setoid_rewrite <- not_true_iff_false. now setoid_rewrite Qeq_bool_iff.
Qed.

Theorem instant_of_cut_sound I given c :
  instant_of_cut I given = Some c -> can_cut I c /\ separates I c.
Proof. now intros [_ H%allows_cut_iff]%find_some. Qed.

Theorem instant_of_cut_given I c d :
  instant_of_cut I (Some c) = Some d <-> d = c /\ can_cut I c /\ separates I c.
Proof.
  rewrite <- allows_cut_iff. unfold instant_of_cut. simpl.
  destruct (allows_cut I c); intuition congruence.
Qed.

Theorem cut_apart_answer I given T : well_formed I -> no_licences I ->
  cut_apart I given = Some T -> feasible T <-> feasible I.
Proof.
  intros Hwf Hfree. unfold cut_apart. destruct (instant_of_cut I given) eqn:Hc; intros [= <-].
  apply instant_of_cut_sound in Hc. now apply cut_answer.
Qed.

(** ** The default is found whenever some instant is allowed *)

Lemma middle_of_gap ts c : increasing ts ->
  (exists t, In t ts /\ t < c) -> (exists t, In t ts /\ c < t) ->
  exists m, In m (middles ts) /\ forall t, In t ts -> (t < c -> t < m) /\ (c < t -> m < t).
Proof.
  induction ts as [| t ts IH]; [now intros _ (? & [] & _) |].
  intros [Hleast Hsorted] (x & Hx & Hxc) (y & Hy & Hcy).
  assert (Htc : t < c) by (destruct Hx as [-> | Hx%Hleast]; lra).
  destruct Hy as [-> | Hy]; [lra |]. destruct ts as [| u ts]; [easy |].
  pose proof (Hleast u (in_eq _ _)) as Htu. destruct (Qlt_le_dec u c) as [Huc | Hcu].
  - destruct IH as (m & Hm & Hgap); eauto using in_eq. exists m. split; [now right |].
    intros v [<- | Hv]; [| auto]. specialize (Hgap u (in_eq _ _)). lra.
  - exists ((t + u) * (1 # 2)). split; [now left |].
    destruct Hsorted as [Hnext _]. intros v [<- | [<- | Hv%Hnext]]; lra.
Qed.

Theorem instant_of_cut_complete I c :
  can_cut I c -> separates I c -> instant_of_cut I None <> None.
Proof.
  intros [Hno_endpoint Hshare] [(x & Hx & Hended) (y & Hy & Hto_begin)] Hnone.
  assert (Hin : forall z t, In z (shifts I) -> begins z = t \/ ends z = t ->
            exists u, In u (endpoints_of (set_of I)) /\ t == u).
  { intros z t Hz Ht. apply endpoints_complete, in_times_of. exists (begins z, ends z).
    split; [apply in_map_iff; eauto | easy]. }
  destruct (middle_of_gap _ c (endpoints_increasing (set_of I))) as (m & Hm & Hgap).
  { destruct (Hin x (ends x)) as (u & ? & ?); auto. exists u. split; [easy | lra]. }
  { destruct (Hin y (begins y)) as (u & ? & ?); auto. exists u. split; [easy | lra]. }
  assert (Hsides : forall z, In z (shifts I) ->
            (begins z < c /\ begins z < m \/ c < begins z /\ m < begins z) /\
            (ends z < c /\ ends z < m \/ c < ends z /\ m < ends z)).
  { intros z Hz. destruct (Hno_endpoint z Hz). split.
    - destruct (Hin z (begins z)) as (u & ?%Hgap & ?); auto. lra.
    - destruct (Hin z (ends z)) as (u & ?%Hgap & ?); auto. lra. }
  assert (Hduty : forall z, In z (shifts I) -> on_duty m z -> on_duty c z).
  { intros z Hz%Hsides. unfold on_duty. lra. }
  apply (find_none _ _ Hnone), not_true_iff_false in Hm. apply Hm, allows_cut_iff. split; split.
  - intros z Hz%Hsides. lra.
  - destruct Hshare as [H | H]; [left | right]; intros u v ? ? ? ?; apply H; auto.
  - exists x. split; [easy |]. apply Hsides in Hx. lra.
  - exists y. split; [easy |]. apply Hsides in Hy. lra.
Qed.

Example cut_example :
  let z b e := {| begins := b; ends := e; machines := 1; cost := 1; licences := [] |} in
  let I := {| shifts := [z 0 8; z 0 5; z 1 2; z 4 7];
              jobs := [{| start := 1; finish := 6; value := 1; licence := None |}] |} in
  well_formed I /\ no_licences I /\ instant_of_cut I None = Some (6 # 2) /\ can_cut I (6 # 2).
Proof.
  intros z I. split; [split | split; [| split]].
  - now intros j [<- | []].
  - now intros y [<- | [<- | [<- | [<- | []]]]].
  - now intros j [<- | []].
  - reflexivity.
  - now apply allows_cut_iff.
Qed.
