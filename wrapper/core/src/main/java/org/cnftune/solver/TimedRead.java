package org.cnftune.solver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.process.Scratch;
import org.cnftune.process.ThreadClock;

/**
 * A formula and the CPU time of reading it as plain text. A solver that runs on the original order
 * gets plain text for free, so an ordering must not pay for decompression either.
 */
record TimedRead(Formula formula, double seconds) {
  private static final String PLAIN_STARTS = "chp-0123456789 \t\r\n";

  static Formula untimed(Path file, boolean lenient) {
    return lenient ? Dimacs.reread(file) : Dimacs.read(file);
  }

  static TimedRead of(Path file, boolean lenient) {
    if (isPlain(file)) {
      return timed(file, lenient);
    }
    try (Scratch scratch = Scratch.create()) {
      Formula formula = untimed(file, lenient);
      Path plain = scratch.folder().resolve("plain" + formula.kind().suffix());
      Dimacs.write(formula, plain);
      return timed(plain, lenient);
    }
  }

  private static TimedRead timed(Path plain, boolean lenient) {
    ThreadClock clock = new ThreadClock();
    Formula formula = untimed(plain, lenient);
    return new TimedRead(formula, clock.seconds());
  }

  private static boolean isPlain(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return PLAIN_STARTS.indexOf(in.read()) >= 0;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
