package org.cnftune.clauses.deletion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.cnftune.clauses.features.ClauseFeatures;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Json;
import org.cnftune.internal.TextFile;

/** A stored policy: a description in JSON, and the forests as numbers. */
public final class PolicyFiles {
  public static final String DESCRIPTION = "policy.json";
  public static final String FORESTS = "forests.bin";

  private static final int FORMAT = 1;
  private static final String SHORT = "short";
  private static final String LONG = "long";
  private static final String HORIZON = "horizon";
  private static final String THRESHOLD = "threshold";
  private static final String FEATURES = "features";
  private static final String CHECKSUM = "forests_crc32";

  private final Path file;
  private final JsonNode root;

  private PolicyFiles(Path file) {
    this.file = file;
    root = Json.parse(file, TextFile.read(file), FORMAT);
  }

  /** Writes both files into a folder that exists. */
  public static void write(Path folder, Policy policy, Map<String, ?> provenance) {
    byte[] forests = forests(policy);
    ObjectNode root = Json.versioned(FORMAT);
    root.putObject(SHORT)
        .put(HORIZON, policy.horizons().keepShort())
        .put(THRESHOLD, policy.keepShort().threshold());
    root.putObject(LONG)
        .put(HORIZON, policy.horizons().keepLong())
        .put(THRESHOLD, policy.keepLong().map(Policy.Classifier::threshold).orElse(null));
    root.set("provenance", Json.tree(provenance));
    root.put(CHECKSUM, checksum(forests)).set(FEATURES, Json.tree(ClauseFeatures.NAMES));
    AtomicFile.write(folder.resolve(FORESTS), file -> Files.write(file, forests));
    Json.write(folder.resolve(DESCRIPTION), root);
  }

  /** Reads a policy's folder, and refuses one that this version cannot apply as it was trained. */
  public static Policy read(Path folder) {
    if (!Files.isRegularFile(folder.resolve(DESCRIPTION))) {
      String cause = Files.exists(folder) ? "holds no " + DESCRIPTION : "no such folder";
      throw InputException.in(folder, cause + "; give the --out folder of 'cnftune clauses train'");
    }
    return new PolicyFiles(folder.resolve(DESCRIPTION)).policy();
  }

  /** A short text that changes with what a policy decides, and not with its provenance. */
  public static String digest(Policy policy) {
    return "%08x, horizons %d and %d, thresholds %s and %s"
        .formatted(
            checksum(forests(policy)),
            policy.horizons().keepShort(),
            policy.horizons().keepLong(),
            policy.keepShort().threshold(),
            policy.keepLong().map(kept -> Float.toString(kept.threshold())).orElse("none"));
  }

  private static byte[] forests(Policy policy) {
    List<FlatForest> forests = new ArrayList<>(List.of(policy.keepShort().forest()));
    policy.keepLong().ifPresent(classifier -> forests.add(classifier.forest()));
    ByteBuffer out = ByteBuffer.allocate(forests.stream().mapToInt(FlatForest::bytes).sum());
    forests.forEach(forest -> forest.write(out));
    return out.array();
  }

  private Policy policy() {
    Horizons horizons = horizons();
    int[] columns = columns();
    ByteBuffer in = ByteBuffer.wrap(storedForests());
    Policy.Classifier keepShort = new Policy.Classifier(forest(in, columns), threshold(SHORT));
    return new Policy(
        horizons,
        keepShort,
        in.hasRemaining()
            ? Optional.of(new Policy.Classifier(forest(in, columns), threshold(LONG)))
            : Optional.empty());
  }

  private Horizons horizons() {
    int keepShort = horizon(SHORT);
    int keepLong = horizon(LONG);
    try {
      return new Horizons(keepShort, keepLong);
    } catch (InputException e) {
      throw InputException.in(file, String.valueOf(e.getMessage()));
    }
  }

  private int horizon(String forest) {
    JsonNode value = root.path(forest).path(HORIZON);
    require(
        value.canConvertToExactIntegral() && value.canConvertToInt(),
        forest + "." + HORIZON,
        "a whole number of conflicts");
    return value.intValue();
  }

  private float threshold(String forest) {
    JsonNode value = root.path(forest).path(THRESHOLD);
    require(
        value.isNumber() && value.floatValue() >= 0 && value.floatValue() <= 1,
        forest + "." + THRESHOLD,
        "a number from 0 to 1");
    return value.floatValue();
  }

  /** Features are found by name, so a policy outlives the addition of others. */
  private int[] columns() {
    JsonNode names = root.path(FEATURES);
    require(names.isArray() && !names.isEmpty(), FEATURES, "a list of names");
    int[] columns = new int[names.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = ClauseFeatures.NAMES.indexOf(names.get(i).asText());
      if (columns[i] < 0) {
        throw InputException.in(
            file,
            "needs the feature "
                + names.get(i)
                + ", which this cnftune does not compute; update cnftune, or trace and train again");
      }
    }
    return columns;
  }

  private byte[] storedForests() {
    require(root.path(CHECKSUM).isNumber(), CHECKSUM, "a number");
    Path forests = file.resolveSibling(FORESTS);
    try {
      byte[] bytes = Files.readAllBytes(forests);
      if (checksum(bytes) != root.path(CHECKSUM).longValue()) {
        throw damagedForests();
      }
      return bytes;
    } catch (IOException e) {
      throw InputException.unreadable(forests, e);
    }
  }

  private FlatForest forest(ByteBuffer in, int[] columns) {
    try {
      return FlatForest.read(in, stored -> columns[stored]);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
      throw damagedForests();
    }
  }

  private InputException damagedForests() {
    return InputException.in(
        file.resolveSibling(FORESTS), "is damaged, or belongs to another " + DESCRIPTION);
  }

  private void require(boolean sound, String key, String kind) {
    if (!sound) {
      throw InputException.in(file, "is damaged: " + key + " must be " + kind);
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }
}
