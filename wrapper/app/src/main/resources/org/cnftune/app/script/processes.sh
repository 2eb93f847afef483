# Finding programs, and running them within a limit so that nothing of them is left.

work='' stopped='' deadline='' standard_input=/dev/null

# Finds the program on the PATH unless it is where it was. A script such as this one may have its name there.
find_program() {
  local folder folders start
  [[ $program != /* || ! -x $program ]] || return 0
  IFS=: read -ra folders <<<"$PATH"
  for folder in "${folders[@]}"; do
    folder=${folder:-.}/${program##*/}
    [[ -f $folder && -x $folder ]] || continue
    LC_ALL=C IFS= read -r -d '' -n 100 start <"$folder"
    [[ $start = *"written by 'cnftune"* ]] || { program=$folder && return; }
  done
  return 1
}

# Every process that this script starts has a mark in its environment, which finds those that left their group.
kill_marked() {
  local marked
  while marked=$(env -u "${mark%=*}" grep -lzxF "$mark" /proc/[0-9]*/environ 2>/dev/null) || [[ $marked ]]; do
    # shellcheck disable=SC2086 # The numbers are words.
    kill -KILL ${marked//[^0-9]/ } 2>/dev/null || break
  done
}

clean_up() {
  [[ -z $group ]] || { kill -KILL -- "-$group" && wait "$group"; } 2>/dev/null
  [[ $tidy = yes ]] || kill_marked
  rm -rf "$work"
}

# The watchdog is told each process group and its seconds, and ends it after those.
# It also cleans up if this script is killed, which it sees by the end of its input.
start_watchdog() {
  work=$(mktemp -d 2>/dev/null) || fail "temporary files cannot be written; set TMPDIR to a folder with room" 1
  [[ $work = /* ]] || work=$PWD/$work
  mark=CNFTUNE_SCRIPT_$BASHPID=${work##*/}
  group='' tidy=no
  set -m
  coproc watchdog {
    trap '' HUP INT TERM
    seconds=
    while read -r ${seconds:+-t "$seconds"} line seconds || { (($? > 128)) && line=late; }; do
      case $line in
        finished) exit ;;
        late)
          # A MaxSAT solver gets a moment to print its best model.
          [[ $problem = SAT ]] || { kill -TERM -- "-$group" && sleep 0.1; }
          kill -KILL -- "-$group"
          ;;
        *) group=$line ;;
      esac
    done
    clean_up
  } 2>/dev/null
  set +m
  export "${mark?}" TMPDIR=$work
  trap finish EXIT
}

finish() {
  trap - EXIT
  clean_up
  { echo finished >&"${watchdog[1]}" && wait "$watchdog_PID"; } 2>/dev/null
}

# Becomes a command, with the environment that this script was given.
become() {
  local environment
  [[ -z $work ]] || finish
  mapfile -d '' environment </proc/$$/environ
  exec env -i -- "${environment[@]}" "$@"
}

# Sets now, in milliseconds. Bash has the time from version 5 on.
read_clock() {
  now=${EPOCHREALTIME-$(date +%s%6N)}
  now=$((${now/./} / 1000))
}

# Whether the member has had its time, and if not, sets seconds to what is left of it.
is_late() {
  seconds=
  [[ $deadline ]] || return 1
  read_clock
  ((now >= deadline)) && return
  printf -v seconds %d.%03d $(((deadline - now) / 1000)) $(((deadline - now) % 1000))
  return 1
}

# Runs a command in a process group of its own until the deadline, and sets status.
# A MaxSAT solver that is told to stop may still answer.
run() {
  local seconds
  if is_late; then
    status=1
    return
  fi
  [[ $problem = SAT ]] || trap 'stopped=yes; kill -TERM -- "-$group" 2>/dev/null' HUP INT TERM
  set -m
  "$@" <"$standard_input" &
  group=$!
  set +m
  echo "$group $seconds" >&"${watchdog[1]}"
  wait "$group" 2>/dev/null
  status=$?
  while [[ $stopped ]] && kill -0 "$group" 2>/dev/null; do
    wait "$group"
    status=$?
  done
  kill -KILL -- "-$group" 2>/dev/null
  group=
  echo >&"${watchdog[1]}"
  trap - HUP INT TERM
}
