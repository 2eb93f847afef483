# Copies the formula and the arguments into the spool, and becomes the solver. So the caller sees the solver's own process.

PATH=${PATH//"$stand_ins:"/}
program=$(type -P "$name") || program=$found
for word; do
  [[ ! $word =~ ^($queries)$ ]] || exec -a "$name" "$program" "$@"
done
call=$(mktemp -d "$spool/call-XXXXXXXX" 2>/dev/null) || exec -a "$name" "$program" "$@"

# By its first bytes: those of a compressed file, a comment, a header or a clause.
may_be_formula() {
  local start LC_ALL=C
  [[ -f $1 && -s $1 && -r $1 ]] || return 1
  IFS= read -r -d '' -n 16 start <"$1"
  [[ $start =~ ^($'\x1f\x8b|BZh|\xfd7z|\\(\xb5/|]|\xef\xbb\xbf'|[[:space:]]*([cph0-9-]|$)) ]]
}

# Passes standard input on, and keeps as much of it as the limit allows.
copy() (
  trap '' XFSZ
  ulimit -f "$blocks"
  exec tee "$call/formula" 2>/dev/null
)

# Sets source to the first argument that may be a formula, or else to the first that is no flag. Sets at to its place.
find_formula() {
  local word place=0 first='' before=''
  for word; do
    place=$((place + 1))
    if [[ $before && $before != *=* && $before =~ ^($flags_with_value)$ ]]; then
      before=
      continue
    fi
    before=$word
    [[ $word != -*=* ]] || word=${word#*=}
    if may_be_formula "$word"; then
      source=$word at=$place
      return
    fi
    [[ $first || ${!place} = -?* || $word =~ ^[0-9.]+$ ]] || first=$place
  done
  at=${first:-0}
  [[ -z $first ]] || source=${!first}
  if [[ $source = - || (! -p $source && -f /dev/stdin) ]]; then source=/dev/stdin; fi
}

source=/dev/stdin
find_formula "$@"
printf '%s\0' "$name" "$at" "$source" "$@" >"$call/arguments"
if [[ -e $spool/full ]]; then
  : >"$call/skipped"
elif [[ -f $source ]]; then
  copy <"$source" >/dev/null
elif [[ $source = /dev/stdin ]]; then
  [[ -t 0 || -c /dev/stdin ]] || exec < <(exec 2>/dev/null; copy)
elif [[ -p $source ]]; then
  exec {copied}< <(exec 2>/dev/null; copy <"$source")
  set -- "${@:1:at-1}" "/dev/fd/$copied" "${@:at+1}"
fi

# This pipe closes when the solver ends. The times of the two files give the length of the call.
exec {running}> >(exec >/dev/null 2>&1; read -r; : >"$call/end")
: >"$call/start"
exec -a "$name" "$program" "$@"
