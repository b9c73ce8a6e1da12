#!/usr/bin/env bash
# suite.sh SUITE SHARDS FOLDER: a Slurm job array of shards, and then a job that merges them.
# FOLDER must be shared between the nodes. Submit again to resume. Resources can be set through
# sbatch's own variables, such as SBATCH_PARTITION, SBATCH_TIMELIMIT and SBATCH_MEM_PER_NODE.
set -euo pipefail
suite=${1:?suite} shards=${2:?number of shards} folder=${3:?folder}

case ${4:-submit} in
submit)
    array=$(sbatch --parsable --array="1-$shards" --cpus-per-task=2 "$0" "$suite" "$shards" "$folder" shard)
    # afterany: if a shard dies, the merge runs and names it
    sbatch --dependency="afterany:${array%%;*}" "$0" "$suite" "$shards" "$folder" merge
    ;;
shard)
    helmcheck run --suite "$suite" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
        --out "$folder/shard-$SLURM_ARRAY_TASK_ID"
    ;;
merge)
    helmcheck merge "$folder"/shard-* --out "$folder/whole"
    ;;
esac
