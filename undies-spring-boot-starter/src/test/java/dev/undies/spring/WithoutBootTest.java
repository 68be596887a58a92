package dev.undies.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;

import dev.undies.sheet.csv.Csv;
import dev.undies.template.HtmlTemplate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

@SpringJUnitWebConfig
class WithoutBootTest {
    @Configuration
    @EnableWebMvc
    @Import(UndiesConfiguration.class)
    static class Application {
        record Hello(String name) {}

        @Bean
        UndiesSettingsCustomizer onlyCsv() {
            return settings -> settings.setFormats(List.of(Csv.FORMAT));
        }

        @Bean
        @UndiesView("hello")
        HtmlTemplate<Hello> hello() {
            return (h, model) -> h.p(model.name());
        }

        @Controller
        static class Routes {
            @GetMapping("/hello/{name}")
            String hello(@PathVariable String name) {
                return "hello";
            }

            @GetMapping("/export")
            Download export() {
                return Download.workbook(
                        "export", book -> book.sheet("A", sheet -> sheet.row().cell(1)));
            }
        }
    }

    @Test
    void oneImportGivesViewsAndDownloads(WebApplicationContext context) throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
        mvc.perform(get("/hello/Ann")).andExpect(content().string("<p>Ann</p>"));
        mvc.perform(get("/export"))
                .andExpect(header().string("Content-Disposition", "attachment; filename=\"export.csv\""));
    }
}
