package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.ModuleOptions;
import java.util.List;
import java.util.Map;

/** The keyboard's layout, which the display tells. A click takes the next layout. */
final class KeyboardModule implements BarModule {
  private final Format format;

  KeyboardModule(ModuleOptions options) {
    format = Format.read(options, "{layout}", "{layout}");
  }

  @Override
  public List<BarBlock> blocks(Context context) {
    return context.said().stream()
        .flatMap(layout -> format.blocks(Map.of("layout", layout.text())).stream())
        .toList();
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    return List.of(
        Call.to(Command.KEYBOARD_LAYOUT)
            .with(
                Parameter.STEP,
                button == LEFT_BUTTON || button == WHEEL_DOWN ? NextPrev.NEXT : NextPrev.PREV));
  }
}
