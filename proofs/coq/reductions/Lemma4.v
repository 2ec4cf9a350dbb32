(** * Lemma 4: no shift need end as another begins

    Wherever one shift ends as another begins, a unit of time is put in. Begins and starts at that
    time move on, and ends and finishes stay. Whether a job fits a shift, whether two jobs overlap
    and whether two shifts are adjacent all come out as before, so the same schedules are valid. *)
From Shiftclass Require Import Loads.

Fixpoint distinct_times (ts : list Q) : list Q :=
  match ts with
  | [] => []
  | t :: rest => if existsb (Qeq_bool t) rest then distinct_times rest else t :: distinct_times rest
  end.

Definition touching_times (I : instance) : list Q :=
  distinct_times
    (filter (fun t => existsb (Qeq_bool t) (map ends (shifts I))) (map begins (shifts I))).

(** The new time of a begin or a start, and of an end or a finish. *)
Definition opening (ts : list Q) (t : Q) : Q :=
  fold_right (fun u x => if Qlt_le_dec t u then x else x + 1) t ts.
Definition closing (ts : list Q) (t : Q) : Q :=
  fold_right (fun u x => if Qlt_le_dec u t then x + 1 else x) t ts.

Definition separate_job (ts : list Q) (j : job) : job :=
  job_between j (opening ts (start j)) (closing ts (finish j)).

Definition separate_shift (ts : list Q) (z : shift) : shift :=
  shift_between z (opening ts (begins z)) (closing ts (ends z)).

Definition separate_touching_shifts (I : instance) : instance :=
  let ts := touching_times I in
  {| shifts := map (separate_shift ts) (shifts I); jobs := map (separate_job ts) (jobs I) |}.

(** ** The order of the new times *)

Local Ltac step_by_step ts :=
  unfold opening, closing; induction ts; cbn [fold_right]; repeat destruct Qlt_le_dec; lra.

Lemma opening_gap ts a b : a <= b -> b - a <= opening ts b - opening ts a.
Proof. intro. step_by_step ts. Qed.

Lemma closing_gap ts a b : a <= b -> b - a <= closing ts b - closing ts a.
Proof. intro. step_by_step ts. Qed.

Lemma inner_gap ts a b : a < b -> b - a <= closing ts b - opening ts a.
Proof. intro. step_by_step ts. Qed.

Lemma outer_gap ts a b : a <= b -> b - a <= opening ts b - closing ts a.
Proof. intro. step_by_step ts. Qed.

Lemma touching_gap ts u a b : In u ts -> a <= u <= b -> closing ts a < opening ts b.
Proof.
  intros Hin Hbetween. induction ts as [|v ts IH]; [easy|].
  pose proof (outer_gap ts a b ltac:(lra)). unfold opening, closing in *. cbn [fold_right].
  destruct Hin as [->|Hin]; [|specialize (IH Hin)]; repeat destruct Qlt_le_dec; lra.
Qed.

Lemma opening_le ts a b : opening ts a <= opening ts b <-> a <= b.
Proof. pose proof (opening_gap ts a b). pose proof (opening_gap ts b a). lra. Qed.

Lemma closing_le ts a b : closing ts a <= closing ts b <-> a <= b.
Proof. pose proof (closing_gap ts a b). pose proof (closing_gap ts b a). lra. Qed.

Lemma opening_eq ts a b : opening ts a == opening ts b <-> a == b.
Proof. pose proof (opening_gap ts a b). pose proof (opening_gap ts b a). lra. Qed.

Lemma closing_eq ts a b : closing ts a == closing ts b <-> a == b.
Proof. pose proof (closing_gap ts a b). pose proof (closing_gap ts b a). lra. Qed.

Lemma opening_lt_closing ts a b : opening ts a < closing ts b <-> a < b.
Proof. pose proof (inner_gap ts a b). pose proof (outer_gap ts b a). lra. Qed.

Lemma separate_fits ts j z : fits (separate_job ts j) (separate_shift ts z) <-> fits j z.
Proof. unfold fits, holds; cbn. now rewrite opening_le, closing_le. Qed.

Lemma separate_overlap ts i j : overlap (separate_job ts i) (separate_job ts j) <-> overlap i j.
Proof. unfold overlap; cbn. now rewrite !opening_lt_closing. Qed.

(** ** The same schedules *)

Lemma separate_puts I s k j' m :
  puts (separate_touching_shifts I) s k j' m <->
  exists j, j' = separate_job (touching_times I) j /\ puts I s k j m.
Proof.
  unfold puts; cbn. rewrite nth_error_map. split.
  - destruct (nth_error (jobs I) k) as [j|]; intros [[= <-] ?]. now exists j.
  - now intros (j & -> & -> & ?).
Qed.

Lemma separate_valid I s : valid (separate_touching_shifts I) s <-> valid I s.
Proof.
  unfold valid. setoid_rewrite separate_puts. cbn. rewrite map_length.
  split; intros (Hlength & Hfits & Hapart); (split; [exact Hlength|split]).
  - intros k j z n Hputs. destruct (Hfits k _ z n (ex_intro _ j (conj eq_refl Hputs))) as (sh & H).
    rewrite nth_error_map in H. destruct (nth_error (shifts I) z) as [old|]; [|easy].
    destruct H as ([= <-] & Hfit & Hn). apply separate_fits in Hfit. now exists old.
  - intros k l i j m Hkl Hi Hj. rewrite <- (separate_overlap (touching_times I)).
    apply (Hapart k l _ _ m); eauto.
  - intros k ? z n (j & -> & Hputs). destruct (Hfits k j z n Hputs) as (sh & Hsh & Hfit & Hn).
    eexists. split; [apply map_nth_error, Hsh|]. now rewrite separate_fits.
  - intros k l ? ? m Hkl (i & -> & Hi) (j & -> & Hj). rewrite separate_overlap. eauto.
