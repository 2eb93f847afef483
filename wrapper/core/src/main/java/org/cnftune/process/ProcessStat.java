package org.cnftune.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the kernel says of a process in {@code /proc/PID/stat}.
 *
 * @param dead whether it has ended and only waits to be collected
 * @param seconds its CPU time and that of the children it has collected
 * @param collected the part of that time that is its children's
 * @param ignoresChildren whether it has told the kernel that it will collect none
 * @param started when it started, which tells it from a later process with its number
 */
record ProcessStat(
    long pid,
    boolean dead,
    long parent,
    long session,
    int threads,
    double seconds,
    double collected,
    boolean ignoresChildren,
    long started) {

  /** Fixed for programs on Linux, whatever the kernel's own tick. */
  private static final double TICKS_PER_SECOND = 100;

  private static final long SIGCHLD_BIT = 1 << 16;

  static @Nullable ProcessStat of(long pid) {
    String line = read(pid, "stat");
    int nameEnd = line.lastIndexOf(") ");
    if (nameEnd < 0) {
      return null;
    }
    String[] fields = line.substring(nameEnd + 2).split(" ", 32);
    long ticks = 0;
    for (int userSystemAndChildren = 11; userSystemAndChildren <= 14; userSystemAndChildren++) {
      ticks += Long.parseLong(fields[userSystemAndChildren]);
    }
    // A process whose first thread has ended shows as a zombie while its other threads run.
    int threads = Integer.parseInt(fields[17]);
    boolean dead = "ZX".contains(fields[0]) && threads <= 1;
    return new ProcessStat(
        pid,
        dead,
        Long.parseLong(fields[1]),
        Long.parseLong(fields[3]),
        threads,
        ticks / TICKS_PER_SECOND,
        (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND,
        (Long.parseUnsignedLong(fields[30]) & SIGCHLD_BIT) != 0,
        Long.parseLong(fields[19]));
  }

  long residentKilobytes() {
    return kilobytes("status", "VmRSS:").orElse(0);
  }

  /**
   * The same, with each shared page divided among its processes. The kernel takes longer to tell
   * this.
   */
  long proportionalKilobytes() {
    return kilobytes("smaps_rollup", "\nPss:").orElseGet(this::residentKilobytes);
  }

  private OptionalLong kilobytes(String file, String label) {
    String text = read(pid, file);
    int at = text.indexOf(label);
    return at < 0
        ? OptionalLong.empty()
        : OptionalLong.of(
            Long.parseLong(text.substring(at + label.length(), text.indexOf("kB", at)).strip()));
  }

  /** A file about a process, or nothing when the process is gone or not ours to see. */
  static String read(long pid, String file) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + file)) {
      return new String(in.readNBytes(1 << 20), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
