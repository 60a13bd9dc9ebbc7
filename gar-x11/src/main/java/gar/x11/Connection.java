package gar.x11;

import gar.x11.extension.BigRequests;
import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Id;
import gar.x11.protocol.InputRequests.GetInputFocus;
import gar.x11.protocol.Query;
import gar.x11.protocol.Request;
import gar.x11.protocol.ServerRequests;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ChangeWindowAttributes;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A connection to an X server. One thread uses it; any may call {@link #wakeUp}.
 *
 * <p>Requests wait in a buffer until a flush, or until somebody needs a reply. Once the server has
 * gone, whatever would touch the socket throws {@link DisplayException}.
 */
public final class Connection implements AutoCloseable {
  private static final int BUFFER_BYTES = 64 * 1024;

  private final SocketChannel channel;
  private final Selector selector;
  private final SelectionKey key;
  private final Setup setup;
  private final IdAllocator ids;
  private final Encoder output = new Encoder();
  private final EventDecoder events = new EventDecoder();
  private final SequenceTracker tracker = new SequenceTracker(events);
  private final Runnable awaitReply = this::awaitReply;

  private final AtomicBoolean woken = new AtomicBoolean();

  /** Direct, or the JDK would look for a buffer of its own at each read and write. */
  private final ByteBuffer incoming = ByteBuffer.allocateDirect(BUFFER_BYTES);

  private final ByteBuffer outgoing = ByteBuffer.allocateDirect(BUFFER_BYTES);

  private ByteBuffer input = ByteBuffer.allocate(BUFFER_BYTES);
  private int maxRequestWords;
  private long roundTrips;
  private volatile boolean waiting;

  /** Has the JDK set up its Unix sockets, which takes long enough to be worth another thread. */
  public static void preload() {
    try {
      SocketChannel.open(StandardProtocolFamily.UNIX).close();
      Selector.open().close();
    } catch (IOException e) {
      // It is reported when a connection is opened.
    }
  }

  /** Connects to the server that {@code DISPLAY} and {@code XAUTHORITY} name. */
  public static Connection open(Map<String, String> environment) {
    Connector.Handshake handshake = Connector.connect(environment);
    try {
      Connection connection = new Connection(handshake.channel(), handshake.setup());
      connection.findExtensions();
      return connection;
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private Connection(SocketChannel channel, Setup setup) throws IOException {
    this.channel = channel;
    this.setup = setup;
    this.selector = channel.provider().openSelector();
    this.key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    this.ids = new IdAllocator(setup.resourceIdBase(), setup.resourceIdMask());
    this.maxRequestWords = setup.maximumRequestLength();
  }

  private void findExtensions() {
    List<Cookie<ServerRequests.ExtensionCodes>> asked = new ArrayList<>();
    for (Extension extension : Extension.values()) {
      asked.add(ask(new ServerRequests.QueryExtension(extension.wireName)));
    }
    for (Extension extension : Extension.values()) {
      ServerRequests.ExtensionCodes codes = asked.get(extension.ordinal()).get();
      if (codes.present()) {
        output.learn(extension, codes.majorOpcode());
        events.learn(extension, codes.majorOpcode(), codes.firstEvent());
      }
    }
    if (has(Extension.BIG_REQUESTS)) {
      maxRequestWords = ask(new BigRequests.Enable()).get();
    }
  }

  public Setup setup() {
    return setup;
  }

  public Window root() {
    return setup.root();
  }

  public boolean has(Extension extension) {
    return output.knows(extension);
  }

  /** An id for a new resource; {@link #free} it once the resource is destroyed. */
  public int newId() {
    return ids.allocate();
  }

  public void free(Id id) {
    ids.free(id.id());
  }

  /** Whether this connection made a resource. */
  public boolean owns(Id id) {
    return clientOf(id) == setup.resourceIdBase();
  }

  /** The part of an id that all resources of one client share. */
  public int clientOf(Id id) {
    return id.id() & ~setup.resourceIdMask();
  }

  /** Whether the connection's thread is waiting for the server. For any thread. */
  public boolean isWaiting() {
    return waiting;
  }

  /** Queues a request and returns its sequence number. If it fails, the error is an event. */
  public long send(Request request) {
    if (request instanceof Query<?> query) {
      return ask(query).sequence;
    }
    if (tracker.needsSync()) {
      ask(new GetInputFocus());
    }
    queue(request);
    return tracker.sent();
  }

  /** Queues a query. */
  public <R> Cookie<R> ask(Query<R> query) {
    queue(query);
    return tracker.asked(query, awaitReply);
  }

  /** Waits until the server has carried out every request so far. */
  public void sync() {
    ask(new GetInputFocus()).get();
  }

  /** Sets one of the {@link Mask.Attribute}s of a window. */
  public long setAttribute(Window window, int attribute, int value) {
    return send(new ChangeWindowAttributes(window, Values.of(attribute, value)));
  }

  /** Whether the error of a request is among the events that have been read. */
  public boolean hasFailed(long sequence) {
    return tracker.hasError(sequence);
  }

  /** How many requests have been made, which is also the sequence number of the last. */
  public long requests() {
    return tracker.lastSent();
  }

  /** How often a reply was needed before its query had been written. */
  public long roundTrips() {
    return roundTrips;
  }

  /** The next event that has been read, or null. It does no I/O. */
  public @Nullable EventEnvelope nextEvent() {
    return tracker.nextEvent();
  }

  /** Reads what has arrived, without waiting, and says whether there are events to take. */
  public boolean poll() {
    read();
    return tracker.hasEvents();
  }

  /** Reads what a server that has closed the connection sent before that. */
  public void readToEnd() {
    try {
      while (true) {
        select(0);
        read();
      }
    } catch (DisplayException end) {
      // Its events are there to be taken.
    }
  }

  /** Flushes, then waits for input or a {@link #wakeUp}: for ever if {@code millis} is zero. */
  public void await(long millis) {
    flush();
    // A wake-up may have been used up by a wait for a reply, so the flag has the last word.
    if (!woken.getAndSet(false) && !tracker.hasEvents()) {
      select(millis);
    }
  }

  public void wakeUp() {
    woken.set(true);
    selector.wakeup();
  }

  /** Writes every queued request. */
  public void flush() {
    if (output.size() == 0) {
      return;
    }
    ByteBuffer bytes = output.take();
    try {
      while (bytes.hasRemaining()) {
        int count = Math.min(bytes.remaining(), BUFFER_BYTES);
        int written =
            channel.write(outgoing.clear().put(0, bytes, bytes.position(), count).limit(count));
        bytes.position(bytes.position() + written);
        if (written == 0) {
          // The server may be waiting for us to read before it reads any more itself.
          key.interestOps(SelectionKey.OP_READ | SelectionKey.OP_WRITE);
          select(0);
          key.interestOps(SelectionKey.OP_READ);
          read();
        }
      }
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      selector.close();
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private void queue(Request request) {
    if (output.size() >= BUFFER_BYTES) {
      flush();
    }
    int start = output.size();
    request.encode(output);
    output.finishRequest(start, maxRequestWords);
  }

  private void awaitReply() {
    if (output.size() > 0) {
      roundTrips++;
      flush();
    } else {
      select(0);
      read();
    }
  }

  private void select(long millis) {
    waiting = true;
    try {
      selector.select(ready -> {}, millis);
    } catch (IOException e) {
      throw lost(e);
    } finally {
      waiting = false;
    }
  }

  private void read() {
    try {
      int count = channel.read(incoming.clear().limit(Math.min(BUFFER_BYTES, input.remaining())));
      if (count < 0) {
        throw new EOFException("the server closed it");
      } else if (count == 0) {
        return;
      }
      input.put(incoming.flip());
    } catch (IOException e) {
      throw lost(e);
    }
    int used = tracker.accept(input.array(), input.position());
    if (used > 0) {
      input.flip().position(used).compact();
    }
    if (!input.hasRemaining()) {
      input = ByteBuffer.allocate(2 * input.capacity()).put(input.flip());
    } else if (input.position() == 0 && input.capacity() > BUFFER_BYTES) {
      input = ByteBuffer.allocate(BUFFER_BYTES);
    }
  }

  private static DisplayException lost(IOException cause) {
    return new DisplayException("lost the connection to the X server: " + cause.getMessage());
  }
}
