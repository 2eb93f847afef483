package org.cnftune.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.proof.ProofCheck;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

final class LearntOrderTest {
  private static final Formula FACTORING = Family.FACTORING.generate(18, 1);

  @Test
  void literalsBehindTheWatchesFollowTheirOccurrences() throws Exception {
    int[] occurrences = new int[FACTORING.variables() + 1];
    IntStream.range(0, FACTORING.clauses())
        .flatMap(clause -> Arrays.stream(FACTORING.clause(clause)))
        .forEach(literal -> occurrences[Math.abs(literal)]++);
    List<List<Integer>> behind = new ArrayList<>();
    Solver<?> solver = loaded(Map.of("learnt_literals", "highest-occurrences"));
    solver.setSearchListener(
        new SearchListenerAdapter<ISolverService>() {
          private static final long serialVersionUID = 1L;

          @Override
          public void learn(IConstr clause) {
            behind.add(
                IntStream.range(2, clause.size())
                    .mapToObj(i -> occurrences[LiteralsUtils.var(clause.get(i))])
                    .toList());
          }
        });
    solver.setTimeoutOnConflicts(500);

    assertThatThrownBy(solver::isSatisfiable).isInstanceOf(TimeoutException.class);
    assertThat(behind)
        .anyMatch(counts -> counts.stream().distinct().count() > 3)
        .allSatisfy(counts -> assertThat(counts).isSortedAccordingTo(Comparator.reverseOrder()));
  }

  @Test
  void aReductionSortsTheLearntClausesOfEachWatchList() throws Exception {
    Solver<?> solver = loaded(Map.of("learnt_watches", "lowest-size"));
    solver.setTimeoutOnConflicts(1000);
    assertThatThrownBy(solver::isSatisfiable).isInstanceOf(TimeoutException.class);

    solver.getLearnedConstraintsDeletionStrategy().reduce(solver.getLearnedConstraints());

    List<List<Integer>> sizes = new ArrayList<>();
    for (int literal = 2; literal <= 2 * FACTORING.variables() + 1; literal++) {
      var watches = solver.getVocabulary().watches(literal);
      sizes.add(
          IntStream.range(0, watches.size())
              .mapToObj(i -> watches.get(i).toConstraint())
              .filter(IConstr::learnt)
              .map(IConstr::size)
              .toList());
    }
    assertThat(sizes)
        .anyMatch(list -> list.stream().distinct().count() > 3)
        .allSatisfy(list -> assertThat(list).isSorted());
  }

  @ParameterizedTest
  @CsvSource({"lowest-level, highest-activity, default", "highest-activity, lowest-lbd, size"})
  void proofsVerify(String literals, String watches, String deletion, @TempDir Path folder)
      throws Exception {
    Formula formula = Sat4jSearchTest.pigeons(8);
    Dimacs.write(formula, folder.resolve("f.cnf"));
    Sat4jSearch search =
        new Sat4jSearch(
            new Sat4jOptions(
                Map.of(
                    "learnt_literals", literals, "learnt_watches", watches, "deletion", deletion)));
    try (Writer proof = Files.newBufferedWriter(folder.resolve("proof"))) {
      search.listen(new ProofWriter(proof));
      assertThat(search.solve(folder.resolve("f.cnf"), () -> 0, 1, 4096).status())
          .isEqualTo(RunStatus.UNSAT);
      proof.write("0\n");
    }

    assertThat(Files.readString(folder.resolve("proof")).contains("d ")).as("a reduction").isTrue();
    assertThat(ProofCheck.of(formula, folder.resolve("proof")).verified()).isTrue();
  }

  private static Solver<?> loaded(Map<String, String> given) throws Exception {
    Sat4jOptions options = new Sat4jOptions(given);
    Solver<?> solver = options.newSolver();
    options.orderLearntClauses(solver, FACTORING);
    for (int clause = 0; clause < FACTORING.clauses(); clause++) {
      solver.addClause(new VecInt(FACTORING.clause(clause)));
    }
    return solver;
  }
}
