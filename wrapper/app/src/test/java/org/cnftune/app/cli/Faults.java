package org.cnftune.app.cli;

import java.nio.file.Path;
import org.cnftune.testing.Outside;

/** Small inputs of the kinds that other tools write and that are easy to misread. */
public final class Faults {
  private Faults() {}

  /** One of the files. */
  public static Path file(String name) {
    return Outside.home().resolve("wrapper/app/src/test/resources/org/cnftune/app/faults/" + name);
  }
}