Qed.

Lemma separate_value_of I s : value_of (separate_touching_shifts I) s = value_of I s.
Proof.
  unfold value_of; cbn. f_equal. generalize (touching_times I) as ts. intro ts. revert s.
  induction (jobs I) as [|j js IH]; intros [|m s]; cbn; [easy..|]. now rewrite IH.
Qed.

Theorem lemma4_feasible I : feasible (separate_touching_shifts I) <-> feasible I.
Proof. unfold feasible. now setoid_rewrite separate_valid. Qed.

Theorem lemma4_value I v : optimal_value (separate_touching_shifts I) v <-> optimal_value I v.
Proof.
  unfold optimal_value. setoid_rewrite separate_valid. now setoid_rewrite separate_value_of.
Qed.

(** ** The target *)

Lemma distinct_times_keeps ts : forall t, In t ts -> exists u, In u (distinct_times ts) /\ u == t.
Proof.
  induction ts as [|v ts IH]; intros t Hin; [easy|]. cbn.
  destruct (existsb (Qeq_bool v) ts) eqn:Hrepeated, Hin as [->|Hin]; auto.
  - apply existsb_exists in Hrepeated as (w & Hw & Heq%Qeq_bool_eq).
    destruct (IH w Hw) as (u & ? & ?). exists u. split; [easy|lra].
  - exists t. split; [now left|easy].
  - destruct (IH t Hin) as (u & ? & ?). exists u. split; [now right|easy].
Qed.

Lemma separate_apart I x y :
  In x (shifts (separate_touching_shifts I)) -> In y (shifts (separate_touching_shifts I)) ->
  ~ ends x == begins y.
Proof.
  intros (x0 & <- & Hx)%in_map_iff (y0 & <- & Hy)%in_map_iff Hnew. cbn in Hnew.
  assert (Hold : begins y0 == ends x0).
  { pose proof (inner_gap (touching_times I) (begins y0) (ends x0)).
    pose proof (outer_gap (touching_times I) (ends x0) (begins y0)). lra. }
  assert (exists u, In u (touching_times I) /\ u == begins y0) as (u & Hu & Heq).
  { apply distinct_times_keeps, filter_In. split; [now apply in_map|].
    apply existsb_exists. exists (ends x0). split; [now apply in_map|now apply Qeq_eq_bool]. }
  pose proof (touching_gap _ u (ends x0) (begins y0) Hu). lra.
Qed.

Lemma separate_well_formed I : well_formed I -> well_formed (separate_touching_shifts I).
Proof.
  intros [Hjobs Hshifts].
  split; intros ? (x & <- & Hx)%in_map_iff; cbn; rewrite opening_lt_closing; auto.
Qed.

Lemma separate_no_licences I : no_licences I -> no_licences (separate_touching_shifts I).
Proof. intros H ? (j & <- & Hj)%in_map_iff. exact (H j Hj). Qed.

Lemma separate_adjacent I k l x y x' y' :
  nth_error (set_of I) k = Some x -> nth_error (set_of I) l = Some y ->
  nth_error (set_of (separate_touching_shifts I)) k = Some x' ->
  nth_error (set_of (separate_touching_shifts I)) l = Some y' ->
  adjacent x' y' <-> adjacent x y.
Proof.
  unfold set_of; cbn. rewrite !nth_error_map.
  destruct (nth_error (shifts I) k); [|easy]. destruct (nth_error (shifts I) l); [|easy].
  intros [= <-] [= <-] [= <-] [= <-]. unfold adjacent; cbn.
  now rewrite !opening_lt_closing, opening_eq, closing_eq.
Qed.

Theorem lemma4_target I : well_formed I ->
  let T := separate_touching_shifts I in
  well_formed T /\ (no_licences I -> no_licences T) /\
  (forall x y, In x (shifts T) -> In y (shifts T) -> ~ ends x == begins y) /\
  (forall k l x y x' y',
     nth_error (set_of I) k = Some x -> nth_error (set_of I) l = Some y ->
     nth_error (set_of T) k = Some x' -> nth_error (set_of T) l = Some y' ->
     adjacent x' y' <-> adjacent x y).
Proof.
  intro Hwf. exact (conj (separate_well_formed I Hwf) (conj (separate_no_licences I)
                   (conj (separate_apart I) (separate_adjacent I)))).
Qed.

Theorem lemma4_size I :
  length (jobs (separate_touching_shifts I)) = length (jobs I) /\
  length (shifts (separate_touching_shifts I)) = length (shifts I).
Proof. split; apply map_length. Qed.

Example lemma4_example :
  let I := {| shifts := [Build_shift 0 1 1 1 []; Build_shift 1 2 1 1 []];
              jobs := [Build_job 1 2 1 None] |} in
  well_formed I /\ set_of (separate_touching_shifts I) = [(0, 1); (2, 3)].
Proof. split; [split|reflexivity]; cbn; intros x H; now repeat destruct H as [<-|H]. Qed.
