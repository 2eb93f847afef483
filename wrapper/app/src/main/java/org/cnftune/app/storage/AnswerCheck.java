package org.cnftune.app.storage;

/**
 * What came of testing a system's answers.
 *
 * @param passed whether it may be adopted
 * @param givesModels whether it gave a model with its SAT answer
 * @param sentence what was checked, or how it failed
 */
public record AnswerCheck(boolean passed, boolean givesModels, String sentence) {}
