package org.cnftune.lab.peers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.space.StartingPoint;

/**
 * A space in irace's formats. irace draws every parameter of a new configuration afresh, and among
 * hundreds some draw is nearly always ruinous. So it gets only the solvers, the presets, huge pages
 * and the big switches. They are called p0, p1 and so on, because irace takes no hyphen in a name.
 */
final class IraceSpace {
  private static final String INACTIVE = "NA";

  private final List<Pcs.Range> ranges;
  private final List<SolverChoice> solvers;

  IraceSpace(SolverTuningTarget target, List<SolverChoice> solvers) {
    this.solvers = solvers;
    Set<String> names = new HashSet<>();
    for (StartingPoint point : target.startingPoints()) {
      names.addAll(target.values(point.values()).keySet());
      point.changes().stream()
          .filter(change -> change.major() || change.keepsSearch())
          .forEach(change -> names.addAll(target.values(change.values()).keySet()));
    }
    ranges = target.space().ranges().stream().filter(each -> names.contains(each.name())).toList();
  }

  /** The parameter file. The choice of solver, if there is one, is p0. */
  String parameters() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < ranges.size(); i++) {
      Pcs.Range range = ranges.get(i);
      String type =
          range.choices().isEmpty()
              ? (range.whole() ? "i" : "r") + (range.logScale() ? ",log" : "")
              : "c";
      text.append("p%d \"\" %s (%s)".formatted(i, type, String.join(", ", range.extremes())));
      owner(range).ifPresent(solver -> text.append(" | p0 == \"" + solver + "\""));
      text.append('\n');
    }
    return text.toString();
  }

  /** The file of initial configurations: each solver with its defaults. */
  String configurations() {
    StringBuilder text = new StringBuilder();
    text.append(
        IntStream.range(0, ranges.size())
            .mapToObj(i -> "p" + i)
            .collect(Collectors.joining(" ", "", "\n")));
    for (SolverChoice solver : solvers) {
      text.append(
          ranges.stream()
              .map(range -> defaultWith(range, solver.label()))
              .collect(Collectors.joining(" ", "", "\n")));
    }
    return text.toString();
  }

  /** The values of a configuration that irace lists in the order of the parameters. */
  Map<String, String> values(List<String> listed) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < ranges.size(); i++) {
      if (!listed.get(i).equals(INACTIVE)) {
        values.put(ranges.get(i).name(), listed.get(i));
      }
    }
    return values;
  }

  private String defaultWith(Pcs.Range range, String solver) {
    if (range.name().equals(SolverChoice.PARAMETER)) {
      return solver;
    }
    return owner(range).orElse(solver).equals(solver) ? range.standard() : INACTIVE;
  }

  /** The solver that an option belongs to, if there are several. */
  private Optional<String> owner(Pcs.Range range) {
    return solvers.stream()
        .filter(each -> solvers.size() > 1 && range.name().startsWith(each.prefixAmong(solvers)))
        .map(SolverChoice::label)
        .findFirst();
  }
}
