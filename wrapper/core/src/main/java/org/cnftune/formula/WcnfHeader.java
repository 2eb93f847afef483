package org.cnftune.formula;

import java.util.OptionalLong;

/**
 * What a MaxSAT file says beside its clauses.
 *
 * @param form how it is written
 * @param top the weight of hard clauses in the classic form, if the file states one. It is
 *     unsigned, because it may exceed the largest sum of soft weights.
 */
public record WcnfHeader(WcnfForm form, OptionalLong top) {
  /** That of the 2022 form, which has no header line. */
  public static final WcnfHeader NONE = new WcnfHeader(WcnfForm.MSE_2022, OptionalLong.empty());
}
