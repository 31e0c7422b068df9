#!/usr/bin/env bash
# shard.sh FOLDER N I K counts part I of K of the connected graphs on N vertices with no degree
# below 3, into FOLDER/I-of-K.json. Set GENERATOR to use another, such as 'plantri -pg' or
# 'halin generate halin --all'.
set -euo pipefail
folder=$1 n=$2 index=$3 count=$4
result=$folder/$index-of-$count.json
"$(dirname "$0")/claim.sh" "$folder" "$n"
[[ ! -e $result ]] || exit 0

generator=${GENERATOR:-nauty-geng -qc -d3}
part=("$index/$count")
[[ $generator != *'halin generate '* ]] || part=(--shard "$index/$count")

# A generator that dies looks to halin like one that has finished. Only the status of the whole
# pipeline tells them apart, so the result gets its name after that is known.
unfinished=$(mktemp "$folder/unfinished.XXXXXX")
trap 'rm -f "$unfinished"' EXIT
$generator "$n" "${part[@]}" |
  halin count --threads 1 --shard "$index/$count" --json >"$unfinished"
chmod a+r "$unfinished"
mv "$unfinished" "$result"
