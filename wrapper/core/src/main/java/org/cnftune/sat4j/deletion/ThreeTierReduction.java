package org.cnftune.sat4j.deletion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cnftune.sat4j.database.LearntClause;
import org.cnftune.sat4j.database.Reduction;

/**
 * The three-tier scheme that CrystalBall starts from. Tier 0 holds the clauses of low LBD, for
 * good. The others are in tier 1 until they go unused for a while, and then in tier 2, whose less
 * active half is deleted in each round.
 *
 * @param idleLimit the conflicts without a use after which a clause leaves tier 1
 */
public record ThreeTierReduction(int interval, int idleLimit) implements Reduction {
  /** CrystalBall's constants. */
  public static final ThreeTierReduction STANDARD = new ThreeTierReduction(10_000, 30_000);

  private static final int TIER_0_LBD = 4;

  /** A clause's {@code keptUntil} is when it left tier 1, or 0 while it is there. */
  @Override
  public void reduce(List<LearntClause> clauses, long now) {
    List<LearntClause> tier2 = new ArrayList<>();
    for (LearntClause clause : clauses) {
      if (clause.keptUntil() == 0 && now - clause.lastUse() >= idleLimit) {
        clause.keepUntil(now);
      }
      if (clause.keptUntil() > 0 && clause.lbd() > TIER_0_LBD) {
        tier2.add(clause);
      }
    }
    tier2.sort(Comparator.comparingDouble(LearntClause::activity));
    tier2.subList(0, tier2.size() / 2).forEach(LearntClause::discard);
  }
}
