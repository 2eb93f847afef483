package org.cnftune.solver.answers;

import java.util.Optional;
import org.cnftune.formula.Model;
import org.cnftune.runs.RunStatus;

/** What a solver claims, before any check. The model is in the variables that it saw. */
public record Reply(RunStatus status, double seconds, Optional<Model> model, String note) {
  public static Reply unsolved(RunStatus status, double seconds, String note) {
    return new Reply(status, seconds, Optional.empty(), note);
  }
}
