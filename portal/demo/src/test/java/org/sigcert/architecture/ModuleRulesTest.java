package org.sigcert.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModuleRulesTest {
    @ParameterizedTest
    @EnumSource
    void aModuleKeepsToItsOwnPackages(Part part) {
        classes().should().resideInAPackage(part.packages()).check(part.classes());
    }

    @ParameterizedTest
    @EnumSource
    void aModuleUsesOnlyThoseThatItMay(Part part) {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.sigcert..").and(resideOutsideOfPackages(part.allowedPackages())))
                .check(part.classes());
    }

    @Test
    void everyJavaModuleOfTheBuildIsCovered() throws IOException {
        Stream<String> javaModules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Part.ROOT.resolve("pom.xml")))
                .results()
                .map(module -> module.group(1))
                .filter(folder -> Files.isDirectory(Part.ROOT.resolve(folder + "/src/main/java")));

        assertThat(javaModules)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Part.values()).map(Part::folder).toList());
    }
}
