package gar.scene;

import gar.model.BarBlock;
import gar.model.BarSettings;
import java.util.List;

/** What the bar of one monitor shows. */
public record BarStrip(
    String monitor,
    int width,
    int height,
    double scale,
    BarSettings.Look look,
    List<Item> left,
    List<Item> center,
    List<Item> right)
    implements Content {
  /** A block, and the module that it is from. */
  public record Item(String module, BarBlock block) {}

  @Override
  public int background() {
    return look.background();
  }

  /** The side of the square that a tray icon gets. */
  public int iconSide() {
    return Math.max(1, height - 2 * (height / 8));
  }
}
