package gar.bar.modules;

import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.ModuleOptions;
import gar.collect.Lists;
import gar.ui.Markup;
import java.util.List;
import java.util.Map;

/**
 * A module's text with placeholders such as {@code {percent}}.
 *
 * @param isMarkup whether the text is markup, in which the values must be escaped
 */
record Format(String text, boolean isMarkup) {
  /**
   * Reads the option {@code format}, and warns of a placeholder that is not among the {@code known}
   * ones.
   */
  static Format read(ModuleOptions options, String usual, String known) {
    String text = options.get("format", ValueType.text(1000), usual);
    for (int start = text.indexOf('{'); start >= 0; start = text.indexOf('{', start + 1)) {
      String placeholder = text.substring(start, Math.max(start, text.indexOf('}', start) + 1));
      if (!known.contains(placeholder) && placeholder.matches("\\{\\w+}")) {
        options.warn(
            "format",
            "The format shows " + placeholder + " as it is, since this module has only " + known);
      }
    }
    return new Format(
        text, options.has("markup") && options.get("markup", ValueType.BOOLEAN, false));
  }

  /**
   * Fills each placeholder in once. The value of {@code percent} is the block's figure, and no
   * values give no block.
   */
  List<BarBlock> blocks(Map<String, String> values) {
    StringBuilder filled = new StringBuilder();
    for (String part : values.isEmpty() ? new String[0] : text.split("(?=\\{)", -1)) {
      int end = part.indexOf('}');
      String value = part.startsWith("{") && end > 0 ? values.get(part.substring(1, end)) : null;
      filled.append(
          value == null
              ? part
              : (isMarkup ? Markup.escape(value) : value) + part.substring(end + 1));
    }
    String percent = values.get("percent");
    return Lists.map(
        BarBlock.line(filled.toString().strip()),
        block -> percent == null ? block : block.withFigure(Double.parseDouble(percent)));
  }
}
