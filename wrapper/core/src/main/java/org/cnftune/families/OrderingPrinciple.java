package org.cnftune.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cnftune.formula.Formula;

/**
 * A strict order in which every element has a smaller one, among a random nine tenths of the
 * others. Never satisfiable, because a finite order has a least element.
 */
final class OrderingPrinciple {
  private OrderingPrinciple() {}

  static Formula generate(int size, Random random) {
    Encoding encoding = new Encoding();
    int[][] less = new int[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        less[a][b] = a == b ? 0 : encoding.variable();
      }
    }
    for (int a = 0; a < size; a++) {
      List<Integer> smaller = new ArrayList<>();
      for (int b = 0; b < size; b++) {
        if (b != a && (b == (a + 1) % size || random.nextInt(10) > 0)) {
          smaller.add(less[b][a]);
        }
      }
      encoding.atLeastOne(smaller);
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        if (a < b) {
          encoding.clause(-less[a][b], -less[b][a]);
        }
        for (int c = 0; c < size; c++) {
          if (a != b && b != c && a != c) {
            encoding.clause(-less[a][b], -less[b][c], less[a][c]);
          }
        }
      }
    }
    return encoding.build();
  }
}
