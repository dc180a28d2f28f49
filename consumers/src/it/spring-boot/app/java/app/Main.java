package app;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.spring.EnableConfigSchemas;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableConfigSchemas(Main.Mail.class)
public class Main {
  @ConfigSchema(prefix = "app.mail")
  record Mail(int port, Duration timeout, List<String> hosts, Secret<String> password) {}

  Main(Mail mail) {
    System.out.println("Spring Boot " + SpringBootVersion.getVersion());
    System.out.println(mail);
  }

  public static void main(String[] args) {
    SpringApplication.run(Main.class, args);
  }
}
