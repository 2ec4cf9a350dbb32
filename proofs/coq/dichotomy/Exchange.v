(** * Every overlap between two overlaps occurs

    One set of arcs has given loads in the gaps up to [m], and another from [m] on. Their overlap is
    the number of the arcs across [m] that are in both. It takes every value between two that it
    takes. Each arc counts as one unit, whatever its capacity.

    Hold the right set fixed, and move the left set towards a target with the same loads. Drop an
    arc across [m] that the target lacks: the set is now one short in every gap from some node on.
    At that node the target has an extra arc that starts, or the set has an extra arc that ends.
    Copying the target on that arc moves the shortage to its other end, and this can only stop with
    the shortage beyond [m]. The loads are then restored, and the overlap has fallen by at most one.
    The right side is the left with time reversed. *)
From Coq Require Import Wf_nat.
From Shiftclass Require Import Gaps.
Local Open Scope nat_scope.

(** ** Changing a set at one arc *)

Definition put (L : nat -> bool) (k : nat) (b : bool) (j : nat) : bool := if k =? j then b else L j.

Lemma tally_put (F : nat -> bool -> nat) L k b n : k < n ->
  tally (fun j => F j (put L k b j)) (seq 0 n) + F k (L k) =
  tally (fun j => F j (L j)) (seq 0 n) + F k b.
Proof.
  intros Hk%Nat.ltb_lt.
  assert (Hsingle : forall x, x = tally (fun j => bit (k =? j) * x) (seq 0 n)).
  { intros x. rewrite (tally_single k (fun _ => x)), Hk. simpl. lia. }
  rewrite (Hsingle (F k (L k))), (Hsingle (F k b)), <- !tally_add. apply tally_ext. intros j _.
  unfold put. destruct (Nat.eqb_spec k j) as [->|]; simpl; lia.
Qed.

(** ** The left side *)

