/** The X side: routes events to the subpackages, and has the state drawn. */
@org.jspecify.annotations.NullMarked
package gar.display;
