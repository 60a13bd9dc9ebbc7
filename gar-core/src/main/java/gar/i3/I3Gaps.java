package gar.i3;

import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Settings;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.OuterGaps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gaps as i3 counts them.
 *
 * @param outer what lies at each edge besides the inner gap, in the order of {@link
 *     Setting#SIDE_GAPS}
 */
public record I3Gaps(int inner, List<Integer> outer) {
  public static final I3Gaps NONE = new I3Gaps(0, List.of(0, 0, 0, 0));
  public static final List<String> KINDS =
      List.of("left", "right", "top", "bottom", "horizontal", "vertical", "outer", "inner");
  private static final int MAX_PIXELS = 1000;

  public static I3Gaps of(State state, Workspace workspace) {
    int inner = state.get(Setting.GAP_INNER, workspace);
    return new I3Gaps(
        inner, Lists.map(OuterGaps.of(state, workspace).sides(), edge -> edge - inner));
  }

  /** Those of a workspace that has none of its own. */
  public static I3Gaps usual(Settings settings) {
    int inner = settings.get(Setting.GAP_INNER);
    return new I3Gaps(
        inner,
        Lists.map(
            Setting.SIDE_GAPS,
            side ->
                (settings.get(side) < 0 ? settings.get(Setting.GAP_OUTER) : settings.get(side))
                    - inner));
  }

  /** With those changed that one of the {@link #KINDS} names. */
  public I3Gaps with(String kind, IntUnaryOperator change) {
    return new I3Gaps(
        kind.equals("inner") ? Math.max(0, Math.min(MAX_PIXELS, change.applyAsInt(inner))) : inner,
        IntStream.range(0, outer.size())
            .mapToObj(
                side ->
                    List.of("outer", KINDS.get(side), KINDS.get(outer.size() + side / 2))
                            .contains(kind)
                        ? change.applyAsInt(outer.get(side))
                        : outer.get(side))
            .toList());
  }

  /**
   * Gives these gaps as gar's settings. A side that equals the left one follows {@code gap_outer}.
   */
  public Map<Setting<Integer>, Integer> settings() {
    List<Integer> edges = Lists.map(outer, gap -> Math.max(0, Math.min(MAX_PIXELS, gap + inner)));
    Map<Setting<Integer>, Integer> settings = new LinkedHashMap<>(Map.of(Setting.GAP_INNER, inner));
    settings.put(Setting.GAP_OUTER, edges.get(0));
    for (int side = 0; side < edges.size(); side++) {
      settings.put(
          Setting.SIDE_GAPS.get(side), edges.get(side).equals(edges.get(0)) ? -1 : edges.get(side));
    }
    return settings;
  }
}
