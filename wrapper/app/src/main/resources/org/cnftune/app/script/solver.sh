# The call of a SAT Competition solver.

warn() { echo "$0: $1" >&2; }
fail() {
  warn "$1"
  exit "$2"
}

# Sets flags, input and proof. Flags are the original solver's, and may stand anywhere.
parse_arguments() {
  local files=()
  flags=()
  original
  while (($#)); do
    case $1 in
      -h | --help) echo "usage: $0 $usage" && exit 0 ;;
      --version) echo "$version" && exit 0 ;;
      --) files+=("${@:2}") && break ;;
      -?*)
        flags+=("$1")
        if takes_value "${@:1:2}"; then
          flags+=("$2")
          shift
        fi
        ;;
      *) files+=("$1") ;;
    esac
    shift
  done
  ((${#files[@]} <= 2)) || fail "too many arguments; see --help" 2
  [[ $program || ${#flags[@]} = 0 ]] || fail "$name takes no flag such as ${flags[0]}" 2
  input=${files[0]--}
  proof=${files[1]-}
  [[ $input = - || (-r $input && ! -d $input) ]] || fail "$input: cannot be read" 2
}

parse_arguments "$@"
try_members
[[ $status ]] || fail "this solver writes no DRAT proof" 2
[[ -z $stopped || $status != 1 ]] || status=$gave_up
[[ $reports = no ]] || echo "c cnftune: ${note}member $number answered"
if IFS= read -r -d '' -n 4096 answer <"$work/answer"; then
  cat "$work/answer"
elif [[ $answer || $status != 2 ]]; then
  printf %s "${answer:-$'s UNKNOWN\n'}"
fi
tidy=$all_known
exit "$status"
