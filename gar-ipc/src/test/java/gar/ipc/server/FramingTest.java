package gar.ipc.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.ipc.Json;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FramingTest {
  @Property(seed = "1", tries = 200)
  void jsonMessagesComeWholeHoweverTheyAreCut(
      @ForAll @Size(max = 5) List<String> texts, @ForAll @IntRange(min = 1, max = 700) int piece) {
    List<Object> sent =
        texts.stream()
            .<Object>map(
                text -> Map.of("a", List.of(new String(text.getBytes(UTF_8), UTF_8), Map.of())))
            .toList();
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    sent.forEach(
        message -> stream.writeBytes(piece % 2 == 0 ? Json.write(message) : Json.line(message)));

    assertThat(receive(stream.toByteArray(), piece, new JsonFraming()::next))
        .extracting(Json::read)
        .isEqualTo(sent);
  }

  @Property(seed = "2", tries = 200)
  void i3MessagesComeWholeHoweverTheyAreCut(
      @ForAll @Size(max = 5) List<Integer> types, @ForAll @IntRange(min = 1, max = 40) int piece) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    types.forEach(type -> stream.writeBytes(I3Message.frame(type, type)));

    assertThat(receive(stream.toByteArray(), piece, I3Message::next))
        .isEqualTo(types.stream().map(type -> new I3Message.Frame(type, "" + type)).toList());
  }

  @Property(seed = "3", tries = 2000)
  void damagedStreamGivesMessagesOrAPlainRefusal(
      @ForAll @Size(max = 3) Map<@IntRange(max = 63) Integer, Byte> damage, @ForAll boolean asI3) {
    Object request = Map.of("command", "é😀", "args", Map.of("x", List.of(1.5, true)));
    byte[] bytes = asI3 ? I3Message.frame(0, request) : Json.write(request);
    damage.forEach((at, value) -> bytes[at % bytes.length] = value);
    try {
      List<?> messages =
          asI3
              ? receive(bytes, 7, I3Message::next)
              : receive(bytes, 7, new JsonFraming()::next).stream().map(Json::read).toList();
      assertThat(messages.size()).isLessThanOrEqualTo(2);
    } catch (CommandException failure) {
      assertThat(failure.reason()).doesNotContain("Exception", "jackson", "\n");
    }
  }

  @Test
  void limitsAreNamedAsSoonAsTheyArePassed() {
    assertThatThrownBy(() -> receive("[".repeat(65).getBytes(UTF_8), 100, new JsonFraming()::next))
        .hasMessageContaining("limit of 64");
    assertThatThrownBy(
            () ->
                receive(
                    ("{\"a\":\"" + "x".repeat(1 << 20)).getBytes(UTF_8),
                    1 << 16,
                    new JsonFraming()::next))
        .hasMessageContaining("1 MiB");
    assertThatThrownBy(
            () -> receive("i3-ipc\0\0\177\0\0\0\0\0".getBytes(UTF_8), 100, I3Message::next))
        .hasMessageContaining("1 MiB");
  }

  private static <T> List<T> receive(byte[] stream, int piece, Function<ReadBuffer, T> next) {
    ReadBuffer input = new ReadBuffer();
    List<T> messages = new ArrayList<>();
    for (int at = 0; at < stream.length; at += piece) {
      input.add(ByteBuffer.wrap(stream, at, Math.min(piece, stream.length - at)));
      Stream.generate(() -> next.apply(input)).takeWhile(Objects::nonNull).forEach(messages::add);
    }
    return messages;
  }
}
