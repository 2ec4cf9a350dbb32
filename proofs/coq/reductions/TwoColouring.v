(** * A 2-colouring of G(S)

    Node 2i stands for the colour of shift i, and node 2i + 1 for the other colour. Each edge joins
    the colour of one of its shifts to the other colour of the other, and a set of joined nodes is
    named by its least member. A shift is red if its colour has the smaller name, so the first shift
    of each component is red. If G(S) is bipartite, the two nodes of a shift are never joined. *)
From Shiftclass Require Import Loads.

Definition are_adjacent (x y : interval) : bool :=
  negb (Qle_bool (snd y) (fst x)) && negb (Qle_bool (snd x) (fst y)) &&
  negb (Qeq_bool (fst x) (fst y)) && negb (Qeq_bool (snd x) (snd y)).

(** Each edge, both ways round, as the numbers of its shifts. *)
Definition edge_list (S : shift_set) : list (nat * nat) :=
  filter (fun '(k, l) => are_adjacent (nth k S (0, 0)) (nth l S (0, 0)))
         (list_prod (seq 0 (length S)) (seq 0 (length S))).

Lemma are_adjacent_iff x y : are_adjacent x y = true <-> adjacent x y.
Proof.
  unfold are_adjacent, adjacent.
  rewrite !Bool.andb_true_iff, !Bool.negb_true_iff, <- !Bool.not_true_iff_false,
    !Qle_bool_iff, !Qeq_bool_iff.
  split; [intros [[[? ?] ?] ?]|intros (? & ? & ? & ?)]; repeat split; try easy; lra.
Qed.

Lemma in_edge_list S k l : In (k, l) (edge_list S) <->
  (k < length S /\ l < length S)%nat /\ adjacent (nth k S (0, 0)) (nth l S (0, 0)).
Proof.
  unfold edge_list. rewrite filter_In, in_prod_iff, !in_seq, are_adjacent_iff. intuition lia.
Qed.

Lemma edge_list_symmetric S k l : In (k, l) (edge_list S) -> In (l, k) (edge_list S).
Proof.
  rewrite !in_edge_list. intros (? & ? & ? & ? & ?). repeat split; try easy; intro; lra.
Qed.

Local Open Scope nat_scope.

Definition merge_names (a b name : nat) : nat := if name =? Nat.max a b then Nat.min a b else name.

Definition join_sets (names : list nat) (u v : nat) : list nat :=
  map (merge_names (nth u names 0) (nth v names 0)) names.

(** The name of the set of each node, for [n] shifts. *)
Definition set_names (n : nat) (edges : list (nat * nat)) : list nat :=
  fold_right (fun '(k, l) names => join_sets names (2 * k) (1 + 2 * l)) (seq 0 (2 * n)) edges.

Definition two_colouring (S : shift_set) : list bool :=
  let names := set_names (length S) (edge_list S) in
  map (fun k => nth (2 * k) names 0 <? nth (1 + 2 * k) names 0) (seq 0 (length S)).

Lemma merge_names_eq a b c d :
  merge_names a b c = merge_names a b d <-> c = d \/ (c = a /\ d = b) \/ (c = b /\ d = a).
Proof.
  unfold merge_names. destruct (Nat.eqb_spec c (Nat.max a b)), (Nat.eqb_spec d (Nat.max a b)); lia.
Qed.

Lemma nth_join_sets names u v w :
  nth w (join_sets names u v) 0 = merge_names (nth u names 0) (nth v names 0) (nth w names 0).
Proof.
  unfold join_sets. rewrite <- (map_nth (merge_names _ _)). f_equal. unfold merge_names.
  destruct (Nat.eqb_spec 0 (Nat.max (nth u names 0) (nth v names 0))); lia.
Qed.

Lemma set_names_joins n edges k l : In (k, l) edges ->
  nth (2 * k) (set_names n edges) 0 = nth (1 + 2 * l) (set_names n edges) 0.
Proof.
  induction edges as [|[x y] edges IH]; [easy|]. unfold set_names in *. cbn [fold_right].
  rewrite !nth_join_sets, merge_names_eq. intros [[= -> ->]|H]; auto.
Qed.

Lemma set_names_respects (colour : nat -> bool) n edges :
  (forall k l, In (k, l) edges -> k < n /\ l < n /\ colour (2 * k) = colour (1 + 2 * l)) ->
  forall u v, u < 2 * n -> v < 2 * n ->
    nth u (set_names n edges) 0 = nth v (set_names n edges) 0 -> colour u = colour v.
Proof.
  unfold set_names. induction edges as [|[k l] edges IH]; intros Hedges u v Hu Hv; cbn [fold_right].
  - rewrite !seq_nth by easy. cbn. now intros ->.
  - destruct (Hedges k l (in_eq _ _)) as (Hk & Hl & Hsame).
    specialize (IH (fun x y H => Hedges x y (in_cons _ _ _ H))).
    rewrite !nth_join_sets, merge_names_eq.
    intros [H|[[H H']|[H H']]]; [now apply IH|..]; apply IH in H, H'; congruence || lia.
Qed.

Theorem two_colouring_proper S : bipartite S ->
  forall k l x y, nth_error S k = Some x -> nth_error S l = Some y -> adjacent x y ->
    nth k (two_colouring S) false <> nth l (two_colouring S) false.
Proof.
  intros (red & Hred) k l x y Hx Hy Hadjacent.
  assert (Hk : k < length S) by (apply nth_error_Some; congruence).
  assert (Hl : l < length S) by (apply nth_error_Some; congruence).
  assert (Hedge : In (k, l) (edge_list S)).
  { apply in_edge_list. now rewrite (nth_error_nth _ _ _ Hx), (nth_error_nth _ _ _ Hy). }
  set (names := set_names (length S) (edge_list S)).
  assert (Hdiffer : nth (2 * k) names 0 <> nth (1 + 2 * k) names 0).
  { set (colour u := xorb (Nat.odd u) (red (nth (Nat.div2 u) S (0, 0)%Q))).
    assert (Hcolour : forall i, colour (2 * i) = red (nth i S (0, 0)%Q) /\
                                colour (1 + 2 * i) = negb (red (nth i S (0, 0)%Q))).
    { intro i. unfold colour. rewrite Nat.odd_add_mul_2, Nat.odd_mul, Nat.div2_double.
      rewrite (Nat.div2_succ_double i : Nat.div2 (1 + 2 * i) = i). now destruct (red _). }
    intro Heq. apply (set_names_respects colour) in Heq; [|clear Heq|lia..].
    - destruct (Hcolour k) as [Heven Hodd]. rewrite Heven, Hodd in Heq. now destruct (red _).
    - intros i j [[Hi Hj] Hij]%in_edge_list. apply Hred in Hij; [|now apply nth_In..].
      rewrite (proj1 (Hcolour i)), (proj2 (Hcolour j)). repeat split; [easy..|].
      revert Hij. now destruct (red _), (red _). }
  assert (Hnth : forall i, i < length S ->
    nth i (two_colouring S) false = (nth (2 * i) names 0 <? nth (1 + 2 * i) names 0)).
  { intros i Hi. apply nth_error_nth. unfold two_colouring.
    now rewrite nth_error_map, (nth_error_nth' _ 0), seq_nth by now rewrite ?seq_length. }
  rewrite !Hnth by easy.
  pose proof (set_names_joins (length S) _ _ _ Hedge) as Hone.
  pose proof (set_names_joins (length S) _ _ _ (edge_list_symmetric _ _ _ Hedge)) as Hother.
  fold names in Hone, Hother. rewrite <- Hone, Hother.
  rewrite Bool.eq_iff_eq_true, !Nat.ltb_lt. lia.
Qed.
