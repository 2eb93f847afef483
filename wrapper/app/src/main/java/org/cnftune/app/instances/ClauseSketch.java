package org.cnftune.app.instances;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;

/**
 * The lowest hashes of a formula's own clauses, which are those that are not {@link CommonClauses}.
 * Two such sketches tell how much of one formula the other contains (Broder's bottom-k sampling).
 */
public final class ClauseSketch {
  /** That of a file that was not read. */
  static final ClauseSketch NONE = new ClauseSketch(0, new long[0], new int[0]);

  private static final int SIZE = 512;

  /** The horizons of a planning problem share nearly all; two problems mostly far under half. */
  private static final double SHARED = 0.8;

  /** Where all formulas share much, related ones differ by at most this part of what others do. */
  private static final double OF_USUAL_DIFFERENCE = 0.1;

  private static final int FEWEST_COMPARED = 8;

  /**
   * With at most this many clauses of its own, and under 1 %, a formula is a near-copy of the
   * common ones.
   */
  private static final int FEW_OWN = 2;

  /**
   * Formulas that fix more variables to opposite values ask different questions of one encoding.
   */
  private static final int MOST_OPPOSED_UNITS = 2;

  /** A formula is compared with the latest few that have one of its lowest few hashes. */
  private static final int INDEXED = 64;

  private static final int LATEST = 32;

  private final int clauses;
  private final long[] hashes;
  private final int[] units;

  private ClauseSketch(int clauses, long[] hashes, int[] units) {
    this.clauses = clauses;
    this.hashes = hashes;
    this.units = units;
  }

  static ClauseSketch of(Formula formula, CommonClauses common) {
    NavigableSet<Long> lowest = new TreeSet<>();
    long limit = Long.MAX_VALUE;
    IntStream.Builder units = IntStream.builder();
    for (int clause = 0; clause < formula.clauses(); clause++) {
      long hash = CommonClauses.hash(formula, clause);
      if (hash < limit && !common.contains(hash) && lowest.add(hash) && lowest.size() > SIZE) {
        lowest.remove(lowest.last());
        limit = lowest.last();
      }
      if (formula.size(clause) == 1 && formula.weight(clause) == Clauses.HARD) {
        units.add(formula.literal(formula.start(clause)));
      }
    }
    return new ClauseSketch(
        formula.clauses(), Longs.toArray(lowest), units.build().sorted().toArray());
  }

  /** Joins the formulas that are markedly more alike than the others. */
  static void joinAlike(List<ClauseSketch> sketches, Partition partition) {
    partition.joinEqual(i -> Optional.of("near-copy").filter(key -> sketches.get(i).hasFewOwn()));
    double least = Math.max(SHARED, 1 - OF_USUAL_DIFFERENCE * (1 - usualShare(sketches)));
    Map<Long, List<Integer>> byHash = new HashMap<>();
    for (int i = 0; i < sketches.size(); i++) {
      ClauseSketch sketch = sketches.get(i);
      Set<Integer> candidates = new HashSet<>();
      for (long hash : Arrays.copyOf(sketch.hashes, Math.min(INDEXED, sketch.hashes.length))) {
        List<Integer> others = byHash.computeIfAbsent(hash, unused -> new ArrayList<>(1));
        candidates.addAll(others.subList(Math.max(0, others.size() - LATEST), others.size()));
        others.add(i);
      }
      for (int other : candidates) {
        if (partition.find(other) != partition.find(i)
            && sketch.isLike(sketches.get(other), least)) {
          partition.join(i, other);
        }
      }
    }
  }

  int clauses() {
    return clauses;
  }

  private boolean hasFewOwn() {
    return hashes.length <= FEW_OWN && 100 * Math.max(1, hashes.length) <= clauses;
  }

  /** The lower quartile of what pairs share, which related pairs hardly move. */
  private static double usualShare(List<ClauseSketch> sketches) {
    List<ClauseSketch> drawn = new ArrayList<>(sketches);
    Collections.shuffle(drawn, new Random(1));
    double[] shares =
        IntStream.range(1, drawn.size())
            .mapToDouble(i -> drawn.get(i).share(drawn.get(i - 1)))
            .sorted()
            .toArray();
    return shares.length < FEWEST_COMPARED ? 0 : shares[shares.length / 4];
  }

  private boolean isLike(ClauseSketch other, double leastShare) {
    return share(other) >= leastShare
        && Arrays.stream(units).filter(unit -> Arrays.binarySearch(other.units, -unit) >= 0).count()
            <= MOST_OPPOSED_UNITS;
  }

  /**
   * How much of the smaller formula's own clauses the other has; 0 if there are too few to tell.
   */
  private double share(ClauseSketch other) {
    long limit = Math.min(limit(), other.limit());
    int own = countUpTo(limit);
    int compared = Math.min(own, other.countUpTo(limit));
    long shared =
        Arrays.stream(hashes, 0, own)
            .filter(hash -> Arrays.binarySearch(other.hashes, hash) >= 0)
            .count();
    return compared < FEWEST_COMPARED ? 0 : (double) shared / compared;
  }

  /** The sketch holds every own clause whose hash is at most this. */
  private long limit() {
    return hashes.length < SIZE ? Long.MAX_VALUE : hashes[SIZE - 1];
  }

  private int countUpTo(long limit) {
    int at = Arrays.binarySearch(hashes, limit);
    return at >= 0 ? at + 1 : -at - 1;
  }
}
