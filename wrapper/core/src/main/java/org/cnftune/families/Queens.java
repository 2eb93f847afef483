package org.cnftune.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;

/** N queens on a board where most squares are blocked. Each open square is a variable. */
final class Queens {
  private static final int OPEN_PER_ROW = 8;

  private Queens() {}

  static Formula generate(int size, Random random) {
    Encoding encoding = new Encoding();
    List<List<Integer>> rows = lines(size);
    List<List<Integer>> columns = lines(size);
    List<List<Integer>> diagonals = lines(4 * size);
    List<Integer> squares = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    for (int row = 0; row < size; row++) {
      Collections.shuffle(squares, random);
      for (int column :
          squares.stream().limit(Math.min(OPEN_PER_ROW, size - 2)).sorted().toList()) {
        int queen = encoding.variable();
        rows.get(row).add(queen);
        columns.get(column).add(queen);
        diagonals.get(row + column).add(queen);
        diagonals.get(3 * size + row - column).add(queen);
      }
    }
    rows.forEach(encoding::exactlyOne);
    columns.forEach(encoding::exactlyOne);
    diagonals.forEach(encoding::atMostOne);
    return encoding.build();
  }

  private static List<List<Integer>> lines(int count) {
    return IntStream.range(0, count).<List<Integer>>mapToObj(line -> new ArrayList<>()).toList();
  }
}
