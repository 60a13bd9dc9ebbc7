package gar.bar;

import gar.model.BarBlock;
import gar.model.BarColors;
import java.util.List;

/** What a module last said. Its colours are added later, since a reload may change them. */
sealed interface ModuleOutput {
  ModuleOutput NOTHING = new Text("");

  List<BarBlock> blocks(BarColors colors);

  /** One line, in the module's colours. */
  record Text(String text) implements ModuleOutput {
    @Override
    public List<BarBlock> blocks(BarColors colors) {
      return text.isEmpty() ? List.of() : List.of(BarBlock.of(text, colors));
    }
  }

  /** Blocks that have colours of their own. */
  record Blocks(List<BarBlock> all) implements ModuleOutput {
    @Override
    public List<BarBlock> blocks(BarColors colors) {
      return all;
    }
  }
}
