package dev.undies.markup;

/**
 * What a template asks of its builder, together with one value. An attribute's name stands for setting it, and an
 * element's name for the whole element around the value.
 */
sealed interface Call permits AttributeName, ElementName, Call.Verb {
    enum Verb implements Call {
        /** Begins the start tag of the element that is its value. */
        START,
        /** Adds a part to the value of the latest attribute. */
        PART,
        CLASSES,
        /** Ends the start tag, for a block to follow. */
        ENTER,
        /** Ends a block that the same tape has entered. */
        LEAVE,
        /** As {@link #ENTER}, with no block. */
        PUSH,
        /** Ends an element that the same tape has pushed. */
        POP,
        /** Ends the element that is its value, which was open before the tape began. */
        EXIT,
        /** Ends the start tag, and the element after the value. */
        TEXT,
        /** Writes the value at the current place. */
        CONTENT,
        /** Writes trusted markup at the current place. A tape takes only a literal. */
        RAW,
        /** Stands after a tape's last step, and is never asked for. */
        END
    }
}
