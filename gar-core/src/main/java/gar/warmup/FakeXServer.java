package gar.warmup;

import static java.util.Objects.requireNonNull;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.EventCode;
import gar.x11.protocol.Extension;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Just enough of an X server for one client to run its code against, with no screen behind it. It
 * keeps no windows: every window is the same size and has the same few properties.
 */
public final class FakeXServer implements AutoCloseable {
  public static final int ROOT = 0x100;

  /** The keycode of the left Super key, which is the only modifier. */
  static final int SUPER_KEY = 1;

  private static final int SUPER_KEYSYM = 0xFFEB;
  private static final int GET_MODIFIER_MAPPING = 119;
  private static final int FIRST_EXTENSION = 128;
  private static final int RANDR = FIRST_EXTENSION + Extension.RANDR.ordinal();
  private static final int SHAPE = FIRST_EXTENSION + Extension.SHAPE.ordinal();
  static final int XINPUT = FIRST_EXTENSION + Extension.XINPUT.ordinal();
  private static final int XKB = FIRST_EXTENSION + Extension.XKB.ordinal();

  /** The core queries for which a reply of zeros will do. */
  private static final List<Integer> PLAIN_QUERIES = List.of(3, 15, 17, 23, 26, 31, 38, 43, 73);

  private final ServerSocketChannel listener;
  private final List<String> atoms = new ArrayList<>(List.of(""));
  private final ByteBuffer input =
      ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).flip();
  private final Encoder output = new Encoder();
  private @Nullable SocketChannel client;
  private int sequence;

  /** Listens on a socket, whose path then serves as {@code DISPLAY}. Keycodes are ASCII. */
  public FakeXServer(Path socket) throws IOException {
    this(listen(socket));
  }

  private FakeXServer(ServerSocketChannel listener) {
    this.listener = listener;
    Thread thread = new Thread(this::serve, "fake-x");
    thread.setDaemon(true);
    thread.start();
  }

  private static ServerSocketChannel listen(Path socket) throws IOException {
    Files.deleteIfExists(socket);
    return ServerSocketChannel.open(StandardProtocolFamily.UNIX)
        .bind(UnixDomainSocketAddress.of(socket));
  }

  /** The environment of a gar on this server, whose files are all in one folder. */
  static Map<String, String> environment(Path display, Path folder) {
    return Map.of(
        "DISPLAY",
        display.toString(),
        "XAUTHORITY",
        "/dev/null",
        // So that this gar leads no login, and leaves the user's bus and systemd alone.
        "XDG_CURRENT_DESKTOP",
        "training",
        "PATH",
        System.getenv().getOrDefault("PATH", ""),
        "HOME",
        folder.toString(),
        "XDG_RUNTIME_DIR",
        folder.toString());
  }

  static int firstEvent(Extension extension) {
    return 64 + 2 * extension.ordinal();
  }

  public synchronized int atom(String name) {
    if (!atoms.contains(name)) {
      atoms.add(name);
    }
    return atoms.indexOf(name);
  }

  /** Sends an event: its code, its second byte, and its 32-bit words from the fifth byte on. */
  public synchronized void send(int code, int detail, int... words) throws IOException {
    packet(code, detail, words);
    flush();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void serve() {
    try (SocketChannel accepted = listener.accept()) {
      new FakeXServer(listener); // For the connection that makes frames.
      greet(accepted);
      while (fill(accepted, 4) && fill(accepted, 4 * input.getChar(input.position() + 2))) {
        int length = 4 * input.getChar(input.position() + 2);
        answer(new Decoder(input.array(), input.position()));
        input.position(input.position() + length);
      }
    } catch (IOException e) {
      // The client has gone, and so there is nobody to tell.
    }
  }

  private synchronized void greet(SocketChannel accepted) throws IOException {
    client = accepted;
    fill(accepted, 12);
    input.position(input.limit());
    output.u8(1).pad(5).u16(28).pad(4).u32(0x200000).u32(0x1FFFFF);
    output.pad(6).u16(0x3FFF).u8(1).u8(1).pad(10);
    output
        .u8(24)
        .u8(32)
        .pad(6); // One pixel format; then one screen, with one depth and one visual.
    output.u32(ROOT).pad(16).u16(1920).u16(1080).pad(8).u32(1).pad(2).u8(24).u8(1);
    output.u8(24).pad(1).u16(1).pad(4).u32(1).pad(4).u32(0xFF0000).u32(0xFF00).u32(0xFF).pad(4);
  }

  private boolean fill(SocketChannel channel, int bytes) throws IOException {
    while (input.remaining() < bytes) {
      flush();
      if (channel.read(input.compact()) < 0) {
        return false;
      }
      input.flip();
    }
    return true;
  }

  private synchronized void flush() throws IOException {
    requireNonNull(client).write(output.take());
  }

  private synchronized void answer(Decoder request) {
    sequence++;
    int opcode = request.u8();
    int minor = request.u8();
    int first = request.at(4).u32();
    switch (opcode) {
      case 4 -> packet(EventCode.DESTROY_NOTIFY, 0, ROOT, first); // DestroyWindow.
      case 7 -> packet(EventCode.REPARENT_NOTIFY, 0, ROOT, first, request.u32()); // ReparentWindow.
      case 8 -> packet(EventCode.MAP_NOTIFY, 0, first, first); // MapWindow.
      case 10 -> packet(EventCode.UNMAP_NOTIFY, 0, first, first); // UnmapWindow.
      case 12 -> packet(EventCode.CONFIGURE_NOTIFY, 0, ROOT, first); // ConfigureWindow.
      case 14 ->
          reply(24, ROOT, 0, first == ROOT ? 1080 << 16 | 1920 : 200 << 16 | 300); // GetGeometry.
      case 16 -> reply(0, atom(request.string(first & 0xFFFF))); // InternAtom.
      case 18 -> packet(EventCode.PROPERTY_NOTIFY, 0, first, request.u32()); // ChangeProperty.
      case 20 -> property(first == ROOT ? "" : atoms.get(request.u32())); // GetProperty.
      case 42 -> moveFocus(first); // SetInputFocus.
      case 98 -> extension(request.string(first & 0xFFFF)); // QueryExtension.
      default -> answerOther(opcode, minor);
    }
  }

  private void moveFocus(int window) {
    packet(EventCode.FOCUS_OUT, FocusIn.NONLINEAR_VIRTUAL, window);
    packet(EventCode.FOCUS_IN, FocusIn.NONLINEAR_VIRTUAL, window);
  }

  private void answerOther(int opcode, int minor) {
    if (opcode == RANDR && minor == 0) {
      reply(0, 1, 5);
    } else if (opcode == RANDR && minor == 42) {
      reply(0, 0, 1, 0, 0, 0, 0, 1, 0x101, 0, 1080 << 16 | 1920, 0, 0);
    } else if (opcode == SHAPE && minor == 8) {
      reply(0, 1, 0, 0, 0, 0, 0, 0, 200 << 16 | 300);
    } else if (opcode == XINPUT && (minor == 47 || minor == 48)) {
      reply(0); // Version 0.0, and no devices.
    } else if (opcode == GET_MODIFIER_MAPPING) {
      reply(1, 0, 0, 0, 0, 0, 0, 0, SUPER_KEY << 16);
    } else if (opcode == XKB && minor == 8) {
      keymap();
    } else if (opcode == XKB
        ? minor == 0 || minor == 4 || minor == 21
        : PLAIN_QUERIES.contains(opcode)) {
      reply(opcode == XKB ? 1 : 0);
    }
  }

  private void extension(String name) {
    int codes = 0;
    for (Extension extension :
        List.of(Extension.RANDR, Extension.SHAPE, Extension.XINPUT, Extension.XKB)) {
      int number = extension.ordinal();
      codes =
          extension.wireName.equals(name)
              ? 1 | (FIRST_EXTENSION + number) << 8 | firstEvent(extension) << 16
              : codes;
    }
    reply(0, codes);
  }

  private void property(String name) {
    switch (name) {
      case "WM_CLASS", "WM_NAME" -> reply(8, atom("STRING"), 0, 4, 0, 0, 0, 'a' | 'A' << 16);
      case "WM_PROTOCOLS" -> reply(32, atom("ATOM"), 0, 1, 0, 0, 0, atom("WM_TAKE_FOCUS"));
      case "WM_NORMAL_HINTS" -> reply(32, atom("WM_SIZE_HINTS"), 0, 1, 0, 0, 0, 0);
      default -> reply(0);
    }
  }

  private void keymap() {
    int keys = 128;
    int[] words = new int[10 + 3 * keys];
    words[1] = 1 << 24; // One type of key, which takes two words of zeros.

    words[3] = keys;
    for (int key = 0; key < keys; key++) {
      words[11 + 3 * key] = 1 | 1 << 8 | 1 << 16; // One group, one level, one symbol.
      words[12 + 3 * key] = key == SUPER_KEY ? SUPER_KEYSYM : key;
    }
    reply(0, words);
  }

  private void reply(int detail, int... words) {
    int[] all = new int[1 + words.length];
    all[0] = Math.max(0, words.length - 6);
    System.arraycopy(words, 0, all, 1, words.length);
    packet(1, detail, all);
  }

  private void packet(int code, int detail, int... words) {
    output.u8(code).u8(detail).u16(sequence);
    for (int word : words) {
      output.u32(word);
    }
    output.pad(4 * Math.max(0, 7 - words.length));
  }
}
