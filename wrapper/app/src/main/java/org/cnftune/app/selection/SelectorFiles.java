package org.cnftune.app.selection;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.features.Features;
import org.cnftune.files.Json;
import org.cnftune.forest.ForestFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;

/** A stored selector: a description in JSON, and the forests as numbers. */
final class SelectorFiles {
  static final String DESCRIPTION = "selector.json";

  private static final int FORMAT = 1;

  record Description(
      Optional<Map<String, ?>> provenance,
      List<Candidate> candidates,
      @JsonProperty("pre_solver") Optional<PreSolver> preSolver,
      @JsonProperty("feature_budget") long budget,
      @JsonProperty("forests_crc32") long checksum,
      List<String> features) {
    Description {
      if (budget < 1) {
        throw new InputException("feature_budget must be at least 1");
      }
      if (preSolver
          .filter(own -> own.candidate() < 0 || own.candidate() >= candidates.size())
          .isPresent()) {
        throw new InputException("pre_solver names no candidate");
      }
      candidates.forEach(each -> Configuration.of(each.parameters()));
    }
  }

  private SelectorFiles() {}

  static void write(
      Path folder,
      List<Candidate> candidates,
      Optional<PreSolver> preSolver,
      FormulaKind kind,
      long budget,
      Model model,
      Map<String, ?> origin) {
    long checksum = ForestFile.write(folder, model.toBytes());
    Json.write(
        folder.resolve(DESCRIPTION),
        Json.versioned(
            FORMAT,
            new Description(
                Optional.of(origin),
                candidates,
                preSolver,
                budget,
                checksum,
                Features.standard().names(kind))));
  }

  static Selector read(Path folder) {
    Path file = folder.resolve(DESCRIPTION);
    if (!Files.isRegularFile(file)) {
      throw InputException.in(
          folder, "holds no " + DESCRIPTION + "; give the --out folder of 'cnftune select train'");
    }
    Description stored = Json.read(file, FORMAT, Description.class);
    FormulaKind kind =
        Stream.of(FormulaKind.values())
            .filter(each -> Features.standard().names(each).equals(stored.features()))
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.in(
                        file, "was trained on other features; repeat 'select train'"));
    Model model =
        ForestFile.read(
            file,
            stored.checksum(),
            in -> Model.read(in, stored.candidates().size(), stored.features().size()));
    return new Selector(stored.candidates(), stored.preSolver(), kind, stored.budget(), model);
  }
}
