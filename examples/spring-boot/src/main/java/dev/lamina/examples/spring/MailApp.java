package dev.lamina.examples.spring;

import dev.lamina.Layers;
import dev.lamina.spring.EnableConfigSchemas;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Prints its settings, and how one of them came about. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigSchemas(MailConfig.class)
public class MailApp implements CommandLineRunner {
  private final MailConfig mail;
  private final Layers layers;

  MailApp(MailConfig mail, Layers layers) {
    this.mail = mail;
    this.layers = layers;
  }

  public static void main(String[] args) {
    SpringApplication.run(MailApp.class, args).close();
  }

  @Override
  public void run(String... args) {
    System.out.println(mail);
    System.out.println(MailConfigBinder.binder().view(layers).at("app.mail.recipients").explain());
  }
}
