#!/usr/bin/env bash
# census.sh FOLDER N K [OPTION...] runs K shards under GNU parallel, and adds them up. Run it again
# to do only the shards that are missing; use a new FOLDER for each census. The options go to
# parallel: with `--sshlogin host1,host2`, the hosts need halin and the generator on their PATH,
# and this script and FOLDER on a file system that they share.
set -euo pipefail
folder=$(realpath -m "$1") n=$2 count=$3
shard=$(realpath "$(dirname "$0")")/shard.sh

"$(dirname "$0")/claim.sh" "$folder" "$n"
seq 0 $((count - 1)) | parallel --quote --env GENERATOR "${@:4}" "$shard" "$folder" "$n" {} "$count"
halin count --merge "$folder"/*-of-"$count".json
