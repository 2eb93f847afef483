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
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.Interpretation;
import org.cnftune.solver.answers.Reply;
import org.cnftune.solver.answers.SolverOutput;
import org.cnftune.solver.external.CommandTemplate;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.external.Programs;
import org.cnftune.solver.options.HelpFormat;
import org.cnftune.solver.options.HugePages;
import org.cnftune.solver.options.SolverOption;
import org.jspecify.annotations.Nullable;

/** A solver that runs as a process of its own. */
final class ExternalSolver extends Solver {
  /** Room for any solver's log, beyond its model. */
  private static final long LOG_BYTES = 128L << 20;

  private final String specification;
  private final Path program;
  private final CommandTemplate template;
  private final @Nullable KnownSolver known;

  /** What the program's name says that it is, even in a user's own command. */
  private final @Nullable KnownSolver recognised;

  private @Nullable ExternalMaxSatSolver forMaxSat;
  private @Nullable List<SolverOption> listedOptions;

  private ExternalSolver(
      String specification, Path program, List<String> arguments, @Nullable KnownSolver known) {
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
        return new ExternalSolver(solver.label(), program, Words.split(solver.arguments), solver);
      }
    }
    Path program = Programs.require(specification, knownNames());
    KnownSolver known = KnownSolver.ofProgram(program.getFileName().toString()).orElse(null);
    return new ExternalSolver(
        specification.contains("/") ? program.toString() : specification,
        program,
        Words.split(known == null ? "{cnf}" : known.arguments),
        known);
  }

  static ExternalSolver script(Path file, boolean proving) {
    ExternalSolver script =
        ofTemplate(
            List.of("bash", file.toString(), "{cnf}", "{proof}").subList(0, proving ? 4 : 3));
    script.forMaxSat().takeAnyForm();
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
    return new ExternalSolver(specification.toString(), program, arguments, null);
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
  public Solver forKind(FormulaKind kind) {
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
    return kind == FormulaKind.CNF ? this : forMaxSat();
  }

  /** A user's own command may relax the parser, as by CaDiCaL's {@code -f}. */
  @Override
  public Optional<String> misreadForms() {
    return known == null ? Optional.empty() : known.misreadForms();
  }

  @Override
  public String flagsWithValue() {
    return recognised == null ? "" : recognised.flagsWithValue();
  }

  @Override
  public FormulaKind kind() {
    return recognised == null ? FormulaKind.CNF : recognised.kind();
  }

  @Override
  public boolean isKnown() {
    return known != null && program.equals(Programs.locate(known.program));
  }

  private synchronized ExternalMaxSatSolver forMaxSat() {
    if (forMaxSat == null) {
      forMaxSat = new ExternalMaxSatSolver(this, recognised);
    }
    return forMaxSat;
  }

  private boolean solvesOnlyMaxSat() {
    return recognised != null && !recognised.solves(FormulaKind.CNF);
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
    return recognised != KnownSolver.CLASP
        ? listedOptions()
        : listedOptions().stream()
            .filter(option -> !option.name().matches("opt-.*|.*-model"))
            .toList();
  }

  synchronized List<SolverOption> listedOptions() {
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
  public List<String> command(Map<String, String> options, boolean proving) {
    Optional<String> proof = proving ? Optional.of("{proof}") : Optional.empty();
    return withProgram(template.fill(toPass(options), -1, "{cnf}", "{model}", proof));
  }

  private List<String> withProgram(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    return command;
  }

  /** What the program prints when it is called with one flag. */
  private String printed(String flag) {
    try (Scratch scratch = Scratch.create()) {
      Supervised.Exit exit =
          new Supervised(1, Limits.DEFAULT_MEGABYTES, 1 << 20)
              .run(withProgram(List.of(flag)), scratch);
      return Files.readString(exit.output(), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  @Override
  public boolean writesProofs() {
    return template.mentions("{proof}");
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    Optional<String> refusal = options.isEmpty() ? Optional.empty() : refusal(options);
    if (refusal.isPresent()) {
      throw new InputException(name() + " refuses the options " + options + ": " + refusal.get());
    }
  }

  private Optional<String> refusal(Map<String, String> options) {
    if (solvesOnlyMaxSat()) {
      return forMaxSat().refusal(options);
    }
    try (Scratch scratch = Scratch.create()) {
      Path cnf = scratch.folder().resolve("probe.cnf");
      Dimacs.write(Formula.of(new int[] {1, 2}), cnf);
      Limits limits = new Limits(5, Limits.DEFAULT_MEGABYTES);
      Reply reply = solve(new Request(cnf, 2, options, -1, limits, Optional.empty(), scratch));
      return reply.status() == RunStatus.CRASHED ? Optional.of(reply.note()) : Optional.empty();
    }
  }

  @Override
  Reply solve(Request request) {
    Supervised.Exit exit = run(request, 0);
    boolean exited = exit.end() == Supervised.End.EXITED;
    SolverOutput output = new SolverOutput(request.variables());
    output.read(exit.output(), exited);
    output.expectModelFile();
    output.read(request.modelFile(), exited);
    return Interpretation.of(exit, output, request.limits().megabytes());
  }

  /** Runs the program, which at a limit gets this long between SIGTERM and SIGKILL. */
  Supervised.Exit run(Request request, long graceMillis) {
    Optional<String> proof =
        request.proof().isPresent()
            ? Optional.of(request.proof().get().toString())
            : Optional.empty();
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
        new Supervised(limits.cutoff(), limits.megabytes(), LOG_BYTES + 16L * request.variables())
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
