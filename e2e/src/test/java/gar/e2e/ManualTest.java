package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Follows the manual's examples as a reader would. */
class ManualTest extends E2eTest {
  private static String lua(String page) throws IOException {
    return Pattern.compile("(?s)```lua\n(.*?)```")
        .matcher(Files.readString(Installation.PROJECT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(joining());
  }

  @Test
  void firstHourChangesAKeyTheThemeAndTheWallpaper() throws IOException {
    session.write(
        "Pictures/sea.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='9'><rect width='16' height='9' fill='#0000ff'/></svg>");
    session.output("gar", "--init");
    session.write(
        CONFIG,
        session.read(CONFIG)
            + "gar.set('compositor', 'none') gar.set('lock_before_suspend', false)\n"
            + lua("first-hour.md"));
    launch();
    eventually(() -> app.pixel(900, 500), 0x0000ff);
    user.press("super+F2");
    Rectangle frame = app.outer(awaitClients(1));
    eventually(() -> app.pixel(frame.x(), frame.y() + 100), 0xd20f39);
    user.press("super+q");
    awaitClients(0);
    assertThat(notices()).isEmpty();
  }
}
