(** What the build relies on: the theorems, with their statements spelt out, rest on no assumption;
    and the functions that they are about are the ones that are extracted. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Halin Require Statement WitnessStatement FileStatement Check Machine.
From Halin Require Theorems Listings Soundness Completeness.

Definition verdicts : Statement.decides_claims Check.check_claim := Theorems.check_decides_claims.
Definition certificates : WitnessStatement.decides_certificates Check.check :=
  Theorems.check_decides_certificates.
Definition files : FileStatement.checks_files Machine.act Machine.start :=
  Soundness.machine_checks_files.

Redirect "verdicts" Print Assumptions verdicts.
Redirect "certificates" Print Assumptions certificates.
Redirect "files" Print Assumptions files.
Redirect "completeness" Print Assumptions Completeness.machine_accepts_valid_certificates.
Redirect "unambiguity" Print Assumptions Listings.entries_are_unambiguous.

Extraction "proved.ml" Machine.act Machine.start Machine.start_without_a_file.
