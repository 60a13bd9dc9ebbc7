package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DejaVu Sans bold 12 | DejaVu Sans | true | 16",
        "pango:Noto Sans Regular, Awesome 14px | Noto Sans Regular+Awesome | false | 14",
        "monospace:size=12 | monospace | false | 16",
        "xft:Hack-9:style=Bold Italic | Hack | true | 12",
        "Iosevka:pixelsize=11;2 | Iosevka | false | 11",
        "-misc-fixed-medium-r-normal--13-120-75-75-C-70-iso10646-1 | monospace | false | 13"
      })
  void fontsAreReadAsPeopleWriteThem(String written, String families, boolean bold, double pixels) {
    FontName name = FontName.parse(written);
    assertThat(name.families()).containsExactly(families.split("\\+", -1));
    assertThat(name.bold()).isEqualTo(bold);
    assertThat(name.pixels()).isEqualTo(pixels);
  }
}
