package org.cnftune.app.tuning.search;

import java.nio.file.Path;
import java.util.Map;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.tuning.plan.Provenance;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;

/** Journals one search's incumbents, and keeps the best of all searches in the output folder. */
final class Incumbents implements AutoCloseable {
  private final Path folder;
  private final TuningProblem problem;
  private final int number;
  private final SearchBudget budget;
  private final Journal<Step> journal;
  private final JournalReader<Step> reader;
  private final Map<Integer, Step> latest;
  private Step current;

  Incumbents(Path folder, TuningProblem problem, int number, SearchBudget budget) {
    this.folder = folder;
    this.problem = problem;
    this.number = number;
    this.budget = budget;
    journal = Step.journal(folder, number);
    reader = Step.reader(folder);
    latest = Step.latest(reader.next());
    current = latest.getOrDefault(number, new Step(number, 0, Map.of(), 0, 0, false));
    budget.resumeFrom(current.runs() == 0 ? current.elapsed() : 0);
  }

  synchronized Step current() {
    return current;
  }

  /** The best incumbent of all searches. */
  synchronized Step best() {
    latest.putAll(Step.latest(reader.next()));
    latest.put(number, current);
    return Step.best(latest.values()).orElse(current);
  }

  /** Takes note of the incumbent, and of the time that has its estimated cost. */
  synchronized void report(ParameterValues configuration, double seconds, int runs) {
    if (current.last()) {
      return;
    }
    boolean changed = !configuration.equals(current.configuration());
    current = new Step(number, budget.elapsed(), configuration.byName(), seconds, runs, false);
    if (changed) {
      Provenance.writeIncumbent(folder, problem.plan(), problem.target(), best().configuration());
    }
    journal.append(current);
  }

  /** Marks the search as ended. */
  synchronized void end() {
    current =
        new Step(
            number, budget.elapsed(), current.parameters(), current.cost(), current.runs(), true);
    journal.append(current);
  }

  @Override
  public void close() {
    journal.close();
  }
}
