package dev.undies.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a/{x}?q={y}#f",
                "https://example.com/é b/{x}/{y}",
                "mailto:a@example.com",
                "/100/{x};v={y}",
                "?a={x}&b=+{y}"
            })
    void urlsAreTheSameWithoutSpringWeb(String template) {
        Object[] values = {"a/b ~*$\\+é😀&=", null};
        assertThat(Links.expandWithoutSpringWeb(template, values)).isEqualTo(Links.expand(template, values));
    }

    @Test
    void aChangedUrlNamesNoHostAndNoSession() {
        assertThat(Links.changed("//evil.example/a;jsessionid=1", "%zz&b", Map.of("b", List.of())))
                .isEqualTo("/evil.example/a?%zz");
    }
}
