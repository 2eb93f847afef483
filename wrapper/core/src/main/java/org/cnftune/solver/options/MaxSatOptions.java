package org.cnftune.solver.options;

import java.util.List;
import java.util.regex.Pattern;
import org.cnftune.options.SolverOption;

/**
 * The options of clasp and toulbar2 that keep their search complete, the weightiest first. Each
 * list is short, so that a race tries every value on its own. An option is offered only if the
 * program's help names it.
 */
final class MaxSatOptions {
  /** Apart from the first two, the defaults depend on the configuration. */
  private static final List<SolverOption> CLASP =
      List.of(
          option(
              "opt-strategy",
              "bb usc usc_oll_7 usc_k_4 usc_pmres bb_dec",
              "model-guided (bb) or core-guided (usc) search"),
          option(
              "configuration",
              "auto frumpy jumpy tweety handy crafty",
              "a predefined configuration"),
          unnamed("opt-heuristic", "sign model", "whether the objective guides decisions"),
          unnamed("opt-usc-shrink", "min rgs", "how cores are shrunk"),
          unnamed("heuristic", "berkmin vmtf vsids_85 vsids_99", "the variable of a decision"),
          unnamed("restarts", "no L_100 x_100_1.5", "when to restart"),
          unnamed("sat-prepro", "no 3", "variable and blocked clause elimination"),
          unnamed("sign-def", "pos neg", "the default sign of a decision"),
          unnamed("save-progress", "0 1", "the shortest backjump that saves phases"),
          unnamed("restart-on-model", "on", "whether each model causes a restart"),
          unnamed("init-moms", "off", "whether scores start from occurrences"),
          unnamed("vsids-acids", "on", "average conflict-index scores"),
          unnamed("score-other", "no all", "which other learnt clauses bump variables"),
          unnamed("strengthen", "no local", "how learnt clauses are minimised"),
          unnamed("otfs", "0", "on-the-fly subsumption"),
          unnamed("reverse-arcs", "0", "learning with inverse arcs"),
          unnamed("deletion", "sort_50_lbd basic_75_mixed", "which learnt clauses are deleted"),
          unnamed("del-cfl", "F_2000", "the conflicts between deletions"));

  private static final List<SolverOption> TOULBAR2 =
      List.of(
          unnamed("hbfs", "off", "hybrid best-first search"),
          unnamed("A", "1 16", "the depth to which virtual arc consistency is enforced"),
          option("k", "4 1 3", "the level of soft local consistency"),
          unnamed("L", "on", "randomised restarts"),
          unnamed("l", "on", "limited discrepancy search before the complete one"),
          unnamed("nopre", "on", "no preprocessing"),
          unnamed("e", "off", "elimination of variables of small degree during search"),
          unnamed("p", "4 8", "the degree up to which preprocessing eliminates variables"),
          unnamed("dee", "off 3", "dead-end elimination"),
          unnamed("q", "off", "the weighted-degree variable order"),
          option("m", "0 1 2", "variable order by mean or median cost"),
          unnamed("c", "off", "last-conflict backjumping"),
          unnamed("svo", "on", "a static variable order"),
          unnamed("solr", "off", "solution-based phase saving"),
          unnamed("mst", "on", "directional arc consistency along a spanning tree"));

  private MaxSatOptions() {}

  static List<SolverOption> ofClasp(String help) {
    return named(CLASP, "--(\\[no-])?", help);
  }

  static List<SolverOption> ofToulbar2(String help) {
    return named(TOULBAR2, "-", help);
  }

  private static List<SolverOption> named(List<SolverOption> options, String dashes, String help) {
    return options.stream()
        .filter(
            option ->
                Pattern.compile("(?m)^ +" + dashes + option.name() + "[ =,\\[]")
                    .matcher(help)
                    .find())
        .toList();
  }

  /** The first value is the default. */
  private static SolverOption option(String name, String values, String meaning) {
    List<String> choices = List.of(values.split(" ", -1));
    return SolverOption.choice(name, choices, choices.get(0), meaning);
  }

  private static SolverOption unnamed(String name, String others, String meaning) {
    return option(name, SolverOption.DEFAULT + " " + others, meaning);
  }
}
