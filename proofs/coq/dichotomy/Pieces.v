(** * The pieces of a timeline

    A piece runs from a narrow gap [a], over gaps that are not narrow, to the next narrow one. Until
    the next shift [w] begins, the red shifts were all on duty at [a], and the blue ones all begin
    straight after it. So shifts of one colour are alike.

    The gap before [w] has two shifts that are not alike. Both begin before [w], so that without a
    triangle one of them ends with it. From that gap until [w] ends, any two shifts that do not end
    with [w] are alike. Hence the gap after [w] is narrow, and the piece closes no later. *)
From Shiftclass Require Import Gaps.
Local Open Scope nat_scope.

(** ** Searching a range *)

Lemma find_first P from n c :
  from <= c < from + n -> P c = true -> (forall g, from <= g < c -> P g = false) ->
  find P (seq from n) = Some c.
Proof.
  revert from. induction n as [|n IH]; intros from Hrange Hc Hbefore; [lia|]. simpl.
  destruct (Nat.eq_dec from c) as [->|]; [now rewrite Hc|].
  rewrite Hbefore by lia. apply IH; [lia|easy|]. intros. apply Hbefore. lia.
Qed.

Lemma first_to_begin zs n : forall from,
  match flat_map (fun v => filter (fun z => tail z =? v) zs) (seq from n) with
  | [] => forall z, In z zs -> ~ from <= tail z < from + n
  | w :: _ =>
      In w zs /\ from <= tail w < from + n /\ forall z, In z zs -> ~ from <= tail z < tail w
  end.
Proof.
  induction n as [|n IH]; intros from; simpl; [lia|]. specialize (IH (S from)).
  pose proof (fun z => filter_In (fun z => tail z =? from) z zs) as Hhere.
  setoid_rewrite Nat.eqb_eq in Hhere. destruct (filter _ zs) as [|w rest]; simpl in *.
  - destruct (flat_map _ _); [|destruct IH as (? & ? & IH); split; [easy|split; [lia|]]];
      intros z Hz; specialize (IH z Hz); assert (tail z <> from) by (specialize (Hhere z); tauto);
      lia.
  - destruct (proj1 (Hhere w)); auto. repeat split; trivial; lia.
Qed.

(** ** Narrow gaps *)

Lemma on_duty_iff T g z : on_duty T g z <-> In z (shift_arcs T) /\ tail z <= g < head z.
Proof. unfold on_duty. now rewrite crosses_iff. Qed.

Lemma shift_range T z : sound T -> In z (shift_arcs T) -> 0 < tail z < head z /\ head z < gaps T.
Proof. intros [Hrange _] Hz. auto using in_or_app. Qed.

Lemma narrow_outside T g : sound T -> g = 0 \/ gaps T <= g + 1 -> narrow T g = true.
Proof.
  intros Hsound Hg. apply narrow_iff. intros y z [Hy%shift_range ?]%on_duty_iff; [lia|easy].
Qed.

Definition next_narrow (T : timeline) (a c : nat) : Prop :=
  a < c < gaps T /\ narrow T c = true /\ forall g, a < g < c -> narrow T g = false.

Lemma next_narrow_exists T a : sound T -> a + 1 < gaps T -> exists c, next_narrow T a c.
Proof.
  intros Hsound. remember (gaps T - (a + 2)) as left eqn:Hleft. revert a Hleft.
  induction left as [|left IH]; intros a Hleft Ha; destruct (narrow T (a + 1)) eqn:Hnext.
  1, 3: exists (a + 1); repeat split; trivial; lia.
  - rewrite narrow_outside in Hnext; [easy|easy|lia].
  - destruct (IH (a + 1)) as (c & ? & ? & Hwide); [lia..|].
    exists c. repeat split; trivial; try lia.
    intros g Hg. destruct (Nat.eq_dec g (a + 1)) as [->|]; [easy|apply Hwide; lia].
Qed.

Lemma last_narrow_exists T g : sound T -> narrow T g = false ->
  exists a, a < g /\ narrow T a = true /\ forall h, a < h <= g -> narrow T h = false.
Proof.
  intros Hsound. induction g as [|g IH]; intros Hg; [rewrite narrow_outside in Hg; now auto|].
  destruct (narrow T g) eqn:Hbefore.
  - exists g. repeat split; auto. intros h Hh. now replace h with (S g) by lia.
  - destruct IH as (a & ? & ? & Hwide); [easy|]. exists a. repeat split; auto.
    intros h Hh. destruct (Nat.eq_dec h (S g)) as [->|]; [easy|apply Hwide; lia].
Qed.

(** ** The two forms of a piece *)

Definition none_begins (T : timeline) (after last : nat) : Prop :=
  forall z, In z (shift_arcs T) -> tail z <= last -> tail z <= after.

Inductive piece_between (T : timeline) (a c : nat) : piece -> Prop :=
| without_seam : none_begins T (a + 1) c ->
    piece_between T a c (Build_piece a c c (fun z => tail z <=? a) (fun _ => true))
