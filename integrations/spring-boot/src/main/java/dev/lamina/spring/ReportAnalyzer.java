package dev.lamina.spring;

import dev.lamina.diagnostic.ConfigException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Has Spring Boot print Lamina's report in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ReportAnalyzer extends AbstractFailureAnalyzer<ConfigException> {
  @Override
  protected FailureAnalysis analyze(Throwable failure, ConfigException report) {
    return new FailureAnalysis(report.getMessage(), SpringMessages.ACTION, report);
  }
}
