package dev.undies.sheet.internal.spec;

/** A note on a cell. Its size is in pixels. */
public record CommentSpec(Runs text, String author, boolean visible, int width, int height) {}
