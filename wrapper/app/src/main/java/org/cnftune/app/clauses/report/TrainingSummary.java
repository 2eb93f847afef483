package org.cnftune.app.clauses.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cnftune.app.clauses.training.Assessment;
import org.cnftune.app.clauses.training.Confusion;
import org.cnftune.app.clauses.training.Importance;
import org.cnftune.app.clauses.training.PredictionTask;
import org.cnftune.app.clauses.training.TrainedPolicy;
import org.cnftune.files.Json;
import org.cnftune.score.TextTable;

/** How a policy's forests did on held-out formulas, for people and for programs. */
public record TrainingSummary(TrainedPolicy trained) {
  private static final int FORMAT = 1;
  private static final int FEATURES_SHOWN = 5;

  public String json() {
    ObjectNode root = Json.versioned(FORMAT);
    for (PredictionTask question : PredictionTask.values()) {
      ObjectNode node = root.putObject(question.key()).put("horizon", trained.horizon(question));
      Assessment found = trained.forests().get(question);
      if (found == null) {
        node.putNull("keep_recall").putNull("throw_recall").putArray("ranking");
      } else {
        put(node, found);
      }
    }
    root.set("training_instances", Json.tree(trained.split().trainingNames()));
    root.set("held_out_instances", Json.tree(trained.split().heldOutNames()));
    root.set("cautions", Json.tree(trained.cautions()));
    return root.toPrettyString() + "\n";
  }

  public String text() {
    StringBuilder text = new StringBuilder(sides()).append('\n');
    trained
        .forests()
        .forEach(
            (question, found) -> {
              text.append('\n').append(heading(question, found)).append(":\n");
              text.append(TextTable.of(2, 2).aligned(matrices(found)).indent(2));
              text.append("  Most important: ").append(best(found, FEATURES_SHOWN)).append(".\n");
            });
    return text.toString();
  }

  String sides() {
    return "Trained on %d of the formulas, and tested on the other %d."
        .formatted(trained.split().trainingNames().size(), trained.split().heldOutNames().size());
  }

  String heading(PredictionTask question, Assessment found) {
    Confusion matrix = found.forest().matrix();
    return "%s, %d conflicts, on %d useful and %d useless samples"
        .formatted(question.title(), trained.horizon(question), matrix.useful(), matrix.useless());
  }

  /** A header, and two rows for each classifier. */
  static List<List<String>> matrices(Assessment found) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("classifier", "truth", "throw", "keep")));
    rows.addAll(matrix("forest", found.forest().matrix()));
    rows.addAll(matrix("LBD up to " + found.lbdLimit(), found.lbdAlone().matrix()));
    rows.addAll(matrix("forest, as the solver uses it", found.inSolver()));
    return rows;
  }

  static String best(Assessment found, int count) {
    return found.ranking().stream()
        .filter(each -> each.share() > 0)
        .limit(count)
        .map(each -> each.feature().name())
        .collect(Collectors.joining(", "));
  }

  static String share(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static List<List<String>> matrix(String name, Confusion matrix) {
    return List.of(
        List.of(name, "throw", share(matrix.throwRecall()), share(1 - matrix.throwRecall())),
        List.of("", "keep", share(1 - matrix.keepRecall()), share(matrix.keepRecall())));
  }

  private static void put(ObjectNode node, Assessment found) {
    put(node, found.forest().matrix()).put("auc", found.forest().scores().auc());
    node.put("training_samples", found.trainingSamples());
    put(node.putObject("in_solver"), found.inSolver());
    put(node.putObject("lbd_alone"), found.lbdAlone().matrix())
        .put("threshold", found.lbdLimit())
        .put("auc", found.lbdAlone().scores().auc());
    put(node.putObject("small_tree"), found.ofSmallTree());
    List<Importance> ranking = found.ranking();
    node.set("ranking", Json.tree(ranking.stream().map(each -> each.feature().name()).toList()));
    node.set("importances", Json.tree(ranking.stream().map(each -> (float) each.share()).toList()));
  }

  private static ObjectNode put(ObjectNode node, Confusion matrix) {
    node.put("keep_recall", matrix.keepRecall()).put("throw_recall", matrix.throwRecall());
    node.put("threshold", (float) matrix.threshold());
    node.putObject("matrix")
        .put("useful_kept", matrix.usefulKept())
        .put("useful_thrown", matrix.usefulThrown())
        .put("useless_kept", matrix.uselessKept())
        .put("useless_thrown", matrix.uselessThrown());
    return node;
  }
}
