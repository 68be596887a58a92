package dev.undies.markup;

import static dev.undies.markup.Tags.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonIgnore
    @interface Secret {}

    interface HasToken {
        @JsonIgnore
        String token();
    }

    @JsonIgnoreType
    record Key(String bytes) {}

    record Address(String city, String door) {}

    record Id(@JsonValue long value) {}

    @JsonIgnoreProperties("salt")
    record User(
            Id id,
            @JsonProperty("user_name") String name,
            @JsonIgnore String hash,
            String salt,
            @Secret String pin,
            String token,
            Key key,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password,

            @JsonIgnore(false) int age,
            @JsonIgnoreProperties("door") List<Address> homes)
            implements HasToken {
        @Override
        public String hash() {
            return hash;
        }
    }

    static class Login {
        @JsonIgnore
        String password = "secret";

        @Override
        public String toString() {
            return password;
        }
    }

    static class Session {
        List<Login> logins = List.of(new Login());

        @Override
        public String toString() {
            return logins.toString();
        }
    }

    @Test
    void aRecordIsWrittenAsJacksonWould() throws Exception {
        User user = new User(
                new Id(7), "Ana", "h", "s", "p", "t", new Key("k"), "w", 30, List.of(new Address("Oslo", "4B")));
        ObjectMapper jackson = new ObjectMapper();
        assertThat(json(user))
                .hasToString("{\"id\":7,\"user_name\":\"Ana\",\"age\":30,\"homes\":[{\"city\":\"Oslo\"}]}");
        assertThat(jackson.readTree(json(user).toString()))
                .isEqualTo(jackson.readTree(jackson.writeValueAsString(user)));
    }

    @Test
    void whatHasNoMeaningOrMightLeakIsRefused() {
        for (Object value : List.of(
                new Object(),
                new Object() {
                    public int getA() {
                        return 1;
                    }
                },
                new Login(),
                new Session(),
                Map.of(new Login(), 1))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Html.render(h -> h.script(json(value))))
                    .withMessageContaining("Pass a record or a Map");
        }
    }

    @Test
    void aTreeIsJson() throws Exception {
        assertThat(json(new ObjectMapper().readTree("{\"a\":[1,\"<\"]}"))).hasToString("{\"a\":[1,\"\\u003c\"]}");
    }

    @Test
    void numbersInBoxesAreNumbers() {
        assertThat(json(List.of(
                        new AtomicLong(1),
                        OptionalInt.of(2),
                        OptionalLong.empty(),
                        OptionalDouble.of(0.5),
                        new AtomicBoolean(),
                        new AtomicReference<>(3),
                        new LongAdder())))
                .hasToString("[1,2,null,0.5,false,3,0]");
    }

    @Test
    void timesTakeAFormThatJavaScriptReads() {
        ZonedDateTime time = ZonedDateTime.parse("2026-03-01T12:30+01:00[Europe/Paris]");
        assertThat(json(List.of(
                        time,
                        Date.from(time.toInstant()),
                        GregorianCalendar.from(time),
                        time.withYear(1900).withZoneSameLocal(ZoneOffset.ofTotalSeconds(561)))))
                .hasToString(
                        "[\"2026-03-01T12:30+01:00\",\"2026-03-01T11:30:00Z\",\"2026-03-01T12:30+01:00\",\"1900-03-01T12:20:39Z\"]");
    }

    @Test
    void nothingInAStringIsSyntaxToATemplateLiteralOrToDatastar() {
        assertThat(json("`${a}` @get")).hasToString("\"\\u0060\\u0024{a}\\u0060 \\u0040get\"");
    }

    @Test
    void thePrototypeKeyIsAnOrdinaryOneInCodeAndInData() {
        Markup value = json(Map.of("__proto__", "\"__proto__\":"));
        String rest = ":\"\\\"__proto__\\\":\"}</script>";
        assertThat(Html.render(h -> h.script(value))).isEqualTo("<script>{[\"__proto__\"]" + rest);
        assertThat(Html.render(h -> h.script().type("application/json").text(value)))
                .endsWith("{\"__proto__\"" + rest);
        assertThat(Html.render(h -> h.p().attr("x-data", value).data("a", value)))
                .contains("x-data=\"{[&quot;__proto__", "data-a=\"{&quot;__proto__");
    }
}
