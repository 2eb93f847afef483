package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cnftune.answer.Interpretation;
import org.cnftune.answer.Reply;
import org.cnftune.answer.SolverOutput;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.options.SolverOption;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.solver.external.CommandTemplate;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.external.Programs;
import org.cnftune.solver.options.HelpFormat;
import org.cnftune.solver.options.HugePages;
import org.jspecify.annotations.Nullable;

/** A solver that runs as a process of its own. */
final class ExternalSolver extends Solver {
  /** Room for any solver's log, beyond its model. */
  private static final long LOG_BYTES = 128L << 20;

  /** The time for a MaxSAT solver to print its best model after SIGTERM. */
  private static final long GRACE_MILLIS = 1000;

  /**
   * The programs that did not end when they were asked about themselves. They are not asked again.
   */
  private static final Set<Path> HANGING = ConcurrentHashMap.newKeySet();

  private final String specification;
  private final Path program;
  private final CommandTemplate template;
  private final @Nullable KnownSolver known;

  /** What the program's name says that it is, even in a user's own command. */
  private final @Nullable KnownSolver recognised;

  private final FormulaKind setUp;

  /** The same solver for the other kind of formula. */
  private @Nullable ExternalSolver twin;

  private @Nullable WcnfReading reading;
  private @Nullable List<SolverOption> listedOptions;

  private ExternalSolver(
      String specification,
      Path program,
      List<String> arguments,
      @Nullable KnownSolver known,
      FormulaKind setUp) {
    this.setUp = setUp;
    this.specification = specification;
    this.program = program;
    this.known = known;
    recognised = KnownSolver.ofProgram(program.getFileName().toString()).orElse(null);
    List<String> words = new ArrayList<>(arguments);
    if (recognised == KnownSolver.TOULBAR2 && !String.join(" ", words).contains("{model}")) {
      words.add("-w={model}");
    }
    template =
        new CommandTemplate(
            words, known != null, recognised == null ? null : recognised.helpFormat());
  }

  static ExternalSolver find(String specification) {
    if (specification.contains("{cnf}")) {
      return ofTemplate(Words.split(specification));
    }
    for (KnownSolver solver : KnownSolver.values()) {
      if (solver.label().equalsIgnoreCase(specification)) {
        Path program = Programs.locate(solver.program);
        if (program == null) {
          throw new InputException(solver.label() + " is not on the PATH; " + solver.installation);
        }
        return new ExternalSolver(
            solver.label(), program, Words.split(solver.arguments), solver, FormulaKind.CNF);
      }
    }
    Path program = Programs.require(specification, knownNames());
    KnownSolver known = KnownSolver.ofProgram(program.getFileName().toString()).orElse(null);
    return new ExternalSolver(
        specification.contains("/") ? program.toString() : specification,
        program,
        Words.split(known == null ? "{cnf}" : known.arguments),
        known,
        FormulaKind.CNF);
  }

  static ExternalSolver script(Path file, boolean proving) {
    ExternalSolver script =
        ofTemplate(
            List.of("bash", file.toString(), "{cnf}", "{proof}").subList(0, proving ? 4 : 3));
    script.forKind(FormulaKind.WCNF).reading = WcnfReading.of(null, Optional.empty());
    return script;
  }

  private static ExternalSolver ofTemplate(List<String> words) {
    Path program = Programs.require(words.get(0), knownNames());
    List<String> arguments = words.subList(1, words.size());
    StringBuilder specification =
        new StringBuilder(Words.quote(words.get(0).contains("/") ? program : words.get(0)));
    for (String argument : arguments) {
      // A script named after its interpreter must be found from other folders too.
      boolean file = !argument.isEmpty() && new File(argument).isFile();
      String word = file ? new File(argument).getAbsolutePath() : argument;
      specification.append(' ').append(word.matches("[\\w{}=-]+") ? word : Words.quote(word));
    }
    return new ExternalSolver(specification.toString(), program, arguments, null, FormulaKind.CNF);
  }

  @Override
  public String name() {
    return specification.contains("/") || known == null
        ? program.getFileName().toString()
        : known.label();
  }

  @Override
  public String specification() {
    return specification;
  }

  @Override
  public synchronized ExternalSolver forKind(FormulaKind kind) {
    if (recognised != null && !recognised.solves(kind)) {
      throw new InputException(
          name()
              + " does not solve "
              + kind.label()
              + "; use "
              + BUILT_IN
              + ", "
              + String.join(", ", externalNames(kind))
              + " or a command");
    }
    if (kind == setUp) {
      return this;
    }
    if (twin == null) {
      twin = new ExternalSolver(specification, program, template.words(), known, kind);
    }
    return twin;
  }

  /** An unknown solver is tried on a tiny formula. */
  @Override
  public synchronized Optional<WcnfReading> wcnfReading() {
    if (reading == null && setUp == FormulaKind.WCNF) {
      reading =
          WcnfReading.of(
              recognised, recognised == null ? Probe.form(this) : Optional.of(WcnfForm.CLASSIC));
    }
    return Optional.ofNullable(reading);
  }

  /** A user's own command may relax the parser, as by CaDiCaL's {@code -f}. */
  @Override
  public Optional<String> misreadForms() {
    return known == null ? Optional.empty() : known.misreadForms();
  }

  @Override
  public Optional<KnownSolver> recognised() {
    return Optional.ofNullable(recognised);
  }

