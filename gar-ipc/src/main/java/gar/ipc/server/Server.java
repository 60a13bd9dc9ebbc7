package gar.ipc.server;

import gar.api.CommandException;
import gar.api.Reply;
import gar.ipc.Json;
import gar.ipc.SocketPaths;
import gar.ipc.cli.CliParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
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
import org.jspecify.annotations.Nullable;
import org.newsclub.net.unix.AFUNIXSelectorProvider;
import org.newsclub.net.unix.AFUNIXServerSocketChannel;
import org.newsclub.net.unix.AFUNIXSocket;
import org.newsclub.net.unix.AFUNIXSocketAddress;
import org.newsclub.net.unix.AFUNIXSocketChannel;
import org.newsclub.net.unix.AFUNIXSocketCredentials;

/** Serves the JSON socket and the i3 socket on one thread, which never waits for any client. */
public final class Server implements ClientConnection.Owner {
  /** The JSON writer recurses through a tree of tiles, which may be deep if it is from gar 1.0. */
  private static final long STACK_BYTES = 16 << 20;

  private record Endpoint(
      AFUNIXServerSocketChannel channel, BiFunction<ClientConnection, Byte, Protocol> protocol) {}

  private final Service service;
  private final Selector selector;

  private final List<Endpoint> endpoints = new ArrayList<>();
  private final Set<ClientConnection> clients = new LinkedHashSet<>();

  /** Those from this process, which are the warm-up's, and do not count towards the limit. */
  private final Set<ClientConnection> ownClients = new HashSet<>();

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger queuedEvents = new AtomicInteger();
  private final AtomicBoolean asleep = new AtomicBoolean();
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(32 * 1024);
  private final Thread thread = new Thread(null, this::run, "ipc", STACK_BYTES);
  private final long owner;
  private volatile Set<Enum<?>> wanted = Set.of();

  /** True while requests are being read, any of which may turn out to be a subscription. */
  private volatile boolean reading;

  private boolean closing;
  private @Nullable CliParser cliParser;
  private boolean hasAccepted;

  /** Loads the native library, which takes long enough to be worth doing beside other work. */
  public static boolean preload() {
    return AFUNIXSocket.isSupported();
  }

  /** Listens on both sockets, in place of the last gar's. */
  public Server(SocketPaths sockets, Service service) throws IOException {
    this.service = service;
    this.selector = AFUNIXSelectorProvider.provider().openSelector();
    this.owner = SocketPaths.userId();
    listen(
        sockets.json(),
        (client, first) ->
            first == CliProtocol.FIRST_BYTE
                ? new CliProtocol(client, service, this::cliParser)
                : new JsonProtocol(client, service));
    listen(sockets.i3(), (client, first) -> new I3Protocol(client, service, this::publish));
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether any client follows any event, or may be about to. */
  public boolean hasSubscribers() {
    return reading || !wanted.isEmpty();
  }

  /** Sends a {@link EventType} or an {@link I3Event} to those who follow it. For any thread. */
  public void publish(Enum<?> eventType, Reply data) {
    if (!reading && !wanted.contains(eventType)) {
      return;
    }
    int queued = queuedEvents.get();
    if (queued <= Limits.QUEUED_EVENTS) {
      queuedEvents.incrementAndGet();
      execute(() -> deliver(new EncodedEvent(eventType, data), queued == Limits.QUEUED_EVENTS));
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

  @Override
  public void serveLater(ClientConnection client, Runnable work) {
    execute(() -> serve(client, work));
  }

  private void execute(Runnable task) {
    tasks.add(task);
    if (asleep.getAndSet(false)) {
      selector.wakeup();
    }
  }

  @Override
  public void subscribed(Set<? extends Enum<?>> eventTypes) {
    Set<Enum<?>> all = new HashSet<>(wanted);
    all.addAll(eventTypes);
    wanted = all;
    service.subscribed(eventTypes);
  }

  /** Does something for one client, then whatever that has made possible. */
  private void serve(ClientConnection client, Runnable work) {
    if (!clients.contains(client)) {
      return;
    }
    try {
      work.run();
      if (!client.advance()) {
        drop(client);
      } else if (client.unreadEventBytes() > Limits.UNREAD_EVENT_BYTES) {
        drop(client, "it left more than 1 MiB of events unread");
      } else if (client.bytesHeld() > 0) {
        keepWithinMemory();
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      drop(client, "serving it failed with " + e);
    }
  }

  /** The parser is made at the first garctl, since picocli must not hold up the start. */
  private CliParser cliParser() {
    if (cliParser == null) {
      cliParser = new CliParser();
    }
    return cliParser;
  }

  private void listen(Path path, BiFunction<ClientConnection, Byte, Protocol> protocol)
      throws IOException {

    AFUNIXServerSocketChannel channel = AFUNIXServerSocketChannel.open();
    channel.setDeleteOnClose(false);
    AFUNIXSocketAddress address = AFUNIXSocketAddress.of(path);
    Files.deleteIfExists(path);
    channel.bind(address, 2 * Limits.CLIENTS);
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));

    Endpoint endpoint = new Endpoint(channel, protocol);
    channel.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, endpoint);
    endpoints.add(endpoint);
  }

  private void run() {
    while (!closing) {
      try {
        turn();
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        service.warn("the IPC server met " + e);
      }
    }
    List.copyOf(clients).forEach(this::drop);
    for (Endpoint endpoint : endpoints) {
      try {
        endpoint.channel().close();
      } catch (IOException e) {
        service.warn("cannot close a socket: " + e.getMessage());
      }
    }
  }

  private void turn() throws IOException {
    long wait = checkDeadlines();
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
      if (key.attachment() instanceof Endpoint endpoint) {
        accept(endpoint);
      } else if (key.attachment() instanceof ClientConnection client) {
        reading = true;
        serve(client, () -> client.read(buffer));
        reading = false;
      }
    }
    for (int left = Limits.CLIENTS; left > 0 && !tasks.isEmpty(); left--) {
      tasks.remove().run();
    }
  }

