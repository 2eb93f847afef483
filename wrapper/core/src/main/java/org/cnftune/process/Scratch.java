package org.cnftune.process;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A private folder under TMPDIR for one run. Its owner holds a lock in it, so that a later start
 * can tell the leftovers of a killed process from the folders of a living one.
 */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = "cnftune-run-";
  private static final String OWN_PREFIX = PREFIX + unique() + "-";
  private static final String LOCK = "cnftune.lock";
  private static final long SET_UP_MILLIS = 60_000;
  private static final AtomicBoolean SWEPT = new AtomicBoolean();

  private final Path folder;
  private final FileChannel lock;
  private final Runnable removal;

  private Scratch(Path folder, FileChannel lock, Runnable removal) {
    this.folder = folder;
    this.lock = lock;
    this.removal = removal;
  }

  /** Makes a folder. The first call also clears what killed processes left. */
  public static Scratch create() {
    String named = System.getenv("TMPDIR");
    Path root =
        Path.of(named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named);
    if (!SWEPT.getAndSet(true)) {
      sweep(root);
    }
    Path folder = root.toAbsolutePath().resolve(OWN_PREFIX + unique());
    Runnable removal = () -> remove(folder);
    Shutdown.register(removal);
    try {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      // The lock gets its name only once it is held.
      Path unnamed = folder.resolve("new.lock");
      FileChannel lock =
          FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      lock.lock();
      Files.move(unnamed, folder.resolve(LOCK));
      return new Scratch(folder, lock, removal);
    } catch (IOException e) {
      Shutdown.yieldIfBegun();
      removal.run();
      Shutdown.withdraw(removal);
      throw new UncheckedIOException(
          root + ": temporary files cannot be written here; set TMPDIR to a folder with room", e);
    }
  }

  /** The folder. */
  public Path folder() {
    return folder;
  }

  /** Whether the disk has next to no room left. The folder itself may be gone by now. */
  public boolean isFull() {
    return folder.resolveSibling("").toFile().getUsableSpace() < 4096;
  }

  @Override
  public void close() {
    removal.run();
    Shutdown.withdraw(removal);
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": cannot be released", e);
    }
    Shutdown.yieldIfBegun();
  }

  private static void sweep(Path root) {
    String[] names = root.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(PREFIX) && !name.startsWith(OWN_PREFIX)) {
        Path folder = root.toAbsolutePath().resolve(name);
        if (isAbandoned(folder)) {
          ProcessTree.killMarked(folder);
          remove(folder);
        }
      }
    }
  }

  private static boolean isAbandoned(Path folder) {
    try {
      String owner = Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).getName();
      if (!owner.equals(System.getProperty("user.name"))
          || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      if (!Files.exists(folder.resolve(LOCK))) {
        return System.currentTimeMillis() - Files.getLastModifiedTime(folder).toMillis()
            > SET_UP_MILLIS;
      }
      try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
        return lock.tryLock() != null;
      }
    } catch (IOException e) {
      return false; // Its owner has just removed it.
    }
  }

  private static void remove(Path path) {
    File file = path.toFile();
    for (int attempt = 0; attempt < 3 && !file.delete(); attempt++) {
      String[] names = Files.isSymbolicLink(path) ? null : file.list();
      for (String name : names == null ? new String[0] : names) {
        remove(path.resolve(name));
      }
    }
  }

  private static String unique() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
