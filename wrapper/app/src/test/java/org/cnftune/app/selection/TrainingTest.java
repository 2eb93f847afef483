package org.cnftune.app.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.selection.HillClimbing.Shape;
import org.cnftune.app.selection.Model.Decision;
import org.cnftune.app.selection.Model.Ground;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.forest.Forest.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainingTest {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void learnsWhichCandidateSolvesWhichInstance(Mode mode) {
    Model model = Training.run(threeKinds(), mode, 1).model();
    assertThat(model.decide(new double[] {0.2, 0.5, 7}).candidate()).isEqualTo(0);
    assertThat(model.decide(new double[] {1.5, 0.5, 7}).candidate()).isEqualTo(1);
    assertThat(model.decide(new double[] {Double.NaN, 0.5, 7}).candidate()).isEqualTo(2);
  }

  @Test
  void givesTheSameModelForTheSameSeedAndKeepsItThroughBytes() {
    byte[] bytes = Training.run(threeKinds(), Mode.GLOBAL, 5).model().toBytes();
    assertThat(Training.run(threeKinds(), Mode.GLOBAL, 5).model().toBytes()).isEqualTo(bytes);
    assertThat(Training.run(threeKinds(), Mode.GLOBAL, 6).model().toBytes()).isNotEqualTo(bytes);
    assertThat(Model.read(ByteBuffer.wrap(bytes), 3, 3).toBytes()).isEqualTo(bytes);
  }

  @Test
  void outOfBagScoresFindNothingInNoise() {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double[] costs = i % 2 == 0 ? new double[] {0, 100} : new double[] {100, 0};
      rows.add(new Row(random.doubles(6).toArray(), costs, 0));
    }
    assertThat(Training.run(new Observations(rows, 2, 10), Mode.AUTO, 1).outOfBag().values())
        .hasSize(5)
        .allSatisfy(par10 -> assertThat(par10).isBetween(38.0, 62.0));
  }

  @Test
  void takesTheSingleBestWhenNoFeatureVaries() {
    Row row = new Row(new double[] {3}, new double[] {5, 4}, 0);
    Model model = Training.run(new Observations(List.of(row, row), 2, 10), Mode.AUTO, 1).model();
    assertThat(model.decide(new double[] {3})).isEqualTo(new Decision(1, Ground.NOT_CONFIDENT));
    assertThat(model.decide(new double[] {Double.NaN}).ground()).isEqualTo(Ground.NO_FEATURES);
  }

  @Test
  void labelsAsThePaperDoes() {
    List<Row> rows = new ArrayList<>();
    for (double[] costs : new double[][] {{9, 5}, {5, 9}, {9000, 5}, {5, 9000}, {5, 890}}) {
      rows.add(new Row(new double[] {0}, costs, 6));
    }
    rows.add(new Row(new double[] {0}, new double[] {889, 888}, 6));
    Observations data = new Observations(rows, 2, 900);
    assertThat(data.singleBest()).isZero();
    assertThat(Labels.of(Mode.GLOBAL, data, 1, 0))
        .containsExactly(true, true, true, false, false, true);
    assertThat(Labels.of(Mode.RELATIVE, data, 1, 0))
        .containsExactly(true, false, true, false, false, true);
    assertThat(Labels.of(Mode.COMPLEMENT, data, 1, 0))
        .containsExactly(false, false, true, false, false, true);
    assertThat(Labels.of(Mode.COMPLEMENT, data, 0, 0))
        .isEqualTo(Labels.of(Mode.GLOBAL, data, 0, 0));
    assertThat(Labels.reserve(5000)).isEqualTo(5);
    assertThat(Labels.reserve(1.8)).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void breaksTiesByInstancesSolvedAndFallsBackOnADoubtfulLead() {
    Model model = new Model(List.of(), List.of(2, 0, 1), 0);
    Score sure = new Score(0.9, 0);
    assertThat(model.decide(List.of(new Score(0.1, 0), sure, sure)))
        .isEqualTo(new Decision(2, Ground.PREDICTED));
    assertThat(model.decide(List.of(new Score(0.85, 0.01), sure, sure)))
        .isEqualTo(new Decision(0, Ground.NOT_CONFIDENT));
    Row first = new Row(new double[1], new double[] {100, 0.1, 9}, 0);
    Row second = new Row(new double[1], new double[] {0.1, 100, 9}, 0);
    assertThat(new Observations(List.of(first, second, second), 3, 10).bySolved())
        .containsExactly(2, 0, 1);
  }

  @Test
  void climbsAtMostThreeSteps() {
    assertThat(HillClimbing.best(shape -> shape.trees() + shape.depth()))
        .isEqualTo(new Shape(22, 45));
    assertThat(HillClimbing.best(s -> -Math.abs(s.trees() - 4) - Math.abs(s.depth() - 5)))
        .isEqualTo(new Shape(4, 5));
    assertThat(HillClimbing.best(shape -> 1)).isEqualTo(new Shape(10, 15));
  }

  @Test
  void leavesTheCostModeOnlyForAClearGain() {
    double[] cost = {5, 5, 5, 50};
    assertThat(winner(cost, new double[] {9, 9, 9, 5})).isEqualTo(Mode.COST);
    assertThat(winner(cost, new double[] {3, 4, 3, 47})).isEqualTo(Mode.GLOBAL);
  }

  @Test
  void aRareTimeoutDoesNotHideThatACandidateIsFasterOnItsNeighbours() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      rows.add(new Row(new double[] {0}, new double[] {0.4, i == 0 ? 100 : 0.1}, 0));
      rows.add(new Row(new double[] {1}, new double[] {0.4, 0.8}, 0));
    }
    Observations data = new Observations(rows, 2, 10);
    assertThat(Training.run(data, Mode.COST, 1).model().decide(new double[] {0}).candidate())
        .isZero();
    Model typical = Training.run(data, Mode.TYPICAL, 1).model();
    assertThat(typical.decide(new double[] {0}).candidate()).isOne();
    assertThat(typical.decide(new double[] {1}).candidate()).isZero();
  }

  @Test
  void takesTheRegressionModeWithTheLowerPar10() {
    double[] lower = {9, 9, 9, 5};
    double[] higher = {5, 5, 5, 50};
    assertThat(Training.winner(Map.of(Mode.COST, higher, Mode.TYPICAL, lower)))
        .isEqualTo(Mode.TYPICAL);
    assertThat(Training.winner(Map.of(Mode.COST, lower, Mode.TYPICAL, higher)))
        .isEqualTo(Mode.COST);
  }

  @Test
  void gainRatioIsOneForAPerfectSplitAndZeroForNoise() {
    boolean[] good = {true, true, false, false};
    assertThat(GainRatio.of(new double[] {1, 1, 2, 2}, good)).isCloseTo(1, within(1e-12));
    assertThat(GainRatio.of(new double[] {1, 3, 2, 4}, good)).isZero();
    // A gain of 0.3113 bits over a split of 0.8113 bits.
    assertThat(GainRatio.of(new double[] {1, 2, 2, 2}, good)).isCloseTo(0.3837, within(1e-4));
  }

  private static Mode winner(double[] cost, double[] global) {
    return Training.winner(Map.of(Mode.COST, cost, Mode.TYPICAL, cost, Mode.GLOBAL, global));
  }

  /** The first feature is low, high or missing, and one candidate solves each kind. */
  private static Observations threeKinds() {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 45; i++) {
      int kind = i % 3;
      double[] costs = new double[3];
      Arrays.setAll(costs, candidate -> candidate == kind ? 1 : 100);
      double telling = kind == 2 ? Double.NaN : kind + random.nextDouble() * 0.8;
      rows.add(new Row(new double[] {telling, random.nextDouble(), 7}, costs, 0));
    }
    return new Observations(rows, 3, 10);
  }
}
