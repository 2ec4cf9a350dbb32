(** * Chains of reductions

    [run_chain] applies reductions one after the other, and tests the hypotheses of each. One
    statement covers them all. Ask of any source whether it attains a level: a value of at least so
    much in MSCS, a cost of at most so much in SCD, and plain "yes" in the problems that have no
    objective. A reduction moves that level by an offset, or replaces it by a threshold. *)
From Shiftclass Require Import Loads Lemma2 Lemma3 Lemma4 Lemma6 Lemma7 Lemma8 Lemma9 Lemma12.
From Shiftclass Require Import Theorem11 CutInstant MachineSets CircularArcs ShiftDesign.
From Shiftclass Require Import TwoColouring ViaDomains Checker.
Local Open Scope Q_scope.

Inductive source :=
| Scheduling (p : problem) (I : instance)
| Matching (N : n3dm)
| Colouring (C : circle).

Inductive reduction :=
| ByLemma2 (superset : option shift_set)
| ByLemma3 (onto : option shift_set)
| ByLemma4 | ByLemma6 | ByLemma7 | ByLemma8 | ByLemma9 | ByLemma12 | ByLemma13
| ByTheorem11 (c : triangle_case)
| ByCut (instant : option Q)
| ByMachineSets
| ByCircularArcs
| ByShiftDesign (mode : pricing) (onto : option shift_set).

Inductive relation := Offset (amount : Q) | Threshold (amount : Q).

Definition reduced : Set := problem * instance * relation.

(** ** What a reduction promises *)

Definition source_well_formed (src : source) : Prop :=
  match src with
  | Scheduling _ J => well_formed J
  | Matching N => n3dm_well_formed N
  | Colouring C => circle_well_formed C
  end.

Definition attains (src : source) (level : Q) : Prop :=
  match src with
  | Scheduling SCS J => feasible J
  | Scheduling MSCS J => exists s, valid J s /\ level <= value_of J s
  | Scheduling SCD J => exists s, valid J s /\ complete s /\ cost_of J s <= level
  | Matching N => has_matching N
  | Colouring C => colourable C
  end.

Definition target_level (r : relation) (level : Q) : Q :=
  match r with Offset d => level + d | Threshold k => k end.

Definition reduces_to (src : source) (target : reduced) : Prop :=
  let '(p, T, r) := target in
  forall level, attains (Scheduling p T) (target_level r level) <-> attains src level.

(** ** Running the reductions *)

Definition source_well_formedb (src : source) : bool :=
  match src with
  | Scheduling _ J => well_formedb J
  | Matching N => n3dm_well_formedb N
  | Colouring C => circle_well_formedb C
  end.

Definition same_answer (p : problem) (T : instance) : option reduced := Some (p, T, Offset 0).

Definition if_given (test : shift_set -> bool) (set : option shift_set) : bool :=
  match set with Some T => test T | None => true end.

Definition suits_design (mode : pricing) (S : shift_set) (I : instance) : bool :=
  properb S &&
  on_triangle (if mode then fun _ _ _ => true else follow_each_other S) S I.

(** The reductions that take both SCS and MSCS, with or without licences. *)
Definition reshape (st : reduction) (I : instance) : option instance :=
  match st with
  | ByLemma2 T => if if_given (fun T => onb T I) T then Some (lemma2 T I) else None
  | ByLemma3 T => if if_given (same_canonical_form (set_of I)) T then Some (lemma3 T I) else None
  | ByLemma4 => Some (separate_touching_shifts I)
  | ByMachineSets => Some (machine_sets I)
  | _ => None
  end.

Definition from_plain_scs (st : reduction) (I : instance) : option reduced :=
  match st with
  | ByLemma9 => if splits (two_colouring (set_of I)) (set_of I)
                then same_answer SCS (to_class_scheduling I) else None
  | ByLemma13 => if onb S3 I then same_answer SCS (lemma13 I) else None
  | ByTheorem11 c => if onb S3 I then same_answer SCS (theorem11 c I) else None
  | ByCut instant => match cut_apart I instant with Some T => same_answer SCS T | None => None end
  | ByShiftDesign mode onto =>
      let S := match onto with Some T => T | None => set_of I end in
      if suits_design mode S I
      then Some (SCD, shift_design mode S I, Threshold (design_threshold mode I)) else None
  | _ => None
  end.

Definition from_plain_mscs (st : reduction) (I : instance) : option reduced :=
  match st with
  | ByLemma6 => if edgeless (set_of I) then Some (MSCS, to_mfsp I, Offset (mfsp_offset I)) else None
  | ByLemma8 => if onb S1 I then Some (MSCS, lemma8 I, Offset (lemma8_offset I)) else None
  | _ => None
  end.

