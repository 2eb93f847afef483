package org.cnftune.app.cli.experiments;

import java.util.List;
import java.util.ServiceLoader;

/** Commands from a module that depends on this one, found as a service on the class path. */
public interface Extension {
  /** Its picocli command classes. The main help does not list them. */
  List<Class<?>> commands();

  /** Opens every jar on the class path, so call it only when the built-in commands do not do. */
  static List<Extension> installed() {
    return ServiceLoader.load(Extension.class).stream().map(ServiceLoader.Provider::get).toList();
  }
}
