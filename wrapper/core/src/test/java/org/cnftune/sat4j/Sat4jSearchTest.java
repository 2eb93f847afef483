package org.cnftune.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.options.SolverOption;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.TimeoutException;

final class Sat4jSearchTest {
  @TempDir Path folder;

  @Test
  void everyOptionButDeletionChangesAShortSearchAndNoneTheAnswer() {
    String standard = learnt(new Sat4jSearch(new Sat4jOptions(Map.of())));
    for (SolverOption option : Sat4jOptions.ALL) {
      if (option.name().equals("deletion")) {
        continue;
      }

      String value = option.choices().isEmpty() ? "0.9" : option.choices().get(1);
      assertThat(
              learnt(new Sat4jSearch(new Sat4jOptions(Map.of(option.name(), value))))
                  .equals(standard))
          .as("%s=%s learns the same clauses", option.name(), value)
          .isFalse();
    }
  }

  @Test
  void aCallersDeletionPolicyTakesThePlaceOfTheOption() {
    Sat4jSearch own = new Sat4jSearch(new Sat4jOptions(Map.of("restarts", "luby")));
    own.deleteBy(solver -> solver.size_based);
    assertThat(
            learnt(own)
                .equals(
                    learnt(
                        new Sat4jSearch(
                            new Sat4jOptions(Map.of("deletion", "size", "restarts", "luby"))))))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "activity", "size", "age"})
  void restartsAndDeletionGoOnUnderEachOfSat4jsSchemes(String deletion) throws Exception {
    Solver<?> solver = new Sat4jOptions(Map.of("deletion", deletion)).newSolver();
    Formula formula = Family.FACTORING.generate(18, 1);
    for (int clause = 0; clause < formula.clauses(); clause++) {
      solver.addClause(new VecInt(formula.clause(clause)));
    }
    solver.setTimeoutOnConflicts(6000);

    assertThatThrownBy(solver::isSatisfiable).isInstanceOf(TimeoutException.class);
    assertThat(solver.getStats().getStarts()).isGreaterThan(1);
    assertThat(solver.getStats().getReduceddb()).isPositive();
  }

  /** Eight pigeons in seven holes take enough conflicts for clauses to be deleted. */
  private String learnt(Sat4jSearch search) {
    Formula.Builder formula = new Formula.Builder();
    for (int pigeon = 0; pigeon < 8; pigeon++) {
      formula.clause(IntStream.rangeClosed(7 * pigeon + 1, 7 * pigeon + 7).toArray());
      for (int earlier = 0; earlier < pigeon; earlier++) {
        for (int hole = 1; hole <= 7; hole++) {
          formula.clause(-(7 * pigeon + hole), -(7 * earlier + hole));
        }
      }
    }
    Path file = folder.resolve("pigeons.cnf");
    Dimacs.write(formula.build(), file);
    StringWriter clauses = new StringWriter();
    search.listen(new ProofWriter(clauses));
    assertThat(search.solve(file, () -> 0, 1, 4096).status()).isEqualTo(RunStatus.UNSAT);
    return clauses.toString();
  }
}
