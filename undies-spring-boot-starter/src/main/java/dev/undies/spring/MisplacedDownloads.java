package dev.undies.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Refuses a {@link Download} that has reached the message converters, where some other converter would write nonsense. */
final class MisplacedDownloads implements HttpMessageConverter<Download> {
    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return type == Download.class;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return type == Download.class ? List.of(MediaType.APPLICATION_OCTET_STREAM) : List.of();
    }

    @Override
    public Download read(Class<? extends Download> type, HttpInputMessage input) {
        throw new HttpMessageNotReadableException("A Download is only ever written.", input);
    }

    @Override
    public void write(Download download, @Nullable MediaType type, HttpOutputMessage output) {
        throw new IllegalStateException(Download.MISPLACED);
    }
}
