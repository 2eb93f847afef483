package org.cnftune.solver.answers;

import java.util.Locale;
import java.util.Optional;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunStatus;

/** Decides from a process's end and output what the solver claims. */
public final class Interpretation {
  private static final int SAT_EXIT = 10;
  private static final int UNSAT_EXIT = 20;

  /** Also clasp's for a CNF formula whose only model it has found. */
  private static final int OPTIMUM_EXIT = 30;

  private static final int SIGNAL_BASE = 128;
  private static final int CPU_LIMIT_SIGNAL = 24;

  /** CryptoMiniSat's exit code when it has no answer. */
  private static final int UNKNOWN_EXIT = 15;

  /** One second, less the error of measuring it. */
  private static final double SHORTEST_OWN_LIMIT = 0.8;

  /** A solver that says UNKNOWN sooner has not run into a limit. */
  private static final double SHORTEST_SEARCH = 0.1;

  private Interpretation() {}

  public static Reply of(Supervised.Exit exit, SolverOutput output, int megabytes) {
    output.finish();
    double seconds = exit.seconds();
    return switch (exit.end()) {
      case CPU_LIMIT -> Reply.unsolved(RunStatus.TIMEOUT, seconds, "");
      case WALL_LIMIT ->
          Reply.unsolved(RunStatus.TIMEOUT, seconds, "slept or blocked until the wall-clock limit");
      case MEMORY_LIMIT ->
          Reply.unsolved(RunStatus.MEMOUT, seconds, "used more than " + megabytes + " MB");
      case OUTPUT_LIMIT -> crash("flooded its output", seconds, output);
      case EXITED -> ofExit(exit.exitCode(), seconds, output);
    };
  }

  /** As {@link #of} for a MaxSAT solver. Only an {@code s} line claims an optimum. */
  public static MaxSatReply ofMaxSat(Supervised.Exit exit, MaxSatOutput output, int megabytes) {
    SolverOutput end = new SolverOutput(0);
    end.read(exit.output(), false);
    end.finish();
    Reply reply =
        exit.end() == Supervised.End.EXITED
            ? ofMaxSatExit(exit.exitCode(), exit.seconds(), output, end)
            : of(exit, end, megabytes);
    return new MaxSatReply(reply.status(), reply.seconds(), output.cost(), reply.note());
  }

  private static Reply ofMaxSatExit(
      int code, double seconds, MaxSatOutput output, SolverOutput end) {
    boolean orderly = code == 0 || code == SAT_EXIT || code == UNSAT_EXIT || code == OPTIMUM_EXIT;
    boolean optimum = orderly && output.says(RunStatus.OPTIMUM);
    boolean unsat = orderly && (output.says(RunStatus.UNSAT) || code == UNSAT_EXIT);
    // A solver that stops at a limit of its own may have any exit code.
    boolean sat =
        optimum
            || (output.says(RunStatus.SAT) && code < SIGNAL_BASE)
            || (orderly && !unsat && output.values().count() > 0);
    if (sat && unsat) {
      return crash("answered both SAT and UNSAT", seconds, end);
    }
    if (!sat && !unsat) {
      return withoutAnswer(code, orderly, seconds, end);
    }
    if (sat && !output.flaw().isEmpty()) {
      return crash(output.flaw(), seconds, end);
    }
    RunStatus status = unsat ? RunStatus.UNSAT : optimum ? RunStatus.OPTIMUM : RunStatus.SAT;
    return new Reply(status, seconds, Optional.empty(), "");
  }

  private static Reply ofExit(int code, double seconds, SolverOutput output) {
    boolean sat = output.saysSat() || code == SAT_EXIT;
    boolean unsat = output.saysUnsat() || code == UNSAT_EXIT;
    boolean orderly =
        code == 0 || code == SAT_EXIT || code == UNSAT_EXIT || (code == OPTIMUM_EXIT && sat);
    if (!orderly || (!sat && !unsat)) {
      return withoutAnswer(code, orderly, seconds, output);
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

  private static Reply withoutAnswer(
      int code, boolean orderly, double seconds, SolverOutput output) {
    String end = output.tail().toLowerCase(Locale.ROOT);
    // MiniSat and Glucose print this word after a line of "=" when an allocation fails. MiniSat
    // also prints it at its own time limit, which is a whole number of seconds.
    boolean indeterminate = end.endsWith("indeterminate") && !end.endsWith("s indeterminate");
    boolean allocationFailed =
        indeterminate
            && (end.matches("(?s).*===\\s*indeterminate")
                || (seconds < SHORTEST_OWN_LIMIT && !end.contains("cpu time")));
    if (allocationFailed
        || end.matches("(?s).*(bad_alloc|out.?of.?memory|cannot allocate memory).*")) {
      return Reply.unsolved(RunStatus.MEMOUT, seconds, "ran out of memory");
    }
    boolean gaveUp =
        end.endsWith("indeterminate")
            || end.endsWith("\nindet")
            || (output.saysUnknown() && seconds >= SHORTEST_SEARCH);
    if ((gaveUp && (code == 0 || code == UNKNOWN_EXIT)) || code == SIGNAL_BASE + CPU_LIMIT_SIGNAL) {
      return Reply.unsolved(RunStatus.TIMEOUT, seconds, "stopped at a limit of its own");
    }
    String how =
        code > SIGNAL_BASE && code <= SIGNAL_BASE + 64
            ? "was ended by signal " + (code - SIGNAL_BASE)
            : "exited with code " + code + (orderly ? " and no answer" : "");
    return crash(how, seconds, output);
  }

  private static Reply crash(String cause, double seconds, SolverOutput output) {
    String end = output.tail().replaceAll("\\s*\n\\s*", " | ").replaceAll("\\p{Cntrl}", " ");
    return Reply.unsolved(
        RunStatus.CRASHED, seconds, end.isEmpty() ? cause : cause + "; its output ended: " + end);
  }
}
