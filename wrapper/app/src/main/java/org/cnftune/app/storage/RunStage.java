package org.cnftune.app.storage;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A part of an experiment with journals of its own, {@code STAGE-N.jsonl}, and the runs that it may
 * reuse.
 */
public enum RunStage {
  PILOT,
  /** The runs that a search takes over from the one that it goes on from. */
  EARLIER,
  /** A search takes those, and what the pilot and the other searches have run. */
  SEARCH(PILOT, EARLIER),
  /** The failures in tests of answers. */
  PROBE,
  /** The finalists were picked for their luck in the search, so they need fresh runs. */
  VALIDATION,
  /** Whole portfolios, each on its cores. */
  PORTFOLIO,
  /** The original's runs for the head start, after a search without a pilot. */
  GUARD(PILOT),
  /** Format 1 keeps the test's repeated runs here. */
  RETRY,
  TEST(RETRY),
  /** The steps from the original to the single winner. */
  ABLATION,
  EVALUATION;

  private final ImmutableList<RunStage> reused;

  RunStage(RunStage... reused) {
    this.reused = ImmutableList.copyOf(reused);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Follows its journals. */
  public JournalReader<LoggedRun> reader(Path folder) {
    Migrations migrations = new Migrations(folder);
    return new JournalReader<>(
        folder, label() + "-*.jsonl", LoggedRun.class, line -> migrations.run(this, line));
  }

  /** Opens one worker's journal. */
  public Journal<LoggedRun> journal(Path folder, int worker) {
    return Journal.open(folder.resolve(Layout.JOURNALS).resolve(label() + "-" + worker + ".jsonl"));
  }

  /** Its runs so far. */
  public List<LoggedRun> runs(Path folder) {
    return reader(folder).next();
  }

  /** The runs of other stages that may stand for its own. */
  public List<LoggedRun> reusable(Path folder) {
    return reused.stream().flatMap(stage -> stage.runs(folder).stream()).toList();
  }

  /** Those and its own. */
  public List<LoggedRun> known(Path folder) {
    return Stream.concat(reusable(folder).stream(), runs(folder).stream()).toList();
  }
}
