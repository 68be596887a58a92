package dev.undies.spring.autoconfigure;

import dev.undies.data.Converters;
import dev.undies.spring.UndiesSettingsCustomizer;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/** Sets up views in any application, from the {@code undies.*} properties and a {@code Converters} bean. */
@AutoConfiguration
@ConditionalOnProperty(name = "undies.enabled", matchIfMissing = true)
@EnableConfigurationProperties(UndiesProperties.class)
@Import(RenderingAutoConfiguration.Rendering.class)
final class RenderingAutoConfiguration {
    /** By name, since the class is no API. */
    static final class Rendering implements ImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata importer) {
            return new String[] {"dev.undies.spring.RenderingConfiguration"};
        }
    }

    @Bean
    @Order(0)
    @RegisterReflectionForBinding(ServerCompression.class)
    UndiesSettingsCustomizer undiesPropertySettings(
            UndiesProperties properties, ObjectProvider<Converters> converters, Environment environment) {
        ServerCompression compression =
                Binder.get(environment).bindOrCreate("server.compression", ServerCompression.class);
        return new PropertySettings(properties, converters.getIfAvailable(() -> Converters.NONE), compression);
    }
}
