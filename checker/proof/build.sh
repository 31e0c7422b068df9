#!/usr/bin/env bash
# Checks the proof in the folder $1, and builds halin-check-proved there. Only what has changed
# since the last build in that folder is checked again.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "${1:?name a folder to build in}/work"
cd "$1/work"
rm -f ../halin-check-proved
for source in "$here"/{_CoqProject,*.v,driver/*.ml}; do
  cmp -s "$source" "${source##*/}" || cp "$source" .
done

fail() { echo "build.sh: $1" >&2; cat "$2" >&2; exit 1; }

coq_makefile -f _CoqProject -o Makefile >/dev/null
make --silent -j "$(getconf _NPROCESSORS_ONLN)" >/dev/null
for theorem in verdicts certificates files completeness unambiguity; do
  [[ $(<$theorem.out) == 'Closed under the global context' ]] ||
    fail "the theorem about $theorem rests on assumptions" $theorem.out
done

# The summary has four lists: axioms, and what was let past each of three checks.
if [[ Program.vo -nt checked || Examples.vo -nt checked || FileExamples.vo -nt checked ]]; then
  coqchk -silent -o -Q . Halin Halin.{Program,Examples,FileExamples} >summary 2>&1 ||
    fail 'coqchk failed' summary
  [[ $(grep -c '<none>' summary) == 4 ]] || fail 'coqchk found an axiom or a disabled check' summary
  touch checked
fi

untrusted=(numbers json parse sparse6 hints messages)
compile() { ocamlopt -inline 100 -w +a-4-40-41-42-44-45-70 -warn-error +a -I +unix "$@"; }
sed -n 's/#define HALIN_VERSION/let number =/p' "$here/../version.hpp" >version.ml
compile -w -a -c proved.mli proved.ml version.ml

# An untrusted module may use only the parts of the library that compute. So it cannot print, exit,
# open a file, or break the type system. This lists what else the typed source of a module mentions.
effects_in() {
  local modules='List|Array|String|Char|Uchar|Bytes|Buffer|Hashtbl|Option|Float'
  local functions='[-+*/=<>!:^&|]+|l(and|or|sl|sr)|mod|not|min|max|ref|incr|ignore|raise|failwith'
  local numbers='int_of_string|int_of_string_opt|string_of_int|float_of_string|Printf\.k?sprintf'
  local ours="Proved$(printf '|%s' "${untrusted[@]^}")"
  local allowed="Stdlib!\.(($modules)\.[a-z0-9_]+|$functions|$numbers)|($ours)!.*"
  compile -c -dtypedtree "$1.ml" 2>"$1.tree" || fail "$1.ml does not compile" "$1.tree"
  grep -oP '(T(exp|mod)_ident "\K\w+![^"]*|Tstr_primitive)' "$1.tree" | sort -u >"$1.uses"
  grep -Evx "$allowed" "$1.uses" || true
  grep unsafe "$1.uses" || true
}
for module in "${untrusted[@]}"; do
  effects_in "$module" >effects
  [[ ! -s effects ]] || fail "$module.ml is not trusted, so it must not use:" effects
done
effects_in main >effects
grep -q print_string effects || fail 'the search for effects misses that main.ml prints' effects

compile unix.cmxa proved.cmx version.cmx "${untrusted[@]/%/.cmx}" main.cmx -o ../halin-check-proved
echo "The proof is checked, and the program is $1/halin-check-proved"
