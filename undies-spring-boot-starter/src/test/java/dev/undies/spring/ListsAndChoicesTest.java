package dev.undies.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Column;
import dev.undies.data.Columns;
import dev.undies.sheet.csv.Csv;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import jakarta.persistence.Embeddable;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Transient;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.Formatter;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;

class ListsAndChoicesTest {
    @AutoClose
    private static final Server SERVER = Server.tomcat(Application.class, "server.servlet.context-path=/shop");

    enum Size {
        SMALL,
        LARGE {
            @Override
            public String toString() {
                return "Big";
            }
        }
    }

    /** As entities are: without equals. */
    static final class Kind {
        final String name;

        Kind(String name) {
            this.name = name;
        }
    }

    public static class Pet {
        private Kind kind = new Kind("dog");
        private Size size = Size.LARGE;
        private Set<Size> fits = Set.of(Size.SMALL);
        private int[] days = {2};
        private Integer age;

        public Kind getKind() {
            return kind;
        }

        public void setKind(Kind kind) {
            this.kind = kind;
        }

        public Size getSize() {
            return size;
        }

        public void setSize(Size size) {
            this.size = size;
        }

        public Set<Size> getFits() {
            return fits;
        }

        public void setFits(Set<Size> fits) {
            this.fits = fits;
        }

        public int[] getDays() {
            return days;
        }

        public void setDays(int[] days) {
            this.days = days;
        }

        public Integer getAge() {
            return age;
        }

        public void setAge(Integer age) {
            this.age = age;
        }
    }

    record Visit(Size size, List<Size> fits, Integer age) {}

    @MappedSuperclass
    static class Stored {
        private Long id;

        public Long getId() {
            return id;
        }

        public boolean isNew() {
            return id == null;
        }
    }

    @Embeddable
    record Address(String city) {}

    @MappedSuperclass
    static class Owner extends Stored {
        private Address address;

        @Transient
        private String cache;

        public Address getAddress() {
            return address;
        }

        public String getCache() {
            return cache;
        }

        @Column("Label")
        public String getLabel() {
            return "label";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Controller
    static class Application {
        @Autowired
        private Web web;

        @InitBinder
        void kinds(WebDataBinder binder) {
            binder.addCustomFormatter(new Formatter<Kind>() {
                @Override
                public Kind parse(String text, Locale locale) {
                    return new Kind(text);
                }

                @Override
                public String print(Kind kind, Locale locale) {
                    return kind.name;
                }
            });
        }

        @RequestMapping("/pet")
        String pet(@ModelAttribute("form") Pet pet, BindingResult errors) {
            if (errors.hasErrors()) {
                errors.reject("none", "Check <all>");
            }
            return "pet";
        }

        @RequestMapping("/visit")
        String visit(@ModelAttribute("form") Visit visit, BindingResult errors) {
            return "visit";
        }

        @GetMapping("/url")
        @ResponseBody
        String url() {
            return web.currentUrl("sort", "a b,desc", "page", null, "tag", List.of("x+", Size.LARGE));
        }

        @GetMapping("/owners")
        Download owners() {
            web.checkSort(Columns.visible(Owner.class), "sort");
            Columns<Owner> columns = web.columns(Columns.visible(Owner.class), "columns");
            return Download.workbook("owners", book -> book.table("Owners", columns, List.<Owner>of()))
                    .as(Csv.FORMAT.byteOrderMark(false));
        }

        @Bean
        @UndiesView("pet")
        static HtmlTemplate<Void> petPage(Web web) {
            return (h, none) -> {
                Form form = web.form("form");
                form.select(
                        h,
                        "kind",
                        Choices.of(List.of(new Kind("cat"), new Kind("dog"))).blank("Choose"));
                form.radios(h, "size", Choices.of(Size.class));
                form.checkboxes(h, "fits", Choices.of(Size.class));
                form.select(
                        h,
                        "days",
                        Choices.of(List.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY))
                                .value(DayOfWeek::getValue)
                                .label(day -> "<" + day + ">"));
                h.output(form.hasErrors("age"), " ", form.hasErrors("size"));
                h.each(form.allErrors(), error -> h.li(error));
            };
        }

        @Bean
        @UndiesView("visit")
        static HtmlTemplate<Void> visitPage(Web web) {
            return (h, none) -> {
                web.form("form").select(h, "size", Choices.of(Size.class));
                web.form("form").select(h, "fits", Choices.of(Size.class));
            };
        }
    }

