(** * The definitions say yes to some instances and no to others

    A definition that always held, or never did, would make the theorems about it empty. *)
From Shiftclass Require Import Loads Lemma1 Endpoints Dichotomy.

(** Two overlapping jobs, worth 2 and 3, on one shift of [n] machines that cost 5 each. *)
Definition two_jobs (n : nat) : instance :=
  {| shifts := [Build_shift 0 3 n 5 []]; jobs := [Build_job 0 2 2 None; Build_job 1 3 3 None] |}.

Example two_jobs_well_formed n : well_formed (two_jobs n).
Proof. split; [now intros ? [<-|[<-|[]]]|now intros ? [<-|[]]]. Qed.

Example well_formed_no : ~ well_formed {| shifts := []; jobs := [Build_job 1 1 1 None] |}.
Proof. intros [H _]. now specialize (H _ (or_introl eq_refl)). Qed.

Example fits_yes_and_no : let z := Build_shift 0 3 1 1 [7%nat] in
  fits (Build_job 0 3 1 (Some 7%nat)) z /\ ~ fits (Build_job 0 4 1 None) z /\
  ~ fits (Build_job 0 3 1 (Some 8%nat)) z.
Proof.
  split; [|split].
  - split; [easy|]. intros l [= <-]. now left.
  - now intros [[_ []] _].
  - intros [_ H]. now destruct (H _ eq_refl).
Qed.

Example no_limits_yes_and_no : no_limits (two_jobs 2) /\ ~ no_limits (two_jobs 1).
Proof.
  split; [now intros ? [<-|[]]|]. intros H. specialize (H _ (or_introl eq_refl)). simpl in H. lia.
Qed.

Example equal_costs_yes_and_no :
  equal_costs {| shifts := [Build_shift 0 3 1 1 []]; jobs := [] |} /\ ~ equal_costs (two_jobs 1).
Proof. split; [now intros ? [<-|[]]|]. intros H. now specialize (H _ (or_introl eq_refl)). Qed.

Lemma two_jobs_feasible n : feasible (two_jobs n) <-> (2 <= n)%nat.
Proof.
  rewrite (lemma1 _ _ (two_jobs_well_formed n) eq_refl) by now intros ? [<-|[<-|[]]].
  split; [intros H; exact (H 1)|]. intros H t. unfold jobs_at. simpl.
  do 2 destruct (_ && _); simpl; lia.
Qed.

Example feasible_yes : feasible (two_jobs 2).
Proof. now apply two_jobs_feasible. Qed.

Example feasible_no : ~ feasible (two_jobs 1).
Proof. rewrite two_jobs_feasible. lia. Qed.

