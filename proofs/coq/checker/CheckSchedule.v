(** * Is this a schedule?

    Sort the jobs that are carried out by shift, machine and start. If each is on a later machine
    than the one before it, or starts once that one has finished, then no two overlap on a
    machine. *)
From Coq Require Import Mergesort Orders Sorted.
From Shiftclass Require Import Loads CheckTables.

Definition well_formedb (I : instance) : bool :=
  forallb (fun j => negb (Qle_bool (finish j) (start j))) (jobs I) &&
  forallb (fun z => negb (Qle_bool (ends z) (begins z)) && Qle_bool 0 (cost z)) (shifts I).

Theorem well_formedb_iff I : well_formedb I = true <-> well_formed I.
Proof.
  assert (Hlt : forall x y, negb (Qle_bool y x) = true <-> x < y).
  { intros x y. destruct (Qle_boolP y x); cbn; split; try easy; lra. }
  unfold well_formedb, well_formed. rewrite andb_true_iff, !forallb_forall.
  setoid_rewrite andb_true_iff. setoid_rewrite Hlt. now setoid_rewrite Qle_bool_iff.
Qed.

Record work := { work_number : nat; work_job : job; work_shift : nat; work_machine : nat }.

Fixpoint work_from (k : nat) (js : list job) (s : schedule) : list work :=
  match js, s with
  | j :: js, Some (z, n) :: s => Build_work k j z n :: work_from (S k) js s
  | _ :: js, None :: s => work_from (S k) js s
  | _, _ => []
  end.

Lemma in_work_from j z n k : forall i js s, nth_error js k = Some j ->
  nth_error s k = Some (Some (z, n)) -> In (Build_work (i + k) j z n) (work_from i js s).
