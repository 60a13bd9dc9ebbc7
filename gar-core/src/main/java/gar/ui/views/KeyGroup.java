package gar.ui.views;

import java.util.List;

/** The rows of the key sheet that stand under one heading, which may be empty. */
public record KeyGroup(String heading, List<Row> rows) {
  public record Row(String keys, String description) {
    public String text() {
      return keys + "  " + description;
    }
  }
}
