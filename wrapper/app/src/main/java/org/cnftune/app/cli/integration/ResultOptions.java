package org.cnftune.app.cli.integration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.app.storage.SearchResult;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The folder of a finished search, and the commands in it that the user vouches for. */
final class ResultOptions {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of a finished search.")
  Path folder;

  @Option(
      names = {"--solver", "--client"},
      paramLabel = "COMMAND",
      description = "A command that DIR names and that you trust, if DIR was tuned elsewhere.")
  List<String> trusted = new ArrayList<>();

  SearchResult read() {
    return SearchResult.in(folder, trusted);
  }
}
