package dev.undies.spring.internal;

/** A bean that is a view, and what its annotation says. An empty text is the default. */
public record ViewBean(
        String beanName, String viewName, String fileName, String contentType, boolean readsFormatParameter) {
    public ViewBean {
        viewName = withoutLeadingSlash(viewName);
    }

    /** As with other view technologies, the slash makes no difference. */
    static String withoutLeadingSlash(String name) {
        return name.startsWith("/") ? name.substring(1) : name;
    }
}
