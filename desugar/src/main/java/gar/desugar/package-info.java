/**
 * A step of the build, and no part of the product. javac leaves lambdas and a record's {@code
 * equals} for the JVM to link at their first use, which would slow gar's start and the first use of
 * each command. This turns them into plain classes and methods.
 */
package gar.desugar;
