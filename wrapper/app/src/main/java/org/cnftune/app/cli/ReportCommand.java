package org.cnftune.app.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write the HTML report of a finished search or evaluation.",
    footer = {"", "Example:", "  cnftune report cnftune-out/demo"})
final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An output folder.")
  Path folder;

  @Override
  public Integer call() {
    System.out.println(Experiments.in(folder).report());
    return 0;
  }
}
