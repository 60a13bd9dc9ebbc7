package gar.app;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;

/** Turns signals into an orderly end, by reflection, since Java has no supported API. */
final class Signals {
  private static final long TIMEOUT_MILLIS = 15_000;

  private Signals() {}

  static void install(Consumer<ExitStatus> stop, Logger log) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Method handle = signal.getMethod("handle", signal, handler);
      for (String name : List.of("TERM", "INT", "HUP", "USR1")) {
        ExitStatus exitStatus = name.equals("USR1") ? ExitStatus.RESTART : ExitStatus.DONE;
        Object callback =
            Proxy.newProxyInstance(
                null,
                new Class<?>[] {handler},
                (proxy, method, arguments) -> {
                  stop.accept(exitStatus);
                  // This ends a JVM whose event loop is stuck.
                  Thread.sleep(TIMEOUT_MILLIS);
                  Runtime.getRuntime().halt(exitStatus.status);
                  return null;
                });
        handle.invoke(null, signal.getConstructor(String.class).newInstance(name), callback);
      }
    } catch (ReflectiveOperationException e) {
      log.warn("this Java cannot catch signals, so one ends gar as a crash would");
    }
  }
}
