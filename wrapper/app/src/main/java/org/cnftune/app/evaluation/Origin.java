package org.cnftune.app.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.solver.Solver;

/**
 * What a learned result says of its own making.
 *
 * @param originalSolver the solver that it was compared with, if the search chose among several
 * @param deterministic whether it was tuned on an external solver's default seed
 * @param adoptedNothing whether it is the original that a search fell back on
 * @param trained the formulas that it was learned on; only name and hash are known of one that has
 *     moved
 */
public record Origin(
    Optional<String> originalSolver,
    boolean deterministic,
    boolean adoptedNothing,
    List<PinnedInstance> trained) {
  /** The origin of a file that states none. */
  public static final Origin NONE = new Origin(Optional.empty(), false, false, List.of());

  /** The key in a provenance that maps the names of training formulas to their hashes. */
  public static final String TRAINED_ON = "trained_on";

  /** Reads the provenance in an ordering or a policy, and the plan of the search beside it. */
  public static Origin of(Path file) {
    JsonNode provenance = provenance(file);
    if (!provenance.isObject()) {
      return NONE;
    }
    Optional<Plan> plan = planOf(file.resolveSibling(""), provenance);
    List<PinnedInstance> trained = new ArrayList<>(plan.map(Plan::learnedOn).orElse(List.of()));
    if (trained.isEmpty()) {
      provenance
          .path(TRAINED_ON)
          .properties()
          .forEach(each -> trained.add(moved(file, each.getKey(), each.getValue().asText())));
      provenance
          .path("training_instances")
          .forEach(name -> trained.add(moved(file, name.asText(), "")));
    }
    boolean defaultSeed =
        provenance
            .path("deterministic")
            .asBoolean(plan.filter(own -> own.runs().deterministic()).isPresent());
    return new Origin(
        Optional.ofNullable(provenance.path("original_solver").textValue()),
        defaultSeed && !provenance.path("solver").asText().equals(Solver.BUILT_IN),
        file.endsWith(Layout.ORDERING)
            && !provenance.path("verdict").asText("faster").equals("faster"),
        trained);
  }

  /** Says so if the file changes nothing, and where the search's winner is. */
  public void noteIfNothingWasAdopted(Path file) {
    if (adoptedNothing) {
      System.err.println(
          "cnftune: note: the search adopted nothing to run alone, so "
              + file
              + " is the original; its winner is in "
              + file.resolveSibling(Layout.INCUMBENT));
    }
  }

  /** A configurator's output and a pipe have none. */
  private static JsonNode provenance(Path file) {
    String text = Files.isRegularFile(file) ? TextFile.read(file) : "";
    return text.contains("\"provenance\"")
        ? Json.parse(file, text).path("provenance")
        : MissingNode.getInstance();
  }

  private static Optional<Plan> planOf(Path folder, JsonNode provenance) {
    return Optional.of(folder)
        .filter(OutputFolder::hasPlan)
        .filter(
            own ->
                provenance
                    .path("started")
                    .asText()
                    .equals(OutputFolder.provenance(own).get("started")))
        .map(Plan::in);
  }

  private static PinnedInstance moved(Path file, String name, String sha256) {
    return new PinnedInstance(name, file + "/" + name, "0", List.of(), sha256);
  }
}
