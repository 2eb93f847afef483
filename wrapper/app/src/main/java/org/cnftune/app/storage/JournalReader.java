package org.cnftune.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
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
import java.util.function.Consumer;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;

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
    Position position = from;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.skipNBytes(from.bytes());
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (next == '\n') {
          position = new Position(position.bytes() + line.size(), position.lines() + 1);
          String text = line.toString(UTF_8);
          if (!text.isBlank()) {
            String source = file + ", line " + position.lines();
            ObjectNode fields = Json.parse(source, text, Journal.FORMAT);
            migration.accept(fields);
            entries.add(Json.convert(source, fields, type));
          }
          line.reset();
        }
      }
    }
    return position;
  }
}
