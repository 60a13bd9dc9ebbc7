package gar.model;

import gar.ui.Insets;
import java.util.List;

/**
 * Where gar's bar lies. Lengths are pixels at 96 dpi.
 *
 * @param margin the room between the bar and its monitor's edges
 * @param monitors the outputs that have a bar, or none for all
 */
public record BarSettings(boolean atBottom, int height, Insets margin, List<String> monitors) {}
