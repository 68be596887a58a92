package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Shows a controller's model to {@link ModelSources} before anything is put in it, since after a redirect or an exception
 * no interceptor gets to see it.
 *
 * <p>Advice alone would do, but Spring inspects advice anew for each request to any controller, which took 8% of a small
 * page's time. So it is registered only where a {@code @ModelAttribute} method fills the model without taking it.
 */
public final class ControllerModels implements BeanPostProcessor {
    private static final String ADVICE = "undiesModelAdvice";

    private final ConfigurableListableBeanFactory beans;

    public ControllerModels(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter && !beans.containsBean(ADVICE) && hasAttributeMethods()) {
            beans.registerSingleton(ADVICE, new Advice());
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            List<HandlerMethodArgumentResolver> resolvers =
                    new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
            resolvers.add(0, new ModelParameter(new HandlerMethodArgumentResolverComposite().addResolvers(resolvers)));
            adapter.setArgumentResolvers(resolvers);
        }
        return bean;
    }

    private boolean hasAttributeMethods() {
        return Stream.of(Controller.class, ControllerAdvice.class)
                .flatMap(mark -> Arrays.stream(BeanFactoryUtils.beanNamesForAnnotationIncludingAncestors(beans, mark)))
                .map(beans::getType)
                .filter(Objects::nonNull)
                .flatMap(type -> Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type)))
                .anyMatch(ControllerModels::returnsAttribute);
    }

    private static boolean returnsAttribute(Method method) {
        return method.getReturnType() != void.class
                && AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class);
    }

    /** Runs before the application's own {@code @ModelAttribute} methods. */
    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    public static final class Advice {
        Advice() {}

        @ModelAttribute
        void watch(Model model, HttpServletRequest request) {
            ModelSources.watch(model.asMap(), request);
        }
    }

    /** Leaves the parameter to the resolver that would have had it. */
    private record ModelParameter(HandlerMethodArgumentResolver others) implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            Class<?> type = parameter.getParameterType();
            boolean bareMap = Map.class.isAssignableFrom(type) && !parameter.hasParameterAnnotations();
            return (bareMap || Model.class.isAssignableFrom(type)) && others.supportsParameter(parameter);
        }

        @Override
        public @Nullable Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest web,
                @Nullable WebDataBinderFactory binders)
                throws Exception {
            if (container != null) {
                ModelSources.watch(
                        container.getDefaultModel(), requireNonNull(web.getNativeRequest(HttpServletRequest.class)));
            }
            return others.resolveArgument(parameter, container, web, binders);
        }
    }
}
