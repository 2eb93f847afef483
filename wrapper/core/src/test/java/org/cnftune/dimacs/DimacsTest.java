package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.FIGURE_2;
import static org.cnftune.testing.Formulas.lists;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.Formulas.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class DimacsTest {
  private static final Path FORMS =
      Outside.home().resolve("wrapper/core/src/test/resources/org/cnftune/dimacs");

  @TempDir Path folder;

  static List<Path> sameForms() throws IOException {
    try (Stream<Path> files = Files.list(FORMS.resolve("same"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("sameForms")
  void everyFormOfAFormulaReadsAsTheCleanOne(Path file) {
    List<String> warnings = new ArrayList<>();
    Formula formula = Dimacs.read(file, 2, warnings::add);
    assertThat(text(formula.withoutComments(), 1)).isEqualTo(FIGURE_2);
    assertThat(warnings).hasSize(file.getFileName().toString().startsWith("warn-") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "cut-off-mid-clause.cnf, :3: it ends inside clause 2 of 9; the file may be cut short",
    "header-promises-more-clauses.cnf, :1: the header declares 9 clauses but the file has 3;",
    "cut-off.cnf.xz, ': this seems to be xz data, cut off'",
    "empty.cnf, : is empty",
    "git-lfs-pointer.cnf, :1: this seems to be a Git LFS pointer",
    "literal-overflow.cnf, :2: literal 99999999999 is too large",
    "quantified.cnf, :2: this seems to be a quantified formula",
    "two-headers.cnf, :5: a second header",
    "word-in-clause.cnf, :3: expected a literal but found the word 'three'",
    "xor-clause.cnf, :3: this seems to be an XOR clause"
  })
  void aFileThatIsNoFormulaIsRefusedWithPlaceAndCause(String name, String message) {
    assertThatThrownBy(() -> Dimacs.read(FORMS.resolve("refuse").resolve(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 -0 0",
        "1 2- 0",
        "1 --2 0",
        "1 2.5 0",
        "1 0\n%\n2 0",
        "1 0\np cnf 1 1",
        "-2147483648 0",
        "1 2\2403 0"
      })
  void nothingDoubtfulIsReadSilently(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void theEmptyFormulaAndTheEmptyClauseSurvive() {
    assertThat(text(parse("p cnf 0 0"), 1)).isEqualTo("p cnf 0 0\n");
    assertThat(text(parse("p cnf 1 2\n0\n1 0"), 1)).isEqualTo("p cnf 1 2\n0\n1 0\n");
  }

  @Test
  void memoryFollowsTheContent() {
    assertThatThrownBy(() -> parse("p cnf 2000000000 2000000000\n1 0\n2 0\n"))
        .hasMessageContaining("text:1: the header's 2000000000 variables");
    assertThatThrownBy(() -> parse("p cnf 1 1\n2000000000 0\n"))
        .hasMessageContaining("variable 2000000000 is numbered too high");
    assertThatThrownBy(() -> parse("p cnf 2 2000000000\n1 0\n2 0\n"))
        .hasMessageContaining("may be cut short");
  }

  @Test
  void numbersOfEveryWidthAreWrittenAndReadAsJavaSpellsThem() {
    Random random = new Random(1);
    int[] literals = new int[20_000];
    for (int i = 0; i < literals.length; i++) {
      int power = (int) Math.pow(10, 1 + i % 9);
      int value =
          i < 100 ? power - i % 2 : 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
      literals[i] = random.nextBoolean() ? value : -value;
    }
    Formula formula = Formula.of(literals);
    String line =
        lists(formula).get(0).stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" ", "", " 0\n"));
    assertThat(text(formula, 1)).endsWith("\n" + line);
    Block block = new Block();
    block.bytes = (line + " ".repeat(Digits.PADDING)).getBytes(ISO_8859_1);
    block.length = line.length();
    block.scan();
    assertThat(block.count).isEqualTo(literals.length + 1);
    assertThat(block.numbers).startsWith(literals);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12345678x",
        "123456789x",
        "1234567-8",
        "12345678-",
        "-12345678-",
        "-00000000",
        "--1234567",
        "1234567\351"
      })
  void aFlawAtTheEighthOrNinthCharacterIsNoticed(String token) {
    assertThatThrownBy(() -> parse("p cnf 2 2\n1 2 0\n1 " + token + " 0\n"))
        .hasMessageStartingWith("text:3:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", " \n c note\n"})
  void blocksOfAnySizeOnAnyThreadsGiveTheSameFormulaAndLineNumbers(String lineEnd)
      throws IOException {
    Formula formula = Formulas.awkward(new Random(2), 3000, 150);
    String text = text(formula, 1).replace("\n", lineEnd);
    for (int blockBytes = 1; blockBytes < 200; blockBytes += 13) {
      int size = blockBytes;
      assertThat(lists(readInBlocks(text, size))).isEqualTo(lists(formula));
      assertThatThrownBy(() -> readInBlocks(text + "1 x", size))
          .hasMessageStartingWith("text:" + (text.lines().count() + 1) + ":");
    }
  }

  @ParameterizedTest
  @CsvSource({"gz, gzip", "bz2, bzip2", "xz, xz", "zst, zstd"})
  void compressedOutputIsWhatTheRealToolUnpacksAndIsRecognisedByContent(String suffix, String tool)
      throws Exception {
    Path file = folder.resolve("f.cnf." + suffix);
    Dimacs.write(parse(FIGURE_2), file);
    assertThat(text(Dimacs.read(Files.copy(file, folder.resolve("no-suffix"))), 1))
        .isEqualTo(FIGURE_2);
    Process unpack =
        new ProcessBuilder(Outside.program(tool).toString(), "-dc", file.toString()).start();
    assertThat(unpack.getInputStream()).hasContent(FIGURE_2);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("f.cnf"), FIGURE_2);
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    aside -> {
                      Files.writeString(aside, "p cnf");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("f.cnf: cannot be written: No space left");
    assertThat(file).hasContent(FIGURE_2);
    assertThat(folder.toFile().list()).containsExactly("f.cnf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "same/comments-between.cnf",
        "same/gzip.cnf.gz",
        "same/bzip2.cnf.bz2",
        "same/xz.cnf.xz",
        "same/utf16-powershell.cnf"
      })
  void anyBytesGiveAFormulaOrAClearError(String sample) throws IOException {
    Fuzz.run(
        folder.resolve("f.cnf"),
        Files.readAllBytes(FORMS.resolve(sample)),
        600,
        file -> {
          Formula formula = Dimacs.read(file);
          assertThat(lists(parse(text(formula, 1)))).isEqualTo(lists(formula));
        });
  }

  @Test
  void anyBytesGiveAMapOrAClearError() throws IOException {
    Fuzz.run(folder.resolve("f.map"), "1 -2\n2 3\n3 1\n".getBytes(ISO_8859_1), 500, MapFile::read);
  }

  @Test
  void competitionFormulasSurviveARoundTrip() throws IOException {
    try (Stream<Path> files = Files.list(Outside.shared("data/cnf/competition"))) {
      for (Path file : files.toList()) {
        List<String> words =
            Files.readAllLines(file).stream()
                .filter(line -> !line.matches("[cp].*"))
                .flatMap(line -> Stream.of(line.strip().split("\\s+")))
                .filter(word -> !word.isEmpty())
                .toList();
        assertThat(
                text(Dimacs.read(file).withoutComments(), 2)
                    .lines()
                    .skip(1)
                    .flatMap(line -> Stream.of(line.split(" ")))
                    .toList())
            .isEqualTo(words);
      }
    }
  }

  private static Formula readInBlocks(String text, int blockBytes) throws IOException {
    KindDetection assembly =
        new KindDetection("text", text.length(), new Flaws(warning -> {}, false));
    new DimacsReader(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), assembly, blockBytes)
        .read(3);
    return assembly.finish();
  }
}
