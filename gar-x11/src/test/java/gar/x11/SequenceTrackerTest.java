package gar.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.x11.protocol.Atom;
import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event.RequestError;
import gar.x11.protocol.InputRequests.GetInputFocus;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SequenceTrackerTest {
  private final SequenceTracker tracker = new SequenceTracker(new EventDecoder());

  @Test
  void sequenceNumbersAreWidenedPastSixteenBits() {
    for (long sequence : List.of(40_000L, 70_000L, 131_073L)) {
      feed(packet(19, sequence, 0));
      assertThat(tracker.nextEvent().sequence()).isEqualTo(sequence);
    }
  }

  @Test
  void keymapNotifyHasNoSequenceNumber() {
    feed(packet(19, 7, 0));
    feed(packet(11, 0xABCD, 0));
    feed(packet(19, 8, 0));
    assertThat(Stream.generate(tracker::nextEvent).limit(3).map(EventEnvelope::sequence))
        .containsExactly(7L, 7L, 8L);
  }

  @Test
  void syncIsDueBeforeSixteenBitsOfRequestsGoUnanswered() {
    while (!tracker.needsSync()) {
      tracker.sent();
    }
    assertThat(tracker.lastSent()).isEqualTo(0xFFFE);
    ask();
    assertThat(tracker.needsSync()).isFalse();
  }

  @Test
  void errorGoesToItsCookieOrElseToTheEvents() {
    long plain = tracker.sent();
    Cookie<Window> failing = ask();
    Cookie<Window> answered = ask();
    feed(packet(0, 1, 0));
    feed(packet(0, 2, 0));
    feed(packet(1, 3, 0));

    assertThat(failing.reply()).isEmpty();
    assertThat(answered.reply()).isPresent();
    assertThat(tracker.hasError(plain)).isTrue();
    assertThat(tracker.nextEvent().event()).isInstanceOf(RequestError.class);
    assertThat(tracker.hasEvents()).isFalse();
  }

  @Test
  void longGenericEventIsTakenOnlyWhenWhole() {
    byte[] generic = packet(35, 1, 3);
    assertThat(tracker.accept(generic, 43)).isZero();
    assertThat(tracker.accept(generic, 44)).isEqualTo(44);
  }

  @Test
  void eventFromAnotherClientIsMarked() {
    feed(packet(0x80 | 18, 1, 0));
    assertThat(tracker.nextEvent().synthetic()).isTrue();
  }

  @Test
  void freedIdIsUsedAgainOnlyAfterAllTheOthers() {
    IdAllocator ids = new IdAllocator(0x100, 3);
    ids.free(ids.allocate());
    assertThat(ids.allocate()).isEqualTo(0x102);
    assertThat(ids.allocate()).isEqualTo(0x103);
    assertThat(ids.allocate()).isEqualTo(0x100);
    assertThat(ids.allocate()).isEqualTo(0x101);
    assertThatThrownBy(ids::allocate).hasMessageContaining("in use");
  }

  @Test
  void requestPastTheUsualLimitTakesTheLongForm() {
    Encoder out = new Encoder();
    Request large =
        new ChangeProperty(0, Window.NONE, Atom.NONE, Property.ofWords(Atom.NONE, new int[70_000]));
    large.encode(out);
    assertThatThrownBy(() -> out.finishRequest(0, 0xFFFF)).hasMessageContaining("70006 words");
    large.encode(out);
    out.finishRequest(0, 1 << 20);
    Decoder sent = new Decoder(out.take().array(), 0);
    assertThat(sent.at(2).u16()).isEqualTo(0);
    assertThat(sent.u32()).isEqualTo(70_007);
  }

  private Cookie<Window> ask() {
    return tracker.asked(
        new GetInputFocus(),
        () -> {
          throw new AssertionError("it has not been answered");
        });
  }

  private void feed(byte[] packet) {
    assertThat(tracker.accept(packet, packet.length)).isEqualTo(packet.length);
  }

  private static byte[] packet(int type, long sequence, int extraWords) {
    return ByteBuffer.allocate(32 + 4 * extraWords)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) type)
        .put((byte) 0)
        .putShort((short) sequence)
        .putInt(extraWords)
        .array();
  }
}
