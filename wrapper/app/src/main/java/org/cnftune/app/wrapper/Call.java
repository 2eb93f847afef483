package org.cnftune.app.wrapper;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * The arguments of one wrapper call. It is filled bit by bit, so that an error can echo the seed.
 */
final class Call {
  private static final List<String> OWN_FLAGS = List.of("--solver", "--memory-limit", "--cutoff");

  /** Sent by configurators, and of no use here. */
  private static final List<String> UNUSED = List.of("instance_features", "runlength", "budget");

  /** How Python, R and Java write that there is no seed or no cutoff. */
  private static final List<String> ABSENT =
      List.of("none", "na", "null", "inf", "+inf", "infinity", "+infinity");

  /** Answers have six decimals, so a shorter cutoff is none at all. */
  private static final double SHORTEST_CUTOFF = 1e-6;

  private final Map<String, String> settings = new LinkedHashMap<>();
  private boolean cutoffGiven;
  String solver = Solver.BUILT_IN;
  double cutoff = Limits.DEFAULT_CUTOFF;

  /** The last cutoff that left any time, so that a run without time does not cost nothing. */
  double penalisedCutoff = Limits.DEFAULT_CUTOFF;

  int megabytes = Limits.DEFAULT_MEGABYTES;
  long seed = -1;

  /** The number of words at the start that are the wrapper's own flags and their values. */
  static int ownWords(List<String> arguments) {
    int start = 0;
    while (start < arguments.size() && isOwnFlag(arguments.get(start))) {
      start = Math.min(arguments.size(), start + (arguments.get(start).contains("=") ? 1 : 2));
    }
    return start;
  }

  void parse(Protocol protocol, List<String> arguments) {
    int start = ownWords(arguments);
    List<String> rest = new ArrayList<>(arguments.subList(start, arguments.size()));
    setAll(arguments.subList(0, start));
    if (protocol == Protocol.CLASSIC) {
      takeClassic(rest);
    } else if (protocol == Protocol.IRACE) {
      takeIrace(rest);
    }
    rest.remove("--config");
    setAll(rest);
  }

  boolean hasTime() {
    return cutoff >= SHORTEST_CUTOFF;
  }

  Instance takeInstance() {
    String file = take("instance", "");
    if (file.isEmpty()) {
      throw new InputException("no instance was named");
    }
    String specifics = take("specifics", take("instance-specific", "0"));
    return new Instance(file, Path.of(file), specifics, List.of());
  }

  /**
   * What is left once the instance is taken. A joint space calls each option SOLVER.NAME, and only
   * those of the chosen solver count.
   */
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String name = setting.getKey();
      int dot = name.indexOf('.');
      if (dot >= 0 && name.startsWith(solver + ".")) {
        String option = name.substring(solver.length() + 1);
        putOnce(parameters, Configuration.SOLVER_PREFIX + option, setting.getValue());
      } else if (dot < 0 || !Solver.knownNames().contains(name.substring(0, dot))) {
        putOnce(parameters, name, setting.getValue());
      }
    }
    return parameters;
  }

  private static boolean isOwnFlag(String word) {
    return OWN_FLAGS.contains(word.contains("=") ? word.substring(0, word.indexOf('=')) : word);
  }

  private void takeClassic(List<String> words) {
    if (words.size() < 5) {
      throw new InputException("expected INSTANCE SPECIFICS CUTOFF RUNLENGTH SEED; see --help");
    }
    set("seed", Words.unquoted(words.remove(4)));
    for (String name : List.of("instance", "specifics", "cutoff", "runlength")) {
      set(name, Words.unquoted(words.remove(0)));
    }
  }

  /** The numbers of the configuration and the instance, SEED, INSTANCE, and CUTOFF if capping. */
  private void takeIrace(List<String> words) {
    words.subList(0, 2).clear();
    set("seed", words.remove(0));
    set("instance", words.remove(0));
    if (!words.isEmpty() && !words.get(0).startsWith("-")) {
      set("cutoff", words.remove(0));
    }
  }

  private void setAll(List<String> words) {
    for (Map.Entry<String, String> pair : Words.repeatablePairs(words)) {
      set(pair.getKey(), pair.getValue());
    }
  }

  /** A later solver or limit replaces an earlier one, so the caller's wins over the script's. */
  private void set(String name, String value) {
    try {
      switch (name) {
        case "solver" -> solver = value;
        case "memory-limit" -> megabytes = Integer.parseInt(value);
        // R writes 100000 as 1e+05.
        case "seed" -> seed = isAbsent(value) ? -1 : new BigDecimal(value).longValueExact();
        case "cutoff" -> setCutoff(isAbsent(value) ? cutoff : Double.parseDouble(value));
        default -> {
          if (!UNUSED.contains(name)) {
            putOnce(settings, name, value);
          }
        }
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException("'" + value + "' is no valid " + name);
    }
  }

  private void setCutoff(double given) {
    if (Double.isNaN(given) || given < 0) {
      throw new NumberFormatException();
    }
    // SMAC sends a huge number for "no cutoff", whose penalty could be infinite.
    if (given < Integer.MAX_VALUE || !cutoffGiven) {
      cutoff = Math.min(given, Integer.MAX_VALUE);
    }
    cutoffGiven = true;
    if (hasTime()) {
      penalisedCutoff = cutoff;
    }
  }

  private static boolean isAbsent(String value) {
    return ABSENT.contains(value.toLowerCase(Locale.ROOT));
  }

  private static void putOnce(Map<String, String> values, String name, String value) {
    if (values.put(name, value) != null) {
      throw new InputException("-" + name + " is given twice");
    }
  }

  private String take(String name, String otherwise) {
    String value = settings.remove(name);
    return value == null ? otherwise : value;
  }
}
