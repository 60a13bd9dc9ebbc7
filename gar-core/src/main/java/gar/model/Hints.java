package gar.model;

import org.jspecify.annotations.Nullable;

/**
 * What an application says about its window.
 *
 * @param pid zero if unknown
 * @param parent the window that this one is transient for, which gar may not know
 * @param decorated false if it draws its own title bar
 * @param takesInput false if it never wants the keyboard
 */
public record Hints(
    String title,
    String className,
    String instance,
    String role,
    WindowType type,
    int pid,
    @Nullable WindowId parent,
    boolean decorated,
    boolean takesInput,
    SizeHints size) {}
