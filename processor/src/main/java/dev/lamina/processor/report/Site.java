package dev.lamina.processor.report;

import javax.lang.model.element.Element;

/**
 * A place to report at. The later stages only pass it on.
 *
 * @param element where the compiler puts its caret
 * @param name how a message names the place, such as {@code AppConfig.port()}
 */
public record Site(Element element, String name) {}
