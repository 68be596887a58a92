package dev.undies.demo.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Turns a page, or a piece of one, into the source of a template. */
final class HtmlToJava {
    static final int MAX_LENGTH = 500_000;
    private static final int MAX_DEPTH = 200;

    /** With more, the class could outgrow the 65,535 constants of a class file. */
    private static final int MAX_PARTS = 25_000;

    private static final int PARTS_PER_BLOCK = 4;

    /** Deeper blocks, and longer ones, go into methods of their own. */
    private static final int MAX_NESTING = 6;

    private static final int MAX_CALLS = 600;
    private static final int LINE = 120;
    private static final String STEP = "    ";
    private static final Pattern WHOLE_PAGE =
            Pattern.compile("(?is)(?:\\s|<!--.*?-->|<\\?.*?>)*+<(!doctype|html|head|body)[\\s>]");

    private final List<StringBuilder> methods = new ArrayList<>();
    private final Map<String, Integer> methodNames = new HashMap<>();
    private int parts;
    private boolean usesRaw;

    private HtmlToJava() {}

    /** @throws IllegalArgumentException if the HTML is too long, too deep, or too much for one class */
    static String convert(String html, String className) {
        if (html.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("The HTML has more than 500,000 characters; convert it in pieces.");
        }
        Element root = parse(html.replaceFirst("^\uFEFF", ""));
        root.traverse((node, depth) -> {
            if (depth > MAX_DEPTH) {
                throw new IllegalArgumentException("The HTML is nested more than " + MAX_DEPTH
                        + " deep; look for elements that are never closed.");
            }
        });
        Whitespace.trim(root, true);
        HtmlToJava converter = new HtmlToJava();
        converter.method("@Override\n    public void render(Html h, Void model)", root.childNodes());
        return (converter.usesRaw ? "import static dev.undies.markup.Tags.raw;\n\n" : "")
                + "import dev.undies.markup.Html;\nimport dev.undies.template.HtmlTemplate;\n\npublic class "
                + className + " implements HtmlTemplate<Void> {\n" + String.join("\n", converter.methods) + "}\n";
    }

    /** A piece is parsed as a template's content, where rows and cells may stand alone. */
    static Element parse(String given) {
        String html = given.replaceAll("\r\n?", "\n");
        if (WHOLE_PAGE.matcher(html).lookingAt()) {
            return Jsoup.parse(html);
        }
        return new Element("div").appendChildren(Parser.parseFragment(html, new Element("template"), ""));
    }

    private void method(String signature, List<Node> nodes) {
        StringBuilder code = new StringBuilder(STEP + signature + " {\n");
        methods.add(code);
        statements(nodes, 2, code);
        code.append(STEP + "}\n");
    }

    private void extract(String wish, List<Node> nodes, int level, StringBuilder code) {
        String base = "write" + camelCase(wish);
        int count = methodNames.merge(base, 1, Integer::sum);
        String name = base + (count > 1 ? "_" + count : "");
        line(code, level, name + "(h);");
        method("private void " + name + "(Html h)", nodes);
    }

