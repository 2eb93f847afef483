package org.cnftune.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.cnftune.input.InputException;
import org.mozilla.universalchardet.ReaderFactory;

/** Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
public final class TextFile {
  private TextFile() {}

  /** The file's lines, without their ends. */
  public static List<String> lines(Path file) {
    return read(file).lines().toList();
  }

  /** The file's text, with {@code \n} line ends and no byte-order mark. */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a file");
    }
    try {
      return decode(file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** As {@link #read}, for bytes that came from {@code source}. */
  public static String decode(Object source, byte[] bytes) throws IOException {
    String text = IOUtils.toString(ReaderFactory.createBufferedReader(bytes, UTF_8));
    if (text.indexOf('\0') >= 0) {
      throw InputException.in(source, "seems to be a binary file, not text");
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
