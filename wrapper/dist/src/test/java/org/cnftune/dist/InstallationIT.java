package org.cnftune.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The archive that the build makes, as its users meet it. */
final class InstallationIT extends UnpackedArchive {
  @BeforeAll
  void archiveTheClassesBeforeTheTestsStartSideBySide() throws Exception {
    asUser("./link", "--version");
  }

  @Test
  void runsTheMainJobThroughALinkAsAUserWhoIsNotRoot() throws Exception {
    assertThat(asUser("./link", "--version")).isEqualTo("cnftune " + VERSION + "\n");
    asUser("./link", "generate", "random", "--size=30", "--count=8", "--out=train");
    asUser("./link", "generate", "random", "--size=31", "--count=8", "--out=test");
    assertThat(
            asUser(
                "./link",
                "tune",
                home.resolve("scenarios/demo.txt"),
                "--budget",
                "3s",
                "--instances=train",
                "--test-instances=test",
                "--cutoff=30"))
        .containsPattern("Report: +cnftune-out/demo/report.html");
    assertThat(asUser("./link", "solve", "f.cnf", "--ordering", "cnftune-out/demo/ordering.json"))
        .contains("s SATISFIABLE");
    assertThat(home.resolve("completion/cnftune.bash")).content().contains("--ordering");
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
    assertThat(home.resolve("licences/THIRD-PARTY.txt")).content().contains("Affero", "smac");
  }

  @Test
  void theLabsCommandsRunButAreNotInTheMainHelp() throws Exception {
    assertThat(asUser("./link", "--help"))
        .containsSubsequence("Make your solver faster", "  tune ", "Apply a result", "  solve ")
        .doesNotContain("study", "benchmark");
    assertThat(asUser("./link", "study", "--help")).contains("--jobs", "Example");
    assertThat(asUser("./link", "benchmark", "--help")).contains("--formula", "Example");
  }

  @Test
  void iraceTunesThroughTheWrapperFromTheShippedScenario() throws Exception {
    Outside.program("cadical");
    Outside.program("Rscript");
    Path instances = Files.createDirectories(work.resolve("tiny"));
    Files.writeString(instances.resolve("f.cnf"), Formulas.FIGURE_2);
    String printed =
        asUser(
            "Rscript",
            "-e",
            "irace::irace.cmdline()",
            "--scenario",
            home.resolve("scenarios/irace/scenario.txt"),
            "--train-instances-dir",
            instances,
            "--max-experiments",
            24,
            "--iterations",
            1,
            "--first-test",
            2,
            "--mu",
            2,
            "--min-survival",
            2,
            "--parallel",
            2,
            "--exec-dir",
            work);
    Matcher best = Pattern.compile("Best configurations as commandlines.*\n(.*)").matcher(printed);
    assertThat(best.find()).as(printed).isTrue();
    assertThat(OrderingFile.parse(best.group(1)).configuration().parameters())
        .containsKey("clause_size");
  }

  @Test
  void theManualsExamplesAndItsTypesWorkOnTheCoreLibraryAlone() throws Exception {
    Files.writeString(work.resolve("Example.java"), javaIn("README.md"));
    Files.writeString(
        work.resolve("Promised.java"),
        Files.readString(Outside.home().resolve("wrapper/dist/src/test/resources/Promised.txt"))
            .replace("FEATURES_EXAMPLE", javaIn("docs/features.md")));
    Files.writeString(work.resolve("in.cnf"), Formulas.FIGURE_2);
    String classPath;
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      classPath =
          jars.map(Path::toString)
              .filter(
                  jar ->
                      jar.matches(
                          ".*/(cnftune-core|org.ow2.sat4j|jspecify|xz-|zstd-|jackson-|commons-)[^/]*"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    assertThat(run(java, "-cp", classPath, "Example.java")).isEqualTo("SAT\n");
    assertThat(work.resolve("out.cnf"))
        .content()
        .startsWith("p cnf 5 3\n")
        .isNotEqualTo(Formulas.FIGURE_2);
    assertThat(run(java, "-cp", classPath, "Promised.java"))
        .isEqualTo("true flip 2.0 b\nabsent.cnf: no such file\n");
  }

  private static String javaIn(String page) throws IOException {
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(Outside.home().resolve(page)))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
