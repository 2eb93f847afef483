# Turns a solver's output into s and v lines in the original variables, after checking the model if asked to.
# Exits 10 or 20 with an answer, 0 if the solver gave up, 3 for a wrong model and 1 for any other failure.
function take(first,    i, literal) {
  for (i = first; i <= NF; i++) {
    if ($i !~ /^[-+]?[0-9]+$/) flawed = 1
    literal = $i + 0
    if (literal != 0 && (-literal) in given) flawed = 1
    given[literal]
    has_model = 1
  }
}
function say(word) {
  if (word ~ /^SAT(ISFIABLE)?$/) sat = 1
  if (word ~ /^UNSAT(ISFIABLE)?$/) unsat = 1
  if (word ~ /^(UNKNOWN|INDET|UNDECIDED)/) unknown = 1
}
# The solver has confirmed the number of clauses, so if as many lines end in 0, each holds one clause.
function holds_by_lines(file,    i, lines, clauses) {
  while ((getline < file) > 0) {
    if (/c/) {
      if ($1 == "p") clauses = $4
      else if ($1 !~ /^c/) return 0
    } else if (NF) {
      for (i = 1; i < NF && !($i in holds); i++) continue
      if (i == NF || $NF != "0") return 0
      lines++
    }
  }
  return lines == clauses + 0
}
function holds_by_literals(file,    i, satisfied) {
  close(file)
  while ((getline < file) > 0) {
    sub(/[cp\r].*/, "")
    for (i = 1; i <= NF; i++) {
      if ($i + 0 != 0) satisfied += ($i + 0) in holds
      else if (satisfied) satisfied = 0
      else return 0
    }
  }
  return 1
}
{ sub(/\r$/, ""); sub(/^Total: /, "") }
$1 == "v" { take(2) }
$1 == "s" { say($2) }
$1 ~ /^((UN)?SATISFIABLE|UNDECIDED)$/ { say($1) }
/TIME LIMIT/ && status == 1 { alarm = 1 }
$1 == "INDETERMINATE" || ($1 == "c" && $NF == "UNKNOWN") { unknown = 1 }
part == "model" && $1 ~ /^[-0-9]/ { take(1) }
part == "model" { say($1) }
END {
  sat = sat || status == 10
  unsat = unsat || status == 20
  if (!sat && !unsat) exit !(unknown && (status == 0 || status == 15 || alarm) || status == 124 || status == 142 || status == 152)
  if ((sat && unsat) || !(status == 0 || status == 10 || status == 20 || (status == 30 && sat))) exit 1
  if (unsat) {
    print "s UNSATISFIABLE"
    exit 20
  }
  if (flawed || (!has_model && needs_model == "yes")) exit 3
  if (has_model && check == "yes") {
    for (v = 1; v <= variables; v++) holds[v in given ? v : -v]
    if (!holds_by_lines(ENVIRON["formula"]) && !holds_by_literals(ENVIRON["formula"])) exit 3
  }
  print "s SATISFIABLE"
  if (has_model) {
    line = "v"
    for (v = 1; v <= variables; v++) {
      new = ENVIRON["map"] != "" && (getline < ENVIRON["map"]) > 0 ? $2 + 0 : v
      line = line " " ((new > 0 ? new in given : !((-new) in given)) ? v : -v)
      if (length(line) > 72) {
        print line
        line = "v"
      }
    }
    print line " 0"
  }
  exit 10
}
