package gar.dbus;

import gar.api.CommandException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.freedesktop.dbus.connections.IDisconnectCallback;
import org.freedesktop.dbus.connections.base.AbstractConnectionBase;
import org.freedesktop.dbus.connections.impl.DBusConnection;
import org.freedesktop.dbus.connections.impl.DBusConnectionBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.exceptions.DBusExecutionException;
import org.freedesktop.dbus.interfaces.DBus;
import org.freedesktop.dbus.interfaces.DBusInterface;
import org.freedesktop.dbus.matchrules.DBusMatchRuleBuilder;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.messages.constants.MessageTypes;
import org.freedesktop.dbus.types.UInt32;

/**
 * A connection to a bus. Each call waits only for a while, and any failure is a {@link
 * CommandException}.
 */
public final class Bus implements AutoCloseable {
  static final Target DAEMON =
      new Target("org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus");

  private static final long TIMEOUT_MILLIS = 3000;

  /** One interface of another program's object. */
  record Target(String name, String path, String face) {
    Target as(String otherFace) {
      return new Target(name, path, otherFace);
    }
  }

  /** Hears a signal. The {@code sender} is a unique name. */
  interface SignalHandler {
    void on(String sender, String member, List<Object> arguments);
  }

  private interface Work<T> {
    T run() throws DBusException;
  }

  private final DBusConnection connection;

  private Bus(DBusConnection connection) {
    this.connection = connection;
  }

  /** Connects to the first address of a list. {@code onLoss} runs if the bus ends. */
  public static Bus connect(String addresses, Runnable onLoss) {
    String address =
        URLDecoder.decode(addresses.split(";", -1)[0].replace("+", "%2B"), StandardCharsets.UTF_8);
    return new Bus(
        checked(
            () ->
                DBusConnectionBuilder.forAddress(address)
                    .withShared(false)
                    .withDisconnectCallback(
                        new IDisconnectCallback() {
                          @Override
                          public void disconnectOnError(IOException cause) {
                            onLoss.run();
                          }
                        })
                    .receivingThreadConfig()
                    .withMethodCallThreadCount(1)
                    .withSignalThreadCount(1)
                    .connectionConfig()
                    .build()));
  }

  @Override
  public void close() {
    connection.disconnect();
  }

  /** Calls a method whose arguments have a {@code signature}, and gives what it returns. */
  List<Object> call(Target target, String member, String signature, Object... arguments) {
    return call(TIMEOUT_MILLIS, target, member, signature, arguments);
  }

  List<Object> call(
      long timeoutMillis, Target target, String member, String signature, Object... arguments) {
    return checked(
        () -> {
          MethodCall call =
              connection
                  .getMessageFactory()
                  .createMethodCall(
                      target.name,
                      target.path,
                      target.face,
                      member,
                      (byte) 0,
                      signature.isEmpty() ? null : signature,
                      arguments);
          connection.sendMessage(call);
          Message reply = call.getReply(timeoutMillis);
          if (reply == null) {
            throw new CommandException(target.name + " does not answer");
          }
          List<Object> values = valuesOf(reply);
          if (reply.getType() == MessageTypes.ERROR.getId()) {
            throw new CommandException(
                values.isEmpty() ? reply.getName() : String.valueOf(values.get(0)));
          }
          return values;
        });
  }

  /** Sends a signal from one of gar's objects. If the bus has gone, nobody is left to hear it. */
  void signal(Target from, String member, String signature, Object... arguments) {
    try {
      connection.sendMessage(
          connection
              .getMessageFactory()
              .createSignal(
                  null,
                  from.path,
                  from.face,
                  member,
                  signature.isEmpty() ? null : signature,
                  arguments));
    } catch (DBusException | DBusExecutionException | RejectedExecutionException gone) {
      // The loss of the bus is reported by itself.
    }
  }

  void onSignals(String face, SignalHandler handler) {
    checked(
        () ->
            connection.addGenericSigHandler(
                DBusMatchRuleBuilder.create()
                    .withType(MessageTypes.SIGNAL)
                    .withInterface(face)
                    .build(),
                signal -> {
                  try {
                    handler.on(signal.getSource(), signal.getName(), valuesOf(signal));
                  } catch (DBusException | CommandException nonsense) {
                    // A client that sends nonsense has only itself to blame.
                  }
                }));
  }

  void export(String path, DBusInterface object) {
    checked(
        () -> {
          connection.exportObject(path, object);
          return true;
        });
  }

  /**
   * Asks for a name, which any other program may take over. With {@code waits}, gar gets it later
   * if it is taken now.
   */
  void requestName(String name, boolean waits) {
    call(
        DAEMON,
        "RequestName",
        "su",
        name,
        new UInt32(
            DBus.DBUS_NAME_FLAG_ALLOW_REPLACEMENT
                | (waits ? 0 : DBus.DBUS_NAME_FLAG_DO_NOT_QUEUE)));
  }

  void releaseName(String name) {
    call(DAEMON, "ReleaseName", "s", name);
  }

  /** Gives the unique name of the program whose call this thread is answering. */
  static String caller() {
    return AbstractConnectionBase.getCallInfo().getSource();
  }

  private static List<Object> valuesOf(Message message) throws DBusException {
    Object[] values = message.getParameters();
    return values == null ? List.of() : Arrays.asList(values);
  }

  private static <T> T checked(Work<T> work) {
    try {
      return work.run();
    } catch (DBusException
        | DBusExecutionException
        | RejectedExecutionException
        | IllegalArgumentException
        | ClassCastException e) {
      throw new CommandException(String.valueOf(e.getMessage()));
    }
  }
}
