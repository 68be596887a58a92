package dev.undies.output.internal;

/**
 * The static methods of a subclass stay plain calls, because HotSpot does not inline an exception class's code into other
 * classes. That is the only reason for the superclass: nothing here is ever made or thrown.
 *
 * <p>It is for the encoders that a template calls for each value. Inlined, a row's worth of them takes the JIT to its node
 * limit, after which it inlines nothing, and every further handle and block is allocated: 96 bytes for each row of the
 * page benchmark, against 24. {@link OutOfLine} does the same for rare paths.
 */
@SuppressWarnings("serial")
public abstract class NeverInlined extends Throwable {
    protected NeverInlined() {}
}
