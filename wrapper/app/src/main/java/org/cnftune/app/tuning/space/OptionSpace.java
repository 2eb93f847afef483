package org.cnftune.app.tuning.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.smac.Pcs;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Space;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.HugePages;

/** Solvers' own options in SMAC's parameter format. */
public final class OptionSpace {
  /** Solvers allow up to 2^31 for most numbers, so a number is searched near its default. */
  private static final double REACH = 100;

  private OptionSpace() {}

  /** A line for each option, under the solver's own name for it. */
  public static String pcs(List<SolverOption> options) {
    return options.stream().map(option -> line("", option)).collect(Collectors.joining());
  }

  /**
   * The full space of orderings, the choice of solver and each solver's options.
   *
   * @param firstOptions a space that takes the place of the first solver's own options
   */
  public static String joint(
      List<SolverChoice> solvers, Optional<Pcs> firstOptions, FormulaKind kind) {
    StringBuilder text = new StringBuilder(Space.FULL.pcs(kind));
    List<String> labels = solvers.stream().map(SolverChoice::label).toList();
    if (labels.size() > 1) {
      text.append('\n')
          .append(SolverChoice.PARAMETER)
          .append(choices(labels, labels.get(0)) + "\n");
    }
    for (SolverChoice solver : solvers) {
      String prefix = solver.prefixAmong(solvers);
      List<String> names = new ArrayList<>();
      text.append("\n# Options of " + solver.label() + "\n");
      if (firstOptions.isPresent() && solver.equals(solvers.get(0))) {
        text.append(firstOptions.get().withPrefix(prefix)).append('\n');
        firstOptions.get().ranges().forEach(range -> names.add(range.name()));
      } else {
        for (SolverOption option : searched(Solver.of(solver.specification(), kind))) {
          text.append(line(prefix, option));
          names.add(option.name());
        }
      }
      for (String name : labels.size() > 1 ? names : List.<String>of()) {
        text.append(
            "%s%s | %s in {%s}\n".formatted(prefix, name, SolverChoice.PARAMETER, solver.label()));
      }
    }
    return text.toString();
  }

  /**
   * A user's space of options, with the defaults that the solver itself states. An option at its
   * default is not passed, so a wrong default would name a run that never took place.
   */
  public static Pcs withDefaultsOf(Solver solver, Path file, Consumer<String> warnings) {
    String text = TextFile.of(file, InputLimit.SPACE).text();
    Pcs given = Pcs.parse(file, text);
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (SolverOption option : solver.options()) {
      for (Pcs.Range range : given.ranges()) {
        if (range.name().equals(option.name()) && !same(range.standard(), option.defaultValue())) {
          int at = given.line(range.name());
          lines.set(at - 1, withDefault(range, option.defaultValue()));
          warnings.accept(
              "%s:%d: the default of %s in this %s is %s, not %s; using the solver's"
                  .formatted(
                      file,
                      at,
                      range.name(),
                      solver.name(),
                      option.defaultValue(),
                      range.standard()));
        }
      }
    }
    return Pcs.parse(file, String.join("\n", lines));
  }

  /** The solvers that list their options are native programs, so huge pages may help them. */
  private static List<SolverOption> searched(Solver solver) {
    List<SolverOption> options = new ArrayList<>(solver.options());
    boolean external = !solver.command(Map.of(), false).isEmpty();
    if (external && !options.isEmpty() && HugePages.available()) {
      options.add(HugePages.OPTION);
    }
    return options;
  }

  /** A number as a space and a solver both read it. */
  static String number(double value, boolean whole) {
    return whole
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  private static String line(String prefix, SolverOption option) {
    String domain =
        option.choices().isEmpty()
            ? range(option)
            : choices(option.choices(), option.defaultValue());
    String comment = option.meaning().isEmpty() ? "" : "  # " + option.meaning();
    return prefix + option.name() + domain + comment + "\n";
  }

  private static String range(SolverOption option) {
    double standard = Double.parseDouble(option.defaultValue());
    double lowest = standard <= 0 ? standard : standard / REACH;
    double low = Math.max(option.low(), option.whole() ? Math.ceil(lowest) : lowest);
    double high = Math.min(option.high(), standard <= 0 ? REACH : standard * REACH);
    return range(low, high, option.defaultValue(), option.whole(), high > 20 * low);
  }

  private static String range(
      double low, double high, String standard, boolean whole, boolean logScale) {
    return " [%s, %s] [%s]%s%s"
        .formatted(
            number(low, whole),
            number(high, whole),
            standard,
            whole ? "i" : "",
            logScale && low > 0 ? "l" : "");
  }

  private static String choices(List<String> values, String standard) {
    return " {" + String.join(", ", values) + "} [" + standard + "]";
  }

  private static String withDefault(Pcs.Range range, String standard) {
    if (range.choices().isEmpty() && standard.matches("-?[\\d.]+")) {
      double value = Double.parseDouble(standard);
      double low = Math.min(range.low(), value);
      double high = Math.max(range.high(), value);
      return range.name() + range(low, high, standard, range.whole(), range.logScale());
    }
    String spelt =
        range.choices().stream().filter(each -> same(each, standard)).findFirst().orElse(standard);
    List<String> values =
        Stream.concat(range.choices().stream(), Stream.of(spelt)).distinct().toList();
    return range.name() + choices(values, spelt);
  }

  private static boolean same(String one, String other) {
    return canonical(one).equals(canonical(other));
  }

  private static String canonical(String value) {
    return switch (value) {
      case "true", "on" -> "1";
      case "false", "off" -> "0";
      default ->
          value.matches("-?\\d+(\\.\\d*)?([eE]-?\\d+)?")
              ? new BigDecimal(value).stripTrailingZeros().toPlainString()
              : value;
    };
  }

  /** Tries every choice and both ends of every range, so that none fails during the search. */
  public static void check(Object source, Pcs space, Solver solver) {
    for (Pcs.Range range : space.ranges()) {
      for (String value : range.extremes()) {
        if (!space.allows(Map.of(range.name(), value))) {
          continue;
        }
        try {
          solver.requireOptions(Configuration.of(Map.of(range.name(), value)).solverOptions());
        } catch (InputException e) {
          throw InputException.at(source, space.line(range.name()), String.valueOf(e.getMessage()));
        }
      }
    }
  }
}
