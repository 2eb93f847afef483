package org.cnftune.ordering;

import org.cnftune.formula.Clauses;

/** A sequence of variables under construction; a variable's place in it is its new number. */
final class Numbering {
  private final int[] sequence;
  private final boolean[] placed;
  private int size;

  Numbering(int variables) {
    sequence = new int[variables];
    placed = new boolean[variables + 1];
  }

  static int[] unchanged(int variables) {
    return new Numbering(variables).completed();
  }

  static int[] byScore(double[] scores, int threads) {
    int[] sequence = ScoreSort.descending(scores.length - 1, item -> scores[item + 1], threads);
    for (int i = 0; i < sequence.length; i++) {
      sequence[i]++;
    }
    return sequence;
  }

  static int[] byFirstUse(Clauses clauses) {
    Numbering numbering = new Numbering(clauses.variables());
    int[] literals = new int[64];
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      if (literals.length <= clauses.size(clause)) {
        literals = new int[clauses.size(clause) + 1];
      }
      for (int i = 0, size = clauses.copy(clause, clause + 1, literals) - 1; i < size; i++) {
        numbering.place(Math.abs(literals[i]));
      }
    }
    return numbering.completed();
  }

  /** By variable, its place in the sequence from 1, counted from the front or from the back. */
  static int[] numbers(int[] sequence, boolean backwards) {
    int[] numbers = new int[sequence.length + 1];
    for (int i = 0; i < sequence.length; i++) {
      numbers[sequence[i]] = backwards ? sequence.length - i : i + 1;
    }
    return numbers;
  }

  /** Appends a variable unless it has a place. */
  void place(int variable) {
    if (!placed[variable]) {
      placed[variable] = true;
      sequence[size++] = variable;
    }
  }

  boolean has(int variable) {
    return placed[variable];
  }

  int size() {
    return size;
  }

  int at(int place) {
    return sequence[place];
  }

  /** The sequence, followed by the variables that it lacks. */
  int[] completed() {
    for (int variable = 1; variable < placed.length; variable++) {
      place(variable);
    }
    return sequence;
  }
}
