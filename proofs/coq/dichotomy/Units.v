(** * Splitting arcs into units

    An arc of capacity [n] is replaced by [n] copies, each counted once. An amount on each arc then
    becomes a set of copies: the first so many of each. Two such sets overlap in the smaller
    amount. *)
From Shiftclass Require Import Gaps.
Local Open Scope nat_scope.

Lemma carried_cons x xs f g :
  carried (x :: xs) f g = bit (crosses g x) * f 0 + carried xs (fun k => f (S k)) g.
Proof. unfold carried. cbn [length seq tally]. now rewrite <- seq_shift, tally_map. Qed.

Lemma carried_app xs ys f g :
  carried (xs ++ ys) f g = carried xs f g + carried ys (fun k => f (length xs + k)) g.
Proof.
  revert f. induction xs as [|x xs IH]; intros f; [reflexivity|].
  cbn [app]. rewrite !carried_cons, IH. apply Nat.add_assoc.
Qed.

Definition units (xs : list arc) : list arc := flat_map (fun x => repeat x (capacity x)) xs.

Lemma units_app xs ys : (forall x, In x xs -> capacity x = 1) -> units (xs ++ ys) = xs ++ units ys.
Proof. induction xs as [|x xs IH]; simpl; intros H; [|rewrite H, IH]; auto. Qed.

Lemma units_all xs g : chosen (units xs) (fun _ => true) g = across g xs.
Proof.
  unfold chosen, carried, arc_at. rewrite <- (tally_nth (fun x => bit (crosses g x) * 1)).
  unfold units. rewrite tally_copies, across_tally.
  apply tally_ext. intros. now rewrite Nat.mul_1_r.
Qed.

(** The unit [u] is among the first [amount k] units of its arc [k]. *)
Fixpoint first_units (xs : list arc) (amount : nat -> nat) (u : nat) : bool :=
  match xs with
  | [] => false
  | x :: rest =>
      if u <? capacity x then u <? amount 0
      else first_units rest (fun k => amount (S k)) (u - capacity x)
  end.

Lemma first_units_both xs l r u :
  first_units xs l u && first_units xs r u = first_units xs (fun k => Nat.min (l k) (r k)) u.
Proof.
  revert l r u. induction xs as [|x xs IH]; intros l r u; [reflexivity|]. cbn [first_units].
  destruct (u <? capacity x); [|apply IH].
  apply eq_true_iff_eq. rewrite andb_true_iff, !Nat.ltb_lt. lia.
Qed.

Lemma chosen_first_copies x n a g :
  a <= n -> chosen (repeat x n) (fun u => u <? a) g = bit (crosses g x) * a.
Proof.
  unfold chosen. revert a. induction n as [|n IH]; intros [|a] Ha; [easy|lia| |];
    cbn [repeat]; rewrite carried_cons.
  - rewrite (IH 0 (Nat.le_0_l n) : carried _ (fun k => bit (S k <? 0)) g = _). simpl. lia.
  - rewrite (IH a (le_S_n _ _ Ha) : carried _ (fun k => bit (S k <? S a)) g = _). simpl. lia.
Qed.

Lemma chosen_first_units xs amount g :
  (forall k, k < length xs -> amount k <= capacity (arc_at xs k)) ->
  chosen (units xs) (first_units xs amount) g = carried xs amount g.
Proof.
  revert amount. induction xs as [|x xs IH]; intros amount Hfits; [reflexivity|].
  rewrite carried_cons, <- IH by (intros k Hk; apply (Hfits (S k)); simpl; lia).
  rewrite <- (chosen_first_copies x (capacity x)) by apply (Hfits 0), Nat.lt_0_succ.
  unfold chosen. cbn [units flat_map first_units]. rewrite carried_app.
  f_equal; apply carried_ext; intros u; rewrite repeat_length; intros Hu _.
  - now apply Nat.ltb_lt in Hu as ->.
  - rewrite (proj2 (Nat.ltb_ge _ _)) by lia. do 2 f_equal. lia.
Qed.

Lemma chosen_first_units_both xs l r g :
  (forall k, k < length xs -> r k <= capacity (arc_at xs k)) ->
  chosen (units xs) (fun u => first_units xs l u && first_units xs r u) g +
    carried xs (fun k => r k - l k) g = carried xs r g.
Proof.
  intros Hfits. rewrite (carried_ext xs r (fun k => Nat.min (l k) (r k) + (r k - l k))) by lia.
  rewrite carried_add. f_equal. rewrite <- chosen_first_units by (intros k Hk%Hfits; lia).
  apply carried_ext. intros u _ _. now rewrite first_units_both.
Qed.
