package gar.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of widths for columns, each a share of the work area. */
final class ColumnWidths extends ValueType<List<Double>> {
  static final ValueType<Double> ONE = number(0.01, 1);
  private static final int MAX_WIDTHS = 20;

  ColumnWidths() {
    super("a list of 1 to " + MAX_WIDTHS + " numbers, each from 0.01 to 1", "number[]");
  }

  @Override
  public Object fromText(String text) {
    return new NameList().fromText(text);
  }

  @Override
  @Nullable List<Double> convert(Object value) {
    if (!(value instanceof List<?> items) || items.isEmpty() || items.size() > MAX_WIDTHS) {
      return null;
    }
    List<Double> widths = new ArrayList<>();
    for (Object item : items) {
      Double width = item == null ? null : ONE.convert(item);
      if (width == null) {
        return null;
      }
      widths.add(width);
    }
    return List.copyOf(widths);
  }
}
