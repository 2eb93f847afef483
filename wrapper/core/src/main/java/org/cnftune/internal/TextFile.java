package org.cnftune.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.input.InputException;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32, marked or not, with any line ends. */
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
  public static String decode(Object source, byte[] bytes) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
    boolean failed =
        encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw InputException.in(source, "seems to be a binary file, not text");
    }
    if (failed) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw InputException.at(source, line, "is not UTF-8 or UTF-16 text; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The encoding of text that starts with these bytes, by its mark or its zero bytes. */
  public static Charset encoding(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xff;
    int second = bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    return (first == 0xfe && second == 0xff) || first == 0 ? UTF_16BE : UTF_8;
  }
}
