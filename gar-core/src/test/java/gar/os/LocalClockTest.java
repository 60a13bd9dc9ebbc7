package gar.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import gar.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalClockTest {
  private static final String FORMAT = "%F %T %z %Z";
  private static final long WINTER = 1_767_225_600;

  /** Both sides of the changes of 2026 in Europe and the USA, and times far from now. */
  private static final List<Long> MOMENTS =
      List.of(
          WINTER,
          1_774_745_999L,
          1_774_746_000L,
          1_792_889_999L,
          1_792_890_000L,
          1_772_953_199L,
          1_772_953_200L,
          1_783_000_000L,
          86_400L,
          4_118_000_000L);

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Europe/Berlin",
        ":Asia/Kolkata",
        "America/New_York",
        "Australia/Lord_Howe",
        "Europe/Dublin",
        "America/Sao_Paulo",
        "/usr/share/zoneinfo/Asia/Tokyo",
        "UTC",
        "",
        "UTC+3",
        "JST-9",
        "<-0330>3:30",
        "CET-1CEST,M3.5.0,M10.5.0/3",
        "NZST-12NZDT,M9.5.0,M4.1.0/3",
        "AAA3BBB1,J60/0,300/-1"
      })
  void readsTzAsLibcDoes(String tz) throws IOException {
    environment.put("TZ", tz);
    LocalClock clock = new LocalClock(environment::get);
    ProcessBuilder date =
        new ProcessBuilder(
            "date",
            "-f",
            Files.write(folder.resolve("moments"), Lists.map(MOMENTS, each -> "@" + each))
                .toString(),
            "+" + FORMAT);
    date.environment().put("TZ", tz);
    assertThat(Lists.map(MOMENTS, each -> Strftime.format(FORMAT, clock.at(each))))
        .isEqualTo(UTF_8.decode(Capture.of(date).output()).toString().lines().toList());
  }

  @Test
  void followsTheSystemsZoneAsALinkOrAsACopy() throws IOException {
    Path zone =
        Files.createSymbolicLink(
            folder.resolve("localtime"), Path.of("/usr/share/zoneinfo/Europe/Berlin"));
    LocalClock clock = new LocalClock(environment::get, zone);
    assertThat(clock.at(WINTER).zone().abbreviation()).isEqualTo("CET");
    Files.delete(zone);
    assertThat(clock.at(WINTER).zone().abbreviation()).isEqualTo("UTC");
    Files.copy(Path.of("/usr/share/zoneinfo/Asia/Tokyo"), zone);
    assertThat(clock.at(WINTER).zone().abbreviation()).isEqualTo("JST");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-01T01:00, 1767225600",
    "2026-03-29T03:00, 1774746000",
    "2026-03-29T02:30, 1774747800",
    "2026-10-25T02:30, 1792888200",
    "2026-10-25T03:00, 1792893600"
  })
  void findsTheMomentOfALocalTime(LocalDateTime shown, long second) {
    environment.put("TZ", "Europe/Berlin");
    assertThat(new LocalClock(environment::get).epochSecondOf(shown)).isEqualTo(second);
  }

  @Property(seed = "1", tries = 2000)
  void damagedZoneFileIsRefusedOrGivesSomeZone(
      @ForAll int at, @ForAll byte damage, @ForAll boolean cut) throws IOException {
    byte[] file = Files.readAllBytes(Path.of("/usr/share/zoneinfo/Asia/Tokyo"));
    int index = Math.floorMod(at, file.length);
    file[index] = damage;
    assertThatCode(
            () ->
                ZoneFile.parse(cut ? Arrays.copyOf(file, index) : file)
                    .ifPresent(zones -> zones.at(WINTER)))
        .doesNotThrowAnyException();
  }

  @Test
  void formatTakesTheFlagsOfGnuDate() {
    assertThat(Strftime.format("%^a %-d %_H", WallTime.utc(0))).isEqualTo("THU 1  0");
  }
}