Example optimal_value_yes : optimal_value (two_jobs 1) 3.
Proof.
  split.
  - exists [None; Some (0, 0)%nat]. split; [split; [trivial|split]|reflexivity].
    + intros [|[|[|k]]] j z n [[= <-] [= <- <-]]. eexists. repeat split; easy || constructor.
    + intros [|[|[|k]]] [|[|[|l]]] i j m Hne [_ ?] [_ ?]; easy.
  - intros s Hvalid. destruct s as [|[m|] [|[m'|] [|]]]; try easy; try now destruct Hvalid.
    destruct feasible_no. eexists. split; [exact Hvalid|]. now intros [|[|]].
Qed.

Example optimal_value_no v : optimal_value (two_jobs 1) v -> v == 3.
Proof.
  intros [(s & Hs & ?) Hbest]. destruct optimal_value_yes as [(r & Hr & ?) Hbest'].
  specialize (Hbest r Hr). specialize (Hbest' s Hs). lra.
Qed.

Lemma two_jobs_cost s : valid (two_jobs 3) s -> complete s -> cost_of (two_jobs 3) s == 10.
Proof.
  intros (Hlength & Hallowed & Hapart) Hcomplete.
  destruct s as [|[[y m]|] [|[[z n]|] [|]]]; try easy; try (destruct Hcomplete; simpl; now auto).
  destruct (Hallowed 0%nat _ y m (conj eq_refl eq_refl)) as (? & Hy & _).
  destruct (Hallowed 1%nat _ z n (conj eq_refl eq_refl)) as (? & Hz & _).
  destruct y as [|[|]], z as [|[|]]; try easy. unfold cost_of, hired. cbn -[Nat.eq_dec].
  destruct (Nat.eq_dec n m) as [->|]; [exfalso|reflexivity].
  now apply (Hapart 0%nat 1%nat _ _ _ (O_S _) (conj eq_refl eq_refl) (conj eq_refl eq_refl)).
Qed.

Example optimal_cost_yes : optimal_cost (two_jobs 3) 10.
Proof.
  split; [|intros s ? ?; now rewrite two_jobs_cost].
  destruct (proj2 (two_jobs_feasible 3)) as (s & ? & ?); eauto using two_jobs_cost.
Qed.

Example optimal_cost_no : ~ optimal_cost (two_jobs 3) 15 /\ forall c, ~ optimal_cost (two_jobs 1) c.
Proof.
  split.
  - intros [(s & ? & ? & Hcost) _]. now rewrite two_jobs_cost in Hcost.
  - intros c [(s & ? & ? & _) _]. apply feasible_no. now exists s.
Qed.

(** ** Matching *)

Definition matchable := Build_n3dm [1 # 8; 3 # 8] [1 # 8; 3 # 8] [4 # 8; 4 # 8].
Definition unmatchable := Build_n3dm [1 # 8; 3 # 8] [2 # 8; 2 # 8] [4 # 8; 4 # 8].

Example n3dm_examples_well_formed : n3dm_well_formed matchable /\ n3dm_well_formed unmatchable.
Proof.
  split; (do 3 (split; [easy|])); (split; [|easy]); apply Forall_forall; repeat constructor.
Qed.

Example has_matching_yes : has_matching matchable.
Proof.
  exists [3 # 8; 1 # 8], [4 # 8; 4 # 8]. split; [apply perm_swap|split; [reflexivity|]].
  now intros a b c [[= <- <- <-]|[[= <- <- <-]|[]]].
Qed.

Example has_matching_no : ~ has_matching unmatchable.
Proof.
  intros (bs & cs & Hb%Permutation_sym%Permutation_length_2_inv &
          Hc%Permutation_sym%Permutation_length_2_inv & Hsums).
  destruct Hb as [-> | ->], Hc as [-> | ->]; now specialize (Hsums _ _ _ (or_introl eq_refl)).
Qed.

(** ** Colouring *)

(** The second arc passes through 0, and meets the first beyond it. *)
Definition two_arcs (n : nat) : circle := Build_circle 4 n [(0, 2); (3, 1)].

Example two_arcs_well_formed n : circle_well_formed (two_arcs n).
Proof. split; [easy|]. now intros s f [[= <- <-]|[[= <- <-]|[]]]. Qed.

Example colourable_yes : colourable (two_arcs 2).
Proof. exists (fun k => k). auto. Qed.

Example colourable_no : ~ colourable (two_arcs 1).
Proof.
  intros (colour & Hfew & Hapart). pose proof (Hfew 0%nat). pose proof (Hfew 1%nat).
  apply (Hapart 0%nat 1%nat (0, 2) (3, 1) (1 # 2)); unfold in_arc; simpl in *; trivial; lra || lia.
Qed.

(** ** The graph G(S) *)

Example has_edge_yes : has_edge S1.
Proof. exists (0, 6), (1, 5). simpl. now repeat split; auto. Qed.

(** Shifts that share a begin or an end, or only touch, are not joined. *)
Example has_edge_no : ~ has_edge [(0, 1); (0, 2); (1, 2)].
Proof.
  intros (x & y & [<-|[<-|[<-|[]]]] & [<-|[<-|[<-|[]]]] & H); unfold adjacent in H; simpl in H; lra.
Qed.

Example has_triangle_yes : has_triangle S3.
Proof. exists (0, 12), (1, 11), (2, 7). simpl. now repeat split; auto. Qed.

Example bipartite_yes : bipartite S1.
Proof.
  exists (fun x => Qeq_bool (fst x) 0).
  intros x y [<-|[<-|[]]] [<-|[<-|[]]] (_ & _ & H & _); try easy; now destruct H.
Qed.

Lemma bipartite_no_triangle S : bipartite S -> ~ has_triangle S.
Proof.
  intros [red H] (x & y & z & Hx & Hy & Hz & Hxy & Hyz & Hxz).
  apply H in Hxy, Hyz, Hxz; trivial. destruct (red x), (red y), (red z); congruence.
Qed.

Example has_triangle_no : ~ has_triangle S1.
Proof. apply bipartite_no_triangle, bipartite_yes. Qed.

Example bipartite_no : ~ bipartite S3.
Proof. intros H. exact (bipartite_no_triangle _ H has_triangle_yes). Qed.

Example proper_yes_and_no : proper S6 /\ ~ proper [(1, 1)].
Proof.
  split; [unfold proper; apply Forall_forall; now repeat constructor|].
  intros H. now specialize (H _ (or_introl eq_refl)).
Qed.

Example exactly_on_yes_and_no :
  exactly_on [(0, 6 # 2)] (two_jobs 1) /\ ~ exactly_on [(0, 3); (1, 2)] (two_jobs 1).
Proof.
  split; [split; intros x [<-|[]]; eexists; (split; [now left|easy])|].
  intros [_ H]. destruct (H (1, 2)) as (y & [<-|[]] & ? & _); [simpl; auto|easy].
Qed.

Example has_maximal_triangle_yes : has_maximal_triangle S4.
Proof.
  exists (0, 12), (1, 13), (2, 14).
  do 3 (split; [split; [simpl; auto|intros y [<-|[<-|[<-|[]]]]; simpl; lra]|]). easy.
Qed.

(** In S3 the first shift holds the others. *)
Example has_maximal_triangle_no : ~ has_maximal_triangle S3.
Proof.
  assert (Hfirst : forall x, maximal S3 x -> fst x == 0).
  { intros x [[<-|[<-|[<-|[]]]] H]; [easy|..]; now destruct (H (0, 12) (or_introl eq_refl)). }
  intros (x & y & _ & Hx%Hfirst & Hy%Hfirst & _ & (_ & _ & H & _) & _). lra.
Qed.

(** G(S6) is a cycle of five. *)
Example s6_has_no_triangle : ~ has_triangle S6.
Proof.
  intros (x & y & z & Hx & Hy & Hz & Hxy & Hyz & Hxz).
  repeat destruct Hx as [<-|Hx]; try easy; repeat destruct Hy as [<-|Hy]; try easy;
    try (now destruct Hxy as (? & ? & Hb & He); try (now destruct Hb); try (now destruct He));
    repeat destruct Hz as [<-|Hz]; try easy; unfold adjacent in *; simpl in *; lra.
Qed.

Example s6_not_bipartite : ~ bipartite S6.
Proof.
  intros [red H].
  assert (red (0, 2) <> red (1, 4) /\ red (1, 4) <> red (3, 5) /\ red (3, 5) <> red (0, 4) /\
          red (0, 4) <> red (1, 5) /\ red (1, 5) <> red (0, 2)) as Hcycle
    by (repeat split; apply H; simpl; auto 6; easy).
  destruct (red (0, 2)), (red (1, 4)), (red (3, 5)), (red (0, 4)), (red (1, 5)); tauto.
Qed.

(** ** Networks *)

(** Two units go from node 0 to node 1, on an arc of capacity [n] and one of capacity 1. *)
Definition two_ways (n : nat) : network :=
  {| supplies := [2; -2]%Z; network_arcs := [Build_arc 0 1 n; Build_arc 0 1 1] |}.

Lemma two_ways_flow n flow :
  is_flow (two_ways n) flow <-> exists f g, (flow = [f; g] /\ f <= n /\ g <= 1 /\ f + g = 2)%nat.
Proof.
  split.
  - intros [Hroom Hbalance]. specialize (Hbalance 0%nat).
    inversion Hroom as [|? f ? ? ? Hrest]; inversion Hrest as [|? g ? ? ? Hnone]; inversion Hnone.
    subst. exists f, g. cbn -[Z.add] in *. repeat split; lia.
  - intros (f & g & -> & ? & ? & ?). split; [repeat apply Forall2_cons; auto|].
    intros [|[|[|v]]]; cbn -[Z.add]; lia.
Qed.

Example has_flow_yes : has_flow (two_ways 1).
Proof. exists [1; 1]%nat. apply two_ways_flow. exists 1%nat, 1%nat. auto. Qed.

Example has_flow_no : ~ has_flow (two_ways 0).
Proof. intros (flow & (f & g & ?)%two_ways_flow). lia. Qed.

Example optimal_profit_yes : optimal_profit (two_ways 2) [1; 5] 6.
Proof.
  split.
  - exists [1; 1]%nat. split; [|reflexivity]. apply two_ways_flow. exists 1%nat, 1%nat. auto.
  - intros flow (f & g & -> & ? & ? & ?)%two_ways_flow.
    destruct f as [|[|[|f]]], g as [|[|g]]; lia || easy.
Qed.

Example optimal_profit_no : ~ optimal_profit (two_ways 2) [1; 5] 2.
Proof.
  intros [_ Hbest]. destruct optimal_profit_yes as [(flow & ?%Hbest & ?) _]. lra.
Qed.

(** ** S6 *)

(** Two jobs from 0 to 4, which only the [n] machines of (0,4) can take. *)
Definition on_s6 (n : nat) : instance :=
  {| shifts := [Build_shift 0 2 1 1 []; Build_shift 0 4 n 1 []; Build_shift 1 4 1 1 [];
                Build_shift 1 5 1 1 []; Build_shift 3 5 1 1 []];
     jobs := [Build_job 0 4 1 None; Build_job 0 4 1 None] |}.

Lemma on_s6_one_flow n :
  feasible (on_s6 n) <-> s6_count (on_s6 n) = true /\ has_flow (s6_network (on_s6 n)).
Proof.
  apply s6_one_flow; [split; apply Forall_forall; now repeat constructor| |].
  - now intros j [<-|[<-|[]]].
  - exact (fun x => member_of_in x S6).
Qed.

Example s6_flow_yes : has_flow (s6_network (on_s6 2)).
Proof.
  apply on_s6_one_flow. exists [Some (1, 0); Some (1, 1)]%nat.
  split; [split; [trivial|split]|now intros [|[|]]].
  - intros [|[|[|k]]] j z n [[= <-] [= <- <-]]; eexists; repeat split; easy || (simpl; lia).
  - intros [|[|[|k]]] [|[|[|l]]] i j m Hne [_ Hk] [_ Hl]; simpl in *; congruence.
Qed.

(** Counting is not enough. *)
Example s6_flow_no : s6_count (on_s6 1) = true /\ ~ has_flow (s6_network (on_s6 1)).
Proof.
  split; [reflexivity|]. intros Hflow.
  destruct (proj2 (on_s6_one_flow 1)) as (s & (Hlength & Hallowed & Hapart) & Hcomplete); [easy|].
  assert (Hone : forall k z n, puts (on_s6 1) s k (Build_job 0 4 1 None) (z, n) -> (z, n) = (1, 0)%nat).
  { intros k z n (sh & Hz & [[Hb He] _] & Hn)%Hallowed.
    destruct z as [|[|[|[|[|[|z]]]]]]; try easy; injection Hz as <-; simpl in *; try lra.
    f_equal. lia. }
  destruct s as [|[[y m]|] [|[[z n]|] [|]]]; try easy; try (destruct Hcomplete; simpl; now auto).
  injection (Hone 0%nat y m (conj eq_refl eq_refl)) as -> ->.
  injection (Hone 1%nat z n (conj eq_refl eq_refl)) as -> ->.
  now apply (Hapart 0%nat 1%nat _ _ _ (O_S _) (conj eq_refl eq_refl) (conj eq_refl eq_refl)).
Qed.
