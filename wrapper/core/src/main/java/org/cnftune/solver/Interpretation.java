package org.cnftune.solver;

import java.util.Locale;
import java.util.Optional;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunStatus;

/** Decides from a process's end and output what the solver claims. */
final class Interpretation {
  private static final int SAT_EXIT = 10;
  private static final int UNSAT_EXIT = 20;
  private static final int SIGNAL_BASE = 128;

  private Interpretation() {}

  static Reply of(Supervised.Exit exit, SolverOutput output, Limits limits) {
    output.finish();
    double seconds = exit.seconds();
    return switch (exit.end()) {
      case CPU_LIMIT -> Reply.unsolved(RunStatus.TIMEOUT, seconds, "");
      case WALL_LIMIT ->
          Reply.unsolved(RunStatus.TIMEOUT, seconds, "slept or blocked until the wall-clock limit");
      case MEMORY_LIMIT ->
          Reply.unsolved(RunStatus.MEMOUT, seconds, "used more than " + limits.megabytes() + " MB");
      case OUTPUT_LIMIT -> crash("flooded its output", seconds, output);
      case EXITED -> ofExit(exit.exitCode(), seconds, output);
    };
  }

  private static Reply ofExit(int code, double seconds, SolverOutput output) {
    boolean sat = output.saysSat() || code == SAT_EXIT;
    boolean unsat = output.saysUnsat() || code == UNSAT_EXIT;
    boolean orderly = code == 0 || code == SAT_EXIT || code == UNSAT_EXIT;
    if (!orderly || (!sat && !unsat)) {
      String end = output.tail().toLowerCase(Locale.ROOT);
      if (end.contains("bad_alloc")
          || end.contains("out of memory")
          || end.contains("outofmemory")) {
        return Reply.unsolved(RunStatus.MEMOUT, seconds, "ran out of memory");
      }
      String how =
          code > SIGNAL_BASE && code <= SIGNAL_BASE + 64
              ? "was ended by signal " + (code - SIGNAL_BASE)
              : "exited with code " + code + (orderly ? " and no answer" : "");
      return crash(how, seconds, output);
    }
    if (sat && unsat) {
      return crash("answered both SAT and UNSAT", seconds, output);
    }
    if (unsat) {
      return new Reply(RunStatus.UNSAT, seconds, Optional.empty(), "");
    }
    return output.flaw().isEmpty()
        ? new Reply(RunStatus.SAT, seconds, output.model(), "")
        : crash(output.flaw(), seconds, output);
  }

  private static Reply crash(String cause, double seconds, SolverOutput output) {
    String end = output.tail().replaceAll("\\s*\n\\s*", " | ").replaceAll("\\p{Cntrl}", " ");
    return Reply.unsolved(
        RunStatus.CRASHED, seconds, end.isEmpty() ? cause : cause + "; its output ended: " + end);
  }
}
