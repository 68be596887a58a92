package dev.undies.sheet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the inside of the package to what docs/architecture.md says. */
class SheetLayersTest {
    private static final List<String> MODEL = List.of(
            "option", "notice", "formula", "picture", "style", "page", "cell", "chart", "drawing", "rule", "table",
            "backend", "write");
    private static final List<String> XLSX = List.of("opc", "crypt", "style", "chart", "drawing", "worksheet");
    private static final JavaClasses SHEET = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.undies.sheet");

    @Test
    void eachFolderUsesOnlyThoseBeforeIt() {
        checkOrder("dev.undies.sheet.internal.", MODEL);
        checkOrder("dev.undies.sheet.xlsx.internal.", XLSX);
    }

    @Test
    void theModelKnowsNoPublicValue() {
        noClasses()
                .that()
                .resideInAPackage("dev.undies.sheet.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.undies.sheet")
                .check(SHEET);
    }

    @Test
    void noWriterKnowsItsParent() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().endsWith(".write")
                                ? SliceIdentifier.of(type.getName().replaceAll("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the writers";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(SHEET);
    }

    @Test
    void theModelHasNoPublicFieldThatCanChange() {
        fields().that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("dev.undies.sheet.internal..")
                .should()
                .beFinal()
                .check(SHEET);
    }

    @Test
    void noChoiceIsSpelledByItsName() { // Error Prone refuses ordinal().

        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "name() of a choice",
                        call -> call.getName().equals("name")
                                && call.getTargetOwner().getPackageName().endsWith(".choice")))
                .check(SHEET);
    }

    private static void checkOrder(String parent, List<String> folders) {
        assertThat(SHEET.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(parent))
                        .map(name -> name.substring(parent.length()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(folders);
        for (int i = 0; i < folders.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(parent + folders.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            folders.stream().skip(i + 1).map(parent::concat).toArray(String[]::new))
                    .check(SHEET);
        }
    }
}
