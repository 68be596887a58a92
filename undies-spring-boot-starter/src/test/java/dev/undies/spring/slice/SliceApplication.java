package dev.undies.spring.slice;

import dev.undies.Block;
import dev.undies.markup.Html;
import dev.undies.spring.Download;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.Layout;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;

/** An application whose views a test slice has to find by itself. */
@SpringBootApplication
class SliceApplication {
    @Component
    static class Frame implements Layout<Html, Object> {
        @Override
        public void render(Html h, Object model, Block<?> content) throws Exception {
            h.main(content);
        }
    }

    @UndiesView("home")
    static class Home implements HtmlTemplate<Void> {
        private final Frame frame;
        private final Web web;

        Home(Frame frame, Web web) {
            this.frame = frame;
            this.web = web;
        }

        @Override
        public void render(Html h, Void none) throws Exception {
            frame.render(h, none, () -> h.a().href(web.url("/home")).text("Home"));
        }
    }

    @Service
    static class Accounts {}

    /** Its service is not in the slice, which must not matter to tests that do not render it. */
    @UndiesView("account")
    record AccountPage(Accounts accounts) implements HtmlTemplate<Void> {
        @Override
        public void render(Html h, Void none) {
            h.p(accounts.toString());
        }
    }

    @Controller
    static class Routes {
        @GetMapping("/home")
        String home() {
            return "home";
        }

        @GetMapping("/export")
        Download export() {
            return Download.workbook(
                    "export", book -> book.sheet("A", sheet -> sheet.row().cell(42)));
        }
    }
}
