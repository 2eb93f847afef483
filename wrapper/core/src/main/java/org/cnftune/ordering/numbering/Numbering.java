package org.cnftune.ordering.numbering;

import java.util.Arrays;
import org.cnftune.formula.Clauses;
import org.cnftune.ordering.sort.ScoreSort;

/** A sequence of variables under construction; a variable's place in it is its new number. */
public final class Numbering {
  private static final int BATCH_NUMBERS = 1 << 14;

  private final int[] sequence;

  /** By variable, 1 if it has a place. */
  private final byte[] placed;

  private int size;

  public Numbering(int variables) {
    sequence = new int[variables + 1]; // One more, for place to write to in vain.
    placed = new byte[variables + 1];
    placed[0] = 1; // So that the 0 that ends a clause is skipped.
  }

  public static int[] unchanged(int variables) {
    return new Numbering(variables).completed();
  }

  public static int[] byScore(double[] scores) {
    int[] sequence = ScoreSort.descending(scores.length - 1, item -> scores[item + 1]);
    for (int i = 0; i < sequence.length; i++) {
      sequence[i]++;
    }
    return sequence;
  }

  public static int[] byFirstUse(Clauses clauses) {
    Numbering numbering = new Numbering(clauses.variables());
    int[] numbers = new int[0];
    for (int from = 0, to = 0; from < clauses.clauses(); from = to) {
      int count = 0;
      while (to < clauses.clauses() && count < BATCH_NUMBERS) {
        count += clauses.size(to++) + 1;
      }
      numbers = numbers.length < count ? new int[count + count / 4] : numbers;
      clauses.copy(from, to, numbers);
      numbering.placeVariables(numbers, count);
    }
    return numbering.completed();
  }

  /** By variable, its place in the sequence from 1, counted from the front or from the back. */
  public static int[] numbers(int[] sequence, boolean backwards) {
    int[] numbers = new int[sequence.length + 1];
    for (int i = 0; i < sequence.length; i++) {
      numbers[sequence[i]] = backwards ? sequence.length - i : i + 1;
    }
    return numbers;
  }

  /** Appends a variable unless it has a place. A branch on that could not be predicted. */
  void place(int variable) {
    sequence[size] = variable;
    size += 1 - placed[variable];
    placed[variable] = 1;
  }

  private void placeVariables(int[] literals, int count) {
    for (int i = 0; i < count; i++) {
      place(Math.abs(literals[i]));
    }
  }

  boolean has(int variable) {
    return placed[variable] != 0;
  }

  int size() {
    return size;
  }

  int at(int place) {
    return sequence[place];
  }

  /** The sequence, followed by the variables that it lacks. */
  int[] completed() {
    for (int variable = 1; size < placed.length - 1; variable++) {
      place(variable);
    }
    return Arrays.copyOf(sequence, size);
  }
}