  @Override
  public FormulaKind kind() {
    return recognised == null ? setUp : recognised.kind();
  }

  @Override
  public boolean isKnown() {
    return known != null && program.equals(Programs.locate(known.program));
  }

  @Override
  public String version() {
    if (known == null || template.hasMiniSatFlags()) {
      return "unknown";
    }
    String line = printed("--version").lines().findFirst().orElse("unknown");
    return known == KnownSolver.TOULBAR2
        ? line.replaceFirst(".* version : (\\S+).*", "$1")
        : line.strip().replaceFirst(".* version ", "");
  }

  /** clasp names the options of its optimisation alike, and they do nothing for SAT. */
  @Override
  public List<SolverOption> options() {
    return recognised != KnownSolver.CLASP || setUp == FormulaKind.WCNF
        ? listedOptions()
        : listedOptions().stream()
            .filter(option -> !option.name().matches("opt-.*|.*-model"))
            .toList();
  }

  private synchronized List<SolverOption> listedOptions() {
    if (listedOptions == null) {
      listedOptions = readOptions();
    }
    return listedOptions;
  }

  /** Configurators send every option, and those at their defaults would undo a preset. */
  private Map<String, String> toPass(Map<String, String> all) {
    Map<String, String> given = HugePages.removedFrom(all);
    String preset = given.getOrDefault(SolverOption.PRESET, SolverOption.DEFAULT);
    if (given.size() < 2 || preset.equals(SolverOption.DEFAULT)) {
      return given;
    }
    Map<String, String> passed = new LinkedHashMap<>(given);
    options().forEach(option -> passed.remove(option.name(), option.defaultValue()));
    return passed;
  }

  private List<SolverOption> readOptions() {
    HelpFormat format = template.style();
    if (format != null) {
      for (String flag : format.flags()) {
        List<SolverOption> listed =
            format.tunable(printed(flag), tried -> refusal(tried).isEmpty());
        if (!listed.isEmpty()) {
          return listed.stream().filter(option -> !template.fixes(option.name())).toList();
        }
      }
    }
    return List.of();
  }

  @Override
  public boolean usesSeed(Map<String, String> options) {
    return template.usesSeed(options);
  }

  @Override
  public List<String> command(Map<String, String> options, boolean proving, long seed) {
    Optional<String> proof = proving ? Optional.of("{proof}") : Optional.empty();
    return withProgram(template.fill(toPass(options), seed, "{cnf}", "{model}", proof));
  }

  private List<String> withProgram(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    return command;
  }

  /** What the program prints when it is called with one flag. */
  private String printed(String flag) {
    if (HANGING.contains(program)) {
      return "";
    }
    try (Scratch scratch = Scratch.create()) {
      Supervised.Exit exit =
          new Supervised(1, Limits.DEFAULT_MEGABYTES, 1 << 20)
              .run(withProgram(List.of(flag)), scratch);
      if (exit.end() != Supervised.End.EXITED && HANGING.add(program)) {
        System.err.println(
            "cnftune: warning: "
                + name()
                + " did not end on "
                + flag
                + ", so its version and options may be unknown");
      }
      return Files.readString(exit.output(), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  @Override
  public boolean writesProofs() {
    return setUp == FormulaKind.CNF && template.mentions("{proof}");
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    Optional<String> refusal = options.isEmpty() ? Optional.empty() : refusal(options);
    if (refusal.isPresent()) {
      throw new InputException(name() + " refuses the options " + options + ": " + refusal.get());
    }
  }

  @Override
  Reply solve(Request request, Consumer<Model> models) {
    boolean maxSat = setUp == FormulaKind.WCNF;
    Supervised.Exit exit = run(request, maxSat ? GRACE_MILLIS : 0);
    SolverOutput output =
        new SolverOutput(setUp, request.variables(), (model, assigned) -> models.accept(model));
    if (recognised == KnownSolver.TOULBAR2) {
      output.readToulbar2(exit.output(), request.modelFile());
    } else if (exit.end() == Supervised.End.EXITED
        || (maxSat && exit.end() != Supervised.End.OUTPUT_LIMIT)) {
      output.read(exit.output(), request.modelFile());
    }
    return Interpretation.of(exit, output, request.limits().megabytes());
  }

  private Optional<String> refusal(Map<String, String> options) {
    return Probe.refusal(
        recognised == null || recognised.solves(setUp) ? this : forKind(recognised.kind()),
        options);
  }

  private Supervised.Exit run(Request request, long graceMillis) {
    Optional<String> proof = request.proof().map(Path::toString);
    List<String> command =
        withProgram(
            template.fill(
                toPass(request.options()),
                request.seed(),
                request.cnf().toString(),
                request.modelFile().toString(),
                proof));
    Limits limits = request.limits();
    Supervised.Exit exit =
        new Supervised(
                limits.cutoff() * limits.cores(),
                limits.megabytes(),
                LOG_BYTES + 16L * request.variables())
            .withWallLimit(limits.cores() > 1 ? limits.cutoff() : Double.POSITIVE_INFINITY)
            .withGrace(graceMillis)
            .run(
                HugePages.isOn(request.options()) ? HugePages.around(command) : command,
                request.scratch());
    if (request.scratch().isFull()) {
      throw new UncheckedIOException(
          request.scratch().folder().getParent()
              + ": the disk is full; set TMPDIR to one with room",
          new IOException("no space left on device"));
    }
    return exit;
  }
}
