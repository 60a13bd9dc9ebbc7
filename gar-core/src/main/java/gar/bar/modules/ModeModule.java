package gar.bar.modules;

import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ThemeColor;
import gar.model.InputState;
import java.util.List;

/** The binding mode, unless it is the default one. */
final class ModeModule implements BarModule {
  @Override
  public List<BarBlock> blocks(Context context) {
    String mode = context.state().mode();
    return mode.equals(InputState.DEFAULT_MODE)
        ? List.of()
        : List.of(BarBlock.of(mode, BlockStyle.PLAIN.forName(mode)));
  }

  @Override
  public BlockStyle style() {
    return BlockStyle.colors(ThemeColor.of(0xFF1A1A1A), ThemeColor.of(0xFFE5C07B));
  }
}
