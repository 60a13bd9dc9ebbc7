package gar.display.ui;

import gar.collect.Lists;
import gar.config.Binding;
import gar.config.KeyGroups;
import gar.model.State;
import gar.tree.WindowId;
import gar.ui.WidgetLayout;
import gar.ui.views.KeyGroup;
import gar.ui.views.KeySheet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The key sheet on the screen. It goes at the next binding or window, at Escape, or at a click. Its
 * own key turns its pages.
 */
public final class KeySheetPopup {
  private final PopupStage stage;
  private final Popup popup;
  private Set<WindowId> windowsAtStart = Set.of();
  private @Nullable KeySheet shown;
  private boolean isWelcome;
  private long timesAsked;

  KeySheetPopup(PopupStage stage) {
    this.stage = stage;
    this.popup = stage.newPopup("keys");
  }

  /** Shows all keys, or the next page of them. After the last page the sheet goes. */
  public void show(List<Binding> bindings, List<String> footer) {
    timesAsked++;
    if (shown != null && !isWelcome) {
      popup.withLayout(this::turnPage);
      return;
    }
    isWelcome = false;
    open(
        "gar keys · Escape closes this",
        KeyGroups.all(bindings, stage.store.state().settings()),
        footer);
  }

  /** Shows only the keys that a newcomer needs. */
  public void welcome(List<Binding> bindings, List<String> footer) {
    isWelcome = true;
    open(
        "Welcome to gar · Escape closes this",
        KeyGroups.plain(Lists.filter(bindings, each -> each.group().equals(KeyGroups.EVERYDAY))),
        footer);
  }

  public boolean isShowing() {
    return shown != null;
  }

  /** Runs a binding. If the sheet was showing it goes, unless that binding asks for it. */
  public void hideAround(Runnable binding) {
    boolean wasShowing = isShowing();
    long before = timesAsked;
    binding.run();
    if (wasShowing && timesAsked == before) {
      hide();
    }
  }

  public void hide() {
    shown = null;
    popup.hide();
  }

  void hideIfAWindowOpened(State state) {
    if (isShowing() && !windowsAtStart.containsAll(state.byAge())) {
      hide();
    }
  }

  List<String> texts() {
    return shown == null ? List.of() : List.of(shown.plainText());
  }

  private void open(String title, List<KeyGroup> groups, List<String> footer) {
    windowsAtStart = Set.copyOf(stage.store.state().byAge());
    draw(new KeySheet(title, groups, footer, 0, stage.look(), stage.room()));
  }

  private void turnPage(WidgetLayout layout) {
    KeySheet sheet = shown;
    if (sheet != null
        && Lists.any(
            layout.items(KeySheet.Pages.class), pages -> sheet.page() + 1 < pages.item().count())) {
      draw(sheet.turned());
    } else {
      hide();
    }
  }

  private void draw(KeySheet sheet) {
    shown = sheet;
    popup.show(sheet, size -> size.centredOn(sheet.room()));
  }
}
