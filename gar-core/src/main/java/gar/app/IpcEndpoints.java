package gar.app;

import gar.api.Call;
import gar.api.Command;
import gar.api.Reply;
import gar.ipc.IpcClient;
import gar.ipc.SocketPaths;
import gar.ipc.server.Server;
import gar.ipc.server.Service;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The two sockets. If they cannot be opened, gar says why and runs without them. */
final class IpcEndpoints {
  private final Logger log;
  private final CountDownLatch tried = new CountDownLatch(1);
  private @Nullable SocketPaths sockets;
  private volatile @Nullable Server server;

  IpcEndpoints(Map<String, String> environment, String display, Logger log) {
    this.log = log;
    try {
      sockets = SocketPaths.choose(environment, display);
    } catch (IOException e) {
      log.error("garctl will not work, since there is no folder for its socket: " + e.getMessage());
    }
  }

  /** A private folder that is there even when the home folder is full. */
  Optional<Path> folder() {
    return Optional.ofNullable(sockets).map(SocketPaths::folder);
  }

  Optional<SocketPaths> sockets() {
    return Optional.ofNullable(sockets);
  }

  String i3Socket() {
    return sockets == null ? "" : sockets.i3().toString();
  }

  /** For any thread. */
  void open(Service service) {
    try {
      if (sockets != null) {
        server = new Server(sockets, service);
        sockets.claimShared();
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      log.error("garctl may not work, since its socket cannot be opened: " + e);
    } finally {
      tried.countDown();
    }
  }

  void awaitOpening() {
    try {
      tried.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  boolean hasSubscribers() {
    Server open = server;
    return open != null && open.hasSubscribers();
  }

  void publish(Enum<?> eventType, Reply data) {
    Server open = server;
    if (open != null) {
      open.publish(eventType, data);
    }
  }

  /**
   * Waits until the gar that has taken over answers, which it does once it has announced itself.
   */
  void awaitSuccessor() {
    if (sockets != null) {
      try (IpcClient successor = IpcClient.open(sockets.json().toString(), Map.of())) {
        successor.call(Call.to(Command.SYNC));
      } catch (IOException e) {
        log.warn("the next gar does not answer: " + e.getMessage());
      }
    }
  }

  /** The files stay, so that garctl waits for the next gar. */
  void close() {
    Optional.ofNullable(server).ifPresent(Server::close);
  }

  void remove() {
    try {
      if (sockets != null) {
        sockets.remove();
      }
    } catch (IOException e) {
      log.warn("cannot remove the sockets: " + AtomicFile.reason(e));
    }
  }
}
