package org.cnftune.solver.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.options.SolverOption;
import org.cnftune.solver.options.HelpFormat;
import org.jspecify.annotations.Nullable;

/**
 * A solver's arguments, with placeholders. Without {@code {options}}, options go just before the
 * formula. {@code {seeded}} and {@code {proving}} are empty: they tie a flag to a seed or a proof.
 *
 * @param seedOptional whether the words about the seed are left out when a run has none
 * @param style whose flags the program takes, if it is known
 */
public record CommandTemplate(
    List<String> words, boolean seedOptional, @Nullable HelpFormat style) {
  /** CaDiCaL takes no more than this, and MiniSat no less than 1. */
  private static final long HIGHEST_SEED = 2_000_000_000;

  public boolean mentions(String placeholder) {
    return String.join(" ", words).contains(placeholder);
  }

  /** Whether the user's command sets this option already. */
  public boolean fixes(String option) {
    return words.stream().anyMatch(word -> word.matches("--?(no-)?" + option + "(=.*|\\d+)?"));
  }

  /** MiniSat, Glucose and toulbar2 draw random numbers only when an option asks for them. */
  public boolean usesSeed(Map<String, String> options) {
    if (style == HelpFormat.TOULBAR2) {
      return mentions("{seed}") && (mentions("-L") || options.containsKey("L"));
    }
    return mentions("{seed}")
        && (!hasMiniSatFlags()
            || mentions("-rnd-freq")
            || mentions("-rnd-init")
            || options.containsKey("rnd-freq")
            || options.containsKey("rnd-init")
            || options.containsKey("phase-restart"));
  }

  public List<String> fill(
      Map<String, String> options, long seed, String cnf, String model, Optional<String> proof) {
    List<String> filled = new ArrayList<>();
    for (String word : words) {
      if (word.contains("{cnf}") && !words.contains("{options}")) {
        filled.addAll(flags(options));
      }
      boolean lacksSeed = seedOptional && seed < 0 && word.contains("{seed");
      boolean lacksProof =
          proof.isEmpty() && (word.contains("{proof}") || word.contains("{proving}"));
      if (word.equals("{options}")) {
        filled.addAll(flags(options));
      } else if (!lacksSeed && !lacksProof) {
        filled.add(
            word.replace("{seeded}", "")
                .replace("{proving}", "")
                .replace("{seed}", Long.toString(inRange(seed)))
                .replace("{model}", model)
                .replace("{proof}", proof.orElse(""))
                .replace("{cnf}", cnf));
      }
    }
    return filled;
  }

  public boolean hasMiniSatFlags() {
    return style == HelpFormat.MINISAT;
  }

  private long inRange(long seed) {
    long inRange = seed > HIGHEST_SEED ? seed % HIGHEST_SEED : Math.max(0, seed);
    return inRange == 0 && hasMiniSatFlags() ? HIGHEST_SEED : inRange;
  }

  /** A preset comes first, so that single options override it. */
  private List<String> flags(Map<String, String> options) {
    List<String> flags = new ArrayList<>();
    for (Map.Entry<String, String> option : options.entrySet()) {
      String value = option.getValue();
      if (style == null || !option.getKey().equals(SolverOption.PRESET)) {
        flags.addAll(flag(option.getKey(), value));
      } else if (!value.equals(SolverOption.DEFAULT)) {
        flags.add(0, "--" + value);
      }
    }
    return flags;
  }

  private List<String> flag(String name, String value) {
    boolean on = value.equals("on") || value.equals("true");
    boolean off = value.equals("off") || value.equals("false");
    if (hasMiniSatFlags()) {
      return List.of(on ? "-" + name : off ? "-no-" + name : "-" + name + "=" + value);
    }
    if (style == HelpFormat.CLASP || style == HelpFormat.TOULBAR2) {
      return value.equals(SolverOption.DEFAULT)
          ? List.of()
          : List.of(maxSatFlag(name, value, on, off));
    }
    if (style == HelpFormat.CADICAL && name.matches("[LOP]")) {
      return List.of("-" + name + value);
    }
    if (style == HelpFormat.PICOSAT) {
      return name.length() == 1
          ? List.of("-" + name, value)
          : off || value.equals("0") ? List.of() : List.of("--" + name);
    }
    boolean unnamedDefault =
        style == HelpFormat.CRYPTOMINISAT && value.equals(SolverOption.DEFAULT);
    return unnamedDefault ? List.of() : List.of("--" + name + "=" + value);
  }

  /** A space cannot hold the commas in clasp's values, so underscores stand for them. */
  private String maxSatFlag(String name, String value, boolean on, boolean off) {
    if (style == HelpFormat.CLASP) {
      return on ? "--" + name : off ? "--no-" + name : "--" + name + "=" + value.replace('_', ',');
    }
    return "-" + name + (on ? "" : off ? ":" : "=" + value);
  }
}
