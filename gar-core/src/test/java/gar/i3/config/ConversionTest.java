package gar.i3.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that convert small i3 configs, and look at the Lua and the warnings. */
abstract class ConversionTest {
  final List<String> warnings = new ArrayList<>();
  @TempDir Path home;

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
