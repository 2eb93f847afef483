package org.cnftune.lab.tables;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.Folders;
import org.cnftune.score.TextTable;

/** A page of results, in a folder that also gets the files behind them. */
public final class MarkdownPage {
  /** The page's name in its folder. */
  public static final String FILE = "README.md";

  private final Path folder;
  private final StringBuilder text = new StringBuilder();

  /** An empty page. */
  public MarkdownPage(Path folder) {
    this.folder = folder;
  }

  /** Adds a line of text. */
  @FormatMethod
  public void line(String form, Object... values) {
    text.append(format(form, values)).append('\n');
  }

  /** Starts a table. */
  public void header(String... cells) {
    text.append(TextTable.of(cells.length, 0).markdown(List.of(plain(cells))));
  }

  /** Adds a row to the table. */
  public void row(String... cells) {
    text.append(TextTable.markdownRow(plain(cells)));
  }

  /** Stores a text beside the page. */
  public void attach(String name, String content) {
    AtomicFile.writeString(Folders.madeFor(folder.resolve(name)), content);
  }

  /** Stores a copy of a file beside the page. */
  public void attach(String name, Path file) {
    AtomicFile.write(
        Folders.madeFor(folder.resolve(name)), copy -> Files.write(copy, Files.readAllBytes(file)));
  }

  /** Writes the page, and returns its file. */
  public Path write() {
    attach(FILE, text.toString());
    return folder.resolve(FILE);
  }

  /** A speed-up with the ends of its interval. */
  public static String interval(double speedup, double low, double high) {
    return figure(speedup) + " (" + figure(low) + " to " + figure(high) + ")";
  }

  /** A number with two or three digits. */
  public static String figure(double value) {
    if (value < 0.1) {
      return format("%.2g", value);
    }
    return value < 10 ? format("%.2f", value) : format("%.1f", value);
  }

  /** Formats alike in every locale. */
  @FormatMethod
  public static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }

  /** A name of the user's neither ends a cell nor starts a tag. */
  private static List<String> plain(String[] cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' '))
        .toList();
  }
}
