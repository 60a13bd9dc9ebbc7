package gar.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class PickItemsTest {
  @Test
  void linesAreReadAsProgramsPrintThem() {
    assertThat(PickItems.linesOf("\uFEFFa\r\n\n b \nc".getBytes(UTF_8)))
        .containsExactly("a", " b ", "c");
  }

  @Test
  void limitsAreNamed() {
    assertThat(Call.parse(Command.PICK, Collections.nCopies(100_000, "a")).get(Parameter.ITEMS))
        .hasSize(100_000);
    assertThatThrownBy(() -> Call.parse(Command.PICK, Collections.nCopies(100_001, "a")))
        .hasMessageContaining("100,000");
    assertThatThrownBy(() -> Call.parse(Command.PICK, Collections.nCopies(17, "a".repeat(1 << 20))))
        .hasMessageContaining("16 MiB");
    assertThatThrownBy(() -> PickItems.linesOf(new byte[PickItems.MAX_BYTES + 1]))
        .hasMessageContaining("16 MiB");
  }
}
