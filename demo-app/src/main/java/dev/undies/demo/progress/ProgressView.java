package dev.undies.demo.progress;

import dev.undies.data.Rows;
import dev.undies.markup.Ansi;
import dev.undies.markup.Text;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.TextTemplate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

@UndiesView("progress")
record ProgressView(Web web) implements TextTemplate<ProgressView.Run> {
    record Result(String check, long offenders, Duration time) {}

    record Run(boolean colour, Rows<Result> results) {}

    @Override
    public void render(Text t, Run run) {
        t.ansi(run.colour());
        t.line(Ansi.BOLD.on(web.message("progress.title")));
        t.flush();
        List<Result> done = new ArrayList<>();
        t.indent(() -> t.each(run.results(), result -> {
            done.add(result);
            t.line(
                    result.offenders() == 0
                            ? Ansi.GREEN.on(web.message("progress.pass"))
                            : Ansi.RED.on(web.message("progress.fail")),
                    "  ",
                    web.message(result.check()),
                    " ",
                    Ansi.DIM.on("(", result.time().toMillis(), " ms)"));
            if (result.offenders() > 0) {
                t.indent(() -> t.line("    ", web.message("progress.broken", t.format(result.offenders()))));
            }
        }));
        long failed = done.stream().filter(result -> result.offenders() > 0).count();
        t.line();
        t.line(web.message("progress.summary", done.size() - failed, done.size()));
    }
}
