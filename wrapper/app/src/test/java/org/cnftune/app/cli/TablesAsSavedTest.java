package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.files.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code score} on tables as spreadsheets, competitions and BenchExec save them. */
final class TablesAsSavedTest {
  private static final String HEADER = "instance,system,status,seconds\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "instance,system,status,seconds|a,A,SAT,\"1,234.50\"|b,A,SAT,\"1,000\"",
        "instance;system;status;seconds|a;A;SAT;1.234,5|b;A;SAT;1.000",
        "instance;system;status;seconds|a;A;SAT;1 234,5|b;A;SAT;1000",
        "Results|Date,2024||instance,system,status,seconds|a,A,SAT,1234.5|b,A,SAT,1000",
        "Results,,,|By,Ann,,|instance,system,status,seconds|a,A,SAT,1234.5|instance,system,status,seconds|b,A,SAT,1000",
        "instance,system,status,seconds|a.cnf,A,SAT,1234.5|b.wcnf,A,OPTIMUM,1000",
        "Name,family,A,VBS|a.wcnf,x,1234.5,1234.5|b.wcnf,y,1000,1000",
        "tool\t\tA\tA\tA|run set\t\ts\ts\ts|tasks/\t\tstatus\tcputime (s)\twalltime (s)|a\t\ttrue\t1234.5\t9|b\t\tfalse(unsat)\t1000\t9"
      })
  void eachFormScoresLikeTheCleanTable(String table) throws IOException {
    assertThat(score(table.replace('|', '\n'), "--cutoff", 2000))
        .isEqualTo(score(HEADER + "a,A,SAT,1234.5\nb,A,SAT,1000", "--cutoff", 2000));
  }

  @Test
  void aWordOrTheCutoffInAWideTableIsUnsolvedAndSoIsUnknown() throws IOException {
    String clean =
        score(HEADER + "a,A,SAT,1\na,B,TIMEOUT,10\nb,A,TIMEOUT,10\nb,B,TIMEOUT,10", "--cutoff", 10)
            .out();

    assertThat(score("Name,A,B\na,1,FAILED\nb,10,FAILED", "--cutoff", 10).out()).isEqualTo(clean);
    assertThat(
            score(
                HEADER + "a,A,SAT,1\na,B,UNKNOWN,10\nb,A,unknown,3\nb,B,Time out,10",
                "--cutoff",
                10))
        .isEqualTo(new Cli(0, clean, ""));
  }

  @Test
  void accentsSurviveEveryEncoding() throws IOException {
    String name = "Ru\u00eb N\u00e4s\u00f4-Bi\u00e7d\u00f4t\u00f4";
    for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
      assertThat(
              Cli.run(
                      "score",
                      Files.write(
                          folder.resolve("t.csv"),
                          (HEADER + "a," + name + ",SAT,1").getBytes(encoding)))
                  .out())
          .contains(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "instance;system;status;seconds;cutoff|a;2.1;SAT;1.200;5.000#2#is ambiguous",
        "instance,solver,result,time|a,A,SAT,1#2#no column 'system'",
        "instance,system,status,seconds,cutoff|a,A,TIMEOUT,60,300#0#timed out well before the cutoff",
        "instance,system,status,seconds,seed|a,A,SAT,1,1|a,A,SAT,9,1#0#same system, instance and seed",
        "Name,A,B|a,5000,2|b,3,5000#2#give --cutoff",
        "Name,A,B|a,1,2|b,3s,4#2#is not a plain number",
        "Name,A,B|a,1,2|Total,1,2#2#remove this row"
      })
  void whatIsDoubtfulIsNamed(String table, int exit, String message) throws IOException {
    Cli result = score(table.replace('|', '\n'));

    assertThat(result.exit()).isEqualTo(exit);
    assertThat(result.err()).contains(message);
  }

  @Test
  void aHugeCellIsShortenedInTheError() throws IOException {
    assertThat(score(HEADER + "a,A," + "x".repeat(1 << 20) + ",1").err())
        .contains("t.csv:2", "is not one of")
        .hasSizeLessThan(1000);
  }

  @Test
  void anAslibScenarioMayHaveCategoriesAndIsToldOfAnUndefinedStep() throws IOException {
    Files.writeString(
        folder.resolve("description.txt"),
        "algorithm_cutoff_time: 100\ndefault_steps: [one, absent]\nfeature_steps:\n  one:\n    provides: [kind]\n");
    StringBuilder runs =
        new StringBuilder(
            "@attribute instance_id string\n@attribute algorithm string\n@attribute runtime numeric\n@attribute runstatus string\n@data\n");
    StringBuilder features =
        new StringBuilder(
            "@attribute instance_id string\n@attribute kind {red, 'light blue'}\n@data\n");
    StringBuilder folds =
        new StringBuilder("@attribute instance_id string\n@attribute fold numeric\n@data\n");
    for (int i = 0; i < 40; i++) {
      runs.append(
          "i%d,A,%d,ok%ni%d,B,%d,ok%n".formatted(i, i % 2 == 0 ? 1 : 50, i, i % 2 == 0 ? 50 : 1));
      features.append("i%d,%s%n".formatted(i, i % 2 == 0 ? "red" : "'light blue'"));
      folds.append("i%d,%d%n".formatted(i, i / 20));
    }
    Files.writeString(folder.resolve("algorithm_runs.arff"), runs);
    Files.writeString(folder.resolve("feature_values.arff"), features);
    Files.writeString(folder.resolve("cv.arff"), folds);

    Cli result = Cli.run("select", "cross-validate", folder, "--json");

    assertThat(result.err()).contains("the default step absent");
    assertThat(Json.parse("", result.out()).path("par10").asDouble()).isEqualTo(1);
  }

  private Cli score(String table, Object... flags) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of("score", Files.writeString(folder.resolve("t.csv"), table)),
                Stream.of(flags))
            .toArray());
  }
}
