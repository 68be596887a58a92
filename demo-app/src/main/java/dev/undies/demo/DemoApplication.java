package dev.undies.demo;

import dev.undies.demo.convert.ConvertCommand;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(
        excludeName = "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration")
public class DemoApplication {
    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("convert")) {
            System.exit(ConvertCommand.run(List.of(args).subList(1, args.length), System.out, System.err));
        }
        SpringApplication.run(DemoApplication.class, args);
    }
}
