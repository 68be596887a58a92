package dev.undies.spring.internal;

import dev.undies.markup.Options;
import dev.undies.markup.internal.JsonMapping;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.sheet.Format;
import dev.undies.sheet.WorkbookOptions;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers a request with a view or a download, and decides what each kind of failure means for the client. */
public final class Renderer {
    private static final Log LOG = LogFactory.getLog(Renderer.class);

    private final Config config;
    private final ObservationRegistry observations;
    private final Negotiation negotiation;
    private final Semaphore exports;
    private final Supplier<RequestThread> requestThread;
    private final SingletonSupplier<Optional<Function<Object, String>>> jsonMapper;

    public Renderer(Config config, ObservationRegistry observations, BeanFactory beans) {
        requestThread = RequestThread.in(beans);
        jsonMapper = SingletonSupplier.of(() -> Optional.ofNullable(JacksonMappers.find(beans)));
        this.config = config;
        this.observations = observations;
        negotiation = new Negotiation(config);
        exports = new Semaphore(config.maxConcurrentExports());
    }

    public Config config() {
        return config;
    }

    public List<Format> formats() {
        return config.formats();
    }

    public void render(Job job, HttpServletRequest request, HttpServletResponse response) throws Exception {
        Placement placement = Placement.of(request, response);
        Offer offer = negotiation.choose(job, placement, request, response);
        ResponseHead head = new ResponseHead(job, offer, config, placement, request, response);
        if (head.answersCondition()) {
            return;
        }
        StreamedResponse out =
                new StreamedResponse(offer, head, placement, config, request, response, requestThread.get());
        if ("HEAD".equals(request.getMethod())) {
            offer.binder().bind(job.model());
            out.sendHeadOnly();
            return;
        }
        try (RenderObservation observation = new RenderObservation(observations, job.name(), offer.format(), out)) {
            if (offer.isWorkbook() && !exports.tryAcquire()) {
                observation.outcome("rejected");
                throw busy();
            }
            try {
                write(job, offer, placement, out, request, response);
                observation.outcome("success");
            } catch (Exception | Error failure) {
                handle(failure, job, out, observation);
            } finally {
                if (offer.isWorkbook()) {
                    exports.release();
                }
            }
        }
    }

    /** As {@link #render}, from a {@code View}. No exception resolver sees what that throws, so its status is sent from here. */
    public void renderAsView(Job job, HttpServletRequest request, HttpServletResponse response) throws Exception {
        boolean event = Placement.of(request, response) == Placement.EVENT;
        if (!event) {
            // The model of a fragment, or of an exception handler, passes through no interceptor.
            ModelSources.watch(job.model(), request);
        }
        try {
            render(job, request, response);
        } catch (Exception failure) {
            // An include cannot set a status, so there the failure would be lost.
            if (response.isCommitted()
                    || request.getDispatcherType() == DispatcherType.INCLUDE
                    || !sendStatus(failure, response)) {
                throw failure;
            }
        } finally {
            if (event) {
                ModelSources.closeOwn(job.model(), request);
            }
        }
    }

    @SuppressWarnings("try") // The mapping works through the thread.
    private void write(
            Job job,
            Offer offer,
            Placement placement,
            StreamedResponse out,
            HttpServletRequest request,
            HttpServletResponse response)
            throws Exception {
        Options markup = job.fragment() == null
                ? config.markupOptions()
                : config.markupOptions().fragment(job.fragment());
        WorkbookOptions workbook = config.workbookOptions();
        TimeZone zone = RequestContextUtils.getTimeZone(request);
        if (zone != null) {
            markup = markup.timeZone(zone.toZoneId());
            workbook = workbook.timeZone(zone.toZoneId());
        }
        if (config.localize()) {
            Locale locale = RequestContextUtils.getLocale(request);
            markup = markup.locale(locale);
            workbook = workbook.locale(locale);
        }
        try (CurrentRender current = new CurrentRender(request, response, job.model(), config.nonceAttribute());
                JsonMapping mapping = new JsonMapping(jsonMapper.obtain().orElse(null))) {
            String nonce = current.nonce();
            markup = nonce == null ? markup : markup.nonce(nonce);
            markup = placement == Placement.ALONE && !isFromScript(request) ? markup : markup.inOrder(true);
            Object model = offer.binder().bind(job.model());
            if (placement == Placement.EVENT) {
                offer.body().write(model, out, markup, workbook, out::expectEnd);
            } else {
                LiveStream live = new LiveStream(out, config.patience());
                try {
                    offer.body().write(model, live, markup, workbook, out::expectEnd);
                } finally {
                    live.end();
                }
                live.throwFailure();
            }
            out.complete();
        }
    }

    /** A script takes the response whole, and may keep only a part of it or run none of its scripts. */
    private static boolean isFromScript(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null
                || ("empty".equals(request.getHeader("Sec-Fetch-Dest"))
                        && !"navigate".equals(request.getHeader("Sec-Fetch-Mode")));
    }

    private static void handle(Throwable failure, Job job, StreamedResponse out, RenderObservation observation)
            throws Exception {
        // Only the stream can tell: a database's broken pipe looks just like a client's.
        IOException clientFailure = out.clientFailure();
        if (clientFailure != null && Wire.isTimeout(clientFailure)) {
            out.endQuietly();
            observation.outcome("timeout");
            LOG.warn("The server cut \"" + job.name() + "\" off after " + out.bytes()
                    + " bytes, because the client stopped reading for longer than the write timeout. Raise that timeout if clients may pause for longer: "
                    + clientFailure);
            return;
        } else if (clientFailure != null) {
            out.endQuietly();
            observation.outcome("disconnected");
            LOG.debug("The client left during \"" + job.name() + "\": " + failure);
            return;
        }
        observation.failed(failure);
        if (!out.takeBack()) {
            // The container logs this, and breaks the connection.
            throw RenderException.forContainerLog(
                    "\"" + job.name() + "\" failed after " + out.bytes() + " bytes, so the transfer is aborted: "
                            + failure,
                    failure);
        } else if (!Statuses.isCarriedBy(failure) && DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            // With this as its cause, Spring would take it for a client that left, and answer 200 with nothing.
            throw RenderException.suppressing("\"" + job.name() + "\" lost the connection to its data", failure);
        } else if (failure instanceof Error error) {
            throw error;
        }
        throw (Exception) failure;
    }

    private static boolean sendStatus(Exception failure, HttpServletResponse response) throws IOException {
        if (failure instanceof ErrorResponse error) {
            error.getHeaders().forEach((header, values) -> values.forEach(value -> response.addHeader(header, value)));
            response.sendError(error.getStatusCode().value(), error.getBody().getDetail());
            return true;
        }
        ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(failure.getClass(), ResponseStatus.class);
        if (status != null) {
            response.sendError(status.code().value(), status.reason().isEmpty() ? null : status.reason());
        }
        return status != null;
    }

    private ErrorResponseException busy() {
        ErrorResponseException busy = new ErrorResponseException(HttpStatus.SERVICE_UNAVAILABLE);
        busy.setDetail(
                "The limit of " + config.maxConcurrentExports() + " exports at a time is reached; try again shortly.");
        busy.getHeaders()
                .set(HttpHeaders.RETRY_AFTER, Long.toString(config.retryAfter().toSeconds()));
        return busy;
    }
}
