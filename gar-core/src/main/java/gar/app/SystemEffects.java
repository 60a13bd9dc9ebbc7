package gar.app;

import gar.api.NextPrev;
import gar.api.Program;
import gar.api.Reply;
import gar.command.Effects;
import gar.command.Finder;
import gar.command.LoginEffects;
import gar.command.Store;
import gar.config.Binding;
import gar.display.Display;
import gar.display.root.ManagedScreen;
import gar.display.ui.Popups;
import gar.model.I3Places;
import gar.model.SavedLayout;
import gar.model.WorkspaceRef;
import gar.os.XdgDirs;
import gar.persist.I3LayoutFile;
import gar.persist.LayoutFiles;
import gar.session.Restart;
import gar.session.Shutdown;
import gar.tree.WindowId;
import gar.ui.views.Notice;
import gar.view.Queries;
import gar.x11.Connection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries out what commands do outside the state. */
record SystemEffects(
    ManagedScreen screen,
    Store store,
    Display display,
    Popups popups,
    ConfigLoader configLoader,
    EventPublisher publisher,
    I3Service i3,
    Autostart autostart,
    XdgDirs dirs,
    Shutdown shutdown,
    Restart restart,
    LoginEffects login)
    implements Effects {
  @Override
  public void close(WindowId window, boolean force) {
    display.close(window, force);
  }

  @Override
  public void exec(Program program, boolean once, WorkspaceRef where) {
    autostart.spawner().start(program, once, where);
  }

  @Override
  public List<I3Places> readI3Layout(String file) {
    return I3LayoutFile.read(XdgDirs.expandHome(file));
  }

  @Override
  public void saveLayout(String name, SavedLayout layout) {
    layouts().save(name, layout);
  }

  @Override
  public SavedLayout loadLayout(String name) {
    return layouts().load(name);
  }

  @Override
  public List<Binding> bindings() {
    return configLoader.bindings();
  }

  @Override
  public void showBindings() {
    popups.keySheet().show(bindings(), configLoader.whereToConfigure());
  }

  @Override
  public Finder finder() {
    return display.finder();
  }

  @Override
  public void showNotice(Notice notice, double seconds, Optional<String> id) {
    popups.notices().show(notice, seconds, id);
  }

  @Override
  public void refreshBar(Optional<String> module) {
    configLoader.refreshBar(module);
  }

  @Override
  public void stepKeyboardLayout(NextPrev step) {
    display.stepKeyboardLayout(step);
  }

  @Override
  public Reply surfaces() {
    return popups.stage().describe();
  }

  /** Shows a newcomer the first keys. */
  void welcome() {
    popups.keySheet().welcome(bindings(), configLoader.whereToConfigure());
  }

  @Override
  public Reply bars() {
    return display.describeBars();
  }

  @Override
  public List<String> notices() {
    return popups.texts();
  }

  @Override
  public @Nullable Object eval(String code) {
    return configLoader.eval(code);
  }

  @Override
  public List<String> reload() {
    List<String> warnings = configLoader.reload(display::prepareKeys, popups.painter()::checkFonts);
    publisher.reloaded();
    i3.configLoaded(true);
    return warnings;
  }

  @Override
  public List<Object> runI3(String commands) {
    return i3.callForConfig(commands);
  }

  @Override
  public void exit(boolean andRestart) {
    if (andRestart) {
      restart.request();
    } else {
      shutdown.request(Shutdown.Reason.EXIT);
    }
  }

  @Override
  public Queries.Stats stats() {
    Runtime jvm = Runtime.getRuntime();
    Connection x = screen.x();
    Connection creator = screen.pool().creator;
    return new Queries.Stats(
        x.requests() + creator.requests(),
        x.roundTrips() + creator.roundTrips(),
        jvm.totalMemory() - jvm.freeMemory());
  }

  private LayoutFiles layouts() {
    return new LayoutFiles(dirs.data().resolve("layouts"));
  }
}
