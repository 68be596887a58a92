package dev.undies.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.undies.support.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void nothingIsEscaped() {
        assertThat(Text.render(t -> t.line("<a> & ", 1.5, null, Optional.of('c'))))
                .isEqualTo("<a> & 1.5c\n");
    }

    @Test
    void eachLineThatIsNotEmptyIsIndented() {
        assertThat(Text.render(Options.DEFAULT.indent(3), t -> {
                    t.line("a");
                    t.indent(() -> {
                        t.text("b\n\nc");
                        t.line("d");
                        t.indent(() -> t.line(7));
                    });
                }))
                .isEqualTo("a\n   b\n\n   cd\n      7\n");
    }

    @Test
    void stylesNestAndCanBeSwitchedOff() {
        Object styled = Ansi.BOLD.on("a", Ansi.RED.on("b"), "c");
        assertThat(Text.render(t -> t.text(styled))).isEqualTo("\u001B[1ma\u001B[31mb\u001B[0m\u001B[1mc\u001B[0m");
        assertThat(Text.render(t -> {
                    t.ansi(false);
                    t.text(styled);
                }))
                .isEqualTo("abc");
    }

    @Test
    void itemsAreFlushedAndNothingFollowsFinish() {
        Wire wire = new Wire();
        Text t = Text.to(wire, Options.DEFAULT.flushInterval(Duration.ZERO));
        t.each(List.of(1, 2), t::line);
        assertThat(wire.flushedText()).isEqualTo("1\n2\n");
        t.finish();
        assertThatIllegalStateException().isThrownBy(t::line).withMessageContaining("finished");
    }
}
