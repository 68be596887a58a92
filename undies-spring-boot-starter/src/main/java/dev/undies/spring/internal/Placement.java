package dev.undies.spring.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Whether a render has the response to itself. */
enum Placement {
    ALONE,
    /** Others write to the same response: in an include, or as one of several fragments. */
    EMBEDDED,
    /** Spring collects it as the data of one server-sent event. */
    EVENT;

    /** Spring has no public mark for fragments or events; FragmentsTest notices if these classes are renamed. */
    static Placement of(HttpServletRequest request, HttpServletResponse response) {
        String name = response.getClass().getName();
        if (name.startsWith("org.springframework.web.servlet.") && name.contains("Fragment")) {
            return wrapperIn(response, "org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter")
                            != null
                    ? EVENT
                    : EMBEDDED;
        }
        return request.getDispatcherType() == DispatcherType.INCLUDE || response.isCommitted() ? EMBEDDED : ALONE;
    }

    /** The outermost wrapper whose class name starts so. */
    static @Nullable ServletResponseWrapper wrapperIn(ServletResponse response, String className) {
        if (!(response instanceof ServletResponseWrapper wrapper)) {
            return null;
        }
        return wrapper.getClass().getName().startsWith(className)
                ? wrapper
                : wrapperIn(wrapper.getResponse(), className);
    }
}
