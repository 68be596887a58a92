package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.assertj.core.api.SoftAssertions;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A document as the JDK's XML parser reads it. In paths, elements need no prefix, and attributes go by local name. */
public record Dom(Node node) {
    public static Dom parse(String xml) {
        return parse(xml.getBytes(UTF_8));
    }

    public static Dom parse(byte[] xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setCoalescing(true);
            javax.xml.parsers.DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
            return new Dom(builder.parse(new ByteArrayInputStream(xml)));
        } catch (Exception e) {
            throw new IllegalArgumentException("Not well-formed: " + e.getMessage(), e);
        }
    }

    public List<Dom> all(String path) {
        String local = path.replaceAll("(?<=^|[/@\\[])([A-Za-z]\\w*)(?![\\w(])", "*[local-name()='$1']");
        try {
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(local, node, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> new Dom(nodes.item(i)))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    public List<String> texts(String path) {
        return all(path).stream().map(found -> found.node.getTextContent()).toList();
    }

    /** The text of the one match. */
    public String text(String path) {
        assertThat(texts(path)).as(path).hasSize(1);
        return texts(path).get(0);
    }

    /**
     * Checks each line: a path, an arrow, and what its matches hold, joined by commas. A path starts anywhere, and an element
     * with a {@code val} attribute holds that. An empty match is written as an underscore.
     */
    public Dom has(String lines) {
        SoftAssertions.assertSoftly(softly -> lines.lines()
                .map(line -> line.split(" *-> *", -1))
                .forEach(line -> softly.assertThat(all("//" + line[0]).stream()
                                .map(found -> found.node instanceof Element element && element.hasAttribute("val")
                                        ? element.getAttribute("val")
                                        : found.node.getTextContent())
                                .map(text -> text.isEmpty() ? "_" : text)
                                .collect(Collectors.joining(",")))
                        .as(line[0])
                        .isEqualTo(line[1])));
        return this;
    }

    /** The attributes of the one match, by local name. */
    public Map<String, String> attributes(String path) {
        assertThat(all(path)).as(path).hasSize(1);
        return all(path + "/@*").stream()
                .collect(Collectors.toMap(found -> found.node.getLocalName(), found -> found.node.getNodeValue()));
    }
}
