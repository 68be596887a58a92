package dev.undies.spring.internal;

/** A bean that is a view, and what its annotation says. An empty text is the default. */
public record ViewBean(String beanName, String viewName, String fileName, String contentType) {}
