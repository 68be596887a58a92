package dev.undies.spring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses STARTER = new ClassFileImporter().importPath("target/classes");

    @Test
    void noPackageIsInACycle() {
        slices().matching("dev.undies.(**)").should().beFreeOfCycles().check(STARTER);
    }

    @Test
    void onlyAutoConfigurationKnowsBoot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..autoconfigure..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(STARTER);
    }

    @Test
    void optionalDataAccessStaysInItsPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..spring.data..", "..autoconfigure..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.jdbc..",
                        "org.springframework.orm..",
                        "org.springframework.transaction..",
                        "jakarta.persistence..")
                .check(STARTER);
    }
}
