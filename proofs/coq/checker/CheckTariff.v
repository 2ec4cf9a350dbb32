(** * Prices in a search tree

    A [tariff] gives the sum of the prices before a time. It is right whatever their order, and
    balanced if they are in order of time. *)
From Shiftclass Require Import Loads CheckTables.

(** A time, and what the moment just after it costs. *)
Definition price : Set := Q * Q.

Inductive tariff :=
| Scan (paid : Q) (rest : list price)
| Fork (early : tariff) (time : Q) (late : tariff).

Definition earlier (t : Q) (p : price) : bool := negb (Qle_bool t (fst p)).

Fixpoint before (T : tariff) (t : Q) : Q :=
  match T with
  | Scan paid [] => paid
  | Scan paid ps => paid + total (filter (earlier t) ps) snd
  | Fork early time late => if Qle_bool t time then before early t else before late t
  end.

Fixpoint grow (depth : nat) (paid : Q) (ps : list price) : tariff :=
  match depth, ps with
  | S d, p :: _ =>
      let time := fst (nth (Nat.div2 (length ps)) ps p) in
      let up_to := fun p : price => Qle_bool (fst p) time in
      Fork (grow d paid (filter (earlier time) ps)) time
           (grow d (Qred (paid + total (filter up_to ps) snd))
                 (filter (fun p => negb (up_to p)) ps))
  | _, _ => Scan paid ps
  end.

Definition tariff_of (ps : list price) : tariff := grow (length ps) 0 ps.

Lemma before_grow depth t : forall paid ps,
  before (grow depth paid ps) t == paid + sigma ps (fun p => when (earlier t p) (snd p)).
Proof.
  induction depth as [|d IH]; intros paid [|p ps]; try (cbn; lra).
  - cbn [grow before]. now rewrite total_sigma, sigma_filter.
  - cbn [grow before]. generalize (p :: ps), (fst (nth (Nat.div2 (length (p :: ps))) (p :: ps) p)).
    intros qs time. destruct (Qle_boolP t time); rewrite IH, sigma_filter.
    + apply Qplus_inj_l, sigma_ext. intros q _. unfold earlier.
      destruct (Qle_boolP time (fst q)), (Qle_boolP t (fst q)); cbn [when negb]; lra.
    + rewrite Qred_correct, total_sigma, sigma_filter, <- Qplus_assoc, <- sigma_plus.
      apply Qplus_inj_l, sigma_ext. intros q _. unfold earlier.
      destruct (Qle_boolP (fst q) time), (Qle_boolP t (fst q)); cbn [when negb]; lra.
Qed.

Definition charge (T : tariff) (from to : Q) : Q := before T to - before T from.

Lemma charge_tariff_of ps from to : from <= to ->
  charge (tariff_of ps) from to == sigma ps (fun p => snd p * when (during from to (fst p)) 1).
Proof.
  intros Hle. unfold charge, tariff_of. rewrite !before_grow.
  induction ps as [|p ps IH]; cbn [sigma]; [lra|]. unfold earlier at 1 3, during at 1.
  destruct (Qle_boolP from (fst p)), (Qle_boolP to (fst p)); cbn [when negb andb]; lra.
Qed.
