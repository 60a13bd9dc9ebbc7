package gar.i3.config;

import gar.collect.Lists;
import gar.i3.I3Gaps;
import gar.i3.config.Statement.GarCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** i3's {@code gaps}, which add up to gar's only once they have all been read. */
final class GapDirectives {

  /** One line's gap. The {@code workspace} is null for all. */
  private record Gap(Line line, @Nullable Object workspace, String kind, int pixels) {}

  private final List<Gap> directives = new ArrayList<>();

  void read(Directive directive, @Nullable Object workspace) {
    directives.add(
        new Gap(
            directive.line(),
            workspace,
            directive.in().require(I3Gaps.KINDS.toArray(String[]::new)),
            directive.lastNumber()));
  }

  boolean isEmpty() {
    return directives.isEmpty();
  }

  List<Statement> statements() {
    I3Gaps usual = applied(I3Gaps.NONE, null);
    List<Statement> statements = new ArrayList<>();
    addChanges(statements, I3Gaps.NONE, usual, null);
    directives.stream()
        .map(Gap::workspace)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(workspace -> addChanges(statements, usual, applied(usual, workspace), workspace));
    return statements;
  }

  private I3Gaps applied(I3Gaps base, @Nullable Object workspace) {
    I3Gaps gaps = base;
    for (Gap each :
        Lists.filter(directives, directive -> Objects.equals(directive.workspace, workspace))) {
      gaps = gaps.with(each.kind, old -> each.pixels);
    }
    return gaps;
  }

  private void addChanges(
      List<Statement> statements, I3Gaps from, I3Gaps to, @Nullable Object workspace) {
    Line line =
        Lists.filter(directives, each -> workspace == null || workspace.equals(each.workspace))
            .get(0)
            .line;
    to.settings()
        .forEach(
            (setting, value) -> {
              if (!value.equals(from.settings().get(setting))) {
                statements.add(
                    new Statement(
                        line,
                        workspace == null
                            ? GarCall.set(setting, value)
                            : GarCall.of("set", setting.name(), value, workspace)));
              }
            });
  }
}
