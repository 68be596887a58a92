package dev.undies.template;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Templates and layouts by name. Each kind has its own names, so a page and its export can share one. Safe for use by
 * several threads. A lookup cannot check the model's type: a wrong one fails when the template is rendered.
 */
public final class Templates {
    private final Map<Class<?>, Map<String, Object>> byKind = new ConcurrentHashMap<>();

    /** Starts an empty registry. */
    public Templates() {}

    /**
     * Adds a template.
     *
     * @throws IllegalArgumentException if there is one of this kind and name
     */
    public Templates add(String name, Template<?> template) {
        for (Class<?> kind : Template.class.getPermittedSubclasses()) {
            if (kind.isInstance(requireNonNull(template, "template"))) {
                put(kind, name, template);
            }
        }
        return this;
    }

    /**
     * Adds a layout.
     *
     * @throws IllegalArgumentException if there is one of this name
     */
    public Templates add(String name, Layout<?, ?> layout) {
        put(Layout.class, name, requireNonNull(layout, "layout"));
        return this;
    }

    /** Returns the HTML template of this name, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> HtmlTemplate<M> html(String name) {
        return get(HtmlTemplate.class, name);
    }

    /** Returns the XML template of this name, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> XmlTemplate<M> xml(String name) {
        return get(XmlTemplate.class, name);
    }

    /** Returns the text template of this name, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> TextTemplate<M> text(String name) {
        return get(TextTemplate.class, name);
    }

    /** Returns the workbook template of this name, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <M> SheetTemplate<M> sheet(String name) {
        return get(SheetTemplate.class, name);
    }

    /** Returns the layout of this name, or throws {@link TemplateException}. */
    @SuppressWarnings("unchecked")
    public <B, M> Layout<B, M> layout(String name) {
        return get(Layout.class, name);
    }

    private void put(Class<?> kind, String name, Object source) {
        if (named(kind).putIfAbsent(name, source) != null) {
            throw new IllegalArgumentException(
                    "There already is a " + kind.getSimpleName() + " \"" + name + "\"; choose another name.");
        }
    }

    private <T> T get(Class<T> kind, String name) {
        Object source = named(kind).get(name);
        if (source == null) {
            throw new TemplateException(
                    "There is no " + kind.getSimpleName() + " \"" + name + "\"; the names are "
                            + new TreeSet<>(named(kind).keySet()) + ".",
                    null);
        }
        return kind.cast(source);
    }

    private Map<String, Object> named(Class<?> kind) {
        return byKind.computeIfAbsent(kind, added -> new ConcurrentHashMap<>());
    }
}
