package gar.e2e;

import static gar.e2e.Conditions.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import gar.twin.Manager;
import gar.twin.Twin;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A manager that runs on an X server, reached through its i3 socket. */
final class LiveManager implements Manager, AutoCloseable {
  private final TestClient app;
  private final I3Client socket;
  private final I3Client subscriber;
  private final Map<String, Window> windows = new HashMap<>();

  LiveManager(TestClient app) {
    this.app = app;
    socket = new I3Client(app);
    subscriber = new I3Client(app);
    subscriber.ask(I3Client.SUBSCRIBE, "[\"window\", \"workspace\", \"tick\"]");
    subscriber.next();
  }

  @Override
  public void open(String title) {
    windows.put(
        title, app.setText(app.place(app.create("App"), 0, 0, 300, 200), "_NET_WM_NAME", title));
    app.x.send(new MapWindow(windows.get(title)));
    awaitWindows();
  }

  @Override
  public void destroy(String title) {
    app.x.send(new DestroyWindow(windows.remove(title)));
    awaitWindows();
  }

  @Override
  public JsonNode run(String commands) {
    return socket.ask(I3Client.RUN_COMMAND, commands);
  }

  @Override
  public JsonNode tree() {
    return socket.ask(I3Client.GET_TREE, "");
  }

  @Override
  public List<JsonNode> events() {
    socket.ask(I3Client.SEND_TICK, "end");
    return Stream.generate(() -> subscriber.next().body())
        .takeWhile(event -> !event.has("payload"))
        .toList();
  }

  @Override
  public void close() throws IOException {
    socket.close();
    subscriber.close();
  }

  private void awaitWindows() {
    app.clearEvents();
    eventually(
        () -> Twin.nodes(tree()).filter(node -> node.get("window").isNumber()).count(),
        (long) windows.size());
  }
}
