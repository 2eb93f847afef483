# Prints the variables of a CNF header. Fails at another first line, or at a comment with a solver's option.
/^c/ && !/--[a-zA-Z]/ || /^\r?$/ { next }
{
  found = /^p cnf +[0-9]+ +[0-9]+ *\r?$/ && $3 <= 4194304 + $4
  if (found) print $3 + 0
  exit
}
END { exit !found }
