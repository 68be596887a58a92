package dev.undies.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowsTest {
    private final List<String> events = new ArrayList<>();
    private final Rows<Integer> rows = Rows.from(() -> {
        events.add("open");
        return Stream.of(1, 2, 3).onClose(() -> events.add("close"));
    });

    @Test
    void opensOnlyWhenUsedAndAgainEachTime() {
        Rows<String> mapped = rows.map(number -> "#" + number);
        assertThat(events).isEmpty();
        mapped.forEach(events::add);
        mapped.forEach(item -> {});
        assertThat(events).containsExactly("open", "#1", "#2", "#3", "close", "open", "close");
    }

    @Test
    void theActionsCheckedExceptionComesOutUnwrappedAndTheSourceIsClosed() {
        IOException failure = new IOException();
        assertThatThrownBy(() -> rows.forEach(item -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(events).containsExactly("open", "close");
    }

    @Test
    void aSourceCannotSwallowTheActionsFailure() {
        Rows<Integer> careless =
                Rows.produce(sink -> IntStream.range(0, 3).forEach(i -> catchThrowable(() -> sink.accept(i))));
        assertThatThrownBy(() -> careless.forEach(item -> {
                    events.add("item " + item);
                    throw new IOException("stop");
                }))
                .hasMessage("stop");
        assertThat(events).containsExactly("item 0");
    }

    @Test
    void aSourcesCheckedExceptionIsWrapped() {
        Rows<Integer> failing = Rows.produce(sink -> {
            throw new SQLException("gone");
        });
        assertThatThrownBy(() -> failing.forEach(item -> {}))
                .isInstanceOf(SourceException.class)
                .hasCauseInstanceOf(SQLException.class);
    }

    @Test
    void aParallelStreamArrivesInOrderOnThisThread() {
        List<Integer> seen = new ArrayList<>();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Rows.from(() -> IntStream.range(0, 5000).boxed().parallel()).forEach(item -> {
            seen.add(item);
            threads.add(Thread.currentThread());
        });
        assertThat(seen).hasSize(5000).isSorted();
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
