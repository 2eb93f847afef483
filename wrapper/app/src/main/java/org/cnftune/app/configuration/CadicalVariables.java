package org.cnftune.app.configuration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.HugePages;

/** CaDiCaL's options as the variables that it reads when it starts, also inside another program. */
public final class CadicalVariables {
  private static final String PREFIX = "CADICAL_";

  /** These flags only set other options. */
  private static final Set<String> SHORTHANDS = Set.of(SolverOption.PRESET, "O");

  /** Only the stand-alone solver has these. */
  public static final Set<String> WITHOUT_VARIABLE = Set.of("P", "L", HugePages.NAME);

  private static final Pattern CHANGED =
      Pattern.compile("(?m)^c +--(\\w+)=(\\S+) +\\(different from default");

  private CadicalVariables() {}

  /**
   * The variables for some options. {@code shorthand} gives those of a preset, which single options
   * override.
   */
  public static Map<String, String> of(
      Map<String, String> options, BiFunction<String, String, Map<String, String>> shorthand) {
    Map<String, String> variables = new TreeMap<>();
    Maps.filterKeys(options, SHORTHANDS::contains)
        .forEach((name, value) -> variables.putAll(shorthand.apply(name, value)));
    Maps.filterKeys(options, name -> !SHORTHANDS.contains(name) && !WITHOUT_VARIABLE.contains(name))
        .forEach((name, value) -> put(variables, name, value));
    return variables;
  }

  /** The variables for the options that CaDiCaL says a flag changes. */
  public static Map<String, String> changedBy(Solver cadical, List<String> flags) {
    try (Scratch scratch = Scratch.create()) {
      Path formula = Files.writeString(scratch.folder().resolve("empty.cnf"), "p cnf 0 0\n");
      List<String> command =
          Stream.of(
                  cadical.command(Map.of(), false).subList(0, 1),
                  flags,
                  List.of(formula.toString()))
              .flatMap(List::stream)
              .toList();
      Supervised.Exit exit =
          new Supervised(5, Limits.DEFAULT_MEGABYTES, 1 << 20).run(command, scratch);
      if (exit.exitCode() != 10) {
        throw new InputException(
            "the installed " + cadical.name() + " refuses " + String.join(" ", flags));
      }
      Map<String, String> variables = new TreeMap<>();
      CHANGED
          .matcher(Files.readString(exit.output(), ISO_8859_1))
          .results()
          .forEach(each -> put(variables, each.group(1), each.group(2)));
      return variables;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Words for {@code env}. */
  public static List<String> assignments(Map<String, String> variables) {
    return variables.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .toList();
  }

  private static void put(Map<String, String> variables, String name, String value) {
    variables.put(
        PREFIX + name.toUpperCase(Locale.ROOT),
        value.equals("true") ? "1" : value.equals("false") ? "0" : value);
  }
}
