package org.cnftune.lab.study.real;

import java.util.List;
import org.cnftune.app.evaluation.Candidate;

/** Systems of which equal ones run only once, so that noise does not tell them apart. */
record DistinctSystems(List<Candidate> all) {
  /** The first of each set of equal systems. */
  List<Candidate> toRun() {
    return all.stream().filter(each -> runAs(each).equals(each.name())).toList();
  }

  /** The name that a system's runs have. */
  String runAs(Candidate system) {
    return all.stream()
        .filter(each -> each.solver().equals(system.solver()))
        .filter(each -> each.parameters().equals(system.parameters()))
        .findFirst()
        .orElseThrow()
        .name();
  }
}
