# The call of the original solver. Whatever the tuned members do not answer, the original gets as it was called.

# A program may call its solver thousands of times, so each warning is given once, until this file changes.
warn() {
  local said
  said=${XDG_CACHE_HOME:-${HOME-}/.cache}/cnftune/warnings/$(cksum <<<"$(realpath -- "$0") ${1%%$'\n'*}")
  [[ ! $said -nt $0 ]] || return 0
  echo "$0: warning: $1" >&2
  { mkdir -p "${said%/*}" && touch "$said"; } 2>/dev/null
}

fail() { run_original; }

# A formula from a pipe has been read by now, so the original gets the copy.
run_original() {
  if [[ $work && -f $work/input ]]; then
    if [[ ${files[0]--} =~ ^(-|/dev/stdin)$ ]]; then
      exec <"$work/input"
    else
      exec {copy}<"$work/input"
      call_words[input_at]=/dev/fd/$copy
    fi
  fi
  original
  find_program || {
    echo "$0: $program is not on the PATH" >&2
    exit 127
  }
  become "$program" "${tuned_flags[@]}" "${call_words[@]}"
}

# Sets flags, files and shows_model. Flags that change only the output do not concern the members.
parse_call() {
  local at words only_original=no
  flags=() files=()
  for ((at = 0; at < ${#call_words[@]}; at += ${#words[@]})); do
    words=("${call_words[at]}")
    if [[ ${words[0]} != -?* ]]; then
      ((${#files[@]})) || input_at=$at
      files+=("${words[0]}")
      continue
    fi
    if takes_value "${call_words[@]:at:2}"; then words=("${call_words[@]:at:2}"); fi
    [[ ! ${words[*]} =~ ^($hiding_flags)$ ]] || shows_model=no
    [[ ${words[*]} != -model ]] || shows_model=yes
    [[ ! ${words[*]} =~ ^($special_flags)$ ]] || only_original=yes
    [[ ${words[*]} =~ ^($output_flags)$ ]] || flags+=("${words[@]}")
  done
  # The members have the flags that the original was tuned with, and the original gets them unless the call has its own.
  ((${#flags[@]} == 0)) || { [[ ${flags[*]} != "${tuned_flags[*]}" ]] || flags=(); tuned_flags=(); }
  [[ $only_original = no ]]
}

print_model_line() {
  awk '$1 == "v" { for (i = 2; i <= NF; i++) printf "%s%s", $i, $i == 0 ? "\n" : " " }' "$work/answer"
}

print_answer() {
  case $style in
    own)
      cat "$work/output"
      status=$solver_status
      ;;
    minisat) sed -n 's/^s //p' "$work/answer" ;;
    glucose)
      grep '^s' "$work/answer"
      [[ $status != 10 || $shows_model = no || $result ]] || { printf 'v ' && print_model_line; }
      ;;
    *)
      awk -v shows=$shows_model -v bits="$spell_bits" '
        $1 != "v" || (shows == "yes" && bits == "no") { print; next }
        shows == "yes" { printf "v"; for (i = 1; i <= length($2); i++) printf " %d", substr($2, i, 1) == 1 ? i : -i; print " 0" }
      ' "$work/answer"
      ;;
  esac
  [[ -z $result ]] || if ((status == 10)); then echo SAT && print_model_line; else echo UNSAT; fi >"$result"
}

call_words=("$@") proof='' result='' megabytes=''
original
parse_call || run_original
input=${files[0]--}
case ${#files[@]}/$second_file in
  [01]/*) ;;
  2/proof) proof=${files[1]} ;;
  2/result) result=${files[1]} ;;
  *) run_original ;;
esac
[[ ${lanes[*]} && (($input = - && ! -t 0) || (-r $input && ! -d $input)) ]] || run_original
# Solvers compress a proof by its name.
! is_named "x.$proof" '.*\.(gz|bz2|xz|lzma|zst|7z)' || run_original
[[ -z $result || (-w $result && ! -d $result) || (! -e $result && -w $(dirname -- "$result")) ]] || run_original
try_members
[[ $stopped || $status =~ ^(10|20|30)$ ]] || run_original
[[ $status != 10 || -z $proof ]] || cat "$raw_proof" >"$proof"
print_answer
tidy=$all_known
exit "$status"
