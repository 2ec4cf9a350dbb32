(** * Is this a matching, or a colouring?

    The tests of a solution for the two problems that have no shifts. *)
From Shiftclass Require Import Loads MachineSets ViaDomains.

(** ** Matchings *)

(** Positions in the three lists of N3DM. *)
Record triple := { a_position : nat; b_position : nat; c_position : nat }.

Definition uses_each_once (xs : list Q) (positions : list nat) : bool :=
  (length positions =? length xs)%nat &&
  forallb (fun k => existsb (Nat.eqb k) positions) (seq 0 (length xs)).

Definition matchingb (N : n3dm) (m : list triple) : bool :=
  uses_each_once (a_list N) (map a_position m) && uses_each_once (b_list N) (map b_position m) &&
  uses_each_once (c_list N) (map c_position m) &&
  forallb (fun x => Qeq_bool (nth (a_position x) (a_list N) 0 + nth (b_position x) (b_list N) 0 +
                              nth (c_position x) (c_list N) 0) 1) m.

Lemma uses_each_once_sound xs (position : triple -> nat) m :
  uses_each_once xs (map position m) = true ->
  Permutation xs (map (fun x => nth (position x) xs 0) m).
Proof.
  intros [Hlength%Nat.eqb_eq Hused]%andb_prop. rewrite forallb_forall in Hused.
  rewrite <- (map_map position (fun k => nth k xs 0)). rewrite <- (map_nth_seq xs 0) at 1.
  apply Permutation_map, NoDup_Permutation_bis; [apply seq_NoDup|rewrite seq_length; lia|].
  now intros k (l & Hl & ->%Nat.eqb_eq)%Hused%existsb_exists.
Qed.

Lemma combine_maps {A B C} (f : A -> B) (g : A -> C) l :
  combine (map f l) (map g l) = map (fun x => (f x, g x)) l.
Proof. induction l; cbn; congruence. Qed.

Theorem matchingb_sound N m : matchingb N m = true -> has_matching N.
Proof.
  unfold matchingb, has_matching. rewrite !andb_true_iff, forallb_forall.
  intros (((Ha%uses_each_once_sound & Hb%uses_each_once_sound) & Hc%uses_each_once_sound) & Hsums).
  apply Permutation_map_inv in Ha as (sorted & Ha & Hsorted).
  exists (map (fun x => nth (b_position x) (b_list N) 0) sorted),
         (map (fun x => nth (c_position x) (c_list N) 0) sorted).
  do 2 (split; [now rewrite <- Hsorted|]). intros a b c. rewrite Ha, !combine_maps.
  intros (x & [= <- <- <-] & Hx)%in_map_iff. apply Qeq_bool_iff, Hsums. now rewrite Hsorted.
Qed.

(** ** Colourings *)

(** Two arcs that pass through 0 meet there. *)
Definition arcs_meet (x y : interval) : bool :=
  match less (snd x) (fst x), less (snd y) (fst y) with
  | true, true => true
  | false, false => less (fst x) (snd y) && less (fst y) (snd x)
  | _, _ => less (fst x) (snd y) || less (fst y) (snd x)
  end.

Lemma arcs_meet_complete t x y : in_arc t x -> in_arc t y -> arcs_meet x y = true.
Proof.
  unfold in_arc, arcs_meet. intros Hx Hy.
  pose proof (less_iff (snd x) (fst x)) as Hxwraps.
  pose proof (less_iff (snd y) (fst y)) as Hywraps.
  destruct (less (snd x) _), (less (snd y) _); trivial;
    rewrite ?andb_true_iff, ?orb_true_iff, !less_iff; intuition (discriminate || lra).
Qed.

(** [cs] has a colour for each arc in turn. *)
Definition colouringb (C : circle) (cs : list nat) : bool :=
  let coloured := map (fun '(k, x) => (k, nth k cs O, x)) (numbered (arcs C)) in
  (length cs =? length (arcs C))%nat && forallb (fun c => c <? colours C)%nat cs &&
  forallb (fun '(k, c, x) =>
    forallb (fun '(l, d, y) => negb (c =? d)%nat || (k =? l)%nat || negb (arcs_meet x y)) coloured)
    coloured.

Theorem colouringb_sound C cs : colouringb C cs = true -> colourable C.
Proof.
  unfold colouringb. set (paint := fun '(k, x) => (k, nth k cs O, x)).
  rewrite !andb_true_iff, !forallb_forall. intros [[Hlength%Nat.eqb_eq Hexist] Hapart].
  exists (fun k => nth k cs O). split.
  - intros k Hk. apply Nat.ltb_lt, Hexist, nth_In. now rewrite Hlength.
  - intros k l x y t Hne%Nat.eqb_neq Hx%in_numbered Hy%in_numbered _ Hinx Hiny Hsame.
    apply (in_map paint) in Hx, Hy. apply Hapart in Hx. cbn in Hx. rewrite forallb_forall in Hx.
    apply Hx in Hy. cbn in Hy. now rewrite Hsame, Nat.eqb_refl, Hne, (arcs_meet_complete t) in Hy.
Qed.
