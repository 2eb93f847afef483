package org.cnftune.ordering;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.Formulas.text;

import java.util.Random;
import java.util.zip.CRC32;
import org.cnftune.formula.Formula;
import org.cnftune.input.Words;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A stored ordering must keep writing the formula that it was tuned for, so even a heuristic's ties
 * and random draws are fixed. The checksums are those of what commit 419ebee writes.
 */
final class ReleasedOrderingsTest {
  @ParameterizedTest
  @CsvSource({
    "40, 300, -polarity walk_positive, d5c6813a",
    "40, 300, -variable_order cohesion, b8e17391",
    "40, 300, -variable_order locality, 669f8c2",
    "3000, 5000, -polarity walk_negative, 9a60ea8a",
    "30000, 140000, -variable_order cohesion -clause_size 1 -polarity majority_positive, ee7b8050",
    "30000, 140000, -variable_order locality -clause_order numbering, cdf32771",
    "30000, 140000, -variable_order locality -polarity walk_positive -clause_size 1, eff9fb5"
  })
  void writesWhatTheReleaseWroteOnAnyNumberOfThreads(
      int variables, int clauses, String parameters, String checksum) {
    Formula formula = Formulas.awkward(new Random(clauses), variables, clauses);
    Ordering ordering = Ordering.of(Words.pairs(Words.split(parameters)));
    for (int threads : clauses > 100_000 ? new int[] {1, 2, 4} : new int[] {1}) {
      CRC32 crc = new CRC32();
      crc.update(text(ordering.apply(formula, threads), threads).getBytes(ISO_8859_1));
      assertThat(Long.toHexString(crc.getValue())).isEqualTo(checksum);
    }
  }
}
