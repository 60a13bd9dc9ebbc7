/**
 * Everything that changes the desk, as functions from one {@link gar.model.State} to the next. A
 * function that will not do as asked throws a {@link gar.catalogue.Refusal}. The package is pure.
 *
 * <p>{@link gar.command.Transitions} leads from the catalogue to the rest.
 */
@NullMarked
package gar.command;

import org.jspecify.annotations.NullMarked;
