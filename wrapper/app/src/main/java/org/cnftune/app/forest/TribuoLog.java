package org.cnftune.app.forest;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Tribuo logs every tree. A logger keeps its level only while it is held. */
final class TribuoLog {
  private static final Logger LOG = Logger.getLogger("org.tribuo");

  private TribuoLog() {}

  static void silence() {
    LOG.setLevel(Level.SEVERE);
  }
}
