package org.cnftune.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.app.cluster.Experiment.Stage;
import org.cnftune.app.evaluation.EvaluationFolder;
import org.cnftune.app.storage.Layout;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;

final class StoredExperimentsTest {
  private static final Path FORMAT_1 =
      Outside.home().resolve("wrapper/app/src/test/resources/org/cnftune/app/cluster/format-1");

  @Test
  void anUnfinishedEvaluationOfFormat1KeepsItsTasksAndJobs() {
    assertThat(new EvaluationFolder(FORMAT_1.resolve("evaluation")).openStages())
        .containsExactly(new Stage("runs", List.of(0, 1)), new Stage("scores", List.of(0)));
    assertThat(Layout.JOBS.read(FORMAT_1.resolve("evaluation")))
        .contains(new Layout.Submission(List.of("11", "12"), List.of("--partition=main")));
  }
}
