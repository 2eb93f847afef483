if [ $model_file = yes ]; then
  need_temporary
  model=$temporary/model
  exec 3>&1 >"$temporary/output"
fi
@ENVIRONMENT@if [ -n "$proof" ]; then
  run "$program" @PROOF_ARGUMENTS@
else
  run "$program" @ARGUMENTS@
fi
if [ $model_file = yes ]; then
  exec >&3
  case $status in
    10) echo "s SATISFIABLE" && sed -n '2,$s/^/v /p' "$model" ;;
    20) echo "s UNSATISFIABLE" ;;
  esac
fi

# The solver may have refused a flaw that cnftune forgives, such as a wrong header.
[ "$status" -ge 10 ] || through_cnftune
exit "$status"