  /** Returns the milliseconds until the next deadline, or zero if there is none. */
  private long checkDeadlines() {
    long wait = 0;
    for (ClientConnection client : List.copyOf(clients)) {
      if (client.deadline().isPresent()) {
        long millis = (client.deadline().getAsLong() - System.nanoTime()) / 1_000_000 + 1;
        if (millis <= 1) {
          serve(client, () -> {});
        }
        wait = Math.max(1, wait == 0 ? millis : Math.min(wait, millis));
      }
    }
    return wait;
  }

  private void accept(Endpoint endpoint) throws IOException {
    // The warm-up does this too, but the first client may come sooner, and must not subscribe
    // before it.
    if (!hasAccepted) {
      Json.preload();
      hasAccepted = true;
    }
    AFUNIXSocketChannel channel;
    try {
      channel = endpoint.channel().accept();
    } catch (ClosedChannelException replaced) {
      // junixsocket accepts nobody once the next gar has the path. garctl then tries again.
      endpoint.channel().close();
      return;
    }
    if (channel == null) {
      return;
    }
    AFUNIXSocketCredentials peer = channel.getPeerCredentials();
    long user = peer.getUid();
    if (user != owner) {
      service.warn("refused an IPC client that belongs to user " + user);
      channel.close();
      return;
    }

    SelectionKey key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    ClientConnection client = new ClientConnection(this, key, endpoint.protocol());
    key.attach(client);
    clients.add(client);
    if (peer.getPid() == ProcessHandle.current().pid()) {
      ownClients.add(client);
    } else if (clients.size() - ownClients.size() > Limits.CLIENTS) {
      serve(
          client,
          () ->
              client.closeWithError(
                  new CommandException(
                      "gar already serves its limit of " + Limits.CLIENTS + " clients")));
      drop(client, "there are already " + Limits.CLIENTS);
    }
  }

  private void deliver(EncodedEvent notice, boolean overflowed) {
    queuedEvents.decrementAndGet();
    for (ClientConnection client : List.copyOf(clients)) {
      if (overflowed && !client.eventTypes().isEmpty()) {
        drop(
            client, "more than the limit of " + Limits.QUEUED_EVENTS + " events waited to be sent");
      } else if (client.eventTypes().contains(notice.eventType)) {
        serve(client, () -> client.deliver(notice));
      }
    }
  }

  private void keepWithinMemory() {
    while (clients.stream().mapToLong(ClientConnection::bytesHeld).sum()
        > Limits.BYTES_OF_ALL_CLIENTS
            + (clients.stream().anyMatch(ClientConnection::isSendingItems)
                ? Limits.BYTES_FOR_A_PICK
                : 0)) {
      drop(
          Collections.max(clients, Comparator.comparingLong(ClientConnection::bytesHeld)),
          "the clients together hold more than 24 MiB, and it holds the most");
    }
  }

  private void drop(ClientConnection client, String reason) {
    service.warn("dropped an IPC client: " + reason);
    drop(client);
  }

  private void drop(ClientConnection client) {
    ownClients.remove(client);
    if (clients.remove(client) && !wanted.isEmpty()) {
      Set<Enum<?>> remaining = new HashSet<>();
      clients.forEach(other -> remaining.addAll(other.eventTypes()));
      wanted = remaining;
    }
    try {
      client.close();
    } catch (IOException e) {
      service.warn("cannot close an IPC connection: " + e.getMessage());
    }
  }
}
