package gar.ui;

/** Helps to put text that must stay text into Pango's markup. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;");
  }

  /** Says whether a name from a config is meant as markup, which i3 allows without saying so. */
  public static boolean isIn(String name) {
    return name.contains("</");
  }
}
