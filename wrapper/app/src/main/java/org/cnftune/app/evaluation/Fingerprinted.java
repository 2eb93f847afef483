package org.cnftune.app.evaluation;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.internal.Parallel;
import org.cnftune.solver.Instance;

/**
 * An instance with a hash of its clauses and weights, which neither compression nor comments
 * change.
 *
 * @param fingerprint equal for instances that hold the same formula
 * @param kind CNF also for a file that was not read
 */
public record Fingerprinted(PinnedInstance instance, String fingerprint, FormulaKind kind) {

  private Fingerprinted(PinnedInstance instance, Formula formula) {
    this(instance, hash(formula), formula.kind());
  }

  /** Refuses instances that mix CNF and WCNF. */
  public static void requireSameKind(List<Fingerprinted> instances) {
    SameKind same = new SameKind();
    instances.forEach(each -> same.require(each.instance().file(), each.kind()));
  }

  /** Reads and pins formulas, {@code jobs} at a time, so that a bad one is found before any run. */
  public static List<Fingerprinted> read(List<Instance> instances, int jobs) {
    Fingerprinted[] all = new Fingerprinted[instances.size()];
    Parallel.items(
        Math.min(jobs, Runtime.getRuntime().availableProcessors()),
        all.length,
        i -> {
          Instance instance = instances.get(i);
          all[i] =
              new Fingerprinted(PinnedInstance.unread(instance), PinnedInstance.read(instance));
        });
    return List.of(all);
  }

  /** Reads a formula that is pinned already. */
  public static Fingerprinted read(PinnedInstance instance) {
    return new Fingerprinted(instance, Dimacs.read(Path.of(instance.file())));
  }

  /** A file that need not be a formula is known by its bytes. */
  public static Fingerprinted unread(Instance instance) {
    PinnedInstance pinned = PinnedInstance.unread(instance);
    return new Fingerprinted(pinned, pinned.sha256(), FormulaKind.CNF);
  }

  private static String hash(Formula formula) {
    Hasher hasher = Hashing.murmur3_128().newHasher().putInt(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      for (int at = formula.start(clause); at < formula.end(clause); at++) {
        hasher.putInt(formula.literal(at));
      }
      hasher.putInt(0);
      if (formula.weight(clause) != Clauses.HARD) {
        hasher.putLong(formula.weight(clause));
      }
    }
    return hasher.hash().toString();
  }
}
