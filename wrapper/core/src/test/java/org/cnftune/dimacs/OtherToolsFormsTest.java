package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.FIGURE_2;
import static org.cnftune.testing.Formulas.lists;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.Formulas.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What gzip, bzip2, xz and Kissat read. */
final class OtherToolsFormsTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 0c end of first\n-1 2 0comment",
        "1 2 0 comment 7 0\n-1 2 0c",
        "1c first 5 0\n2 0\n-1 carry\n2 0\n"
      })
  void aCommentMayStartAnywhere(String clauses) {
    assertThat(lists(parse("p cnf 2 2\n" + clauses)))
        .containsExactly(List.of(1, 2), List.of(-1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 carry 0\n-1 2 0\n", "1 2c0\n-1 2 0\n"})
  void aWordThatHidesTheEndOfAClauseIsRefused(String clauses) {
    assertThatThrownBy(() -> parse("p cnf 2 2\n" + clauses))
        .hasMessageStartingWith("text:2: expected a literal");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
  void membersAndPaddingOfAnySizeReadAsTheWhole(Compression format) throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      String text = text(Formulas.awkward(random, 300, 1 << round), 1);
      int cut = random.nextInt(text.length() + 1);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      for (String part : List.of(text.substring(0, cut), "", text.substring(cut))) {
        file.write(packed(format, part));
      }
      file.write(new byte[4 * random.nextInt(round * 3000 + 1)]);
      assertThat(text(read(file.toByteArray()), 1)).isEqualTo(text);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "LZMA"})
  void trailingBytesMayBeADamagedMemberSoOnlyALenientReaderPassesThem(Compression format)
      throws IOException {
    byte[] file =
        (new String(packed(format, FIGURE_2), ISO_8859_1) + "\nsigned").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("may be cut short");
    assertThat(text(Dimacs.read(new ByteArrayInputStream(file), "f", 1, warnings::add, true), 1))
        .isEqualTo(FIGURE_2);
    assertThat(warnings).containsExactly("f: other bytes follow the compressed data");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "LZMA", "ZSTD"})
  void aFileWithoutAHeaderIsRefusedWhereverItsSecondMemberIsCut(Compression format)
      throws IOException {
    byte[] first = packed(format, "h 1 2 0\n3 -1 0\n");
    byte[] both =
        (new String(first, ISO_8859_1) + new String(packed(format, "5 -2 0\n"), ISO_8859_1))
            .getBytes(ISO_8859_1);
    for (int length = first.length + 1; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      assertThatThrownBy(() -> read(cut), "cut at %d", length).isInstanceOf(InputException.class);
    }
    assertThat(read(both).clauses()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
  void damagedDataGivesTheFormulaOrARefusal(Compression format) throws IOException {
    byte[] whole = packed(format, FIGURE_2);
    for (int length = 0; length < whole.length; length++) {
      byte[] start = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(start)).isInstanceOf(InputException.class);
    }
    Fuzz.run(folder.resolve("f.cnf"), whole, 100, OtherToolsFormsTest::isFigure2IfCompressed);
  }

  @Test
  void a7zArchiveIsReadIfItHoldsOneFile() throws IOException {
    assertThat(text(Dimacs.read(archive(1)), 1)).isEqualTo(FIGURE_2);
    assertThatThrownBy(() -> Dimacs.read(archive(2))).hasMessageContaining("archive of 2 files");
    Fuzz.run(
        folder.resolve("f.cnf"),
        Files.readAllBytes(archive(1)),
        100,
        OtherToolsFormsTest::isFigure2IfCompressed);
  }

  /** Damage to the first bytes may leave a plain file without a header, which gets a warning. */
  private static void isFigure2IfCompressed(Path file) {
    List<String> flaws = new ArrayList<>();
    Formula formula = Dimacs.read(file, 1, flaws::add);
    if (flaws.stream().noneMatch(flaw -> flaw.contains("no 'p cnf' header"))) {
      assertThat(text(formula, 1)).isEqualTo(FIGURE_2);
    }
  }

  private Path archive(int files) throws IOException {
    Path file = folder.resolve(files + ".cnf.7z");
    try (SevenZOutputFile out = new SevenZOutputFile(file.toFile())) {
      for (int i = 0; i < files; i++) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(i + ".cnf");
        out.putArchiveEntry(entry);
        out.write(FIGURE_2.getBytes(ISO_8859_1));
        out.closeArchiveEntry();
      }
    }
    return file;
  }

  private Formula read(byte[] bytes) {
    return Dimacs.read(new ByteArrayInputStream(bytes), "f", 1, warnings::add);
  }

  private static byte[] packed(Compression format, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = format.pack(bytes)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }
}
