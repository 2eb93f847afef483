package org.cnftune.lab.study;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.storage.Plan;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.Folders;
import org.cnftune.files.Json;
import org.cnftune.lab.peers.Peer;
import org.cnftune.lab.peers.PeerProblem;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;
import org.cnftune.solver.Instance;

/** cnftune and its peers on the split of a family's search, and one test of all their winners. */
record PeerTrial(StudyFolder study, List<Peer> peers, String family, int number) {
  static final String CNFTUNE = "cnftune";

  private static final int FORMAT = 1;

  /** What a configurator chose, after how many runs and wall-clock seconds. */
  record Found(Candidate winner, int runs, double seconds) {}

  /** How a winner did in the common test. */
  record Outcome(Found found, double typical, double par2, double solved, double originalSolved) {}

  String name() {
    return "peers/" + family + "/seed-" + number;
  }

  String test() {
    return name() + "/test";
  }

  TuningRun own() {
    return study.tuningRun(name() + "/" + CNFTUNE);
  }

  void run() {
    StudyDesign design = study.design();
    TuningRun split =
        study.search(family, design.setUps().get(0), Plan.Scope.ALL.label()).finished();
    tuneOwn(split);
    // The peers take turns at going first, since a machine's speed drifts.
    List<Peer> inTurn = new ArrayList<>(peers);
    Collections.rotate(inTurn, number);
    inTurn.stream().filter(peer -> !Files.exists(file(peer.name()))).forEach(this::search);
    study
        .evaluation(split.test(), systems(found()), design.cutoff(), number)
        .run(study.root().resolve(test()), design.jobs());
  }

  /** The outcomes of cnftune, then of each peer. */
  List<Outcome> outcomes() {
    List<Found> found = found();
    RunsByFormula runs = RunsByFormula.of(study.runs(test()));

    List<Outcome> outcomes = new ArrayList<>();
    for (Found each : found) {
      String system = each.winner().name();
      outcomes.add(
          new Outcome(
              each,
              runs.typicalSpeedup(RunRecord.ORIGINAL, system),
              runs.parSpeedup(RunRecord.ORIGINAL, system, 2),
              runs.solved(system),
              runs.solved(RunRecord.ORIGINAL)));
    }
    return outcomes;
  }

  /** The files that hold what cnftune and each peer found. */
  List<Path> files() {
    return Stream.concat(Stream.of(CNFTUNE), peers.stream().map(Peer::name))
        .map(this::file)
        .toList();
  }

  /**
   * The peers spend no time on a test, since the common one follows. So cnftune's own test gets
   * only the easiest test formula, which has no say in its winner.
   */
  private void tuneOwn(TuningRun split) {
    StudyDesign design = study.design();
    List<Instance> byHardness = split.testFromHardest();
    Path list = Folders.madeFor(study.root().resolve(name()).resolve("training.txt"));
    AtomicFile.writeString(
        list,
        split.outsideTest().stream().map(each -> each.file() + "\n").collect(Collectors.joining()));
    List<String> flags =
        List.of(
            "--instances=" + list,
            "--test-instances=" + byHardness.get(byHardness.size() - 1).file(),
            "--seed=" + (design.seed() + number));
    study.tune(own(), design.setUps().get(0), Plan.Scope.ALL.label(), design.peerSeconds(), flags);
    int runs = own().summary().searchRuns().orElseThrow();
    store(new Found(own().winner(CNFTUNE), runs, own().seconds()));
  }

  /** An interrupted peer starts again, because its budget is wall-clock time. */
  private void search(Peer peer) {
    Path folder = study.root().resolve(name()).resolve(peer.name());
    try {
      MoreFiles.deleteDirectoryContents(Folders.made(folder));
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": cannot be emptied", e);
    }
    System.err.println(name() + ": " + peer.name());
    PeerProblem problem = new PeerProblem(own().folder());
    long start = System.nanoTime();
    Peer.Choice choice = peer.tune(problem, folder);
    store(new Found(choice.winner(), choice.runs(), (System.nanoTime() - start) / 1e9));
  }

  private void store(Found found) {
    Json.write(file(found.winner().name()), Json.versioned(FORMAT, found));
  }

  private List<Found> found() {
    return files().stream().map(file -> Json.read(file, FORMAT, Found.class)).toList();
  }

  private Path file(String configurator) {
    return study.root().resolve(name()).resolve(configurator + ".json");
  }

  private List<Candidate> systems(List<Found> found) {
    List<Candidate> all = new ArrayList<>(List.of(own().original()));
    found.forEach(each -> all.add(each.winner()));
    return all;
  }
}
