package org.cnftune.solver.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cnftune.options.SolverOption;
import org.junit.jupiter.api.Test;

/** Made-up help texts in the forms of solver versions that need not be installed. */
final class HelpFormatTest {
  @Test
  void cadicalAndKissatListPresetsSwitchesAndRanges() {
    String help =
        """
        These predefined 'configurations' exist:

          --default  nothing special
          --plain    little else

          --alpha=<bool>     a switch [true]
          --beta=bool        another [false]
          --mode=0..2        three ways [1]
          --gap=1...         no upper end [2^10]
          --size=-1..2e6     from below zero [1e2]
          --quiet=bool       say nothing [false]
          --lrat=bool        another certificate [false]
          --seed=0..2e9      where chance starts [0]
          --novel=bool       print a new table [false]
        """;
    assertThat(described(HelpFormat.CADICAL, help))
        .containsExactly(
            "preset [default, plain] default",
            "alpha [0, 1] 1",
            "beta [0, 1] 0",
            "mode [0, 1, 2] 1",
            "gap 1.0..2.147483647E9 1024",
            "size -1.0..2000000.0 100");
  }

  @Test
  void minisatRangesStayInsideTheirExcludedEnds() {
    String help =
        """
          -luby, -no-luby      (default: on)

          -decay  = <double> (   0 ..    1) (default: 0.5)

                How fast.
          -first  = <int32>  [   1 .. imax] (default: 100)
          -cpu-lim = <int32>  [   0 .. imax] (default: 2147483647)
        """;
    assertThat(described(HelpFormat.MINISAT, help))
        .containsExactly(
            "luby [on, off] on", "first 1.0..2.147483647E9 100", "decay 0.05..0.95 0.5");
  }

  @Test
  void lingelingPrintsASpace() {
    String help =
        "# header\nside {-1,0,1}[0] # which\nevery [1,100][7]i # how often\nmemlim [-1,9][-1]i\n";
    assertThat(described(HelpFormat.LINGELING, help))
        .containsExactly("side [-1, 0, 1] 0", "every 1.0..100.0 7");
  }

  @Test
  void cryptominisatIsReadInItsOldAndItsNewForm() {
    String old =
        """
        Options:
          -t [ --threads ] arg (=1)  How many
          --polar arg (=auto)        {true,false,
                                     auto} Which sign
          --first arg (=100)         How long
        """;
    String recent =
        """
        Optional arguments:
          -t, --threads  How many [nargs=0..1] [default: 1]
          --polar        {true,false,auto} Which sign [nargs=0..1] [default: "auto"]
          --first        How long [nargs=0..1] [default: 100]
        """;
    assertThat(described(HelpFormat.CRYPTOMINISAT, old))
        .containsExactly("polar [auto, true, false] auto", "first 10.0..1000.0 100")
        .isEqualTo(described(HelpFormat.CRYPTOMINISAT, recent));
  }

  @Test
  void anOptionWhoseGuessedRangeIsRefusedIsLeftOut() {
    String help = "  --a arg (=7) x\n  --b arg (=7) x\n  --c arg (=7) x\n";
    assertThat(HelpFormat.CRYPTOMINISAT.tunable(help, values -> !"70".equals(values.get("b"))))
        .map(SolverOption::name)
        .containsExactly("a", "c");
  }

  private static List<String> described(HelpFormat format, String help) {
    return format.tunable(help, values -> true).stream()
        .map(
            each ->
                each.name()
                    + " "
                    + (each.choices().isEmpty() ? each.low() + ".." + each.high() : each.choices())
                    + " "
                    + each.defaultValue())
        .toList();
  }
}