| with_seam w : In w (shift_arcs T) -> a + 1 < tail w <= c -> none_begins T (a + 1) (tail w - 1) ->
    piece_between T a c
      (Build_piece a (tail w - 1) c (fun z => tail z <=? a) (fun z => negb (head z =? head w))).

Lemma piece_from_between T a c : next_narrow T a c -> piece_between T a c (piece_from T a).
Proof.
  intros (Hrange & Hc & Hwide). unfold piece_from.
  rewrite (find_first _ _ _ c); [|lia|easy|intros; apply Hwide; lia].
  pose proof (first_to_begin (shift_arcs T) (c - (a + 1)) (a + 2)) as Hfirst.
  destruct (flat_map _ _) as [|w rest].
  - constructor. intros z Hz%Hfirst. lia.
  - destruct Hfirst as (? & ? & Hfirst). constructor; [easy|lia|]. intros z Hz%Hfirst. lia.
Qed.

Lemma in_pieces T p : sound T -> In p (pieces T) ->
  exists a c, narrow T a = true /\ next_narrow T a c /\ piece_between T a c p.
Proof.
  intros Hsound (a & <- & [_ [Ha Hwide]%andb_true_iff]%filter_In)%in_map_iff.
  destruct (next_narrow_exists T a Hsound) as [c Hc]; [|eauto 6 using piece_from_between].
  apply Nat.nle_gt. intros Hlate. rewrite narrow_outside in Hwide; [easy|easy|lia].
Qed.

Theorem pieces_in_order T p : sound T -> In p (pieces T) -> in_order p /\ last_gap p < gaps T.
Proof.
  intros Hsound (a & c & _ & [? _] & Hp)%in_pieces; [|easy].
  destruct Hp; unfold in_order; simpl; lia.
Qed.

Theorem pieces_cover T g : sound T -> narrow T g = false -> narrow T (S g) = true ->
  exists p, In p (pieces T) /\ first_gap p <= g /\ last_gap p = S g /\
            narrow T (first_gap p) = true.
Proof.
  intros Hsound Hg Hnext. destruct (last_narrow_exists T g) as (a & ? & Ha & Hwide); trivial.
  assert (g + 1 < gaps T).
  { apply Nat.nle_gt. intros Hlate. rewrite narrow_outside in Hg; now auto. }
  exists (piece_from T a). split.
  - apply in_map, filter_In. rewrite in_seq, Ha, Hwide; [split; [|easy]|]; lia.
  - destruct (piece_from_between T a (S g)); simpl; auto with arith.
    repeat split; [lia|lia|easy|]. intros. apply Hwide. lia.
Qed.

(** ** The colours *)

Lemma alike_on_left T a last g : narrow T a = true -> none_begins T (a + 1) last ->
  a <= g <= last -> alike_by_colour T (fun z => tail z <=? a) g.
Proof.
  intros Ha Hnone Hg y z [Hy ?]%on_duty_iff [Hz ?]%on_duty_iff.
  destruct (Nat.leb_spec (tail y) a), (Nat.leb_spec (tail z) a); try easy; intros _.
  - apply (proj1 (narrow_iff T a) Ha); apply on_duty_iff; split; trivial; lia.
  - left. apply Hnone in Hy, Hz; lia.
Qed.

Lemma alike_decidable y z : alike y z \/ ~ alike y z.
Proof. unfold alike. lia. Qed.

Lemma alike_sym y z : alike y z -> alike z y.
Proof. unfold alike. lia. Qed.

