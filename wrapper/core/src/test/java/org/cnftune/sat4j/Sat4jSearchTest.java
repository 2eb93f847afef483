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
  void everyOptionThatNeedsNoReductionChangesAShortSearchAndNoneTheAnswer() {
    String standard = learnt(new Sat4jSearch(new Sat4jOptions(Map.of())));
    for (SolverOption option : Sat4jOptions.ALL) {
      if (option.name().matches("deletion|learnt_watches")) {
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

  /** One pigeon more than holes. */
  static Formula pigeons(int holes) {
    Formula.Builder formula = new Formula.Builder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      formula.clause(IntStream.rangeClosed(holes * pigeon + 1, holes * pigeon + holes).toArray());
      for (int earlier = 0; earlier < pigeon; earlier++) {
        for (int hole = 1; hole <= holes; hole++) {
          formula.clause(-(holes * pigeon + hole), -(holes * earlier + hole));
        }
      }
    }
    return formula.build();
  }

  private String learnt(Sat4jSearch search) {
    Path file = folder.resolve("pigeons.cnf");
    Dimacs.write(pigeons(7), file);
    StringWriter clauses = new StringWriter();
    search.listen(new ProofWriter(clauses));
    assertThat(search.solve(file, () -> 0, 1, 4096).status()).isEqualTo(RunStatus.UNSAT);
    return clauses.toString();
  }
}
