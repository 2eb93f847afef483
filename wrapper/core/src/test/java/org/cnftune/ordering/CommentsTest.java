package org.cnftune.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variable v of nine becomes 10 - v, and a tilde ends a line. */
final class CommentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c varname 1 edge 2 3 | c varname 9 edge 2 3",
        "c VarName   2 : x1 | c VarName   8 : x1",
        "c var 2 carry | c var 8 carry",
        "c var 2 = the carry bit | c var 8 = the carry bit",
        "c gate 3 <-> -1 | c gate 3 <-> -9",
        "c main::1::n!0@1#2 1 TRUE -3 | c main::1::n!0@1#2 9 TRUE -7",
        "c __CPROVER_rounding_mode#1 FALSE 2 | c __CPROVER_rounding_mode#1 FALSE 8",
        "c 1 at(a, 2) | c 9 at(a, 2)",
        "c 2$ tmp | c 8$ tmp",
        "c 3 -> door is open | c 7 -> door is open",
        "c 1 left~c 2 right~c 3 status | c 9 left~c 8 right~c 7 status",
        "c 1 (on a b)~c 4 (clear b) | c 9 (on a b)~c 6 (clear b)",
        "c 1 drivers~c 2 sensors | c 9 drivers~c 8 sensors",
        "c 1 root~c 2 64bit mode~c 3 8139too~c 4 edges | c 9 root~c 8 64bit mode~c 7 8139too~c 6 edges",
        "c 4 drivers~c 1 x1~c 7 open door~c 9 clauses | c 6 drivers~c 9 x1~c 3 open door~c 9 clauses",
        "c 2 more clauses~c 1 x~c 2 y | c 2 more clauses~c 9 x~c 8 y"
      })
  void aNameTableFollowsTheRenaming(String comments, String expected) {
    assertThat(String.join("~", reversed(comments).comments())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c 2 more clauses were added~c 3 colours, 4 vertices",
        "c 3 colours~c 4 nodes",
        "c 2026 edition, version 1.2",
        "c door <-> T"
      })
  void proseIsLeftAlone(String comments) {
    assertThat(String.join("~", reversed(comments).comments())).isEqualTo(comments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c inputs 1 2 3",
        "c 2 carry",
        "c variable 1 to 4 are the inputs",
        "c 1: first encode the board~c 2: then the rules",
        "c 3 pigeons in 2 holes, 1 too many"
      })
  void aCommentThatMayHoldAVariableIsMarked(String comments) {
    assertThat(String.join("~", reversed(comments).comments()))
        .isEqualTo(comments.replaceAll("(^|~)c ", "$1c in the original numbering: "));
  }

  @Test
  void aVeryWideValueIsRenamed() {
    assertThat(reversed("c f::a#1" + " 1 FALSE".repeat(20_000)).comments())
        .containsExactly("c f::a#1" + " 9 FALSE".repeat(20_000));
  }

  private static Reordered reversed(String comments) {
    return Ordering.of(Map.of("variable_order", "reverse"))
        .apply(Formulas.parse(comments.replace('~', '\n') + "\np cnf 9 1\n1 9 0\n"));
  }
}
