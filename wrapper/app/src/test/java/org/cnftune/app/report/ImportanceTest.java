package org.cnftune.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cnftune.app.report.Searches.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cnftune.app.report.SearchHistory.Observation;
import org.cnftune.forest.Tree;
import org.junit.jupiter.api.Test;

class ImportanceTest {
  private static final int WEIGHTS = 4;

  private final Random random = new Random(1);

  private SearchHistory search(
      int configurations, Function<Map<String, String>, List<Observation>> runs) {
    List<Observation> all = new ArrayList<>();
    for (int i = 0; i < configurations; i++) {
      all.addAll(runs.apply(Searches.draw(WEIGHTS, random)));
    }
    return new SearchHistory(Searches.space(WEIGHTS), all);
  }

  private Importance ofLogTime(int configurations, ToDoubleFunction<Map<String, String>> logTime) {
    return Importance.of(search(configurations, p -> List.of(run(p, 0, logTime.applyAsDouble(p)))));
  }

  /** Each instance is e times as hard as the one before. */
  private static Observation run(Map<String, String> parameters, int instance, double effect) {
    return new Observation(parameters, "i" + instance, Math.exp(instance + effect), false);
  }

  private static double share(Importance importance, String... parameters) {
    assertThat(importance).isInstanceOf(Importance.Known.class);
    return ((Importance.Known) importance)
        .effects().stream()
            .filter(effect -> effect.parameters().equals(List.of(parameters)))
            .findFirst()
            .orElseThrow()
            .share();
  }

  @Test
  void decomposesATreeExactly() {
    // x AND y, true with chances 1/2 and 1/4, has variance 7/64: 1/64 from x, 3/64 from y.
    Tree and =
        new Tree(
            new int[] {0, Tree.LEAF, 2, Tree.LEAF, Tree.LEAF},
            new double[] {0.5, 0, 0.75, 0, 0},
            new int[] {2, 0, 4, 0, 0},
            new double[] {0.125, 0, 0.25, 0, 1});
    Fanova fanova = new Fanova(and, 3);
    assertThat(fanova.mainEffect(0)).isCloseTo(1.0 / 7, within(1e-12));
    assertThat(fanova.mainEffect(1)).isCloseTo(0, within(1e-12));
    assertThat(fanova.mainEffect(2)).isCloseTo(3.0 / 7, within(1e-12));
    assertThat(fanova.interaction(0, 2)).isCloseTo(3.0 / 7, within(1e-12));
  }

  @Test
  void findsTheSharesOfASum() {
    // The terms' variances are 4/3, 1/3 and 8/9, which make 23/9.
    Importance found =
        ofLogTime(
            800,
            p ->
                2 * number(p, "w0")
                    + Math.log10(number(p, "rate")) / 3
                    + ("b".equals(p.get("choice")) ? 2 : 0));
    assertThat(share(found, "w0")).isCloseTo(12.0 / 23, within(0.06));
    assertThat(share(found, "rate")).isCloseTo(3.0 / 23, within(0.06));
    assertThat(share(found, "choice")).isCloseTo(8.0 / 23, within(0.06));
    assertThat(share(found, "w1")).isLessThan(0.01);
  }

  @Test
  void findsAWeightThatActsOnlyUnderOneChoice() {
    Importance found = ofLogTime(600, p -> "c".equals(p.get("choice")) ? number(p, "w2") : 0);
    assertThat(share(found, "w2")).isCloseTo(1.0 / 3, within(0.08));
    assertThat(share(found, "w2", "choice")).isCloseTo(2.0 / 3, within(0.08));
  }

  @Test
  void hardInstancesAreNotBlamedOnTheParametersThatMetThem() {
    Importance found =
        Importance.of(
            search(
                300,
                p -> {
                  int instance = random.nextInt(5) + (number(p, "w1") > 0 ? 5 : 0);
                  return List.of(run(p, instance, number(p, "w0")));
                }));
    assertThat(share(found, "w0")).isGreaterThan(0.8);
    assertThat(share(found, "w1")).isLessThan(0.02);
  }

  @Test
  void anEarlyCapIsNotMistakenForAFastRun() {
    Importance found =
        Importance.of(
            search(
                300,
                p -> {
                  Observation full = run(p, 0, number(p, "w0"));
                  Observation capped = new Observation(p, "i1", 0.01, true);
                  return List.of(full, number(p, "w1") > 0 ? capped : run(p, 1, number(p, "w0")));
                }));
    assertThat(share(found, "w0")).isGreaterThan(0.8);
    assertThat(share(found, "w1")).isLessThan(0.02);
  }

  @Test
  void aChoiceThatIsAlwaysCappedStillShows() {
    Importance found =
        Importance.of(
            search(
                200,
                p ->
                    "b".equals(p.get("choice"))
                        ? List.of(new Observation(p, "i0", 1.3, true))
                        : List.of(run(p, 0, 0.1 * random.nextGaussian()))));
    assertThat(share(found, "choice")).isGreaterThan(0.6);
  }

  @Test
  void noiseAndConstantsGetNoRanking() {
    for (int configurations = 40; configurations <= 200; configurations += 10) {
      assertThat(ofLogTime(configurations, p -> random.nextGaussian()).toString())
          .contains("No ranking");
    }
    assertThat(ofLogTime(50, p -> 1).toString()).contains("No ranking");
  }

  @Test
  void fewConfigurationsGetNoRankingHoweverManyRuns() {
    SearchHistory search = search(39, p -> Collections.nCopies(9, run(p, 0, number(p, "w0"))));
    assertThat(Importance.of(search).toString()).contains("Too few runs", "39");
    assertThat(ofLogTime(0, p -> 0).toString()).contains("Too few runs");
  }

  @Test
  void aHugeSearchIsSampled() {
    SearchHistory search = search(2000, p -> Collections.nCopies(500, run(p, 0, number(p, "w0"))));
    Importance found = Importance.of(search);
    assertThat(share(found, "w0")).isGreaterThan(0.95);
    assertThat(((Importance.Known) found).configurations()).isEqualTo(1000);
  }
}
