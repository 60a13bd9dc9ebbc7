/**
 * Functions from one {@link gar.model.State} to the next. One that cannot do as asked throws a
 * {@link gar.api.CommandException}. Pure.
 */
@org.jspecify.annotations.NullMarked
package gar.ops;
