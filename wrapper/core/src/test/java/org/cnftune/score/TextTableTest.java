package org.cnftune.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cnftune.score.TextTable.Column;
import org.junit.jupiter.api.Test;

final class TextTableTest {
  private static final TextTable TABLE =
      new TextTable(List.of(Column.left(0), Column.right(4), Column.left(0)));
  private static final List<List<String>> ROWS =
      List.of(List.of("name", "n", "note"), List.of("a", "12", ""));

  @Test
  void columnsAreAsWideAsTheirCellsOrTheirLeastWidth() {
    assertThat(TABLE.aligned(ROWS)).isEqualTo("name     n  note\na       12\n");
  }

  @Test
  void markdownKeepsTheAlignment() {
    assertThat(TABLE.markdown(ROWS))
        .isEqualTo("| name | n | note |\n| --- | ---: | --- |\n| a | 12 |  |\n");
  }
}
