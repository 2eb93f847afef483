package org.cnftune.lab.cli;

import java.util.List;
import org.cnftune.app.cli.experiments.Extension;

/** Adds {@code study} and {@code benchmark} to the command line. */
public final class Lab implements Extension {
  @Override
  public List<Class<?>> commands() {
    return List.of(StudyCommand.class, BenchmarkCommand.class);
  }
}
