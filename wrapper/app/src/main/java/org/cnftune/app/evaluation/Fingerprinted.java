package org.cnftune.app.evaluation;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.cnftune.solver.Instance;

/**
 * An instance with a hash of its clauses, which neither compression nor comments change.
 *
 * @param fingerprint equal for instances that hold the same formula
 */
public record Fingerprinted(PinnedInstance instance, String fingerprint) {
  /** Reads and pins formulas, {@code jobs} at a time, so that a bad one is found before any run. */
  public static List<Fingerprinted> read(List<Instance> instances, int jobs) {
    Fingerprinted[] all = new Fingerprinted[instances.size()];
    Parallel.items(
        Math.min(jobs, Runtime.getRuntime().availableProcessors()),
        all.length,
        i -> {
          Instance instance = instances.get(i);
          all[i] =
              new Fingerprinted(
                  PinnedInstance.unread(instance), hash(PinnedInstance.read(instance)));
        });
    return List.of(all);
  }

  /** Reads a formula that is pinned already. */
  public static Fingerprinted read(PinnedInstance instance) {
    return new Fingerprinted(instance, hash(Dimacs.read(Path.of(instance.file()))));
  }

  /** A file that need not be a formula is known by its bytes. */
  public static Fingerprinted unread(Instance instance) {
    PinnedInstance pinned = PinnedInstance.unread(instance);
    return new Fingerprinted(pinned, pinned.sha256());
  }

  private static String hash(Formula formula) {
    Hasher hasher = Hashing.murmur3_128().newHasher().putInt(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      for (int at = formula.start(clause); at < formula.end(clause); at++) {
        hasher.putInt(formula.literal(at));
      }
      hasher.putInt(0);
    }
    return hasher.hash().toString();
  }
}