Proof.
  induction k as [|k IH]; intros i [|j' js] [|m s]; try easy; cbn [nth_error work_from].
  - intros [= ->] [= ->]. rewrite Nat.add_0_r. now left.
  - intros Hj Hm. rewrite Nat.add_succ_r. destruct m as [[]|]; [right|]; now apply (IH (S i)).
Qed.

(** [x] is on an earlier machine than [y], or on the same one and [tie] holds. *)
Definition by_machine (x y : work) (tie : bool) : bool :=
  if (work_shift x =? work_shift y)%nat
  then if (work_machine x =? work_machine y)%nat then tie
       else (work_machine x <? work_machine y)%nat
  else (work_shift x <? work_shift y)%nat.

Lemma by_machine_iff x y tie : by_machine x y tie = true <->
  (work_shift x < work_shift y \/ work_shift x = work_shift y /\
   (work_machine x < work_machine y \/ work_machine x = work_machine y /\ tie = true))%nat.
Proof.
  unfold by_machine. destruct (Nat.eqb_spec (work_shift x) (work_shift y)),
    (Nat.eqb_spec (work_machine x) (work_machine y)); rewrite ?Nat.ltb_lt; intuition lia.
Qed.

Module WorkOrder <: TotalLeBool.
  Definition t := work.
  Definition leb (x y : work) :=
    by_machine x y (Qle_bool (start (work_job x)) (start (work_job y))).
  Theorem leb_total x y : leb x y = true \/ leb y x = true.
  Proof.
    unfold leb. rewrite !by_machine_iff.
    destruct (Qle_boolP (start (work_job x)) (start (work_job y))); [lia|].
    destruct (Qle_boolP (start (work_job y)) (start (work_job x))); [lia|lra].
  Qed.
End WorkOrder.
Module WorkSort := Sort WorkOrder.

Definition precedes (x y : work) : bool :=
  by_machine x y (Qle_bool (finish (work_job x)) (start (work_job y)) &&
                  Qle_bool (start (work_job y)) (finish (work_job y))).

Lemma precedes_trans x y z : precedes x y = true -> precedes y z = true -> precedes x z = true.
Proof.
  unfold precedes. rewrite !by_machine_iff, !andb_true_iff, !Qle_bool_iff.
  intros [|[? [|[? ?]]]] [|[? [|[? ?]]]]; try (left; lia); right; (split; [lia|]); try (left; lia).
  right. split; [lia|lra].
Qed.

Fixpoint chained (ws : list work) : bool :=
  match ws with x :: (y :: _) as rest => precedes x y && chained rest | _ => true end.

Lemma chained_head ws : forall x, chained (x :: ws) = true ->
  chained ws = true /\ forall y, In y ws -> precedes x y = true.
Proof.
  induction ws as [|w ws IH]; [easy|]. intros x [Hxw Hrest]%andb_prop. split; [easy|].
  intros y [<-|Hy]; [easy|]. now apply (precedes_trans x w y Hxw), IH.
Qed.

Lemma chained_pairs ws x y : chained ws = true -> In x ws -> In y ws ->
  x = y \/ precedes x y = true \/ precedes y x = true.
Proof.
  induction ws as [|w ws IH]; [easy|]. intros [Hrest Hhead]%chained_head [<-|Hx] [<-|Hy]; auto.
Qed.

Definition validb (I : instance) (s : schedule) : bool :=
  let indexed := array (map (fun sh => Some (index_shift sh)) (shifts I)) in
  let ws := work_from 0 (jobs I) s in
  (length s =? length (jobs I))%nat &&
  forallb (fun w => match get None indexed (work_shift w) with
                    | Some z => fitsb (work_job w) z && (work_machine w <? machines (fst z))%nat
                    | None => false
                    end) ws &&
  chained (WorkSort.sort ws).

Theorem validb_sound I s : validb I s = true -> valid I s.
Proof.
  intros [[Hlength%Nat.eqb_eq Hfit]%andb_prop Hchain]%andb_prop. rewrite forallb_forall in Hfit.
  assert (Hwork : forall k j z n, puts I s k j (z, n) ->
                  In (Build_work k j z n) (work_from 0 (jobs I) s)).
  { intros k j z n [Hj Hm]. now apply (in_work_from j z n k 0). }
  split; [easy|]. split.
  - intros k j z n Hw%Hwork%Hfit. cbn [work_shift work_job work_machine] in Hw.
    rewrite get_array, <- nth_default_eq in Hw. unfold nth_default in Hw.
    rewrite nth_error_map in Hw.
    destruct (nth_error (shifts I) z) as [sh|]; [|easy].
    apply andb_prop in Hw as [Hfits%fitsb_iff Hn%Nat.ltb_lt]. now exists sh.
  - intros k l i j [z n] Hne Hi%Hwork Hj%Hwork [Hij Hji].
    apply (Permutation_in _ (WorkSort.Permuted_sort _)) in Hi, Hj.
    destruct (chained_pairs _ _ _ Hchain Hi Hj) as [|Horder]; [congruence|].
    unfold precedes, by_machine in Horder. cbn [work_shift work_job work_machine] in Horder.
    rewrite !Nat.eqb_refl, !andb_true_iff, !Qle_bool_iff in Horder. lra.
Qed.

Definition completeb (s : schedule) : bool :=
  forallb (fun m : option machine => if m then true else false) s.

Lemma completeb_sound s : completeb s = true -> complete s.
Proof. unfold completeb. rewrite forallb_forall. now intros H Hnone%H. Qed.

(** [value_of] and [cost_of], kept in lowest terms. *)
Definition total_value (I : instance) (s : schedule) : Q :=
  total (combine (jobs I) s) (fun '(j, m) => match m with Some _ => value j | None => 0 end).

Definition total_cost (I : instance) (s : schedule) : Q :=
  total (combine (seq 0 (length (shifts I))) (shifts I))
        (fun '(z, sh) => count (hired s z) * cost sh).

Lemma total_value_correct I s : total_value I s == value_of I s.
Proof. unfold value_of. rewrite sum_sigma. apply total_sigma. Qed.

Lemma total_cost_correct I s : total_cost I s == cost_of I s.
Proof. unfold cost_of. rewrite sum_sigma. apply total_sigma. Qed.
