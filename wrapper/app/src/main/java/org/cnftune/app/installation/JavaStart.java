package org.cnftune.app.installation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.solver.Limits;

/** What a call of cnftune costs before it does any work. */
public final class JavaStart {
  private static final int CALLS = 2;
  private static final int CUTOFF = 60;

  private JavaStart() {}

  /** The CPU seconds of a command on a formula of one clause, the least of a few calls. */
  public static double seconds(FormulaKind kind, String command, List<String> flags) {
    try (Scratch scratch = Scratch.create()) {
      Path formula = scratch.folder().resolve("tiny" + kind.suffix());
      AtomicFile.writeString(
          formula, kind == FormulaKind.CNF ? "p cnf 1 1\n1 0\n" : "p wcnf 1 1 2\n1 1 0\n");
      List<String> words = new ArrayList<>(Installation.launcher());
      words.addAll(List.of(command, formula.toString()));
      words.addAll(flags);
      double least = CUTOFF;
      for (int call = 0; call < CALLS; call++) {
        least =
            Math.min(
                least,
                new Supervised(CUTOFF, Limits.DEFAULT_MEGABYTES, 1 << 20)
                    .run(words, scratch)
                    .seconds());
      }
      return least;
    }
  }
}
