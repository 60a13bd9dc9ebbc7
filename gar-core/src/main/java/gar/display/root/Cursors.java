package gar.display.root;

import gar.api.Direction;
import gar.x11.Connection;
import gar.x11.protocol.Cursor;
import gar.x11.protocol.Font;
import gar.x11.protocol.GraphicsRequests.CreateGlyphCursor;
import gar.x11.protocol.GraphicsRequests.OpenFont;
import gar.x11.protocol.Mask.Attribute;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The pointer's shapes, from the server's cursor font. Each is made when first needed. */
public final class Cursors {
  private static final int ARROW = 68;

  /** By row and column: the corners, the sides, and in the middle the cross for moving. */
  private static final int[][] DRAGGING = {{134, 138, 136}, {70, 52, 96}, {12, 16, 14}};

  private final Connection x;
  private final Font font;
  private final Map<Integer, Cursor> made = new HashMap<>();

  public Cursors(Connection x) {
    this.x = x;
    this.font = new Font(x.newId());
    x.send(new OpenFont(font, "cursor"));
  }

  public void setOnRoot() {
    x.setAttribute(x.root(), Attribute.CURSOR, glyph(ARROW).id());
  }

  public Cursor forDragging(Set<Direction> sides) {
    int row = sides.contains(Direction.UP) ? 0 : sides.contains(Direction.DOWN) ? 2 : 1;
    int column = sides.contains(Direction.LEFT) ? 0 : sides.contains(Direction.RIGHT) ? 2 : 1;
    return glyph(DRAGGING[row][column]);
  }

  private Cursor glyph(int index) {
    return made.computeIfAbsent(
        index,
        key -> {
          Cursor cursor = new Cursor(x.newId());
          x.send(new CreateGlyphCursor(cursor, font, index));
          return cursor;
        });
  }
}
