package org.cnftune.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/** Follows the journals of a folder while others write them. */
public final class JournalReader<T extends Record> {
  private record Position(long bytes, long lines) {}

  private final Path folder;
  private final String glob;
  private final Class<T> type;
  private final Consumer<ObjectNode> migration;
  private final Map<Path, Position> positions = new HashMap<>();

  /**
   * Follows the journals of an output folder whose names match {@code glob}. {@code migration} adds
   * what a line of an earlier release lacks.
   */
  public JournalReader(Path folder, String glob, Class<T> type, Consumer<ObjectNode> migration) {
    this.migration = migration;
    this.folder = folder.resolve(Layout.JOURNALS);
    this.glob = glob;
    this.type = type;
  }

  /** The whole records that were added since the last call, file by file. */
  public List<T> next() {
    List<T> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder, glob)) {
        List<Path> files = new ArrayList<>();
        listed.forEach(files::add);
        files.sort(null);
        for (Path file : files) {
          positions.put(
              file, read(file, positions.getOrDefault(file, new Position(0, 0)), entries));
        }
      } catch (IOException e) {
        throw InputException.unreadable(folder, e);
      }
    }
    return entries;
  }

  private Position read(Path file, Position from, List<T> entries) throws IOException {
    InputLimit.JOURNAL.require(file, Files.size(file));
    Position position = from;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(from.bytes());
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (block[i] == '\n') {
            line.write(block, start, i + 1 - start);
            start = i + 1;
            position = new Position(position.bytes() + line.size(), position.lines() + 1);
            parse(file + ", line " + position.lines(), line.toString(UTF_8))
                .ifPresent(entries::add);
            line.reset();
          }
        }
        line.write(block, start, count - start);
        InputLimit.JOURNAL.requireLine(file, position.lines() + 1, line.size());
      }
    }
    return position;
  }

  private Optional<T> parse(String source, String line) {
    if (line.isBlank()) {
      return Optional.empty();
    }
    ObjectNode fields = Json.parse(source, line, Journal.FORMAT);
    migration.accept(fields);
    return Optional.of(Json.convert(source, fields, type));
  }
}
