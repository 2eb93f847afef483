# The schedule. Its lanes run side by side, the members of a lane in turn, and the first answer wins.

# Sets status, unless none of these members applies, and leaves the answer in its file.
try_lane() {
  cnf=$work/formula$suffix model=$work/model raw_proof=$work/proof
  for number in $1; do
    "member_$number"
    deadline=
    applies || continue
    : >"$work/answer"
    [[ -z $limit_ms ]] || { read_clock && deadline=$((now + limit_ms)); }
    try_member
    if ((status <= 1 || status > 128)) && [[ -z $stopped ]] && is_late; then
      [[ $all_known = yes ]] || kill_marked
      status=$gave_up
      continue
    fi
    ((status != 1)) || note+="member $number failed; "
    # A member that gives up by a limit in the flags has done what was asked.
    [[ -z $stopped && ($status = 1 || ($status = "$gave_up" && ${#flags[@]} = 0)) ]] || break
  done
  [[ $problem$stands_in != MaxSATno || $status =~ ^(2|20|30)$ ]] || take_earlier_model
}

# Prints the one of some MaxSAT answers that has the cheapest model, if any has one.
cheapest() {
  local file
  for file; do
    [[ ! -f $file ]] || file=$file awk '$1 == "o" { print $2, ENVIRON["file"] }' <"$file"
  done | sort -sn | sed -n '1s/^[^ ]* //p'
}

# Without an optimum, a member that ended at its limit may have the lane's cheapest model.
take_earlier_model() {
  local late map last=$status deadline=
  for late in "$work"/late-*; do
    [[ -f $late/formula ]] || continue
    "member_${late##*-}"
    map=$late/map
    [[ -f $map ]] || map=
    check_answer "$late" "$late/formula" "$map"
  done
  status=$last
  late=$(cheapest "$work/answer" "$work"/late-*/answer)
  if [[ $late && $late != "$work/answer" ]]; then
    mv "$late" "$work/answer"
    late=${late%/answer} number=${late##*-} status=10
    ! grep -q '^s OPTIMUM' "$work/answer" || status=30
  fi
}

# A lane in a shell and a folder of its own. It leaves its outcome in the shared folder, unless USR1 ends it first.
run_lane() {
  local outcome=$shared/lane-$1
  trap exit USR1
  fail() {
    [[ $stands_in = yes ]] || warn "$1"
    echo "$2 $number -" >"$outcome"
    exit
  }
  start_watchdog
  proof=${proof:+$outcome.proof} tidy=$all_known solver_status=
  try_lane "${lanes[$1]}" 2>"$outcome.errors"
  [[ ! -f $work/answer ]] || mv "$work/answer" "$outcome.answer"
  [[ ${style-} != own ]] || mv "$work/output" "$outcome.output"
  echo "${status:--} $number ${solver_status:--} $note" >"$outcome"
}

# Sets winner to a lane that has settled the formula, if one has.
find_winner() {
  local lane
  for lane in "${!lanes[@]}"; do
    [[ -s $shared/lane-$lane ]] && read -r status _ <"$shared/lane-$lane" &&
      [[ $problem$status =~ ^(SAT(2|10|20)|MaxSAT(2|20|30))$ ]] && winner=$lane && return
  done
}

# Ends when one lane has won or all have ended. The losers are waited for, so that their time is charged.
race_lanes() {
  local lane running=()
  set +m
  trap : HUP INT TERM
  for lane in "${!lanes[@]}"; do
    run_lane "$lane" <&0 &
    running+=($!)
  done
  until find_winner; do
    wait -n
    (($? != 127)) || break
  done
  kill -USR1 "${running[@]}" 2>/dev/null
  wait
}

# Without a winner, the lane with the cheapest model answers, or else the one with the original.
take_outcome() {
  local lane winner=0 notes own
  if ! find_winner && [[ $problem = MaxSAT ]]; then
    own=$(cheapest "$shared"/lane-*.answer)
    own=${own%.answer}
    [[ -z $own ]] || winner=${own##*-}
  fi
  for lane in "${!lanes[@]}"; do
    [[ ! -s $shared/lane-$lane.errors ]] || cat "$shared/lane-$lane.errors" >&2
    [[ ! -s $shared/lane-$lane ]] || { read -r _ _ _ notes <"$shared/lane-$lane" && note+=${notes:+$notes }; }
  done
  own=$shared/lane-$winner status=1 raw_proof=/dev/null
  [[ ! -s $own ]] || read -r status number solver_status _ <"$own"
  status=${status#-}
  if [[ -f $own.answer ]]; then mv "$own.answer" "$work/answer"; else : >"$work/answer"; fi
  [[ ! -f $own.output ]] || mv "$own.output" "$work/output"
  [[ -z $proof || $status != 20 ]] || cat "$own.proof" >"$proof" || exit 1
}

# Keeps as many lanes as this machine has cores for. Those that add most come first.
drop_spare_lanes() {
  local lane free
  free=$(nproc)
  for lane in "${!lanes[@]}"; do
    free=$((free - lane_cores[lane]))
    ((lane == 0 || free >= 0)) || unset "lanes[lane]"
  done
}

# Sets status, unless no member applies, and leaves the answer in its file.
try_members() {
  original_specification=$specification status='' offered='' note='' number=0 part='' rewritten=''
  [[ -z $proof ]] || require_place_for_proof
  start_watchdog
  shared=$work
  fetch_input
  ((${#lanes[@]} == 1)) || drop_spare_lanes
  if ((${#lanes[@]} == 1)); then
    try_lane "${lanes[0]}"
  else
    part=${megabytes:+$((megabytes / ${#lanes[@]}))}
    run race_lanes
    take_outcome
  fi
}
