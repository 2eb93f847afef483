package org.cnftune.app.storage;

import java.util.Locale;
import java.util.Optional;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.input.InputException;

/**
 * How long tuned members may run before the original does.
 *
 * @param seconds absent if it is fitted or unlimited
 */
public record HeadStart(Optional<Double> seconds, boolean unlimited) {
  /** Fitted to the runs outside the test. */
  public static final HeadStart AUTO = new HeadStart(Optional.empty(), false);

  public static final HeadStart UNLIMITED = new HeadStart(Optional.empty(), true);

  /** As the command line spells it. */
  public static HeadStart of(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("auto") || word.equals("unlimited")) {
      return word.equals("auto") ? AUTO : UNLIMITED;
    }
    if (!word.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)s?")) {
      throw new InputException(
          "--head-start takes auto, a number of seconds or unlimited, not '" + text + "'");
    }
    return new HeadStart(Optional.of(Double.parseDouble(word.replace("s", ""))), false);
  }

  @Override
  public String toString() {
    return seconds.map(Seconds::text).orElse(unlimited ? "unlimited" : "auto");
  }
}
