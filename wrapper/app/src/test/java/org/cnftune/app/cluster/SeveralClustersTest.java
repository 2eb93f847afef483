package org.cnftune.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts play Slurm here, because a second real cluster needs an accounting database. */
final class SeveralClustersTest {
  @TempDir Path folder;

  @Test
  void everyLaterCallNamesTheClusterThatTookTheJob() throws Exception {
    play("sbatch", "echo '123;other'");
    play(
        "squeue",
        "echo \"CLUSTER: $2\"; printf '123\\t123_0 cnftune-runs RUNNING node\\t%s\\n' \"${0%/*}/out/slurm/runs.sh\"");
    play("scancel", "");
    Path out = folder.resolve("out");
    cnftune("evaluate", "--instances", Faults.file("plain.cnf"), "--slurm", "--out", out);
    assertThat(cnftune("cancel", out)).contains("cancelled");
    assertThat(Scripts.lines(folder.resolve("calls")))
        .anyMatch(call -> call.matches("sbatch .* --dependency=afterany:123 .*"))
        .contains("scancel -M other --quiet 123")
        .filteredOn(call -> call.contains("123 ") || !call.startsWith("sbatch"))
        .allMatch(call -> call.contains(" -M other "));

    Files.delete(folder.resolve("calls"));
    Files.writeString(
        out.resolve("slurm/jobs.json"),
        "{\"format\": 1, \"jobs\": [\"7\"], \"options\": [\"--clusters=older\"]}");
    cnftune("cancel", out);
    assertThat(Scripts.lines(folder.resolve("calls"))).contains("scancel -M older --quiet 123");
  }

  private void play(String program, String body) throws IOException {
    Scripts.write(
        folder.resolve(program), "echo " + program + " \"$@\" >> \"${0%/*}/calls\"; " + body);
  }

  private String cnftune(Object... arguments) throws IOException {
    ProcessBuilder command = Cli.process(arguments).redirectErrorStream(true);
    command.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    return new String(command.start().getInputStream().readAllBytes(), UTF_8);
  }
}
