package dev.undies.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.Rows;
import dev.undies.markup.Html;
import dev.undies.spring.UndiesConfiguration;
import dev.undies.spring.UndiesSettingsCustomizer;
import dev.undies.spring.UndiesView;
import dev.undies.spring.UndiesViewResolver;
import dev.undies.spring.data.SqlRows;
import dev.undies.spring.internal.Renderer;
import dev.undies.spring.support.Client;
import dev.undies.spring.support.RowsApplication;
import dev.undies.spring.support.Server;
import dev.undies.template.HtmlTemplate;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

class AutoConfigurationTest {
    private static final AutoConfigurations UNDIES =
            AutoConfigurations.of(UndiesAutoConfiguration.class, UndiesRowsAutoConfiguration.class);

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner().withConfiguration(UNDIES);

    @UndiesView("same")
    static class Page implements HtmlTemplate<Void> {
        @Override
        public void render(Html h, Void none) {
            h.br();
        }
    }

    @UndiesView("plain")
    static class NoTemplate {}

    @Test
    void needsNeitherJdbcNorJpaNorSecurity() {
        runner.withClassLoader(new FilteredClassLoader(
                        "org.springframework.jdbc",
                        "org.springframework.orm",
                        "jakarta.persistence",
                        "org.springframework.security"))
                .run(context -> assertThat(context)
                        .hasSingleBean(UndiesViewResolver.class)
                        .doesNotHaveBean(SqlRows.class));
    }

    @Test
    void staysOutWhenDisabledOrWithoutServlets() {
        runner.withPropertyValues("undies.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(UndiesViewResolver.class));
        new ApplicationContextRunner()
                .withConfiguration(UNDIES)
                .run(context -> assertThat(context).doesNotHaveBean(UndiesViewResolver.class));
    }

    @Test
    void duplicateViewStopsTheStartNamingBothBeans() {
        runner.withBean("first", Page.class)
                .withBean("second", Page.class)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("'first'", "'second'", "\"same\""));
    }

    @Test
    void viewThatIsNoTemplateStopsTheStart() {
        runner.withBean("plain", NoTemplate.class)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContainingAll("'plain'", "Implement HtmlTemplate"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sheet.default-format=pdf",
                "sheet.formats=ods",
                "sheet.csv.separator=ab",
                "sheet.csv.decimal-mark=x",
                "sheet.xlsx.compression-level=10",
                "sheet.xls.max-cells=0",
                "sheet.max-concurrent-exports=0",
                "sheet.xlsx.compression-level=0",
                "markup.indent=-1",
                "first-buffer-size=5GB",
                "flush-interval=-1s",
                "grace-period=soon",
                "grace-period=-1s",
                "keep-alive-interval=0s"
            })
    void badValueStopsTheStartNamingTheProperty(String property) {
        runner.withPropertyValues("undies." + property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("undies." + property.split("=")[0]));
    }

    @Test
    void propertiesReachTheResponse() throws Exception {
        try (Server server = Server.tomcat(
                RowsApplication.class,
                "undies.format-parameter=as",
                "undies.markup.indent=1",
                "undies.first-buffer-size=0B",
                "undies.sheet.default-format=csv",
                "undies.sheet.formats=xmlss,csv",
                "undies.sheet.csv.byte-order-mark=false",
                "undies.sheet.csv.guard-formulas=false",
                "undies.sheet.xmlss.named-xls=true")) {
            server.bean(RowsApplication.Stage.class).show(Rows.of(List.of("=1")));
            HttpResponse<String> page = server.client().get("/view");
            assertThat(page.body()).contains("\n  <p>=1</p>");
            assertThat(page.headers().map()).doesNotContainKey("content-length");
            assertThat(server.client().get("/download").body()).isEqualTo("Text\r\n=1\r\n");
            assertThat(Client.header(server.client().get("/download?as=xmlss"), "Content-Disposition"))
                    .endsWith("lines.xls\"");
            assertThat(server.client().get("/download?as=xlsx").statusCode()).isEqualTo(406);
        }
    }

    @Test
    void firstOfferedFormatIsTheDefault() {
        runner.withPropertyValues("undies.sheet.formats=csv,xlsx")
                .run(context ->
                        assertThat(context.getBean(Renderer.class).formats()).hasToString("[csv, xlsx]"));
    }

    @Test
    void customizerGoesOnFromTheProperties() {
        UndiesSettingsCustomizer dropTheFirst =
                settings -> settings.setFormats(settings.getFormats().subList(1, 2));
        runner.withPropertyValues("undies.sheet.formats=csv,xlsx", "undies.format-parameter=as")
                .withBean(UndiesSettingsCustomizer.class, () -> dropTheFirst)
                .run(context -> {
                    assertThat(context.getBean(Renderer.class).formats()).hasToString("[xlsx]");
                    assertThat(context.getBean(Renderer.class).config().formatParameter())
                            .isEqualTo("as");
                });
    }

    @Test
    void defaultsOfThePropertiesAreThoseOfTheSettings() {
        runner.run(fromProperties -> new ApplicationContextRunner()
                .withUserConfiguration(UndiesConfiguration.class)
                .run(fromBean -> assertThat(
                                fromProperties.getBean(Renderer.class).config())
                        .usingRecursiveComparison()
                        .ignoringFields("workbookOptions", "markupOptions.values.language")
                        .withEqualsForType(
                                (ZoneId a, ZoneId b) -> a.normalized().equals(b.normalized()), ZoneId.class)
                        .isEqualTo(fromBean.getBean(Renderer.class).config())));
    }

    @Test
    @SuppressWarnings("unchecked")
    void everyPropertyIsDescribedForIdesAndInTheManual() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        String manual = Files.readString(Path.of("../docs/properties.md"));
        assertThat((List<Map<String, Object>>)
                        JsonParserFactory.getJsonParser().parseMap(metadata).get("properties"))
                .hasSizeGreaterThan(20)
                .allSatisfy(property -> {
                    assertThat(property).containsKey("description");
                    assertThat(manual).contains("`" + property.get("name") + "`");
                });
    }
}
