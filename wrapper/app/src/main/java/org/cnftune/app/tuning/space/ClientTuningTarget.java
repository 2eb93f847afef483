package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.ClientTarget;
import org.cnftune.app.runs.Target;
import org.cnftune.app.smac.Pcs;

/**
 * The options of the CaDiCaL inside a client. {@code options} has the client in a solver's place.
 */
public record ClientTuningTarget(Client client, SolverTuningTarget options)
    implements TuningTarget {
  @Override
  public Pcs space() {
    return options.space();
  }

  @Override
  public Target open() {
    return new ClientTarget(client);
  }

  @Override
  public SolverConfiguration configuration(Map<String, String> values) {
    return options.configuration(values);
  }

  @Override
  public Map<String, String> values(SolverConfiguration configuration) {
    return options.values(configuration);
  }

  @Override
  public List<StartingPoint> startingPoints() {
    return options.startingPoints();
  }

  @Override
  public List<SolverConfiguration> simplifications(SolverConfiguration configuration) {
    return options.simplifications(configuration);
  }

  @Override
  public boolean usesSeed(SolverConfiguration configuration) {
    return false;
  }

  @Override
  public String describe(SolverConfiguration configuration, int mostOptions) {
    return configuration.parameters().isEmpty()
        ? "keep the defaults"
        : options.describe(configuration, mostOptions);
  }

  @Override
  public void write(Path file, SolverConfiguration configuration, Map<String, Object> provenance) {
    options.write(file, configuration, provenance);
  }
}
