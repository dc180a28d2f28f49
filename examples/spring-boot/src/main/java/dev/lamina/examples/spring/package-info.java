/** A Spring Boot app whose mail settings Lamina merges and checks. */
@NullMarked
package dev.lamina.examples.spring;

import org.jspecify.annotations.NullMarked;
