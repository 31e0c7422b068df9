#!/usr/bin/env bash
# census-slurm.sh FOLDER N K [OPTION...] runs the missing ones of K shards as a Slurm job array,
# waits, and adds them up. The options go to sbatch, such as `--time 2:00:00`. The nodes must share
# this script, FOLDER, halin and the generator.
set -euo pipefail
folder=$(realpath -m "$1") n=$2 count=$3
shard=$(realpath "$(dirname "$0")")/shard.sh

"$(dirname "$0")/claim.sh" "$folder" "$n"
missing=
for ((index = 0; index < count; index++)); do
  [[ -e $folder/$index-of-$count.json ]] || missing+=,$index
done
if [[ -n $missing ]]; then
  sbatch --wait --job-name halin --array "${missing#,}" --chdir "$folder" --output %a.log "${@:4}" \
    /dev/stdin "$shard" "$n" "$count" >&2 <<'JOB'
#!/bin/sh
exec "$1" . "$2" "$SLURM_ARRAY_TASK_ID" "$3"
JOB
fi
halin count --merge "$folder"/*-of-"$count".json
