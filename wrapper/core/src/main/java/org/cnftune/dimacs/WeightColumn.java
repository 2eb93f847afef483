package org.cnftune.dimacs;

import java.util.Arrays;
import java.util.OptionalLong;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.input.InputException;

/** Takes the first number of each clause out of the blocks of a MaxSAT file, as its weight. */
final class WeightColumn {
  private final Formula.Builder builder;
  private final Object source;
  private OptionalLong top = OptionalLong.empty();
  private int[] places = new int[0];
  private int[] literals = new int[0];
  private long[] weights = new long[0];

  /** 1 if the next number is a weight, else 0. */
  private int atWeight = 1;

  private boolean lastWasWeight;
  private long softWeight;
  private int clauses;
  private int hardClauses;

  WeightColumn(Formula.Builder builder, Object source) {
    this.builder = builder.wcnf(WcnfHeader.NONE);
    this.source = source;
  }

  /** Takes note of a classic header. */
  void header(OptionalLong stated) {
    top = stated;
    builder.wcnf(new WcnfHeader(WcnfForm.CLASSIC, stated));
  }

  boolean expectsWeight() {
    return atWeight == 1;
  }

  /** Whether the numbers so far end with a weight that nothing follows. */
  boolean endsWithWeight() {
    return lastWasWeight;
  }

  boolean topMakesAllHard() {
    return top.isPresent() && clauses > 0 && hardClauses == clauses;
  }

  /** Whether hard clauses were marked with {@code h}, and there is no TOP to write them with. */
  boolean lacksTop() {
    return top.isEmpty() && hardClauses > 0;
  }

  /** Hands the first {@code count} numbers of a block to the builder. */
  void add(Block block, int count, long linesBefore) {
    if (places.length <= count) {
      places = new int[count + count / 8 + 1];
      literals = new int[places.length];
    }
    int found = 0;
    for (int from = 0; from < count; from += 1024) {
      found = split(block.numbers, from, Math.min(count, from + 1024), found);
    }
    if (weights.length < found) {
      weights = new long[found + found / 8];
    }
    int wide = 0;
    for (int from = 0; from < found; from += 256) {
      wide = weigh(block, from, Math.min(found, from + 256), wide, linesBefore);
    }
    if (wide < block.wideCount) {
      refuseWideLiteral(block, count, found, linesBefore);
    }
    builder.weights(weights, found).numbers(literals, count - found);
    clauses += found;
    lastWasWeight = count == 0 ? lastWasWeight : found > 0 && places[found - 1] == count - 1;
  }

  /** Notes where the weights are and copies the rest. It has no branch on clause ends. */
  private int split(int[] numbers, int from, int to, int foundBefore) {
    int[] toPlaces = places;
    int[] toLiterals = literals;
    int found = foundBefore;
    int isWeight = atWeight;
    for (int i = from; i < to; i++) {
      int number = numbers[i];
      toPlaces[found] = i;
      toLiterals[i - found] = number;
      found += isWeight;
      isWeight = (~(number | -number) >>> 31) & ~isWeight;
    }
    atWeight = isWeight;
    return found;
  }

  /** Turns numbers into weights, and returns how many of the block's wide ones are used. */
  private int weigh(Block block, int from, int to, int wideBefore, long linesBefore) {
    int wide = wideBefore;
    boolean hasTop = top.isPresent();
    long least = top.orElse(0) + Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long weight = block.numbers[places[i]];
      boolean marked = false;
      if (weight == Block.WIDE) {
        weight = block.wide[wide++];
        marked = weight == Block.HARD;
      } else if (weight < 0) {
        throw refusal(block, places[i], linesBefore, Diagnosis.ofWeight(Long.toString(weight), ""));
      }
      // Adding the least long to both sides compares them as unsigned numbers.
      if (marked || (hasTop && weight + Long.MIN_VALUE >= least)) {
        long excess = marked ? 0 : weight + Long.MIN_VALUE - least;
        weights[i] = Clauses.HARD - (excess < 0 ? Long.MAX_VALUE : excess);
        hardClauses++;
      } else {
        weights[i] = weight;
        softWeight += weight;
        if ((weight | softWeight) < 0) {
          throw refusal(block, places[i], linesBefore, Diagnosis.OVERFLOW);
        }
      }
    }
    return wide;
  }

  private void refuseWideLiteral(Block block, int count, int found, long linesBefore) {
    for (int i = 0, wide = 0; i < count; i++) {
      if (block.numbers[i] == Block.WIDE) {
        long value = block.wide[wide++];
        if (Arrays.binarySearch(places, 0, found, i) < 0) {
          String cause =
              value == Block.HARD
                  ? "'h' stands inside a clause; the clause before may lack its closing 0"
                  : Diagnosis.ofLargeLiteral(Long.toUnsignedString(value));
          throw refusal(block, i, linesBefore, cause);
        }
      }
    }
  }

  private InputException refusal(Block block, int number, long linesBefore, String cause) {
    return InputException.at(source, linesBefore + block.lineOf(number) + 1, cause);
  }
}
