package org.cnftune.app.report;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plot with its words.
 *
 * @param kind the function in {@code report.js} that draws it
 * @param plot that function's data; none when the caption explains why nothing can be drawn
 */
record Figure(String kind, String title, String caption, @Nullable Map<String, Object> plot) {}
