package net.sf.doodleproject.numerics4j.special;

/** The one function of numerics4j that SMAC calls. */
public final class Erf {
  private Erf() {}

  /** The inverse of the error function. */
  public static double inverseErf(double x) {
    return org.apache.commons.math3.special.Erf.erfInv(x);
  }
}
