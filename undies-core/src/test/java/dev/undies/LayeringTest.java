package dev.undies;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final List<String> BOTTOM_TO_TOP = List.of(
            "dev.undies.output..",
            "dev.undies.data..",
            "dev.undies.markup..",
            "dev.undies.sheet..",
            "dev.undies.template..");
    private static final String[] BACK_ENDS = {"..sheet.xmlss..", "..sheet.xlsx..", "..sheet.csv..", "..sheet.xls.."};
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.undies");

    @Test
    void importsRunOneWay() {
        for (int i = 0; i < BOTTOM_TO_TOP.size() - 1; i++) {
            String[] above = BOTTOM_TO_TOP.subList(i + 1, BOTTOM_TO_TOP.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(BOTTOM_TO_TOP.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(CORE);
        }
    }

    @Test
    void nothingKnowsABackEndButItself() {
        for (String backEnd : BACK_ENDS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(backEnd)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(backEnd)
                    .check(CORE);
        }
    }

    @Test
    void backEndsSeeOnlyTheirSideOfTheModel() {
        noClasses()
                .that()
                .resideInAnyPackage(BACK_ENDS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.write..")
                .check(CORE);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void onlyXlsAndPasswordsNeedALibrary() {
        classes()
                .that()
                .resideOutsideOfPackages("..sheet.xls..", "..xlsx.internal.crypt")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.undies..",
                        "java..",
                        "javax.crypto..",
                        "javax.tools..",
                        "javax.xml.stream..",
                        "org.jspecify..")
                .check(CORE);
    }

    @Test
    void nothingUsesAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..")
                .check(CORE);
    }
}
