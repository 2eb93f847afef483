package org.cnftune.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the kernel says of a process in {@code /proc/PID/stat}.
 *
 * @param dead whether it has ended and only waits to be collected
 * @param seconds its CPU time and that of the children it has collected
 * @param started when it started, which tells it from a later process with its number
 */
record ProcessStat(
    long pid, boolean dead, long parent, long session, int threads, double seconds, long started) {

  /** Fixed for programs on Linux, whatever the kernel's own tick. */
  private static final double TICKS_PER_SECOND = 100;

  static @Nullable ProcessStat of(long pid) {
    String line = read(pid, "stat");
    int nameEnd = line.lastIndexOf(") ");
    if (nameEnd < 0) {
      return null;
    }
    String[] fields = line.substring(nameEnd + 2).split(" ", 21);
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
        Long.parseLong(fields[19]));
  }

  long residentKilobytes() {
    String status = read(pid, "status");
    int at = status.indexOf("VmRSS:");
    return at < 0 ? 0 : Long.parseLong(status.substring(at + 6, status.indexOf("kB", at)).strip());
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
