/** garctl in Java, for when garctl.c is not built or finds no gar to ask. */
@org.jspecify.annotations.NullMarked
package gar.ctl;
