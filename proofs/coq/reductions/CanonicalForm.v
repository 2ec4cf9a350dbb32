(** * The canonical form decides equivalence

    A correspondence that makes two sets equivalent pairs off their endpoints in turn, so it keeps
    the number of endpoints before each. Hence equivalent sets have the same canonical form. *)
From Shiftclass Require Import Loads Endpoints Equivalence Stretch.

Lemma paired_ranks R ts us t u :
  keeps_order R -> Forall2 R ts us -> R t u -> rank_in ts t = rank_in us u.
Proof.
  intros Horder Hpaired Htu. unfold rank_in.
  induction Hpaired as [|t' u' ts us Hfirst _ IH]; [trivial|]. simpl.
  specialize (Horder _ _ _ _ Hfirst Htu).
  destruct (Qle_boolP t t'), (Qle_boolP u u'); simpl; auto; lra.
Qed.

Lemma equivalent_ranks R S T t u :
  keeps_order R -> sends R S T -> sends (fun t' t => R t t') T S -> R t u ->
  rank_in (endpoints_of S) t = rank_in (endpoints_of T) u.
Proof.
  intros Horder Hforth Hback Htu.
  set (R' t u := exists t' u', R t' u' /\ t' == t /\ u' == u).
  assert (Horder' : keeps_order R').
  { intros ? ? ? ? (? & ? & Hfirst & <- & <-) (? & ? & Hsecond & <- & <-). now apply Horder. }
  apply (paired_ranks R'); [trivial| |now exists t, u].
  apply paired_in_turn; auto using endpoints_increasing.
  - intros b (a & (a' & ? & ?)%endpoints_complete & ?)%endpoints_sound%(sends_times _ _ _ _ Hforth).
    exists a'. split; [trivial|now exists b, a].
  - intros a (b & (b' & ? & ?)%endpoints_complete & ?)%endpoints_sound%(sends_times _ _ _ _ Hback).
    exists b'. split; [trivial|now exists b, a].
Qed.

Lemma equivalent_canonical_members S T : equivalent S T ->
  forallb (fun x => memberb x (canonical_form T)) (canonical_form S) = true.
Proof.
  intros (R & Horder & Hforth & Hback). apply forallb_forall. intros ? (x & <- & Hx)%in_map_iff.
  destruct (Hforth x Hx) as (y & Hy & Hbegin & Hend). apply memberb_iff, member_of_in, in_map_iff.
  exists y. split; [|trivial].
  now rewrite (equivalent_ranks R S T (fst x) (fst y)), (equivalent_ranks R S T (snd x) (snd y)).
Qed.

Theorem same_canonical_form_iff S T : same_canonical_form S T = true <-> equivalent S T.
Proof.
  split; [apply equivalent_by_computation|]. intros Hequivalent. apply andb_true_iff.
  auto using equivalent_canonical_members, equivalent_sym.
Qed.
