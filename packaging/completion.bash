# Completion for halin and its checkers. Commands, flags and their values are read from --help.
_halin() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} help words=
  local classes='halin d3-reducible wheel dual-3-tree' command=("$1")
  [[ $1 == *halin-check* ]] || ((COMP_CWORD == 1)) || command+=("${COMP_WORDS[1]}")
  help=$("${command[@]}" --help 2>/dev/null)
  _halin_choices() { sed -n "s/^  $1 [^:]*: //p" <<<"$help" | tr -d ,; }

  if [[ $word == -* ]]; then
    words=$(grep -E '^  -' <<<"$help" | grep -oE -- '--[a-z-]+')
  elif [[ $before == --require ]]; then
    words=$classes
  elif [[ $before == --@(from|to|layout) ]]; then
    words=$(_halin_choices "$before")
  elif ((COMP_CWORD == 1)) && [[ $1 != *halin-check* ]]; then
    words=$(sed -n '/^Subcommands:/,/^$/s/^  \([a-z]*\) .*/\1/p' <<<"$help")
  elif ((COMP_CWORD == 2)) && [[ $before == @(filter|generate) ]]; then
    words=$classes
  elif ((COMP_CWORD == 2)); then
    words=$(_halin_choices KIND; _halin_choices PROBLEM)
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _halin halin halin-check halin-check-proved
