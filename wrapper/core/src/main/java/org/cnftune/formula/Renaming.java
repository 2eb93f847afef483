package org.cnftune.formula;

/**
 * A one-to-one renumbering of variables, some of them negated. Higher variables keep their name.
 */
public final class Renaming {
  /** Renames nothing. */
  public static final Renaming IDENTITY = new Renaming(new int[1]);

  private final int[] names;

  private Renaming(int[] names) {
    this.names = names;
  }

  /**
   * The renaming that turns each variable {@code v} into the literal {@code names[v]}.
   *
   * @throws IllegalArgumentException unless the entries from 1 on name each variable once
   */
  public static Renaming of(int... names) {
    boolean[] taken = new boolean[names.length];
    for (int variable = 1; variable < names.length; variable++) {
      int name = Math.abs(names[variable]);
      if (name <= 0 || name >= names.length || taken[name]) {
        throw new IllegalArgumentException(
            "variable " + variable + " cannot become " + names[variable]);
      }
      taken[name] = true;
    }
    int[] copy = names.clone();
    copy[0] = 0;
    return new Renaming(copy);
  }

  /** The new name of a literal. 0 stays 0. */
  public int apply(int literal) {
    int sign = literal >> 31;
    int variable = (literal ^ sign) - sign;
    return variable < names.length ? (names[variable] ^ sign) - sign : literal;
  }

  /** The renaming that undoes this one. */
  public Renaming inverse() {
    int[] originals = new int[names.length];
    for (int variable = 1; variable < names.length; variable++) {
      originals[Math.abs(names[variable])] = names[variable] < 0 ? -variable : variable;
    }
    return new Renaming(originals);
  }
}
