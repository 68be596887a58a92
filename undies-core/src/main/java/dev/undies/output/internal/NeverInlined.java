package dev.undies.output.internal;

/**
 * The static methods of a subclass stay plain calls, because HotSpot does not inline an exception class's code into other
 * classes. That is the only reason for the superclass: nothing here is ever made or thrown.
 *
 * <p>It is for the steps that a template takes for each element, attribute and value. Inlined, a dozen of them take the JIT
 * to its node limit, after which it inlines nothing, and every further handle and block is allocated.
 *
 * <p>The rule does not hold for a call that stands in the very method being compiled. So a method that must stay small
 * enough to be inlined, as those of an element's handle must, calls these through one that only forwards.
 */
@SuppressWarnings("serial")
public abstract class NeverInlined extends Throwable {
    protected NeverInlined() {}
}
