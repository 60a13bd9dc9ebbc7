/**
 * What gar does as the leader of a login: the environment, autostart, logging out, saved sessions
 * and the outputs.
 */
@NullMarked
package gar.login;

import org.jspecify.annotations.NullMarked;
