package gar.display;

import gar.catalogue.Direction;
import gar.x11.Connection;
import gar.x11.Cursor;
import gar.x11.Font;
import gar.x11.GraphicsRequests.CreateGlyphCursor;
import gar.x11.GraphicsRequests.OpenFont;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The pointer's shapes, from the server's cursor font. Each is made when first needed. */
final class Cursors {
  private static final int ARROW = 68;

  /**
   * By row and column: the four corners, the four sides, and in the middle the cross for moving.
   */
  private static final int[][] DRAGGING = {{134, 138, 136}, {70, 52, 96}, {12, 16, 14}};

  private final Connection x;
  private final Font font;
  private final Map<Integer, Cursor> made = new HashMap<>();

  Cursors(Connection x) {
    this.x = x;
    this.font = new Font(x.newId());
    x.send(new OpenFont(font, "cursor"));
  }

  Cursor arrow() {
    return glyph(ARROW);
  }

  Cursor forDragging(Set<Direction> sides) {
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
