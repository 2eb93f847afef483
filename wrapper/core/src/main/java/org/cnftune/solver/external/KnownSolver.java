package org.cnftune.solver.external;

import java.util.Locale;
import java.util.Optional;
import org.cnftune.formula.FormulaKind;
import org.cnftune.solver.options.HelpFormat;

/**
 * The external solvers that cnftune knows by name. A word whose placeholder has no value in a run
 * is left out of the command.
 */
public enum KnownSolver {
  CADICAL("cadical", "-q {options} --seed={seed} {cnf} {proof}", "apt install cadical"),
  KISSAT(
      "kissat",
      "-q {options} --seed={seed} {cnf} {proof}",
      "build it from https://github.com/arminbiere/kissat"),
  GLUCOSE(
      "glucose",
      "-verb=0 -model {options} -rnd-seed={seed} -certified{proving} -certified-output={proof} {cnf}",
      "build it from https://github.com/audemard/glucose"),
  LINGELING(
      "lingeling",
      "{options} --seed={seed} {cnf}",
      "build it from https://github.com/arminbiere/lingeling"),
  MINISAT("minisat", "-verb=0 {options} -rnd-seed={seed} {cnf} {model}", "apt install minisat"),
  CRYPTOMINISAT(
      "cryptominisat5", "--verb=0 {options} --random={seed} {cnf}", "apt install cryptominisat"),
  PICOSAT("picosat", "{options} -s{seeded} {seed} {cnf}", "apt install picosat"),
  GIMSATUL(
      "gimsatul",
      "-q {options} {cnf} {proof}",
      "build it from https://github.com/arminbiere/gimsatul"),
  CLASP("clasp", "--quiet=1 {options} --seed={seed} {cnf}", "apt install clasp"),
  TOULBAR2("toulbar2", "{cnf} -w={model} {options} -seed={seed}", "apt install toulbar2");

  public final String program;
  public final String arguments;
  public final String installation;

  KnownSolver(String program, String arguments, String installation) {
    this.program = program;
    this.arguments = arguments;
    this.installation = installation;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The kind of formula that it is meant for. */
  public FormulaKind kind() {
    return this == CLASP || this == TOULBAR2 ? FormulaKind.WCNF : FormulaKind.CNF;
  }

  /** clasp solves both kinds. toulbar2 would take plain CNF for MaxSAT. */
  public boolean solves(FormulaKind kind) {
    return kind == kind() || this == CLASP;
  }

  /**
   * For a strict parser, what it reads otherwise than cnftune: a lone carriage return does not end
   * its comments, and CaDiCaL takes -0 for 0.
   */
  public Optional<String> misreadForms() {
    return Optional.ofNullable(this == CADICAL ? "-0|\r." : this == KISSAT ? "\r." : null);
  }

  /** A pattern for its flags that take the next word as their value. */
  public String flagsWithValue() {
    return switch (this) {
      case CADICAL -> "-[tcdoerws]";
      case KISSAT -> "-o";
      case LINGELING -> "-[opaT]";
      case PICOSAT -> "-[ailLPsotTrRcVUA]";
      case CRYPTOMINISAT -> "-[rtmsn]|--.*";
      case GLUCOSE, MINISAT, GIMSATUL, CLASP, TOULBAR2 -> "";
    };
  }

  /** Whether it has the option {@code threads}. */
  public boolean hasThreads() {
    return this == GIMSATUL || this == CRYPTOMINISAT;
  }

  /** How it lists its options, which also tells how it takes them. */
  public HelpFormat helpFormat() {
    return switch (this) {
      case CADICAL, KISSAT -> HelpFormat.CADICAL;
      case GLUCOSE, MINISAT -> HelpFormat.MINISAT;
      case LINGELING -> HelpFormat.LINGELING;
      case CRYPTOMINISAT -> HelpFormat.CRYPTOMINISAT;
      case PICOSAT -> HelpFormat.PICOSAT;
      case GIMSATUL -> HelpFormat.NONE;
      case CLASP -> HelpFormat.CLASP;
      case TOULBAR2 -> HelpFormat.TOULBAR2;
    };
  }

  /**
   * The solver that a program is by its file name, such as {@code cadical-2.1} or {@code
   * glucose_static}.
   */
  public static Optional<KnownSolver> ofProgram(String fileName) {
    for (KnownSolver solver : values()) {
      if (fileName.startsWith(solver.label())) {
        String rest = fileName.substring(solver.label().length());
        if (rest.isEmpty() || rest.matches("[-_]?[\\d.]*(_static|_release|-simp)?")) {
          return Optional.of(solver);
        }
      }
    }
    return Optional.empty();
  }
}
