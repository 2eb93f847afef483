package org.cnftune.app.script;

import static org.cnftune.app.script.Bash.array;
import static org.cnftune.app.script.Bash.scalar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverFlags;
import org.cnftune.app.installation.Installation;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.CallingConvention;
import org.cnftune.solver.options.HugePages;

/**
 * Writes the bash script that behaves as a SAT or a MaxSAT solver: its members as data, and then a
 * fixed runner.
 */
public final class SolverScript {
  private SolverScript() {}

  /** Replaces {@code file}. The script takes the flags of the last member. */
  public static void write(Path file, FormulaKind kind, Schedule schedule) {
    solver(kind, schedule, false, "").write(file);
  }

  /**
   * The script of a run that cnftune supervises. It says in a comment what {@link ScriptNote}
   * reads, and shares the memory among its lanes.
   */
  static void write(Path file, FormulaKind kind, Schedule schedule, int megabytes) {
    solver(kind, schedule, false, Integer.toString(megabytes)).write(file);
  }

  private static Bash solver(
      FormulaKind kind, Schedule schedule, boolean portable, String megabytes) {
    return runner(kind, schedule, portable, false)
        .add(
            scalar("reports", !megabytes.isEmpty()),
            scalar("megabytes", megabytes),
            scalar("usage", usage(kind)))
        .include(Bash.class, "solver.sh");
  }

  /**
   * A script for any machine. It is called as the original's program is, if that is all there is to
   * the original.
   */
  public static String exported(FormulaKind kind, Schedule schedule) {
    Solver original = Solver.of(schedule.last().solver(), kind);
    List<String> command = original.command(Map.of(), false);
    if (original.recognised().isEmpty() && command.size() != 2) {
      return solver(kind, schedule, true, "").toString();
    }
    CallingConvention convention =
        original.recognised().map(CallingConvention::of).orElse(CallingConvention.UNKNOWN);
    Predicate<Schedule.Member> usable =
        each ->
            convention.style() != CallingConvention.Style.OWN
                || (each.configuration().defaults().equals(schedule.last())
                    && !each.configuration().rewrites());
    if (!schedule.members().stream().allMatch(usable)) {
      System.err.println(
          "cnftune: note: only "
              + original.name()
              + " prints as it does, so members with another solver or an ordering are left out");
    }
    return runner(
            kind,
            new Schedule(
                schedule.lanes().stream()
                    .map(lane -> lane.stream().filter(usable).toList())
                    .filter(lane -> !lane.isEmpty())
                    .toList()),
            true,
            true)
        .add(
            scalar("style", convention.style().name().toLowerCase(Locale.ROOT)),
            scalar("second_file", convention.secondFile().name().toLowerCase(Locale.ROOT)),
            scalar("output_flags", convention.outputFlags()),
            scalar("hiding_flags", convention.hidingFlags()),
            scalar(
                "special_flags",
                "--|" + CallingConvention.QUERIES + "|" + convention.specialFlags()),
            scalar("shows_model", convention.style() != CallingConvention.Style.GLUCOSE),
            scalar("spell_bits", kind == FormulaKind.WCNF && original.recognised().isPresent()),
            array("tuned_flags", SolverFlags.own(original).stream().map(Words::quote)))
        .include(Bash.class, "stand-in.sh")
        .toString();
  }

  private static Bash runner(
      FormulaKind kind, Schedule schedule, boolean portable, boolean standsIn) {
    List<Schedule.Member> members = schedule.members();
    boolean sat = kind == FormulaKind.CNF;
    List<String> names =
        IntStream.rangeClosed(1, members.size()).mapToObj(number -> "member_" + number).toList();
    List<MemberFields> fields =
        members.stream()
            .map(
                each ->
                    new MemberFields(
                        each, Solver.of(each.configuration().solver(), kind), portable))
            .toList();
    Bash script =
        new Bash(sat ? "A SAT solver" : "A MaxSAT solver", portable ? "export" : "tune")
            .add(
                scalar("problem", sat ? "SAT" : "MaxSAT"),
                scalar("suffix", kind.suffix()),
                array(
                    "cnftune",
                    (portable ? List.of("") : Installation.launcher()).stream().map(Words::quote)),
                scalar("huge_page_settings", HugePages.SETTINGS),
                scalar("all_known", fields.stream().allMatch(each -> each.solver().isKnown())),
                scalar("portable", portable),
                scalar("stands_in", standsIn),
                array("lanes", lanes(schedule, standsIn && schedule.lanes().size() == 1)),
                array(
                    "lane_cores",
                    schedule.lanes().stream().map(lane -> "" + Schedule.cores(lane))));
    script.function("original", List.of(names.get(schedule.lanes().get(0).size() - 1) + "\n"));
    for (int i = 0; i < members.size(); i++) {
      script.function(names.get(i), fields.get(i).lines());
    }
    return script
        .add(
            "\n",
            scalar("wcnf_awk", sat ? "" : Bash.resource(Bash.class, "wcnf.awk")),
            scalar("answer_awk", Bash.resource(Bash.class, sat ? "sat.awk" : "maxsat.awk")))
        .include(Bash.class, "processes.sh", "runner.sh", "lanes.sh")
        .add("\n");
  }

  /**
   * The numbers of each lane's members. A stand-in with one lane becomes the original, so that is
   * not among them.
   */
  private static Stream<String> lanes(Schedule schedule, boolean withoutOriginal) {
    List<String> lanes = new ArrayList<>();
    int first = 1;
    for (List<Schedule.Member> lane : schedule.lanes()) {
      lanes.add(
          IntStream.range(first, first + lane.size() - (withoutOriginal ? 1 : 0))
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ")));
      first += lane.size();
    }
    return lanes.stream().map(Words::quote);
  }

  private static String usage(FormulaKind kind) {
    boolean sat = kind == FormulaKind.CNF;
    return (sat ? "[FLAGS] [FORMULA [PROOF]]" : "[FLAGS] [FORMULA]")
        + "\nReads standard input without a formula. Flags go to the original solver.\n"
        + (sat
            ? "Exits 10 for SAT and 20 for UNSAT."
            : "Exits 30 for an optimum, 10 for another model and 20 for UNSAT.");
  }
}
