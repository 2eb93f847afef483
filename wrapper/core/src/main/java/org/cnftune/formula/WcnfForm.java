package org.cnftune.formula;

/** The two ways to write a MaxSAT formula. */
public enum WcnfForm {
  /** A {@code p wcnf} header, and the weight TOP before each hard clause. */
  CLASSIC,
  /** Since the MaxSAT Evaluation 2022: no header, and {@code h} before each hard clause. */
  MSE_2022
}
