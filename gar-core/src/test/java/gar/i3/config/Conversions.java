package gar.i3.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Converts small i3 configs, and keeps the warnings. */
final class Conversions {
  final List<String> warnings = new ArrayList<>();
  private final Path home;

  Conversions(Path home) {
    this.home = home;
  }

  /** Converts lines that are parted by slashes, and gives the Lua that follows i3's defaults. */
  String lua(String lines) throws IOException {
    String lua =
        I3Config.toLua(
            Files.writeString(home.resolve("config"), lines.replace(" / ", "\n")),
            name -> null,
            warnings::add);
    int end = lua.indexOf("\n\n");
    return end < 0 ? "" : lua.substring(end).strip();
  }

  /** Does the same, with all white space as single spaces. */
  String oneLine(String lines) throws IOException {
    return lua(lines).replaceAll("\\s+", " ");
  }
}
