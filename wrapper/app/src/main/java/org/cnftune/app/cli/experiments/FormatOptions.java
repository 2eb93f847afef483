package org.cnftune.app.cli.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.input.InputException;
import org.cnftune.score.ScoreFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table is printed. */
final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), csv, json, markdown or latex.")
  @Nullable ScoreFormat format;

  @Option(names = "--json", description = "The same as --format json.")
  boolean json;

  boolean isGiven() {
    return json || format != null;
  }

  ScoreFormat chosen() {
    ScoreFormat chosen = format != null ? format : json ? ScoreFormat.JSON : ScoreFormat.TABLE;
    if (json && chosen != ScoreFormat.JSON) {
      throw new InputException("give either --json or --format, not both");
    }
    return chosen;
  }

  static void print(String table, List<String> cautions) {
    StandardStreams.write(out -> out.write(table.getBytes(UTF_8)));
    cautions.forEach(caution -> System.err.println("cnftune: warning: " + caution));
  }
}
