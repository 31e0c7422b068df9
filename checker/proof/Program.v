(** What the build relies on: the theorems, with their statements spelt out, rest on no assumption;
    and the function that they are about is the one that is extracted. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Halin Require Statement WitnessStatement Check Theorems.

Definition verdicts : Statement.decides_claims Check.check_claim := Theorems.check_decides_claims.
Definition certificates : WitnessStatement.decides_certificates Check.check :=
  Theorems.check_decides_certificates.

Redirect "verdicts" Print Assumptions verdicts.
Redirect "certificates" Print Assumptions certificates.

Extraction "proved.ml" Check.check Check.first_fault.
