package org.cnftune.app.wrapper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;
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

  private final Map<String, String> settings = new LinkedHashMap<>();
  String solver = Solver.BUILT_IN;
  double cutoff = Limits.DEFAULT_CUTOFF;
  int megabytes = Limits.DEFAULT_MEGABYTES;
  long seed = -1;

  void parse(Protocol protocol, List<String> arguments) {
    int start = 0;
    while (start < arguments.size() && isOwnFlag(arguments.get(start))) {
      start = Math.min(arguments.size(), start + (arguments.get(start).contains("=") ? 1 : 2));
    }
    settings.putAll(Words.pairs(arguments.subList(0, start)));
    List<String> rest = new ArrayList<>(arguments.subList(start, arguments.size()));
    if (protocol == Protocol.CLASSIC) {
      takePositional(rest);
    }
    rest.remove("--config");
    takeNumbers();
    settings.putAll(Words.pairs(rest));
    takeNumbers();
    solver = take("solver", solver);
    settings.keySet().removeAll(UNUSED);
  }

  Instance takeInstance() {
    String file = take("instance", "");
    if (file.isEmpty()) {
      throw new InputException("no instance was named");
    }
    String specifics = take("specifics", take("instance-specific", "0"));
    return new Instance(file, Path.of(file), specifics, List.of());
  }

  /** What is left once the instance is taken. */
  Map<String, String> parameters() {
    return settings;
  }

  private static boolean isOwnFlag(String word) {
    return OWN_FLAGS.contains(word.contains("=") ? word.substring(0, word.indexOf('=')) : word);
  }

  private void takePositional(List<String> words) {
    if (words.size() < 5) {
      throw new InputException("expected INSTANCE SPECIFICS CUTOFF RUNLENGTH SEED; see --help");
    }
    for (String name : List.of("instance", "specifics", "cutoff", "runlength", "seed")) {
      settings.put(name, Words.unquoted(words.remove(0)));
    }
  }

  private void takeNumbers() {
    String name = "seed";
    String text = take(name, Long.toString(seed));
    try {
      seed = Long.parseLong(text);
      name = "memory-limit";
      text = take(name, Integer.toString(megabytes));
      megabytes = Integer.parseInt(text);
      name = "cutoff";
      text = take(name, "None");
      double given = text.equals("None") ? cutoff : Double.parseDouble(text);
      if (!Double.isFinite(given) || given < 0) {
        throw new NumberFormatException();
      }
      // SMAC sends the largest double for "no cutoff", whose penalty would be infinite.
      cutoff = Math.min(given, Integer.MAX_VALUE);
    } catch (NumberFormatException e) {
      throw new InputException("'" + text + "' is no valid " + name);
    }
  }

  private String take(String name, String otherwise) {
    String value = settings.remove(name);
    return value == null ? otherwise : value;
  }
}
