#!/usr/bin/env bash
# Builds the fuzzer with sanitizers and runs its targets, one at a time.
set -euo pipefail

usage() {
  cat <<'END'
Usage: ./run fuzz [--seconds N] [TARGET…]

Fuzzes each TARGET (yaml, editors, tables, documents, regex, repairs, downloads; all by default) for
N seconds (600). New inputs are kept in build-fuzz/corpus, so a later run goes on from there. An
input that breaks a target is left in build-fuzz/found: mend the fault, and copy the input to
grader/tests/fuzz/corpus/TARGET, which the test suite replays.
END
}

here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../../.." && pwd)
build=$root/build-fuzz
seconds=600
targets=()
while (($#)); do
  case $1 in
    -h | --help) usage; exit 0 ;;
    --seconds)
      [[ ${2-} =~ ^[1-9][0-9]*$ ]] || { echo "--seconds takes a positive number." >&2; exit 2; }
      seconds=$2
      shift
      ;;
    yaml | editors | tables | documents | regex | repairs | downloads) targets+=("$1") ;;
    *) usage >&2; exit 2 ;;
  esac
  shift
done
((${#targets[@]})) || targets=(yaml editors tables documents regex repairs downloads)

compiler=$(command -v clang++-16 || command -v clang++) || {
  echo "Fuzzing needs Clang and its libFuzzer: install clang-16 and libclang-rt-16-dev." >&2
  exit 2
}
cmake -S "$root" -B "$build" -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER="$compiler" \
  -DCMAKE_BUILD_TYPE=Debug -DDELTAHAT_FUZZ=ON -DDELTAHAT_SANITIZE=ON -DDELTAHAT_STATIC=OFF \
  -DCMAKE_CXX_FLAGS_DEBUG="-O1 -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link"
cmake --build "$build" --target fuzzer

status=0
for target in "${targets[@]}"; do
  mkdir -p "$build/corpus/$target" "$build/found"
  log=$build/$target.log
  echo "Fuzzing $target for $seconds seconds; the log is $log"
  if DELTAHAT_FUZZ_TARGET=$target "$build/fuzzer" -max_total_time="$seconds" -max_len=1500 \
    -timeout=120 -print_funcs=0 -dict="$here/tokens.dict" \
    -artifact_prefix="$build/found/$target-" \
    "$build/corpus/$target" "$here/corpus/$target" >"$log" 2>&1; then
    tail -n 1 "$log"
  else
    tail -n 60 "$log"
    status=1
  fi
done
exit "$status"
