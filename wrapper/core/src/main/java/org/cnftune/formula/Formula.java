package org.cnftune.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cnftune.arrays.FlatClauses;
import org.jspecify.annotations.Nullable;

/**
 * An immutable CNF formula, exactly as written: repeated literals, tautologies and empty clauses
 * are kept. The literals of all clauses lie in one flat array. A MaxSAT formula also has a weight
 * for each clause.
 */
public final class Formula implements Clauses {
  /** The most literals, and the most clauses, that a formula holds. */
  public static final int CAPACITY = 2_000_000_000;

  private final int variables;
  private final int clauses;
  private final int[] starts;
  private final int[] literals;
  private final long[] weights;
  private final long softWeight;
  private final long largestWeight;
  private final List<String> comments;
  private final int leadingComments;
  private final @Nullable WcnfHeader header;

  private Formula(Builder builder) {
    variables = builder.variables;
    clauses = builder.clauses;
    starts = builder.starts;
    literals = builder.literals;
    weights = builder.weights;
    softWeight = builder.softWeight;
    largestWeight = builder.largestWeight;
    comments = List.copyOf(builder.comments);
    leadingComments = builder.leadingComments < 0 ? comments.size() : builder.leadingComments;
    header = builder.header;
  }

  private Formula(Formula content, List<String> comments, @Nullable WcnfHeader header) {
    variables = content.variables;
    clauses = content.clauses;
    starts = content.starts;
    literals = content.literals;
    weights = content.weights;
    softWeight = content.softWeight;
    largestWeight = content.largestWeight;
    this.comments = comments;
    leadingComments = Math.min(content.leadingComments, comments.size());
    this.header = header;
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

  @Override
  public int leadingComments() {
    return leadingComments;
  }

  /** The same clauses and no comment. */
  public Formula withoutComments() {
    return new Formula(this, List.of(), header);
  }

  @Override
  public Optional<WcnfHeader> wcnf() {
    return Optional.ofNullable(header);
  }

  @Override
  public long weight(int clause) {
    return Math.max(HARD, statedWeight(clause));
  }

  @Override
  public long statedWeight(int clause) {
    return header == null ? HARD : weights[clause];
  }

  /** The sum of the soft clauses' weights. */
  public long softWeight() {
    return softWeight;
  }

  /** The largest weight of a soft clause, or 0 if there is none. */
  public long largestWeight() {
    return largestWeight;
  }

  /**
   * This MaxSAT formula, to be written in a form. The classic one gets a TOP of one more than all
   * soft weights together, which some solvers rely on.
   *
   * @throws IllegalStateException if it is plain CNF
   */
  public Formula inForm(WcnfForm form) {
    if (header == null) {
      throw new IllegalStateException("plain CNF has no weights to write");
    }
    boolean classic = form == WcnfForm.CLASSIC;
    return new Formula(
        this,
        comments,
        classic ? new WcnfHeader(form, OptionalLong.of(softWeight + 1)) : WcnfHeader.NONE);
  }

  /**
   * This CNF as unweighted MaxSAT, in which every clause is soft with weight 1. A MaxSAT formula
   * stays as it is.
   */
  public Formula asMaxSat() {
    if (header != null) {
      return this;
    }
    Builder soft = new Builder().wcnf(WcnfHeader.NONE).variables(variables);
    comments.subList(0, leadingComments).forEach(soft::comment);
    soft.endOfLeadingComments();
    comments.subList(leadingComments, comments.size()).forEach(soft::comment);
    for (int clause = 0; clause < clauses; clause++) {
      soft.weighted(1, clause(clause));
    }
    return soft.build().inForm(WcnfForm.CLASSIC);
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
    private int leadingComments = -1;
    private long[] weights = new long[0];
    private int weighted;
    private long softWeight;
    private long largestWeight;
    private @Nullable WcnfHeader header;

    /** Starts with no variable and no clause. */
    public Builder() {}

    /** Makes it a MaxSAT formula, in which each clause needs a weight. */
    public Builder wcnf(WcnfHeader written) {
      header = written;
      return this;
    }

    /**
     * Adds a clause with its weight, which may be {@link Clauses#HARD}. Plain CNF ignores it.
     *
     * @throws IllegalArgumentException for another negative weight, or if the sum reaches 2^63
     */
    public Builder weighted(long weight, int... clause) {
      if (weight < HARD) {
        throw new IllegalArgumentException("the weight " + weight + " is negative");
      }
      return (header == null ? this : weights(new long[] {weight}, 1)).clause(clause);
    }

    /**
     * Adds the {@link Clauses#statedWeight} of the next {@code count} clauses that have none yet.
     */
    public Builder weights(long[] more, int count) {
      long sum = softWeight;
      long largest = largestWeight;
      long signs = 0;
      for (int i = 0; i < count; i++) {
        long soft = Math.max(0, more[i]);
        sum += soft;
        largest = Math.max(largest, soft);
        signs |= sum;
      }
      if (signs < 0) {
        throw new IllegalArgumentException("soft weights must sum to less than 2^63");
      }
      if (count > weights.length - weighted) {
        reserveWeights(Math.max(weighted + (long) count, weights.length * 3L / 2));
      }
      System.arraycopy(more, 0, weights, weighted, count);
      weighted += count;
      softWeight = sum;
      largestWeight = largest;
      return this;
    }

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

    /** Lets the comments that are added from now on follow the header. */
    public Builder endOfLeadingComments() {
      leadingComments = comments.size();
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
      if (header != null && allClauses > weights.length) {
        reserveWeights(allClauses);
      }
      return this;
    }

    private void reserveWeights(long count) {
      weights = Arrays.copyOf(weights, (int) Math.min(CAPACITY, count));
    }

    /** The formula of the clauses ended so far. */
    public Formula build() {
      if (header != null && weighted < clauses) {
        throw new IllegalStateException("clause " + (weighted + 1) + " has no weight");
      }
      return new Formula(this);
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
