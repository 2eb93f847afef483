package org.cnftune.app.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The scenario keys that cnftune honours, with the spellings that SMAC 2 and SMAC3 accept. */
public enum Key {
  ALGO("algo", "algo-exec", "ta"),
  EXEC_DIR("execdir", "algo-exec-dir"),
  PCS("paramfile", "pcs-file", "pcs_fn"),
  DETERMINISTIC("deterministic", "algo-deterministic"),
  RUN_OBJECTIVE("run_obj", "run-objective"),
  OVERALL_OBJECTIVE("overall_obj", "intra-obj", "intra-instance-obj"),
  CUTOFF("cutoff_time", "algo-cutoff-time", "target-run-cputime-limit", "cutoff", "runtime_cutoff"),
  MEMORY("memory_limit"),
  WALLCLOCK_LIMIT("wallclock_limit", "runtime-limit", "walltime_limit"),
  CPU_LIMIT("tunerTimeout", "cputime-limit", "tunertime-limit", "algo_runs_timelimit"),
  RUN_LIMIT(
      "runcount_limit",
      "totalNumRunsLimit",
      "numRunsLimit",
      "numberOfRunsLimit",
      "ta_run_limit",
      "n_trials"),
  INSTANCES("instance_file", "instances", "instance-dir", "instance_seed_file", "train_inst_fn"),
  TEST_INSTANCES(
      "test_instance_file",
      "test-instances",
      "test-instance-dir",
      "test_instance_seed_file",
      "test_inst_fn"),
  FEATURES("feature_file", "instanceFeatureFile", "feature_fn"),
  SEARCH("search"),
  OUTPUT("outdir", "output-dir", "outputDirectory");

  private final String spellings;

  Key(String... spellings) {
    this.spellings = String.join(" ", spellings);
  }

  /** Case, dashes and underscores do not matter. */
  static Optional<Key> of(String written) {
    return Arrays.stream(values())
        .filter(key -> key.spellings().stream().anyMatch(s -> plain(s).equals(plain(written))))
        .findFirst();
  }

  List<String> spellings() {
    return List.of(spellings.split(" "));
  }

  static String plain(String spelling) {
    return spelling.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }
}
