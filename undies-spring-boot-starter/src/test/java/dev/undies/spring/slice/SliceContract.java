package dev.undies.spring.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.view;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.MockMvc;

/** The annotations of a slice moved in Boot 4, so each version has a subclass. */
abstract class SliceContract {
    @Autowired
    private MockMvc mvc;

    @Test
    void viewRendersWithItsLayout() throws Exception {
        mvc.perform(get("/home"))
                .andExpect(view().name("home"))
                .andExpect(content().string("<main title=\"Helped\"><a href=\"/home\">Home</a></main>"));
    }

    @Test
    void downloadIsWritten() throws Exception {
        mvc.perform(get("/export?format=csv")).andExpect(content().string("\uFEFF42\r\n"));
    }

    @Test
    void onlyThePlainComponentsThatViewsNeedAreLoaded(@Autowired ApplicationContext context) {
        assertThat(context.getBeanNamesForType(Pages.Words.class)).hasSize(1);
        assertThat(context.getBeanNamesForType(Pages.Unneeded.class)).isEmpty();
        assertThat(context.getBeanNamesForType(Pages.Accounts.class)).isEmpty();
    }
}
