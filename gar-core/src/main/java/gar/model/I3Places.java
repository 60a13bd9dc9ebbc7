package gar.model;

import gar.tree.Container;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The empty places that one of i3's layout files has for a workspace.
 *
 * @param workspace its name, or null for the focused workspace
 * @param places each with its share of the workspace, or with zero if the file gives none
 */
public record I3Places(@Nullable String workspace, List<Container.Child> places) {}
