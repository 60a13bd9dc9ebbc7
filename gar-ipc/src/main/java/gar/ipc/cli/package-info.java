/** garctl's command line, help and completions, all made from {@link gar.api.Command}. */
@org.jspecify.annotations.NullMarked
package gar.ipc.cli;
