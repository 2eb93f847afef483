package org.cnftune.app.smac;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** Keeps SMAC's log off standard output, where Logback would put it. */
final class SmacLog {
  static final String FILE = "smac.log";

  private static final LoggerContext CONTEXT = (LoggerContext) LoggerFactory.getILoggerFactory();
  private static final Logger ROOT = CONTEXT.getLogger(Logger.ROOT_LOGGER_NAME);

  private SmacLog() {}

  static void quiet() {
    if (ROOT.getLevel().equals(Level.DEBUG)) {
      ROOT.detachAndStopAllAppenders();
      ROOT.setLevel(Level.OFF);
    }
  }

  static void appendTo(Path file) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(CONTEXT);
    encoder.setPattern("%date %level %message%n");
    encoder.start();
    OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
    appender.setContext(CONTEXT);
    appender.setEncoder(encoder);
    try {
      appender.setOutputStream(new FileOutputStream(file.toFile(), true));
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException(file + ": cannot be written", e);
    }
    appender.start();
    ROOT.detachAndStopAllAppenders();
    ROOT.addAppender(appender);
    ROOT.setLevel(Level.INFO);
  }
}
