package dev.undies.spring;

import dev.undies.template.Template;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.annotation.ReflectiveProcessor;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;

/** Lets a native image bind a view's model record. */
final class ModelHints implements ReflectiveProcessor {
    @Override
    public void registerReflectionHints(ReflectionHints hints, AnnotatedElement element) {
        ResolvableType view = element instanceof Method method
                ? ResolvableType.forMethodReturnType(method)
                : ResolvableType.forClass((Class<?>) element);
        Class<?> model = view.as(Template.class).getGeneric(0).toClass();
        if (model.isRecord() || KotlinDetector.isKotlinType(model)) {
            hints.registerType(
                    model, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_DECLARED_METHODS);
        }
    }
}
