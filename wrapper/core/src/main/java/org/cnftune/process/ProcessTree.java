package org.cnftune.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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

  private final long supervisor;
  private final String mark;
  private final Map<Long, ProcessStat> members = new LinkedHashMap<>();

  /** What /proc held at the last look. */
  private String[] examined;

  /** CPU time of members that nobody collected, and so nobody else accounts for. */
  private double orphanSeconds;

  private boolean sampled;

  private ProcessTree(long supervisor, Path scratch, String[] older) {
    this.supervisor = supervisor;
    mark = MARK + "=" + scratch.getFileName() + "\0";
    examined = older;
  }

  /** The tree of the program that a supervisor starts next. */
  static ProcessTree ofNextRun(Supervisor supervisor, Path scratch) {
    return new ProcessTree(supervisor.pid(), scratch, listing());
  }

  /** Kills what is left of the run that used this folder. */
  static void killMarked(Path scratch) {
    if (new File("/proc/self").exists()) {
      new ProcessTree(-1, scratch, new String[0]).kill();
    }
  }

  /** Looks again. Parents are read before children, so no ended child counts twice. */
  synchronized void refresh() {
    List<ProcessStat> ended = new ArrayList<>();
    Map<Long, ProcessStat> before = new HashMap<>(members);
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
      ProcessStat parent = before.get(last.parent());
      if (last.parent() != supervisor && (parent == null || isLost(last, parent))) {
        orphanSeconds += last.seconds();
        sampled |= last.seconds() > 0;
      }
    }
    adoptNewProcesses();
    sampled |= members.values().stream().anyMatch(ProcessStat::ignoresChildren);
  }

  /** Whether some of the time is known only from these looks. */
  synchronized boolean isSampled() {
    return sampled;
  }

  /** A child's time is lost if its parent's account of its children has not grown by it. */
  private static boolean isLost(ProcessStat child, ProcessStat parent) {
    ProcessStat now = ProcessStat.of(parent.pid());
    return parent.ignoresChildren()
        || (now != null && now.collected() == parent.collected() && child.seconds() > 0.02);
  }

  /** The CPU time at the last look, without that of a program which the supervisor collected. */
  synchronized double seconds() {
    return orphanSeconds + members.values().stream().mapToDouble(ProcessStat::seconds).sum();
  }

  /** How many threads were alive at the last look. */
  synchronized int threads() {
    return members.values().stream()
        .mapToInt(member -> member.dead() ? 0 : Math.max(1, member.threads()))
        .sum();
  }

  /** Whether the tree holds more memory. Pages that several members share count once. */
  synchronized boolean exceeds(long kilobytes) {
    return members.values().stream().mapToLong(ProcessStat::residentKilobytes).sum() > kilobytes
        && (members.size() == 1
            || members.values().stream().mapToLong(ProcessStat::proportionalKilobytes).sum()
                > kilobytes);
  }

  /** Sends SIGTERM, and waits at most this long until nothing lives. */
  void terminate(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    synchronized (this) {
      for (ProcessStat member : members.values()) {
        ProcessHandle.of(member.pid()).ifPresent(ProcessHandle::destroy);
      }
    }
    while (threads() > 0 && System.nanoTime() - deadline < 0) {
      Thread.sleep(2);
      refresh();
    }
  }

  /** Sends SIGKILL to what was alive at the last look, and returns whether there was any. */
  synchronized boolean signal() {
    for (ProcessStat member : members.values()) {
      if (!member.dead()) {
        ProcessHandle.of(member.pid()).ifPresent(ProcessHandle::destroyForcibly);
      }
    }
    return threads() > 0;
  }

  /** Sends SIGKILL until nothing lives. */
  synchronized void kill() {
    refresh();
    for (int round = 0; round < KILL_ROUNDS && signal(); round++) {
      LockSupport.parkNanos(500_000);
      refresh();
    }
  }

  private static String[] listing() {
    String[] names = new File("/proc").list();
    if (names == null || names.length == 0) {
      throw new IllegalStateException("external solvers need Linux, whose /proc times them");
    }
    return names;
  }

  /** The kernel lists processes by rising number, so parents mostly come before their children. */
  private void adoptNewProcesses() {
    String[] present = listing();
    int unchanged = Arrays.mismatch(present, examined);
    if (unchanged < 0) {
      return;
    }
    Set<String> older = new HashSet<>(Arrays.asList(examined).subList(unchanged, examined.length));
    examined = present;
    for (String name : Arrays.asList(present).subList(unchanged, present.length)) {
      if (Character.isDigit(name.charAt(0)) && !older.contains(name)) {
        ProcessStat stat = ProcessStat.of(Long.parseLong(name));
        if (stat != null && belongs(stat)) {
          members.put(stat.pid(), stat);
        }
      }
    }
  }

  private boolean belongs(ProcessStat stat) {
    return stat.session() == supervisor
        || members.containsKey(stat.parent())
        || ProcessStat.read(stat.pid(), "environ").contains(mark);
  }
}
