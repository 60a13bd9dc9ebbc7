package gar.ipc;

import gar.catalogue.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.newsclub.net.unix.AFUNIXSelectorProvider;
import org.newsclub.net.unix.AFUNIXServerSocketChannel;
import org.newsclub.net.unix.AFUNIXSocket;
import org.newsclub.net.unix.AFUNIXSocketAddress;
import org.newsclub.net.unix.AFUNIXSocketChannel;

/** Serves the JSON socket and the i3 socket on one thread, which never waits for any client. */
public final class Server {
  /** The JSON writer recurses once for each level of a tree of tiles. */
  private static final long STACK_BYTES = 16 << 20;

  private record Door(
      AFUNIXServerSocketChannel channel, BiFunction<Peer, Byte, Conversation> protocol) {}

  private final Service service;
  private final Selector selector;
  private final Grammar grammar = new Grammar();
  private final List<Door> doors = new ArrayList<>();
  private final Set<Peer> peers = new LinkedHashSet<>();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger queuedEvents = new AtomicInteger();
  private final AtomicBoolean asleep = new AtomicBoolean();
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(32 * 1024);
  private final Thread thread = new Thread(null, this::serve, "ipc", STACK_BYTES);
  private final long owner;
  private volatile Set<Enum<?>> wanted = Set.of();
  private boolean closing;

  /** Loads the native library, which takes long enough to be worth doing beside other work. */
  public static boolean preload() {
    return AFUNIXSocket.isSupported();
  }

