package gar.desugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each kind of lambda and of record component, with what it gives. */
public final class Samples implements Supplier<List<Object>> {
  private record Empty() {}

  private record Mixed(boolean flag, char letter, int count, long big, double share, String text) {}

  private interface Named {
    default Supplier<String> greeting(String word) {
      return () -> word + name();
    }

    String name();
  }

  @Override
  public List<Object> get() {
    return List.of(lambdas(1L << 40, 0.5), records(), readResource("gar/sample.txt"));
  }

  private List<Object> lambdas(long big, double share) {
    List<String> seen = new ArrayList<>();
    List.of("a", "b").forEach(seen::add);
    Named named = () -> "gar";
    return List.of(
        seen,
        named.greeting("hello ").get(),
        Stream.of(named).map(Named::name).map(this::withClass).toList(),
        Stream.of(1, 2).map(each -> each * share + big).toList(),
        Stream.of("abc").map(String::length).mapToLong(Long::valueOf).sum(),
        Stream.of('a').mapToDouble(Math::sqrt).sum(),
        Stream.of('a').mapToInt(Math::abs).sum(),
        IntStream.of(3).mapToDouble(Math::abs).sum(),
        Optional.of("x").map(StringBuilder::new).orElseThrow().toString(),
        List.of(Stream.of("y").toArray(String[]::new)));
  }

  private String withClass(String text) {
    return text + getClass().getName();
  }

  private static List<Object> records() {
    List<Object> values =
        List.of(
            new Empty(),
            new Empty(),
            new Mixed(true, 'a', 1, 1L << 40, Double.NaN, "text"),
            new Mixed(true, 'a', 1, 1L << 40, Double.NaN, "a text".substring(2)),
            new Mixed(true, 'a', 1, 1, 0.0, null),
            new Mixed(false, 'a', 1, 1, 0.0, null),
            new Mixed(true, 'b', 1, 1, 0.0, null),
            new Mixed(true, 'a', 2, 1, 0.0, null),
            new Mixed(true, 'a', 1, 2, 0.0, null),
            new Mixed(true, 'a', 1, 1, -0.0, null),
            new Mixed(true, 'a', 1, 1, 0.0, ""));
    List<Object> results = new ArrayList<>();
    for (Object value : values) {
      results.add(value.hashCode());
      results.add(value.toString());
      results.add(values.stream().map(value::equals).toList());
    }
    return results;
  }

  private static String readResource(String path) {
    return "what is in " + path;
  }
}
