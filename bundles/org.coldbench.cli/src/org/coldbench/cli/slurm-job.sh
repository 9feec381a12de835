#!/bin/sh
# A Slurm job of 'coldbench sweep --slurm':
#   job.sh sweep LAUNCHER FOLDER SHARDS ARGUMENT...    one task of the array
#   job.sh merge LAUNCHER FOLDER SHARDS OUTPUT
step=$1 launcher=$2 folder=$3 shards=$4
shift 4

if [ "$step" = merge ]; then
  set -- --output="$1"
  index=1
  while [ "$index" -le "$shards" ]; do
    set -- "$@" "$folder/shard-$index.csv"
    index=$((index + 1))
  done
  exec "$launcher" merge "$@"
fi

"$launcher" sweep --shard="$SLURM_ARRAY_TASK_ID/$shards" --output="$folder/shard-$SLURM_ARRAY_TASK_ID.csv" \
  --threads="${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}" "$@"
status=$?
# A sweep that was killed outright goes back in the queue, three times at most, and resumes from its checkpoint.
# Status 137 is SIGKILL. 'scancel' sends SIGTERM to this script too, and so is not undone.
if [ "$status" = 137 ] && [ "${SLURM_RESTART_COUNT:-0}" -lt 3 ]; then
  echo "The sweep was killed; requeueing."
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
fi
exit "$status"
