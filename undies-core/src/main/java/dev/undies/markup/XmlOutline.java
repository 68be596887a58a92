package dev.undies.markup;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** After an XML declaration: refuses what would make the document ill-formed outside its root. */
final class XmlOutline {
    private static final Pattern TAG = Pattern.compile("<[^!?]");

    private boolean checked;
    private boolean hasDoctype;
    private @Nullable ElementName root;

    void declared() {
        checked = true;
    }

    void beforeRoot(ElementName element) {
        if (checked && root != null) {
            throw new IllegalStateException(element + " would be a second root after " + root
                    + ", and XML has only one. Put both inside one element.");
        }
        root = element;
    }

    void beforeDoctype() {
        if (checked && (root != null || hasDoctype)) {
            throw new IllegalStateException(
                    "A document has one doctype, before its root; move it up to the declaration.");
        }
        hasDoctype = true;
    }

    void beforeText(String text) {
        if (checked && !text.chars().allMatch(c -> c == ' ' || c == '\n' || c == '\t')) {
            throw new IllegalStateException("The text \"" + text.substring(0, Math.min(text.length(), 40))
                    + "\" stands outside the root, where XML allows none. Write it inside an element.");
        }
    }

    /** Raw markup may open a root of its own, after which the builder cannot know what is inside. */
    void beforeRaw(String markup) {
        checked = checked && !TAG.matcher(markup).find();
    }
}