Section OnTheRight.
  Variables (T : timeline) (w : arc).
  Hypotheses (Hsound : sound T) (Hfree : triangle_free T).
  Hypotheses (Hw : In w (shift_arcs T)) (Hwide : narrow T (tail w - 1) = false).

  Lemma no_triangle g x y z : In x (shift_arcs T) -> In y (shift_arcs T) -> In z (shift_arcs T) ->
    tail x <= g < head x /\ tail y <= g < head y /\ tail z <= g < head z ->
    alike x y \/ alike y z \/ alike x z.
  Proof. intros ? ? ? ?. apply (Hfree g); now apply on_duty_iff. Qed.

  Lemma still_on_duty z : on_duty T (tail w - 1) z -> tail z < tail w < head z.
  Proof.
    intros [Hz ?]%on_duty_iff. pose proof (shift_range T w Hsound Hw).
    assert (tail w <> head z) by now apply Hsound. lia.
  Qed.

  (** Here [u] ends with [w], and [x] begins with it. Were neither pair alike, [y] would begin with
      [u], and [x] would end with [v]. Then [y], [v] and [w] would be a triangle. *)
  Lemma one_pair_alike g u v x y : tail w <= g < head w ->
    on_duty T (tail w - 1) u -> on_duty T (tail w - 1) v -> on_duty T g x -> on_duty T g y ->
    head x <> head w -> head y <> head w -> head u = head w -> tail x = tail w ->
    alike u v \/ alike x y.
  Proof.
    intros Hg Hu Hv [Hx ?]%on_duty_iff [Hy ?]%on_duty_iff ? ? ? ?.
    pose proof (still_on_duty u Hu). pose proof (still_on_duty v Hv).
    destruct Hu as [Hu _], Hv as [Hv _].
    destruct (no_triangle g x y u Hx Hy Hu) as [|Hyu]; [lia|now right|].
    assert (tail y = tail u) by (unfold alike in Hyu; lia). clear Hyu.
    destruct (no_triangle (tail w) u v x Hu Hv Hx) as [|Hvx]; [lia|now left|].
    assert (head v = head x) by (unfold alike in Hvx; lia). clear Hvx.
    assert (Hyvw : alike y v \/ alike v w \/ alike y w)
      by (apply (no_triangle (tail w)); trivial; lia).
    unfold alike in *. lia.
  Qed.

  Lemma others_alike g x y : tail w <= g < head w -> on_duty T g x -> on_duty T g y ->
    head x <> head w -> head y <> head w -> alike x y.
  Proof.
    intros Hg Hx Hy Hxw Hyw. destruct (alike_decidable x y) as [|Hxy]; [easy|].
    enough (narrow T (tail w - 1) = true) by congruence. apply narrow_iff. intros u v Hu Hv.
    pose proof (still_on_duty u Hu). pose proof (still_on_duty v Hv).
    assert (Hbegin : tail x = tail w \/ tail y = tail w).
    { destruct (Hfree g x y w Hx Hy) as [|[[]|[]]]; [now apply on_duty_iff|tauto..]. }
    assert (Hend : head u = head w \/ head v = head w \/ alike u v).
    { destruct (no_triangle (tail w) u v w (proj1 Hu) (proj1 Hv) Hw) as [|[[]|[]]]; auto; lia. }
    assert (Hyx : ~ alike y x) by auto using alike_sym.
    destruct Hend as [|[|]]; [|apply alike_sym; rename u into v, v into u|easy];
      (destruct Hbegin; [destruct (one_pair_alike g u v x y)|destruct (one_pair_alike g u v y x)]);
      easy.
  Qed.

  Lemma alike_on_right g : tail w - 1 <= g < head w ->
    alike_by_colour T (fun z => negb (head z =? head w)) g.
  Proof.
    intros Hg y z Hy Hz. pose proof (shift_range T w Hsound Hw).
    assert (Hlater : forall x, on_duty T g x -> on_duty T (Nat.max g (tail w)) x).
    { intros x Hx. destruct (Nat.le_gt_cases (tail w) g); [now rewrite Nat.max_l|].
      replace g with (tail w - 1) in Hx by lia.
      apply on_duty_iff. split; [apply Hx|]. apply still_on_duty in Hx. lia. }
    destruct (Nat.eqb_spec (head y) (head w)), (Nat.eqb_spec (head z) (head w)); try easy; intros _.
    - right. congruence.
    - apply (others_alike (Nat.max g (tail w))); auto. lia.
  Qed.

  Lemma narrow_after : narrow T (head w) = true.
  Proof.
    pose proof (shift_range T w Hsound Hw).
    assert (Hearlier : forall z, on_duty T (head w) z ->
                                 on_duty T (head w - 1) z /\ head z <> head w).
    { intros z [Hz ?]%on_duty_iff. assert (tail z <> head w) by now apply Hsound.
      rewrite on_duty_iff. repeat split; trivial; lia. }
    apply narrow_iff. intros y z []%Hearlier []%Hearlier.
    apply (others_alike (head w - 1)); trivial. lia.
  Qed.
End OnTheRight.

Theorem pieces_good T p : sound T -> triangle_free T -> In p (pieces T) -> good_piece T p.
Proof.
  intros Hsound Hfree Hin. split; [now apply (pieces_in_order T)|].
  apply in_pieces in Hin as (a & c & Ha & (_ & _ & Hwide) & Hp); [|easy].
  assert (Hopen : forall y z, on_duty T a y -> on_duty T a z -> (tail y <=? a) = (tail z <=? a)).
  { intros y z [_ [->%Nat.leb_le _]]%on_duty_iff [_ [->%Nat.leb_le _]]%on_duty_iff. easy. }
  destruct Hp as [Hnone|w Hw Hrange Hnone]; simpl; repeat split; eauto using alike_on_left.
  - lia.
  - assert (Hseam : narrow T (tail w - 1) = false) by (apply Hwide; lia).
    intros g Hg. apply alike_on_right; trivial. enough (~ a < head w < c).
    + pose proof (shift_range T w Hsound Hw). lia.
    + intros Hearly%Hwide. now rewrite narrow_after in Hearly.
  - now intros y z _ _ ->.
Qed.
