# shellcheck shell=bash
# shellcheck disable=SC2034 # The scripts that source this file read its variables.
# Times whole processes, for the benchmarks.
export LC_ALL=C

scratch=$(mktemp -d)
taking_turns=()
trap 'kill -KILL ${taking_turns[@]+"${taking_turns[@]}"} 2>/dev/null || true; rm -rf "$scratch"' EXIT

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

# by_turns COMMAND... versus COMMAND... lets two commands run in turn, a fifth of a second each, so that both meet the same
# noise. Sets turns to the seconds that each had, and leaves their output in $scratch/out0 and $scratch/out1.
by_turns() {
    local one=() left=(0 1) side words TIMEFORMAT=%3R
    while [[ $1 != versus ]]; do
        one+=("$1")
        shift
    done
    shift
    rm -f "$scratch"/turns?
    while ((${#left[@]} > 0)); do
        for side in "${left[@]}"; do
            if [[ ! ${taking_turns[side]:-} ]]; then
                ((side == 0)) && words=("${one[@]}") || words=("$@")
                "${words[@]}" >"$scratch/out$side" 2>"$scratch/err$side" &
                taking_turns[side]=$!
            fi
            if ! { time take_turn "${taking_turns[side]}"; } 2>>"$scratch/turns$side"; then
                wait "${taking_turns[side]}" || die "$(<"$scratch/err$side")"
                unset 'left[side]' 'taking_turns[side]'
                turns[side]=$(awk '{ sum += $1 } END { printf "%.1f", sum }' "$scratch/turns$side")
            fi
        done
    done
}

# Fails once the process has ended.
take_turn() { kill -CONT "$1" 2>/dev/null && sleep 0.2 && kill -STOP "$1" 2>/dev/null; }

# Fails unless two files hold the same counts: isaw's CSV, and a native program's tab-separated lines.
require_same_counts() {
    if ! tail -n +2 "$1" | tr , '\t' | cmp -s - "$2"; then
        printf '\nthe native counts differ from those of isaw\n' >&2
        exit 1
    fi
}
