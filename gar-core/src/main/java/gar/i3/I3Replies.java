package gar.i3;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.BuiltInFiles;
import gar.api.CommandException;
import gar.api.JsonValues;
import gar.config.Binding;
import gar.ipc.server.I3Message;
import gar.layout.WorkArea;
import gar.model.Lists;
import gar.model.State;
import gar.os.XdgDirs;
import gar.view.Queries;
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
                  JsonValues.object(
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
                      Queries.rect(WorkArea.of(state, workspace)),
                      "output",
                      state.monitorOf(workspace).name(),
                      "urgent",
                      workspace.isUrgent()));
      case GET_OUTPUTS ->
          Lists.map(
              state.screen().monitors(),
              monitor ->
                  JsonValues.object(
                      "name",
                      monitor.name(),
                      "active",
                      true,
                      "primary",
                      monitor.primary(),
                      "rect",
                      Queries.rect(monitor.area()),
                      "current_workspace",
                      state.shownOn(monitor).name()));
      case GET_TREE -> new I3Tree(state).root();
      case GET_MARKS -> new TreeSet<>(state.links().marks().keySet());
      case GET_BAR_CONFIG ->
          message.payload().isEmpty() ? List.of() : JsonValues.object("id", null);
      case GET_VERSION ->
          JsonValues.object(
              "major",
              MAJOR,
              "minor",
              MINOR,
              "patch",
              0,
              "human_readable",
              MAJOR + "." + MINOR + " (gar " + BuiltInFiles.version() + ")",
              "loaded_config_file_name",
              path,
              "included_config_file_names",
              List.of());
      case GET_BINDING_MODES -> Binding.modesOf(bindings);
      case GET_CONFIG ->
          JsonValues.object(
              "config", config.map(I3Replies::textOf).orElse(""), "included_configs", List.of());
      case GET_BINDING_STATE -> JsonValues.object("name", state.input().mode());
      default -> throw new IllegalArgumentException(message.kind() + " is no query");
    };
  }

  private static String textOf(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(4 << 20), UTF_8);
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + XdgDirs.reason(e));
    }
  }
}
