package org.cnftune.app.cli.integration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnftune.app.capture.Capture;
import org.cnftune.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "capture",
    description = "Run a command, and keep the formulas that it hands to a solver.",
    footer = {
      "",
      "Example:",
      "  cnftune capture --out formulas/ -- cbmc queue.c --external-sat-solver cadical"
    })
public final class CaptureCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the formulas. Each run adds to it.")
  Path folder;

  @Option(
      names = "--name",
      paramLabel = "PROGRAM",
      description =
          "A further program on the PATH whose formulas to keep, beside the known solvers.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "MB",
      description = "The most disk space that the folder's formulas may take (default: 4096).")
  int megabytes = 4096;

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "The command and its arguments, after --.")
  List<String> command = new ArrayList<>();

  @Override
  public Integer call() {
    if (megabytes < 1) {
      throw new InputException("--limit takes a number of megabytes from 1");
    }
    return new Capture(folder, names, (long) megabytes << 20).run(command);
  }
}
