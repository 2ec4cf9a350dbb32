(** * Flows, and what crosses each gap

    A flow is taken as a list of arcs with their amounts, and the amounts as a function of the
    arcs' names. If no arc runs backwards, what a node sends out less what it gets is what crosses
    the gap after it less what crosses the gap before. So conservation at the nodes, summed from
    either end, fixes what crosses each gap. *)
From Shiftclass Require Import Gaps.
Local Open Scope nat_scope.

(** ** Lists *)

Lemma filter_of_map {A B} P (f : A -> B) l :
  filter P (map f l) = map f (filter (fun x => P (f x)) l).
Proof. induction l as [|x l IH]; simpl; [|destruct (P (f x)); rewrite IH]; easy. Qed.

Lemma distinct_images (f : nat -> nat) l j k :
  NoDup (map f l) -> In j l -> In k l -> f j = f k -> j = k.
Proof.
  induction l as [|x l IH]; [easy|]. intros [Hnew Hl]%NoDup_cons_iff [->|Hj] [->|Hk] E; auto;
    destruct Hnew; [rewrite E|rewrite <- E]; now apply in_map.
Qed.

(** ** Arcs with their amounts *)

Definition through (P : arc -> bool) (fs : list (arc * nat)) : nat :=
  tally (fun e => bit (P (fst e)) * snd e) fs.

Definition outflow (fs : list (arc * nat)) (v : nat) : Z :=
  Z.of_nat (through (fun x => tail x =? v) fs) - Z.of_nat (through (fun x => head x =? v) fs).

Definition within_capacity : list (arc * nat) -> Prop :=
  Forall (fun e => snd e <= capacity (fst e)).

Lemma is_flow_iff N fs : map fst fs = network_arcs N ->
  is_flow N (map snd fs) <-> within_capacity fs /\ forall v, outflow fs v = nth v (supplies N) 0%Z.
