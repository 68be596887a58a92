package dev.undies.demo.site;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** No login, but CSRF protection, and a Content-Security-Policy that allows inline scripts only by nonce. */
@Configuration(proxyBeanMethods = false)
class Security {
    @Bean
    SecurityFilterChain openToAll(HttpSecurity http) {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    @Bean
    Filter contentSecurityPolicy() {
        return (request, response, chain) -> {
            String nonce = UUID.randomUUID().toString();
            // Undies puts this on the scripts that move deferred parts into place.
            request.setAttribute("cspNonce", nonce);
            ((HttpServletResponse) response)
                    .setHeader("Content-Security-Policy", "script-src 'self' 'nonce-" + nonce + "'");
            chain.doFilter(request, response);
        };
    }
}
