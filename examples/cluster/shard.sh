#!/usr/bin/env bash
# shard.sh FOLDER N I K counts part I of K of the connected graphs on N vertices with no degree
# below 3, into FOLDER/I-of-K.json. Set GENERATOR to use another, such as 'plantri -pg'.
set -euo pipefail
folder=$1 n=$2 index=$3 count=$4
result=$folder/$index-of-$count.json
"$(dirname "$0")/claim.sh" "$folder" "$n"
[[ ! -e $result ]] || exit 0

# A generator that dies looks to halin like one that has finished. Only the status of the whole
# pipeline tells them apart, so the result gets its name after that is known.
unfinished=$(mktemp "$folder/unfinished.XXXXXX")
trap 'rm -f "$unfinished"' EXIT
${GENERATOR:-nauty-geng -qc -d3} "$n" "$index/$count" |
  halin count --threads 1 --shard "$index/$count" --json >"$unfinished"
chmod a+r "$unfinished"
mv "$unfinished" "$result"
