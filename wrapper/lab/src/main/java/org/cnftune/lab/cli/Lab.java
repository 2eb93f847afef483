package org.cnftune.lab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.cli.experiments.Extension;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.lab.study.Study;

/** Adds {@code study} and {@code benchmark} to the command line. */
public final class Lab implements Extension {
  @Override
  public List<Class<?>> commands() {
    return List.of(StudyCommand.class, BenchmarkCommand.class);
  }

  @Override
  public Optional<Experiment> experiment(String command, Path folder) {
    return command.equals(Study.COMMAND) ? Optional.of(new Study(folder)) : Optional.empty();
  }
}
