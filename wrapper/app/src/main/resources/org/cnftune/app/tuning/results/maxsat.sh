
# The solver gets the file as it is only if it is in the solver's form, with a clause on each line,
# and with weights that the solver and awk handle exactly. Most solvers take TOP for a bound on the cost.
awk -v form=@FORM@ -v low_top=@LOW_TOP@ -v weight_limit=@WEIGHT_LIMIT@ -v sum_limit=@SUM_LIMIT@ '
  NF == 0 || /^c/ { next }
  /^p wcnf [0-9]+ [0-9]+ [0-9]+ *$/ && !top && !clauses { variables = $3; declared = $4; top = $5; next }
  !/^(h|[1-9][0-9]*)([ \t]+-?[1-9][0-9]*)+[ \t]+0[ \t]*$/ || (top && $1 == "h") { bad = 1; exit }
  { clauses++ }
  top { for (i = 2; i < NF; i++) if ($i > variables || -$i > variables) bad = 1 }
  $1 != "h" && (!top || $1 < top) { sum += $1; if ($1 > weight_limit) bad = 1 }
  END {
    if (top) fits = form == "classic" && clauses == declared && (sum < top || low_top) && top <= sum_limit
    else fits = form == "2022"
    exit bad || !fits || sum == 0 || sum > sum_limit
  }' <"$cnf" || through_cnftune

# toulbar2 goes by the suffix.
need_temporary
ln -s "$(readlink -f -- "$cnf")" "$temporary/given.wcnf" || exit 1
cnf=$temporary/given.wcnf
model=$temporary/model
: >"$model"
@ENVIRONMENT@run "$program" @ARGUMENTS@ >"$temporary/output"

# Checks the last model, and answers as the MaxSAT Evaluation 2024 asks. Exits 1 without an answer.
awk -v toulbar2=$model_file '
  function bits(text) { split("", value); for (i = 1; i <= length(text); i++) value[i] = substr(text, i, 1) + 0; found = 1 }
  part == "model" { gsub(/ /, ""); if (toulbar2 == "yes") bits($0); next }
  part == "output" {
    if ($1 == "v" && NF == 2 && $2 ~ /^[01]+$/ && !open) bits($2)
    else if ($1 == "v") {
      found = open = 1
      for (i = 2; i <= NF; i++) if ($i == 0) open = 0; else value[$i < 0 ? -$i : $i + 0] = $i > 0
    }
    if ($1 == "o" || $1 == "s") open = 0
    if ($1 == "o" || (toulbar2 == "yes" && $1 == "Optimum:")) claimed = $2
    if (/^s OPTIMUM/ || (toulbar2 == "yes" && $1 == "Optimum:")) optimum = 1
    if (/^s UNSAT/ || (toulbar2 == "yes" && /^No solution (in|found by) /)) unsat = 1
    next
  }
  NF == 0 || /^c/ { next }
  $1 == "p" { variables = $3; top = $5; next }
  {
    holds = 0
    for (i = 2; i < NF; i++) {
      variable = $i < 0 ? -$i : $i + 0
      if (variable > variables) variables = variable
      if (value[variable] + 0 == ($i > 0)) holds = 1
    }
    if (!holds) { if ($1 == "h" || (top && $1 >= top)) broken = 1; else cost += $1 }
  }
  END {
    if (unsat && !found) { print "s UNSATISFIABLE"; exit 20 }
    if (unsat || !found || broken || (optimum && claimed != "" && claimed != cost + 0)) exit 1
    printf "o %.0f\ns %s\nv ", cost, optimum ? "OPTIMUM FOUND" : "SATISFIABLE"
    for (i = 1; i <= variables; i++) printf "%d", value[i]
    print ""
    exit optimum ? 30 : 10
  }' part=output "$temporary/output" part=model "$model" part=formula "$cnf"
status=$?
[ "$status" -lt 10 ] || exit "$status"
[ -n "$stopped" ] || through_cnftune
echo "s UNKNOWN"
