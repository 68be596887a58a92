package dev.undies.spring.autoconfigure;

import dev.undies.spring.UndiesSettings;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** Boot's {@code server.compression.*}, with its defaults. Its own class lies in a module that an application may lack. */
record ServerCompression(
        @DefaultValue("false") boolean enabled,

        @DefaultValue({
            "text/html",
            "text/xml",
            "text/plain",
            "text/css",
            "text/javascript",
            "application/javascript",
            "application/json",
            "application/xml"
        })
        List<String> mimeTypes,

        @DefaultValue List<String> additionalMimeTypes,
        @DefaultValue List<String> excludedUserAgents,
        @DefaultValue("2KB") DataSize minResponseSize) {

    /** Only the server knows how it matches user agents, so with such a list the work stays its own. */
    void applyTo(UndiesSettings settings) {
        if (enabled && excludedUserAgents.isEmpty()) {
            settings.setGzipMarkup(
                    Stream.concat(mimeTypes.stream(), additionalMimeTypes.stream())
                            .toList(),
                    minResponseSize);
        }
    }
}
