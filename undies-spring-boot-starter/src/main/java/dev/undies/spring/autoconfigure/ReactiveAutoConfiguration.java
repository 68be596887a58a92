package dev.undies.spring.autoconfigure;

import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;

/** Tells a WebFlux application why its views and downloads will not work. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnProperty(name = "undies.enabled", matchIfMissing = true)
final class ReactiveAutoConfiguration implements InitializingBean {
    @Override
    public void afterPropertiesSet() {
        LogFactory.getLog(ReactiveAutoConfiguration.class)
                .warn(
                        "Undies views and downloads need Spring MVC, and will not work in this WebFlux application. Add spring-boot-starter-web, or set undies.enabled=false if you use only the builders.");
    }
}
