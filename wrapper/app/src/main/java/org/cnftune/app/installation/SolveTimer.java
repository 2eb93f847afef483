package org.cnftune.app.installation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;

/**
 * Times {@code cnftune solve} as a process of its own. A new Java process takes many times as long
 * to rewrite a small formula, or for its features, as one that has done so before.
 *
 * @param flags those of the call, without {@code --cutoff}
 * @param cutoff that of the runs to which the time is added
 */
public record SolveTimer(List<String> flags, double cutoff) {
  /** A solver that gets these seconds is stopped at once. */
  private static final double NO_TIME = 0.001;

  /** A call that takes this much more than the cutoff is a timeout whatever follows. */
  private static final double SPARE_SECONDS = 60;

  /** The CPU seconds of a call on an uncompressed copy, if its solvers get so many in all. */
  public double seconds(Formula formula, double solving) {
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("formula" + formula.kind().suffix());
      Dimacs.write(formula, file);
      List<String> words = new ArrayList<>(Installation.launcher());
      words.addAll(List.of("solve", file.toString(), "--cutoff", "" + (solving + NO_TIME)));
      words.addAll(flags);
      return new Supervised(cutoff + SPARE_SECONDS, Integer.MAX_VALUE, Long.MAX_VALUE)
          .run(words, scratch)
          .seconds();
    }
  }
}
