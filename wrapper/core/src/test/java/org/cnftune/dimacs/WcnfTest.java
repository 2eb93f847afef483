package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.Formulas.text;
import static org.cnftune.testing.WeightedFormulas.CLASSIC;
import static org.cnftune.testing.WeightedFormulas.RECENT;
import static org.cnftune.testing.WeightedFormulas.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class WcnfTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void eachFormIsWrittenAsItWasReadOrAsTheOther() {
    assertThat(text(parse(CLASSIC), 1)).isEqualTo(CLASSIC);
    assertThat(text(parse(RECENT), 1)).isEqualTo(RECENT);
    assertThat(text(parse(CLASSIC).inForm(WcnfForm.MSE_2022), 1)).isEqualTo(RECENT);
    assertThat(text(parse(RECENT).inForm(WcnfForm.CLASSIC), 1))
        .isEqualTo(CLASSIC.replace("20", "19"));
  }

  @ParameterizedTest
  @ValueSource(strings = {CLASSIC, RECENT})
  void whatIsForgivenInCnfIsForgiven(String clean) throws IOException {
    for (String form :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            clean.replace(" ", " \t"),
            clean.replace("\n", "\nc h 5 0\n\n"),
            clean.replace(" 0\n", " 0comment\n"),
            clean.replace("7 2 3", "+7\n+2\n3"),
            clean.replace("0\n2 1", "0 2 1"),
            "\357\273\277" + clean,
            clean + "%\n0\n",
            new String(clean.getBytes(UTF_16), ISO_8859_1))) {
      assertThat(rows(read("f.cnf", form))).as(form).isEqualTo(rows(parse(CLASSIC)));
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "lzma", "zst"})
  void theNameDecidesWhenTheContentCannot(String suffix) throws IOException {
    Formula soft = read("soft.wcnf", "3 1 0\n4 -1 0\n");
    Path packed = folder.resolve("soft.wcnf." + suffix);
    Dimacs.write(soft, packed);
    assertThat(rows(Dimacs.read(packed))).containsExactly(List.of(3L, 1L), List.of(4L, -1L));
    assertThat(read("soft.cnf", "3 1 0\n4 -1 0\n").kind()).isEqualTo(FormulaKind.CNF);
  }

  @Test
  void weightsOfEveryWidthStayExactWhereverBlocksEnd() throws IOException {
    Random random = new Random(1);
    for (int bits = 1; bits <= 58; bits++) {
      Formula formula = WeightedFormulas.awkward(random, 9, 30, (1L << bits) - 1);
      for (WcnfForm form : WcnfForm.values()) {
        String written = text(formula.inForm(form), 1);
        KindDetection reading =
            new KindDetection("text", written.length(), new Flaws(warning -> {}, false));
        new DimacsReader(new ByteArrayInputStream(written.getBytes(ISO_8859_1)), reading, 8 + bits)
            .read(2);
        assertThat(rows(reading.finish())).isEqualTo(rows(formula));
      }
    }
  }

  @Test
  void theLargestSumStillHasATopAboveIt() {
    Formula formula = parse("9223372036854775806 1 0\n1 -1 0\nh 2 0\n");
    String classic = text(formula.inForm(WcnfForm.CLASSIC), 1);
    assertThat(classic)
        .isEqualTo(
            "p wcnf 2 3 9223372036854775808\n9223372036854775806 1 0\n1 -1 0\n9223372036854775808 2 0\n");
    assertThat(rows(parse(classic))).isEqualTo(rows(formula));
  }

  @Test
  void weightsFromTopOnAreHardAndWithoutTopNoneIs() {
    assertThat(rows(parse("p wcnf 1 3 5\n4 1 0\n5 1 0\n6 0\n")))
        .containsExactly(List.of(4L, 1L), List.of(Clauses.HARD, 1L), List.of(Clauses.HARD));
    assertThat(rows(parse("p wcnf 1 2\n0 1 0\n99 0\n")))
        .containsExactly(List.of(0L, 1L), List.of(99L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p wcnf 2 2 1~1 1 0~7 2 0 | :1: no weight is below TOP",
        "p wcnf 2 1 9~9 1 0~7 2 0 | :1: the header declares 1 clauses",
        "h 1 0~7 2~ | :2: the last clause"
      })
  void aDoubtfulFileIsReadWithAWarning(String text, String warning) throws IOException {
    assertThat(read("f.wcnf", text.replace('~', '\n')).clauses()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("f.wcnf" + warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "h 1 0~2.5 1 0 | :2: the weight 2.5 is not written as a whole number",
        "1e3 1 0 | :1: the weight 1e3 is not written as a whole number",
        "p wcnf 1 2 9~1 1 0~-3 1 0 | :3: the weight -3 is negative",
        "9223372036854775807 1 0~c~1 1 0 | :3: the soft weights up to this clause sum to 2^63",
        "9223372036854775808 1 0 | :1: the soft weights up to this clause sum to 2^63",
        "99999999999999999999 1 0 | :1: the weight 99999999999999999999 is too large",
        "3 1 0~3 4294967296 0 | :2: literal 4294967296 is too large",
        "h 1 2~h 3 0 | :2: 'h' stands inside a clause",
        "h 1 0~7 | :2: the file seems to be cut off",
        "p wcnf 1 1 9.5~1 1 0 | :1: expected the header 'p wcnf",
        "p cnf 1 1~1 0 | :1: the header says 'p cnf'",
        "hard 1 0 | :1: expected a weight or 'h'"
      })
  void aFaultIsRefusedWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read("f.wcnf", text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("f.wcnf" + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {CLASSIC, RECENT})
  void anyBytesGiveAFormulaOrAClearError(String valid) throws IOException {
    Fuzz.run(
        folder.resolve("f.wcnf"),
        valid.getBytes(ISO_8859_1),
        400,
        file -> {
          Formula formula = Dimacs.read(file);
          assertThat(rows(parse(text(formula.inForm(WcnfForm.CLASSIC), 1))))
              .isEqualTo(rows(formula));
        });
  }

  private Formula read(String name, String text) throws IOException {
    return Dimacs.read(Files.writeString(folder.resolve(name), text, ISO_8859_1), 1, warnings::add);
  }
}
