/**
 * Undies in Spring MVC: {@link dev.undies.spring.UndiesView} for view names, {@link dev.undies.spring.Download} for REST
 * endpoints, and {@link dev.undies.spring.Web} for what a template needs from the request.
 */
@NullMarked
package dev.undies.spring;

import org.jspecify.annotations.NullMarked;
