package org.cnftune.solver;

import java.util.Optional;
import java.util.OptionalInt;
import org.cnftune.answer.Reply;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** A SAT solver's last model must satisfy the original formula. */
final class SatProblem implements Problem {
  private final Formula formula;
  private final Clauses reordered;
  private final Renaming renaming;
  private Optional<Model> last = Optional.empty();

  SatProblem(Formula formula, Clauses reordered, Renaming renaming) {
    this.formula = formula;
    this.reordered = reordered;
    this.renaming = renaming;
  }

  @Override
  public Clauses written() {
    return reordered;
  }

  @Override
  public void accept(Model renamed) {
    last = Optional.of(renamed);
  }

  @Override
  public Solution solution(Reply reply, double cutoff) {
    Optional<Model> model =
        last.filter(unused -> reply.status() == RunStatus.SAT).map(each -> each.before(renaming));
    RunResult result =
        new RunResult(
            reply.status(),
            reply.seconds(),
            0,
            model.isPresent(),
            reply.status() == RunStatus.SAT && model.isEmpty()
                ? "unchecked: no model"
                : reply.note());
    OptionalInt falsified =
        model.map(each -> each.falsifiedClause(formula)).orElse(OptionalInt.empty());
    if (falsified.isPresent()) {
      return new Solution(
          result.refuted("the model does not satisfy clause " + (falsified.getAsInt() + 1)),
          Optional.empty());
    }
    return reply.status().answered() && reply.seconds() > cutoff
        ? new Solution(
            new RunResult(RunStatus.TIMEOUT, reply.seconds(), 0, false, ""), Optional.empty())
        : new Solution(result, model);
  }
}
