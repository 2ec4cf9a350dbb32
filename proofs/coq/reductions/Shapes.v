(** * The shapes of edges and triangles

    Up to equivalence G(S) has two kinds of edge, S1 and S2, and six kinds of triangle, one for each
    order of the three ends. Lemmas 2 and 3 carry an instance on such a shape to any set that has an
    edge or a triangle of that shape. *)
From Shiftclass Require Import Loads Endpoints Lemma2 Lemma3.

(** The sets of Theorem 11. The first is S3 and the last is S4. *)
Definition triangle_shapes : list shift_set :=
  map (fun '(x, y, z) => [(0, x); (1, y); (2, z)])
      [(12, 11, 7); (12, 13, 7); (14, 11, 13); (12, 11, 14); (12, 14, 13); (12, 13, 14)].

Local Ltac by_ranks ts us ranks :=
  apply (equivalent_by_ranks ts us ranks);
  [ repeat split; intros ? Hin; repeat destruct Hin as [<-|Hin]; try contradiction; lra ..
  | reflexivity
  | intros ? Hin; repeat destruct Hin as [<-|Hin]; try contradiction; simpl; lia ].

Lemma nested_shape a b c d : a < b -> b < c -> c < d -> equivalent S1 [(a, d); (b, c)].
Proof. intros ? ? ?. by_ranks [0; 1; 5; 6] [a; b; c; d] [(0, 3); (1, 2)]%nat. Qed.

Lemma staggered_shape a b c d : a < b -> b < c -> c < d -> equivalent S2 [(a, c); (b, d)].
Proof. intros ? ? ?. by_ranks [0; 1; 6; 7] [a; b; c; d] [(0, 2); (1, 3)]%nat. Qed.

Theorem edge_shape x y : proper [x; y] -> adjacent x y ->
  equivalent S1 [x; y] \/ equivalent S2 [x; y].
Proof.
  assert (Hsorted : forall x y, fst x < fst y -> fst y < snd y -> adjacent x y ->
                                equivalent S1 [x; y] \/ equivalent S2 [x; y]).
  { clear. intros [a c] [b d]. unfold adjacent. simpl. intros ? ? (? & ? & _ & ?).
    destruct (Q_dec d c) as [[|]|]; [left; now apply nested_shape| |lra].
    right. now apply staggered_shape. }
  intros Hproper Hadjacent.
  destruct (Q_dec (fst x) (fst y)) as [[|]|]; [| |now destruct Hadjacent as (_ & _ & [] & _)].
  - apply Hsorted; trivial. apply Hproper. simpl. auto.
  - destruct (Hsorted y x) as [Hshape|Hshape]; [trivial|apply Hproper; now left| |left|right];
      try apply (equivalent_trans _ _ _ Hshape), equivalent_permutation, perm_swap.
    destruct Hadjacent as (? & ? & ? & ?). repeat split; auto with qarith.
Qed.

Lemma sorted_triangle_shape x y z :
  fst x < fst y -> fst y < fst z -> fst z < snd z -> triangle x y z ->
  exists T, In T triangle_shapes /\ equivalent T [x; y; z].
Proof.
  destruct x as [a p], y as [b q], z as [c r]. unfold triangle, adjacent. cbn [fst snd].
  intros ? ? ? ((_ & _ & _ & Hpq) & (_ & ? & _ & Hqr) & (_ & ? & _ & Hpr)).
  destruct (Q_dec p q) as [[|]|], (Q_dec q r) as [[|]|], (Q_dec p r) as [[|]|];
    try contradiction; clear Hpq Hqr Hpr; try lra.
  - exists [(0, 12); (1, 13); (2, 14)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 12; 13; 14] [a; b; c; p; q; r] [(0, 3); (1, 4); (2, 5)]%nat.
  - exists [(0, 12); (1, 14); (2, 13)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 12; 13; 14] [a; b; c; p; r; q] [(0, 3); (1, 5); (2, 4)]%nat.
  - exists [(0, 12); (1, 13); (2, 7)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 7; 12; 13] [a; b; c; r; p; q] [(0, 4); (1, 5); (2, 3)]%nat.
  - exists [(0, 12); (1, 11); (2, 14)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 11; 12; 14] [a; b; c; q; p; r] [(0, 4); (1, 3); (2, 5)]%nat.
  - exists [(0, 14); (1, 11); (2, 13)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 11; 13; 14] [a; b; c; q; r; p] [(0, 5); (1, 3); (2, 4)]%nat.
  - exists [(0, 12); (1, 11); (2, 7)]. split; [simpl; auto 7|].
    by_ranks [0; 1; 2; 7; 11; 12] [a; b; c; r; q; p] [(0, 5); (1, 4); (2, 3)]%nat.
Qed.

Theorem triangle_shape x y z : proper [x; y; z] -> triangle x y z ->
  exists T, In T triangle_shapes /\ equivalent T [x; y; z].
Proof.
  intros Hproper (Hxy & Hyz & Hxz).
  assert (Hsym : forall u v, adjacent u v -> adjacent v u).
  { intros u v (? & ? & ? & ?). repeat split; auto with qarith. }
  assert (Hsorted : forall u v w, (forall t, In t [u; v; w] <-> In t [x; y; z]) ->
            fst u < fst v -> fst v < fst w -> triangle u v w ->
            exists T, In T triangle_shapes /\ equivalent T [x; y; z]).
  { intros u v w Hsame Huv Hvw Htriangle.
    destruct (sorted_triangle_shape u v w) as (T & ? & Hshape); trivial.
    - apply Hproper, Hsame. simpl. auto.
    - exists T. split; [trivial|]. apply (equivalent_trans _ _ _ Hshape), equivalent_same_members;
        intros t Ht; now apply member_of_in, Hsame. }
  pose proof Hxy as (_ & _ & ? & _). pose proof Hyz as (_ & _ & ? & _).
  pose proof Hxz as (_ & _ & ? & _).
  destruct (Q_dec (fst x) (fst y)) as [[|]|], (Q_dec (fst y) (fst z)) as [[|]|],
    (Q_dec (fst x) (fst z)) as [[|]|]; try contradiction; try (exfalso; lra);
    [apply (Hsorted x y z)|apply (Hsorted x z y)|apply (Hsorted z x y)
    |apply (Hsorted y x z)|apply (Hsorted y z x)|apply (Hsorted z y x)];
    trivial; try (clear; simpl; tauto); unfold triangle; auto.
Qed.

(** ** From a shape to a set that holds it *)

(** Onto the shifts [core] by Lemma 3, and then into the whole of [S] by Lemma 2. *)
Definition carry_onto (core S : shift_set) (I : instance) : instance :=
  lemma2 (Some S) (lemma3 (Some core) I).

Theorem carry_onto_feasible core S I : feasible (carry_onto core S I) <-> feasible I.
Proof. unfold carry_onto. now rewrite lemma2_feasible, lemma3_feasible. Qed.

Theorem carry_onto_value core S I v : optimal_value (carry_onto core S I) v <-> optimal_value I v.
Proof. unfold carry_onto. now rewrite lemma2_value, lemma3_value. Qed.

Theorem carry_onto_target shape core S I :
  well_formed I -> exactly_on shape I -> equivalent shape core -> incl core S -> proper S ->
  well_formed (carry_onto core S I) /\ (no_licences (carry_onto core S I) <-> no_licences I) /\
  exactly_on S (carry_onto core S I).
Proof.
  intros Hwf Hon%equivalent_exactly_on Hshape Hcore Hproper.
  destruct (lemma3_target core I Hwf (equivalent_trans _ _ _ Hon Hshape))
    as (Hwf' & <- & Hon' & _).
  apply lemma2_target; trivial. intros x Hx%Hon'.
  apply (member_through _ _ _ Hx). auto using member_of_in.
Qed.

Theorem carry_onto_size core S I : length (jobs (carry_onto core S I)) = length (jobs I) /\
  (length (shifts (carry_onto core S I)) <= length (shifts I) + length S)%nat.
Proof. destruct (lemma3_size (Some core) I) as [<- <-]. apply (lemma2_size (Some S)). Qed.
