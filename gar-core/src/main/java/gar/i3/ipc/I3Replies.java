package gar.i3.ipc;

import gar.api.BuiltInFiles;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.ConfigFile;
import gar.config.I3Bar;
import gar.geometry.Rect;
import gar.i3.ConIds;
import gar.i3.I3Workspaces;
import gar.ipc.server.I3Message;
import gar.model.Monitor;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.WorkArea;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The replies to i3's queries. For any thread. */
public final class I3Replies {
  /** The i3 whose protocol this follows. Libraries check the version before they use a message. */
  private static final int MAJOR = 4;

  private static final int MINOR = 22;

  record WorkspaceReply(
      long id,
      int num,
      String name,
      boolean visible,
      boolean focused,
      Rect rect,
      String output,
      boolean urgent) {}

  record OutputReply(
      String name, boolean active, boolean primary, Rect rect, String currentWorkspace) {}

  record Version(
      int major,
      int minor,
      int patch,
      String humanReadable,
      String loadedConfigFileName,
      List<String> includedConfigFileNames) {}

  record ConfigReply(String config, List<IncludedConfig> includedConfigs) {}

  record IncludedConfig(String path, String rawContents, String variableReplacedContents) {}

  record BarConfig(@Nullable String id) {}

  private I3Replies() {}

  /** The {@code files} are the config in use, if it is one, and then its includes. */
  public static Object to(
      I3Message message,
      State state,
      List<Binding> bindings,
      List<ConfigFile> files,
      List<I3Bar> bars) {
    return switch (message.kind()) {
      case GET_WORKSPACES -> Lists.map(I3Workspaces.listed(state), each -> workspace(state, each));
      case GET_OUTPUTS -> Lists.map(state.monitors(), monitor -> output(state, monitor));
      case GET_TREE -> new I3Tree(state).root();
      case GET_MARKS -> Nodes.marks(state);
      case GET_BAR_CONFIG ->
          message.payload().isEmpty()
              ? Lists.map(bars, I3Bar::id)
              : Lists.first(bars, bar -> bar.id().equals(message.payload()))
                  .<Object>map(I3Bar::fields)
                  .orElse(new BarConfig(null));
      case GET_VERSION -> version(Lists.map(files, file -> file.path().toString()));
      case GET_BINDING_MODES -> Binding.modesOf(bindings);
      case GET_CONFIG -> config(files);
      case GET_BINDING_STATE -> Map.of("name", state.mode());
      case RUN_COMMAND, SUBSCRIBE, SEND_TICK, SYNC ->
          throw new IllegalArgumentException(message.kind() + " is no query");
    };
  }

  private static WorkspaceReply workspace(State state, Workspace workspace) {
    return new WorkspaceReply(
        ConIds.of(workspace),
        I3Workspaces.numberOf(state, workspace),
        workspace.name(),
        state.isShown(workspace),
        state.isCurrent(workspace),
        WorkArea.of(state, workspace),
        state.monitorOf(workspace).name(),
        workspace.isUrgent());
  }

  private static OutputReply output(State state, Monitor monitor) {
    return new OutputReply(
        monitor.name(), true, monitor.primary(), monitor.area(), state.shownOn(monitor).name());
  }

  private static Version version(List<String> files) {
    return new Version(
        MAJOR,
        MINOR,
        0,
        MAJOR + "." + MINOR + " (gar " + BuiltInFiles.version() + ")",
        files.isEmpty() ? "" : files.get(0),
        files.stream().skip(1).toList());
  }

  /** As in i3, the main file is the first of the included ones. */
  private static ConfigReply config(List<ConfigFile> files) {
    List<IncludedConfig> all =
        Lists.map(
            files, file -> new IncludedConfig(file.path().toString(), file.text(), file.text()));
    return new ConfigReply(all.isEmpty() ? "" : all.get(0).rawContents, all);
  }
}
