package org.cnftune.lab.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cnftune.app.progress.Countdown;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.TextFile;
import org.cnftune.input.Words;
import org.cnftune.parallel.Parallel;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Instance;

/**
 * Elitist irace with capping, in R. It asks for each run through a socket on loopback, which spares
 * it the start of a wrapper.
 */
public final class Irace implements Peer {
  private static final String SCRIPT = "irace.R";

  /** The race that is under way at the end is lost, so irace gets this many times the time. */
  private static final double GRACE = 1.05;

  @Override
  public String name() {
    return "irace";
  }

  @Override
  public Choice tune(PeerProblem problem, Path folder) {
    Countdown clock = new Countdown(Optional.of(GRACE * problem.seconds()), 0, System::nanoTime);
    IraceSpace space = new IraceSpace(problem.newTarget(), problem.solvers());
    List<Instance> training = problem.training();
    AtomicInteger runs = new AtomicInteger();
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      AtomicFile.writeString(
          folder.resolve(SCRIPT),
          Resources.toString(Resources.getResource(Irace.class, SCRIPT), UTF_8));
      AtomicFile.writeString(folder.resolve("parameters.txt"), space.parameters());
      AtomicFile.writeString(folder.resolve("configurations.txt"), space.configurations());
      List<String> command =
          Stream.of(
                  "Rscript",
                  SCRIPT,
                  socket.getLocalPort(),
                  training.size(),
                  problem.cutoff(),
                  problem.jobs() * problem.seconds(),
                  problem.jobs(),
                  problem.seed())
              .map(String::valueOf)
              .toList();
      Parallel.each(
          problem.jobs() + 1,
          thread -> {
            try (socket) {
              if (thread == 0) {
                ChildProcess.run(command, folder);
              } else {
                new Server(space, training, new PeerRuns(problem, clock), runs).serve(socket);
              }
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException("irace's runs cannot be served: " + e.getMessage(), e);
    }
    List<String> elite = Words.split(TextFile.read(folder.resolve("elite.txt")).strip());
    return new Choice(problem.candidate(name(), space.values(elite)), runs.get());
  }

  /** Answers "INSTANCE SEED BOUND VALUE..." with "COST SECONDS", or "stop" when the time is up. */
  private record Server(
      IraceSpace space, List<Instance> training, PeerRuns runs, AtomicInteger count) {
    void serve(ServerSocket socket) throws IOException {
      while (!socket.isClosed()) {
        try (Socket caller = socket.accept()) {
          String request =
              new BufferedReader(new InputStreamReader(caller.getInputStream(), UTF_8)).readLine();
          caller.getOutputStream().write((answer(Words.split(request)) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
          if (!socket.isClosed()) {
            throw e;
          }
        }
      }
    }

    private String answer(List<String> request) {
      double bound = Double.parseDouble(request.get(2));
      Optional<RunResult> run =
          runs.run(
              space.values(request.subList(3, request.size())),
              training.get(Integer.parseInt(request.get(0)) - 1).name(),
              Long.parseLong(request.get(1)) % (1 << 24) + 1,
              bound);
      if (run.isEmpty()) {
        return "stop";
      }
      count.incrementAndGet();
      double seconds = Math.min(bound, run.get().seconds());
      return (run.get().status().answered() ? seconds : bound) + " " + seconds;
    }
  }
}
