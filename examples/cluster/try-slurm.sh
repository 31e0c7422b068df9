#!/usr/bin/env bash
# Runs census-slurm.sh on a throwaway cluster of one node, with a shard that dies the first time.
# `./dev slurm` starts it as root under `unshare -n -u`, so that the cluster has its own network.
set -euo pipefail
[[ $(ip -o link show up) == '' ]] || { echo 'run this under unshare -n -u' >&2; exit 2; }
census=$(realpath "$(dirname "$0")")/census-slurm.sh
work=$(mktemp -d)
trap 'kill $(jobs -p); wait; rm -rf "$work"' EXIT
cd "$work"
chmod 755 .

hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo  # Name lookup needs an address other than 127.0.0.1.
mungekey --create --keyfile munge.key
munged --foreground --force --key-file munge.key --socket "$work/munge" --pid-file munge.pid \
  --seed-file munge.seed 2>munge.log &
export SLURM_CONF=$work/slurm.conf
cat >slurm.conf <<CONF
ClusterName=trial
SlurmctldHost=localhost
SlurmUser=root
AuthInfo=socket=$work/munge
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=localhost CPUs=2
PartitionName=all Nodes=ALL Default=YES State=UP
CONF
until [[ -S munge ]]; do sleep 0.1; done
slurmctld -D 2>slurmctld.log &
slurmd -D 2>slurmd.log &
timeout 60 sh -c 'until sinfo -h -o %t 2>/dev/null | grep -qx idle; do sleep 1; done' ||
  { tail ./*.log; exit 1; }

# Both runs must name the same generator, so this one dies only once.
export GENERATOR=$work/dying
cat >dying <<'GENERATOR'
#!/bin/sh
if [ "$2" = 2/4 ] && mkdir "$0.died"; then
  nauty-geng -qc -d3 "$@" | head -n 100
  kill -KILL $$
fi
exec nauty-geng -qc -d3 "$@"
GENERATOR
chmod +x dying
if "$census" results 9 4; then exit 1; fi
[[ $(echo results/*.json) == 'results/0-of-4.json results/1-of-4.json results/3-of-4.json' ]]
rm results/*.log
"$census" results 9 4 | tee total
[[ $(echo results/*.log) == results/2.log ]]
nauty-geng -qc -d3 9 | halin count | cmp - total
echo 'The second run did only the shard that had died, and the total is right.'
