package gar.display.root;

import gar.api.Direction;
import gar.x11.Connection;
import gar.x11.extension.Render;
import gar.x11.hints.Xcursor;
import gar.x11.protocol.Cursor;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Font;
import gar.x11.protocol.GraphicsContext;
import gar.x11.protocol.GraphicsRequests.CreateGC;
import gar.x11.protocol.GraphicsRequests.CreateGlyphCursor;
import gar.x11.protocol.GraphicsRequests.CreatePixmap;
import gar.x11.protocol.GraphicsRequests.FreeCursor;
import gar.x11.protocol.GraphicsRequests.FreeGC;
import gar.x11.protocol.GraphicsRequests.FreePixmap;
import gar.x11.protocol.GraphicsRequests.OpenFont;
import gar.x11.protocol.GraphicsRequests.PutImage;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Picture;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Values;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pointer's shapes: from the user's Xcursor theme, else the server's cursor font. */
public final class Cursors {
  /** A shape: its glyph in the cursor font, and its X and CSS names in a theme. */
  private record Shape(int glyph, String name, String cssName) {}

  private static final Shape ARROW = new Shape(68, "left_ptr", "default");

  /** Row by row: the corners, the sides, and in the middle the cross for moving. */
  private static final List<Shape> DRAGGING =
      List.of(
          new Shape(134, "top_left_corner", "nw-resize"),
          new Shape(138, "top_side", "n-resize"),
          new Shape(136, "top_right_corner", "ne-resize"),
          new Shape(70, "left_side", "w-resize"),
          new Shape(52, "fleur", "move"),
          new Shape(96, "right_side", "e-resize"),
          new Shape(12, "bottom_left_corner", "sw-resize"),
          new Shape(16, "bottom_side", "s-resize"),
          new Shape(14, "bottom_right_corner", "se-resize"));

  private final Connection x;
  private final Map<String, String> environment;
  private final Font font;
  private final Map<Integer, Cursor> made = new HashMap<>();
  private @Nullable Xcursor theme;

  /** At a restart the root keeps its cursor, which the user may have set. */
  private boolean keepsRootCursor;

  Cursors(Connection x, Map<String, String> environment, boolean firstStart) {
    this.x = x;
    this.environment = environment;
    this.keepsRootCursor = !firstStart;
    this.font = new Font(x.newId());
    x.send(new OpenFont(font, "cursor"));
  }

  /** Takes up the theme and size that the resources name, if they have changed. */
  public void follow(String resources) {
    Xcursor next =
        Xcursor.of(environment, resources, Math.min(x.setup().width(), x.setup().height()));
    if (theme != null && next.theme().equals(theme.theme()) && next.size() == theme.size()) {
      return;
    }
    theme = next;
    for (Cursor cursor : made.values()) {
      x.send(new FreeCursor(cursor));
      x.free(cursor);
    }
    made.clear();
    if (!keepsRootCursor) {
      x.setAttribute(x.root(), Attribute.CURSOR, get(ARROW).id());
    }
    keepsRootCursor = false;
  }

  public Cursor forDragging(Set<Direction> sides) {
    int row = sides.contains(Direction.UP) ? 0 : sides.contains(Direction.DOWN) ? 2 : 1;
    int column = sides.contains(Direction.LEFT) ? 0 : sides.contains(Direction.RIGHT) ? 2 : 1;
    return get(DRAGGING.get(3 * row + column));
  }

  private Cursor get(Shape shape) {
    return made.computeIfAbsent(shape.glyph, glyph -> create(shape));
  }

  private Cursor create(Shape shape) {
    Cursor cursor = new Cursor(x.newId());
    Optional<Xcursor.Image> image =
        theme == null || !x.has(Extension.RENDER)
            ? Optional.empty()
            : theme.find(List.of(shape.name, shape.cssName));
    int format =
        image.isEmpty()
            ? 0
            : x.ask(new Render.QueryPictFormats()).reply().orElse(Map.of()).getOrDefault(32, 0);
    if (format == 0) {
      x.send(new CreateGlyphCursor(cursor, font, shape.glyph));
    } else {
      upload(cursor, image.orElseThrow(), format);
    }
    return cursor;
  }

  private void upload(Cursor cursor, Xcursor.Image image, int format) {
    Pixmap pixmap = new Pixmap(x.newId());
    GraphicsContext gc = new GraphicsContext(x.newId());
    Picture picture = new Picture(x.newId());
    ByteBuffer bytes =
        ByteBuffer.allocate(4 * image.pixels().remaining()).order(x.setup().imageOrder());
    bytes.asIntBuffer().put(image.pixels());
    x.send(new CreatePixmap(32, pixmap, x.root(), image.width(), image.height()));
    x.send(new CreateGC(gc, pixmap, Values.NONE));
    x.send(new PutImage(pixmap, gc, image.width(), image.height(), 0, 0, 32, bytes.array()));
    x.send(new Render.CreatePicture(picture, pixmap, format));
    x.send(new Render.CreateCursor(cursor, picture, image.x(), image.y()));
    List.of(new Render.FreePicture(picture), new FreeGC(gc), new FreePixmap(pixmap))
        .forEach(x::send);
    List.of(picture, gc, pixmap).forEach(x::free);
  }
}
