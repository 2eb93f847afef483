package org.cnftune.app.clauses.traces;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.clauses.tracing.Lifetimes;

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
    return Journal.open(OutputFolder.journals(folder).resolve(JOURNAL));
  }

  /** The latest entry of each formula, by its name. */
  static Map<String, TracedFormula> in(Path folder) {
    Map<String, TracedFormula> byName = new HashMap<>();
    new JournalReader<>(OutputFolder.journals(folder), JOURNAL, TracedFormula.class)
        .next()
        .forEach(entry -> byName.put(entry.instance(), entry));
    return byName;
  }
}
