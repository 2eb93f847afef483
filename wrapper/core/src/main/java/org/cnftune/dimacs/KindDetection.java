package org.cnftune.dimacs;

import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a file is CNF or WCNF while it is read. Without a header or a telling name, an
 * {@code h} on the last line still decides, so both readings go on until one of them fails.
 */
final class KindDetection {
  /** A reading, and why it failed. */
  private static final class Reading {
    private final Assembly assembly;
    private @Nullable InputException failure;

    Reading(Assembly assembly) {
      this.assembly = assembly;
    }

    void add(Block block) {
      try {
        if (failure == null) {
          assembly.add(block);
        }
      } catch (InputException e) {
        failure = e;
      }
    }

    Assembly sound() {
      if (failure != null) {
        throw failure;
      }
      return assembly;
    }
  }

  private final String source;
  private final boolean lenient;
  private final Reading cnf;
  private final Reading wcnf;
  private @Nullable Reading decided;

  /** {@code expectedBytes} is 0 when the size is unknown. */
  KindDetection(Object source, long expectedBytes, Flaws flaws) {
    this.source = source.toString();
    lenient = flaws.lenient();
    cnf = new Reading(new Assembly(FormulaKind.CNF, source, expectedBytes, flaws));
    wcnf = new Reading(new Assembly(FormulaKind.WCNF, source, expectedBytes, flaws));
    decided = FormulaKind.ofName(source.toString()) == FormulaKind.WCNF ? wcnf : null;
  }

  void add(Block block) {
    if (decided == null) {
      decided = decidedBy(block);
    }
    if (decided != null) {
      decided.sound().add(block);
      return;
    }
    cnf.add(block);
    wcnf.add(block);
    if (wcnf.failure != null && cnf.failure != null) {
      throw cnf.failure;
    }
  }

  Formula finish() {
    boolean fitsBoth = decided == null && wcnf.failure == null && wcnf.assembly.endsAfterClause();
    if (fitsBoth && !lenient && !source.matches("(?is).*\\.(cnf|dimacs)(\\.\\w+)?")) {
      throw InputException.in(
          source,
          "has no header, and each clause starts with a number that may be a literal or a weight;"
              + " add the header, name it *.cnf or *.wcnf, or give --lenient to read it as plain CNF");
    }
    return (decided == null ? cnf : decided).sound().finish();
  }

  private @Nullable Reading decidedBy(Block block) {
    for (Block.Mark mark : block.marks) {
      if (mark.kind() == Block.Kind.HEADER) {
        return mark.text().substring(1).strip().regionMatches(true, 0, "wcnf", 0, 4) ? wcnf : cnf;
      }
      boolean suspect = mark.kind() == Block.Kind.HARD || mark.kind() == Block.Kind.ERROR;
      if (suspect && block.hasHardLine()) {
        return wcnf;
      }
    }
    return null;
  }
}
