(** * Lemma 1: one shift

    Jobs can be carried out on identical machines exactly when at no time more of them are in
    progress than there are machines. The work is in FirstFit.v: with one shift, the only assignment
    that places every job has all of them on that shift. *)
From Shiftclass Require Import Loads.

Lemma jobs_on_the_only_shift a :
  (forall j p, In (j, p) a -> p = Some O) -> jobs_on a 0 = map fst a.
Proof.
  induction a as [|[j p] a IH]; intros H; [trivial|].
  rewrite (H j p) by now left. simpl. f_equal. apply IH. intros i q Hi. apply (H i). now right.
Qed.

Theorem lemma1 I z : well_formed I -> shifts I = [z] -> (forall j, In j (jobs I) -> fits j z) ->
  feasible I <-> forall t, (jobs_at (jobs I) t <= machines z)%nat.
Proof.
  intros Hwf Hshifts Hfits. rewrite (feasible_iff I Hwf), Hshifts. split.
  - intros (a & <- & [Hplaced Hloads] & Hall) t.
    rewrite <- jobs_on_the_only_shift; [now apply Hloads|].
    intros j [[|y]|] Hin; [trivial| |now apply Hall in Hin].
    apply Hplaced in Hin as (sh & Hsh & _). now destruct y.
  - intros Hbound. set (a := map (fun j => (j, Some O)) (jobs I)).
    assert (Hjobs : map fst a = jobs I) by (unfold a; rewrite map_map; apply map_id).
    exists a. split; [trivial|split; [split|]].
    + intros j y (i & [= -> <-] & Hin)%in_map_iff. exists z. auto.
    + intros [|[|y]] sh t [= <-]. unfold load. rewrite jobs_on_the_only_shift, Hjobs; trivial.
      now intros j p (i & [= _ <-] & _)%in_map_iff.
    + intros j (i & [=] & _)%in_map_iff.
Qed.
