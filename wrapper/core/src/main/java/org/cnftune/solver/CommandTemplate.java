package org.cnftune.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A solver's arguments, with placeholders. Without {@code {options}}, options go just before the
 * formula. {@code {seeded}} and {@code {proving}} are empty: they tie a flag to a seed or a proof.
 *
 * @param seedOptional whether the words about the seed are left out when a run has none
 * @param miniSatFlags whether options are written as MiniSat takes them
 */
record CommandTemplate(List<String> words, boolean seedOptional, boolean miniSatFlags) {
  /** CaDiCaL takes no more than this, and MiniSat no less than 1. */
  private static final long HIGHEST_SEED = 2_000_000_000;

  boolean mentions(String placeholder) {
    return String.join(" ", words).contains(placeholder);
  }

  List<String> fill(Request request, Path modelFile) {
    List<String> filled = new ArrayList<>();
    for (String word : words) {
      if (word.contains("{cnf}") && !words.contains("{options}")) {
        addOptions(filled, request.options());
      }
      boolean lacksSeed = seedOptional && request.seed() < 0 && word.contains("{seed");
      boolean lacksProof =
          request.proof().isEmpty() && (word.contains("{proof}") || word.contains("{proving}"));
      if (word.equals("{options}")) {
        addOptions(filled, request.options());
      } else if (!lacksSeed && !lacksProof) {
        filled.add(
            word.replace("{seeded}", "")
                .replace("{proving}", "")
                .replace("{seed}", Long.toString(seed(request.seed())))
                .replace("{model}", modelFile.toString())
                .replace("{proof}", request.proof().orElse(modelFile).toString())
                .replace("{cnf}", request.cnf().toString()));
      }
    }
    return filled;
  }

  private long seed(long given) {
    long inRange = given > HIGHEST_SEED ? given % HIGHEST_SEED : Math.max(0, given);
    return inRange == 0 && miniSatFlags ? HIGHEST_SEED : inRange;
  }

  private void addOptions(List<String> command, Map<String, String> options) {
    for (Map.Entry<String, String> option : options.entrySet()) {
      String name = option.getKey();
      String value = option.getValue();
      if (!miniSatFlags) {
        command.add("--" + name + "=" + value);
      } else if (value.equals("on") || value.equals("true")) {
        command.add("-" + name);
      } else if (value.equals("off") || value.equals("false")) {
        command.add("-no-" + name);
      } else {
        command.add("-" + name + "=" + value);
      }
    }
  }
}
