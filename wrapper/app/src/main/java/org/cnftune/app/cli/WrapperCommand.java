package org.cnftune.app.cli;

import picocli.CommandLine.Command;

/** Only the help text: {@link Main} hands real calls to the wrapper before it loads picocli. */
@Command(
    name = "wrapper",
    description = "Do one run for SMAC, ParamILS, irace or SMAC3, and print its result line.",
    customSynopsis =
        "cnftune wrapper [--solver S] [--memory-limit MB] [--cutoff SECONDS] [--lenient] PROTOCOL-ARGUMENTS...",
    footer = {
      "",
      "Protocol arguments:",
      "  SMAC 2, ParamILS  INSTANCE SPECIFICS CUTOFF RUNLENGTH SEED -name value ...",
      "  ACLib 2, irace    --instance I --cutoff C --seed S --config -name value ...",
      "  SMAC3             --instance=I --seed=S [--cutoff=C] --name=value ...",
      "  irace, plain      ID ID SEED INSTANCE [CUTOFF] -name value ...",
      "A --cutoff before them applies when the caller sends none.",
      "",
      "Example:",
      "  cnftune wrapper --solver cadical f.cnf 0 300 -1 1 -clause_size 10"
    })
final class WrapperCommand {}
