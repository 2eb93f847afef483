package org.cnftune.app.cli.experiments;

import picocli.CommandLine.Command;

/** The commands that learn to pick a solver and ordering for each formula. */
@Command(
    name = "select",
    description = "Learn to pick a solver and an ordering for each formula from its features.",
    subcommands = {SelectTrainCommand.class, SelectCrossValidateCommand.class},
    footer = {
      "",
      "Example:",
      "  cnftune select train --instances mix/ --ordering a.json --out selector/"
    })
public final class SelectCommand {
  static final String MODES =
      "What the forests learn: cost, typical, global, relative, complement, or auto (default) for the one"
          + " that does best on the training instances.";

  static void warn(String warning) {
    System.err.println("cnftune: warning: " + warning);
  }
}
