package org.cnftune.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import org.cnftune.formula.FormulaKind;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunStatus;

/** Decides from a process's end and output what the solver claims. */
public final class Interpretation {
  private static final int SAT_EXIT = 10;
  private static final int UNSAT_EXIT = 20;

  /** Also clasp's for a CNF formula whose only model it has found. */
  private static final int OPTIMUM_EXIT = 30;

  private static final int SIGNAL_BASE = 128;

  /** CryptoMiniSat's exit code when it has no answer. */
  private static final int UNKNOWN_EXIT = 15;

  /** One second, less the error of measuring it. */
  private static final double SHORTEST_OWN_LIMIT = 0.8;

  /** SIGALRM, SIGXCPU, and the exit code of the program {@code timeout}. */
  private static final Set<Integer> LIMIT_EXITS = Set.of(SIGNAL_BASE + 14, SIGNAL_BASE + 24, 124);

  private static final int TAIL_BYTES = 600;

  private static final String SAMPLED =
      "its time may be too low, because the kernel keeps no account of children that nobody waits for";

  private Interpretation() {}

  /** The reply of a run whose output has been read. */
  public static Reply of(Supervised.Exit exit, SolverOutput output, int megabytes) {
    double seconds = exit.seconds();
    Reply reply =
        switch (exit.end()) {
          case CPU_LIMIT -> Reply.of(RunStatus.TIMEOUT, seconds, "");
          case WALL_LIMIT ->
              Reply.of(RunStatus.TIMEOUT, seconds, "slept or blocked until the wall-clock limit");
          case MEMORY_LIMIT ->
              Reply.of(RunStatus.MEMOUT, seconds, "used more than " + megabytes + " MB");
          case OUTPUT_LIMIT -> crash("flooded its output", exit);
          case EXITED -> ofExit(exit, output);
        };
    return exit.sampled()
        ? new Reply(
            reply.status(),
            seconds,
            reply.cost(),
            (reply.note().isEmpty() ? "" : reply.note() + "; ") + SAMPLED)
        : reply;
  }

  /**
   * Only an {@code s} line claims an optimum. A MaxSAT solver that stops at a limit of its own may
   * have any exit code.
   */
  private static Reply ofExit(Supervised.Exit exit, SolverOutput output) {
    int code = exit.exitCode();
    boolean maxSat = output.kind() == FormulaKind.WCNF;
    boolean orderly =
        code == 0
            || code == SAT_EXIT
            || code == UNSAT_EXIT
            || (code == OPTIMUM_EXIT && (maxSat || output.says(RunStatus.SAT)));
    boolean optimum = orderly && output.says(RunStatus.OPTIMUM);
    boolean unsat = orderly && (output.says(RunStatus.UNSAT) || code == UNSAT_EXIT);
    boolean sat =
        maxSat
            ? optimum
                || (output.says(RunStatus.SAT) && code < SIGNAL_BASE)
                || (orderly && !unsat && output.values().count() > 0)
            : orderly && (output.says(RunStatus.SAT) || code == SAT_EXIT);
    if (sat == unsat) {
      return sat
          ? crash("answered both SAT and UNSAT", exit)
          : withoutAnswer(exit, orderly, output);
    }
    if (sat && !output.flaw().isEmpty()) {
      return crash(output.flaw(), exit);
    }
    return new Reply(
        unsat ? RunStatus.UNSAT : optimum ? RunStatus.OPTIMUM : RunStatus.SAT,
        exit.seconds(),
        output.cost(),
        output.note());
  }

  private static Reply withoutAnswer(Supervised.Exit exit, boolean orderly, SolverOutput output) {
    int code = exit.exitCode();
    double seconds = exit.seconds();
    String end = tail(exit).toLowerCase(Locale.ROOT);
    // MiniSat and Glucose print this word after a line of "=" when an allocation fails. MiniSat
    // also prints it at its own time limit, which is a whole number of seconds.
    boolean indeterminate = end.endsWith("indeterminate") && !end.endsWith("s indeterminate");
    boolean allocationFailed =
        indeterminate
            && (end.matches("(?s).*===\\s*indeterminate")
                || (seconds < SHORTEST_OWN_LIMIT && !end.contains("cpu time")));
    if (allocationFailed
        || end.matches("(?s).*(bad_alloc|out.?of.?memory|cannot allocate memory).*")) {
      return Reply.of(RunStatus.MEMOUT, seconds, "ran out of memory");
    }
    boolean gaveUp =
        end.endsWith("indeterminate") || end.endsWith("\nindet") || output.says(RunStatus.TIMEOUT);
    // clasp exits with 1 when its alarm interrupts it.
    boolean interrupted = code == 1 && end.contains("time limit");
    if ((gaveUp && (code == 0 || code == UNKNOWN_EXIT || interrupted))
        || LIMIT_EXITS.contains(code)) {
      return Reply.of(RunStatus.TIMEOUT, seconds, "stopped at a limit of its own");
    }
    String how =
        code > SIGNAL_BASE && code <= SIGNAL_BASE + 64
            ? "was ended by signal " + (code - SIGNAL_BASE)
            : "exited with code " + code + (orderly ? " and no answer" : "");
    return crash(how, exit);
  }

  private static Reply crash(String cause, Supervised.Exit exit) {
    String end = tail(exit).replaceAll("\\s*\n\\s*", " | ").replaceAll("\\p{Cntrl}", " ");
    return Reply.of(
        RunStatus.CRASHED,
        exit.seconds(),
        end.isEmpty() ? cause : cause + "; its output ended: " + end);
  }

  private static String tail(Supervised.Exit exit) {
    try (InputStream in = Files.newInputStream(exit.output())) {
      in.skipNBytes(Math.max(0, Files.size(exit.output()) - TAIL_BYTES));
      return new String(in.readNBytes(TAIL_BYTES), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
