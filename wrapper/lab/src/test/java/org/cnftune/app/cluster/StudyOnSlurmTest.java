package org.cnftune.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cnftune.app.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class StudyOnSlurmTest {
  @Test
  void theStudyIsSubmittedInStagesAndSlurmsRefusalIsPassedOn(
      @TempDir Path clusterFolder, @TempDir Path folder) throws Exception {
    Path out = folder.resolve("it's out");
    OneNodeCluster cluster = new OneNodeCluster(clusterFolder);
    try {
      cluster.start();
      assertThat(
              cluster.call(
                  Cli.process("study", "--slurm", "--partition", "nonesuch", "--out", out)))
          .contains("sbatch failed", "nonesuch");
      assertThat(cluster.call(Cli.process("study", "--slurm", "--sbatch=--hold", "--out", out)))
          .contains("formulas, ", "searches, 32 task(s)", "tables, 1");
      assertThat(cluster.call(Cli.process("cancel", out))).contains("cancelled");
    } finally {
      cluster.stop();
    }
  }
}
