package dev.undies.demo.convert;

import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ConvertController {
    private static final String SAMPLE = """
<article class="card">
  <h2>Wool socks</h2>
  <p><b>Warm</b> <i>and</i> soft. <a href="/orders/new">Order now</a></p>
</article>
""";

    @GetMapping("/convert")
    ModelAndView sample() {
        return convert(SAMPLE);
    }

    @PostMapping("/convert")
    ModelAndView convert(@RequestParam(defaultValue = "") String html) {
        try {
            return new ModelAndView("convert", Map.of("html", html, "java", HtmlToJava.convert(html, "Page")));
        } catch (IllegalArgumentException e) {
            return new ModelAndView(
                    "convert", Map.of("html", html, "problem", String.valueOf(e.getMessage())), HttpStatus.BAD_REQUEST);
        }
    }
}
