package org.cnftune.lab.benchmark;

import java.util.List;
import java.util.Optional;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.WcnfHeader;

/** A CNF formula as MaxSAT in the 2022 form: every fourth clause is soft, with a weight to 1000. */
record WeightedCopy(Clauses plain) implements Clauses {
  @Override
  public int variables() {
    return plain.variables();
  }

  @Override
  public int clauses() {
    return plain.clauses();
  }

  @Override
  public int size(int clause) {
    return plain.size(clause);
  }

  @Override
  public List<String> comments() {
    return List.of();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    return plain.copy(from, to, target);
  }

  @Override
  public Optional<WcnfHeader> wcnf() {
    return Optional.of(WcnfHeader.NONE);
  }

  @Override
  public long weight(int clause) {
    return clause % 4 == 3 ? 1 + (clause / 4 * 7919L) % 1000 : HARD;
  }
}
