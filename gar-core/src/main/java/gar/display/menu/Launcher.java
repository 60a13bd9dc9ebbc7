package gar.display.menu;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Program;
import gar.display.ui.Popup;
import gar.launch.LauncherItems;
import gar.menu.Choice;
import gar.menu.Choices;
import gar.menu.ListView;
import gar.menu.RecentChoices;
import gar.xdg.DesktopEntry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * {@code launcher}. It opens with the programs that it last saw, while the disk is searched again.
 */
final class Launcher implements ListMenu.Outcome {
  private static final ListView.Style STYLE =
      new ListView.Style(
          "Search programs, windows and commands", "Return runs this as a command", true);

  private final MenuContext context;
  private final LauncherSources sources;
  private final Executor worker;
  private final Popup popup;
  private @Nullable List<DesktopEntry> entries;
  private @Nullable RecentChoices recent;
  private @Nullable LauncherItems items;
  private @Nullable ListMenu menu;

  Launcher(MenuContext context, LauncherSources sources, Executor worker) {
    this.context = context;
    this.sources = sources;
    this.worker = worker;
    this.popup = context.stage().newPopup("launcher");
  }

  void toggle() {
    if (context.host().shows(menu)) {
      context.host().close();
      return;
    }
    ListMenu opened = new ListMenu(context, popup, STYLE, this);
    opened.open();
    context.keepPictures();
    menu = opened;
    if (recent != null) {
      Optional.ofNullable(entries).ifPresent(known -> fill(opened, known, false));
      sources.applications().scan(found -> fill(opened, found, true));
      return;
    }
    worker.execute(
        () -> {
          RecentChoices read = sources.history().read();
          sources
              .applications()
              .scan(
                  found -> {
                    recent = requireNonNullElse(recent, read);
                    fill(opened, found, true);
                  });
        });
  }

  @Override
  public void chosen(Choice choice) {
    RecentChoices later = requireNonNull(recent).with(choice.key());
    recent = later;
    worker.execute(() -> sources.history().write(later));
    requireNonNull(items).actionOf(choice).ifPresent(context.run());
  }

  @Override
  public void typed(String text, boolean insists) {
    context.dispatch(
        "launcher",
        List.of(Call.to(Command.EXEC).with(Parameter.PROGRAM, new Program.Line(text.strip()))));
  }

  private void fill(ListMenu list, List<DesktopEntry> found, boolean isComplete) {
    entries = found;
    if (context.host().shows(list)) {
      items = new LauncherItems(found, context.state(), sources.bindings().get(), this::start);
      list.fill(new Choices(items.choices(), requireNonNull(recent), true), isComplete);
    }
  }

  private void start(DesktopEntry entry, DesktopEntry.Action action) {
    sources
        .spawner()
        .start(
            sources.applications().programOf(entry, action),
            false,
            context.state().current().ref());
  }
}
