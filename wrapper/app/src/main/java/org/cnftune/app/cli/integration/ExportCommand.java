package org.cnftune.app.cli.integration;

import java.util.concurrent.Callable;
import org.cnftune.app.export.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Print a search's result as a script, flags, variables or JSON.",
    footer = {
      "",
      "Examples:",
      "  cnftune export cnftune-out/formulas --as script > tools/cadical",
      "  env $(cnftune export cnftune-out/inputs --as env) cvc5 queue.smt2"
    })
public final class ExportCommand implements Callable<Integer> {
  @Mixin ResultOptions result;

  @Option(
      names = "--as",
      paramLabel = "script|flags|env|json",
      required = true,
      description =
          "A script that stands in for your solver; the solver's command; CADICAL_* variables; or all of these for programs.")
  Export.Form form;

  @Option(names = "--incumbent", description = "Export the winner even if it was not adopted.")
  boolean incumbent;

  @Override
  public Integer call() {
    System.out.print(new Export(result.read(), incumbent).as(form));

    return 0;
  }
}
