package org.cnftune.lab.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.RunStage;
import org.cnftune.files.AtomicFile;

/** {@code tune --search smac}, from the first solver's defaults. */
public final class PlainSmac implements Peer {
  @Override
  public String name() {
    return "smac";
  }

  @Override
  public Choice tune(PeerProblem problem, Path folder) {
    Path list = folder.toAbsolutePath().resolve("training.txt");
    Path out = folder.toAbsolutePath().resolve("out");
    AtomicFile.writeString(
        list,
        problem.training().stream().map(each -> each.file() + "\n").collect(Collectors.joining()));
    List<String> words =
        new ArrayList<>(
            List.of(
                "tune",
                "--search=smac",
                "--space=all",
                "--instances=" + list,
                "--test-instances=" + problem.testFormula(),
                "--cutoff=" + problem.cutoff(),
                "--budget=" + problem.seconds(),
                "--jobs=" + problem.jobs(),
                "--seed=" + problem.seed(),
                "--out=" + out));
    problem.solvers().forEach(solver -> words.add("--solver=" + solver.specification()));
    ChildProcess.run(Installation.command(words), folder);
    return new Choice(
        Layout.WINNER.read(out).orElseThrow().winner().named(name()),
        RunStage.SEARCH.runs(out).size());
  }
}
