package org.cnftune.families;

import java.util.Arrays;
import java.util.Random;
import org.cnftune.formula.Formula;

/**
 * A binary sequence whose autocorrelations all stay within a bound, with some bits given. The bound
 * is 3 up to 48 bits, 4 up to 82 and 5 beyond: the least at which such sequences are known for
 * every length.
 */
final class Autocorrelation {
  private Autocorrelation() {}

  static Formula generate(int length, Random random) {
    int bound = length <= 48 ? 3 : length <= 82 ? 4 : 5;
    Encoding encoding = new Encoding();
    int[] bits = encoding.variables(length);
    for (int shift = 1; shift < length - bound; shift++) {
      int[] differs = new int[length - shift];
      for (int i = 0; i < differs.length; i++) {
        differs[i] = encoding.xor(bits[i], bits[i + shift]);
      }
      int most = (differs.length + bound) / 2;
      encoding.atMost(most, differs);
      encoding.atMost(most, Arrays.stream(differs).map(literal -> -literal).toArray());
    }
    boolean[] given = new boolean[length];
    for (int left = Math.max(3, length / 6); left > 0; ) {
      int position = random.nextInt(length);
      if (!given[position]) {
        given[position] = true;
        encoding.clause(random.nextBoolean() ? bits[position] : -bits[position]);
        left--;
      }
    }
    return encoding.build();
  }
}