  /** Listens on both sockets, in place of any stale ones. */
  public Server(Sockets sockets, Service service) throws IOException {
    this.service = service;
    this.selector = AFUNIXSelectorProvider.provider().openSelector();
    this.owner = Sockets.userId();
    listen(
        sockets.json(),
        (peer, first) ->
            first == FrontConversation.FIRST_BYTE
                ? new FrontConversation(peer, service, grammar)
                : new JsonConversation(peer, service));
    listen(sockets.i3(), (peer, first) -> new I3Conversation(peer, service, this));
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether any client follows any event. */
  public boolean hasSubscribers() {
    return !wanted.isEmpty();
  }

  /** Sends a {@link Topic} or an {@link I3Event} to those who follow it. For any thread. */
  public void publish(Enum<?> topic, Answer data) {
    if (!wanted.contains(topic)) {
      return;
    }
    int queued = queuedEvents.get();
    if (queued <= Limits.QUEUED_EVENTS) {
      queuedEvents.incrementAndGet();
      execute(() -> deliver(new Notice(topic, data), queued == Limits.QUEUED_EVENTS));
    }
  }

  /** Sends what is queued, to those who take it at once, and closes every connection. */
  public void close() {
    execute(() -> closing = true);
    try {
      thread.join(2000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void execute(Runnable task) {
    tasks.add(task);
    if (asleep.getAndSet(false)) {
      selector.wakeup();
    }
  }

  void want(Set<? extends Enum<?>> topics) {
    Set<Enum<?>> all = new HashSet<>(wanted);
    all.addAll(topics);
    wanted = all;
  }

  /** Does something for one client, then whatever that has made possible. */
  void attend(Peer peer, Runnable work) {
    if (!peers.contains(peer)) {
      return;
    }
    try {
      work.run();
      if (!peer.advance()) {
        drop(peer);
      } else if (peer.unreadEventBytes() > Limits.UNREAD_EVENT_BYTES) {
        drop(peer, "it left more than 1 MiB of events unread");
      } else if (peer.bytesHeld() > 0) {
        keepWithinMemory();
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      drop(peer, "serving it failed with " + e);
    }
  }

  private void listen(Path path, BiFunction<Peer, Byte, Conversation> protocol) throws IOException {
    Files.deleteIfExists(path);
    AFUNIXServerSocketChannel channel = AFUNIXServerSocketChannel.open();
    channel.setDeleteOnClose(false);
    channel.bind(AFUNIXSocketAddress.of(path), 2 * Limits.CLIENTS);
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    Door door = new Door(channel, protocol);
    channel.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, door);
    doors.add(door);
  }

  private void serve() {
    while (!closing) {
      try {
        turn();
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        service.warn("the IPC server met " + e);
      }
    }
    List.copyOf(peers).forEach(this::drop);
    for (Door door : doors) {
      try {
        door.channel().close();
      } catch (IOException e) {
        service.warn("cannot close a socket: " + e.getMessage());
      }
    }
  }

  private void turn() throws IOException {
    long wait = attendToDeadlines();
    asleep.set(true);
    if (!tasks.isEmpty()) {
      selector.selectNow();
    } else if (wait > 0) {
      selector.select(wait);
    } else {
      selector.select(); // junixsocket's select(0) does not wait.
    }
    asleep.set(false);
    List<SelectionKey> ready = List.copyOf(selector.selectedKeys());
    selector.selectedKeys().clear();
    for (SelectionKey key : ready) {
      if (key.attachment() instanceof Door door) {
        admit(door);
      } else if (key.attachment() instanceof Peer peer) {
        attend(peer, () -> peer.read(buffer));
      }
    }
    for (int left = Limits.CLIENTS; left > 0 && !tasks.isEmpty(); left--) {
      tasks.remove().run();
    }
  }

  /** Returns the milliseconds until the next deadline, or zero if there is none. */
  private long attendToDeadlines() {
    long wait = 0;
    for (Peer peer : List.copyOf(peers)) {
      if (peer.deadline().isPresent()) {
        long millis = (peer.deadline().getAsLong() - System.nanoTime()) / 1_000_000 + 1;
        if (millis <= 1) {
          attend(peer, () -> {});
        }
        wait = Math.max(1, wait == 0 ? millis : Math.min(wait, millis));
      }
    }
    return wait;
  }

  private void admit(Door door) throws IOException {
    AFUNIXSocketChannel channel = door.channel().accept();
    if (channel == null) {
      return;
    }
    long user = channel.getPeerCredentials().getUid();
    if (user != owner) {
      service.warn("refused an IPC client that belongs to user " + user);
      channel.close();
      return;
    }

    SelectionKey key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    Peer peer = new Peer(this, key, door.protocol());
    key.attach(peer);
    peers.add(peer);
    if (peers.size() > Limits.CLIENTS) {
      attend(peer, () -> peer.dismiss(new Refusal("gar already serves its limit of 256 clients")));
      drop(peer, "there are already 256");
    }
  }

  private void deliver(Notice notice, boolean overflowed) {
    queuedEvents.decrementAndGet();
    for (Peer peer : List.copyOf(peers)) {
      if (overflowed && !peer.topics().isEmpty()) {
        drop(peer, "events came faster than they could be sent");
      } else if (peer.topics().contains(notice.topic)) {
        attend(peer, () -> peer.tell(notice));
      }
    }
  }

  private void keepWithinMemory() {
    while (peers.stream().mapToLong(Peer::bytesHeld).sum() > Limits.BYTES_OF_ALL_CLIENTS) {
      drop(
          Collections.max(peers, Comparator.comparingLong(Peer::bytesHeld)),
          "the clients together hold more than 24 MiB, and it holds the most");
    }
  }

  private void drop(Peer peer, String reason) {
    service.warn("dropped an IPC client: " + reason);
    drop(peer);
  }

  private void drop(Peer peer) {
    if (peers.remove(peer) && !wanted.isEmpty()) {
      Set<Enum<?>> remaining = new HashSet<>();
      peers.forEach(other -> remaining.addAll(other.topics()));
      wanted = remaining;
    }
    try {
      peer.close();
    } catch (IOException e) {
      service.warn("cannot close an IPC connection: " + e.getMessage());
    }
  }
}
