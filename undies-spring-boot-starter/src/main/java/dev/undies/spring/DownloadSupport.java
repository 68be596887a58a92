package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.spring.internal.Envelope;
import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.Renderer;
import jakarta.servlet.http.Cookie;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.EntityResponse;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Teaches {@link Download} to all that can return one: controllers, exception handlers and functional endpoints. */
final class DownloadSupport implements BeanPostProcessor {
    private final Supplier<Renderer> renderer;

    DownloadSupport(Supplier<Renderer> renderer) {
        this.renderer = renderer;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setReturnValueHandlers(
                    DownloadHandler.before(requireNonNull(adapter.getReturnValueHandlers()), renderer, false));
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(resolver -> postProcessAfterInitialization(resolver, name));
        } else if (bean instanceof ExceptionHandlerExceptionResolver resolver
                && resolver.getReturnValueHandlers() != null) {
            resolver.setReturnValueHandlers(
                    DownloadHandler.before(resolver.getReturnValueHandlers().getHandlers(), renderer, true));
        } else if (bean instanceof RouterFunctionMapping mapping && mapping.getRouterFunction() != null) {
            mapping.setRouterFunction(filtered(mapping.getRouterFunction()));
        }
        return bean;
    }

    private <T extends ServerResponse> RouterFunction<ServerResponse> filtered(RouterFunction<T> routes) {
        return routes.filter((request, next) -> writeIfDownload(request, next.handle(request)));
    }

    @SuppressWarnings("NullAway") // Spring takes null for a request that has been answered.
    private ServerResponse writeIfDownload(ServerRequest request, ServerResponse answer) throws Exception {
        if (!(answer instanceof EntityResponse<?> entity && entity.entity() instanceof Download download)) {
            return answer;
        }
        List<Cookie> cookies =
                answer.cookies().values().stream().flatMap(List::stream).toList();
        Job job = download.toJob(
                request.method() + " "
                        + request.attribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
                                .orElse("route"),
                renderer.get(),
                new Envelope(answer.statusCode(), answer.headers(), cookies));
        ServletRequestAttributes current = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        renderer.get().render(job, request.servletRequest(), requireNonNull(current.getResponse()));
        return null;
    }
}
