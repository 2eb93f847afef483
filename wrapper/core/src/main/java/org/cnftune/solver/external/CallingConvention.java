package org.cnftune.solver.external;

/**
 * How programs call a solver, and what they expect back. A pattern is for a flag, with a space
 * before its value, and means the same to Java and to bash.
 *
 * @param outputFlags those that change only how much it prints
 * @param hidingFlags those that leave out the model
 * @param specialFlags those that ask for more than one answer, such as a further file
 */
public record CallingConvention(
    Style style,
    SecondFile secondFile,
    String outputFlags,
    String hidingFlags,
    String specialFlags) {
  /** With these flags a solver describes itself, and reads nothing. */
  public static final String QUERIES =
      "-h|--?help.*|--(version|copyright|build|banner|compiler|id|range|embedded|config)";

  private static final String NONE = "-";

  /** That of a program which cnftune does not know. */
  public static final CallingConvention UNKNOWN =
      new CallingConvention(Style.COMPETITION, SecondFile.OTHER, NONE, NONE, NONE);

  /** How it prints an answer. */
  public enum Style {
    COMPETITION,
    MINISAT,
    GLUCOSE,
    /** No other solver's answer can be put in its form. */
    OWN
  }

  /** What a file after the formula is for. */
  public enum SecondFile {
    PROOF,
    RESULT,
    OTHER
  }

  /** That of a known solver. */
  public static CallingConvention of(KnownSolver solver) {
    String talk = "--(no-)?(quiet|verbose|report|witness|statistics|colors?)(=.*)?";
    String hiding = "-n|--no-witness|--witness=(0|false)";
    return switch (solver) {
      case CADICAL ->
          new CallingConvention(
              Style.COMPETITION, SecondFile.PROOF, "-[qvn]|" + talk, hiding, "-[oersw] .*");
      case KISSAT ->
          new CallingConvention(
              Style.COMPETITION, SecondFile.PROOF, "-[qvns]|" + talk, hiding, "-o .*|--partial");
      case GIMSATUL ->
          new CallingConvention(
              Style.COMPETITION,
              SecondFile.PROOF,
              "-[qvnr]|--resources|" + talk,
              hiding,
              "-[Vi]|--full");
      case LINGELING ->
          new CallingConvention(
              Style.COMPETITION, SecondFile.OTHER, "-[qvn]|" + talk, hiding, "-[opt] .*|-s");
      case MINISAT ->
          new CallingConvention(Style.MINISAT, SecondFile.RESULT, "-verb=.*", NONE, "-dimacs=.*");
      case GLUCOSE ->
          new CallingConvention(
              Style.GLUCOSE,
              SecondFile.RESULT,
              "-(verb|vv)=.*|-(no-)?model",
              NONE,
              "-(dimacs|certified|vbyte).*");
      case CRYPTOMINISAT ->
          new CallingConvention(
              Style.COMPETITION,
              SecondFile.OTHER,
              "(--verb|--printsol|-s)[= ].*",
              "(--printsol|-s)[= ]0",
              "--(maxsol|dump|preproc|sampling|onlysampling|sql).*");
      case PICOSAT ->
          new CallingConvention(
              Style.COMPETITION,
              SecondFile.OTHER,
              "-[vn]",
              "-n",
              "--(all|partial)|-p|-[otTrRcVUA] .*");
      case CLASP ->
          new CallingConvention(
              Style.COMPETITION,
              SecondFile.OTHER,
              "(-q|--quiet|-V|--verbose).*",
              "-q|--quiet(=2.*)?",
              "(-n|--models|--outf|--lemma-out|--enum-mode|--opt-mode|--pre).*");
      case TOULBAR2 ->
          new CallingConvention(Style.OWN, SecondFile.OTHER, NONE, NONE, "-[wazs]([=:].*)?");
    };
  }
}
