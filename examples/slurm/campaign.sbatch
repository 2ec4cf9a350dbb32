#!/usr/bin/env bash
# One shard of a campaign for each task of a job array, numbered from 1:
#
#   sbatch --array=1-8 campaign.sbatch 8 FOLDER --problem scd --on census:4 --claim lp
#   shiftclass conjecture --merge FOLDER/shard-*.json
#
# The number of shards is an argument, so that a few can be submitted again by themselves. Each goes
# on from its state file.
#SBATCH --job-name=shiftclass
#SBATCH --requeue
set -euo pipefail
shards=$1
folder=$2
shift 2
mkdir -p "$folder"
exec "${SHIFTCLASS:-shiftclass}" conjecture "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --state "$folder/shard-$SLURM_ARRAY_TASK_ID.json" \
  --save "$folder/counterexample-$SLURM_ARRAY_TASK_ID.json"
