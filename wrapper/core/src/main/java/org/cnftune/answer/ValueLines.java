package org.cnftune.answer;

import java.util.BitSet;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.formula.Model;

/**
 * Reads the models in {@code v} lines: literals, or for MaxSAT also one bit for each variable.
 * Variables that a model leaves out count as false.
 */
final class ValueLines {
  static final int LONGEST_SHOWN = 24;

  private final boolean maxSat;
  private final int variables;
  private final BiConsumer<Model, BitSet> models;
  private final BitSet assigned = new BitSet();
  private final BitSet positive = new BitSet();
  private boolean literalsOpen;
  private int bits;
  private int count;

  private long highest;
  private String flaw = "";

  ValueLines(int variables, boolean maxSat, BiConsumer<Model, BitSet> models) {
    this.maxSat = maxSat;
    this.variables = variables;
    this.models = models;
  }

  /**
   * Takes what follows the {@code v}. Bits may have spaces between them, and go on over several
   * lines.
   */
  void take(String text) {
    String joined = StringUtils.deleteWhitespace(text);
    boolean binary = maxSat && !joined.isEmpty() && StringUtils.containsOnly(joined, '0', '1');
    boolean continues = literalsOpen && (text.equals("0") || assigned.cardinality() < variables);
    boolean oneWord = joined.length() == text.length();
    boolean oneEach = new StringTokenizer(text).countTokens() == joined.length();
    if (binary
        && !continues
        && (oneWord
            || ((oneEach || bits > 0 || joined.length() == variables)
                && bits + joined.length() <= variables))) {
      takeBits(joined);
    } else {
      takeLiterals(new StringTokenizer(text));
    }
  }

  /** Ends the model that is being read, if there is one. */
  void close() {
    if (literalsOpen || bits > 0) {
      count++;

      models.accept(new Model(variables, positive), assigned);
    }
    assigned.clear();
    positive.clear();
    literalsOpen = false;
    bits = 0;
  }

  /** How many models have been handed over. */
  int count() {
    return count;
  }

  /** Whether a model has begun and lacks its end. */
  boolean isOpen() {
    return literalsOpen;
  }

  /** The highest variable with a value. Solvers may print their own beyond the formula's. */
  long highest() {
    return highest;
  }

  /** What is wrong with the models as text, or nothing. */
  String flaw() {
    return flaw;
  }

  private void takeBits(String text) {
    if (literalsOpen) {
      close();
    }
    for (int i = 0; i < text.length(); i++) {
      assign(++bits, text.charAt(i) == '1');
    }
    if (bits >= variables) {
      close();
    }
  }

  private void takeLiterals(StringTokenizer words) {
    if (bits == 1 && positive.get(1)) {
      // The lone 1 was a literal.
      bits = 0;
      literalsOpen = true;
    } else if (bits > 0) {
      close();
    }
    boolean first = true;
    for (; words.hasMoreTokens(); first = false) {
      String word = words.nextToken();
      if (!first && !literalsOpen) {
        flaw = "its model goes on after the closing 0";
        return;
      }
      try {
        takeLiteral(Integer.parseInt(word), first);
      } catch (NumberFormatException e) {
        String shown = StringUtils.left(word, LONGEST_SHOWN);
        flaw = "its model holds '" + shown + "', which is no literal";
        return;
      }
    }
    literalsOpen |= first && count == 0 && maxSat;
  }

  private void takeLiteral(long literal, boolean startsLine) {
    long variable = Math.abs(literal);
    boolean repeated = variable > 0 && variable <= variables && assigned.get((int) variable);
    if (repeated && startsLine && maxSat) {
      close();
    } else if (repeated && positive.get((int) variable) != (literal > 0)) {
      flaw = "its model makes a variable both true and false";
    }
    literalsOpen = true;
    if (literal == 0) {
      close();
    } else {
      assign(variable, literal > 0);
    }
  }

  private void assign(long variable, boolean value) {
    highest = Math.max(highest, variable);
    if (variable <= variables) {
      assigned.set((int) variable);
      positive.set((int) variable, value);
    }
  }
}
