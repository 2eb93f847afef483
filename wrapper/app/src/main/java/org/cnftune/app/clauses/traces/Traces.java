package org.cnftune.app.clauses.traces;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cnftune.app.clauses.tracing.Lifetimes;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Layout;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.deletion.Horizons;

/**
 * The content of finished trace folders. Reading it needs none of the formulas' files.
 *
 * @param formulas those that have samples, no two of them copies of each other
 * @param stored the groups that each trace found among its own formulas
 */
public record Traces(Horizons horizons, List<Sampled> formulas, List<Groups> stored) {
  /** A formula and its samples. */
  public record Sampled(PinnedInstance instance, Lifetimes lifetimes, List<Point> points) {}

  /** Reads one folder or several, which must agree on the horizons. */
  public static Traces read(List<Path> folders, Consumer<String> warnings) {
    Horizons horizons = TracePlan.in(folders.get(0)).horizons();
    List<Sampled> formulas = new ArrayList<>();
    Map<String, String> firstByFingerprint = new HashMap<>();
    for (Path folder : folders) {
      TracePlan plan = TracePlan.in(folder);
      if (!plan.horizons().equals(horizons)) {
        throw InputException.in(folder, "was traced with other horizons than " + folders.get(0));
      }
      Path file = folder.resolve(SamplesFile.NAME);
      if (!Files.exists(file)) {
        throw InputException.in(folder, "is not finished; repeat 'cnftune clauses trace' to go on");
      }
      Map<String, TracedFormula> journalled = TracedFormula.in(folder);
      Map<String, List<Point>> points = SamplesFile.read(file, journalled.keySet());
      for (PinnedInstance instance : plan.instances()) {
        TracedFormula entry = journalled.get(instance.name());
        List<Point> own = points.get(instance.name());
        if (entry == null || own == null) {
          continue;
        }
        String first = firstByFingerprint.putIfAbsent(entry.fingerprint(), instance.name());
        if (first == null) {
          formulas.add(new Sampled(instance, entry.lifetimes(), own));
        } else {
          warnings.accept(instance.name() + " is left out: it is the same formula as " + first);
        }
      }
    }
    return new Traces(
        horizons,
        formulas,
        folders.stream().flatMap(folder -> Layout.GROUPS.read(folder).stream()).toList());
  }

  /**
   * Which formulas are related. Those whose files are still there are compared across the traces.
   */
  public Groups groups(String groupBy, int jobs) {
    Groups found =
        Grouping.by(groupBy)
            .find(Fingerprinted.reread(formulas.stream().map(Sampled::instance).toList(), jobs));
    return groupBy.isEmpty() ? stored.stream().reduce(found, Groups::joinedWith) : found;
  }

  /** The lifetimes of all clauses of all formulas. */
  public Lifetimes lifetimes() {
    return formulas.stream().map(Sampled::lifetimes).reduce(Lifetimes.NONE, Lifetimes::plus);
  }
}
