# Succeeds if a MaxSAT formula is in the solver's form, with a clause on each line, and with weights that the solver and
# awk handle exactly. Most solvers take TOP for a bound on the cost.
NR == 1 && /^p wcnf [0-9]+ [0-9]+ [1-9][0-9]* *$/ { variables = $3; declared = $4; top = $5; next }
!/^(h|[1-9][0-9]*)( +-?[1-9][0-9]*)+ +0 *$/ || (top && $1 == "h") { bad = 1; exit }
{
  clauses++
  for (i = 2; i < NF; i++) {
    if ($i > highest) highest = $i + 0
    if (-$i > highest) highest = -$i
  }
}
$1 == "h" { named = 1; next }
!top || $1 < top { sum += $1; if ($1 > weight_limit || (NF == 3 && (unit[$2] += $1) > weight_limit)) bad = 1 }
END {
  if (top) fits = form == "classic" && clauses == declared && highest <= variables && (sum < top || low_top) && top <= sum_limit
  else fits = form == "2022" && named
  exit bad || !fits || sum == 0 || sum > sum_limit || (top ? variables : highest) > 4194304 + clauses
}
