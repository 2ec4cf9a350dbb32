(** * Tests of the reductions' hypotheses

    Each hypothesis of a reduction's theorem has a test here, so that a program can apply the
    reduction only where the theorem holds. *)
From Shiftclass Require Import Loads Endpoints ConsecutiveShifts MachineSets TwoColouring.

Lemma differ_iff x y : negb (Qeq_bool x y) = true <-> ~ x == y.
Proof. now rewrite negb_true_iff, <- not_true_iff_false, Qeq_bool_iff. Qed.

(** ** Sources *)

Definition n3dm_well_formedb (N : n3dm) : bool :=
  let all := a_list N ++ b_list N ++ c_list N in
  let t := length (a_list N) in
  (0 <? t)%nat && (length (b_list N) =? t)%nat && (length (c_list N) =? t)%nat &&
  forallb (fun x => less 0 x && less x 1) all && Qeq_bool (sum all) (inject_Z (Z.of_nat t)).

Lemma n3dm_well_formedb_sound N : n3dm_well_formedb N = true -> n3dm_well_formed N.
Proof.
  unfold n3dm_well_formedb. rewrite !andb_true_iff, !Nat.eqb_eq, forallb_forall, Qeq_bool_iff.
  intros ((((Hsome & Hb) & Hc) & Hrange) & Hsum). split; [now destruct (a_list N)|].
  do 2 (split; [easy|]). split; [|easy].
  now intros x [?%less_iff ?%less_iff]%Hrange%andb_prop.
Qed.

Definition circle_well_formedb (C : circle) : bool :=
  less 0 (circumference C) &&
  forallb (fun '(s, f) => Qle_bool 0 s && less s (circumference C) && less 0 f &&
                          Qle_bool f (circumference C) && negb (Qeq_bool s f)) (arcs C).

Lemma circle_well_formedb_sound C : circle_well_formedb C = true -> circle_well_formed C.
Proof.
  intros [Hround%less_iff Harcs]%andb_prop. rewrite forallb_forall in Harcs. split; [easy|].
  intros s f Harc%Harcs. rewrite !andb_true_iff, differ_iff, !less_iff, !Qle_bool_iff in Harc.
  tauto.
Qed.

Definition no_licencesb (I : instance) : bool :=
  forallb (fun j => if licence j then false else true) (jobs I).

Lemma no_licencesb_sound I : no_licencesb I = true -> no_licences I.
Proof. unfold no_licencesb. rewrite forallb_forall. intros H j Hj%H. now destruct (licence j). Qed.

(** ** Sets of shifts *)

Definition properb (S : shift_set) : bool := forallb (fun x => less (fst x) (snd x)) S.

Lemma properb_sound S : properb S = true -> proper S.
Proof. unfold properb. rewrite forallb_forall. now intros H x Hx%H%less_iff. Qed.

Definition among (S T : shift_set) : bool := forallb (fun x => memberb x T) S.

Lemma among_sound S T : among S T = true -> forall x, In x S -> member x T.
Proof. unfold among. rewrite forallb_forall. now intros H x Hx%H%memberb_iff. Qed.

Definition onb (S : shift_set) (I : instance) : bool := among (set_of I) S.

Lemma onb_sound S I : onb S I = true -> on S I.
Proof. exact (among_sound (set_of I) S). Qed.

Definition edgeless (S : shift_set) : bool :=
  forallb (fun x => forallb (fun y => negb (are_adjacent x y)) S) S.

Lemma edgeless_sound S : edgeless S = true -> ~ has_edge S.
Proof.
  unfold edgeless. rewrite forallb_forall. intros H (x & y & Hx%H & Hy & Hedge%are_adjacent_iff).
  rewrite forallb_forall in Hx. apply Hx in Hy. now rewrite Hedge in Hy.
Qed.

(** No edge joins two shifts of one colour. *)
Definition splits (red : list bool) (S : shift_set) : bool :=
  let coloured := map (fun '(k, x) => (nth k red false, x)) (numbered S) in
  forallb (fun '(c, x) => forallb (fun '(d, y) => xorb c d || negb (are_adjacent x y)) coloured)
          coloured.

Lemma splits_sound red S : splits red S = true -> forall k l x y,
  nth_error S k = Some x -> nth_error S l = Some y -> adjacent x y ->
  nth k red false <> nth l red false.
