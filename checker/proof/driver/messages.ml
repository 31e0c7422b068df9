(* Everything that halin-check-proved says, except the lines that the theorem is about. *)
open Proved

let help =
  {|Usage: halin-check-proved [CERTIFICATE] [OPTION...]
Checks the certificates that `halin certify` writes, from a file or from standard input.
The check is proved correct in Coq.

  --graph FILE      Check that they are about the graphs in FILE (graph6, sparse6 or an edge list)
  --require CLASS   Exit with 1 unless every graph is in CLASS, which is halin, d3-reducible,
                    wheel or dual-3-tree
  --max-vertices N  Refuse graphs with more than N vertices (default 1000000)
  --help            Print this text
  --version         Print the version

Example: halin certify graphs.g6 | halin-check-proved --graph graphs.g6
The exit code is 0 if all certificates are valid, 1 if one is false or --require is not met,
and 2 for an error.
|}

let formats = "; --graph reads graph6, sparse6, and edge lists with no header: see `halin convert`"

let cause = function
  | Invalid NotSimple -> "parse: an edge is a loop, is repeated or has an endpoint out of range"
  | Invalid IllegalStep -> "replay: a step does not apply"
  | Invalid NotMaximal -> "replay: the trace is not maximal"
  | Invalid FalseVerdict -> "compare: the verdict is not what the trace proves"
  | Invalid FalseLeafCycle -> "leaf-cycle: it is not a leaf cycle of the graph"
  | Invalid FalseHamiltonianCycle -> "hamiltonian-cycle: it is not a Hamiltonian cycle of the graph"
  | Invalid FalseEmbedding -> "embedding: it is not a planar embedding of the graph"
  | OtherGraph -> "bind: its vertices or edges differ from those in the file"
  | Withdrawn why -> Numbers.to_string why
  | NoGraph -> "bind: the file has no graph left for it"
  | NoCertificate -> "bind: it has no certificate"
  | UnknownClass -> "unknown class; see --help"
  | BadCode -> "this line is not one whole graph in graph6 or sparse6" ^ formats
  | BadPair -> "expected two names" ^ formats
  | Finished unmet ->
      Printf.sprintf "--require is not met by %d of the graphs" (Numbers.to_int unmet)

let rejection (hints : Hints.t) why =
  let subject = match why with NoCertificate -> "graph" | _ -> "certificate" in
  Printf.sprintf "%s %d: %s" subject hints.questions (cause why)

let at_exit hints = function
  | Finished N0 -> None
  | (BadCode | BadPair) as why -> Some (Hints.on_this_line hints (cause why))
  | why -> Some (cause why)
