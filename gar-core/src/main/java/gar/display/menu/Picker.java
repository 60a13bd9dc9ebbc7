package gar.display.menu;

import gar.collect.Lists;
import gar.display.ui.Popup;
import gar.menu.Choice;
import gar.menu.Choices;
import gar.menu.ListView;
import gar.menu.RecentChoices;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** {@code pick}. What was chosen lately is remembered in memory alone, since it may be a secret. */
final class Picker {
  private final MenuContext context;
  private final Popup popup;
  private final Executor worker;
  private RecentChoices recent = RecentChoices.NONE;

  Picker(MenuContext context, Executor worker) {
    this.context = context;
    this.worker = worker;
    this.popup = context.stage().newPopup("pick");
  }

  /** Opens the list, and returns what cancels it. */
  Runnable pick(List<String> items, Optional<String> prompt, Consumer<Optional<String>> answer) {
    ListMenu menu =
        new ListMenu(
            context,
            popup,
            new ListView.Style(
                prompt.orElse("Type to filter"),
                items.isEmpty()
                    ? "Return takes this text"
                    : "Nothing matches. Shift + Return takes this text.",
                false),
            new ListMenu.Outcome() {
              @Override
              public void chosen(Choice choice) {
                recent = recent.with(choice.key());
                answer.accept(Optional.of(choice.text()));
              }

              @Override
              public void typed(String text, boolean insists) {
                answer.accept(Optional.of(text).filter(any -> insists));
              }

              @Override
              public void cancelled() {
                answer.accept(Optional.empty());
              }
            });
    menu.open();
    RecentChoices lately = recent;
    worker.execute(
        () -> {
          Choices choices = new Choices(Lists.map(items, Choice::of), lately, false);
          context.taskQueue().execute(() -> menu.fill(choices, true));
          choices.search(
              "e s",
              choices.search("e")); // The JVM compiles the search now, and not at the first key.
        });
    // The caller may keep the result for long, and must not keep the items by that.
    WeakReference<Menu> opened = new WeakReference<>(menu);
    return () -> {
      if (context.host().shows(opened.get())) {
        context.host().close();
      }
    };
  }
}
