package dev.undies.spring.slice;

import dev.undies.spring.Download;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** An application whose views a test slice has to find by itself. */
@SpringBootApplication
class SliceApplication {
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
