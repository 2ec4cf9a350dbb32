(** * Lemma 9: if G(S) is bipartite, SCS(S) reduces to CS

    After Lemma 4, the shifts are bracketed as two classes, one for each colour. The dummy jobs of
    the first class need its licence, and fill its machines at both ends of time. That leaves the
    second class to its own dummy jobs, so each class is coupled by itself as in Lemma 6. *)
From Shiftclass Require Import Loads Lemma4 Bracketing BracketSchedules TwoColouring.

(** [red] says for each shift in turn whether it is in the first class. *)
Definition to_class_scheduling_by (red : list bool) (I : instance) : instance :=
  bracket_shifts (separate_touching_shifts I) 2 (fun z => if nth z red false then 0 else 1)%nat 1.

Definition to_class_scheduling (I : instance) : instance :=
  to_class_scheduling_by (two_colouring (set_of I)) I.

Theorem lemma9_any_colouring red I : well_formed I -> no_licences I ->
  (forall k l x y, nth_error (set_of I) k = Some x -> nth_error (set_of I) l = Some y ->
     adjacent x y -> nth k red false <> nth l red false) ->
  feasible (to_class_scheduling_by red I) <-> feasible I.
Proof.
  intros Hwf%separate_well_formed Hnone%separate_no_licences Hproper.
  rewrite <- (lemma4_feasible I). unfold to_class_scheduling_by.
  set (class z := (if nth z red false then 0 else 1)%nat).
  assert (Hclass : forall z, (class z < 2)%nat) by (intro z; unfold class; destruct nth; lia).
  assert (Hsplits : splits_edges (set_of I) class).
  { intros k l x y Hx Hy Hedge. specialize (Hproper k l x y Hx Hy Hedge). unfold class.
    now destruct (nth k red false), (nth l red false). }
  split; intros (s & Hvalid & Hcomplete).
  - apply bracket_back in Hvalid as [(s' & ? & _ & ?)|[[] _]];
      auto using separate_splits_edges; [exists s'; auto|easy|exact (separate_apart I)].
  - apply (bracket_forward _ 2 class 1) in Hvalid as (s' & ? & _ & ?); [exists s'; auto|easy..].
Qed.

Theorem lemma9_answer I : well_formed I -> no_licences I -> bipartite (set_of I) ->
  feasible (to_class_scheduling I) <-> feasible I.
Proof. intros Hwf Hnone Hbipartite. now apply lemma9_any_colouring, two_colouring_proper. Qed.

Theorem lemma9_target I : well_formed I ->
  well_formed (to_class_scheduling I) /\ length (shifts (to_class_scheduling I)) = 2%nat /\
  always_available (to_class_scheduling I).
Proof.
  intros Hwf%separate_well_formed. split; [now apply bracket_well_formed|].
  split; [reflexivity|now apply bracket_always_available].
Qed.

Theorem lemma9_size I :
  (length (jobs (to_class_scheduling I)) <=
     length (jobs I) + 2 * (length (shifts I) * length (jobs I)))%nat /\
  length (shifts (to_class_scheduling I)) = 2%nat.
Proof. exact (separate_bracket_size I 2 _ 1). Qed.

Example lemma9_example :
  let I := {| shifts := [Build_shift 0 6 1 1 []; Build_shift 1 7 5 1 []];
              jobs := [Build_job 1 2 1 None] |} in
  well_formed I /\ no_licences I /\ bipartite (set_of I) /\
  two_colouring (set_of I) = [true; false].
Proof.
  split; [split|split; [|split; [|reflexivity]]].
  1-3: intros x H; now repeat destruct H as [<-|H].
  exists (fun x => Qeq_bool (fst x) 0).
  intros x y [<-|[<-|[]]] [<-|[<-|[]]] (_ & _ & H & _); easy || now destruct H.
Qed.
