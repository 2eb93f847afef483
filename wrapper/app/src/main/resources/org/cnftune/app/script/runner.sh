# The runner. It is the same for every result, and lets one member solve the formula within its limit.

export LC_ALL=C
# Solvers take options from these, and then would not run as they were tested.
unset "${!CADICAL_@}" "${!KISSAT_@}" "${!LGL@}"

# Exit codes of the awk programs, beside those of the answers.
readonly gave_up=0 wrong_model=3

# Whether a flag takes the next word as its value.
takes_value() {
  [[ $# -gt 1 && $1 != *=* && ($1 =~ ^($flags_with_value)$ || ($2 =~ ^-?[0-9.]+$ && ! -e $2)) ]]
}

# Sets unpack to the program that unpacks a file, by the file's first bytes.
unpacker() {
  local start
  IFS= read -r -n 3 start <"$1"
  case $start in
    $'\x1f\x8b'*) unpack=gzip ;;
    BZh) unpack=bzip2 ;;
    $'\xfd7z') unpack=xz ;;
    $'(\xb5/') unpack=zstd ;;
    *) unpack= ;;
  esac
}

is_named() {
  [[ ${1,,} =~ \.($2)(\.(gz|bz2|xz|lzma|zst|zstd|z|7z))?$ ]]
}

# By its name, or by the first line that is no comment.
holds_formula() {
  [[ -f $1 && -s $1 ]] || return 1
  is_named "$1" 'w?cnf|dimacs' && return
  unpacker "$1"
  if [[ $unpack ]]; then "$unpack" -dc; else cat; fi <"$1" 2>/dev/null | tr -d '\0\377\376\357\273\277' |
    tr '\r' '\n' | grep -aivm1 '^[[:space:]]*\(c\|$\)' | grep -aqiE '^[[:space:]]*(p[[:space:]]+w?cnf|h)[[:space:]]'
}

