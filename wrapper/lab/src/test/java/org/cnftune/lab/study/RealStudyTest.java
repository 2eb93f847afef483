package org.cnftune.lab.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Plan;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class RealStudyTest {
  private static final String FAMILY = "a <&> b";

  @TempDir Path folder;
  private Path families;
  private Path out;

  @BeforeEach
  void writeAFamily() {
    families = folder.resolve("families");
    out = folder.resolve("out");
    new Batch(Family.RANDOM, 100, 1, 16, false).write(families.resolve(FAMILY), ".cnf");
  }

  @Test
  @LongTest
  void aFamilyIsTunedAndTestedAgainAndNothingIsRepeated() throws Exception {
    Outside.program("minisat");
    Outside.program("picosat");
    List<Object> command = new ArrayList<>(List.of("study", "--families", families, "--out", out));
    command.addAll(List.of("--from", "picosat,minisat", "--jobs", 2, "--cutoff", 1));
    command.addAll(List.of("--time", "2s", "--only", "picosat-all"));
    Process study = Cli.process(command.toArray()).redirectErrorStream(true).start();
    String printed = new String(study.getInputStream().readAllBytes(), UTF_8);
    assertThat(study.waitFor()).as(printed).isZero();

    Path results = out.resolve("results");
    Path search = Path.of("searches", FAMILY, "picosat-all");
    assertThat(instances(results.resolve(search).resolve("again.csv")))
        .containsExactlyInAnyOrderElementsOf(testFormulas(out.resolve(search)));
    String page = Files.readString(results.resolve("README.md"));
    assertThat(page)
        .contains("| Family | Script: typical, total time |", "| a &lt;&> b |", "Space `all`")
        .doesNotContain(folder.toString(), "Space `paper`");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(results.resolve("picosat.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(FAMILY);

    String found = Files.readString(out.resolve(search).resolve("runs.csv"));
    assertThat(Cli.run(command.toArray()).exit()).isZero();
    assertThat(out.resolve(search).resolve("runs.csv")).hasContent(found);
    assertThat(results.resolve("README.md")).hasContent(page);
  }

  @Test
  void faultsAreRefusedBeforeAnyRun() {
    assertThat(refusal(families.resolve(FAMILY))).contains("holds no folder");
    assertThat(refusal(families, "--only", "nothing")).contains("no task's name holds 'nothing'");

    assertThat(refusal(families, "--budget", "1m")).contains("for generated families");
    assertThat(out).doesNotExist();
    assertThat(refusal(families, "--only", "again")).contains("sat4j-all must be finished first");
  }

  private String refusal(Path source, String... more) {
    List<Object> command =
        new ArrayList<>(List.of("study", "--families", source, "--from", "sat4j", "--out", out));
    command.addAll(List.of(more));
    Cli refused = Cli.run(command.toArray());
    assertThat(refused.exit()).isEqualTo(2);
    return refused.err();
  }

  private static List<String> testFormulas(Path tuningRun) {
    return Plan.in(tuningRun).split().test().stream().map(PinnedInstance::name).toList();
  }

  private static List<String> instances(Path runs) {
    return RunTable.read(runs, OptionalDouble.empty()).stream()
        .map(RunRecord::instance)
        .distinct()
        .toList();
  }
}
