package org.cnftune.app.progress;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.storage.Layout;

/** Under {@code --time}, stores the used time every second and shows the time left. */
public final class TimeBar implements AutoCloseable {
  private static final int BAR_WIDTH = 30;

  private final Path folder;
  private final Countdown clock;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).build());
  private final Optional<StatusLine> line;
  private volatile String stage = "";
  private boolean closed;

  private TimeBar(Path folder, Countdown clock) {
    this.folder = folder;
    this.clock = clock;
    line = isLimited() ? StatusLine.onTerminal() : Optional.empty();
  }

  @SuppressWarnings(
      "FutureReturnValueIgnored") // A folder that cannot be written stops the runs too.
  public static TimeBar start(Path folder, Countdown clock) {
    TimeBar ticker = new TimeBar(folder, clock);
    if (ticker.isLimited()) {
      ticker.timer.scheduleAtFixedRate(ticker::tick, 0, 1, TimeUnit.SECONDS);
    }
    return ticker;
  }

  public void stage(String name) {
    stage = name;
  }

  /** The time left, for the end of a line of progress. */
  public String suffix() {
    return isLimited() ? "; " + timeLeft() : "";
  }

  private boolean isLimited() {
    return Double.isFinite(clock.total());
  }

  private synchronized void tick() {
    if (!closed) {
      Layout.TIME.write(folder, new Layout.UsedTime(clock.used()));
      int filled = (int) Math.min(BAR_WIDTH, BAR_WIDTH * clock.used() / clock.total());
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      line.ifPresent(shown -> shown.show(bar + stage + ", " + timeLeft()));
    }
  }

  private String timeLeft() {
    long seconds = Math.max(0, Math.round(clock.left()));
    return seconds < 3600
        ? "%d:%02d left".formatted(seconds / 60, seconds % 60)
        : Duration.text((double) seconds) + " left";
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdown();
    line.ifPresent(StatusLine::close);
  }
}
