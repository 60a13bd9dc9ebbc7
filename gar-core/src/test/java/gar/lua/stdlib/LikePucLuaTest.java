package gar.lua.stdlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gar.lua.Interpreter;
import gar.lua.RunLimit;
import gar.os.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each line of snippets.lua here and in Debian's lua5.2, and compares what they print. */
class LikePucLuaTest {
  private static final String DRIVER =
      """
      local function show(...)
        local parts = table.pack(...)
        for i = 1, parts.n do parts[i] = type(parts[i]) .. ":" .. tostring(parts[i]):gsub("[^ -~]", function(c) return "<" .. c:byte() .. ">" end) end
        print(table.concat(parts, " ", 1, parts.n))
      end
      FILE = FOLDER .. "/file"
      for line in io.lines(SNIPPETS) do
        show(pcall(load("return " .. line, "=snippet") or assert(load(line, "=snippet"))))
      end
      """;

  @TestFactory
  Stream<DynamicTest> snippetGivesWhatPucLuaGives(@TempDir Path folder) throws Exception {
    Path snippets = Path.of(LikePucLuaTest.class.getResource("snippets.lua").toURI());
    Path driver =
        Files.writeString(
            folder.resolve("driver.lua"),
            "FOLDER, SNIPPETS = [[" + folder + "]], [[" + snippets + "]]\n" + DRIVER);
    List<String> expected =
        new ProcessBuilder("lua5.2", driver.toString())
            .redirectErrorStream(true)
            .start()
            .inputReader(UTF_8)
            .lines()
            .toList();
    List<String> actual = new ArrayList<>();
    try (Interpreter lua =
        StandardLibrary.newInterpreter(folder, new Shell(System.getenv()), actual::add)) {
      lua.run(RunLimit.LOAD, () -> lua.compile(driver).call());
    }
    List<String> lines = Files.readAllLines(snippets);
    assertThat(expected).hasSameSizeAs(lines);
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    lines.get(i),
                    () -> assertThat(actual.get(i)).as(lines.get(i)).isEqualTo(expected.get(i))));
  }
}
