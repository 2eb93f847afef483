package org.cnftune.app.cli.experiments;

import static java.util.Optional.ofNullable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cnftune.app.configuration.OwnCommands;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.HeadStart;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.app.tuning.request.DefaultFlags;
import org.cnftune.app.tuning.request.Planner;
import org.cnftune.app.tuning.request.Request;
import org.cnftune.app.tuning.request.Resumption;
import org.cnftune.app.tuning.space.PoliciesInSpace;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.process.Shutdown;
import org.cnftune.solver.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description =
        "Learn the solver, options and ordering that suit a family of formulas, and check the gain on unseen ones.",
    footer = {
      "",
      "Examples:",
      "  cnftune tune formulas/",
      "  cnftune tune inputs/ --client 'cvc5 {input}'",
      "  cnftune tune --from cnftune-out/formulas --time 1h",
      "  cnftune tune scenarios/demo.txt",
      "  cnftune tune --instances formulas/ --solver cadical --cutoff 5 --budget 10m"
    })
public final class TuneCommand implements Callable<Integer> {
  /** About what starting Java has taken of {@code --time} before this command runs. */
  private static final double START_UP_SECONDS = 0.5;

  private final long start = System.nanoTime();

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FOLDER|SCENARIO",
      arity = "0..1",
      description =
          "A folder of formulas, to tune on with the installed solvers and all cores for 10 minutes; or a SMAC scenario file.")
  @Nullable Path scenario;

  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      description = "The formulas to learn from; repeat it to mix several sets.")
  List<Path> instances = new ArrayList<>();

  @Option(
      names = "--equal-shares",
      description = "Take as many formulas from each set as the smallest has.")
  boolean equalShares;

  @Option(
      names = "--test-instances",
      paramLabel = "DIR|LIST",
      description = "The unseen formulas (default: half of the instances, drawn by the seed).")
  List<Path> testInstances = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A known name, a program, or a command with {cnf} (default: sat4j). With --space all, repeat it to choose among solvers; the first is the original, and 'installed' adds all that are found.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--client",
      paramLabel = "COMMAND",
      description =
          "In place of a solver, a program that has CaDiCaL built in, with {input} for its file.")
  @Nullable String client;

  @Option(
      names = "--answer",
      paramLabel = "REGEX",
      description =
          "What no option may change in the client's output (default: the words sat and unsat).")
  @Nullable String answer;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description =
          "Go on from an earlier search, with its winners and runs. Its formulas and settings are the defaults.")
  @Nullable Path from;

  @Option(
      names = "--cutoff",
      paramLabel = "SECONDS|auto",
      description =
          "CPU limit of a run; auto chooses it from pilot runs (default: 300, or auto with --time).")
  @Nullable String cutoff;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  @Nullable Integer megabytes;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description =
          "The search's wall-clock time, such as 90s, 10m or 5d (default: 10m). Validation and test come on top.")
  @Nullable String budget;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The wall-clock time of the whole command, in place of --budget.")
  @Nullable String time;

  @Option(
      names = "--space",
      paramLabel = "SPACE",
      description =
          "paper, structural, full (default) or all, which adds the solvers' options and the choice of solver.")
  @Nullable String space;

  @Option(
      names = "--search",
      paramLabel = "race|smac",
      description =
          "race is a pilot, a race and SMAC; smac is the paper's method (default: race, but smac for a scenario file without --time, --cutoff auto or --space all).")
  Plan.@Nullable Method search;

  @Option(
      names = "--head-start",
      paramLabel = "auto|SECONDS|unlimited",
      description =
          "How long the script tries tuned solvers before it runs the original, and so the most that a formula can lose (default: auto).")
  @Nullable String headStart;

  @Option(names = "--group-by", paramLabel = "REGEX", description = EvaluationOptions.GROUP_BY)
  @Nullable String groupBy;

  @Option(
      names = "--solver-pcs",
      paramLabel = "FILE",
      description = "Also tune the solver's own flags in this .pcs file.")
  @Nullable Path solverPcs;

  @Option(
      names = "--check-proofs",
      description =
          "Verify the DRAT proof of every UNSAT answer, and disqualify a configuration whose proof fails. Checking is not charged to a run.")
  boolean checkProofs;

  @Option(names = "--lenient", description = EvaluationOptions.LENIENT)
  boolean lenient;

  @Option(names = "--jobs", paramLabel = "N", description = "Searches side by side (default: 1).")
  @Nullable Integer jobs;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description =
          "The cores that the script may use for one formula. With several, it is a portfolio and is judged by wall-clock time (default: 1).")
  @Nullable Integer cores;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: a new folder in cnftune-out.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on with an interrupted run; --out alone is enough.")
  boolean resume;

  @Mixin SlurmOptions slurm;

  @Override
  public Integer call() {
    boolean shortForm = scenario != null && Files.isDirectory(scenario);
    if (shortForm && !instances.isEmpty()) {
      throw new InputException("name the formulas once: as FOLDER or as --instances");
    }
    List<String> typed = spec.root().commandLine().getParseResult().originalArgs();
    return shortForm || (from != null && scenario == null)
        ? longForm().tune(start, typed)
        : tune(start, typed);
  }

  /** The command with the flags that it stands for. A search that is resumed has its own. */
  private TuneCommand longForm() {
    ParseResult given = spec.commandLine().getParseResult();
    List<String> words =
        new ArrayList<>(scenario == null ? List.of() : List.of("--instances", scenario.toString()));
    for (OptionSpec flag : new LinkedHashSet<>(given.matchedOptions())) {
      flag.stringValues()
          .forEach(
              value ->
                  words.addAll(
                      flag.arity().max() == 0
                          ? List.of(flag.longestName())
                          : value.startsWith("-")
                              ? List.of(flag.longestName() + "=" + value)
                              : List.of(flag.longestName(), value)));
    }
    DefaultFlags defaults =
        new DefaultFlags(
            given.matchedOptions().stream()
                .map(OptionSpec::longestName)
                .collect(Collectors.toSet()));
    if (!(resume && OutputFolder.hasPlan(folder(Path.of(Planner.OUTPUT_BASE))))) {
      if (from != null) {
        defaults.from(from, solvers);
      }
      if (scenario != null) {
        defaults.shortForm(scenario, space == null || space.equalsIgnoreCase("all"), checkProofs);
      }
      words.addAll(defaults.words());
      System.err.println(
          "cnftune tune " + words.stream().map(Words::quote).collect(Collectors.joining(" ")));
    }
    TuneCommand command = new TuneCommand();
    new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(words.toArray(String[]::new));
    return command;
  }

  @SuppressWarnings("try") // The folder is held only for its lock.
  private int tune(long started, List<String> typed) {

    Request request = request();
    Planner planner = new Planner(request);
    Path folder = folder(planner.outputBase());
    if (OutputFolder.hasPlan(folder) && !resume) {
      throw InputException.in(
          folder, "holds results already; add --resume to go on, or choose another --out");
    }
    slurm.check(folder);
    slurm.requireCores(request.cores().orElse(1));
    boolean startedBefore = OutputFolder.hasPlan(folder);
    Planner.Planned planned =
        resume && (startedBefore || (scenario == null && instances.isEmpty() && from == null))
            ? new Resumption(request, planner).of(folder)
            : planner.plan(request.jobs().orElse(1));
    Plan plan = planned.plan();
    slurm.requireCores(plan.cores());
    try (OutputFolder held = Tuning.prepare(folder, planned, request.jobs().orElse(plan.jobs()))) {
      PoliciesInSpace.pin(folder, plan);
      if (!startedBefore) {
        Invocation.note(folder, typed, planner.sources());
      }
      if (!resume) {
        plan.solvers().forEach(solver -> OwnCommands.add(solver.specification()));
      }
      if (slurm.wanted) {
        slurm.submit(folder, new Tuning(folder));
      } else {
        runHere(folder, started);
      }
    }
    return 0;
  }

  private static void runHere(Path folder, long started) {
    Runnable farewell =
        () ->
            System.err.printf(
                "%ninterrupted; the best so far, untested, is %s%ngo on with: cnftune tune --resume --out %s%n",
                folder.resolve(Layout.INCUMBENT), Words.quote(folder));
    Shutdown.register(farewell);
    try {
      System.out.print(
          new Tuning(folder).runHere(START_UP_SECONDS + (System.nanoTime() - started) / 1e9));
    } finally {
      Shutdown.withdraw(farewell);
    }
  }

  private Request request() {
    return new Request(
        ofNullable(scenario),
        new InstanceSets(instances, equalShares),
        new InstanceSets(testInstances, equalShares),
        solvers,
        ofNullable(cutoff)
            .filter(text -> !text.equalsIgnoreCase("auto"))
            .map(TuneCommand::cutoffSeconds),
        "auto".equalsIgnoreCase(cutoff),
        ofNullable(megabytes),
        ofNullable(budget).map(Duration::seconds),
        ofNullable(time).map(Duration::seconds),
        ofNullable(space)
            .map(
                name ->
                    Plan.Scope.named(name)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "--space takes paper, structural, full, all, not '"
                                        + name
                                        + "'"))),
        ofNullable(search),
        ofNullable(headStart).map(HeadStart::of),
        ofNullable(solverPcs),
        ofNullable(groupBy),
        ofNullable(jobs).map(EvaluationOptions::checkedJobs),
        ofNullable(seed),
        checkProofs,
        lenient,
        ofNullable(client),
        ofNullable(answer),
        ofNullable(from).map(earlier -> Earlier.of(earlier, folder(Path.of(Planner.OUTPUT_BASE)))),
        ofNullable(cores));
  }

  private static double cutoffSeconds(String text) {

    try {
      return new Limits(Double.parseDouble(text), Limits.DEFAULT_MEGABYTES).cutoff();
    } catch (NumberFormatException e) {
      throw new InputException("--cutoff takes a number of seconds or auto, not '" + text + "'");
    }
  }

  /**
   * Without {@code --out}, the first free one of NAME, NAME-2 and so on, or the last taken one to
   * resume.
   */
  private Path folder(Path base) {
    if (out != null) {
      return out;
    }
    Path source = scenario != null ? scenario : instances.isEmpty() ? from : instances.get(0);
    if (source == null) {
      throw new InputException(
          resume
              ? "--resume needs --out"
              : "name a folder of formulas, a scenario file or --instances; see --help");
    }
    String name =
        String.valueOf(source.toAbsolutePath().normalize().getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "");
    Path taken = base.resolve(name);
    Path free = taken;
    for (int number = 2; Files.exists(free); number++) {
      taken = free;
      free = base.resolve(name + "-" + number);
    }
    return resume ? taken : free;
  }
}