Section Left.
  Variables (xs : list arc) (a m : nat) (W target : nat -> bool).

  Let common (L : nat -> bool) := chosen xs (fun k => L k && W k) m.
  Let distance (L : nat -> bool) :=
    tally (fun k => bit (xorb (L k) (target k))) (seq 0 (length xs)).
  Let level (L : nat -> bool) := forall g, a <= g <= m -> chosen xs L g = chosen xs target g.
  Let short_from (v : nat) (L : nat -> bool) :=
    forall g, a <= g <= m -> chosen xs L g + bit (v <=? g) = chosen xs target g.

  Lemma chosen_put L k b g : k < length xs ->
    chosen xs (put L k b) g + bit (crosses g (arc_at xs k)) * bit (L k) =
    chosen xs L g + bit (crosses g (arc_at xs k)) * bit b.
  Proof. apply (tally_put (fun j b => bit (crosses g (arc_at xs j)) * bit b)). Qed.

  Lemma common_put L k b : k < length xs ->
    common (put L k b) + bit (crosses m (arc_at xs k)) * bit (L k && W k) =
    common L + bit (crosses m (arc_at xs k)) * bit (b && W k).
  Proof. apply (tally_put (fun j b => bit (crosses m (arc_at xs j)) * bit (b && W j))). Qed.

  Lemma put_nearer L k b : k < length xs -> target k = b -> L k = negb b ->
    distance (put L k b) < distance L.
  Proof.
    intros Hk Htarget HL.
    pose proof (tally_put (fun j b => bit (xorb b (target j))) L k b _ Hk) as H.
    cbv beta in H. rewrite Htarget, HL in H. unfold distance. destruct b; simpl in H; lia.
  Qed.

  (** The arc that accounts for a shortage. Arcs that start before [a] count as starting there. *)
  Lemma arc_at_shortage v L : a <= v <= m -> short_from v L ->
    exists k, k < length xs /\ let x := arc_at xs k in
      (target k = true /\ L k = false /\ Nat.max a (tail x) = v /\ v < head x \/
       target k = false /\ L k = true /\ Nat.max a (tail x) < v /\ v = head x).
  Proof.
    intros Hv Hshort. pose proof (Hshort v Hv) as Hat. rewrite Nat.leb_refl in Hat. simpl in Hat.
    pose (part (P : nat -> bool) g k := bit (crosses g (arc_at xs k)) * bit (P k)).
    destruct (Nat.eq_dec v a) as [->|Hlater].
    - destruct (pigeonhole (part L a) (part target a) (seq 0 (length xs))) as (k & Hk%in_seq & H).
      { change (chosen xs L a < chosen xs target a). lia. }
      exists k. unfold part in H.
      destruct (crossesP a (arc_at xs k)), (L k), (target k); simpl in H |- *; lia.
    - specialize (Hshort (v - 1)). rewrite leb_correct_conv in Hshort by lia. simpl in Hshort.
      destruct (pigeonhole (fun k => part L v k + part target (v - 1) k)
                           (fun k => part target v k + part L (v - 1) k) (seq 0 (length xs)))
        as (k & Hk%in_seq & H).
      { rewrite !tally_add. unfold chosen, carried, part in *. lia. }
      exists k. unfold part in H.
      destruct (crossesP v (arc_at xs k)), (crossesP (v - 1) (arc_at xs k)), (L k), (target k);
        simpl in H |- *; lia.
  Qed.

  (** A shortage can be made up with no loss of overlap. *)
  Lemma make_up L : forall v, a <= v -> short_from v L ->
    exists L', level L' /\ distance L' <= distance L /\ common L <= common L'.
  Proof.
    induction L as [L IH] using (induction_ltof1 _ distance). unfold ltof in IH.
    intros v Hv Hshort. destruct (Nat.lt_ge_cases m v) as [Hbeyond|Hwithin].
    { exists L. split; [|lia]. intros g Hg.
      rewrite <- (Hshort g Hg), leb_correct_conv by lia. simpl. lia. }
    destruct (arc_at_shortage v L) as (k & Hk & Harc); [easy..|]. cbv zeta in Harc.
    set (next := if target k then head (arc_at xs k) else Nat.max a (tail (arc_at xs k))).
    assert (Hnearer : distance (put L k (target k)) < distance L).
    { apply put_nearer; [easy..|]. now destruct Harc as [(-> & -> & _)|(-> & -> & _)]. }
    destruct (IH _ Hnearer next) as (L' & Hlevel & Hdistance & Hcommon).
    - subst next. destruct Harc as [(-> & ?)|(-> & ?)]; lia.
    - intros g Hg. rewrite <- (Hshort g Hg). generalize (chosen_put L k (target k) g Hk).
      destruct (Nat.leb_spec next g) as [Hnext|Hnext]; revert Hnext; subst next;
        destruct Harc as [(-> & -> & ?)|(-> & -> & ?)], (crossesP g (arc_at xs k)),
          (Nat.leb_spec v g); simpl; lia.
    - exists L'. split; [easy|]. pose proof (common_put L k (target k) Hk) as Hput. revert Hput.
      destruct Harc as [(_ & -> & _)|(_ & _ & ?)], (crossesP m (arc_at xs k)); simpl; lia.
  Qed.

  Lemma one_swap L : level L -> common target < common L ->
    exists L', level L' /\ distance L' < distance L /\ common L <= common L' + 1.
  Proof.
    intros Hlevel (k & [_ Hk]%in_seq & Hextra)%pigeonhole.
    assert (crosses m (arc_at xs k) = true /\ L k = true /\ W k = true /\ target k = false)
      as (Hcrosses & HL & HW & Htarget).
    { destruct (crosses m (arc_at xs k)), (L k), (W k), (target k); simpl in Hextra; auto; lia. }
    pose proof (put_nearer L k false Hk Htarget HL) as Hnearer.
    pose proof (common_put L k false Hk) as Hput. rewrite Hcrosses, HL, HW in Hput. simpl in Hput.
    apply crosses_iff in Hcrosses. set (v := Nat.max a (tail (arc_at xs k))).
    destruct (make_up (put L k false) v) as (L' & ? & ?); [lia| |exists L'; split; [easy|lia]].
    intros g Hg. rewrite <- (Hlevel g Hg). generalize (chosen_put L k false g Hk). rewrite HL.
    destruct (crossesP g (arc_at xs k)), (Nat.leb_spec v g); simpl; lia.
  Qed.

  Lemma walk n L : level L -> common target <= n <= common L ->
    exists L', level L' /\ common L' = n.
  Proof.
    induction L as [L IH] using (induction_ltof1 _ distance). intros Hlevel Hn.
    destruct (Nat.eq_dec (common L) n); [eauto|].
    destruct (one_swap L Hlevel) as (L' & ? & ? & ?); [lia|]. apply (IH L'); [easy..|lia].
  Qed.
End Left.

(** ** The right side *)

Definition reflected (c : nat) (xs : list arc) : list arc :=
  map (fun x => Build_arc (c + 1 - head x) (c + 1 - tail x) (capacity x)) xs.

Lemma chosen_reflected c xs P g : g <= c -> chosen (reflected c xs) P g = chosen xs P (c - g).
Proof.
  intros Hg. unfold chosen, carried, reflected. rewrite map_length. apply tally_ext.
  intros k [_ Hk]%in_seq. do 2 f_equal. apply eq_true_iff_eq. rewrite !crosses_iff.
  unfold arc_at. erewrite (nth_error_nth (map _ xs)).
  2: apply map_nth_error, (nth_error_nth' xs (Build_arc 0 0 0) Hk).
  simpl. lia.
Qed.

Lemma walk_right xs m c (W target : nat -> bool) n R : m <= c ->
  (forall g, m <= g <= c -> chosen xs R g = chosen xs target g) ->
  chosen xs (fun k => W k && target k) m <= n <= chosen xs (fun k => W k && R k) m ->
  exists R', (forall g, m <= g <= c -> chosen xs R' g = chosen xs target g) /\
             chosen xs (fun k => W k && R' k) m = n.
Proof.
  intros Hm Hlevel Hn.
  assert (Hloads : forall P g, g <= c -> chosen (reflected c xs) P (c - g) = chosen xs P g).
  { intros P g Hg. rewrite chosen_reflected by lia. f_equal. lia. }
  assert (Hcommon : forall P, chosen (reflected c xs) (fun k => P k && W k) (c - m) =
                              chosen xs (fun k => W k && P k) m).
  { intros P. rewrite Hloads by easy. apply carried_ext. intros k _ _. now rewrite andb_comm. }
  destruct (walk (reflected c xs) 0 (c - m) W target n R) as (R' & Hlevel' & Hn').
  - intros g Hg. rewrite !chosen_reflected by lia. apply Hlevel. lia.
  - now rewrite !Hcommon.
  - exists R'. rewrite <- Hcommon. split; [|easy].
    intros g Hg. rewrite <- !Hloads by lia. apply Hlevel'. lia.
Qed.

(** ** Both sides

    The overlap of [L2] and [R1] says which side to move. *)

Theorem exchange (xs : list arc) (a m c : nat) (L1 R1 L2 R2 : nat -> bool) (n : nat) :
  a <= m <= c ->
  (forall g, a <= g <= m -> chosen xs L1 g = chosen xs L2 g) ->
  (forall g, m <= g <= c -> chosen xs R1 g = chosen xs R2 g) ->
  chosen xs (fun k => L2 k && R2 k) m <= n <= chosen xs (fun k => L1 k && R1 k) m ->
  exists L R, (forall g, a <= g <= m -> chosen xs L g = chosen xs L1 g) /\
              (forall g, m <= g <= c -> chosen xs R g = chosen xs R1 g) /\
              chosen xs (fun k => L k && R k) m = n.
Proof.
  intros Hm Hleft Hright Hn. destruct (Nat.le_ge_cases (chosen xs (fun k => L2 k && R1 k) m) n).
  - destruct (walk xs a m R1 L2 n L1) as (L & HL & Hcommon); [easy..|].
    exists L, R1. repeat split; [|easy]. intros g Hg. now rewrite HL, Hleft.
  - destruct (walk_right xs m c L2 R2 n R1) as (R & HR & Hcommon); [easy..|].
    exists L2, R. repeat split; [| |easy]; intros g Hg; [now rewrite Hleft|now rewrite HR, Hright].
Qed.
