package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceNameTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0          | 0
          09:web     | 9
          123456789  | 123456789
          2147483648 | -1
          web 2      | -1
          /          | -1
          :          | -1
          """)
  void numberIsWhatANameBeginsWith(String name, int number) {
    assertThat(WorkspaceName.numberIn(name)).isEqualTo(number);
  }
}
