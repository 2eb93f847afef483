package org.cnftune.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/**
 * Text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. It is kept as bytes,
 * and can be read many times.
 */
public final class TextFile {
  private final Object source;
  private final byte[] bytes;
  private final Charset charset;

  private TextFile(Object source, byte[] bytes, InputLimit limit) throws IOException {
    this.source = source;
    this.bytes = bytes;
    // Statistical detectors take short UTF-8 with a few accents for Chinese, which would change
    // names.
    charset = isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
    char[] block = new char[1 << 14];
    long line = 1;
    long length = 0;
    char before = 0;
    try (Reader text = reader()) {
      for (int count = text.read(block); count >= 0; count = text.read(block)) {
        for (int i = 0; i < count; before = block[i++]) {
          if (block[i] == 0) {
            throw InputException.in(source, "seems to be a binary file, not text");
          }
          boolean end = block[i] == '\n' || block[i] == '\r';
          line += end && !(before == '\r' && block[i] == '\n') ? 1 : 0;
          length = end ? 0 : length + 1;
          limit.requireLine(source, line, length);
        }
      }
    }
  }

  /** Reads a file or a pipe. */
  public static TextFile of(Path file, InputLimit limit) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a file");
    }
    try {
      if (Files.isRegularFile(file)) {
        limit.require(file, Files.size(file));
        return new TextFile(file, Files.readAllBytes(file), limit);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return of(file, in, limit);
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Reads a stream that messages call {@code source}. */
  public static TextFile of(Object source, InputStream in, InputLimit limit) throws IOException {
    // Joining the pieces of a stream takes as much memory again.
    long most = Math.min(limit.bytes(), Runtime.getRuntime().maxMemory() / 3);
    byte[] bytes = in.readNBytes((int) most + 1);
    limit.require(source, bytes.length);
    InputLimit.requireHeap(source, 3L * bytes.length);
    return new TextFile(source, bytes, limit);
  }

  /** The text of an ordering or another stored result. */
  public static String read(Path file) {
    return of(file, InputLimit.STORED).text();
  }

  /** The text with {@code \n} line ends. */
  public String text() {
    try {
      return IOUtils.toString(reader()).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new UncheckedIOException(source + ": cannot be read", e);
    }
  }

  /** Gives each line without its end, and its number from 1. */
  public void eachLine(ObjLongConsumer<String> action) {
    long[] number = {0};
    reader().lines().forEach(line -> action.accept(line, ++number[0]));
  }

  /** The text from its start, without a byte-order mark. */
  public BufferedReader reader() {
    try {
      BOMInputStream text = marked(new ByteArrayInputStream(bytes));
      return new BufferedReader(
          new InputStreamReader(
              text, text.hasBOM() ? Charset.forName(text.getBOMCharsetName()) : charset));
    } catch (IOException e) {
      throw new UncheckedIOException(source + ": cannot be read", e);
    }
  }

  /** The stream without its byte-order mark, which it remembers. */
  public static BOMInputStream marked(InputStream in) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(in)
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }

  private static boolean isUtf8(byte[] bytes) throws IOException {
    try {
      IOUtils.consume(new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder()));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
