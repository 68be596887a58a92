package dev.undies.spring.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.undies.markup.Html;
import dev.undies.spring.Download;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.json.JsonParserFactory;

/** Holds both published modules to the listings in {@code api/}. With {@code -Dapi.add}, it adds what is new to them. */
class ApiTest {
    @Test
    void core() throws IOException {
        check("undies-core.txt", ApiListing.of(Html.class));
    }

    @Test
    void starter() throws IOException {
        check("undies-spring-boot-starter.txt", ApiListing.of(Download.class));
    }

    @Test
    @SuppressWarnings("unchecked")
    void properties() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        check(
                "properties.txt",
                ((List<Map<String, Object>>) JsonParserFactory.getJsonParser()
                                .parseMap(metadata)
                                .get("properties"))
                        .stream()
                                .map(property -> property.get("name") + ": " + property.get("type") + " = "
                                        + property.get("defaultValue"))
                                .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void noSignatureNamesAHiddenType() {
        List<Member> members = new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-")).importPackages("dev.undies").stream()
                        .filter(type -> !type.getName().contains(".internal."))
                        .map(JavaClass::reflect)
                        .filter(ApiListing::isApi)
                        .flatMap(ApiListing::members)
                        .toList();
        assertThat(members).hasSizeGreaterThan(1000);
        assertThat(members)
                .filteredOn(member -> typesOf(member).anyMatch(type -> !ApiListing.isApi(type)))
                .isEmpty();
    }

    private static Stream<Class<?>> typesOf(Member member) {
        return member instanceof Field field
                ? classesIn(field.getGenericType())
                : Stream.concat(
                        classesIn(((Executable) member).getGenericParameterTypes()),
                        member instanceof Method method ? classesIn(method.getGenericReturnType()) : Stream.empty());
    }

    private static Stream<Class<?>> classesIn(Type... types) {
        return Stream.of(types).flatMap(type -> {
            if (type instanceof ParameterizedType generic) {
                return Stream.concat(classesIn(generic.getRawType()), classesIn(generic.getActualTypeArguments()));
            } else if (type instanceof WildcardType wildcard) {
                return Stream.concat(classesIn(wildcard.getUpperBounds()), classesIn(wildcard.getLowerBounds()));
            }
            return type instanceof Class<?> plain ? Stream.of(plain) : Stream.empty();
        });
    }

    private static void check(String listing, SortedSet<String> actual) throws IOException {
        Path file = Path.of("../api", listing);
        SortedSet<String> promised = new TreeSet<>(Files.readAllLines(file));
        List<String> corrected = Files.readAllLines(Path.of("../api/corrected.txt"));
        assertThat(promised.stream().filter(line -> !actual.contains(line) && !corrected.contains(line)))
                .as("Released API that is gone or changed. Put it back; programs rely on it")
                .isEmpty();
        if (Boolean.getBoolean("api.add")) {
            promised.addAll(actual);
            Files.write(file, promised);
        } else {
            assertThat(actual.stream().filter(line -> !promised.contains(line)))
                    .as("New API. If it is meant to stay for good, list it with mvn verify -Dapi.add")
                    .isEmpty();
        }
    }
}
