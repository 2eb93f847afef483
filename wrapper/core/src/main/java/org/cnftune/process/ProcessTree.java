package org.cnftune.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Every process that a run started. A process belongs to it by its session, by its parent, or by a
 * mark in its environment, so that neither a double fork nor a new session escapes.
 */
final class ProcessTree {
  private static final String MARK = "CNFTUNE_RUN";
  private static final int KILL_ROUNDS = 2000;

  private final long session;
  private long root = -1;
  private final String mark;
  private final Map<Long, ProcessStat> members = new LinkedHashMap<>();
  private Set<Long> examined;

  /** CPU time of members that ended as orphans, whose time no other member inherits. */
  private double orphanSeconds;

  /** {@code older} are the processes that existed before the run, its supervisor among them. */
  ProcessTree(long session, Path scratch, Set<Long> older) {
    this.session = session;
    mark = MARK + "=" + scratch.getFileName() + "\0";
    examined = older;
  }

  /** Names the process that waits for the program, and whose account the supervisor reports. */
  synchronized void setRoot(long pid) {
    root = pid;
  }

  static Set<Long> allProcesses() {
    String[] names = new File("/proc").list();
    if (names == null || names.length == 0) {
      throw new IllegalStateException("external solvers need Linux, whose /proc times them");
    }
    Set<Long> pids = new HashSet<>();
    for (String name : names) {
      if (Character.isDigit(name.charAt(0))) {
        pids.add(Long.parseLong(name));
      }
    }
    return pids;
  }

  /** Kills what is left of the run that used this folder. */
  static void killMarked(Path scratch) {
    if (new File("/proc/self").exists()) {
      new ProcessTree(-1, scratch, Set.of()).kill(true);
    }
  }

  /** Looks again. Parents are read before children, so no ended child counts twice. */
  synchronized void refresh() {
    List<ProcessStat> ended = new ArrayList<>();
    Set<Long> before = new HashSet<>(members.keySet());
    for (ProcessStat last : new ArrayList<>(members.values())) {
      ProcessStat now = ProcessStat.of(last.pid());
      if (now == null || now.started() != last.started()) {
        members.remove(last.pid());
        ended.add(last);
      } else {
        members.put(now.pid(), now);
      }
    }
    for (ProcessStat last : ended) {
      if (last.pid() != root && !before.contains(last.parent())) {
        orphanSeconds += last.seconds();
      }
    }
    adoptNewProcesses();
  }

  /** The CPU time of the whole tree at the last look. */
  synchronized double seconds() {
    ProcessStat waiting = members.get(root);
    return secondsBesideRoot() + (waiting == null ? 0 : waiting.seconds());
  }

  synchronized double secondsBesideRoot() {
    double seconds = orphanSeconds;
    for (ProcessStat member : members.values()) {
      seconds += member.pid() == root ? 0 : member.seconds();
    }
    return seconds;
  }

  /** Whether anything but the root was alive at the last look. */
  synchronized boolean hasSurvivors() {
    for (ProcessStat member : members.values()) {
      if (!member.dead() && member.pid() != root) {
        return true;
      }
    }
    return false;
  }

  synchronized long residentKilobytes() {
    long total = 0;
    for (ProcessStat member : members.values()) {
      total += member.pid() == root ? 0 : member.residentKilobytes();
    }
    return total;
  }

  /** Sends SIGKILL until nothing lives. A spared root can still collect its children. */
  synchronized void kill(boolean rootToo) {
    for (int round = 0; round < KILL_ROUNDS; round++) {
      refresh();
      boolean anyAlive = false;
      for (ProcessStat member : members.values()) {
        if (!member.dead() && (rootToo || member.pid() != root)) {
          anyAlive = true;
          ProcessHandle.of(member.pid()).ifPresent(ProcessHandle::destroyForcibly);
        }
      }
      if (!anyAlive) {
        return;
      }
      LockSupport.parkNanos(500_000);
    }
  }

  private void adoptNewProcesses() {
    Set<Long> present = allProcesses();
    List<Long> fresh = new ArrayList<>();
    for (long pid : present) {
      if (!examined.contains(pid)) {
        fresh.add(pid);
      }
    }
    fresh.sort(null);
    examined = present;
    for (long pid : fresh) {
      ProcessStat stat = ProcessStat.of(pid);
      if (stat != null && belongs(stat)) {
        members.put(pid, stat);
      }
    }
  }

  private boolean belongs(ProcessStat stat) {
    return stat.session() == session
        || members.containsKey(stat.parent())
        || ProcessStat.read(stat.pid(), "environ").contains(mark);
  }
}
