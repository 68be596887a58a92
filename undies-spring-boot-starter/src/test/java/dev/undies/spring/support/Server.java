package dev.undies.spring.support;

import java.net.http.HttpClient;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.ClassUtils;

/** A Boot application on a real server, on a free loopback port. */
public final class Server implements AutoCloseable {
    /** The servers' factories, under their names in Boot 4 and 3.5. */
    public enum Container {
        TOMCAT("tomcat.servlet.TomcatServletWebServerFactory", "web.embedded.tomcat.TomcatServletWebServerFactory"),
        JETTY("jetty.servlet.JettyServletWebServerFactory", "web.embedded.jetty.JettyServletWebServerFactory");

        private final List<String> factories;

        Container(String... factories) {
            this.factories = List.of(factories);
        }

        Class<?> factory() {
            return factories.stream()
                    .map(name -> "org.springframework.boot." + name)
                    .filter(name -> ClassUtils.isPresent(name, null))
                    .map(name -> ClassUtils.resolveClassName(name, null))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final ConfigurableApplicationContext context;

    /** Spring Security and the database are left out unless the properties mention them. */
    public Server(Container container, Class<?> application, String... properties) {
        String mentioned = String.join(" ", properties);
        String excluded = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> (name.contains(".security.") && !mentioned.contains("spring.security"))
                        || (name.matches(".*\\.(jdbc|jpa|hibernate)\\..*") && !mentioned.contains("spring.datasource"))
                        || name.contains(".session.")
                        || (name.contains(".tomcat.") && container != Container.TOMCAT)
                        || (name.contains(".jetty.") && container != Container.JETTY))
                .collect(Collectors.joining(","));
        SpringApplication boot = new SpringApplication(application);
        boot.addInitializers((GenericApplicationContext beans) -> beans.registerBean(container.factory()));
        context = boot.run(Stream.concat(Stream.of("spring.autoconfigure.exclude=" + excluded), Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new));
    }

    public static Server tomcat(Class<?> application, String... properties) {
        return new Server(Container.TOMCAT, application, properties);
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public Client client() {
        return new Client(port(), HttpClient.Version.HTTP_1_1);
    }

    @Override
    public void close() {
        context.close();
    }
}
