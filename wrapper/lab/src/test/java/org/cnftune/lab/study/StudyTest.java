package org.cnftune.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cnftune.app.cli.Cli;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class StudyTest {
  @TempDir Path folder;

  @Test
  @LongTest
  void aGeneratedFamilyIsStudiedAsARealOneIs() throws Exception {
    Outside.program("cadical");

    Cli study =
        Cli.of(
            Cli.process(
                "study",
                "--only",
                "cadical-hamiltonian",
                "--share",
                1,
                "--budget",
                "2s",
                "--cutoff",
                1,
                "--jobs",
                2,
                "--out",
                folder));

    assertThat(study.exit()).as(study.err()).isZero();
    assertThat(folder.resolve("cadical-hamiltonian-29/results/README.md"))
        .content()
        .contains("| hamiltonian-29 |");
  }
}
