package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.CORE;
import static org.cnftune.proof.ClauseArena.DELETED;
import static org.cnftune.proof.ClauseArena.NONE;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/**
 * Undoes a proof's steps from its conflict back to the formula, and checks the lemmas that the
 * conflict depends on. The method is that of Heule, Hunt and Wetzler, "Trimming while Checking
 * Clausal Proofs" (2013), with the RAT rule of their DRAT format (2014).
 */
public final class BackwardPass {
  private final ForwardPass forward;
  private final ClauseArena arena;
  private final Trail trail;
  private final Propagator propagator;
  private final Core core;
  private final Deadline deadline;
  private boolean usedRat;

  /** Takes over from a forward pass that reached a conflict. */
  public BackwardPass(ForwardPass forward, Deadline deadline) {
    this.forward = forward;
    this.deadline = deadline;
    arena = forward.arena;
    trail = forward.trail;
    propagator = forward.propagator;
    core = new Core(forward);
  }

  /** Names the lemma that fails its check, if one does. */
  public Optional<String> run() {
    propagator.dropDeleted();
    core.startCheck(forward.lemmas());
    core.addConflict(forward.conflict(), NONE);
    for (int i = forward.steps.size() - 1; i >= 0; i--) {
      deadline.checkSometimes();
      int step = forward.steps.get(i);
      if (step < 0) {
        arena.clear(~step, DELETED);
        propagator.watch(~step);
      } else {
        retract(step);
        if (arena.hasAny(step, CORE) && !isRedundant(step)) {
          return Optional.of(
              forward.place(lemmaNumber(step))
                  + ": the lemma follows neither by unit propagation nor by the RAT rule");
        }
      }
    }
    core.retractUnits(0);
    return Optional.empty();
  }

  /** The uses of the formula's clauses, followed by those of the lemmas. */
  public Uses uses() {
    return core.uses;
  }

  /** Writes the trimmed proof as text, after a run in which no lemma failed. */
  public void writeTrimmed(Writer out) throws IOException {
    new TrimmedProof(forward, core.uses, out).write(usedRat);
  }

  boolean usedRat() {
    return usedRat;
  }

  private int lemmaNumber(int lemma) {
    return arena.number(lemma) - forward.originals;
  }

  /** The units that a lemma brought start with the one whose reason it is. */
  private void retract(int lemma) {
    int unit = propagator.impliedBy(lemma);
    if (unit != 0) {
      core.retractUnits(trail.position(unit));
    }
    propagator.retractFrom(lemma);
  }

  private boolean isRedundant(int lemma) {
    int units = trail.size();
    core.startCheck(lemmaNumber(lemma));
    boolean redundant = negationConflicts(lemma, 0, lemma) || hasRat(lemma, units);
    propagator.backtrack(units);
    return redundant;
  }

  /** The format makes the first literal the pivot, but any literal is as sound. */
  private boolean hasRat(int lemma, int units) {
    int first = forward.pivots.get(lemmaNumber(lemma));
    boolean found = hasRatOn(first, lemma, units);
    for (int i = 0; i < arena.size(lemma) && !found; i++) {
      int pivot = arena.literal(lemma, i);
      found = pivot != first && hasRatOn(pivot, lemma, units);
    }
    return found;
  }

  /**
   * Whether each resolvent on the pivot follows by unit propagation, with the lemma already assumed
   * false. Only core clauses count, because the trimmed proof has no others after this step.
   */
  private boolean hasRatOn(int pivot, int lemma, int units) {
    // The reason of a top-level unit may not be in the core yet. Its resolvent would fail as the
    // lemma did.
    if (trail.position(pivot) < units) {
      return false;
    }
    int assumed = trail.size();
    IntList candidates = core.containing(pivot ^ 1);
    for (int i = 0; i < candidates.size(); i++) {
      deadline.checkSometimes();
      int candidate = candidates.get(i);
      if (candidate < lemma) {
        boolean implied = negationConflicts(candidate, pivot ^ 1, lemma);
        propagator.backtrack(assumed);
        if (!implied) {
          return false;
        }
      }
    }
    usedRat = true;
    forward.pivots.set(lemmaNumber(lemma), pivot);
    return true;
  }

  /**
   * Assumes a clause false but for one literal, and propagates. What a conflict needs joins the
   * core. The clause is the lemma, which has no true literal, or one to resolve it with.
   */
  private boolean negationConflicts(int clause, int except, int lemma) {
    for (int i = 0; i < arena.size(clause); i++) {
      int literal = arena.literal(clause, i);
      if (trail.values[literal] == 0) {
        trail.assign(literal ^ 1, NONE);
      } else if (trail.values[literal] == Trail.TRUE && literal != except) {
        core.addReasons(literal, lemma);
        return true;
      }
    }
    int conflict = propagator.propagate();
    if (conflict != NONE) {
      core.addConflict(conflict, lemma);
    }
    return conflict != NONE;
  }
}
