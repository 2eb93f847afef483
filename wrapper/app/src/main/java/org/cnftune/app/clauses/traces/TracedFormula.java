package org.cnftune.app.clauses.traces;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cnftune.app.clauses.tracing.Lifetimes;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.app.storage.Layout;

/**
 * A formula in a trace's journal.
 *
 * @param fingerprint equal for files that hold the same formula
 * @param note why it has no samples; empty if it has some
 */
public record TracedFormula(
    String instance,
    String fingerprint,
    long conflicts,
    int samples,
    String note,
    Lifetimes lifetimes) {

  private static final String JOURNAL = "trace.jsonl";

  static Journal<TracedFormula> journal(Path folder) {
    return Journal.open(folder.resolve(Layout.JOURNALS).resolve(JOURNAL));
  }

  /** The latest entry of each formula, by its name. */
  static Map<String, TracedFormula> in(Path folder) {
    Map<String, TracedFormula> byName = new HashMap<>();
    new JournalReader<>(folder, JOURNAL, TracedFormula.class, line -> {})
        .next()
        .forEach(entry -> byName.put(entry.instance(), entry));
    return byName;
  }
}
