(** * Certificates for a reduced instance

    A certificate with [via] speaks of the target of a chain of reductions. The chain is run, the
    certificate gives a bound on its target, and the chain's theorem carries that bound back to the
    source. So these checks, unlike those of the C++, take no reduction on trust. *)
From Shiftclass Require Import Loads ViaDomains.
From Shiftclass Require Export Checker Via ViaSolutions.

(** ** Carrying a bound back *)

(** The bound [b] shows that no schedule attains the level. *)
Definition rules_out (p : problem) (b : bound) (level : Q) : bool :=
  match b, p with
  | Impossible, _ => true
  | Bound v, MSCS => less v level
  | Bound c, SCD => less level c
  | _, _ => false
  end.

Definition bound_back (p : problem) (r : relation) (b : bound) : bound :=
  match r, b with
  | Threshold k, _ => if rules_out p b k then Impossible else Rejected
  | Offset _, Impossible => Impossible
  | Offset d, Bound v => if is_mscs p then Bound (v - d) else Rejected
  | Offset _, Rejected => Rejected
  end.

Definition bound_via (steps : list reduction) (src : source) (c : option certificate) : bound :=
  match c with
  | Some c => match run_chain steps src with
              | Some (p, T, r) => bound_back p r (proved_bound p T c)
              | None => Rejected
              end
  | None => Rejected
  end.

Lemma rules_out_sound p T b level :
  true_bound p T b -> rules_out p b level = true -> ~ attains (Scheduling p T) level.
Proof.
  destruct b, p; try discriminate; cbn [true_bound rules_out attains]; intros Htrue Hout [s Hs].
  1-3: now apply (Htrue s).
  - apply less_iff in Hout. destruct Hs as [Hs%Htrue Hlevel]. lra.
  - apply less_iff in Hout. destruct Hs as (Hs & Hcost%(Htrue s Hs) & Hlevel). lra.
Qed.

(** Every level that the source attains is at most the bound. *)
Theorem bound_via_sound steps src c level :
  attains src level -> below level (bound_via steps src c).
Proof.
  unfold bound_via. destruct c as [c|]; [|easy].
  destruct (run_chain steps src) as [[[p T] r]|] eqn:Hchain; [|easy].
  apply run_chain_sound in Hchain as (_ & Hwf & Hreduces). intros Hattains%Hreduces.
  pose proof (proved_bound_sound p T c Hwf) as Htrue.
  destruct (rules_out p (proved_bound p T c) (target_level r level)) eqn:Hout.
  { now apply (rules_out_sound p T) in Hout. }
  destruct r as [d|k]; cbn [bound_back target_level] in *; [|now rewrite Hout].
  destruct (proved_bound p T c) as [|v|], p; try easy.
  apply negb_false_iff, Qle_bool_iff in Hout. cbn [is_mscs below]. lra.
Qed.

(** ** Results for SCS and MSCS *)

(** No reduction starts from SCD. *)
Definition check_via (steps : list reduction) (p : problem) (I : instance) (r : result) : bool :=
  check_claims p I r
    (if is_scd p then Rejected else bound_via steps (Scheduling p I) (stated_certificate r)).

Theorem check_via_sound steps p I r : check_via steps p I r = true -> claims_hold p I r.
Proof.
  apply check_claims_sound.
  pose proof (bound_via_sound steps (Scheduling p I) (stated_certificate r)) as Hbelow.
  destruct p; [| |easy]; cbn [is_scd]; destruct (bound_via _ _ _); try easy.
  - intros s [Hvalid Hcomplete]. apply (Hbelow 0). exists s. split; [easy|now apply Hcomplete].
  - intros s [Hvalid _]. apply (Hbelow (value_of I s)). exists s. split; [easy|lra].
  - intros s Hvalid. apply Hbelow. exists s. split; [easy|lra].
Qed.

(** ** Results for N3DM and for arcs *)

Definition status_holds (yes : Prop) (st : status) : Prop :=
  match st with Feasible => yes | Infeasible => ~ yes | Optimal => False | Unknown => True end.

(** [solution] is the outcome of the test of the stated solution, if there is one. *)
Definition check_status (st : status) (solution : option bool) (proved : bound) : bool :=
  match st, solution, proved with
  | (Feasible | Unknown), Some true, _ | Unknown, None, _ | Infeasible, None, Impossible => true
  | _, _, _ => false
  end.

Definition check_matching (steps : list reduction) (N : n3dm) (st : status)
    (m : option (list triple)) (c : option certificate) : bool :=
  check_status st (option_map (matchingb N) m) (bound_via steps (Matching N) c).

Definition check_colouring (steps : list reduction) (C : circle) (st : status)
    (cs : option (list nat)) (c : option certificate) : bool :=
  check_status st (option_map (colouringb C) cs) (bound_via steps (Colouring C) c).

Lemma check_status_sound (yes : Prop) st solution proved :
  (solution = Some true -> yes) -> (yes -> below 0 proved) ->
  check_status st solution proved = true -> status_holds yes st.
Proof. destruct st, solution as [[]|], proved; try discriminate; cbn; tauto. Qed.

Theorem check_matching_sound steps N st m c :
  check_matching steps N st m c = true -> status_holds (has_matching N) st.
Proof.
  apply check_status_sound; [|apply (bound_via_sound steps (Matching N))].
  destruct m as [m|]; [|discriminate]. now intros [= H%matchingb_sound].
Qed.

Theorem check_colouring_sound steps C st cs c :
  check_colouring steps C st cs c = true -> status_holds (colourable C) st.
Proof.
  apply check_status_sound; [|apply (bound_via_sound steps (Colouring C))].
  destruct cs as [cs|]; [|discriminate]. now intros [= H%colouringb_sound].
Qed.
