package org.cnftune.lab.peers;

import java.nio.file.Path;
import org.cnftune.app.configuration.Candidate;

/** Another configurator. */
public interface Peer {
  /** What a configurator chose, and after how many solver runs. */
  record Choice(Candidate winner, int runs) {}

  /** What tables call it. */
  String name();

  /** Searches for the problem's time, with {@code folder} for its own files. */
  Choice tune(PeerProblem problem, Path folder);
}
