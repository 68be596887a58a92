package dev.undies.spring.slice;

import dev.undies.Block;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import dev.undies.template.Layout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

/** Outside the application's class, whose own members Spring would load whatever the slice. */
final class Pages {
    @Component
    static class Frame implements Layout<Html, Object> {
        @Autowired
        private Labels labels;

        @Override
        public void render(Html h, Object model, Block<?> content) throws Exception {
            h.main().title(labels.words().title()).with(content);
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

    @Component
    record Labels(Words words) {}

    @Component
    static class Words {
        String title() {
            return "Helped";
        }
    }

    @Component
    static class Unneeded {}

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

    private Pages() {}
}
