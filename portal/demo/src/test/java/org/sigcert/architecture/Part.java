package org.sigcert.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The Java modules, each with the only ones that it may use. */
enum Part {
    CODECS("shared-codecs"),
    FORMS("pics-forms"),
    CATALOG("suites-catalog", CODECS, FORMS),
    LINKS("probe/links", CODECS),
    SIMULATOR("probe/simulator", CODECS, LINKS),
    AGENT("probe/agent", CODECS, FORMS, CATALOG, LINKS),
    CERTIFICATES("certificates", CODECS, FORMS, CATALOG),
    CLI("probe/cli", CODECS, FORMS, CATALOG, LINKS, SIMULATOR, AGENT, CERTIFICATES),
    BENCHMARKS("portal/benchmarks", CODECS, FORMS, CATALOG, LINKS, SIMULATOR, AGENT, CERTIFICATES, CLI),
    PORTAL("portal", CODECS, FORMS, CATALOG, CERTIFICATES),
    DEMO("portal/demo", FORMS, CATALOG, LINKS, SIMULATOR, CERTIFICATES);

    static final Path ROOT = Path.of(System.getProperty("sigcert.root"));

    private static final Map<Part, JavaClasses> IMPORTED = new EnumMap<>(Part.class);

    private final String folder;
    private final List<Part> uses;

    Part(String folder, Part... uses) {
        this.folder = folder;
        this.uses = List.of(uses);
    }

    String folder() {
        return folder;
    }

    String packages() {
        return "org.sigcert." + name().toLowerCase(Locale.ROOT) + "..";
    }

    String[] allowedPackages() {
        return Stream.concat(Stream.of(this), uses.stream()).map(Part::packages).toArray(String[]::new);
    }

    /** A rule over no classes would hold, so finding none is a failure. */
    JavaClasses classes() {
        JavaClasses classes = IMPORTED.computeIfAbsent(
                this, part -> new ClassFileImporter().importPath(ROOT.resolve(folder + "/target/classes")));
        assertThat(classes).as("the compiled classes of " + folder).isNotEmpty();
        return classes;
    }
}