Proof.
  unfold splits. set (paint := fun '(k, x) => (nth k red false, x)). rewrite forallb_forall.
  intros H k l x y Hx%in_numbered Hy%in_numbered Hedge%are_adjacent_iff Hsame.
  apply (in_map paint) in Hx, Hy. apply H in Hx. cbn in Hx. rewrite forallb_forall in Hx.
  apply Hx in Hy. cbn in Hy. now rewrite Hedge, Hsame, xorb_nilpotent in Hy.
Qed.

(** ** The triangle of a reduction to SCD *)

Definition in_no_other (S : shift_set) (x : interval) : bool :=
  forallb (fun y => negb (Qle_bool (fst y) (fst x) && Qle_bool (snd x) (snd y)) ||
                    Qeq_bool (fst y) (fst x) && Qeq_bool (snd y) (snd x)) S.

Lemma in_no_other_iff S x : In x S -> in_no_other S x = true <-> maximal S x.
Proof.
  intros Hx. unfold in_no_other, maximal. rewrite forallb_forall. split.
  - intros H. split; [easy|]. intros y Hy%H Hbegin%Qle_bool_iff Hend%Qle_bool_iff.
    rewrite Hbegin, Hend in Hy. now apply andb_prop in Hy as [?%Qeq_bool_iff ?%Qeq_bool_iff].
  - intros [_ H] y Hy. destruct (Qle_bool _ _ && _) eqn:Hholds; [|easy].
    apply andb_prop in Hholds as [?%Qle_bool_iff ?%Qle_bool_iff].
    apply andb_true_iff. rewrite !Qeq_bool_iff. now apply H.
Qed.

Definition follow_each_other (S : shift_set) (x y z : interval) : bool :=
  in_no_other S x && in_no_other S y && in_no_other S z &&
  less (fst x) (fst y) && less (fst y) (fst z) &&
  forallb (fun w => negb (less (fst x) (fst w) && less (fst w) (fst z) && in_no_other S w) ||
                    Qeq_bool (fst w) (fst y)) S.

Lemma follow_each_other_sound S x y z : In x S -> In y S -> In z S ->
  follow_each_other S x y z = true -> consecutive S x y z.
Proof.
  intros Hx Hy Hz. unfold follow_each_other.
  rewrite !andb_true_iff, !in_no_other_iff, !less_iff, forallb_forall by easy.
  intros (((((? & ?) & ?) & ?) & ?) & Hbetween). do 4 (split; [easy|]).
  intros w Hmaximal [Hafter%less_iff Hbefore%less_iff]. pose proof (proj1 Hmaximal) as Hw.
  apply in_no_other_iff in Hmaximal; [|easy]. apply Hbetween in Hw.
  rewrite Hafter, Hbefore, Hmaximal in Hw. now apply Qeq_bool_iff.
Qed.

(** The instance has three shifts. They are a triangle of [S], which passes the further test. *)
Definition on_triangle (further : interval -> interval -> interval -> bool) (S : shift_set)
    (I : instance) : bool :=
  (length (shifts I) =? 3)%nat &&
  let own := filter (fun x => memberb x (set_of I)) S in
  existsb (fun x => existsb (fun y => existsb (fun z =>
    are_adjacent x y && are_adjacent y z && are_adjacent x z &&
    onb [x; y; z] I && further x y z) own) own) own.

Lemma on_triangle_sound further S I : on_triangle further S I = true ->
  length (shifts I) = 3%nat /\
  exists x y z, (In x S /\ In y S /\ In z S) /\ exactly_on [x; y; z] I /\ triangle x y z /\
                further x y z = true.
Proof.
  intros [Hthree%Nat.eqb_eq H]%andb_prop. split; [easy|]. cbv zeta in H.
  apply existsb_exists in H as (x & [Hx Hownx%memberb_iff]%filter_In & H).
  apply existsb_exists in H as (y & [Hy Howny%memberb_iff]%filter_In & H).
  apply existsb_exists in H as (z & [Hz Hownz%memberb_iff]%filter_In & H).
  rewrite !andb_true_iff, !are_adjacent_iff in H.
  destruct H as ((Htriangle & Hon%onb_sound) & Hfurther).
  exists x, y, z. split; [easy|]. split; [|unfold triangle; tauto].
  split; [easy|]. now intros w [<-|[<-|[<-|[]]]].
Qed.
