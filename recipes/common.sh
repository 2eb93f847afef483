# shellcheck shell=bash
# What the recipes share. Each is called as RECIPE FOLDER, and works in that new folder.
# TIME is the search's, and BITS and COUNT are the size and number of the inputs.

set -euo pipefail
PATH=$(cd "$(dirname "$0")/.." && pwd):$PATH
mkdir "${1:?give a new folder to work in}"
cd "$1"
count=${COUNT:-40}

# A compiler divides by a constant by multiplying and shifting. Each input asks whether that is right for one divisor.
# write_inputs SUFFIX BITS FUNCTION: COUNT inputs in known/ to tune on, and a quarter as many in new/ to time.
write_inputs() {
  local i divisor shift folder
  mkdir known new
  for ((i = 0; i < count + count / 4; i++)); do
    divisor=$((2 * (i * 37 % 256) + 513)) shift=$(($2 + 10)) folder=known
    ((i < count)) || folder=new
    "$3" "$2" "$divisor" $(((1 << shift) / divisor + 1)) "$shift" >"$folder/by-$divisor-check.$1"
  done
}

verilog_design() {
  cat <<END
module top(input [$1 - 1:0] x);
  wire [2 * $1 + 10:0] product = x * $(($1 + 1))'d$3;
  always @* assert ((product >> $4) == x / $1'd$2);
endmodule
END
}

# compare BEFORE AFTER: runs two functions in turn on each new input, and prints their wall-clock times.
compare() {
  local input side start
  local -A taken=([$1]=0 [$2]=0) answer
  for input in new/*; do
    for side; do
      start=$(date +%s%N)
      answer[$side]=$("$side" "$input")
      taken[$side]=$((taken[$side] + ($(date +%s%N) - start) / 1000000))
    done
    [[ ${answer[$1]} && ${answer[$1]} = "${answer[$2]}" ]] || { echo "$input: the answers differ" >&2 && exit 1; }
  done
  echo "the client's whole run on the new inputs: ${taken[$1]} ms before, ${taken[$2]} ms after"
}
