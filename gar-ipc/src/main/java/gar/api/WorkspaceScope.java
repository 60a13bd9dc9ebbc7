package gar.api;

/** Which workspaces {@code workspace_back} may go to. */
public enum WorkspaceScope {
  ALL,
  MONITOR
}
