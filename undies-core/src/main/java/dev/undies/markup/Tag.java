package dev.undies.markup;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A captured element that has no content yet; as it stands it is an empty element. Immutable: each attribute returns a
 * new tag. The rules for values are applied when it is written.
 */
public final class Tag extends Attributes<Tag> implements Markup {
    /** One attribute call, linked to those before it. */
    private record Call(
            @Nullable Call previous,
            AttributeName attribute,
            @Nullable Object value,
            boolean adds) {}

    private final String name;
    private final @Nullable ElementName htmlName;
    private final @Nullable Call last;

    Tag(ElementName htmlName) {
        this(htmlName.name(), htmlName, null);
    }

    Tag(String name) {
        this(ElementName.xml(name).name(), null, null);
    }

    private Tag(String name, @Nullable ElementName htmlName, @Nullable Call last) {
        this.name = name;
        this.htmlName = htmlName;
        this.last = last;
    }

    /** Returns this element with content, under the rules of {@link Element#text(Object)}. */
    public Markup text(@Nullable Object @Nullable ... content) {
        return new Captured(this, content);
    }

    @Override
    Tag set(AttributeName attribute, @Nullable Object value) {
        Object copy = Pieces.unwrap(value) instanceof Map<?, ?> map
                ? AttributeMaps.snapshot(attribute, map)
                : Values.snapshot(value);
        return new Tag(name, htmlName, new Call(last, attribute, copy, false));
    }

    @Override
    Tag set(AttributeName attribute, @Nullable String prefix, long number) {
        return set(attribute, new Object[] {prefix, number});
    }

    @Override
    Tag setParts(AttributeName attribute, @Nullable Object @Nullable [] parts) {
        return set(attribute, parts);
    }

    @Override
    Tag setAll(Map<String, ? extends @Nullable Object> attributes) {
        Tag result = this;
        for (Map.Entry<String, ? extends @Nullable Object> attribute : attributes.entrySet()) {
            result = result.attr(attribute.getKey(), attribute.getValue());
        }
        return result;
    }

    @Override
    Tag addClasses(@Nullable String names) {
        return new Tag(name, htmlName, new Call(last, AttributeName.CLASS, names, true));
    }

    @Override
    Tag addClasses(@Nullable String first, @Nullable String second, @Nullable String third, @Nullable String fourth) {
        return classes(Arrays.asList(first, second, third, fourth));
    }

    boolean isBlock() {
        return htmlName != null && htmlName.is(ElementName.BLOCK);
    }

    boolean isLineBreak() {
        return name.equalsIgnoreCase("br");
    }

    boolean isGeneric() {
        return htmlName == null;
    }

    /** Makes the calls that would have streamed this start tag. */
    Element replay(MarkupWriter writer) {
        ElementName element = writer.html && htmlName != null ? htmlName : writer.name(name);
        Element streamed = new Element(writer.player, element, writer.player.start(element));
        Deque<Call> calls = new ArrayDeque<>();
        for (Call call = last; call != null; call = call.previous) {
            calls.push(call);
        }
        for (Call call : calls) {
            if (call.adds) {
                streamed.addClasses((String) call.value);
            } else {
                streamed.set(call.attribute, call.value);
            }
        }
        return streamed;
    }

    /** Returns the empty element as text. */
    @Override
    public String toString() {
        return Captured.render(this, this);
    }
}
