package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.CORE;
import static org.cnftune.proof.ClauseArena.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that the checks so far depend on, found by conflict analysis.
 *
 * <p>Analysis stops at a top-level unit and notes the use there. When the unit leaves the trail,
 * its uses pass to its reason and to the units that the reason needs. So a chain of units is walked
 * once, however many checks depend on it.
 */
final class Core {
  final Uses uses;

  private final ClauseArena arena;
  private final Trail trail;
  private final Propagator propagator;
  private final Uses unitUses;
  private final IntList pending = new IntList();
  private final IntList members = new IntList();

  /** By variable, the last analysis that met it. */
  private final int[] seen;

  private int analysis;
  private int check;
  private int units;

  /** By literal, made when the first RAT check asks. */
  private @Nullable IntList @Nullable [] occurrences;

  Core(ForwardPass forward) {
    arena = forward.arena;
    trail = forward.trail;
    propagator = forward.propagator;
    uses = new Uses(IntList.length((long) forward.originals + forward.lemmas()));
    seen = new int[forward.clause.variables() + 1];
    unitUses = new Uses(seen.length);
  }

  /** Starts the check with this number. All literals now on the trail are top-level units. */
  void startCheck(int number) {
    check = number;
    units = trail.size();
  }

  /** Adds a falsified clause and all that made it false while {@code lemma} was assumed false. */
  void addConflict(int conflict, int lemma) {
    startAnalysis(lemma);
    pending.add(conflict);
    analyse();
  }

  /** Adds all that made a literal true while {@code lemma} was assumed false. */
  void addReasons(int literal, int lemma) {
    startAnalysis(lemma);
    explain(literal);
    analyse();
  }

  /** The lemma's literals need no reason, even if they are false at the top level. */
  private void startAnalysis(int lemma) {
    if (++analysis == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      analysis = 1;
    }
    for (int i = lemma == NONE ? 0 : arena.size(lemma); i > 0; i--) {
      seen[arena.literal(lemma, i - 1) >> 1] = analysis;
    }
  }

  private void analyse() {
    while (pending.size() > 0) {
      int clause = pending.removeLast();
      add(clause);
      uses.add(arena.number(clause), check);
      for (int i = arena.size(clause) - 1; i >= 0; i--) {
        explain(arena.literal(clause, i));
      }
    }
  }

  private void explain(int literal) {
    if (seen[literal >> 1] != analysis) {
      seen[literal >> 1] = analysis;
      if (trail.position(literal) < units) {
        unitUses.add(literal >> 1, check);
      } else if (trail.reason(literal) != NONE) {
        pending.add(trail.reason(literal));
      }
    }
  }

  /** Takes back the top-level units from this position of the trail on. */
  void retractUnits(int position) {
    for (int at = trail.size() - 1; at >= position; at--) {
      int unit = trail.literal(at);
      int variable = unit >> 1;
      if (unitUses.count(variable) == 0) {
        continue;
      }
      int first = unitUses.first(variable);
      int last = unitUses.last(variable);
      int reason = trail.reason(unit);
      add(reason);
      uses.add(arena.number(reason), first, last, unitUses.count(variable));
      for (int i = arena.size(reason) - 1; i >= 0; i--) {
        if (arena.literal(reason, i) != unit) {
          unitUses.add(arena.literal(reason, i) >> 1, first, last, 1);
        }
      }
    }
    propagator.backtrack(position);
  }

  private void add(int clause) {
    if (!arena.hasAny(clause, CORE)) {
      propagator.addToCore(clause);
      members.add(clause);
    }
  }

  /** The core clauses with a literal, including lemmas that were retracted since. */
  IntList containing(int literal) {
    if (occurrences == null) {
      occurrences = new IntList[2 * seen.length];
    }
    while (members.size() > 0) {
      int clause = members.removeLast();
      for (int i = arena.size(clause) - 1; i >= 0; i--) {
        listOf(occurrences, arena.literal(clause, i)).add(clause);
      }
    }
    return listOf(occurrences, literal);
  }

  private static IntList listOf(@Nullable IntList[] lists, int literal) {
    IntList list = lists[literal];
    if (list == null) {
      list = new IntList();
      lists[literal] = list;
    }
    return list;
  }
}
