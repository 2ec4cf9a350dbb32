(** * Three consecutive maximal shifts

    Maximal shifts end in the order in which they begin. So if three of them form a triangle, so do
    the first and the next two. Between the first begin and the last end of three consecutive ones,
    every shift of the set lies inside one of the three. *)
From Shiftclass Require Export Tallies.

Definition consecutive (S : shift_set) (x y z : interval) : Prop :=
  maximal S x /\ maximal S y /\ maximal S z /\ fst x < fst y < fst z /\
  forall w, maximal S w -> fst x < fst w < fst z -> fst w == fst y.

Lemma inside_maximal S w : In w S -> exists m, maximal S m /\ fst m <= fst w /\ snd w <= snd m.
Proof.
  intros Hw.
  destruct (least_such (fun m => fst m <= fst w /\ snd w <= snd m) (fun m => fst m - snd m) S)
    as [Hnone|(m & Hm & Haround & Hlongest)].
  - intros m _. lra.
  - destruct (Hnone w Hw). lra.
  - exists m. do 2 (split; auto). intros y Hy ? ?. specialize (Hlongest y Hy). lra.
Qed.

Lemma maximal_order S x y : maximal S x -> maximal S y -> (fst x <= fst y <-> snd x <= snd y).
Proof. intros [Hx Hxmax] [Hy Hymax]. specialize (Hxmax y Hy). specialize (Hymax x Hx). lra. Qed.

Lemma maximal_decidable S x : In x S -> maximal S x \/ ~ maximal S x.
Proof.
  intros Hx. destruct (inside_maximal S x Hx) as (m & [Hm Hmax] & Haround).
  assert (fst m == fst x /\ snd m == snd x \/ fst m < fst x \/ snd x < snd m) as [E|Hlarger]
    by (destruct (Qlt_le_dec (fst m) (fst x)), (Qlt_le_dec (snd x) (snd m)); lra).
  - left. split; auto. intros y Hy. specialize (Hmax y Hy). lra.
  - right. intros [_ H]. specialize (H m Hm). lra.
Qed.

Lemma next_maximal S t y :
  maximal S y -> t < fst y ->
  exists m, maximal S m /\ t < fst m /\ forall w, maximal S w -> t < fst w -> fst m <= fst w.
Proof.
  intros Hy Hlater.
  destruct (least_such (fun m => maximal S m /\ t < fst m) fst S)
    as [Hnone|(m & _ & [Hm Ht] & Hfirst)].
  - intros m Hm%maximal_decidable. destruct (Qlt_le_dec t (fst m)) as [|?%Qle_not_lt]; tauto.
  - destruct (Hnone y); [apply Hy|auto].
  - exists m. do 2 (split; auto). intros w Hw ?. apply Hfirst; [apply Hw|auto].
Qed.

Theorem consecutive_triangle S :
  has_maximal_triangle S -> exists x y z, consecutive S x y z /\ triangle x y z.
Proof.
  intros H.
  assert (exists x y z, maximal S x /\ maximal S y /\ maximal S z /\
            fst x < fst y < fst z /\ fst z < snd x) as (x & y & z & Hx & Hy & Hz & Horder & Hmeet).
  { destruct H as (x & y & z & Hx & Hy & Hz & (? & ? & ? & _) & (? & ? & ? & _) & (? & ? & ? & _)).
    destruct (Q_dec (fst x) (fst y)) as [[?|?]|?], (Q_dec (fst y) (fst z)) as [[?|?]|?],
      (Q_dec (fst x) (fst z)) as [[?|?]|?]; try contradiction; try (exfalso; lra);
      [exists x, y, z|exists x, z, y|exists z, x, y|exists y, x, z|exists y, z, x|exists z, y, x];
      auto 7. }
  destruct (next_maximal S (fst x) y) as (y' & Hy' & Hxy' & Hsecond); [auto|lra|].
  pose proof (Hsecond y Hy).
  destruct (next_maximal S (fst y') z) as (z' & Hz' & Hyz' & Hthird); [auto|lra|].
  pose proof (Hthird z Hz). exists x, y', z'. split.
  - do 4 (split; auto). intros w Hw ?. specialize (Hsecond w Hw). specialize (Hthird w Hw). lra.
  - assert (snd x < snd y') by (pose proof (maximal_order S y' x Hy' Hx); lra).
    assert (snd y' < snd z') by (pose proof (maximal_order S z' y' Hz' Hy'); lra).
    repeat split; lra.
Qed.

Theorem consecutive_cover S x y z w :
  consecutive S x y z -> In w S ->
  exists u, In u [x; y; z] /\ forall v from to, In v [x; y; z] ->
    fst v <= from -> to <= snd v -> fst w <= from -> to <= snd w -> fst u <= from /\ to <= snd u.
Proof.
  intros (Hx & Hy & Hz & Horder & Hbetween) (m & Hm & Haround)%inside_maximal.
  assert (Hspan : forall v, In v [x; y; z] -> fst x <= fst v /\ snd v <= snd z).
  { intros v [<-|[<-|[<-|[]]]]; rewrite <- (maximal_order S) by auto; lra. }
  destruct (Qlt_le_dec (fst x) (fst m)) as [Hafter|Hbefore];
    [destruct (Qlt_le_dec (fst m) (fst z)) as [Hbefore|Hlast]|].
  - exists y. split; [simpl; auto|]. specialize (Hbetween m Hm (conj Hafter Hbefore)).
    assert (snd m <= snd y) by (apply (maximal_order S); auto; lra). intros. lra.
  - exists z. split; [simpl; auto|]. intros v from to Hv%Hspan. lra.
  - exists x. split; [simpl; auto|]. apply (maximal_order S) in Hbefore; auto.
    intros v from to Hv%Hspan. lra.
Qed.
