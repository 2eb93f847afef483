package org.cnftune.app.clauses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.testing.Formulas;

/** Eight small unsatisfiable formulas in four groups, a satisfiable one, and their trace. */
public record SmallTrace(Path formulas, Path trace) {
  /** What the formulas' names start with. */
  public static final String MARKUP = "=<img src=x>,";

  /** Writes the formulas, and traces nothing yet. */
  public static SmallTrace in(Path folder) throws IOException {
    Path formulas = Files.createDirectory(folder.resolve("formulas"));
    List<Formula> all = Formulas.unsatisfiable(80, 8);
    for (int i = 0; i < all.size(); i++) {
      Dimacs.write(all.get(i), formulas.resolve(MARKUP + i / 2 + "--" + i + ".cnf"));
    }
    Files.writeString(formulas.resolve("satisfiable.cnf"), Formulas.FIGURE_2);
    return new SmallTrace(formulas, folder.resolve("trace"));
  }

  public Cli run(Path out, int jobs) {
    return Cli.run(
        "clauses",
        "trace",
        "--instances",
        formulas,
        "--short",
        10,
        "--long",
        30,
        "--samples",
        100,
        "--jobs",
        jobs,
        "--out",
        out);
  }

  public Cli train(Path out, Object... flags) {
    Stream<Object> fixed = Stream.of("clauses", "train", trace, "--trees", 2, "--out", out);
    return Cli.run(Stream.concat(fixed, Stream.of(flags)).toArray());
  }
}
