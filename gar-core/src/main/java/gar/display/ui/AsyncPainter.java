package gar.display.ui;

import gar.display.root.RootBackground;
import gar.os.TaskQueue;
import gar.os.Worker;
import gar.paint.Painter;
import gar.paint.Pixels;
import gar.x11.Connection;
import gar.x11.Setup;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.Mask.Pen;
import gar.x11.protocol.Values;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Has pictures painted off the event loop, and brings them back to it. */
public final class AsyncPainter {
  final TaskQueue taskQueue;
  public final GraphicsContext gc;

  private final Setup setup;
  private final Worker worker;
  private final Logger log;
  private @Nullable Painter painter;

  public AsyncPainter(Connection x, TaskQueue taskQueue, Logger log) {
    this.taskQueue = taskQueue;
    this.log = log;
    this.setup = x.setup();
    this.worker = new Worker("paint", log);
    this.gc = new GraphicsContext(x.newId());
    x.send(new CreateGC(gc, x.root(), Values.of(Pen.FOREGROUND, RootBackground.PROBE_PIXEL)));
  }

  void paint(Function<Painter, Pixels> subject, Consumer<ServerImage> delivery) {
    worker.execute(
        () -> {
          painter = painter == null ? new Painter(log) : painter;
          ServerImage image = new ServerImage(subject.apply(painter), setup);
          taskQueue.execute(() -> delivery.accept(image));
        });
  }
}
