package dev.lamina.spring;

import dev.lamina.diagnostic.ConfigException;

/**
 * Keeps the report out of the message, which Spring repeats in each exception that it wraps this
 * one in, and logs.
 */
final class InvalidConfigurationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidConfigurationException(ConfigException report) {
    super(SpringMessages.summary(report.diagnostics().size()), report);
  }
}
