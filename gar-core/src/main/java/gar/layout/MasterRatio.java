package gar.layout;

import gar.api.ValueType;
import java.util.Map;

/**
 * The share of the first tile, in the layouts that have such a number. They keep it under one key,
 * and so have it in common.
 */
public record MasterRatio(double share) {
  public static final MasterRatio EVEN = new MasterRatio(0.5);
  private static final String KEY = "master_ratio";
  private static final ValueType<Double> TYPE = ValueType.number(1e-9, 1 - 1e-9);

  /** Reads the ratio from a layout's state. */
  public static MasterRatio of(Map<String, Object> state) {
    return state.containsKey(KEY) ? new MasterRatio(TYPE.parse(KEY, state.get(KEY))) : EVEN;
  }

  public Map<String, Object> state() {
    return share == EVEN.share ? Map.of() : Map.of(KEY, share);
  }

  /** Changes the share, within the limits of resizing. */
  public MasterRatio plus(double change) {
    return new MasterRatio(
        Shares.rounded(Math.max(Shares.LEAST, Math.min(share + change, 1 - Shares.LEAST))));
  }
}
