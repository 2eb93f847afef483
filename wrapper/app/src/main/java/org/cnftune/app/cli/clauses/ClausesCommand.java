package org.cnftune.app.cli.clauses;

import org.cnftune.input.InputException;
import picocli.CommandLine.Command;

/** The commands that learn a deletion policy for Sat4j. */
@Command(
    name = "clauses",
    description = "Learn which learnt clauses Sat4j should keep on a family of formulas.",
    subcommands = {TraceCommand.class, TrainCommand.class},
    footer = {
      "",
      "Example:",
      "  cnftune clauses trace --instances unsat/ --out trace/",
      "  cnftune clauses train trace/ --out policy/",
      "  cnftune solve new.cnf --set solver_deletion=policy/"
    })
public final class ClausesCommand {
  static int checkedJobs(int jobs) {
    if (jobs < 1) {
      throw new InputException("--jobs must be at least 1, not " + jobs);
    }
    return jobs;
  }

  static void warn(String warning) {
    System.err.println("cnftune: warning: " + warning);
  }
}
