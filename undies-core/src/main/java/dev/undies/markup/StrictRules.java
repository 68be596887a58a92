package dev.undies.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Under {@link Options#strict}: keeps plain strings from what libraries run, and from choosing where code comes from. */
final class StrictRules {
    private static final Pattern REFRESH_DELAY = Pattern.compile("(?i)[\\s\\d.]*[;,]?\\s*(url\\s*=?)?\\s*[\"']?");

    /** The tag that the next two fields are about, since its attributes come in any order. */
    private int metaTicket;

    private boolean refreshes;
    private @Nullable String foreignTarget;

    void check(ElementName element, int ticket, AttributeName attribute, List<Object> parts) {
        AttributeKind kind = attribute.kind();
        if (kind == AttributeKind.HTMX_URL || (kind == AttributeKind.LINK && attribute.isWatchedOn(element))) {
            if (!UrlRules.hasKnownOrigin(parts)) {
                throw foreign(UrlRules.head(parts), attribute.name(), element);
            }
        } else if (element.is(ElementName.META) && attribute.isWatchedOn(element)) {
            checkRefresh(element, ticket, attribute, parts);
        } else if (kind.mattersOnlyWhenStrict() && !AttributeRules.areCode(parts)) {
            String value = AttributeRules.join(parts);
            if (kind == AttributeKind.HTMX_TRIGGER ? value.contains("[") : !value.isEmpty()) {
                throw new IllegalArgumentException(
                        "The attribute " + attribute.name() + " of " + element
                                + " holds code, so under the option strict it takes only trusted values. Wrap your own code in raw(…), and pass data as json(…).");
            }
        }
    }

    private void checkRefresh(ElementName element, int ticket, AttributeName attribute, List<Object> parts) {
        if (ticket != metaTicket) {
            metaTicket = ticket;
            refreshes = false;
            foreignTarget = null;
        }
        String value = AttributeRules.join(parts);
        if (attribute.key().equals("http-equiv")) {
            refreshes = value.strip().equalsIgnoreCase("refresh");
        } else {
            Matcher delay = REFRESH_DELAY.matcher(value);
            int start = delay.lookingAt() ? delay.end() : 0;
            String first = parts.get(0).toString();
            List<Object> target = AttributeRules.isRaw(parts.get(0)) && start < first.length()
                    ? List.of(Tags.raw(first.substring(start)), value.substring(first.length()))
                    : List.of(value.substring(start));
            foreignTarget =
                    AttributeRules.areTrusted(parts) || UrlRules.hasKnownOrigin(target) ? null : UrlRules.head(target);
        }
        if (refreshes && foreignTarget != null) {
            throw foreign(foreignTarget, "the refresh", element);
        }
    }

    private static IllegalArgumentException foreign(String url, String place, ElementName element) {
        return new IllegalArgumentException(
                "The URL \"" + url + "\" in " + place + " of " + element
                        + " may lead to another origin, which the option strict allows only for trusted values. Give a path, or wrap your own URL in raw(…).");
    }
}
