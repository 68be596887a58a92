package dev.undies.markup;

import java.util.regex.Pattern;

/** What a script element holds, by its {@code type}. */
enum ScriptType {
    CODE,
    JSON,
    /** Markup that a library reads as text. */
    TEMPLATE;

    private static final Pattern OF_JSON = Pattern.compile("(?i)json|importmap|speculationrules");
    private static final Pattern OF_TEMPLATE = Pattern.compile("(?i)template|tmpl|html|handlebars|mustache|jsrender");

    private static final NameCache<ScriptType> KNOWN = new NameCache<>(ScriptType::parse);

    /** An unknown type counts as code, since libraries run their own, such as {@code text/babel}. */
    static ScriptType of(String type) {
        return KNOWN.get(type);
    }

    private static ScriptType parse(String type) {
        String essence = type.replaceFirst("(?s);.*", "");
        return OF_JSON.matcher(essence).find()
                ? JSON
                : OF_TEMPLATE.matcher(essence).find() ? TEMPLATE : CODE;
    }
}
