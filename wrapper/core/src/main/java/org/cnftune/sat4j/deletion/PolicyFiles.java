package org.cnftune.sat4j.deletion;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.forest.FlatForest;
import org.cnftune.forest.Forest;
import org.cnftune.forest.ForestFile;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.features.ClauseFeatures;

/** A stored policy: a description in JSON, and the forests as numbers. */
public final class PolicyFiles {
  public static final String DESCRIPTION = "policy.json";

  private static final int FORMAT = 2;

  record Rule(int horizon, Optional<Float> threshold) {
    Rule {
      if (threshold.filter(value -> !(value >= 0 && value <= 1)).isPresent()) {
        throw new InputException("a threshold must be a number from 0 to 1");
      }
    }
  }

  record Description(
      @JsonProperty("short") Rule keepShort,
      @JsonProperty("long") Rule keepLong,
      Optional<Map<String, ?>> provenance,
      @JsonProperty("forests_crc32") long checksum,
      List<String> features) {
    Description {
      var unused = new Horizons(keepShort.horizon(), keepLong.horizon());
    }
  }

  private PolicyFiles() {}

  /** Writes both files into a folder that exists. */
  public static void write(Path folder, Policy policy, Map<String, ?> provenance) {
    ByteBuffer forests =
        ByteBuffer.allocate(
            policy.classifiers().stream().mapToInt(each -> each.forest().bytes()).sum());
    policy.classifiers().forEach(each -> each.forest().write(forests));
    Description description =
        new Description(
            new Rule(policy.horizons().keepShort(), Optional.of(policy.keepShort().threshold())),
            new Rule(
                policy.horizons().keepLong(), policy.keepLong().map(Policy.Classifier::threshold)),
            Optional.of(provenance),
            ForestFile.write(folder, forests.array()),
            ClauseFeatures.NAMES);
    Json.write(folder.resolve(DESCRIPTION), Json.versioned(FORMAT, description));
  }

  /** Reads a policy's folder, and refuses one that this version cannot apply as it was trained. */
  public static Policy read(Path folder) {
    Path file = folder.resolve(DESCRIPTION);
    if (!Files.isRegularFile(file)) {
      String cause = Files.exists(folder) ? "holds no " + DESCRIPTION : "no such folder";
      throw InputException.in(folder, cause + "; give the --out folder of 'cnftune clauses train'");
    }
    JsonNode root = Json.parse(file, TextFile.read(file), FORMAT);
    Description stored = Json.convert(file, root, Description.class);
    int[] columns = stored.features().stream().mapToInt(name -> column(file, name)).toArray();
    BiFunction<ByteBuffer, Rule, Policy.Classifier> next =
        (in, rule) ->
            new Policy.Classifier(
                root.path("format").asInt() == 1
                    ? Forest.readComplete(in, i -> columns[i])
                    : Forest.read(in, i -> columns[i]),
                rule.threshold()
                    .orElseThrow(
                        () -> InputException.in(file, "is damaged: a threshold is missing")));
    return ForestFile.read(
        file,
        stored.checksum(),
        in ->
            new Policy(
                new Horizons(stored.keepShort().horizon(), stored.keepLong().horizon()),
                next.apply(in, stored.keepShort()),
                in.hasRemaining()
                    ? Optional.of(next.apply(in, stored.keepLong()))
                    : Optional.empty()));
  }

  /** A short text that changes with what a policy decides, and not with its provenance. */
  public static String digest(Policy policy) {
    return "%08x, horizons %d and %d, thresholds %s and %s"
        .formatted(
            FlatForest.checksum(
                policy.classifiers().stream().map(Policy.Classifier::flat).toList()),
            policy.horizons().keepShort(),
            policy.horizons().keepLong(),
            policy.keepShort().threshold(),
            policy.keepLong().map(kept -> Float.toString(kept.threshold())).orElse("none"));
  }

  /** Features are found by name, so a policy outlives the addition of others. */
  private static int column(Path file, String feature) {
    if (feature == null || !ClauseFeatures.NAMES.contains(feature)) {
      throw InputException.in(
          file,
          "needs the feature \""
              + feature
              + "\", which this cnftune does not compute; update cnftune, or trace and train again");
    }
    return ClauseFeatures.NAMES.indexOf(feature);
  }
}
