package org.cnftune.app.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.cnftune.input.InputException;

/** The operating system's lock on a file, which ends with its process however that ends. */
final class Lock implements AutoCloseable {
  /** The workers of a killed process take a moment to notice and end. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  /** Closing a second channel to a file would drop this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private Lock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static Lock take(Path lockFile, Path guarded) throws IOException {
    Path file = lockFile.toAbsolutePath().normalize();
    InputException taken = InputException.in(guarded, "is in use by another cnftune process");
    if (!HELD.add(file)) {
      throw taken;
    }
    Lock lock;
    try {
      lock =
          new Lock(
              file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw e;
    }
    for (long start = System.nanoTime(); lock.channel.tryLock() == null; ) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        lock.close();
        throw taken;
      }
      LockSupport.parkNanos(50_000_000);
    }
    return lock;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be released", e);
    } finally {
      HELD.remove(file);
    }
  }
}
