package gar.paint;

import static java.util.Objects.requireNonNullElse;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.collect.Lists;
import gar.ui.FontName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks fontconfig whether the fonts that a config names are installed. For any thread. */
public final class Fonts {
  private static final int MAX_FAMILIES = 500;

  private Fonts() {}

  /**
   * Gives a warning for each family that is neither installed nor an alias of one that is. Without
   * the libraries there is none.
   */
  public static List<String> missing(Collection<String> names) {
    try {
      return names.stream()
          .flatMap(name -> familiesOf(name).stream())
          .distinct()
          .filter(family -> !isInstalled(family))
          .map(
              family ->
                  "The font \""
                      + family
                      + "\" is not installed, so another stands in; fc-list shows those that are")
          .toList();
    } catch (LinkageError noLibrary) {
      return List.of();
    }
  }

  /** Reads the folders of fonts again if they have changed, and says whether they had. */
  static boolean rescan() {
    return Fontconfig.FcConfigUptoDate(null) == 0 && Fontconfig.FcInitReinitialize() != 0;
  }

  static List<String> familiesOf(String name) {
    Pointer font = Pango.pango_font_description_from_string(FontName.forPango(name));
    String families = requireNonNullElse(Pango.pango_font_description_get_family(font), "");
    Pango.pango_font_description_free(font);
    return Lists.filter(
        Lists.map(List.of(families.split(",", -1)), String::strip), family -> !family.isEmpty());
  }

  /**
   * fontconfig always finds a font. That font is meant if it is the family, or an alias that is
   * preferred to it or bound to it.
   */
  private static boolean isInstalled(String family) {
    Pointer pattern = Fontconfig.FcPatternCreate();
    Fontconfig.FcPatternAddString(pattern, Fontconfig.FAMILY, family);
    Fontconfig.FcConfigSubstitute(null, pattern, Fontconfig.MATCH_PATTERN);
    Fontconfig.FcDefaultSubstitute(pattern);
    List<String> wanted = familiesIn(pattern);
    Pointer match = Fontconfig.FcFontMatch(null, pattern, new int[1]);
    List<String> found = match == null ? List.of() : familiesIn(match);
    int own = wanted.indexOf(comparable(family));
    // A rule that has replaced the name, as sans-serif replaces sans, knows what the name means.
    boolean isMeant =
        own < 0
            || IntStream.range(0, wanted.size())
                .anyMatch(i -> found.contains(wanted.get(i)) && (i <= own || isBound(pattern, i)));
    Optional.ofNullable(match).ifPresent(Fontconfig::FcPatternDestroy);
    Fontconfig.FcPatternDestroy(pattern);
    return isMeant;
  }

  private static boolean isBound(Pointer pattern, int index) {
    int[] binding = new int[1];
    return Fontconfig.FcPatternGetWithBinding(
                pattern, Fontconfig.FAMILY, index, new long[2], binding)
            == Fontconfig.RESULT_MATCH
        && binding[0] != Fontconfig.BINDING_WEAK;
  }

  private static List<String> familiesIn(Pointer pattern) {
    List<String> families = new ArrayList<>();
    PointerByReference value = new PointerByReference();
    while (families.size() < MAX_FAMILIES
        && Fontconfig.FcPatternGetString(pattern, Fontconfig.FAMILY, families.size(), value)
            == Fontconfig.RESULT_MATCH) {
      families.add(comparable(value.getValue().getString(0, "UTF-8")));
    }
    return families;
  }

  private static String comparable(String family) {
    return family.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
