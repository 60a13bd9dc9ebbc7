package gar.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeHintsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | 0  | 0  | 0  | 40000 | 32000
          0  | 0  | 0  | 0  | 0     | 1
          20 | 20 | 0  | 0  | 90    | 20
          20 | 10 | 0  | 0  | 90    | 90
          0  | 0  | 0  | 30 | 10    | 30
          20 | 0  | 10 | 0  | 49    | 40
          25 | 0  | 10 | 0  | 49    | 45
          20 | 0  | 10 | 4  | 49    | 44
          20 | 0  | 10 | 4  | 21    | 24
          20 | 24 | 10 | 4  | 21    | 24
          20 | 23 | 10 | 4  | 21    | 21
          """)
  void lengthKeepsToItsLimitsAndSteps(int min, int max, int step, int base, int asked, int given) {
    SizeHints hints =
        new SizeHints(new SizeHints.Span(min, max, step, base), SizeHints.NONE.height(), 0, 0, 1);
    assertThat(hints.fit(new Rect(0, 0, asked, 10)).width()).isEqualTo(given);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 2 | 0  | 900 | 300 | 600 | 300
          1 | 2 | 0  | 300 | 900 | 300 | 300
          1 | 2 | 0  | 450 | 300 | 450 | 300
          2 | 0 | 0  | 300 | 900 | 300 | 150
          2 | 2 | 10 | 910 | 310 | 610 | 310
          2 | 2 | 10 | 310 | 910 | 310 | 160
          3 | 2 | 0  | 900 | 300 | 900 | 300
          2 | 2 | 10 | 10  | 310 | 10  | 310
          2 | 2 | 10 | 310 | 10  | 310 | 10
          """)
  void aspectIsThatOfTheSizeLessTheBase(
      double least, double most, int base, int width, int height, int fitWidth, int fitHeight) {
    SizeHints.Span span = new SizeHints.Span(0, 0, 0, base);
    assertThat(new SizeHints(span, span, least, most, 1).fit(new Rect(0, 0, width, height)))
        .isEqualTo(new Rect(0, 0, fitWidth, fitHeight));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | 5 | 7 | 7 | true
          5 | 6 | 7 | 7 | false
          5 | 5 | 7 | 8 | false
          0 | 0 | 7 | 7 | false
          5 | 5 | 0 | 0 | false
          """)
  void sizeIsFixedOnlyIfBothAxesAre(
      int minWidth, int maxWidth, int minHeight, int maxHeight, boolean fixed) {
    assertThat(
            new SizeHints(
                    new SizeHints.Span(minWidth, maxWidth, 0, 0),
                    new SizeHints.Span(minHeight, maxHeight, 0, 0),
                    0,
                    0,
                    1)
                .isFixed())
        .isEqualTo(fixed);
  }
}
