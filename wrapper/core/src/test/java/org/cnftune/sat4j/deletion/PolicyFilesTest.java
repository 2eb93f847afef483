package org.cnftune.sat4j.deletion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.forest.Forest;
import org.cnftune.forest.ForestFile;
import org.cnftune.forest.Tree;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.ProofWriter;
import org.cnftune.sat4j.Sat4jOptions;
import org.cnftune.sat4j.Sat4jSearch;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PolicyFilesTest {
  @TempDir Path folder;

  /** Keeps the clauses with an LBD up to 4. */
  @BeforeEach
  void writePolicy() {
    Forest forest =
        new Forest(
            List.of(
                new Tree(
                    new int[] {ClauseFeatures.NAMES.indexOf("lbd"), Tree.LEAF, Tree.LEAF},
                    new double[] {4, 0, 0},
                    new int[] {2, 0, 0},
                    new double[] {0, 1, 0})),
            3);
    Policy.Classifier classifier = new Policy.Classifier(forest, 0.5f);
    PolicyFiles.write(
        folder,
        new Policy(new Horizons(10, 100), classifier, Optional.of(classifier)),
        Map.of("seed", 1));
  }

  @Test
  void aPolicyFindsItsFeaturesByName() throws IOException {
    assertThat(keeps("lbd", 4)).isTrue();
    assertThat(keeps("lbd", 5)).isFalse();
    assertThat(keeps("size", 5)).isTrue();
    edit("\"lbd\"", "\"size\"");
    assertThat(keeps("size", 5)).isFalse();
  }

  @Test
  void theDigestFollowsTheDecisionsAndNotTheProvenance() throws IOException {
    String digest = PolicyFiles.digest(PolicyFiles.read(folder));
    edit("seed", "other");
    assertThat(PolicyFiles.digest(PolicyFiles.read(folder))).isEqualTo(digest);
    edit("0\\.5", "0.25");
    assertThat(PolicyFiles.digest(PolicyFiles.read(folder))).isNotEqualTo(digest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format" *: 2 | "format": 3 | format
          0\\.5 | 1.5 | threshold must be a number from 0 to 1
          : 100 | : 5 | the long horizon must be above the short one
          : 10, | : "soon", | 'short.horizon' is missing or of the wrong kind
          "lbd" | "glue" | needs the feature "glue"
          crc32" *: \\d+ | crc32": 7 | belongs to another policy.json
          """)
  void aDamagedDescriptionIsRefused(String pattern, String replacement, String cause)
      throws IOException {
    edit(pattern, replacement);
    assertRefused(folder.toString(), cause);
  }

  @Test
  void cutOffForestsAMissingFolderAndAMisspeltSchemeAreRefused() throws IOException {
    Path forests = folder.resolve(ForestFile.NAME);
    Files.write(forests, Arrays.copyOf(Files.readAllBytes(forests), 50));
    assertRefused(folder.toString(), "forests.bin: is damaged");
    assertRefused(folder + "/absent", "no such folder");
    assertRefused("three_tier", "'three-tier'?");
    assertRefused("file:/%", "or the folder of a policy");
  }

  @Test
  void aFolderOfAnyNameHasAValueThatASpaceCanHold() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("a b,{c}+#%*[=]|"));
    PolicyFiles.write(odd, PolicyFiles.read(folder), Map.of());
    String value = DeletionOption.absoluteInSpace(odd + "/.");
    assertThat(value).matches("[\\w:/.%*-]+");
    assertThat(DeletionOption.absolute(value)).isEqualTo(odd.toString());
    assertThat(DeletionOption.policy(value)).isPresent();
  }

  @Test
  void optionsScaleEachThreshold() {
    assertThat(proof("0")).doesNotContain("d ");
    assertThat(proof("1")).contains("d ");
    assertThat(proof("3").equals(proof("1"))).isFalse();
    assertThat(
            PolicyFiles.read(folder).withThresholdsTimes(1, 3).keepLong().orElseThrow().threshold())
        .isEqualTo(1.5f);
  }

  private String proof(String ofShort) {
    Path file = folder.resolve("f.cnf");
    Dimacs.write(Family.RANDOM.generate(100, 1), file);
    StringWriter proof = new StringWriter();
    Sat4jSearch search =
        new Sat4jSearch(
            new Sat4jOptions(Map.of("deletion", folder.toString(), "short_threshold", ofShort)));
    search.listen(new ProofWriter(proof));
    search.solve(file, () -> 0, 1, 4096);
    return proof.toString();
  }

  @Test
  void noTwoFeaturesShareAName() {
    assertThat(ClauseFeatures.NAMES).doesNotHaveDuplicates();
  }

  private boolean keeps(String feature, float value) {
    float[] values = new float[ClauseFeatures.ALL.size()];
    values[ClauseFeatures.NAMES.indexOf(feature)] = value;
    return PolicyFiles.read(folder).keepLong().orElseThrow().keeps(values);
  }

  private void edit(String pattern, String replacement) throws IOException {
    Path file = folder.resolve(PolicyFiles.DESCRIPTION);
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
  }

  private static void assertRefused(String value, String cause) {
    assertThatThrownBy(() -> DeletionOption.policy(value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
