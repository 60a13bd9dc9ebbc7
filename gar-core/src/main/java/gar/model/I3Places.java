package gar.model;

import gar.tree.Container;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The empty places that one of i3's layout files has for a workspace.
 *
 * @param workspace its name, or null for the focused workspace
 * @param places each with its share of the workspace, or with zero if the file gives none
 * @param marks the container that has each mark, by an id that counts from one within these places
 */
public record I3Places(
    @Nullable String workspace, List<Container.Child> places, Map<String, Integer> marks) {}
