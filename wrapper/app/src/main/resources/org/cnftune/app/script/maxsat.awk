# Checks a solver's last model, and answers in the original variables as the MaxSAT Evaluation 2024 asks.
# Exits 30, 20 or 10 with an answer, 0 if the solver gave up, 3 for a wrong model and 1 for any other failure.
function bits(text,    i) {
  split("", value)
  for (i = 1; i <= length(text); i++) value[i] = substr(text, i, 1) + 0
  found = 1
}
part == "model" { gsub(/ /, ""); if (toulbar2 == "yes") joined = $0; next }
$1 == "v" && !open && (/^v[ \t]+[01]+[ \t]*$/ || /^v([ \t]+[01])+[ \t]*$/ || (joined != "" && /^v[ \t01]+$/)) {
  for (i = 2; i <= NF; i++) joined = joined $i
  found = 1
  next
}
joined != "" { bits(joined); joined = "" }
$1 == "v" {

  found = open = 1
  for (i = 2; i <= NF; i++) if ($i == 0) open = 0; else value[$i < 0 ? -$i : $i + 0] = $i > 0
}
$1 == "o" || $1 == "s" { open = 0 }
$1 == "o" || (toulbar2 == "yes" && $1 == "Optimum:") { claimed = $2 }
/^s OPTIMUM/ || (toulbar2 == "yes" && $1 == "Optimum:") { optimum = 1 }
/^s UNSAT/ || (toulbar2 == "yes" && /^No solution (in|found by) /) { unsat = 1 }
/^s UNKNOWN/ { unknown = 1 }
/TIME LIMIT/ && status == 1 { alarm = 1 }
END {
  if (joined != "") bits(joined)

  if (!found && !unsat) exit !(unknown && (status == 0 || status == 15 || alarm) || status == 124 || status == 142 || status == 152)
  variables = 0
  while ((getline < ENVIRON["formula"]) > 0) {
    if ($1 == "p") { variables = $3; top = $5; continue }
    holds = 0
    for (i = 2; i < NF; i++) {
      v = $i < 0 ? -$i : $i + 0
      if (v > variables) variables = v
      if (value[v] + 0 == ($i > 0)) holds = 1
    }
    hard = $1 == "h" || (top && $1 >= top)
    any_hard += hard
    if (!holds) { if (hard) broken = 1; else cost += $1 }
  }
  if (unsat && !found && any_hard) {
    print "s UNSATISFIABLE"
    exit 20
  }
  if (unsat || broken || (optimum && claimed != "" && claimed != cost + 0)) exit 3
  optimum = optimum || cost == 0
  printf "o %.0f\ns %s\nv ", cost, optimum ? "OPTIMUM FOUND" : "SATISFIABLE"
  if (ENVIRON["map"] == "") for (v = 1; v <= variables; v++) printf "%d", value[v]
  else while ((getline < ENVIRON["map"]) > 0) printf "%d", ($2 > 0 ? value[$2 + 0] : !value[-$2])
  print ""
  exit optimum ? 30 : 10
}
