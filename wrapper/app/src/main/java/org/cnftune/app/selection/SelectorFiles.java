package org.cnftune.app.selection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.features.Features;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Json;
import org.cnftune.internal.TextFile;
import org.cnftune.ordering.Configuration;

/**
 * A stored selector: a description in JSON, and the forests as numbers. Every {@code solve
 * --selector} reads them, so reading does without Jackson's object mapper and without Tribuo, each
 * of which takes longer to start than a small formula takes to solve.
 */
final class SelectorFiles {
  static final String DESCRIPTION = "selector.json";
  static final String FORESTS = "forests.bin";

  private static final int FORMAT = 1;

  private final Path file;

  private SelectorFiles(Path file) {
    this.file = file;
  }

  static void write(
      Path folder,
      List<Candidate> candidates,
      FormulaKind kind,
      long budget,
      Model model,
      Map<String, ?> origin) {
    byte[] forests = model.toBytes();
    ObjectNode root = Json.versioned(FORMAT);
    root.set("provenance", Json.tree(origin));
    root.set("candidates", Json.tree(candidates));
    root.put("feature_budget", budget).put("forests_crc32", checksum(forests));
    root.set("features", Json.tree(Features.standard().names(kind)));
    AtomicFile.write(folder.resolve(FORESTS), file -> Files.write(file, forests));
    Json.write(folder.resolve(DESCRIPTION), root);
  }

  static Selector read(Path folder) {
    if (!Files.isRegularFile(folder.resolve(DESCRIPTION))) {
      throw InputException.in(
          folder, "holds no " + DESCRIPTION + "; give the --out folder of 'cnftune select train'");
    }
    return new SelectorFiles(folder.resolve(DESCRIPTION)).selector();
  }

  private Selector selector() {
    JsonNode root = Json.parse(file, TextFile.read(file), FORMAT);
    List<String> stored = new ArrayList<>();
    root.path("features").forEach(name -> stored.add(name.asText()));
    FormulaKind kind =
        stored.equals(Features.standard().names()) ? FormulaKind.CNF : FormulaKind.WCNF;
    if (kind == FormulaKind.WCNF && !stored.equals(Features.standard().names(kind))) {
      throw InputException.in(file, "was trained on other features; repeat 'select train'");
    }
    List<Candidate> candidates = new ArrayList<>();
    require(root.path("candidates").isArray(), "candidates");
    for (JsonNode entry : root.path("candidates")) {
      candidates.add(candidate(entry));
    }
    long budget = number(root, "feature_budget");
    if (budget < 1) {
      throw InputException.in(file, "feature_budget must be at least 1");
    }
    Model model = model(number(root, "forests_crc32"), candidates.size(), stored.size());
    return new Selector(candidates, kind, budget, model);
  }

  private Candidate candidate(JsonNode fields) {
    require(fields.path("parameters").isObject(), "a candidate's parameters");
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : fields.path("parameters").properties()) {
      parameters.put(entry.getKey(), text(entry.getValue(), "a parameter"));
    }
    try {
      parameters = Configuration.of(parameters).parameters();
    } catch (InputException e) {
      throw InputException.in(file, String.valueOf(e.getMessage()));
    }
    return new Candidate(
        text(fields.path("name"), "a candidate's name"),
        text(fields.path("solver"), "a candidate's solver"),
        parameters);
  }

  private Model model(long checksum, int candidates, int features) {
    Path forests = file.resolveSibling(FORESTS);
    try {
      byte[] bytes = Files.readAllBytes(forests);
      if (checksum(bytes) != checksum) {
        throw InputException.in(forests, "is damaged, or belongs to another " + DESCRIPTION);
      }
      return Model.fromBytes(bytes, candidates, features);
    } catch (IOException e) {
      throw InputException.unreadable(forests, e);
    } catch (IllegalArgumentException e) {
      throw InputException.in(forests, String.valueOf(e.getMessage()));
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }

  private long number(JsonNode fields, String key) {
    try {
      return Long.parseLong(text(fields.path(key), key));
    } catch (NumberFormatException e) {
      throw InputException.in(file, key + " is not a whole number");
    }
  }

  private String text(JsonNode node, String what) {
    require(node.isValueNode(), what);
    return node.asText();
  }

  private void require(boolean present, String what) {
    if (!present) {
      throw InputException.in(file, "is no selector: it lacks " + what);
    }
  }
}
