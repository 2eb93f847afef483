package org.cnftune.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;

/** A real Slurm on loopback, with its own munge and all its files in one folder. */
final class OneNodeCluster {
  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  OneNodeCluster(Path folder) {
    this.folder = folder;
  }

  void start() throws Exception {
    Outside.program("sbatch");
    Path key =
        Files.writeString(
            folder.resolve("munge.key"), "a key for this test alone, long enough to be one");
    Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
    Files.writeString(folder.resolve("slurm.conf"), configuration());
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + key,
        "--socket=" + folder.resolve("munge.socket"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    Scripts.await("munge listens", () -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "node");
    Scripts.await(
        "the node is idle",
        () -> call(new ProcessBuilder("sinfo", "-h", "-o", "%T")).strip().equals("idle"));
  }

  void stop() throws Exception {
    if (daemons.size() == 3) {
      call(new ProcessBuilder("scancel", "--partition=main"));
      Scripts.await("the jobs end", () -> call(new ProcessBuilder("squeue", "-h")).isBlank());
    }
    for (Process daemon : daemons) {
      daemon.descendants().forEach(ProcessHandle::destroyForcibly);
      daemon.destroyForcibly().waitFor();
    }
  }

  /** Runs a command against this cluster, and returns what it printed. */
  String call(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = here(command).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return printed;
  }

  private void daemon(String name, String... arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(Outside.program(name).toString()));
    words.addAll(List.of(arguments));
    daemons.add(
        here(new ProcessBuilder(words))
            .redirectOutput(folder.resolve(name + ".log").toFile())
            .start());
  }

  private ProcessBuilder here(ProcessBuilder command) {
    command.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return command.redirectErrorStream(true);
  }

  private String configuration() throws IOException {
    String host =
        Files.readString(Path.of("/proc/sys/kernel/hostname")).strip().replaceFirst("\\..*", "");
    try (ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return """
          ClusterName=test
          SlurmctldHost=HOST(127.0.0.1)
          SlurmctldPort=%d
          SlurmdPort=%d
          SlurmUser=USER
          SlurmdUser=USER
          AuthInfo=socket=DIR/munge.socket
          StateSaveLocation=DIR/state
          SlurmdSpoolDir=DIR/spool
          SlurmctldPidFile=DIR/slurmctld.pid
          SlurmdPidFile=DIR/slurmd.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          MpiDefault=none
          MailProg=/bin/true
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
          SlurmdParameters=config_overrides
          NodeName=node NodeHostname=HOST NodeAddr=127.0.0.1 CPUs=2
          PartitionName=main Nodes=node Default=YES State=UP
          """
          .formatted(controller.getLocalPort(), node.getLocalPort())
          .replace("HOST", host)
          .replace("USER", System.getProperty("user.name"))
          .replace("DIR", folder.toString());
    }
  }
}
