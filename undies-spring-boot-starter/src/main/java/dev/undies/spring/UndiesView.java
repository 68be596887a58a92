package dev.undies.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.aot.hint.annotation.Reflective;
import org.springframework.stereotype.Component;

/**
 * Makes a template the view of this name. Put it on a class, which becomes a bean, or on a {@code @Bean} method. One name
 * can have one template of each kind, and the request chooses between them.
 *
 * <p>The template's model type says how the controller's model reaches it. A record's components are bound by name; a
 * missing attribute is an error unless its component is an {@code Optional} or {@code @Nullable}, and a {@code Rows}
 * component also takes an {@code Iterable} or a {@code Stream}. A {@code Map} is the whole model, and {@code Void} none.
 * Any other type, and a record that is itself in the model, is the one attribute of that type.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Component
@Reflective(ModelHints.class)
public @interface UndiesView {
    /** A model attribute of this name sets the file name of one export, without the extension. */
    String FILE_NAME_ATTRIBUTE = "dev.undies.fileName";

    /** The name that controllers return, or several. It is not the bean's name. */
    // Spring would take a single String for the bean's name, and a page and its export would then clash.
    String[] value();

    /** The file name of a workbook, without the extension. By default it is the view's name, with "-" for "/". */
    String fileName() default "";

    /**
     * The content type of an HTML, XML or text template, if not the usual one: {@code application/atom+xml}. Give no
     * charset; it is always UTF-8.
     */
    String contentType() default "";

    /**
     * Whether {@code ?format=} chooses among the templates of this name. Set it to false where the page gives that parameter
     * another meaning; the {@code Accept} header still chooses. False on one template holds for all of its name.
     */
    boolean formatParameter() default true;
}
