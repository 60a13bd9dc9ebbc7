package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DejaVu Sans bold 12                                     | DejaVu Sans bold 12             | 16
          pango:Noto Sans Regular, Awesome 14px                   | Noto Sans Regular, Awesome 14px | 14
          monospace:size=12:antialias=true                        | monospace 12                    | 16
          xft:Hack-9:style=Bold Italic                            | Hack bold italic 9              | 12
          Iosevka:pixelsize=11;2                                  | Iosevka 11px                    | 11
          Terminus                                                | Terminus 10                     | 13.33
          -misc-fixed-bold-r-normal--13-120-75-75-C-70-iso10646-1 | monospace bold 13px             | 13
          """)
  void fontsAreReadAsPeopleWriteThem(String written, String forPango, double pixels) {
    assertThat(FontName.forPango(written)).isEqualTo(forPango);
    assertThat(FontName.pixels(written)).isCloseTo(pixels, offset(0.01));
  }
}
