package gar.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Searches lists that never change, and makes changed copies of them. Use these for one step over a
 * list, where they cost far less than a stream does, and a stream for a chain of steps.
 */
public final class Lists {
  private Lists() {}

  public static <T> List<T> with(List<T> list, T last) {
    List<T> copy = new ArrayList<>(list);
    copy.add(last);
    return Collections.unmodifiableList(copy);
  }

  public static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return Collections.unmodifiableList(both);
  }

  public static <T> List<T> inserting(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.add(index, item);
    return Collections.unmodifiableList(copy);
  }

  public static <T> List<T> withoutAt(List<T> list, int index) {
    List<T> copy = new ArrayList<>(list);
    copy.remove(index);
    return Collections.unmodifiableList(copy);
  }

  public static <T> List<T> withAt(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return Collections.unmodifiableList(copy);
  }

  public static <T> List<T> filter(List<T> list, Predicate<T> keep) {
    List<T> kept = new ArrayList<>(list.size());
    for (T item : list) {
      if (keep.test(item)) {
        kept.add(item);
      }
    }
    return Collections.unmodifiableList(kept);
  }

  public static <T> Optional<T> first(List<T> list, Predicate<T> test) {
    for (T item : list) {
      if (test.test(item)) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }

  public static <T> boolean any(List<T> list, Predicate<T> test) {
    return first(list, test).isPresent();
  }

  public static <T, R> List<R> map(List<T> list, Function<T, R> change) {
    List<R> changed = new ArrayList<>(list.size());
    for (T item : list) {
      changed.add(change.apply(item));
    }
    return Collections.unmodifiableList(changed);
  }
}
