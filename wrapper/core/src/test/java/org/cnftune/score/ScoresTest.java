package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.OptionalDouble;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoresTest {
  @Test
  void matchesAnExampleWorkedOnPaper() {
    Scores scores =
        Scores.of(new Runs().times("a", 1, 100, 999, 999).times("b", 10, 10, 4, 999).all);
    assertThat(scores.systems())
        .containsExactly(
            new Score("a", 2, 2, 525.25, 125.25, 1.5, 0), new Score("b", 3, 1, 256, 56, 2.5, 0));
    assertThat(scores.virtualBest())
        .isEqualTo(new Score("virtual best", 3, 1, 253.75, 53.75, 3, 0));
    assertThat(scores.table())
        .isEqualTo(
            """
            system        solved  timeouts    PAR10     PAR2   IPC  rewrite (s)
            a                  2         2  525.250  125.250  1.50        0.000
            b                  3         1  256.000   56.000  2.50        0.000
            virtual best       3         1  253.750   53.750  3.00        0.000
            IPC compares these 2 systems.
            """);
  }

  @ParameterizedTest
  @CsvSource({"SAT11-RAND, 19916.356, 9186.441", "SAT12-HAND, 6338.901, 3662.241"})
  void reproducesPublishedFigures(String scenario, double singleBest, double virtualBest) {
    Scores scores =
        Scores.of(RunTable.read(Outside.shared("data/aslib/" + scenario), OptionalDouble.empty()));
    assertThat(scores.singleBest().par10()).isCloseTo(singleBest, within(0.0005));
    assertThat(scores.virtualBest().par10()).isCloseTo(virtualBest, within(0.0005));
    assertThat(scores.cautions()).isEmpty();
  }

  @Test
  void ipcCountsTinyTimesAsAHundredthOfASecond() {
    Scores scores = Scores.of(new Runs().times("a", 0).times("b", 0.009).times("c", 0.1).all);
    assertThat(scores.systems()).map(Score::ipc).containsExactly(1.0, 1.0, 0.5);
  }

  @Test
  void rewritingIsChargedEvenPastTheCutoff() {
    Runs runs = new Runs().run("a", "x", RunStatus.SAT, 1, 3).run("a", "y", RunStatus.SAT, 99, 2);
    assertThat(Scores.of(runs.all).systems())
        .containsExactly(new Score("a", 1, 1, 502, 102, 1, 2.5));
  }

  @Test
  void seedsAreAveragedWithinAnInstanceFirst() {
    Scores scores = Scores.of(new Runs().times("a", 10, 1).times("a", 999).all);
    assertThat(scores.systems()).containsExactly(new Score("a", 1.5, 0.5, 253, 53, 1.5, 0));
  }

  @Test
  void aSystemThatLacksRunsIsNamedAndGainsNothing() {
    Scores scores = Scores.of(new Runs().times("a", 1, 999).times("b", 2).all);
    assertThat(scores.systems()).map(Score::par10).containsExactly(1.0, 2.0);
    assertThat(scores.cautions()).singleElement().asString().contains("b has no run on 1 of 2");
    Runs disjoint = new Runs().times("a", 1).run("b", "x", RunStatus.SAT, 1, 0);
    assertThatThrownBy(() -> Scores.of(disjoint.all))
        .hasMessageContaining("no instance was run by");
  }

  @Test
  void everyFormatKeepsANameAsText() throws IOException {
    String name = "=a_b|<i>&\\%\n\"";
    Scores scores = Scores.of(new Runs().times(name, 1).all);
    assertThat(ScoreFormat.CSV.write(scores)).contains("\n\"'=a_b|<i>&\\%\n\"\"\",1,0,1,1,1,0\n");
    assertThat(ScoreFormat.MARKDOWN.write(scores)).contains("| =a\\_b\\|\\<i\\>\\&\\\\% \" | 1 |");
    assertThat(ScoreFormat.LATEX.write(scores))
        .contains("=a\\_b\\textbar{}\\textless{}i\\textgreater{}\\&\\textbackslash{}\\% \" & 1 &");
    String json = ScoreFormat.JSON.write(scores);
    assertThat(new ObjectMapper().readTree(json).at("/systems/0/name").asText()).isEqualTo(name);
  }
}
