package org.cnftune.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnftune.internal.FlatClauses;

/**
 * An immutable CNF formula, exactly as written: repeated literals, tautologies and empty clauses
 * are kept. The literals of all clauses lie in one flat array.
 */
public final class Formula implements Clauses {
  /** The most literals, and the most clauses, that a formula holds. */
  public static final int CAPACITY = 2_000_000_000;

  private final int variables;
  private final int clauses;
  private final int[] starts;
  private final int[] literals;
  private final List<String> comments;

  private Formula(int variables, int clauses, int[] starts, int[] literals, List<String> comments) {
    this.variables = variables;
    this.clauses = clauses;
    this.starts = starts;
    this.literals = literals;
    this.comments = List.copyOf(comments);
  }

  /** The formula with these clauses, over the variables up to the highest that occurs. */
  public static Formula of(int[]... clauses) {
    Builder builder = new Builder();
    for (int[] clause : clauses) {
      builder.clause(clause);
    }
    return builder.build();
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public int clauses() {
    return clauses;
  }

  /** The number of literals in all clauses together. */
  public int literals() {
    return starts[clauses];
  }

  /** The index of a clause's first literal. */
  public int start(int clause) {
    return starts[clause];
  }

  /** The index after a clause's last literal. */
  public int end(int clause) {
    return starts[clause + 1];
  }

  /** The literal at an index between {@link #start} and {@link #end} of its clause. */
  public int literal(int index) {
    return literals[index];
  }

  @Override
  public int size(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  @Override
  public List<String> comments() {
    return comments;
  }

  /** The same clauses and no comment. */
  public Formula withoutComments() {
    return new Formula(variables, clauses, starts, literals, List.of());
  }

  /**
   * Copies a clause's literals into {@code target} from {@code at} on, and returns their number.
   */
  public int copyClause(int clause, int[] target, int at) {
    FlatClauses.copy(literals, starts[clause], target, at, size(clause));
    return size(clause);
  }

  @Override
  public int copy(int from, int to, int[] target) {
    return FlatClauses.terminated(starts, literals, from, to, target);
  }

  /** Collects a formula clause by clause. It only ever appends, so built formulas stay fixed. */
  public static final class Builder {
    private final List<String> comments = new ArrayList<>();
    private int[] starts = new int[16];
    private int[] literals = new int[16];
    private int variables;
    private int clauses;
    private int size;

    /** Starts with no variable and no clause. */
    public Builder() {}

    /** Raises the number of variables to at least {@code count}. */
    public Builder variables(int count) {
      variables = Math.max(variables, count);
      return this;
    }

    /** Adds a comment line, given with its leading {@code c}. */
    public Builder comment(String line) {
      boolean oneLine = line.indexOf('\n') < 0 && line.indexOf('\r') < 0;
      if (!line.startsWith("c") || !oneLine) {
        throw new IllegalArgumentException("not a comment line: " + line);
      }
      comments.add(line);
      return this;
    }

    /** Adds a clause. */
    public Builder clause(int... clause) {
      for (int literal : clause) {
        if (literal == 0 || literal == Integer.MIN_VALUE) {
          throw new IllegalArgumentException("not a literal: " + literal);
        }
      }
      return numbers(Arrays.copyOf(clause, clause.length + 1), clause.length + 1);
    }

    /**
     * Adds {@code count} numbers as DIMACS lists them: a 0 ends a clause, here or in a later call.
     */
    public Builder numbers(int[] numbers, int count) {
      literals = withRoom(literals, size + (long) count + 1);
      starts = withRoom(starts, clauses + (long) count + 2);
      split(numbers, count, literals, starts);
      return this;
    }

    /** Makes room for this many clauses and literals in all, to save repeated growing. */
    public Builder reserve(long allClauses, long allLiterals) {
      if (allClauses >= starts.length) {
        starts = Arrays.copyOf(starts, (int) Math.min(CAPACITY, allClauses + 2));
      }
      if (allLiterals >= literals.length) {
        literals = Arrays.copyOf(literals, (int) Math.min(CAPACITY, allLiterals + 1));
      }
      return this;
    }

    /** The formula of the clauses ended so far. */
    public Formula build() {
      return new Formula(variables, clauses, starts, literals, comments);
    }

    /** Has no branch on the numbers, because clause ends are unpredictable. */
    private void split(int[] numbers, int count, int[] toLiterals, int[] toStarts) {
      int literal = size;
      int clause = clauses;
      int highest = variables;
      for (int i = 0; i < count; i++) {
        int number = numbers[i];
        int variable = Math.abs(number);
        int isLiteral = -variable >>> 31;
        highest = Math.max(highest, variable);
        toLiterals[literal] = number;
        literal += isLiteral;
        toStarts[clause + 1] = literal;
        clause += 1 - isLiteral;
      }
      variables = highest;
      size = literal;
      clauses = clause;
    }

    private static int[] withRoom(int[] array, long needed) {
      if (needed <= array.length) {
        return array;
      }
      if (needed > CAPACITY) {
        throw new IllegalStateException(
            "a formula holds at most " + CAPACITY + " literals and as many clauses");
      }
      return Arrays.copyOf(
          array, (int) Math.min(CAPACITY, Math.max(needed, array.length * 3L / 2)));
    }
  }
}
