package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.markup.Html;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.TextTemplate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.annotation.ReflectiveRuntimeHintsRegistrar;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;

class RuntimeHintsTest {
    record OfClass(String name) {}

    record OfMethod(String name) {}

    @UndiesView("class")
    static class Page implements HtmlTemplate<OfClass> {
        @Override
        public void render(Html h, OfClass model) {
            h.p(model.name());
        }
    }

    static class Views {
        @UndiesView("method")
        TextTemplate<OfMethod> text() {
            return (t, model) -> t.line(model.name());
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {OfClass.class, OfMethod.class})
    void modelRecordCanBeConstructedInANativeImage(Class<?> model) {
        RuntimeHints hints = new RuntimeHints();
        new ReflectiveRuntimeHintsRegistrar().registerRuntimeHints(hints, Page.class, Views.class);
        assertThat(RuntimeHintsPredicates.reflection()
                        .onType(model)
                        .withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS))
                .accepts(hints);
    }
}
