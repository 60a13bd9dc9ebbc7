package gar.i3;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Bundled;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.control.Views;
import gar.host.Folders;
import gar.input.Binding;
import gar.ipc.I3Message;
import gar.layout.WorkArea;
import gar.model.Lists;
import gar.model.State;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The answers to i3's queries. For any thread. */
public final class I3Replies {
  /** The i3 whose protocol this follows. Libraries check the version before they use a message. */
  private static final int MAJOR = 4;

  private static final int MINOR = 22;

  private I3Replies() {}

  /** The {@code config} is the file in use, if any. */
  public static Object to(
      I3Message message, State state, List<Binding> bindings, Optional<Path> config) {
    String path = config.map(Path::toString).orElse("");
    return switch (message.kind()) {
      case GET_WORKSPACES ->
          Lists.map(
              Lists.filter(state.workspaces(), workspace -> I3Tree.isListed(state, workspace)),
              workspace ->
                  Plain.object(
                      "id",
                      I3Tree.idOf(workspace),
                      "num",
                      I3Tree.numberOf(workspace),
                      "name",
                      workspace.name(),
                      "visible",
                      state.isShown(workspace),
                      "focused",
                      workspace.index() == state.current().index(),
                      "rect",
                      Views.rect(WorkArea.of(state, workspace)),
                      "output",
                      state.monitorOf(workspace).name(),
                      "urgent",
                      workspace.isUrgent()));
      case GET_OUTPUTS ->
          Lists.map(
              state.screen().monitors(),
              monitor ->
                  Plain.object(
                      "name",
                      monitor.name(),
                      "active",
                      true,
                      "primary",
                      monitor.primary(),
                      "rect",
                      Views.rect(monitor.area()),
                      "current_workspace",
                      state.shownOn(monitor).name()));
      case GET_TREE -> new I3Tree(state).root();
      case GET_MARKS -> new TreeSet<>(state.tags().marks().keySet());
      case GET_BAR_CONFIG -> message.payload().isEmpty() ? List.of() : Plain.object("id", null);
      case GET_VERSION ->
          Plain.object(
              "major",
              MAJOR,
              "minor",
              MINOR,
              "patch",
              0,
              "human_readable",
              MAJOR + "." + MINOR + " (gar " + Bundled.version() + ")",
              "loaded_config_file_name",
              path,
              "included_config_file_names",
              List.of());
      case GET_BINDING_MODES -> Binding.modesOf(bindings);
      case GET_CONFIG ->
          Plain.object(
              "config", config.map(I3Replies::textOf).orElse(""), "included_configs", List.of());
      case GET_BINDING_STATE -> Plain.object("name", state.keys().mode());
      default -> throw new IllegalArgumentException(message.kind() + " is no query");
    };
  }

  private static String textOf(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(4 << 20), UTF_8);
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Folders.reason(e));
    }
  }
}
