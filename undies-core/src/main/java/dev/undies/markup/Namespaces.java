package dev.undies.markup;

import java.util.ArrayList;
import java.util.List;

/** Knows which elements of an XML document a browser takes for its own. In HTML, all are. */
final class Namespaces {
    enum Vocabulary {
        XHTML,
        SVG_OR_MATH,
        OTHER
    }

    /** {@code depth} is that of the declaring element's parent. */
    private record Binding(int depth, String prefix, Vocabulary vocabulary) {}

    private final boolean html;

    /** Only those from the first browser namespace on, since all others change nothing. */
    private final List<Binding> bindings = new ArrayList<>(0);

    Namespaces(boolean html) {
        this.html = html;
    }

    /** True for HTML, and for XML inside an element that declares XHTML, SVG or MathML. */
    boolean isNearBrowser() {
        return html || !bindings.isEmpty();
    }

    /** Whether an element below the root declares one, so that {@link #beforeStart} must be called for each element. */
    boolean hasInnerBindings() {
        return !bindings.isEmpty() && bindings.get(bindings.size() - 1).depth > 0;
    }

    void beforeStart(ElementName element, int depth) {
        while (!bindings.isEmpty() && bindings.get(bindings.size() - 1).depth >= depth) {
            bindings.remove(bindings.size() - 1);
        }
        if (depth == 0 && element.is(ElementName.BROWSER_ROOT)) {
            bindings.add(new Binding(
                    0,
                    prefixOf(element.name()),
                    element.is(ElementName.BLOCK) ? Vocabulary.XHTML : Vocabulary.SVG_OR_MATH));
        }
    }

    void declare(AttributeName attribute, String uri, int depth) {
        Vocabulary vocabulary = switch (uri) {
            case "http://www.w3.org/1999/xhtml" -> Vocabulary.XHTML;
            case "http://www.w3.org/2000/svg", "http://www.w3.org/1998/Math/MathML" -> Vocabulary.SVG_OR_MATH;
            default -> Vocabulary.OTHER;
        };
        if (!html && (vocabulary != Vocabulary.OTHER || !bindings.isEmpty())) {
            bindings.add(new Binding(
                    depth, attribute.key().equals("xmlns") ? "" : NameSyntax.localPart(attribute.name()), vocabulary));
        }
    }

    /** The vocabulary of the element whose start tag is being written. */
    Vocabulary of(ElementName element) {
        for (int i = bindings.size() - 1; i >= 0; i--) {
            if (bindings.get(i).prefix.equals(prefixOf(element.name()))) {
                return bindings.get(i).vocabulary;
            }
        }
        return html ? Vocabulary.XHTML : Vocabulary.OTHER;
    }

    private static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }
}
