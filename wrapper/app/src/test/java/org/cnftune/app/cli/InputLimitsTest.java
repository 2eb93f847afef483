package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.instances.Instances;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.Words;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.LongTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large inputs, under a small heap. */
final class InputLimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "score @",
        "features --instances @",
        "tune @ --out @.out",
        "solve f.cnf --ordering @",
        "unmap --map @"
      })
  void aFileBeyondItsLimitIsRefusedByName(String command) throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(2200L << 20);
    }

    Cli result =
        Cli.run(
            Words.split(command).stream()
                .map(word -> word.replace("@", huge.toString()))
                .toArray());

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(huge + ": is larger than", "the limit for");
  }

  @Test
  void aLongLineInAListOrAScenarioIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("long"), "# fine\n" + "a ".repeat(100_000));

    assertThat(Cli.run("features", "--instances", file).err())
        .contains(file + ":2: the line is longer");
    assertThat(Cli.run("tune", file, "--out", folder.resolve("out")).err())
        .contains(file + ":2: the line is longer");
  }

  @Test
  void aFormulasLineIsRefusedAtItsLimitEvenIfTheHeapCannotHoldIt() throws Exception {
    Path formula = folder.resolve("line.cnf");
    try (RandomAccessFile file = new RandomAccessFile(formula.toFile(), "rw")) {
      file.setLength(520L << 20);
    }

    Cli result = withHeap(64, "reorder", formula);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("line.cnf", "longer than 512 MB");
  }

  @Test
  @LongTest
  void aTableScoresInHalfAKilobytePerRunAndIsRefusedByNameInLess() throws Exception {
    Path table =
        Files.write(
            folder.resolve("runs.csv"),
            Stream.concat(
                    Stream.of("instance,system,status,seconds"),
                    IntStream.range(0, 125_000)
                        .mapToObj(i -> "family/formula-" + i + ".cnf.xz,solver,UNSAT,1.125"))
                .toList());

    assertThat(withHeap(64, "score", table).out()).contains("125000");
    assertThat(withHeap(40, "score", table).err())
        .contains("runs.csv: is too large for Java's heap");
  }

  @Test
  void featuresNeedsNoMemoryForTheRowsThatItHasWritten() throws Exception {
    for (int i = 0; i < 1500; i++) {
      Dimacs.write(Formulas.awkward(new Random(i), 30, 20), folder.resolve(i + ".cnf"));
    }

    assertThat(withHeap(24, "features", folder).out().lines()).hasSize(1501);
  }

  @Test
  void manySeedsAndManyLinksAreReadOnce() throws IOException {
    Path deepest = folder.resolve("in");
    for (int level = 0; level < 25; level++) {
      Path next = Files.createDirectory(folder.resolve("level" + level));
      Files.createSymbolicLink(Files.createDirectories(deepest).resolve("a"), next);
      Files.createSymbolicLink(deepest.resolve("b"), next);
      deepest = next;
    }
    Path formula = Files.copy(Faults.file("unsat.cnf"), folder.resolve("level24/f.cnf"));
    Path list =
        Files.write(
            folder.resolve("list"),
            IntStream.range(0, 120_000).mapToObj(seed -> seed + " " + formula).toList());

    assertThat(Cli.run("features", folder.resolve("in")).out().lines()).hasSize(2);
    assertThat(Instances.load(list).get(0).seeds()).hasSize(120_000);
  }

  @Test
  void aPatternThatWouldBacktrackForYearsIsNamed() throws IOException {
    Files.copy(Faults.file("unsat.cnf"), folder.resolve("ab_".repeat(23) + ".cnf"));

    assertThat(
            Cli.run(
                    "evaluate",
                    "--instances",
                    folder,
                    "--group-by",
                    "^((?:[a-z0-9]+_?)+?)--",
                    "--out",
                    folder.resolve("out"))
                .err())
        .contains("--group-by '^((?:", "takes too long");
  }

  @Test
  void aLongClauseThatBecomesFalseLiteralByLiteralIsChecked() throws IOException {
    int size = 1_000_000;
    Formula.Builder formula =
        new Formula.Builder()
            .clause(IntStream.rangeClosed(1, size).map(variable -> -variable).toArray());
    IntStream.range(1, size).forEach(variable -> formula.clause(-variable, variable + 1));
    Dimacs.write(formula.clause(1).build(), folder.resolve("f.cnf"));

    assertThat(
            Cli.run(
                    "check",
                    folder.resolve("f.cnf"),
                    Files.writeString(folder.resolve("p"), "0\n"),
                    "--time",
                    "60s")
                .exit())
        .isZero();
  }

  private static Cli withHeap(int megabytes, Object... arguments) throws Exception {
    ProcessBuilder command = Cli.process(arguments);
    command.command().removeIf(word -> word.startsWith("-Xmx"));
    command.command().add(1, "-Xmx" + megabytes + "m");
    return Cli.of(command);
  }
}
