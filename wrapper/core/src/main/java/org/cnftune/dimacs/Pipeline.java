package org.cnftune.dimacs;

import java.io.IOException;
import org.cnftune.parallel.Parallel;

/** Works on blocks in parallel, but fetches and commits them in order, as one thread would. */
abstract class Pipeline implements Parallel.Task<IOException> {
  /** One thread's buffers and what it does with them. */
  interface Stage {
    /** Takes the next block, or returns false at the end. One thread at a time. */
    boolean fetch() throws IOException;

    /** Processes the block, beside other threads. */
    void work();

    /** Hands on the result. One thread at a time, in the order of fetching. */
    void commit() throws IOException;
  }

  private final Object fetching = new Object();
  private long fetched;
  private long committed;
  private volatile boolean failed;

  /** A stage for one more thread. */
  abstract Stage newStage();

  /** One thread's share of the blocks. */
  @Override
  public final void run(int thread) throws IOException {
    boolean finished = false;
    try {
      Stage stage = newStage();
      for (long block = fetch(stage); block >= 0; block = fetch(stage)) {
        stage.work();
        commit(stage, block);
      }
      finished = true;
    } finally {
      if (!finished) {
        fail();
      }
    }
  }

  private long fetch(Stage stage) throws IOException {
    synchronized (fetching) {
      return !failed && stage.fetch() ? fetched++ : -1;
    }
  }

  private synchronized void commit(Stage stage, long block) throws IOException {
    while (committed != block && !failed) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
    }
    if (!failed) {
      stage.commit();
      committed++;
      notifyAll();
    }
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }
}
