package org.cnftune.app.tuning.request;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.CadicalVariables;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverFlags;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.ClientTarget;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.space.OptionSpace;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.process.Scratch;
import org.cnftune.runs.ClientAnswer;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.external.Programs;

/** A client with the options that can reach it, which the installed CaDiCaL lists. */
record ClientSetUp(Client client, SolverChoice choice, List<SolverOption> options) {
  /** So many inputs are tried, because a client may solve some without its SAT solver. */
  private static final int PROBES = 6;

  private static final double PROBE_SECONDS = 2;

  static ClientSetUp of(String command, Optional<String> answer) {
    List<String> words = new ArrayList<>(new Client(command, "", Map.of()).words());
    Path program = Programs.require(words.get(0), List.of());
    // Workers and scripts may run in other folders.
    words.replaceAll(
        word ->
            !word.isEmpty() && new File(word).isFile() ? new File(word).getAbsolutePath() : word);
    words.set(
        0,
        Words.split(command).get(0).contains("/")
            ? program.toString()
            : Words.split(command).get(0));
    if (Programs.locate(KnownSolver.CADICAL.program) == null) {
      throw new InputException(
          "--client reads CaDiCaL's options from the program cadical; "
              + KnownSolver.CADICAL.installation);
    }
    Solver cadical = Solver.of(KnownSolver.CADICAL.label());
    List<SolverOption> options =
        cadical.options().stream().filter(each -> each.name().length() > 1).toList();
    Map<String, Map<String, String>> presets = new TreeMap<>();
    options.stream()
        .filter(each -> each.name().equals(SolverOption.PRESET))
        .flatMap(each -> each.choices().stream())
        .forEach(
            preset ->
                presets.put(
                    preset,
                    CadicalVariables.changedBy(
                        cadical, SolverFlags.tuned(cadical, Map.of(SolverOption.PRESET, preset)))));
    Client client =
        new Client(
            words.stream()
                .map(word -> word.equals(Client.INPUT) ? word : Words.quote(word))
                .collect(Collectors.joining(" ")),
            answer.orElse(Client.SAT_OR_UNSAT),
            presets);
    return new ClientSetUp(
        client,
        new SolverChoice(
            String.valueOf(program.getFileName()).replaceAll("[^\\w-]", "_"),
            client.command(),
            version(client)),
        options);
  }

  /**
   * A program that is not known may do anything on {@code --version}, so its bytes stand for that.
   */
  static String version(Client client) {
    return "build "
        + PinnedInstance.of(Instance.of(Programs.require(client.words().get(0), List.of())))
            .sha256()
            .substring(0, 8);
  }

  Plan.SearchSpace space() {
    return new Plan.SearchSpace(
        Optional.of(Plan.Scope.ALL),
        Optional.empty(),
        false,
        Pcs.parse("CaDiCaL's options", OptionSpace.pcs(options))
            .withPrefix(Configuration.SOLVER_PREFIX));
  }

  /** Refuses a client that gives no answer, or that does not read the variables. */
  void requireObedience(List<PinnedInstance> inputs, int megabytes) {
    ClientTarget target = new ClientTarget(client);
    Limits limits = new Limits(PROBE_SECONDS, megabytes);
    List<RunResult> runs = new ArrayList<>();
    for (PinnedInstance input : inputs.subList(0, Math.min(PROBES, inputs.size()))) {
      RunResult plain = target.run(List.of(), input.instance(), limits);
      runs.add(plain);
      if (plain.status() != RunStatus.CRASHED && obeys(target, input.instance(), plain, limits)) {
        return;
      }
    }
    if (runs.stream().allMatch(run -> run.status() == RunStatus.CRASHED)) {
      throw new InputException(
          "on "
              + inputs.get(0).name()
              + " the client "
              + runs.get(0).note()
              + "\nIf it answers in other words than sat and unsat, name them with --answer REGEX");
    }
    throw new InputException(
        "the client ignores the CADICAL_* variables on "
            + runs.size()
            + " inputs, so there is nothing to tune. It may use another SAT solver with these flags or inputs, as cvc5 does under --produce-proofs or without bit-vectors");
  }

  /**
   * CaDiCaL traces its calls if a variable says so. A build that cannot must show it by its time or
   * its answer.
   */
  private boolean obeys(ClientTarget target, Instance input, RunResult plain, Limits limits) {
    try (Scratch scratch = Scratch.create()) {
      Path trace = scratch.folder().resolve("trace");
      target.run(List.of("CADICAL_API_TRACE=" + trace), input, limits);
      if (trace.toFile().length() > "init\n".length() * 100L) {
        return true;
      }
    }
    Map<String, String> opposite = new TreeMap<>();
    options.stream()
        .filter(each -> !each.name().equals(SolverOption.PRESET))
        .forEach(
            each ->
                each.choices().stream()
                    .filter(value -> !value.equals(each.defaultValue()))
                    .findFirst()
                    .ifPresent(value -> opposite.put(each.name(), value)));
    List<String> variables =
        CadicalVariables.assignments(CadicalVariables.of(opposite, (name, value) -> Map.of()));
    RunResult changed = target.run(variables, input, limits);
    // A second pair of runs keeps one disturbed run from deciding.
    return differ(plain, changed)
        && differ(target.run(List.of(), input, limits), target.run(variables, input, limits));
  }

  private static boolean differ(RunResult one, RunResult other) {
    return !ClientAnswer.of(one).equals(ClientAnswer.of(other))
        || Math.max(one.seconds(), other.seconds())
            > 1.5 * Math.min(one.seconds(), other.seconds()) + 0.03;
  }
}
