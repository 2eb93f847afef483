package org.cnftune.families;

import java.math.BigInteger;
import java.util.Random;
import org.cnftune.formula.Formula;

/** An array multiplier whose output is the product of two random primes. Always satisfiable. */
final class Factoring {
  private Factoring() {}

  static Formula generate(int bits, Random random) {
    BigInteger product = prime(bits, random).multiply(prime(bits, random));
    Encoding encoding = new Encoding();
    int[] left = encoding.variables(bits);
    int[] right = encoding.variables(bits);
    int[] sum = new int[2 * bits];
    for (int row = 0; row < bits; row++) {
      int carry = 0;
      for (int i = 0; i < bits; i++) {
        carry = add(encoding, sum, row + i, encoding.and(left[i], right[row]), carry);
      }
      sum[row + bits] = carry;
    }
    for (int i = 0; i < sum.length; i++) {
      encoding.clause(product.testBit(i) ? sum[i] : -sum[i]);
    }
    return encoding.build();
  }

  /** Adds a bit and a carry into {@code sum[at]} and returns the new carry; 0 is a missing wire. */
  private static int add(Encoding encoding, int[] sum, int at, int bit, int carry) {
    int result = bit;
    int carryOut = 0;
    for (int wire : new int[] {sum[at], carry}) {
      if (wire != 0) {
        int both = encoding.and(result, wire);
        result = encoding.xor(result, wire);
        carryOut = carryOut == 0 ? both : encoding.or(carryOut, both);
      }
    }
    sum[at] = result;
    return carryOut;
  }

  private static BigInteger prime(int bits, Random random) {
    while (true) {
      BigInteger candidate = new BigInteger(bits, random).setBit(bits - 1).setBit(0);
      if (candidate.isProbablePrime(50)) {
        return candidate;
      }
    }
  }
}
