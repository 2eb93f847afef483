package org.cnftune.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The archive that the build makes, as its users meet it. */
@Execution(ExecutionMode.CONCURRENT)
final class InstallationIT {
  private static final String VERSION = System.getProperty("cnftune.version");

  @TempDir static Path folder;
  private static Path home;
  private static Path work;

  @BeforeAll
  static void unpackReadOnlyUnderAPathWithSpaces() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    work = Files.createDirectory(folder.resolve("work"));
    home = place.resolve("cnftune-" + VERSION);
    run(
        "tar",
        "-xzf",
        Outside.home().resolve("target/cnftune-" + VERSION + ".tar.gz"),
        "-C",
        place);
    run("chmod", "-R", "a+rX,a-w", place);
    run("chmod", "a+rwx", folder, work);
    Files.createSymbolicLink(work.resolve("link"), work.relativize(home.resolve("cnftune")));
    Files.writeString(work.resolve("f.cnf"), Formulas.FIGURE_2);
    // The first call archives the classes, before the tests start side by side.
    asUser("./link", "--version");
  }

  @Test
  void runsTheMainJobThroughALinkAsAUserWhoIsNotRoot() throws Exception {
    assertThat(asUser("./link", "--version")).isEqualTo("cnftune " + VERSION + "\n");
    assertThat(
            asUser(
                "./link",
                "tune",
                home.resolve("scenarios/demo.txt"),
                "--budget",
                "3s",
                "--cutoff",
                "0.1"))
        .contains("Report: cnftune-out/demo/report.html");
    assertThat(asUser("./link", "solve", "f.cnf", "--ordering", "cnftune-out/demo/ordering.json"))
        .contains("s SATISFIABLE");
    assertThat(home.resolve("completion/cnftune.bash")).content().contains("--ordering");
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
    assertThat(home.resolve("licences/THIRD-PARTY.txt")).content().contains("Affero", "smac");
  }

  @Test
  void theLabsCommandsRunButAreNotInTheMainHelp() throws Exception {
    assertThat(asUser("./link", "--help"))
        .containsSubsequence("Learn what", "  tune ", "Apply it", "  solve ")
        .doesNotContain("study", "benchmark");
    assertThat(asUser("./link", "study", "--help")).contains("--jobs", "--slurm", "Example");
    assertThat(asUser("./link", "benchmark", "--help")).contains("--formula", "Example");
  }

  @Test
  void theWrapperStartsFromArchivedClassesEvenWithOptionsThatTheArchiveDoesNotFit()
      throws Exception {
    assertThat(classesOfAWrapperCall("./link", ""))
        .contains("Wrapper source: shared objects file\n");
    assertThat(classesOfAWrapperCall("./link", "-XX:-UseCompressedOops"))
        .contains("java.lang.Object source: shared objects file");
  }

  @Test
  void aBuiltCloneStillStartsFromArchivedClassesAfterItIsMoved() throws Exception {
    asUser("mkdir", "-p", "clone/wrapper/app/target", "clone/wrapper/app/src/main");
    asUser("cp", home.resolve("cnftune"), "clone");
    asUser("cp", "-R", home.resolve("lib"), "clone/wrapper/app/target");
    asUser("chmod", "-R", "u+w", "clone/wrapper/app/target/lib");
    asUser("touch", "clone/pom.xml", "clone/wrapper/app/pom.xml", "clone/wrapper/app/target/built");
    asUser("clone/cnftune", "--version");
    asUser("mv", "clone", "moved");
    assertThat(classesOfAWrapperCall("moved/cnftune", ""))
        .contains("Wrapper source: shared objects file\n");
  }

  @Test
  void onlyARunOfAnExternalSolverGetsTheCollectorThatStartsFaster() throws Exception {
    Path java = Files.createDirectories(work.resolve("echo/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n");
    run("chmod", "a+rx", java);
    Files.writeString(work.resolve("cadical.json"), "{\n\"solver\": \"cadical\"\n}\n");
    Files.writeString(work.resolve("built-in.json"), "{\n\"solver\": \"sat4j\"\n}\n");
    String g1 = "+UseG1GC";
    assertThat(javaCall("", "--ordering", "cadical.json")).contains(g1);
    assertThat(javaCall("", "--solver", "cadical")).contains(g1);
    assertThat(javaCall("", "--ordering", "built-in.json")).doesNotContain(g1);
    assertThat(javaCall("", "--ordering", "missing.json")).doesNotContain(g1);
    assertThat(javaCall("", "--solver", "sat4j")).doesNotContain(g1);
    assertThat(javaCall("-XX:+UseSerialGC", "--solver", "cadical")).doesNotContain(g1);
  }

  private static String javaCall(String toolOptions, String flag, String value) throws Exception {
    String call =
        asUser(
            "JAVA_HOME=" + work.resolve("echo"),
            "JAVA_OPTS=",
            "CNFTUNE_JAVA_OPTS=",
            "JDK_JAVA_OPTIONS=",
            "_JAVA_OPTIONS=",
            "JAVA_TOOL_OPTIONS=" + toolOptions,
            "./link",
            "solve",
            "f.cnf",
            flag,
            value);
    assertThat(call).endsWith("solve f.cnf " + flag + " " + value + "\n");
    return call;
  }

  private static String classesOfAWrapperCall(String launcher, String options) throws Exception {
    return asUser(
        "JAVA_OPTS=",
        "CNFTUNE_JAVA_OPTS=" + options,
        "_JAVA_OPTIONS=-Xlog:class+load",
        launcher,
        "wrapper",
        "f.cnf",
        0,
        5,
        -1,
        1);
  }

  /** Each lambda would add about a hundredth to the time of a call. */
  @Test
  void aWrapperCallWithWeightsLinksNoLambdaOfOurs() throws Exception {
    Outside.program("cadical");
    String call =
        "./link wrapper --solver cadical f.cnf 0 5 -1 1 -sort_literals on -clause_size 1 -literal_binary 1";
    assertThat(asUser("_JAVA_OPTIONS=-Xlog:class+load", "sh", "-c", call))
        .contains("Result for ParamILS: SAT", "org.cnftune.ordering.sort.LiteralSort")
        .doesNotContainPattern("org\\.cnftune\\.\\S+\\$\\$Lambda");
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
  void theReadmesExampleRunsOnTheCoreLibraryAlone() throws Exception {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Outside.home().resolve("README.md")));
    assertThat(example.find()).isTrue();
    Files.writeString(work.resolve("Example.java"), example.group(1));
    Files.writeString(work.resolve("in.cnf"), Formulas.FIGURE_2);
    String classPath;
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      classPath =
          jars.map(Path::toString)
              .filter(jar -> jar.matches(".*/(cnftune-core|org.ow2.sat4j|jspecify)[^/]*"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    assertThat(
            run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                classPath,
                "Example.java"))
        .isEqualTo("SAT\n");
    assertThat(work.resolve("out.cnf"))
        .content()
        .startsWith("p cnf 5 3\n")
        .isNotEqualTo(Formulas.FIGURE_2);
  }

  private static String asUser(Object... command) throws Exception {
    List<Object> words = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      words.addAll(
          List.of(Outside.program("setpriv"), "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    words.addAll(List.of("env", "HOME=" + work, "XDG_CACHE_HOME=" + work.resolve("cache")));
    words.addAll(List.of(command));
    return run(words.toArray());
  }

  /** Standard output; a failure shows standard error. */
  private static String run(Object... command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile(folder, "errors", "");
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(work.toFile())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%s", printed, Files.readString(errors)).isIn(0, 10);
    return printed;
  }
}
