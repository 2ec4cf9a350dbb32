(** * What a part of a certificate proves

    A branch counts a whole number, so each schedule lies in one of its two subtrees, and in some
    leaf of the tree. The objective is a multiple of the greatest common divisor of the part's
    values or costs, so the greatest of the leaves' bounds may be rounded down to such a
    multiple. *)
From Coq Require Import Qround.
From Shiftclass Require Import Loads CheckTables CheckLeaf.

(** It counts the listed jobs on the listed shifts or, with no job listed, the shifts' machines. *)
Record branch := { branch_jobs : list nat; branch_shifts : list nat; at_most : Z }.

Inductive node := BranchNode (b : branch) | LeafNode (L : leaf).

(** The tree is in preorder. *)
Record part := { part_jobs : list nat; part_costs : list (nat * Q); part_tree : list node }.

Inductive tree := Tip (L : leaf) | Split (b : branch) (first second : tree).

Definition push (n : node) (stack : option (list tree)) : option (list tree) :=
  match n, stack with
  | LeafNode L, Some ts => Some (Tip L :: ts)
  | BranchNode b, Some (first :: second :: ts) => Some (Split b first second :: ts)
  | _, _ => None
  end.

Definition parse (nodes : list node) : option tree :=
  match fold_right push (Some []) nodes with Some [t] => Some t | _ => None end.

Definition cut_for (b : branch) : cut :=
  let pools := tally (branch_shifts b) in
  {| limit := at_most b; per_job := tally (branch_jobs b); per_pool := pools;
     per_machine := match branch_jobs b with [] => pools | _ => blank end |}.

Fixpoint tree_bound E share choices (path : list step) (t : tree) : bound :=
  match t with
  | Tip L => leaf_bound E share choices path L
  | Split b first second =>
      let c := cut_for b in
      provided (forallb (stands_for_itself E) (branch_shifts b))
        (join (tree_bound E share choices ((c, false) :: path) first)
              (tree_bound E share choices ((c, true) :: path) second))
  end.

(** ** Multiples *)

Definition multiple (unit x : Q) : Prop := exists i, x == inject_Z i * unit.

Lemma multiple_zero u : multiple u 0.
Proof. exists 0%Z. ring. Qed.

Lemma multiple_plus u x y : multiple u x -> multiple u y -> multiple u (x + y).
Proof. intros [i Hi] [j Hj]. exists (i + j)%Z. rewrite Hi, Hj, inject_Z_plus. ring. Qed.

Lemma multiple_opp u x : multiple u x -> multiple u (- x).
Proof. intros [i Hi]. exists (- i)%Z. rewrite Hi, inject_Z_opp. ring. Qed.

Lemma multiple_count u n x : multiple u x -> multiple u (count n * x).
Proof. intros [i Hi]. exists (Z.of_nat n * i)%Z. rewrite Hi, inject_Z_mult. unfold count. ring. Qed.

Lemma multiple_sigma {A} u (xs : list A) f :
  (forall x, In x xs -> multiple u (f x)) -> multiple u (sigma xs f).
Proof. induction xs; cbn [sigma]; auto using multiple_zero, multiple_plus with datatypes. Qed.

Lemma multiple_trans u x y : multiple u x -> multiple x y -> multiple u y.
Proof. intros [i Hi] [j Hj]. exists (j * i)%Z. rewrite Hj, Hi, inject_Z_mult. ring. Qed.

Definition gcd (x y : Q) : Q :=
  Qred (Z.gcd (Qnum x * QDen y) (Qnum y * QDen x) # (Qden x * Qden y)).

Lemma gcd_divides x y : multiple (gcd x y) x /\ multiple (gcd x y) y.
Proof.
  destruct (Z.gcd_divide_l (Qnum x * QDen y) (Qnum y * QDen x)) as [i Hi].
  destruct (Z.gcd_divide_r (Qnum x * QDen y) (Qnum y * QDen x)) as [j Hj].
  split; [exists i|exists j]; unfold gcd; rewrite Qred_correct; unfold Qeq, Qmult, inject_Z;
    cbn [Qnum Qden]; [rewrite <- Hi|rewrite <- Hj]; lia.
Qed.

Definition gcd_all (xs : list Q) : Q := fold_right gcd 0 xs.

Lemma gcd_all_divides xs x : In x xs -> multiple (gcd_all xs) x.
Proof.
  induction xs as [|y xs IH]; [easy|]. intros [->|Hx]; [apply (gcd_divides x (gcd_all xs))|].
  apply (multiple_trans _ (gcd_all xs)); [apply (gcd_divides y (gcd_all xs))|auto].
Qed.

Lemma gcd_all_nonneg xs : 0 <= gcd_all xs.
Proof.
  destruct xs; [easy|]. cbn [gcd_all fold_right]. unfold gcd at 1. rewrite Qred_correct.
  unfold Qle. cbn [Qnum Qden]. rewrite Z.mul_1_r. apply Z.gcd_nonneg.
Qed.

Definition round_down (unit : Q) (b : bound) : bound :=
  match b with
  | Bound q => Bound (if Qle_bool unit 0 then 0 else inject_Z (Qfloor (q / unit)) * unit)
  | _ => b
  end.

Lemma below_round_down u x b : 0 <= u -> multiple u x -> below x b -> below x (round_down u b).
Proof.
  intros Hu [i Hi]. destruct b as [|q|]; cbn [round_down below]; trivial. rewrite Hi. intros Hq.
  destruct (Qle_boolP u 0); [setoid_replace u with 0; lra|].
  apply Qmult_le_compat_r; [|exact Hu]. rewrite <- Zle_Qle, <- (Qfloor_Z i).
  now apply Qfloor_resp_le, Qle_shift_div_l.
Qed.

(** ** Parts *)

Definition share_in (by_shift : table (list (nat * Q))) (z : nat) : Q :=
  total (get [] by_shift z) snd.

Definition unit_of (E : setting) (P : part) : Q :=
  gcd_all (map snd (part_costs P) ++ map (worth_of E) (part_jobs P)).

Definition part_bound (E : setting) (P : part) : bound :=
  match parse (part_tree P) with
  | Some t =>
      provided (distinct_below (job_count E) (part_jobs P))
        (round_down (unit_of E P)
           (tree_bound E (share_in (group fst (part_costs P))) (choices_of E (part_jobs P)) [] t))
  | None => Rejected
  end.

Lemma share_in_group costs z :
  share_in (group fst costs) z == sigma costs (fun e => when (fst e =? z)%nat (snd e)).
Proof. unfold share_in. now rewrite total_sigma, get_group, sigma_filter. Qed.

Section Soundness.
  Variables (E : setting) (place : nat -> option nat) (hire : nat -> nat).
  Hypothesis Hplan : plan E place hire.

  Lemma multiple_linear ks u m g :
    (forall z, multiple u (m z)) -> (forall k z, In k ks -> multiple u (g k z)) ->
    multiple u (linear E place hire ks m g).
  Proof.
    intros Hm Hg. apply multiple_plus; apply multiple_sigma; intros k Hk.
    - apply multiple_count, Hm.
    - unfold at_place. destruct (place k); auto using multiple_zero.
  Qed.

  Lemma follows_a_side ks c :
    follows E place hire ks (c, false) \/ follows E place hire ks (c, true).
  Proof.
    assert (Hwhole : forall n, multiple 1 (count n))
      by (intros n; exists (Z.of_nat n); unfold count; ring).
    assert (multiple 1 (counted E place hire ks c)) as [i Hi].
    { apply multiple_linear; intros; [|apply multiple_count]; apply Hwhole. }
    unfold follows. cbn [fst snd]. rewrite Hi, Qmult_1_r. change 1 with (inject_Z 1).
    rewrite <- inject_Z_plus, <- !Zle_Qle. lia.
  Qed.

  Lemma tree_bound_sound share ks t : NoDup ks -> (forall k, In k ks -> (k < job_count E)%nat) ->
    forall path, (forall s, In s path -> follows E place hire ks s) ->
    below (objective E share place hire ks) (tree_bound E share (choices_of E ks) path t).
  Proof.
    intros Hdistinct Hknown. induction t as [L|b first IHfirst second IHsecond]; intros path Hpath.
    - now apply leaf_bound_sound.
    - apply below_provided. intros _. apply below_join.
      destruct (follows_a_side ks (cut_for b)); [left; apply IHfirst|right; apply IHsecond];
        intros s [<-|Hs]; auto.
  Qed.

  Definition part_objective (P : part) : Q :=
    objective E (share_in (group fst (part_costs P))) place hire (part_jobs P).

  Lemma part_objective_multiple P : multiple (unit_of E P) (part_objective P).
  Proof.
    apply multiple_linear.
    - intros z. apply multiple_opp. unfold multiple, share_in. setoid_rewrite total_sigma.
      apply multiple_sigma. rewrite get_group. intros e [He _]%filter_In.
      apply gcd_all_divides, in_or_app. left. now apply in_map.
    - intros k _ Hk. apply gcd_all_divides, in_or_app. right. now apply in_map.
  Qed.

  Theorem part_bound_sound P : below (part_objective P) (part_bound E P).
  Proof.
    unfold part_bound. destruct (parse (part_tree P)) as [t|]; [|exact I].
    apply below_provided. intros [Hdistinct Hknown]%distinct_below_sound.
    apply below_round_down; [apply gcd_all_nonneg|apply part_objective_multiple|].
    now apply tree_bound_sound.
  Qed.
End Soundness.