Proof.
  unfold is_flow, outflow, within_capacity. intros <-.
  assert (Hsum : forall P : arc -> bool, through P fs =
    list_sum (map (fun '(x, f) => if P x then f else 0) (combine (map fst fs) (map snd fs)))).
  { intros P. unfold through. induction fs as [|e fs IH]; simpl; [|destruct (P _); simpl]; lia. }
  assert (Hwithin : Forall2 (fun x f => f <= capacity x) (map fst fs) (map snd fs) <->
                    Forall (fun e => snd e <= capacity (fst e)) fs).
  { clear. induction fs; simpl; split; inversion 1; constructor; tauto. }
  rewrite Hwithin. apply and_iff_compat_l.
  split; intros H v; specialize (H v); rewrite !Hsum in *; lia.
Qed.

Lemma flow_as_pairs N flow :
  is_flow N flow -> exists fs, map fst fs = network_arcs N /\ map snd fs = flow.
Proof.
  intros [H _]. induction H as [|x f xs flow _ _ (fs & <- & <-)]; [now exists []|].
  now exists ((x, f) :: fs).
Qed.

Lemma has_flow_iff N :
  has_flow N <-> exists fs, map fst fs = network_arcs N /\ within_capacity fs /\
                            forall v, outflow fs v = nth v (supplies N) 0%Z.
Proof.
  split.
  - intros [flow H]. destruct (flow_as_pairs N flow H) as (fs & Harcs & <-).
    exists fs. now rewrite <- is_flow_iff.
  - intros (fs & Harcs & H). exists (map snd fs). now apply is_flow_iff.
Qed.

(** ** Amounts by name

    The arcs have the names [ks]. Name [k] stands for the arc [a k], which carries [f k]. *)

Definition loaded (a : nat -> arc) (ks : list nat) (f : nat -> nat) : list (arc * nat) :=
  map (fun k => (a k, f k)) ks.

Notation by_position xs := (loaded (arc_at xs) (seq 0 (length xs))).

(** With positions for names, this is [carried]. *)
Definition flux (a : nat -> arc) (ks : list nat) (f : nat -> nat) (g : nat) : nat :=
  tally (fun k => bit (crosses g (a k)) * f k) ks.

Lemma through_loaded P a ks f : through P (loaded a ks f) = tally (fun k => bit (P (a k)) * f k) ks.
Proof. apply tally_map. Qed.

Lemma loaded_arcs a ks f : map fst (loaded a ks f) = map a ks.
Proof. apply map_map. Qed.

Lemma loaded_within a ks f :
  within_capacity (loaded a ks f) <-> forall k, In k ks -> f k <= capacity (a k).
Proof. unfold within_capacity, loaded. now rewrite Forall_map, Forall_forall. Qed.

Lemma flux_le a ks f f' g :
  (forall k, In k ks -> tail (a k) <= g < head (a k) -> f k <= f' k) ->
  flux a ks f g <= flux a ks f' g.
Proof.
  intros H. apply tally_le. intros k Hk. specialize (H k Hk).
  destruct (crossesP g (a k)); simpl; lia.
Qed.

Lemma flux_ext a ks f f' g :
  (forall k, In k ks -> tail (a k) <= g < head (a k) -> f k = f' k) ->
  flux a ks f g = flux a ks f' g.
Proof. intros H. apply Nat.le_antisymm; apply flux_le; intros k ? ?; now rewrite H. Qed.

Lemma flux_add a ks f f' g : flux a ks (fun k => f k + f' k) g = flux a ks f g + flux a ks f' g.
Proof. unfold flux. induction ks; simpl; lia. Qed.

Lemma amounts_by_name a ks fs : NoDup ks -> map fst fs = map a ks -> exists f, fs = loaded a ks f.
Proof.
  intros Hnames Harcs. destruct (list_as_map Nat.eq_dec 0 ks Hnames (map snd fs)) as [f Hamounts].
  { now rewrite <- (map_length a ks), <- Harcs, !map_length. }
  exists f. clear Hnames. revert ks Harcs Hamounts.
  induction fs as [|[x y] fs IH]; intros [|k ks]; try easy.
  intros [= -> Harcs] [= -> Hamounts]. simpl. f_equal. auto.
Qed.

Lemma amounts_by_position xs fs : map fst fs = xs -> exists f, fs = by_position xs f.
Proof.
  intros H. apply amounts_by_name; [apply seq_NoDup|]. unfold arc_at. now rewrite map_nth_seq.
Qed.

(** Here each name stands for a block of arcs. *)
Lemma amounts_by_block (block : nat -> list arc) ks : NoDup ks -> forall fs,
  map fst fs = flat_map block ks ->
  exists f, fs = flat_map (fun k => by_position (block k) (f k)) ks.
Proof.
  induction 1 as [|k ks Hnew _ IH]; simpl; intros fs H.
  - apply map_eq_nil in H. now exists (fun _ _ => 0).
  - apply map_eq_app in H as (? & ? & -> & [first ->]%amounts_by_position & [f ->]%IH).
    exists (fun j => if j =? k then first else f j). rewrite Nat.eqb_refl, !flat_map_concat_map.
    do 2 f_equal. apply map_ext_in. intros j Hj. destruct (Nat.eqb_spec j k); congruence.
Qed.

(** ** Nodes and gaps *)

(** By how much [F] is greater in the gap after the node [v] than in the gap before it. *)
Definition rise (F : nat -> nat) (v : nat) : Z :=
  Z.of_nat (F v) - Z.of_nat (match v with 0 => 0 | S g => F g end).

Lemma outflow_rise a ks f v : (forall k, In k ks -> tail (a k) <= head (a k)) ->
  outflow (loaded a ks f) v = rise (flux a ks f) v.
Proof.
  unfold outflow, rise, flux. rewrite !through_loaded, <- Forall_forall.
  induction 1 as [|k ks Hforward _ IH]; [now destruct v|]. cbn [tally].
  destruct (Nat.eqb_spec (tail (a k)) v), (Nat.eqb_spec (head (a k)) v), (crossesP v (a k));
    try lia; (destruct v as [|g]; [|destruct (crossesP g (a k))]); cbn [bit]; lia.
Qed.

Lemma net_supply_rise zs v : (forall z, In z zs -> tail z <= head z) ->
  net_supply zs v = rise (fun g => across g zs) v.
Proof.
  intros Hforward. transitivity (outflow (by_position zs (fun k => capacity (arc_at zs k))) v).
  - unfold net_supply, outflow.
    now rewrite !through_loaded, !total_capacity_tally, !(tally_nth _ zs (Build_arc 0 0 0)).
  - rewrite outflow_rise by (intros k Hk%in_seq; apply Hforward, nth_In; lia).
    unfold rise. now destruct v; rewrite !across_carried.
Qed.

Lemma rises_from_left F G m :
  (forall v, v <= m -> rise F v = rise G v) <-> (forall g, g <= m -> F g = G g).
Proof.
  unfold rise. split; intros H g Hg.
  - induction g; specialize (H _ Hg); simpl in H; lia.
  - destruct g; now rewrite !H by lia.
Qed.

Lemma rises_from_right F G m last : F last = G last ->
  (forall v, m < v <= last -> rise F v = rise G v) <-> (forall g, m <= g <= last -> F g = G g).
Proof.
  unfold rise. intros Hlast. split; intros H g Hg.
  - remember (last - g) as d eqn:Hd. revert g Hg Hd. induction d as [|d IH]; intros g Hg Hd.
    + now replace g with last by lia.
    + specialize (H (S g)). specialize (IH (S g)). simpl in H. lia.
  - destruct g; now rewrite !H by lia.
Qed.
