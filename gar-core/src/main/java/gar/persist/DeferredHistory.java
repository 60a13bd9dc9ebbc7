package gar.persist;

import gar.api.CommandException;
import gar.ipc.Json;
import gar.model.History;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of undo in the file beside a saved state. They can be a hundred times the size of that
 * state, so they are decoded when they are first looked at, and a recovery does not wait for them.
 */
final class DeferredHistory {
  private final String login;
  private byte[] json;
  private @Nullable History decoded;

  private DeferredHistory(byte[] json, String login) {
    this.json = json;
    this.login = login;
  }

  /** A file that is missing, damaged or from another login gives no steps. */
  static History of(Supplier<byte[]> file, String login) {
    try {
      DeferredHistory deferred = new DeferredHistory(file.get(), login);
      return new History(deferred.new Steps(History::undo), deferred.new Steps(History::redo));
    } catch (CommandException missing) {
      return History.EMPTY;
    }
  }

  private synchronized History decoded() {
    if (decoded == null) {
      decoded = decode();
      json = new byte[0];
    }
    return decoded;
  }

  private History decode() {
    try {
      SavedState.HistoryFile file = Json.read(json, SavedState.HistoryFile.class);
      return file.login().equals(login)
          ? PartsReader.history(file.undo(), file.redo())
          : History.EMPTY;
    } catch (RuntimeException | StackOverflowError damaged) {
      return History.EMPTY;
    }
  }

  private final class Steps extends AbstractList<History.Snapshot> {
    private final Function<History, List<History.Snapshot>> side;

    Steps(Function<History, List<History.Snapshot>> side) {
      this.side = side;
    }

    @Override
    public History.Snapshot get(int index) {
      return side.apply(decoded()).get(index);
    }

    @Override
    public int size() {
      return side.apply(decoded()).size();
    }
  }
}
