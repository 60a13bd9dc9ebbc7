/**
 * The buses, through dbus-java: notifications, StatusNotifierItems and their menus, and logind.
 * Nothing here runs on the event loop.
 */
@NullMarked
package gar.dbus;

import org.jspecify.annotations.NullMarked;
