package org.cnftune.tables;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  private Csv read(String text) throws IOException {
    return Csv.read(Files.writeString(folder.resolve("t.csv"), text), InputLimit.RUNS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,time\na,1.5\nb,-2\n",
        "\uFEFFName , TIME\r\n\r\n a , 1.5\r\n,\r\nb,-2",
        "name;time\na;1,5\nb;-2\n",
        "name;time\na;1,500\nb;-2,000\n",
        "name\ttime\na\t1,5\nb\t-2\n",
        "name,time\na,\"1,5\"\nb,-2\n",
        "sep=;\nname;time\na;1,5\nb;-2,0\n",
        "Runs of May\n\nname,time\na,1.5\nb,-2\n",
        "Runs, May;\nname;time\na;1,5\nb;-2\n",
        "name,time,,\na,15e-1,,\nb,-2,,\n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    Csv table = read(text);
    assertThat(table.header()).hasSize(2);
    assertThat(table.rows()).map(row -> row.text(table.column("name"))).containsExactly("a", "b");
    assertThat(table.rows()).map(r -> r.number(table.column("time"))).containsExactly(1.5, -2.0);
  }

  @Test
  void readsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "name\ttime\né\t1\n", UTF_16);
    assertThat(Csv.read(file, InputLimit.RUNS).rows().get(0).text(0)).isEqualTo("é");
  }

  @Test
  void countsLinesThroughBlanksAndQuotedBreaks() throws IOException {
    assertThat(read("a,b\n\n\"x\ny\",1\nz,2").rows()).map(Csv.Row::line).containsExactly(3L, 5L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\nx,\"1,234\"\ny,2.5\n|:2: b: '1,234' is ambiguous",
        "a;b\nx;2,5\ny;1.234\n|:3: b: '1.234' is ambiguous",
        "a,b\nx,\"12,34.5\"\n|:2: b: '12,34.5' is not a plain number",
        "a,b\nx,NaN\n|:2: b: 'NaN' is not",
        "a,b\nx,1d\n|:2: b: '1d' is not",
        "a,b\nx,1e999\n|:2: b: '1e999' is too large",
        "a,b\nx,\n|:2: b: a number is missing",
        "a,b\nx,1,5\ny,2,5\n|:2: has 3 cells, but the header has 2",
        "a,b\nx,1\ny\n|:3: has 1 cells",
        "a,b\nx,1\n\"y,2\n|:3: a quoted cell is not closed",
        "a,b,B\nx,1,2\n|:1: two columns are named 'b'",
        "a,c\nx,1\n|:1: no column 'b'",
        "\n\n|t.csv: is empty"
      })
  void refusesWithLineAndCause(String textAndMessage) {
    String[] parts = textAndMessage.split("\\|", -1);
    assertThatThrownBy(
            () -> {
              Csv table = read(parts[0]);
              table.rows().forEach(row -> row.number(table.column("b")));
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(parts[1]);
  }

  @Test
  void keepsFormulasAsTextAndNumbersAsNumbers() {
    assertThat(Csv.format(List.of(List.of("=1+1.cnf", "@x", "-x", "-1.5e3", "a;=b", "'a"))))
        .isEqualTo("'=1+1.cnf,'@x,'-x,-1.5e3,\"a;=b\",'a\n");
  }

  @Test
  void anyTextReadsBackAsItself() throws IOException {
    Random random = new Random(1);
    String letters = "a1.,;\t\n \"'=+-@#\\é\u2028";
    for (int round = 0; round < 1000; round++) {
      List<List<String>> rows = new ArrayList<>(List.of(List.of("first", "second", "third")));
      for (int row = random.nextInt(4); row >= 0; row--) {
        rows.add(List.of(text(random, letters), text(random, letters), "1"));
      }
      assertThat(read(Csv.format(rows)).rows())
          .as(Csv.format(rows))
          .map(row -> List.of(row.text(0), row.text(1), row.text(2)))
          .isEqualTo(rows.subList(1, rows.size()));
    }
  }

  private static String text(Random random, String letters) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(9), 0, letters.length())
        .forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