Definition from_scheduling (st : reduction) (p : problem) (I : instance) : option reduced :=
  if is_scd p then None else
  match reshape st I with
  | Some T => same_answer p T
  | None => if no_licencesb I
            then if is_mscs p then from_plain_mscs st I else from_plain_scs st I else None
  end.

Definition run_step (st : reduction) (src : source) : option reduced :=
  match src with
  | Scheduling p J => from_scheduling st p J
  | Matching N => match st with
                  | ByLemma7 => Some (MSCS, lemma7 N, Threshold (busy_value N))
                  | ByLemma12 => same_answer SCS (lemma12 N)
                  | _ => None
                  end
  | Colouring C => match st with ByCircularArcs => same_answer SCS (circular_arcs C) | _ => None end
  end.

Definition and_then (first second : relation) : relation :=
  match first, second with
  | _, Threshold k => Threshold k
  | Offset d, Offset e => Offset (d + e)
  | Threshold k, Offset e => Threshold (k + e)
  end.

(** The chain of no steps leaves an instance as it is. *)
Fixpoint run_chain (steps : list reduction) (src : source) : option reduced :=
  if source_well_formedb src then
    match steps with
    | [] => match src with Scheduling p J => same_answer p J | _ => None end
    | st :: rest =>
        match run_step st src with
        | Some (p, J, first) =>
            option_map (fun '(q, T, second) => (q, T, and_then first second))
                       (run_chain rest (Scheduling p J))
        | None => None
        end
    end
  else None.

(** ** Soundness *)

Lemma source_well_formedb_sound src : source_well_formedb src = true -> source_well_formed src.
Proof.
  destruct src;
    [apply well_formedb_iff|apply n3dm_well_formedb_sound|apply circle_well_formedb_sound].
Qed.

Lemma attains_equal src a b : a == b -> attains src a <-> attains src b.
Proof. intros Hab. destruct src as [[] J| |]; cbn [attains]; try easy; now setoid_rewrite Hab. Qed.

Lemma attains_value I v level :
  optimal_value I v -> attains (Scheduling MSCS I) level <-> level <= v.
Proof.
  intros [(best & Hbest & Hv) Hmost]. split.
  - intros (s & Hs%Hmost & Hlevel). lra.
  - intros Hlevel. exists best. split; [easy|lra].
Qed.

Lemma attains_cost I c level : optimal_cost I c -> attains (Scheduling SCD I) level <-> c <= level.
Proof.
  intros [(best & Hbest & Hall & Hc) Hleast]. split.
  - intros (s & Hs & Hcost%(Hleast s Hs) & Hlevel). lra.
  - intros Hlevel. exists best. do 2 (split; [easy|]). lra.
Qed.

Lemma reduces_by_offset I T d : well_formed I ->
  (forall v, optimal_value T (v + d) <-> optimal_value I v) ->
  reduces_to (Scheduling MSCS I) (MSCS, T, Offset d).
Proof.
  intros (v & Hv)%optimal_value_exists Hoffset level.
  rewrite (attains_value I v), (attains_value T (v + d)) by (easy || now apply Hoffset).
  cbn [target_level]. lra.
Qed.

Lemma reshape_sound st I T : reshape st I = Some T ->
  (feasible T <-> feasible I) /\ forall v, optimal_value T v <-> optimal_value I v.
Proof.
  destruct st; try discriminate; cbn [reshape]; try destruct (if_given _ _); intros [= <-].
  - split; [apply lemma2_feasible|apply lemma2_value].
  - split; [apply lemma3_feasible|apply lemma3_value].
  - split; [apply lemma4_feasible|apply lemma4_value].
  - split; [apply machine_sets_feasible|apply machine_sets_value].
Qed.

Lemma design_sound mode S I : well_formed I -> no_licences I -> suits_design mode S I = true ->
  reduces_to (Scheduling SCS I) (SCD, shift_design mode S I, Threshold (design_threshold mode I)).
Proof.
  intros Hwf Hplain [Hproper%properb_sound Hsuits%on_triangle_sound]%andb_prop level.
  destruct Hsuits as (Hthree & x & y & z & Hin & Hon & Htriangle & Hfurther).
  assert (exists c, optimal_cost (shift_design mode S I) c /\ design_threshold mode I <= c /\
                    (c == design_threshold mode I <-> feasible I)) as (c & Hc & Hleast & Hanswer).
  { destruct mode; [now apply (scd_costs_answer S I x y z)|].
    apply (scd_equal_costs_answer S I x y z); trivial. now apply follow_each_other_sound. }
  rewrite (attains_cost _ _ _ Hc). cbn [attains target_level]. rewrite <- Hanswer. lra.
Qed.

Lemma from_plain_scs_sound st I target : well_formed I -> no_licences I ->
  from_plain_scs st I = Some target -> reduces_to (Scheduling SCS I) target.
Proof.
  intros Hwf Hplain. destruct st; try discriminate; cbn [from_plain_scs].
  - destruct (splits _ _) eqn:Hsplits; intros [= <-] level.
    now apply lemma9_any_colouring, splits_sound.
  - destruct (onb _ _) eqn:Hon; intros [= <-] level. now apply lemma13_answer, onb_sound.
  - destruct (onb _ _) eqn:Hon; intros [= <-] level. now apply theorem11_answer, onb_sound.
  - destruct (cut_apart _ _) eqn:Hcut; intros [= <-] level. now apply (cut_apart_answer I instant).
  - destruct (suits_design _ _ _) eqn:Hsuits; intros [= <-]. now apply design_sound.
Qed.

Lemma from_plain_mscs_sound st I target : well_formed I -> no_licences I ->
  from_plain_mscs st I = Some target -> reduces_to (Scheduling MSCS I) target.
Proof.
  intros Hwf Hplain. destruct st; try discriminate; cbn [from_plain_mscs].
  - destruct (edgeless _) eqn:Hedgeless; intros [= <-]. apply reduces_by_offset; [easy|].
    now apply lemma6_answer, edgeless_sound.
  - destruct (onb _ _) eqn:Hon; intros [= <-]. apply reduces_by_offset; [easy|].
    intros v. now apply lemma8_answer, onb_sound.
Qed.

Lemma from_scheduling_sound st p I target : well_formed I ->
  from_scheduling st p I = Some target -> reduces_to (Scheduling p I) target.
Proof.
  intros Hwf. unfold from_scheduling. destruct (reshape st I) as [T|] eqn:Hreshape.
  - apply reshape_sound in Hreshape as [Hfeasible Hvalue].
    destruct p; intros [= <-] level; [exact Hfeasible|].
    destruct (optimal_value_exists I Hwf) as [v Hv].
    rewrite (attains_value I v), (attains_value T v) by (easy || now apply Hvalue).
    cbn [target_level]. lra.
  - destruct (no_licencesb I) eqn:Hplain; [|now destruct p]. apply no_licencesb_sound in Hplain.
    destruct p; [now apply from_plain_scs_sound|now apply from_plain_mscs_sound|discriminate].
Qed.

Lemma run_step_sound st src target :
  source_well_formed src -> run_step st src = Some target -> reduces_to src target.
Proof.
  destruct src as [p J|N|C]; [apply from_scheduling_sound| |];
    intros Hwf; destruct st; try discriminate; intros [= <-] level.
  - destruct (optimal_value_exists (lemma7 N)) as [v Hv]; [now apply lemma7_target|].
    destruct (lemma7_answer N v Hwf Hv) as [Hmost Hanswer].
    rewrite (attains_value _ _ _ Hv). cbn [attains target_level]. rewrite <- Hanswer. lra.
  - symmetry. now apply lemma12_answer.
  - symmetry. now apply circular_arcs_answer.
Qed.

Theorem run_chain_sound steps : forall src p T r, run_chain steps src = Some (p, T, r) ->
  source_well_formed src /\ well_formed T /\ reduces_to src (p, T, r).
Proof.
  induction steps as [|st rest IH]; intros src p T r; cbn [run_chain];
    (destruct (source_well_formedb src) eqn:Hwf; [|discriminate]);
    apply source_well_formedb_sound in Hwf.
  - destruct src; intros [= <- <- <-]. do 2 (split; [exact Hwf|]).
    intros level. apply attains_equal, Qplus_0_r.
  - destruct (run_step st src) as [[[q J] first]|] eqn:Hstep; [|discriminate].
    destruct (run_chain rest _) as [[[p' T'] second]|] eqn:Hrest; intros [= -> -> <-].
    apply run_step_sound in Hstep; [|easy]. apply IH in Hrest as (_ & Htarget & Hrest).
    do 2 (split; [easy|]). intros level. rewrite <- (Hstep level), <- (Hrest _).
    apply attains_equal. destruct first, second; cbn [and_then target_level]; lra.
Qed.

(** From N3DM to SCD with equal costs on S4. *)
Example chain_applies :
  option_map snd (run_chain [ByLemma12; ByLemma13; ByShiftDesign equal_prices None]
                            (Matching (Build_n3dm [1 # 2] [1 # 4] [1 # 4]))) = Some (Threshold 2).
Proof. now vm_compute. Qed.
