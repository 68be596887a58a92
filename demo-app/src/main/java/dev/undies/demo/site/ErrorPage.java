package dev.undies.demo.site;

import dev.undies.markup.Html;
import dev.undies.spring.UndiesView;
import dev.undies.spring.Web;
import dev.undies.template.HtmlTemplate;
import java.util.Optional;

@UndiesView("error")
class ErrorPage implements HtmlTemplate<ErrorPage.Problem> {
    record Problem(int status, String error, Optional<String> message) {}

    private final SiteLayout layout;
    private final Web web;

    ErrorPage(SiteLayout layout, Web web) {
        this.layout = layout;
        this.web = web;
    }

    @Override
    public void render(Html h, Problem problem) throws Exception {
        SiteLayout.Heading heading = new SiteLayout.Heading(
                problem.status() + " " + problem.error(), problem.message().orElse(""));
        layout.render(
                h, heading, () -> h.a().classes("button").href(web.url("/")).text(web.message("error.back")));
    }
}
