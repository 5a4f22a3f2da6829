# shellcheck shell=bash
# shellcheck disable=SC2034 # The scripts that source this file read its variables.
# Times whole processes, for the benchmarks.
export LC_ALL=C

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Only GNU time reports the peak memory in this way.
meter=(env)
if /usr/bin/time -f %M true 2>/dev/null; then
    meter=(/usr/bin/time -f %M -o "$scratch/kib")
fi

# Sets seconds and memory, and leaves the command's output in $scratch/out.
measure() {
    local repeats=$1 run TIMEFORMAT=%2R
    shift
    : >"$scratch/times"
    for ((run = 0; run < repeats; run++)); do
        if ! { time "${meter[@]}" "$@" >"$scratch/out" 2>"$scratch/err"; } 2>>"$scratch/times"; then
            cat "$scratch/err" >&2
            exit 1
        fi
    done
    seconds=$(sort -n "$scratch/times" | head -n 1)
    memory=
    [[ ! -f $scratch/kib ]] || memory="$(($(<"$scratch/kib") / 1024)) MiB"
}

# Fails unless two files hold the same counts: isaw's CSV, and a native program's tab-separated lines.
require_same_counts() {
    if ! tail -n +2 "$1" | tr , '\t' | cmp -s - "$2"; then
        printf '\nthe native counts differ from those of isaw\n' >&2
        exit 1
    fi
}
