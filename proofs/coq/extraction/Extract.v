(** * Extraction to OCaml

    The standard library's own directives turn [nat], [positive] and [Z] into Zarith's integers.
    Each directive below is trusted too. It replaces arithmetic that would otherwise count in unary,
    or bit by bit, with the same function of Zarith. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNatBigInt ExtrOcamlZBigInt.
From Shiftclass Require Import Loads ViaDomains ViaCheck Networks.

(** A count of machines may be 2^63, and a comparison in unary would take that many steps. *)
Extract Constant Nat.eqb => "Big_int_Z.eq_big_int".
Extract Constant Nat.eq_dec => "Big_int_Z.eq_big_int".
Extract Constant Nat.leb => "Big_int_Z.le_big_int".
Extract Constant Nat.min => "Big_int_Z.min_big_int".

(** Lemma 9 takes the greater of two positions in the inner loop of its colouring. *)
Extract Constant Nat.max => "Big_int_Z.max_big_int".

(** Counts become rationals, and each position becomes the key of a table. *)
Extract Constant Pos.of_succ_nat => "Big_int_Z.succ_big_int".

(** The checker keeps its sums in lowest terms, and the library's gcd goes bit by bit. *)
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Constant Qred => "(fun q -> let g = Big_int_Z.gcd_big_int q.qnum q.qden in
  { qnum = Big_int_Z.div_big_int q.qnum g; qden = Big_int_Z.div_big_int q.qden g })".

Extraction "proved.ml"
  source_well_formedb check check_via check_matching check_colouring run_chain S1 S2 S3 S4
  no_licencesb set_of networks.
