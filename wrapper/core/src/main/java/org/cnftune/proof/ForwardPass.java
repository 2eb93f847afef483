package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.DELETED;
import static org.cnftune.proof.ClauseArena.NONE;
import static org.cnftune.proof.ClauseArena.SATISFIED;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.proof.ProofReader.Step;

/**
 * Applies a proof's steps to the formula without checking them, until unit propagation gives a
 * conflict. Later lemmas are only counted.
 */
public final class ForwardPass {
  final ClauseArena arena;
  final Trail trail = new Trail();
  final Propagator propagator;
  final LiteralSet clause;

  /** The clause of each addition, and the complement of the clause of each deletion. */
  final IntList steps = new IntList();

  /** Each lemma's first literal, which propagation moves. */
  final IntList pivots = new IntList();

  final int originals;

  private final Formula formula;
  private final ProofReader reader;
  private final Renaming renaming;
  private final Deadline deadline;
  private final ClauseTable table;
  private long[] positions = new long[16];
  private int conflict = NONE;
  private int lemmas;
  private long firstPosition = -1;
  private long absentDeletions;
  private long firstAbsentDeletion;

  /** Prepares the pass. The renaming turns the proof's variables into the formula's. */
  public ForwardPass(Formula formula, ProofReader reader, Renaming renaming, Deadline deadline) {
    this.formula = formula;
    this.renaming = renaming;
    this.reader = reader;
    this.deadline = deadline;
    originals = formula.clauses();
    arena = new ClauseArena(originals, formula.literals());
    propagator = new Propagator(arena, trail);
    table = new ClauseTable(arena, originals);
    clause = new LiteralSet(Math.min(formula.variables(), formula.literals()));
  }

  /**
   * Reads the whole proof, and says why it reaches no conflict if it does not. Only a fault on the
   * line of the first step, which suggests another kind of file, throws {@link MalformedProof}.
   */
  public Optional<String> run(Consumer<String> warnings) {
    addFormula();
    Step step;
    try {
      step = applySteps();
    } catch (MalformedProof e) {
      if (firstPosition < 0 || reader.position == firstPosition) {
        throw e;
      }
      if (conflict == NONE) {
        return Optional.of(String.valueOf(e.getMessage()));
      }
      warnings.accept(e.getMessage() + " (ignored, as it follows the conflict)");
      step = Step.END;
    }
    String place = reader.place(reader.position);
    if (step == Step.ADDITION) {
      countRest(warnings);
    }
    if (absentDeletions > 0) {
      warnings.accept(
          (reader.place(firstAbsentDeletion) + ": ignored the deletion of a clause that is absent")
              + (absentDeletions > 1 ? ", and " + (absentDeletions - 1) + " more" : ""));
    }
    if (conflict != NONE) {
      if (step == Step.CUT_OFF) {
        warnings.accept(place + ": ignored the last step, which is cut off");
      }
      return Optional.empty();
    }
    return Optional.of(
        place
            + switch (step) {
              case CUT_OFF -> ": the proof is cut off within a step, before any conflict";
              case END -> ": the proof ends without a conflict; is it cut off or empty?";
              default -> ": the empty clause does not follow by unit propagation";
            });
  }

  private void addFormula() {
    for (int i = 0; i < originals && conflict == NONE; i++) {
      deadline.checkSometimes();
      clause.clear();
      for (int at = formula.start(i); at < formula.end(i); at++) {
        clause.add(formula.literal(at));
      }
      add();
    }
  }

  /** Returns the step that ends the proof, which is an addition if it is the empty clause. */
  private Step applySteps() {
    while (true) {
      Step step = reader.next();
      if (firstPosition < 0) {
        firstPosition = reader.position;
      }
      if (step == Step.ADDITION) {
        countLemma();
        if (reader.literals.size() == 0) {
          return step;
        }
      } else if (step != Step.DELETION) {
        return step;
      }
      if (conflict == NONE) {
        apply(step);
      }
    }
  }

  private void apply(Step step) {
    clause.clear();
    for (int i = 0; i < reader.literals.size(); i++) {
      clause.add(renaming.apply(reader.literals.get(i)));
    }
    if (step == Step.DELETION) {
      delete();
      return;
    }
    if (pivots.size() == positions.length) {
      positions = Arrays.copyOf(positions, IntList.grownLength(positions.length));
    }
    positions[pivots.size()] = reader.position;
    pivots.add(clause.literals.get(0));
    steps.add(add());
  }

  /** What follows the empty clause cannot change the verdict. */
  private void countRest(Consumer<String> warnings) {
    try {
      for (Step step = reader.next(); step != Step.END; step = reader.next()) {
        if (step == Step.ADDITION) {
          countLemma();
        }
      }
    } catch (MalformedProof e) {
      warnings.accept(e.getMessage() + " (ignored, as it follows the empty clause)");
    }
  }

  private void countLemma() {
    lemmas = IntList.length(lemmas + 1L);
  }

  private int add() {
    propagator.reserve(clause.variables());
    int added = arena.add(clause.literals);
    table.add(added);
    boolean satisfied = clause.isTautology();
    int unassigned = 0;
    for (int i = 0; i < clause.literals.size(); i++) {
      byte value = trail.values[clause.literals.get(i)];
      satisfied |= value == Trail.TRUE;
      unassigned += value == 0 ? 1 : 0;
    }
    if (satisfied) {
      arena.set(added, SATISFIED);
      return added;
    }
    propagator.watch(added);
    if (unassigned == 0) {
      conflict = added;
    } else if (unassigned == 1) {
      trail.assign(arena.literal(added, 0), added);
      conflict = propagator.propagate();
    }
    return added;
  }

  /** The reason of a top-level unit stays, so the trail only grows in this pass. */
  private void delete() {
    int deleted = table.remove(clause);
    if (deleted == NONE) {
      if (absentDeletions++ == 0) {
        firstAbsentDeletion = reader.position;
      }
    } else if (!arena.hasAny(deleted, SATISFIED) && propagator.impliedBy(deleted) == 0) {
      arena.set(deleted, DELETED);
      steps.add(~deleted);
    }
  }

  /** The number of additions read so far. */
  public int lemmas() {
    return lemmas;
  }

  /** The clause that the top-level units falsify. */
  int conflict() {
    return conflict;
  }

  /** The file and a lemma's position in it. */
  String place(int lemma) {
    return reader.place(positions[lemma]);
  }
}
