package dev.undies.demo.site;

import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/** English and German, by {@code Accept-Language}. A client that asks for neither gets English words with ISO dates. */
@Configuration(proxyBeanMethods = false)
class Languages {
    @Bean
    LocaleResolver localeResolver() {
        AcceptHeaderLocaleResolver resolver = new AcceptHeaderLocaleResolver();
        resolver.setSupportedLocales(Stream.of("en", "en-GB", "de", "de-CH")
                .map(Locale::forLanguageTag)
                .toList());
        resolver.setDefaultLocale(Locale.ROOT);
        return resolver;
    }
}
