package org.cnftune.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cnftune.files.AtomicFile;

/** Fills a template into an HTML page that carries the reports' style and scripts within it. */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private Page() {}

  /** The template gets these fields, and also {@code style}, {@code echarts} and {@code script}. */
  public static void write(String template, Map<String, Object> fields, Path htmlFile) {
    Map<String, Object> all = new HashMap<>(fields);
    all.put("style", resource(Page.class, "report.css"));
    all.put("echarts", resource(Page.class, ECHARTS));
    all.put("script", resource(Page.class, "report.js"));
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory().compile(new StringReader(template), "page").execute(html, all);
    AtomicFile.writeString(htmlFile, html.toString());
  }

  /** The text of a resource beside a class. */
  public static String resource(Class<?> beside, String name) {
    URL url = beside.getResource(name);
    if (url == null) {
      throw new IllegalStateException(name + " is missing from this installation");
    }
    try {
      return Resources.toString(url, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read from this installation", e);
    }
  }
}
