package gar.model;

import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.tree.WindowId;
import gar.ui.Icon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an application says about its window.
 *
 * @param namesType false if the window says nothing of its type, and so counts as normal
 * @param pid zero if unknown
 * @param parent the window that this one is transient for, which may be the root or unknown to gar
 * @param group the leader of its window group
 * @param decoration less than full if it draws its own title bar
 * @param takesInput false if it never wants the keyboard
 * @param qtFrameless whether it has the window type by which Qt asks for no frame
 * @param struts the strips along the root's edges that it wants kept free
 * @param fullscreenArea what the monitors span that it names for fullscreen
 * @param icon null until a title bar has needed it
 * @param firstGeometry where it had put itself when gar first saw it
 */
public record Hints(
    String title,
    String className,
    String instance,
    String role,
    WindowType type,
    boolean namesType,
    int pid,
    @Nullable WindowId parent,
    @Nullable WindowId group,
    Decoration decoration,
    boolean takesInput,
    boolean qtFrameless,
    SizeHints size,
    List<Dock.Strut> struts,
    @Nullable Rect fullscreenArea,
    @Nullable Icon icon,
    String machine,
    Rect firstGeometry) {
  /** The hints of a window of which only the class is known. */
  public static Hints ofClass(String className) {
    return new Hints(
        "",
        className,
        "",
        "",
        WindowType.NORMAL,
        false,
        0,
        null,
        null,
        Decoration.FULL,
        true,
        false,
        SizeHints.NONE,
        List.of(),
        null,
        null,
        "",
        new Rect(0, 0, 1, 1));
  }

  public Hints withFirstGeometry(Rect first) {
    return new Hints(
        title,
        className,
        instance,
        role,
        type,
        namesType,
        pid,
        parent,
        group,
        decoration,
        takesInput,
        qtFrameless,
        size,
        struts,
        fullscreenArea,
        icon,
        machine,
        first);
  }

  public boolean decorated() {
    return decoration == Decoration.FULL;
  }

  /** Whether it would float for what it is: a dialog or the like, or a window of one size. */
  public boolean isDialog() {
    return type != WindowType.NORMAL || parent != null || size.isFixed();
  }
}
