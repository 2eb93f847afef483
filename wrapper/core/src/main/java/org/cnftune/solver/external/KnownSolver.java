package org.cnftune.solver.external;

import java.util.Locale;
import java.util.Optional;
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
  PICOSAT("picosat", "{options} -s{seeded} {seed} {cnf}", "apt install picosat");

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

  /** How it lists its options, which also tells how it takes them. */
  public HelpFormat helpFormat() {
    return switch (this) {
      case CADICAL, KISSAT -> HelpFormat.CADICAL;
      case GLUCOSE, MINISAT -> HelpFormat.MINISAT;
      case LINGELING -> HelpFormat.LINGELING;
      case CRYPTOMINISAT -> HelpFormat.CRYPTOMINISAT;
      case PICOSAT -> HelpFormat.PICOSAT;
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
