package gar.x11;

import org.jspecify.annotations.Nullable;

/**
 * A value of {@code $DISPLAY}: {@code [protocol/][host]:number[.screen]}, or the path of a socket.
 *
 * @param host empty for a local socket
 * @param socket the local socket's path
 */
public record DisplayName(String host, String socket, int number, int screen) {
  private static final String SOCKET_PREFIX = "/tmp/.X11-unix/X";

  /** Parses a name, or throws {@link DisplayException}. */
  public static DisplayName parse(@Nullable String name) {
    if (name == null || name.isEmpty()) {
      throw new DisplayException("no display: DISPLAY is not set");
    }
    String path = name.startsWith("unix:/") ? name.substring("unix:".length()) : name;
    int end =
        path.startsWith("/")
            ? Math.max(path.lastIndexOf(':'), path.lastIndexOf('X'))
            : path.lastIndexOf(':');
    int dot = path.indexOf('.', end + 1);
    int number = digits(path.substring(end + 1, dot < 0 ? path.length() : dot));
    int screen = dot < 0 ? 0 : digits(path.substring(dot + 1));
    if (path.startsWith("/")) {
      boolean numbered = number >= 0 && screen >= 0;
      return numbered
          ? new DisplayName("", dot < 0 ? path : path.substring(0, dot), number, screen)
          : new DisplayName("", path, 0, 0);
    }
    if (end < 0 || number < 0 || screen < 0) {
      throw new DisplayException("DISPLAY is \"" + name + "\", which is not a display like :0");
    }
    return new DisplayName(host(name.substring(0, end)), SOCKET_PREFIX + number, number, screen);
  }

  /** The number, with the screen's unless that is the first: what files are named after. */
  public String label() {
    return screen == 0 ? "" + number : number + "." + screen;
  }

  private static String host(String protocolAndHost) {
    int slash = protocolAndHost.indexOf('/');
    String protocol = protocolAndHost.substring(0, Math.max(slash, 0));
    String host = protocolAndHost.substring(slash + 1);
    // xauth lists local displays as "host/unix:0", and people paste that.
    if (protocol.equals("unix") || host.equals("unix")) {
      return "";
    }
    if (host.startsWith("[") && host.endsWith("]")) {
      return host.substring(1, host.length() - 1);
    }
    return host.isEmpty() && !protocol.isEmpty() ? "localhost" : host;
  }

  private static int digits(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
