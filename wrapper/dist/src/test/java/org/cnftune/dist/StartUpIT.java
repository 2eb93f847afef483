package org.cnftune.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** How the launcher starts Java: from which class archive, and with which options. */
final class StartUpIT extends UnpackedArchive {
  private static final String LAUNCHER = "moved/cnftune";

  @BeforeAll
  void makeAJavaThatPrintsItsArguments() throws Exception {
    Path java = Files.createDirectories(work.resolve("echo/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n");
    run("chmod", "a+rx", java);
  }

  /** Java archives no class of a jar whose path has a space, so these tests use a built clone. */
  @BeforeAll
  void useACloneAndThenMoveIt() throws Exception {
    asUser("mkdir", "-p", "clone/wrapper/app/target", "clone/wrapper/app/src/main");
    asUser("cp", home.resolve("cnftune"), "clone");
    asUser("cp", "-R", home.resolve("lib"), "clone/wrapper/app/target");
    asUser("chmod", "-R", "u+w", "clone/wrapper/app/target/lib");
    asUser("touch", "clone/pom.xml", "clone/wrapper/app/pom.xml", "clone/wrapper/app/target/built");
    asUser("clone/cnftune", "--version");
    asUser("mv", "clone", "moved");
    asUser(LAUNCHER, "--version");
  }

  @Test
  void aBuiltCloneStillStartsFromArchivedClassesAfterItIsMoved() throws Exception {
    assertThat(classesOfAWrapperCall(""))
        .contains("org.cnftune.app.wrapper.Wrapper source: shared objects file\n");
  }

  @Test
  void javasOwnClassesAreSharedEvenWithOptionsThatTheArchiveDoesNotFit() throws Exception {
    assertThat(classesOfAWrapperCall("-XX:-UseCompressedOops"))
        .contains("java.lang.Object source: shared objects file");
  }

  @Test
  void onlyARunOfAnExternalSolverGetsTheCollectorThatStartsFaster() throws Exception {
    Files.writeString(work.resolve("cadical.json"), "{\n\"solver\": \"cadical\"\n}\n");
    Files.writeString(work.resolve("built-in.json"), "{\n\"solver\": \"sat4j\"\n}\n");
    Files.writeString(
        work.resolve("none.json"), "{\"provenance\": {\n\"solver\": \"cadical\"\n}}\n");
    String g1 = "+UseG1GC";
    assertThat(javaCall("", "--ordering", "cadical.json")).contains(g1);
    assertThat(javaCall("", "--solver", "cadical")).contains(g1);
    assertThat(javaCall("", "--ordering", "built-in.json")).doesNotContain(g1);
    assertThat(javaCall("", "--ordering", "none.json")).doesNotContain(g1);
    assertThat(javaCall("", "--ordering", "missing.json")).doesNotContain(g1);
    assertThat(javaCall("", "--solver", "sat4j")).doesNotContain(g1);
    assertThat(javaCall("-XX:+UseSerialGC", "--solver", "cadical")).doesNotContain(g1);
  }

  @Test
  void onlyRewritingASmallFormulaGoesWithoutTheOptimisingCompiler() throws Exception {
    Files.write(work.resolve("two megabytes.cnf"), new byte[2_000_000]);
    Files.write(work.resolve("two megabytes.cnf.xz"), new byte[2_000_000]);
    Files.write(work.resolve("large.cnf"), new byte[17_000_000]);
    String quick = "TieredStopAtLevel=1";
    assertThat(javaWords("", "solve", "two megabytes.cnf", "--solver", "cadical")).contains(quick);
    assertThat(javaWords("", "reorder", "-o", "large.cnf", "f.cnf")).contains(quick);
    for (String call :
        List.of(
            "solve,f.cnf",
            "solve,large.cnf,--solver,cadical",
            "solve,two megabytes.cnf.xz,--solver,cadical",
            "solve,f.cnf,--solver,cadical,--proof,f.drat",
            "reorder,-,-o,f.cnf",
            "reorder,missing.cnf",
            "reorder,f.cnf,-o,g.cnf.xz")) {
      assertThat(javaWords("", call.split(",", -1))).doesNotContain(quick);
    }
  }

  /** Opening a jar or making a lambda's class would add milliseconds to each run. */
  @Test
  void compressedFormulasRareChoicesAndThreadsFindTheirClassesInTheArchive() throws Exception {
    Files.writeString(work.resolve("units.cnf"), "p cnf 1 300000\n" + "1 0\n".repeat(300_000));
    asUser(LAUNCHER, "reorder", "f.cnf", "-o", "packed.cnf.xz");
    for (String call :
        List.of(
            "packed.cnf.xz --set variable_order=cohesion --set clause_order=numbering",
            "units.cnf -o /dev/null --set clause_order=direct --set literal_positive=1")) {
      assertThat(
              asUser("_JAVA_OPTIONS=-Xlog:class+load", "sh", "-c", LAUNCHER + " reorder " + call))
          .contains("org.cnftune.ordering.sort.BucketSort source: shared objects file")
          .doesNotContain("source: file:", "source: org.cnftune");
    }
  }

  private String javaCall(String toolOptions, String flag, String value) throws Exception {
    return javaWords(toolOptions, "solve", "f.cnf", flag, value);
  }

  /** What the launcher passes to Java for these arguments. */
  private String javaWords(String toolOptions, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "JAVA_HOME=" + work.resolve("echo"),
                "JAVA_OPTS=",
                "CNFTUNE_JAVA_OPTS=",
                "JDK_JAVA_OPTIONS=",
                "_JAVA_OPTIONS=",
                "JAVA_TOOL_OPTIONS=" + toolOptions,
                LAUNCHER));
    command.addAll(List.of(arguments));
    String call = asUser(command.toArray());
    assertThat(call).endsWith(String.join(" ", arguments) + "\n");
    return call;
  }

  private String classesOfAWrapperCall(String options) throws Exception {
    return asUser(
        "JAVA_OPTS=",
        "CNFTUNE_JAVA_OPTS=" + options,
        "_JAVA_OPTIONS=-Xlog:class+load",
        LAUNCHER,
        "wrapper",
        "f.cnf",
        0,
        5,
        -1,
        1);
  }
}
