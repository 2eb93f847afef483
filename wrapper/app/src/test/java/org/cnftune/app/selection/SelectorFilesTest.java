package org.cnftune.app.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.app.selection.SelectorTrainingTest.formula;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.features.Features;
import org.cnftune.forest.ForestFile;
import org.cnftune.input.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectorFilesTest {
  @TempDir Path folder;
  private Path description;
  private Path forests;

  /** This selector flips formulas whose literals are negative; its fallback is the original. */
  static void copyFixture(Path folder) throws IOException {
    for (String name : List.of(SelectorFiles.DESCRIPTION, ForestFile.NAME)) {
      try (InputStream stored = SelectorFilesTest.class.getResourceAsStream("format-1/" + name)) {
        Files.copy(stored, folder.resolve(name));
      }
    }
  }

  @BeforeEach
  void storeSelector() throws IOException {
    copyFixture(folder);
    description = folder.resolve(SelectorFiles.DESCRIPTION);
    forests = folder.resolve(ForestFile.NAME);
  }

  @Test
  void readsFormatOne() {
    Pick pick = Selector.load(folder).pick(formula(-1, 5));
    assertThat(pick.name()).isEqualTo("flip");
    assertThat(pick.solver()).isEqualTo("sat4j");
    assertThat(pick.configuration().parameters()).isEqualTo(Map.of("polarity", "flip"));
    assertThat(Selector.load(folder).pick(formula(1, 5)).name()).isEqualTo("original");
  }

  @Test
  void fallsBackWhenTheFeaturesRunOverBudget() throws IOException {
    edit("\"feature_budget\": 20000000", "\"feature_budget\": 10");
    Pick pick = Selector.load(folder).pick(formula(-1, 5));
    assertThat(pick.name()).isEqualTo("original");
    assertThat(pick.reason()).contains("fallback", "too much work");
  }

  @Test
  void refusesWhatItCannotTrust() throws IOException {
    Files.write(forests, new byte[] {1});
    assertRefused("forests.bin: is damaged");
    edit("\"rwh_1_max\"", "\"other\"");
    assertRefused("was trained on other features");
    edit("\"format\": 1", "\"format\": 2");
    assertRefused("has format 2");
    edit("\"format\": 2", "\"format\" 2");
    assertRefused("selector.json:2: is not valid JSON");
    Files.delete(description);
    assertRefused("holds no selector.json");
  }

  @Test
  void picksOrRefusesWithADamagedDescription() throws IOException {
    String sound = Files.readString(description);
    List<String> scraps = List.of("", "null", "[]", "{}", "-", "\"", "1e999", "]", "},", "0");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      int at = random.nextInt(sound.indexOf("\"features\"") + 40);
      String scrap = scraps.get(random.nextInt(scraps.size()));
      StringBuilder damaged = new StringBuilder(sound).replace(at, at + random.nextInt(9), scrap);
      Files.writeString(description, round % 10 == 0 ? sound.substring(0, at) : damaged);
      try {
        assertThat(Selector.load(folder).pick(formula(-1, 5)).reason()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(250, 499);
  }

  @Test
  void decidesOrRefusesWithDamagedForests() throws IOException {
    byte[] sound = Files.readAllBytes(forests);
    int features = Features.standard().names().size();
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes =
          Arrays.copyOf(sound, sound.length + (round % 10 == 0 ? random.nextInt(-40, 9) : 0));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(round % 2 == 0 ? 4 : 256);
      try {
        Model model = Model.read(ByteBuffer.wrap(bytes), 2, features);
        assertThat(model.decide(random.doubles(features, 0, 9).toArray()).candidate()).isIn(0, 1);
      } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 2900);
  }

  private void edit(String old, String replacement) throws IOException {
    Files.writeString(description, Files.readString(description).replace(old, replacement));
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Selector.load(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
