package net.sf.doodleproject.numerics4j.exception;

/** SMAC catches this, so it must exist. Nothing throws it. */
public final class ConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
