package gar.persist;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Program;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.ActionValues;
import gar.model.ContainerIds;
import gar.model.SavedLayout;
import gar.model.SavedSession;
import gar.model.WorkspaceList;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file of the saved session. */
public record SessionFile(Path file) {
  private static final TreeFormat.Header NEWEST = new TreeFormat.Header("gar-session", 1);
  private static final int MAX_PROGRAMS = 200;

  private record Content(
      String format, int version, List<DeskRecord> workspaces, List<ProgramRecord> programs) {}

  private record DeskRecord(
      String name,
      boolean shown,
      TreeFormat.@Nullable TilingRecord tiling,
      List<WindowRecord> windows) {}

  private record WindowRecord(String className, String instance, Map<String, Object> actions) {}

  /** A program has one of {@code entry}, {@code command} and {@code words}. */
  private record ProgramRecord(
      String className,
      @Nullable String entry,
      @Nullable String command,
      @Nullable List<String> words,
      @Nullable String folder) {}

  public void write(SavedSession session) {
    Content content =
        new Content(
            NEWEST.format(),
            NEWEST.version(),
            Lists.map(session.desks(), SessionFile::write),
            session.starts().stream().limit(MAX_PROGRAMS).map(SessionFile::write).toList());
    try {
      AtomicFile.replace(file, Json.file(content));
    } catch (IOException e) {
      throw new CommandException("Cannot write " + file + ": " + AtomicFile.reason(e));
    }
  }

  /**
   * Reads the session, if there is one. A file that cannot be used is renamed, and named in a
   * {@link CommandException}.
   */
  public Optional<SavedSession> read() {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      byte[] json = AtomicFile.read(file);
      TreeFormat.versionOf(json, NEWEST);
      Content content = Json.read(json, Content.class);
      if (content.programs.size() > MAX_PROGRAMS
          || content.workspaces.size() > WorkspaceList.MAX_SIZE) {
        throw new CommandException(
            "it is past the limit of "
                + MAX_PROGRAMS
                + " programs or "
                + WorkspaceList.MAX_SIZE
                + " workspaces");
      }
      return Optional.of(
          new SavedSession(
              Lists.map(content.workspaces, SessionFile::read),
              Lists.map(content.programs, SessionFile::read)));
    } catch (CommandException failure) {
      Path aside = file.resolveSibling(file.getFileName() + ".old");
      throw new CommandException(
          file
              + (file.toFile().renameTo(aside.toFile())
                  ? " is set aside as " + aside.getFileName()
                  : " cannot be used")
              + ": "
              + failure.reason());
    }
  }

  private static DeskRecord write(SavedSession.Desk desk) {
    return new DeskRecord(
        desk.name(),
        desk.isShown(),
        desk.tiles() == null ? null : TreeFormat.write(desk.tiles().tiling()),
        Lists.map(
            desk.windows(),
            place ->
                new WindowRecord(place.className(), place.instance(), place.actions().toPlain())));
  }

  private static ProgramRecord write(SavedSession.Start start) {
    if (start.program() instanceof Program.Entry entry) {
      return entry.id().isEmpty()
          ? new ProgramRecord(start.className(), null, null, entry.words(), entry.folder())
          : new ProgramRecord(start.className(), entry.id(), null, null, null);
    }
    return start.program() instanceof Program.Words list
        ? new ProgramRecord(start.className(), null, null, list.words(), null)
        : new ProgramRecord(start.className(), null, start.program().toString(), null, null);
  }

  private static SavedSession.Desk read(DeskRecord desk) {
    return new SavedSession.Desk(
        Parameter.WORKSPACE_NAME.type().parse("a workspace's name", desk.name),
        desk.shown,
        desk.tiling == null
            ? null
            : new SavedLayout(ContainerIds.withoutAny(TreeFormat.readLayout(desk.tiling).tiling())),
        Lists.map(
            desk.windows,
            window ->
                new SavedSession.Place(
                    window.className, window.instance, ActionValues.parse(window.actions))));
  }

  private static SavedSession.Start read(ProgramRecord saved) {
    Program program =
        saved.entry != null
            ? new Program.Entry(Parameter.FILE.type().parse("an entry", saved.entry), List.of(), "")
            : Parameter.PROGRAM
                .type()
                .parse("a program", saved.words == null ? saved.command : saved.words);
    return new SavedSession.Start(
        program instanceof Program.Words list && saved.folder != null
            ? new Program.Entry("", list.words(), saved.folder)
            : program,
        saved.className);
  }
}
