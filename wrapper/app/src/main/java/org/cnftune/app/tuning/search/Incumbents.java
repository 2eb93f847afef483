package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.Map;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Journal;
import org.cnftune.app.storage.JournalReader;
import org.cnftune.app.tuning.problem.Provenance;
import org.cnftune.app.tuning.problem.TuningProblem;

/** Journals one search's incumbents, and keeps the best of all searches in the output folder. */
public final class Incumbents implements AutoCloseable {
  private final Path folder;
  private final TuningProblem problem;
  private final int number;
  private final SearchBudget budget;
  private final Journal<IncumbentRecord> journal;
  private final JournalReader<IncumbentRecord> reader;
  private final Map<Integer, IncumbentRecord> latest;
  private IncumbentRecord current;

  Incumbents(Path folder, TuningProblem problem, int number, SearchBudget budget) {
    this.folder = folder;
    this.problem = problem;
    this.number = number;
    this.budget = budget;
    journal = IncumbentRecord.journal(folder, number);
    reader = IncumbentRecord.reader(folder);
    latest = IncumbentRecord.latest(reader.next());
    current =
        latest.getOrDefault(
            number,
            new IncumbentRecord(
                number,
                0,
                problem.earlierWinners().stream()
                    .reduce(problem.original(), (earlier, later) -> later),
                0,
                0,
                false));
    budget.resumeFrom(current.runs() == 0 ? current.elapsed() : 0);
  }

  public synchronized IncumbentRecord current() {
    return current;
  }

  /** The best incumbent of all searches. */
  private synchronized IncumbentRecord best() {
    latest.putAll(IncumbentRecord.latest(reader.next()));
    latest.put(number, current);
    return IncumbentRecord.best(latest.values()).orElse(current);
  }

  /** Takes note of the incumbent, and of the time that has its estimated cost. */
  public synchronized void report(SolverConfiguration configuration, double seconds, int runs) {
    if (current.last()) {
      return;
    }
    boolean changed = !configuration.equals(current.configuration());
    current = new IncumbentRecord(number, budget.elapsed(), configuration, seconds, runs, false);
    if (changed) {
      Provenance.writeIncumbent(folder, problem.plan(), problem.target(), best().configuration());
    }
    journal.append(current);
  }

  /** Marks the search as ended. */
  synchronized void end() {
    current =
        new IncumbentRecord(
            number,
            budget.elapsed(),
            current.configuration(),
            current.cost(),
            current.runs(),
            true);
    journal.append(current);
  }

  @Override
  public void close() {
    journal.close();
  }
}
