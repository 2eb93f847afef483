package org.cnftune.app.tuning.results;

import java.util.List;
import java.util.Optional;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * The test's UNSAT answers under {@code --check-proofs}. One whose proof failed is a crash by now.
 *
 * @param unchecked those whose check ran out of time or memory
 */
record ProofCounts(long verified, long unchecked) {
  static ProofCounts of(List<RunRecord> runs) {
    List<RunResult> answers =
        runs.stream()
            .map(RunRecord::result)
            .filter(run -> run.status() == RunStatus.UNSAT)
            .toList();
    long verified = answers.stream().filter(RunResult::checked).count();
    return new ProofCounts(verified, answers.size() - verified);
  }

  String sentence() {
    return verified + " verified in the test, whose times include writing proofs but not checking";
  }

  Optional<String> caution() {
    return unchecked == 0
        ? Optional.empty()
        : Optional.of(
            ("Time or memory ran out in checking " + unchecked)
                + " of the test's proofs. Those answers count as solved, and runs.csv marks them"
                + " as unchecked.");
  }
}
