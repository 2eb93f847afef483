#!/bin/sh
# A @PROBLEM@ solver: the solver, options and order in the ordering.json beside this file.
# Written by 'cnftune tune'. It does not follow later edits of that file.
# shellcheck disable=SC2317 # The traps call the functions.

direct=@DIRECT@ # Whether the solver takes the formula as it is, without Java.
anytime=@ANYTIME@
proves=@PROVES@
model_file=@MODEL_FILE@
program=@PROGRAM@
cnftune=@CNFTUNE@

fail() {
  echo "$0: $1" >&2
  exit "$2"
}

usage="usage: $0 @USAGE@"
case ${1-} in
  -h | --help) echo "$usage" && exit 0 ;;
  -?*) fail "unknown option $1; see --help" 2 ;;
esac
[ $# -le 2 ] || fail "too many arguments; see --help" 2
input=${1--}
proof=${2-}
[ "$input" = - ] || { [ -r "$input" ] && [ ! -d "$input" ]; } || fail "$input: cannot be read" 2
[ -z "$proof" ] || [ $proves = yes ] || fail "this solver writes no DRAT proof" 2

temporary=
child=
stopped=
clean_up() {
  [ -z "$child" ] || kill "$child" 2>/dev/null
  [ -z "$temporary" ] || rm -rf "$temporary"
}
trap clean_up EXIT

# An anytime solver is asked for its best model, and waited for.
stop() {
  [ "$anytime" = yes ] && [ -n "$child" ] || exit "$1"
  stopped=yes
  kill "$child" 2>/dev/null
}
trap 'stop 129' HUP
trap 'stop 130' INT
trap 'stop 143' TERM

need_temporary() {
  [ -n "$temporary" ] || temporary=$(mktemp -d) || exit 1
}

# A shell acts on a signal at once only while it waits for a child in the background.
run() {
  "$@" &
  child=$!
  wait "$child"
  status=$?
  while [ -n "$stopped" ] && kill -0 "$child" 2>/dev/null; do
    wait "$child"
    status=$?
  done
  child=
}

through_cnftune() {
  [ -x "$cnftune" ] || cnftune=$(command -v cnftune) ||
    fail "cnftune is needed for this formula, and is not on the PATH" 1
  run "$cnftune" solve --ordering "$(dirname "$(readlink -f "$0")")/ordering.json" \
    --cutoff 2000000000 --memory-limit 2000000000 ${proof:+--proof="$proof"} -- "$input"
  exit "$status"
}

# A pipe can be read only once.
if [ "$input" = - ] || [ ! -f "$input" ]; then
  need_temporary
  cat -- "$input" >"$temporary/input@SUFFIX@" || exit 1
  input=$temporary/input@SUFFIX@
fi
[ $direct = yes ] || through_cnftune

cnf=$input
case $input in
  *.gz) unpack=gzip ;;
  *.bz2) unpack=bzip2 ;;
  *.xz | *.lzma) unpack=xz ;;
  *.zst | *.zstd) unpack=zstd ;;
  *) unpack= ;;
esac
if [ -n "$unpack" ]; then
  need_temporary
  cnf=$temporary/formula@SUFFIX@
  "$unpack" -dc <"$input" >"$cnf" 2>/dev/null || through_cnftune
fi

[ -x "$program" ] || program=$(command -v "${program##*/}") || fail "the solver is not installed" 1
