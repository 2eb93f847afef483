package org.cnftune.app.cli.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

final class PlainReorderTest {
  @Test
  void aPlainCallMeansWhatPicocliWouldMakeOfIt() {
    String[] words = {
      "reorder", "in", "-o", "out", "--set", "a=1", "--map", "m", "--set", "b=2", "--ordering", "o"
    };
    ReorderCommand parsed =
        CommandLine.populateCommand(
            new ReorderCommand(), Arrays.copyOfRange(words, 1, words.length));
    ReorderCommand plain = PlainReorder.parse(List.of(words)).orElseThrow();
    assertThat(List.of(plain.input, plain.output, plain.map))
        .containsExactly(parsed.input, parsed.output, parsed.map);
    assertThat(plain.orderingOptions).usingRecursiveComparison().isEqualTo(parsed.orderingOptions);
    assertThat(PlainReorder.parse(List.of("reorder", "in", "-o", "a", "-o", "b"))).isEmpty();
  }
}
