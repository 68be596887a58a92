package dev.undies.demo.progress;

import dev.undies.data.Rows;
import dev.undies.markup.Ansi;
import dev.undies.markup.Text;
import dev.undies.spring.UndiesView;
import dev.undies.template.TextTemplate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

@UndiesView("progress")
class ProgressView implements TextTemplate<ProgressView.Run> {
    record Result(String check, long offenders, Duration time) {}

    record Run(boolean colour, Rows<Result> results) {}

    @Override
    public void render(Text t, Run run) {
        t.ansi(run.colour());
        t.line(Ansi.BOLD.on("Checking the orders"));
        t.flush();
        List<Result> done = new ArrayList<>();
        t.indent(() -> t.each(run.results(), result -> {
            done.add(result);
            t.line(
                    result.offenders() == 0 ? Ansi.GREEN.on("pass") : Ansi.RED.on("FAIL"),
                    "  ",
                    result.check(),
                    " ",
                    Ansi.DIM.on("(", result.time().toMillis(), " ms)"));
            if (result.offenders() > 0) {
                t.indent(() -> t.line("    ", result.offenders(), " orders break this"));
            }
        }));
        long failed = done.stream().filter(result -> result.offenders() > 0).count();
        t.line();
        t.line(done.size() - failed, " of ", done.size(), " checks hold.");
    }
}
