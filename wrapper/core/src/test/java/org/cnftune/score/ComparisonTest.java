package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static Runs steady(int instances, double before, double after) {
    return new Runs()
        .times("a", DoubleStream.generate(() -> before).limit(instances).toArray())
        .times("b", DoubleStream.generate(() -> after).limit(instances).toArray());
  }

  private static Comparison compare(Runs runs) {
    return Comparison.of(runs.all, "a", "b");
  }

  @Test
  void aSteadyDifferenceIsAVerdict() {
    Comparison twice = compare(steady(8, 4, 2));
    assertThat(twice).isEqualTo(new Comparison(2, 2, 2, 8, twice.cautions()));
    assertThat(twice.cautions()).singleElement().asString().contains("one more in 499 runs");
    assertThat(compare(steady(8, 4, 2)).verdict().label()).isEqualTo("faster");
    assertThat(compare(steady(8, 2, 4)).verdict().label()).isEqualTo("slower");
    assertThat(compare(steady(8, 2, 2)).verdict().label()).isEqualTo("no-clear-difference");
  }

  @Test
  void tooFewInstancesGiveNoVerdictHoweverManySeeds() {
    Runs runs = steady(7, 4, 2);
    runs.all.addAll(steady(7, 4, 2).all);
    Comparison few = compare(runs);
    assertThat(few.verdict()).isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
    assertThat(few.low()).isEqualTo(1);
    assertThat(few.cautions()).last().asString().contains("7 instances", "too few");
    assertThat(compare(steady(1, 2, 4)).high()).isEqualTo(1);
  }

  @Test
  void oneLuckyInstanceIsNoVerdict() {
    Runs runs = steady(30, 1, 1).run("a", "x", RunStatus.TIMEOUT, 100, 0);
    Comparison lucky = compare(runs.run("b", "x", RunStatus.SAT, 1, 0));
    assertThat(lucky.speedup()).isGreaterThan(30);
    assertThat(lucky.verdict()).isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
  }

  @Test
  void contradictingAnswersGiveNoVerdict() {
    Runs runs = steady(30, 4, 2).run("b", "i3", RunStatus.UNSAT, 2, 0);
    assertThat(compare(runs).verdict()).isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
    assertThat(compare(runs).cautions()).first().asString().contains("SAT and UNSAT", "i3");
  }

  @Test
  void cautionsNameTheWeakness() {
    assertThat(compare(steady(9, 0.01, 0.02)).cautions()).anyMatch(c -> c.contains("too easy"));
    assertThat(compare(steady(9, 999, 999)).cautions()).anyMatch(c -> c.contains("too hard"));
    assertThat(compare(steady(9, 1, 1).run("b", "i1", RunStatus.CRASHED, 0, 0)).cautions())
        .anyMatch(c -> c.contains("1 run of b crashed"));
  }

  @Test
  void zeroTimesStayFinite() {
    assertThat(compare(steady(9, 1, 0)).high()).isFinite();
    assertThat(compare(steady(9, 0, 0)).speedup()).isEqualTo(1);
  }

  @Test
  void neitherRowOrderNorDirectionChangesTheInterval() {
    Random random = new Random(1);
    Runs runs =
        new Runs()
            .times("a", random.doubles(70, 1, 110).toArray())
            .times("b", random.doubles(70, 1, 110).toArray());
    Comparison first = compare(runs);
    Collections.shuffle(runs.all, random);
    assertThat(compare(runs)).isEqualTo(first);
    assertThat(Comparison.of(runs.all, "b", "a").low()).isCloseTo(1 / first.high(), within(1e-12));
  }

  @Test
  void anAbsentSystemIsNamed() {
    assertThatThrownBy(() -> Comparison.of(steady(2, 1, 1).all, "a", "c"))
        .hasMessageContaining("no runs of 'c'");
  }
}
