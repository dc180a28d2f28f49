package dev.lamina.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Import;

/**
 * Makes each schema a bean, bound to the app's property sources.
 *
 * <pre>{@code
 * @SpringBootApplication
 * @EnableConfigSchemas(MailConfig.class)
 * class App {
 *   App(MailConfig mail, Layers layers) {
 *     System.out.println(MailConfigBinder.binder().view(layers).at("app.mail.hosts").explain());
 *   }
 * }
 * }</pre>
 *
 * <p>Each property source is a layer, in Spring's order, and the {@link dev.lamina.Layers} are a
 * bean too. Spring finds the files, chooses the profiles and resolves the placeholders; Lamina
 * merges by the schema and checks. An error stops start-up with one report for all schemas, however
 * many classes carry this annotation. Warnings go to the logger {@code dev.lamina}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(SchemaRegistrar.class)
public @interface EnableConfigSchemas {
  /** Types that are annotated with {@code @ConfigSchema}, usually with a prefix. */
  Class<?>[] value();
}
