package gar.view;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;

/** A workspace, in replies and events. The tree's workspaces extend it. */
public class WorkspaceView {
  final int id;
  final int uid;
  final String name;
  final String monitor;
  final boolean focused;
  final boolean visible;
  final boolean urgent;
  final String layout;
  final int tiledCount;
  final int floatingCount;

  WorkspaceView(State state, Workspace workspace) {
    id = state.numberOf(workspace);
    uid = workspace.id().value();
    name = workspace.name();
    monitor = state.monitorOf(workspace).name();
    focused = state.isCurrent(workspace);
    visible = state.isShown(workspace);
    urgent = workspace.isUrgent();
    layout = workspace.layout().name();
    tiledCount = Lists.filter(workspace.clients(), Client::isTile).size();
    floatingCount = Lists.filter(workspace.clients(), Client::isFloat).size();
  }

  /** The data of {@code workspace_change}. */
  static final class Changed extends WorkspaceView {
    final String change;

    Changed(State state, Workspace workspace, String change) {
      super(state, workspace);
      this.change = change;
    }
  }
}
