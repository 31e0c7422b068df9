#!/usr/bin/env bash
# claim.sh FOLDER N records what the folder's shards count, or fails if they count something else.
# A count file does not say what made its graphs, so nothing else would stop a mix.
set -euo pipefail
folder=$1 census="${GENERATOR:-nauty-geng -qc -d3} $2"
record=$folder/.census

mkdir -p "$folder"
if [[ -n $(find "$folder" -maxdepth 1 -name '*-of-*.json') ]] && [[ ! -e $record ]]; then
  echo "$folder has shards of an unknown census. Use a new folder; or, if they are of this one:" >&2
  printf '  echo %q > %q\n' "$census" "$record" >&2
  exit 2
fi
if [[ ! -e $record ]]; then
  draft=$(mktemp "$folder/.draft.XXXXXX")
  echo "$census" >"$draft"
  chmod a+r "$draft"
  ln "$draft" "$record" 2>/dev/null || true  # Another shard may have come first.
  rm "$draft"
fi
if [[ $(<"$record") != "$census" ]]; then
  echo "$folder has the shards of '$(<"$record")', not of '$census'. Use a new folder." >&2
  exit 2
fi