    static String camelCase(String text) {
        return Pattern.compile("[A-Za-z0-9]{1,30}")
                .matcher(text)
                .results()
                .limit(4)
                .map(word -> word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1))
                .collect(Collectors.joining());
    }

    private void statements(List<Node> nodes, int level, StringBuilder code) {
        int calls = nodes.stream().mapToInt(node -> 1 + node.attributesSize()).sum();
        if (calls > MAX_CALLS && nodes.size() > 1) {
            extract("part", nodes.subList(0, nodes.size() / 2), level, code);
            extract("part", nodes.subList(nodes.size() / 2, nodes.size()), level, code);
            return;
        }
        for (Node node : nodes) {
            count(1 + node.attributesSize());
            if (node instanceof Element element) {
                element(element, level, code);
            } else if (node instanceof Comment comment) {
                line(code, level, comment(comment.getData(), STEP.repeat(level + 2)));
            } else if (node instanceof DocumentType type) {
                line(
                        code,
                        level,
                        type.publicId().isEmpty() && type.systemId().isEmpty()
                                ? "h.doctype();"
                                : "h.raw(" + JavaText.literal(type.outerHtml()) + ");");
            } else if (node instanceof TextNode || node instanceof DataNode) {
                line(code, level, "h.text(" + content(node, level) + ");");
            }
        }
    }

    private void element(Element element, int level, StringBuilder code) {
        String name = element.tagName();
        List<Node> children = element.childNodes();
        if (!Calls.isLegal(name)) {
            line(code, level, "// No element can be named " + inComment(name) + ", so only its content follows.");
            statements(children, level, code);
            return;
        }
        List<String> calls = attributes(element, level, code);
        String start = Calls.hasMethod(name) ? "h." + name + "(" : "h.element(" + JavaText.literal(name);
        if (children.isEmpty()) {
            line(code, level, chain(start + ")", calls, level) + ";");
            return;
        }
        boolean isText =
                children.size() == 1 && (children.get(0) instanceof TextNode || children.get(0) instanceof DataNode);
        String opening = calls.isEmpty()
                ? start + (Calls.hasMethod(name) ? "" : ", ")
                : chain(start + ")", calls, level) + (isText ? ".text(" : ".with(");
        if (isText) {
            line(code, level, opening + content(children.get(0), level) + ");");
            return;
        }
        count(PARTS_PER_BLOCK);
        StringBuilder inner = new StringBuilder();
        if (level > MAX_NESTING && element.children().stream().anyMatch(child -> child.childrenSize() > 0)) {
            extract(
                    !element.id().isEmpty()
                            ? element.id()
                            : element.classNames().stream().findFirst().orElse(name),
                    children,
                    level + 1,
                    inner);
        } else {
            statements(children, level + 1, inner);
        }
        String only = inner.toString().strip();
        boolean fits = only.indexOf('\n') < 0
                && only.endsWith(";")
                && level * STEP.length() + opening.length() + only.length() + "() -> )".length() <= LINE;
        line(
                code,
                level,
                opening
                        + (fits
                                ? "() -> " + only.substring(0, only.length() - 1)
                                : "() -> {\n" + inner + STEP.repeat(level) + "}")
                        + ");");
    }

    private List<String> attributes(Element element, int level, StringBuilder code) {
        List<String> calls = new ArrayList<>();
        for (Attribute attribute : element.attributes()) {
            String call = Calls.attribute(element.tagName(), attribute.getKey(), attribute.getValue());
            if (call == null) {
                line(
                        code,
                        level,
                        "// The attribute " + inComment(attribute.getKey())
                                + " is left out, since its name is illegal.");
            } else {
                usesRaw |= call.contains("raw(\"");
                calls.add(call);
            }
        }
        return calls;
    }

    private static String chain(String start, List<String> calls, int level) {
        String oneLine = start + String.join("", calls);
        return level * STEP.length() + oneLine.length() <= LINE - 20 || calls.size() < 2
                ? oneLine
                : start + String.join("\n" + STEP.repeat(level + 2), calls);
    }

    /** Scripts and their kin hold no character references, but in SVG they do. */
    private String content(Node node, int level) {
        Element parent = (Element) requireNonNull(node.parent());
        String text = node instanceof DataNode data ? data.getWholeData() : ((TextNode) node).getWholeText();
        String indent = STEP.repeat(level + 2);
        if (!parent.normalName().matches("script|style|xmp|iframe|noembed|noframes")) {
            return JavaText.block(text, indent);
        }
        usesRaw = true;
        boolean foreign = node instanceof TextNode && !parent.tag().namespace().equals(Parser.NamespaceHtml);
        return "raw(" + JavaText.block(foreign ? text.replace("&", "&amp;").replace("<", "&lt;") : text, indent) + ")";
    }

    /** The builder would take the markup in a conditional comment apart. */
    private static String comment(String text, String indent) {
        return Stream.of("<", ">", "&", "--").anyMatch(text::contains)
                ? "h.raw(" + JavaText.block("<!--" + text + "-->", indent) + ");"
                : "h.comment(" + JavaText.block(text.strip(), indent) + ");";
    }

    /** Java reads Unicode escapes even in comments. */
    private static String inComment(String text) {
        return JavaText.literal(text.substring(0, Math.min(text.length(), 40)));
    }

    private void count(int more) {
        parts += more;
        if (parts > MAX_PARTS) {
            throw new IllegalArgumentException(
                    "The HTML has more elements and attributes than one Java class can hold; convert it in pieces.");
        }
    }

    private static void line(StringBuilder code, int level, String text) {
        code.append(STEP.repeat(level)).append(text).append('\n');
    }
}
