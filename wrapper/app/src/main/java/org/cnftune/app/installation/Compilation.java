package org.cnftune.app.installation;

import java.util.List;

/** How readily a process optimises its own code. */
public enum Compilation {
  /** As Java does by itself. Needed wherever Java code is timed: Sat4j, and charged rewriting. */
  USUAL,

  /**
   * Only once code has run about as long as optimising it takes. When every core runs a solver, the
   * usual optimising takes a tenth of a search's first minute, mostly for code that stays cold.
   */
  SPARING;

  List<String> options() {
    return switch (this) {
      case USUAL -> List.of();
      case SPARING ->
          List.of(
              "-XX:Tier4InvocationThreshold=200000",
              "-XX:Tier4CompileThreshold=500000",
              "-XX:Tier4BackEdgeThreshold=1000000");
    };
  }
}
