package dev.undies.data;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adjusts how {@link Columns#visible} and {@link Columns#of} show a record component, or a bean's property (on its getter or field). */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Column {
    /** The header. By default it is made from the name: {@code unitPrice} gives "Unit price". */
    String value() default "";

    /** The code of a message that replaces the header where the options have it. */
    String code() default "";

    /** An Excel number format, such as {@code #,##0.00}. */
    String format() default "";

    /** The width in characters. By default it fits the first rows. */
    double width() default 0;

    /** What the totals row shows. */
    Total total() default Total.NONE;

    /** Lower values come first; columns with the same value stay in the order of their declaration. */
    int order() default 0;

    /** The group headers above the column, the outermost first. */
    String[] group() default {};

    /** Shows the columns of the property's own type in its place. They are named like {@code address.city}. */
    boolean flatten() default false;

    /** Leaves the property out. */
    boolean ignore() default false;
}