require_place_for_proof() {
  local source=$input folder=.
  [[ $input != - ]] || source=/dev/stdin
  [[ $proof != */* ]] || folder=${proof%/*}/
  if [[ $proof = - || -d $proof || (-f $proof && $proof -ef $source) ]] || holds_formula "$proof"; then
    fail "$proof: is not overwritten; the proof needs a file of its own" 2
  fi
  [[ -w $proof || (! -e $proof && -d $folder && -w $folder) ]] || fail "$proof: cannot be written" 2
}

run_cnftune() {
  [[ -x ${cnftune[0]} ]] || cnftune=("$(command -v cnftune)") ||
    fail "cnftune is needed for this formula, and is not on the PATH" 1
  CNFTUNE_JAVA_OPTS=${CNFTUNE_JAVA_OPTS-}${part:+ -Xmx$((part * 3 / 4))m} run "${cnftune[@]}" "$@" >"$work/output" 2>"$work/errors"
}

# Sets plain to the formula's text, unless only cnftune can tell what that is. A pipe can be read only once.
fetch_input() {
  standard_input=/dev/null plain=$input
  if [[ $input = - || ! -f $input ]]; then
    cat -- "$input" >"$work/input" || exit 1
    input=- standard_input=$work/input plain=$work/input
  fi
  [[ $plain = /* ]] || plain=$PWD/$plain
  unpacker "$plain"
  if [[ $unpack ]]; then
    if "$unpack" -dc <"$plain" >"$work/unpacked.cnf" 2>"$work/errors" && [[ ! -s $work/errors ]]; then
      plain=$work/unpacked.cnf
    else
      plain=
    fi
  fi
  named_maxsat=0
  ! is_named "$input" wcnf || named_maxsat=1
}

# Sets up_to to a pattern for the numbers from 1 to the given one.
numbers_up_to() {
  local at lowest=1
  up_to=$1
  ((${#1} < 2)) || up_to+="|[1-9][0-9]{0,$((${#1} - 2))}"
  for ((at = 0; at < ${#1}; at++, lowest = 0)); do
    ((${1:at:1} <= lowest)) || up_to+="|${1:0:at}[$lowest-$((${1:at:1} - 1))][0-9]{$((${#1} - at - 1))}"
  done
}

# Whether a file has a header, and on each other line one clause within the header's counts. Sets variables.
is_clean_cnf() {
  local header clauses
  IFS= read -r -n 40 header <"$1"
  [[ $header =~ ^p\ cnf\ ([1-9][0-9]{0,7})\ (0|[1-9][0-9]{0,8})$ ]] || return 1
  variables=${BASH_REMATCH[1]} clauses=${BASH_REMATCH[2]}
  numbers_up_to "$variables"
  ((variables <= 4194304 + clauses)) &&
    [[ $(grep -acxE " *(-?($up_to) +)*0 *" "$1") = "$clauses" && $(grep -ac '' "$1") = $((clauses + 1)) ]]
}

# A strict parser refuses what it cannot read, but for the few forms in misreads. Sets variables.
can_trust_parser() {
  local line lines=0
  [[ $misreads ]] || return 1
  # Comments may come first, but none with a solver's option.
  while IFS= read -r -n 4096 line && [[ $line = c* && $line != *--[a-zA-Z]* || -z ${line%$'\r'} ]]; do
    ((++lines < 2000 && ${#line} < 4096)) || return 1
  done <"$1"
  [[ ${line%$'\r'} =~ ^p\ cnf\ +([1-9][0-9]{0,9})\ +(0|[1-9][0-9]{0,9})\ *$ ]] || return 1
  variables=${BASH_REMATCH[1]}
  ((variables <= 4194304 + BASH_REMATCH[2])) && ! grep -aqE -e "$misreads" "$1"
}

# Sets given to a file for the solver, without comments that it might act on, and says whether it will be read rightly.
offer() {
  local reader="$1 $specification"
  [[ $offered != "$reader" || $1 != "$plain" ]] || return 0
  offered='' trusted='' given=$cnf
  [[ $1 && ($problem = MaxSAT || $named_maxsat = 0) ]] && offer_anew "$1" && offered=$reader
}

offer_anew() {
  local link=(ln -sf "$1" "$cnf")
  if can_trust_parser "$1"; then
    trusted=yes
    # Solvers choose how to unpack a file by its suffix.
    if [[ $1 = *.cnf ]]; then given=$1; else "${link[@]}"; fi
    return
  fi
  if grep -aqE '^(c|$)' "$1"; then
    grep -avxE $'c[^\r]*\r?|' "$1" >"$work/clauses"
    link=(mv -f "$work/clauses" "$cnf")
  fi
  "${link[@]}" || fail "the formula cannot be copied" 1
  if [[ $problem = SAT ]]; then
    is_clean_cnf "$cnf"
  else
    awk -v named=$named_maxsat -v form="$form" -v low_top="$low_top" -v weight_limit="$weight_limit" \
      -v sum_limit="$sum_limit" "$wcnf_awk" <"$cnf"
  fi
}

# Lets cnftune read the formula, and write it in the member's order and in the form that its solver takes.
# It is written once for all members that share it.
rewrite() {
  local words=("${ordering[@]}") lock
  rewritten=$shared/$(cksum <<<"$form ${ordering[*]}")
  [[ ${#ordering[@]} = 0 ]] || words+=(--map "$rewritten.map")
  [[ $form != classic && $form != 2022 ]] || words+=(--wcnf "$form")
  : >"$work/errors"
  status=0
  {
    [[ $shared = "$work" ]] || run flock "$lock"
    [[ $status != 0 || -e $rewritten.done ]] || run_cnftune reorder "${words[@]}" -o "$rewritten" -- "$input"
    ((status != 0)) || : >"$rewritten.done"
  } {lock}>"$rewritten.lock"
  exec {lock}>&-
  ((status == 0)) && offer "$rewritten" && { [[ $stands_in = yes ]] || cat "$work/errors" >&2; }
}

# Sat4j's limit is its own CPU time, without the start of Java.
solve_in_cnftune() {
  local seconds=
  [[ -z $program || $stands_in = no ]] || fail "$input: only the original may read this" 1
  [[ $program ]] || is_late || deadline=
  [[ ${#flags[@]} = 0 ]] || {
    cat "$work/errors" >&2
    fail "this formula can be solved only without flags" 2
  }
  run_cnftune solve --solver "$specification" "${ordering[@]}" "${settings[@]}" \
    --cutoff "${seconds:-2000000000}" --memory-limit 2000000000 ${proof:+--proof="$proof"} -- "$input"
  ((status > 1 && status < 128)) || ! is_late || return
  cat "$work/errors" >&2
  grep -v '^c' "$work/output" >"$work/answer"
  # A MaxSAT model without a proof is all that Sat4j has at its limit.
  if [[ $limit_ms && -z $stopped && $problem$status = MaxSAT10 ]]; then
    mkdir "$work/late-$number" && mv "$work/answer" "$work/late-$number"
    status=$gave_up
  fi
}

# Sets call to the member's command. The user's flags stand before the formula, and replace ours of the same name.
build_call() {
  local word flag rest=("${flags[@]}")
  call=("$program")
  for word; do
    for flag in "${flags[@]}"; do
      [[ $word != --* || ${word%%=*} != "${flag%%=*}" ]] || continue 2
    done
    if [[ $word = *"$cnf"* ]]; then call+=("${rest[@]}") && rest=(); fi
    call+=("${word//"$cnf"/"$given"}")
  done
}

# Runs the solver, checks its model if the member needs that, and sets status to the exit code of the answer.
solve_directly() {
  local map='' tunables=${GLIBC_TUNABLES-}
  [[ $huge_pages = no ]] || tunables=$huge_page_settings${tunables:+:$tunables}
  [[ ${#ordering[@]} = 0 ]] || map=$rewritten.map
  : >"$model"
  : >"$raw_proof"
  if [[ $proof ]]; then build_call "${proof_arguments[@]}"; else build_call "${arguments[@]}"; fi
  GLIBC_TUNABLES=$tunables standard_input=/dev/null run ${part:+prlimit "--as=$((part << 20))"} "${call[@]}" >"$work/output" 2>&1
  solver_status=$status
  if [[ $status = 20 && $problem = SAT && $all_known = yes ]]; then
    echo 's UNSATISFIABLE' >"$work/answer"
    return
  fi
  # Checking a MaxSAT model now would delay the next member, so it is kept for later.
  if [[ $problem$stands_in = MaxSATno ]] && is_late && mkdir "$work/late-$number"; then
    cp "$work/output" "$model" "$work/late-$number" && cp "$given" "$work/late-$number/formula"
    [[ -z $map ]] || cp "$map" "$work/late-$number/map"
  fi
  check_answer "$work" "$given" "$map"
}

# Turns a solver's output and model in a folder into the answer there, given its formula and its map. Sets status.
check_answer() {
  problem=SAT formula=$2 map=$3 run awk -v status="$status" -v variables="$variables" -v check="$check_model" \
    -v needs_model="$needs_model" -v toulbar2="$writes_bits" "$answer_awk" "$1/output" part=model "$1/model" >"$1/answer"
  ((status < 128)) || status=1
}

# Whether the solver answers on a tiny formula with these words beside its own.
accepts() {
  local flags=("$@") given=$cnf
  offered=
  rm -f "$cnf"
  if [[ $problem = SAT ]]; then printf 'p cnf 1 1\n1 0\n'; else printf 'p wcnf 1 2 9\n9 1 0\n1 -1 0\n'; fi >"$cnf"
  build_call "${default_arguments[@]}"
  run "${call[@]}" >"$work/probe" 2>&1
  [[ $status =~ ^(0|10|20|30)$ ]]
}

# Names what the solver refuses, if it runs without that.
explain_refusal() {
  local at words installed=unknown
  accepts || return 1
  [[ ${#flags[@]} = 0 ]] || accepts "${flags[@]}" || fail "$name refuses the flags ${flags[*]}: $(tail -n 3 "$work/probe")" 2
  [[ $version = unknown ]] || installed=$("$program" --version 2>&1 </dev/null | head -n 1)
  for ((at = 0; at < ${#options[@]}; at += ${#words[@]})); do
    words=("${options[at]}")
    [[ ${options[at + 1]--} = -* ]] || words+=("${options[at + 1]}")
    if ! accepts "${words[@]}"; then
      warn "$name $installed refuses the option ${words[*]}, which was tuned for version $version; tune again"
      return 0
    fi
  done
  return 1
}

deliver_proof() {
  local deadline=
  if [[ -s $raw_proof && ${#ordering[@]} != 0 && -s $rewritten.map ]]; then
    run_cnftune unmap --map "$rewritten.map" --proof "$work/original-proof" "$raw_proof"
    ((status == 0)) || fail "the proof cannot be translated: $(<"$work/errors")" 1
    raw_proof=$work/original-proof status=20
  fi
  cat "$raw_proof" >"$proof" || exit 1
}

compare_version() {
  local installed
  [[ $program && $version != unknown ]] || return 0
  installed=$("$program" --version 2>/dev/null </dev/null)
  installed=${installed%%$'\n'*}
  [[ $installed = *"$version"* ]] ||
    warn "$name is now $installed, and was tuned as $version; 'cnftune recheck' tells whether the gain holds"
}

# Lets the member that is loaded solve the formula. It sets status, which is 1 if the member failed.
try_member() {
  if [[ $program ]] && ! find_program; then
    warn "$name is not installed"
    status=1
    return
  fi
  [[ $portable = no ]] || compare_version
  if [[ -z $program ]] || ! { { [[ ${#ordering[@]} = 0 ]] && offer "$plain"; } || rewrite; }; then
    if [[ $stopped ]] || is_late; then status=$gave_up; else solve_in_cnftune; fi
    return
  fi
  solve_directly
  ((status != 1)) || ! is_late || return
  if ((status == 1)) && [[ -z $stopped ]]; then
    if explain_refusal; then
      status=1
      return
    fi
    status=1
    # A strict parser has refused a flaw that cnftune may forgive.
    if [[ $trusted && $solver_status = 1 ]]; then
      if ! rewrite; then
        solve_in_cnftune
        return
      fi
      solve_directly
    fi
  fi
  case $status in
    1) warn "$name exited with $solver_status and no answer: $(tail -n 5 "$work/output")" ;;
    "$wrong_model") warn "$name gave a model that is wrong or missing" && note+="member $number gave a wrong model; " status=1 ;;
    20) [[ -z $proof ]] || deliver_proof ;;
  esac
}

# Flags belong to the original's solver, and may speak of the formula's variables and clauses.
applies() {
  [[ -z $proof || $proves = yes ]] &&
    [[ ${#flags[@]} = 0 || ($specification = "$original_specification" && ${#ordering[@]} = 0) ]]
}
