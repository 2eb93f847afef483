package org.cnftune.app.tuning.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.internal.Folders;
import org.cnftune.internal.Json;

/** The wall-clock time that {@code --time} leaves, over all starts of a tuning run. */
public final class Countdown {
  private static final int FORMAT = 1;

  record Used(double seconds) {}

  private final double total;
  private final double usedBefore;
  private final long startNanos;

  /**
   * Starts counting.
   *
   * @param total the seconds in all, or 0 for no limit
   * @param usedBefore those that were used before {@code startNanos}
   */
  public Countdown(double total, double usedBefore, long startNanos) {
    this.total = total > 0 ? total : Double.POSITIVE_INFINITY;
    this.usedBefore = usedBefore;
    this.startNanos = startNanos;
  }

  /** One that never runs out. */
  public static Countdown unlimited() {
    return new Countdown(0, 0, System.nanoTime());
  }

  /** Goes on from what earlier starts stored in a folder. */
  public static Countdown resumed(Path folder, double total, long startNanos) {
    return new Countdown(total, storedSeconds(folder), startNanos);
  }

  /** The seconds that earlier starts have used in a folder. */
  public static double storedSeconds(Path folder) {
    Path file = file(folder);
    return Files.exists(file) ? Json.read(file, FORMAT, Used.class).seconds() : 0;
  }

  /** Stores the used time, for a later start. */
  public void store(Path folder) {
    Folders.made(OutputFolder.journals(folder));
    Json.write(file(folder), Json.versioned(FORMAT, new Used(used())));
  }

  /** The seconds in all; infinite without a limit. */
  public double total() {
    return total;
  }

  /** The seconds used so far. */
  public double used() {
    return usedBefore + (System.nanoTime() - startNanos) / 1e9;
  }

  /** The seconds left, negative once they are overdrawn. */
  public double left() {
    return total - used();
  }

  private static Path file(Path folder) {
    return OutputFolder.journals(folder).resolve("time.json");
  }
}
