package org.cnftune.app.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.cnftune.app.cluster.Experiment;

/** Commands from a module that depends on this one, found as a service on the class path. */
public interface Extension {
  /** Its picocli command classes. The main help does not list them. */
  List<Class<?>> commands();

  /** The experiment in a folder that {@code command} wrote, if that command is one of its own. */
  Optional<Experiment> experiment(String command, Path folder);

  /** Opens every jar on the class path, so call it only when the built-in commands do not do. */
  static List<Extension> installed() {
    return ServiceLoader.load(Extension.class).stream().map(ServiceLoader.Provider::get).toList();
  }
}
