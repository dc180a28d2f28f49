/**
 * Binds schemas to the property sources of a Spring Boot app. Start at {@link
 * dev.lamina.spring.EnableConfigSchemas}.
 */
@NullMarked
package dev.lamina.spring;

import org.jspecify.annotations.NullMarked;
