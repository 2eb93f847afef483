package org.cnftune.formula;

import java.util.List;
import java.util.Locale;

/** What a formula asks: whether it has a model, or which model costs least. */
public enum FormulaKind {
  /** Plain CNF, for SAT. */
  CNF,
  /** Weighted CNF, for MaxSAT. */
  WCNF;

  /** WCNF if a name ends in {@code .wcnf} before any compression suffix. Content may say so too. */
  public static FormulaKind ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int at = lower.lastIndexOf(WCNF.suffix());
    List<String> endings = List.of("", ".gz", ".bz2", ".xz", ".lzma", ".zst", ".zstd", ".z", ".7z");
    return at >= 0 && endings.contains(lower.substring(at + WCNF.suffix().length())) ? WCNF : CNF;
  }

  /** The usual end of a plain file's name. */
  public String suffix() {
    return this == CNF ? ".cnf" : ".wcnf";
  }

  /** Its name in messages. */
  public String label() {
    return this == CNF ? "plain CNF" : "weighted MaxSAT";
  }
}
