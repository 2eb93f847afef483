package org.cnftune.app.instances;

import java.util.Optional;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;

/** Holds a set of formulas to the kind of the first: no solver, space or table suits a mix. */
public final class SameKind {
  private Optional<FormulaKind> kind = Optional.empty();
  private Object first = "";

  /** Refuses a formula of another kind than those before. */
  public void require(Object file, FormulaKind own) {
    if (kind.isEmpty()) {
      kind = Optional.of(own);
      first = file;
    } else if (kind.get() != own) {
      throw InputException.in(
          file,
          "is %s, but %s is %s; keep CNF and WCNF formulas apart"
              .formatted(own.label(), first, kind.get().label()));
    }
  }

  /** The kind of the formulas so far; CNF if there is none. */
  public FormulaKind kind() {
    return kind.orElse(FormulaKind.CNF);
  }
}
