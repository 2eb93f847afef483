package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.report.SearchHistory.Dimension;

/** A parameter space for tests, and random configurations of it. */
final class Searches {
  private Searches() {}

  /** Weights w0, w1 and so on in [-1, 1], a choice, and a rate on a logarithmic scale. */
  static List<Dimension> space(int weights) {
    List<Dimension> space = new ArrayList<>();
    for (int i = 0; i < weights; i++) {
      space.add(new Dimension("w" + i, List.of(), -1, 1, false, "0"));
    }
    space.add(new Dimension("choice", List.of("a", "b", "c"), 0, 0, false, "a"));
    space.add(new Dimension("rate", List.of(), 0.001, 1000, true, "1"));
    return space;
  }

  /** The default choice is left out, as a search leaves it out. */
  static Map<String, String> draw(int weights, Random random) {
    Map<String, String> parameters = new HashMap<>();
    for (int i = 0; i < weights; i++) {
      parameters.put("w" + i, Double.toString(random.nextDouble(-1, 1)));
    }
    parameters.put("choice", List.of("a", "b", "c").get(random.nextInt(3)));
    parameters.remove("choice", "a");
    parameters.put("rate", Double.toString(Math.pow(10, random.nextDouble(-3, 3))));
    return parameters;
  }

  static double number(Map<String, String> parameters, String name) {
    return Double.parseDouble(parameters.get(name));
  }
}
