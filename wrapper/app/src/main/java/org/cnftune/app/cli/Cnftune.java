package org.cnftune.app.cli;

import org.cnftune.app.installation.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command line, with the options that every command has. */
@Command(
    name = "cnftune",
    description = "Makes a SAT solver faster on your formulas, without touching it.",
    versionProvider = Cnftune.Version.class,
    footer = {"", "Example:", "  cnftune tune formulas/"})
final class Cnftune {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cnftune " + Installation.version()};
    }
  }
}
