package dev.undies.demo.convert;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Drops the white space that a browser would not show. One space stays wherever inline content is on both sides. */
final class Whitespace {
    private static final Set<String> BLOCKS = words(
            "address article aside blockquote body br caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre search section summary table tbody td tfoot th thead tr ul");
    private static final Set<String> WITHOUT_TEXT =
            words("html head table thead tbody tfoot tr colgroup select optgroup svg g defs");
    private static final Set<String> VERBATIM =
            words("pre textarea listing script style xmp plaintext iframe noembed noframes");
    private static final Pattern KEEPING_STYLE =
            Pattern.compile("(?i)white-space\\s*:\\s*(pre|break-spaces)|whitespace-pre");
    private static final Pattern RUN = Pattern.compile("[ \t\n\r\f]+");

    /** After this many comments and scripts in a row, a space is simply kept. */
    private static final int MOST_PASSED = 20;

    private Whitespace() {}

    /** {@code isRoot} says that the element only holds the pasted nodes. */
    static void trim(Element parent, boolean isRoot) {
        if (VERBATIM.contains(parent.normalName())
                || KEEPING_STYLE
                        .matcher(parent.attr("style") + " " + parent.className())
                        .find()) {
            return;
        }
        boolean edges = isRoot || isBlock(parent);
        for (Node node : List.copyOf(parent.childNodes())) {
            if (node instanceof Element child) {
                trim(child, false);
            } else if (node instanceof TextNode text) {
                String kept = RUN.matcher(text.getWholeText()).replaceAll(" ");
                kept = breaks(node, Node::previousSibling, edges) ? kept.replaceFirst("^ ", "") : kept;
                kept = breaks(node, Node::nextSibling, edges) ? kept.replaceFirst(" \\z", "") : kept;
                if (kept.isEmpty() || (kept.equals(" ") && WITHOUT_TEXT.contains(parent.normalName()))) {
                    text.remove();
                } else {
                    text.text(kept);
                }
            }
        }
    }

    /** Whether a line starts or ends on that side of the node. */
    private static boolean breaks(Node node, Function<Node, @Nullable Node> side, boolean atEdges) {
        Node other = side.apply(node);
        for (int passed = 0; passed < MOST_PASSED && other != null && showsNothing(other); passed++) {
            other = side.apply(other);
        }
        return other == null ? atEdges : other instanceof Element element && isBlock(element);
    }

    private static boolean showsNothing(Node node) {
        return node instanceof TextNode text
                ? RUN.matcher(text.getWholeText()).matches()
                : !(node instanceof Element element) || element.normalName().matches("script|style|link|meta|template");
    }

    private static boolean isBlock(Element element) {
        return BLOCKS.contains(element.normalName())
                && !(element.attr("style") + " " + element.className()).contains("inline");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
