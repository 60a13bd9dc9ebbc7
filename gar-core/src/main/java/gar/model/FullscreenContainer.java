package gar.model;

import gar.tree.ContainerId;

/** A container that covers its workspace's monitor, or with {@code spansMonitors} all monitors. */
public record FullscreenContainer(ContainerId id, boolean spansMonitors) {}
