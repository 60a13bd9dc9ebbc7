package gar.session;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.slf4j.Logger;

/** Catches signals, by reflection, since Java has no supported API. */
public final class Signals {
  private Signals() {}

  /** Each handler, by its signal's name, runs on a thread of its own. */
  public static void install(Map<String, Runnable> handlers, Logger log) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Method handle = signal.getMethod("handle", signal, handler);
      for (Map.Entry<String, Runnable> each : handlers.entrySet()) {
        Object callback =
            Proxy.newProxyInstance(
                null,
                new Class<?>[] {handler},
                (proxy, method, arguments) -> {
                  each.getValue().run();
                  return null;
                });
        handle.invoke(
            null, signal.getConstructor(String.class).newInstance(each.getKey()), callback);
      }
    } catch (ReflectiveOperationException e) {
      log.warn("this Java cannot catch signals, so one ends gar as a crash would");
    }
  }
}
