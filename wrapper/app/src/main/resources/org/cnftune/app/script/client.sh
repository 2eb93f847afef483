# The call of a client: its flags, and last its input. Each member is the client with other variables.

fail() { run_original; }

run_original() {
  [[ $reports = no ]] || echo "c cnftune: ${note}member $((${#members[@]} + 1)) answered" >&2
  become "$program" "${call[@]}"
}

find_program || {
  echo "$0: ${program##*/} is not on the PATH" >&2
  exit 127
}
call=("$@") note='' number=0
# A dialogue on standard input cannot be started again, so it goes to the original.
[[ $# != 0 && -f ${!#} ]] || run_original
call=("${@:1:$#-1}")
input=${!#}
set_arguments
call+=("${arguments[@]}")
((${#members[@]})) || run_original
start_watchdog
for member in "${members[@]}"; do
  "$member"
  number=$((number + 1)) deadline=
  [[ -z $limit_ms ]] || { read_clock && deadline=$((now + limit_ms)); }
  run env "${variables[@]}" "$program" "${call[@]}" >"$work/output" 2>"$work/errors"
  if ((status == 1 || status > 128)) && is_late; then
    kill_marked
  elif [[ $status =~ ^(0|10|20)$ || ($status -lt 126 && -s $work/output && ! -s $work/errors) ]]; then
    cat "$work/output"
    cat "$work/errors" >&2
    [[ $reports = no ]] || echo "c cnftune: ${note}member $number answered" >&2
    exit "$status"
  else
    note+="member $number failed; "
  fi
done
run_original
