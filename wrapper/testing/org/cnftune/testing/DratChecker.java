package org.cnftune.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A forward DRAT checker that shares no code with cnftune: plain unit propagation and the RAT rule.
 */
public final class DratChecker {
  private final List<Set<Integer>> clauses = new ArrayList<>();

  public DratChecker(List<List<Integer>> formula) {
    formula.forEach(this::add);
  }

  public static boolean refutes(List<List<Integer>> formula, byte[] proof) {
    DratChecker checker = new DratChecker(formula);
    for (Step step : steps(proof)) {
      List<Integer> lemma = step.literals();
      if (step.deletion()) {
        checker.delete(lemma);
      } else if (!checker.accepts(lemma)) {
        return false;
      } else if (lemma.isEmpty()) {
        return true;
      } else {
        checker.add(lemma);
      }
    }
    return false;
  }

  public static List<Step> steps(byte[] proof) {
    String text = new String(proof, ISO_8859_1);
    return (text.contains("\0") ? decoded(proof) : text).lines().map(DratChecker::step).toList();
  }

  private static Step step(String line) {
    return new Step(
        line.startsWith("d"),
        Stream.of(line.replace("d", "").strip().split(" +"))
            .map(Integer::valueOf)
            .takeWhile(literal -> literal != 0)
            .toList());
  }

  public void add(List<Integer> clause) {
    clauses.add(new HashSet<>(clause));
  }

  public void delete(List<Integer> clause) {
    clauses.remove(new HashSet<>(clause));
  }

  public boolean accepts(List<Integer> lemma) {
    return implied(lemma) || isRat(lemma);
  }

  private boolean isRat(List<Integer> lemma) {
    return !lemma.isEmpty()
        && clauses.stream()
            .filter(clause -> clause.contains(-lemma.get(0)))
            .allMatch(
                clause ->
                    implied(
                        Stream.concat(
                                lemma.stream(), clause.stream().filter(l -> l != -lemma.get(0)))
                            .toList()));
  }

  public boolean implied(List<Integer> lemma) {
    Set<Integer> falsified = new HashSet<>(lemma);
    if (lemma.stream().anyMatch(literal -> falsified.contains(-literal))) {
      return true;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Set<Integer> clause : clauses) {
        List<Integer> left =
            clause.stream().filter(literal -> !falsified.contains(literal)).toList();
        if (left.isEmpty()) {
          return true;
        }
        changed |= left.size() == 1 && falsified.add(-left.get(0));
      }
    }
    return false;
  }

  private static String decoded(byte[] proof) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < proof.length; text.append('\n')) {
      text.append(proof[at++] == 'd' ? "d" : "");
      for (int code = 1; code != 0; ) {
        code = 0;
        for (int factor = 1; factor == 1 || proof[at - 1] < 0; factor *= 128) {
          code += (proof[at++] & 127) * factor;
        }
        text.append(' ').append(code % 2 == 1 ? -(code / 2) : code / 2);
      }
    }
    return text.toString();
  }

  /** One line of a proof. */
  public record Step(boolean deletion, List<Integer> literals) {}
}