    @Test
    void choicesHaveTheValuesThatSpringBindsAndTheLabelsOfTheLocale() throws Exception {
        Document page = Jsoup.parse(
                SERVER.client().get("/shop/pet", "Accept-Language", "de").body());
        assertThat(page.select("option, label").eachText())
                .containsExactly("Choose", "cat", "dog", "klein", "Big", "klein", "Big", "<MONDAY>", "<TUESDAY>");
        assertThat(chosen(page)).containsExactly("dog", "LARGE", "SMALL", "2");
        assertThat(page.select("[multiple], [type=hidden]").eachAttr("name")).containsExactly("_fits", "_days", "days");
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    }

    @Test
    void afterAFailedPostTheChoicesAreThoseThatWereSent() throws Exception {
        Document page = post("/shop/pet", "kind=cat&size=SMALL&_fits=on&days=1&days=x&age=old");
        assertThat(chosen(page)).containsExactly("cat", "SMALL", "1");
        assertThat(page.select("output").text()).isEqualTo("true false");
        assertThat(page.select("li").eachText()).hasSize(3).startsWith("Check <all>");
    }

    @Test
    void aRecordThatCouldNotBeMadeKeepsItsChoices() throws Exception {
        Document page = post("/shop/visit", "size=LARGE&fits=SMALL&fits=LARGE&age=old");
        assertThat(chosen(page)).containsExactly("LARGE", "SMALL", "LARGE");
        assertThat(page.select("[multiple]").eachAttr("name")).containsExactly("fits");
    }

    @Test
    void theCurrentUrlKeepsWhatIsNotChanged() throws Exception {
        assertThat(SERVER.client()
                        .get("/shop/url?q=a+%26+b&sort=x&page=3&sort=y&flag")
                        .body())
                .isEqualTo("/shop/url?q=a+%26+b&sort=a%20b%2Cdesc&flag&tag=x%2B&tag=LARGE");
    }

    @Test
    void aRequestChoosesAmongTheColumnsThatJpaStores() throws Exception {
        assertThat(SERVER.client().get("/shop/owners?columns=").body()).isEqualTo("Id,City,Label\r\n");
        assertThat(SERVER.client()
                        .get("/shop/owners?columns=label,address.city&columns=id")
                        .body())
                .isEqualTo("Label,City,Id\r\n");
        assertThat(SERVER.client().get("/shop/owners?columns=cache").statusCode())
                .isEqualTo(400);
    }

    @Test
    void aRequestSortsOnlyByTheExactNamesOfColumns() throws Exception {
        for (String sort : List.of("", "label", "address.city,desc", "id,label,ASC,ignorecase")) {
            assertThat(SERVER.client().get("/shop/owners?sort=" + sort).statusCode())
                    .as(sort)
                    .isEqualTo(200);
        }
        for (String sort : List.of("cache", "Label", "label,cache,desc", "label&sort=cache,asc", "desc,label")) {
            assertThat(SERVER.client().get("/shop/owners?sort=" + sort).statusCode())
                    .as(sort)
                    .isEqualTo(400);
        }
    }

    private static Document post(String path, String form) throws Exception {
        return Jsoup.parse(SERVER.client().send("POST", path, form).body());
    }

    private static List<String> chosen(Document page) {
        return page.select("[selected], [checked]").eachAttr("value");
    }
}
