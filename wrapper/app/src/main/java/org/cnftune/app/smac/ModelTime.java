package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.eventsystem.EventManager;
import ca.ubc.cs.beta.aeatk.eventsystem.events.ac.ChallengeStartEvent;
import ca.ubc.cs.beta.aeatk.eventsystem.events.model.ModelBuildStartEvent;
import java.nio.file.Path;
import org.cnftune.internal.TextFile;
import org.slf4j.LoggerFactory;

/** The time that SMAC takes to build its model and to pick challengers by it, kept in its log. */
public final class ModelTime {
  private static final String LABEL = "Seconds spent on the model: ";

  private boolean building;
  private long startNanos;

  private ModelTime() {}

  /** Logs the time from each start of a model to the next race. */
  static void log(EventManager events) {
    ModelTime time = new ModelTime();
    events.registerHandler(ModelBuildStartEvent.class, event -> time.start());
    events.registerHandler(ChallengeStartEvent.class, event -> time.stop());
  }

  /** The total of the search that has its SMAC files in this folder. */
  public static double seconds(Path folder) {
    return TextFile.read(folder.resolve(SmacLog.FILE))
        .lines()
        .filter(line -> line.contains(LABEL))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private synchronized void start() {
    building = true;
    startNanos = System.nanoTime();
  }

  private synchronized void stop() {
    if (building) {
      building = false;
      long millis = (System.nanoTime() - startNanos) / 1_000_000;
      LoggerFactory.getLogger(ModelTime.class).info(LABEL + "{}", millis / 1000.0);
    }
  }
}
