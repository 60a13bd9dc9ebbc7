package gar.display;

import gar.host.Agenda;
import gar.host.Log;
import gar.host.Worker;
import gar.paint.Painter;
import gar.paint.Picture;
import gar.x11.Connection;
import gar.x11.GraphicsContext;
import gar.x11.GraphicsRequests.CreateGC;
import gar.x11.Mask.Pen;
import gar.x11.Setup;
import gar.x11.Values;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Has pictures painted off the event loop, and brings them back to it. */
final class Studio {
  final Agenda agenda;
  final GraphicsContext pen;

  private final Setup setup;
  private final Worker worker;
  private final Log log;
  private @Nullable Painter painter;

  Studio(Connection x, Agenda agenda, Log log) {
    this.agenda = agenda;
    this.log = log;
    this.setup = x.setup();
    this.worker = new Worker("paint", log);
    this.pen = new GraphicsContext(x.newId());
    x.send(new CreateGC(pen, x.root(), Values.of(Pen.FOREGROUND, Backdrop.PROBE_PIXEL)));
  }

  void order(Function<Painter, Picture> subject, Consumer<Canvas> delivery) {
    worker.execute(
        () -> {
          painter = painter == null ? new Painter(log) : painter;
          Canvas canvas = new Canvas(subject.apply(painter), setup);
          agenda.execute(() -> delivery.accept(canvas));
        });
  }
}
