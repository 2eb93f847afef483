package org.cnftune.app.wrapper;

import java.util.ArrayList;
import java.util.List;
import org.cnftune.app.instances.Instances;
import org.cnftune.ordering.Configuration;
import org.cnftune.process.Shutdown;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Runner;
import org.cnftune.solver.Solver;

/** One run for an outside configurator. */
public final class Wrapper {
  private final Protocol protocol;
  private final Call call = new Call();
  private final boolean lenient;
  private boolean answered;

  private Wrapper(Protocol protocol, boolean lenient) {
    this.lenient = lenient;
    this.protocol = protocol;
  }

  /** Prints exactly one result, whatever happens, and returns the exit code. */
  public static int run(List<String> words) {
    List<String> arguments = new ArrayList<>(words);
    boolean lenient = arguments.remove("--lenient");
    Wrapper wrapper = new Wrapper(Protocol.of(arguments), lenient);
    Runnable interrupted = wrapper::answerInterrupted;
    Shutdown.register(interrupted);
    try {
      return wrapper.answer(arguments);
    } finally {
      Shutdown.withdraw(interrupted);
    }
  }

  private int answer(List<String> arguments) {
    try {
      call.parse(protocol, arguments);
      RunResult result = attempt();
      if (!hasNotes() && result.status() == RunStatus.CRASHED) {
        System.err.println("cnftune: " + result.note());
      }
      print(protocol.answer(result, call));
      return 0;
    } catch (OutOfMemoryError e) {
      return abort("out of memory; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    } catch (RuntimeException e) {
      return abort(e.getMessage() == null ? "an internal error" : e.getMessage());
    }
  }

  private RunResult attempt() {
    Instance instance = call.takeInstance();
    Configuration configuration = Configuration.of(call.parameters());
    Solver solver = Solver.of(call.solver);
    // Adaptive capping may leave no time at all.
    Limits limits = new Limits(Math.max(call.cutoff, Double.MIN_NORMAL), call.megabytes);
    RunResult result =
        Runner.measure(new Attempt(solver, configuration, call.seed, limits), instance, lenient);
    if (result.status() == RunStatus.CRASHED) {
      solver.forKind(Instances.kind(instance)).requireOptions(configuration.solverOptions());
    }
    return call.hasTime() ? result : new RunResult(RunStatus.TIMEOUT, 0, 0, false, "");
  }

  /** The result line carries the failure; irace would not read it after another exit code. */
  private int abort(String cause) {
    System.err.println("cnftune: " + cause);
    print(protocol.abort(cause, call));
    return hasNotes() ? 0 : 2;
  }

  private boolean hasNotes() {
    return protocol == Protocol.CLASSIC || protocol == Protocol.ACLIB;
  }

  private void answerInterrupted() {
    RunResult result = new RunResult(RunStatus.CRASHED, 0, 0, false, "the wrapper was stopped");
    print(protocol.answer(result, call));
  }

  private synchronized void print(String lines) {
    if (!answered) {
      answered = true;
      System.out.println(lines);
      System.out.flush();
    }
  }
}
