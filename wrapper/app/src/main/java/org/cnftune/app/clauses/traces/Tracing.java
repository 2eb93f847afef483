package org.cnftune.app.clauses.traces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnftune.app.clauses.tracing.Trace;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.progress.Progress;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.AtomicFile;
import org.cnftune.parallel.Parallel;
import org.cnftune.tables.Csv;

/**
 * Traces a plan's formulas into a folder. A formula's rows are written before its journal entry, so
 * an interrupted trace loses only the formulas that were running.
 */
public final class Tracing {
  private final TracePlan plan;
  private final Path folder;
  private final Consumer<String> notes;
  private final Map<String, TracedFormula> done = new ConcurrentHashMap<>();
  private final Progress progress = new Progress();

  /** Tells {@code notes} of each formula that is skipped. */
  public Tracing(TracePlan plan, Path folder, Consumer<String> notes) {
    this.plan = plan;
    this.folder = folder;
    this.notes = notes;
  }

  /**
   * Traces what the folder lacks, writes its tables, and returns all formulas in the plan's order.
   */
  @SuppressWarnings("try") // The folder is held only for its lock.
  public List<TracedFormula> run(int jobs) {
    try (OutputFolder held = OutputFolder.claim(folder, TracePlan.COMMAND, plan);
        Journal<TracedFormula> journal = TracedFormula.journal(folder)) {
      int[] open = resume();
      progress.now(state());
      Parallel.items(Math.min(jobs, open.length), open.length, i -> trace(open[i], journal));
      progress.now(state());
      List<TracedFormula> all =
          plan.instances().stream()
              .map(each -> Objects.requireNonNull(done.get(each.name())))
              .toList();
      writeTables(all);
      return all;
    }
  }

  /** Takes over what earlier starts finished, and returns the numbers of the other formulas. */
  private int[] resume() {
    Map<String, TracedFormula> journalled = TracedFormula.in(folder);
    IntStream.Builder open = IntStream.builder();
    for (int number = 0; number < plan.instances().size(); number++) {
      TracedFormula entry = journalled.get(plan.instances().get(number).name());
      if (entry != null
          && !entry.note().equals(Trace.OUT_OF_HEAP)
          && (entry.samples() == 0 || Files.exists(rowsOf(number)))) {
        done.put(entry.instance(), entry);
      } else {
        open.add(number);
      }
    }
    return open.build().toArray();
  }

  private void trace(int number, Journal<TracedFormula> journal) {
    PinnedInstance instance = plan.instances().get(number);
    Trace trace = plan.tracer().trace(Path.of(instance.file()));
    if (trace.samples().isEmpty()) {
      notes.accept(instance.name() + " is skipped: " + trace.note());
    } else {
      AtomicFile.writeString(
          rowsOf(number), SamplesFile.rows(instance.name(), trace, plan.longHorizon()));
    }
    TracedFormula entry =
        new TracedFormula(
            instance.name(),
            Fingerprinted.hash(Dimacs.reread(Path.of(instance.file()))),
            trace.conflicts(),
            trace.samples().size(),
            trace.note(),
            trace.lifetimes());
    journal.append(entry);
    done.put(entry.instance(), entry);
    progress.occasionally(this::state);
  }

  private void writeTables(List<TracedFormula> all) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("instance", "conflicts", "samples", "note"));
    all.forEach(
        each ->
            rows.add(
                List.of(
                    each.instance(),
                    Long.toString(each.conflicts()),
                    Integer.toString(each.samples()),
                    each.note())));
    AtomicFile.writeString(folder.resolve("formulas.csv"), Csv.format(rows));
    AtomicFile.write(
        folder.resolve(SamplesFile.NAME),
        file -> {
          try (OutputStream out = Files.newOutputStream(file)) {
            out.write(SamplesFile.header().getBytes(UTF_8));
            for (int number = 0; number < all.size(); number++) {
              if (all.get(number).samples() > 0) {
                Files.copy(rowsOf(number), out);
              }
            }
          }
        });
  }

  private Path rowsOf(int number) {
    return folder.resolve(Layout.JOURNALS).resolve("samples-" + number + ".csv");
  }

  private String state() {
    return "trace: %d of %d formulas, %d skipped, %d samples"
        .formatted(
            done.size(),
            plan.instances().size(),
            done.values().stream().filter(each -> each.samples() == 0).count(),
            done.values().stream().mapToLong(TracedFormula::samples).sum());
  }
}
