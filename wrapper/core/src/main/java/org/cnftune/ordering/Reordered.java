package org.cnftune.ordering;

import java.util.List;
import java.util.Optional;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfHeader;

/** A formula seen through an ordering. Literals are renamed as clauses are copied out. */
public final class Reordered implements Clauses {
  private final Clauses arranged;
  private final Renaming renaming;

  Reordered(Clauses arranged, Renaming renaming) {
    this.arranged = arranged;
    this.renaming = renaming;
  }

  /** From the input's variables to the ones written. */
  public Renaming renaming() {
    return renaming;
  }

  @Override
  public int variables() {
    return arranged.variables();
  }

  @Override
  public int clauses() {
    return arranged.clauses();
  }

  @Override
  public int size(int clause) {
    return arranged.size(clause);
  }

  @Override
  public long weight(int clause) {
    return arranged.weight(clause);
  }

  @Override
  public long statedWeight(int clause) {
    return arranged.statedWeight(clause);
  }

  @Override
  public Optional<WcnfHeader> wcnf() {
    return arranged.wcnf();
  }

  @Override
  public List<String> comments() {
    return renamesComments() ? Comments.rename(arranged, renaming) : arranged.comments();
  }

  @Override
  public int leadingComments() {
    return arranged.leadingComments();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    int written = arranged.copy(from, to, target);
    if (renames()) {
      for (int i = 0; i < written; i++) {
        target[i] = renaming.apply(target[i]);
      }
    }
    return written;
  }

  /** Compiling the comments' patterns would take a tenth of a short run. */
  private boolean renamesComments() {
    return renames() && !arranged.comments().isEmpty();
  }

  private boolean renames() {
    return !renaming.equals(Renaming.IDENTITY);
  }
}
