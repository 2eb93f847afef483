package org.cnftune.app.clauses.report;

import static org.cnftune.app.clauses.report.TrainingSummary.share;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.app.clauses.tracing.Lifetimes;
import org.cnftune.app.clauses.training.Assessment;
import org.cnftune.app.clauses.training.Importance;
import org.cnftune.app.clauses.training.PredictionTask;
import org.cnftune.app.clauses.training.ScoredRows;
import org.cnftune.app.clauses.training.TrainedPolicy;
import org.cnftune.app.report.Page;
import org.cnftune.files.Json;
import org.cnftune.sat4j.features.Feature;

/** The HTML report on a policy's training. */
final class TrainingPage {
  private static final int FEATURES_SHOWN = 12;

  private final TrainedPolicy trained;
  private final TrainingSummary summary;
  private final Set<Feature> named = new LinkedHashSet<>();

  TrainingPage(TrainedPolicy trained) {
    this.trained = trained;
    summary = new TrainingSummary(trained);
  }

  void write(String commands, Path file) {
    Map<String, Object> page = new HashMap<>();
    page.put("headline", headline());
    page.put("sides", summary.sides());
    page.put("commands", commands);
    page.put("cautions", trained.cautions());
    page.put("lifetimes", lifetimes(trained.traces().lifetimes()));
    page.put(
        "forests",
        trained.forests().entrySet().stream().map(f -> forest(f.getKey(), f.getValue())).toList());
    page.put("features", named.stream().map(TrainingPage::definition).toList());
    page.put(
        "provenance", trained.provenance().entrySet().stream().map(TrainingPage::fact).toList());
    page.put("ownStyle", Page.resource(TrainingPage.class, "clauses.css"));
    page.put("ownScript", Page.resource(TrainingPage.class, "clauses.js"));
    Page.write(Page.resource(TrainingPage.class, "clauses.mustache"), page, file);
  }

  private String headline() {
    Assessment found = trained.keepShort();
    return String.format(
        Locale.ROOT,
        "On unseen formulas, keep-short keeps %.0f %% of the useful clauses and throws away %.0f %%"
            + " of the others. LBD alone keeps %.0f %% and throws away %.0f %%.",
        100 * found.forest().matrix().keepRecall(),
        100 * found.forest().matrix().throwRecall(),
        100 * found.lbdAlone().matrix().keepRecall(),
        100 * found.lbdAlone().matrix().throwRecall());
  }

  private static Map<String, String> lifetimes(Lifetimes lifetimes) {
    List<Map<String, Object>> curves = new ArrayList<>();
    for (int lbdClass = 0; lbdClass < Lifetimes.CLASSES.size(); lbdClass++) {
      double all = (double) lifetimes.from(lbdClass, 0);
      List<List<Double>> points = new ArrayList<>();
      for (int bin = 1; all > 0 && lifetimes.from(bin - 1) > 0; bin++) {
        points.add(List.of(Math.scalb(1.0, bin - 1), lifetimes.from(lbdClass, bin) / all));
      }
      if (!points.isEmpty()) {
        curves.add(Map.of("name", "LBD " + Lifetimes.CLASSES.get(lbdClass), "points", points));
      }
    }
    String caption =
        String.format(
            Locale.ROOT,
            "The share of learnt clauses that the trimmed proof still uses so many conflicts after"
                + " their genesis. It ever uses %.0f %% of all %d clauses. The end of a run ends"
                + " every lifetime.",
            100.0 * lifetimes.from(1) / Math.max(1, lifetimes.from(0)),
            lifetimes.from(0));
    return figure("lifetimes", "Clause lifetimes", caption, Map.of("curves", curves));
  }

  private Map<String, Object> forest(PredictionTask question, Assessment found) {
    List<List<String>> matrices = TrainingSummary.matrices(found);
    TreeRules rules = new TreeRules(found.smallTree());
    named.addAll(rules.features);
    return Map.of(
        "name", question.title(),
        "heading", summary.heading(question, found),
        "question",
            question == PredictionTask.SHORT
                ? "A clause is useful if the trimmed proof uses it again."
                : "A clause is useful if the trimmed proof still uses it after the long horizon.",
        "headings", matrices.get(0),
        "rows", matrices.stream().skip(1).map(row -> Map.of("cells", row)).toList(),
        "figures", List.of(tradeOff(question, found), ranking(question, found)),
        "lines", rules.lines.stream().map(TrainingPage::line).toList(),
        "treeKeeps", share(found.ofSmallTree().keepRecall()),
        "treeThrows", share(found.ofSmallTree().throwRecall()));
  }

  private static Map<String, String> tradeOff(PredictionTask question, Assessment found) {
    ScoredRows forest = found.forest().scores();
    ScoredRows lbd = found.lbdAlone().scores();
    return figure(
        "tradeOff",
        question.title() + " at every threshold",
        "Further up and right is better. The area under the curve is %s for the forest and %s for LBD alone."
            .formatted(share(forest.auc()), share(lbd.auc())),
        Map.of("curves", List.of(curve("forest", forest), curve("LBD alone", lbd))));
  }

  private Map<String, String> ranking(PredictionTask question, Assessment found) {
    List<Importance> top = found.ranking().subList(0, FEATURES_SHOWN);
    top.forEach(each -> named.add(each.feature()));
    List<String> names = found.ranking().stream().map(each -> each.feature().name()).toList();
    return figure(
        "importance",
        question.title() + ": feature ranking",
        ("Each feature's share of the trees' decrease in Gini impurity. Features that say much the"
                + " same share their credit. Of %d features, lbd is number %d.")
            .formatted(names.size(), names.indexOf("lbd") + 1),
        Map.of(
            "measure",
            "importance (%)",
            "bars",
            top.stream()
                .map(each -> List.of(each.feature().name(), each.share(), each.error()))
                .toList()));
  }

  private static Map<String, Object> curve(String name, ScoredRows scores) {
    return Map.of(
        "name",
        name,
        "points",
        scores.curve().stream().map(at -> List.of(at.throwRecall(), at.keepRecall())).toList());
  }

  private static Map<String, String> figure(
      String kind, String title, String caption, Map<String, Object> plot) {
    return Map.of(
        "kind", kind,
        "title", title,
        "caption", caption,
        "plot", Json.tree(plot).toString());
  }

  private static Map<String, Object> line(TreeRules.Line line) {
    return Map.of(
        "indent", line.indent(),
        "condition", line.condition(),
        "verdict", line.verdict(),
        "evidence", line.evidence());
  }

  private static Map<String, String> definition(Feature feature) {
    return Map.of(
        "label", feature.name(), "text", feature.meaning() + " (" + feature.group().label() + ")");
  }

  private static Map<String, String> fact(Map.Entry<String, Object> fact) {
    String text =
        fact.getValue() instanceof List<?> list
            ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
            : fact.getValue().toString();
    return Map.of("label", fact.getKey().replace('_', ' '), "text", text);
  }
}
