package org.cnftune.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.FIGURE_2;
import static org.cnftune.testing.Formulas.lists;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.Formulas.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.families.Family;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Renaming;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class OrderingTest {
  @Test
  void reproducesFigure2OfThePaper() {
    Ordering ordering =
        of("-clause_size 10 -clause_negative 10 -literal_occurrences 10 -sort_literals on");
    assertThat(text(ordering.apply(parse(FIGURE_2)), 1))
        .isEqualTo("p cnf 5 3\n3 -1 -4 2 0\n-4 -5 0\n1 -3 0\n");
  }

  @Test
  void theDefaultsChangeNothing() {
    Formula formula = Formulas.awkward(new Random(1), 20, 100);
    assertThat(lists(Ordering.ORIGINAL.apply(formula))).isEqualTo(lists(formula));
  }

  @Test
  void agreesWithANaiveImplementation() {
    Random random = new Random(2);
    for (int round = 0; round < 400; round++) {
      Formula formula =
          Formulas.awkward(
              random, 1 + random.nextInt(300), random.nextInt(round % 20 == 0 ? 5000 : 60));
      Map<String, String> parameters = Formulas.parameters(random, Space.PAPER);
      assertThat(lists(Ordering.of(parameters).apply(formula)))
          .as("%s", parameters)
          .isEqualTo(new NaiveOrdering(parameters).apply(lists(formula)));
    }
  }

  @Test
  void theResultIsAlwaysTheInputPermutedAndRenamed() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Formula formula = Formulas.awkward(random, 1 + random.nextInt(40), random.nextInt(80));
      Map<String, String> parameters =
          Formulas.parameters(random, round % 5 == 0 ? Space.FULL : Space.STRUCTURAL);
      Reordered result =
          (round % 20 == 1 ? Ordering.shuffled(round) : Ordering.of(parameters)).apply(formula);
      assertThat(result.variables()).isEqualTo(formula.variables());
      assertThat(canonical(result, result.renaming().inverse()))
          .isEqualTo(canonical(formula, Renaming.IDENTITY));
    }
  }

  @Test
  void largeFormulasComeOutTheSameOnAnyNumberOfThreads() {
    Random random = new Random(4);
    Formula formula = Formulas.awkward(random, 140_000, 200_000);
    for (String choices :
        List.of(
            "-clause_size 1 -literal_binary -2",
            "-clause_order direct -literal_mean_size 1.5 -variable_order score")) {
      Ordering ordering = of(choices + " -literal_negative 0.3 -sort_literals on");
      assertThat(text(ordering.apply(formula, 3), 3).equals(text(ordering.apply(formula, 1), 1)))
          .isTrue();
    }
  }

  /** A quadratic step would keep this from ending. */
  @ParameterizedTest
  @CsvSource({"score", "first_use", "locality", "cohesion"})
  void aClauseOfAMillionLiteralsIsSorted(String numbering) {
    Formula formula =
        Formula.of(IntStream.rangeClosed(1, 1_000_000).toArray(), new int[] {777, -777});
    Reordered result =
        of("-literal_occurrences 1 -sort_literals on -polarity walk_positive -variable_order "
                + numbering)
            .apply(formula);
    assertThat(result.renaming().inverse().apply(result.clause(0)[0])).isEqualTo(777);
  }

  @ParameterizedTest
  @CsvSource({
    "-variable_order reverse, 5 -3 0|4 3 -5 -2 0|-1 -2 0",
    "-variable_order first_use, 1 -2 0|3 2 -1 -4 0|-5 -4 0",
    "-variable_order first_use -clause_size 1, 1 2 -3 -4 0|3 -2 0|-5 -4 0",
    "-variable_order score -literal_negative 1, 2 -3 0|5 3 -2 -1 0|-4 -1 0",
    "-variable_order score_reverse -literal_negative 1, 4 -3 0|1 3 -4 -5 0|-2 -5 0",
    "-polarity flip, -1 3 0|-2 -3 1 4 0|5 4 0",
    "-polarity majority_positive, 1 -3 0|2 3 -1 4 0|5 4 0",
    "-polarity majority_negative, 1 -3 0|-2 3 -1 -4 0|-5 -4 0",
    "-variable_order reverse -clause_order numbering -sort_literals numbering, -1 -2 0|-2 3 4 -5 0|-3 5 0",
    "-clause_order numbering_inverse, -5 -4 0|2 3 -1 -4 0|1 -3 0"
  })
  void renamesFigure2AsDefined(String parameters, String clauses) {
    assertThat(text(of(parameters).apply(parse(FIGURE_2)), 1))
        .isEqualTo("p cnf 5 3\n" + clauses.replace('|', '\n') + "\n");
  }

  @Test
  void localityRecoversAShuffledChain() {
    Formula chain =
        Formula.of(
            IntStream.range(1, 500).mapToObj(v -> new int[] {-v, v + 1}).toArray(int[][]::new));
    Formula shuffled = parse(text(Ordering.shuffled(1).apply(chain), 1));
    assertThat(widestSpan(shuffled)).isGreaterThan(400);
    assertThat(widestSpan(of("-variable_order locality").apply(shuffled))).isEqualTo(1);
  }

  @Test
  void cohesionKeepsShuffledCliquesTogether() {
    Formula.Builder cliques = new Formula.Builder();
    for (int a = 0; a < 60; a++) {
      for (int b = a + 1; b < a / 6 * 6 + 6; b++) {
        cliques.clause(-a - 1, -b - 1);
      }
    }
    Formula shuffled = parse(text(Ordering.shuffled(1).apply(cliques.build()), 1));
    assertThat(widestSpan(of("-variable_order cohesion").apply(shuffled))).isEqualTo(5);
  }

  @Test
  void onlyTheWalkPolaritiesUseTheLocalSearch() {
    assertThat(
            Parameter.all().stream()
                .flatMap(
                    p ->
                        p.choices().stream()
                            .filter(
                                value -> Ordering.of(Map.of(p.name(), value)).usesLocalSearch())))
        .containsExactly("walk_positive", "walk_negative");
  }

  @Test
  void afterTheWalkOneValueSatisfiesAnEasyFormula() {
    Formula formula = Family.HAMILTONIAN.generate(10, 1);
    assertThat(lists(formula)).anyMatch(clause -> clause.stream().allMatch(literal -> literal > 0));
    assertThat(lists(of("-polarity walk_negative").apply(formula)))
        .allMatch(clause -> clause.stream().anyMatch(literal -> literal < 0));
    assertThat(lists(of("-polarity walk_positive").apply(formula)))
        .allMatch(clause -> clause.stream().anyMatch(literal -> literal > 0));
  }

  @Test
  void commentsThatCarryMeaningSurviveAndAreRenamed() {
    String comments =
        "c ind 1 2 0\nc p show 4 0\nc p weight -1 0.25 0\nc 2 lamp_on\nc 5 variables\nc made by g\351n\351rateur 3\n";
    Formula formula = parse(comments + FIGURE_2);
    assertThat(text(of("-clause_size 1").apply(formula), 1)).contains(comments);
    assertThat(of("-variable_order reverse -polarity flip").apply(formula).comments())
        .containsExactly(
            "c ind 5 4 0",
            "c p show 2 0",
            "c p weight 5 0.25 0",
            "c -4 lamp_on",
            "c 5 variables",
            "c in the original numbering: made by g\351n\351rateur 3");
  }

  @Test
  void readsAsASentenceWithoutItsIdleParts() {
    assertThat(of("-variable_order score -literal_occurrences 3 -polarity flip").describe())
        .isEqualTo("number variables by occurrence count, negate all");
    assertThat(of("-literal_binary 3").describe()).isEqualTo("keep the original order");
    assertThat(of("-clause_order direct -clause_size 1 -sort_literals on").effective())
        .isEqualTo(Ordering.ORIGINAL);
  }

  @ParameterizedTest
  @CsvSource({
    "-clause_sise 1, did you mean 'clause_size'",
    "-clause_size 10.5, from -10 to 10",
    "-clause_size NaN, from -10 to 10",
    "'-clause_size 1,5', decimal point",
    "-polarity flipp, did you mean 'flip'"
  })
  void aBadParameterIsExplained(String parameters, String message) {
    assertThatThrownBy(() -> of(parameters)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(Space.class)
  void theShippedSpacesFollowTheDeclarations(Space space) {
    assertThat(Outside.home().resolve("pcs/" + space.name().toLowerCase(Locale.ROOT) + ".pcs"))
        .hasContent(space.pcs(FormulaKind.CNF));
  }

  @Test
  void thePapersSpaceHasFifteenWeightsAndTwoChoices() {
    assertThat(Space.PAPER.parameters(FormulaKind.CNF)).filteredOn(Parameter::isWeight).hasSize(15);
    assertThat(
            Space.PAPER.parameters(FormulaKind.CNF).stream()
                .filter(p -> !p.isWeight())
                .map(Parameter::choices))
        .containsExactly(List.of("off", "on"), List.of("own", "direct", "inverse"));
  }

  private static Ordering of(String pairs) {
    return OrderingFile.parse(pairs).configuration().ordering();
  }

  private static int widestSpan(Clauses binary) {
    return lists(binary).stream()
        .mapToInt(c -> Math.abs(Math.abs(c.get(0)) - Math.abs(c.get(1))))
        .max()
        .orElseThrow();
  }

  private static List<String> canonical(Clauses formula, Renaming renaming) {
    return lists(formula).stream()
        .map(clause -> clause.stream().map(renaming::apply).sorted().toList().toString())
        .sorted()
        .toList();
  }
}
