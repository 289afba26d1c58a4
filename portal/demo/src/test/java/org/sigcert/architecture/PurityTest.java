package org.sigcert.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import java.net.DatagramSocket;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Re-judging and virtual time work only while these parts take all that they know from their arguments. */
class PurityTest {
    private static final Pattern IMPURE_TYPE = Pattern.compile(String.join(
            "|",
            "(io\\.vertx|io\\.netty|com\\.sun\\.nio\\.sctp|com\\.sun\\.net|javax\\.net|java\\.net\\.http)\\..*",
            "java\\.net\\.(\\w*Socket|URLConnection)",
            "java\\.nio\\.channels\\.(\\w*Socket|Datagram)Channel",
            "java\\.lang\\.(Thread|Process|ProcessBuilder)",
            "java\\.util\\.concurrent\\.(Executors|\\w*ExecutorService|\\w*PoolExecutor|ForkJoin\\w*)",
            "java\\.util\\.Timer",
            "java\\.time\\.(Clock|InstantSource)"));

    private static final Pattern IMPURE_CALL = Pattern.compile(String.join(
            "|",
            "java\\.lang\\.System\\.(currentTimeMillis|nanoTime)\\(.*",
            "java\\.time\\.\\w+\\.now\\(.*",
            "java\\.util\\.(Date\\.<init>\\(\\)|Calendar\\.getInstance\\(.*)",
            "java\\.net\\.InetAddress\\.get(ByName|AllByName|LocalHost)\\(.*",
            "java\\.util\\..*\\.(parallel|parallelStream|\\w+Async|sleep)\\(.*"));

    private static final ArchRule PURE = noClasses()
            .should()
            .dependOnClassesThat(describe(
                    "are sockets, threads or clocks",
                    (JavaClass type) -> IMPURE_TYPE.matcher(type.getName()).matches()))
            .orShould()
            .accessTargetWhere(describe(
                    "it reads the clock, asks the network or starts a thread",
                    (JavaAccess<?> access) -> IMPURE_CALL
                            .matcher(access.getTarget().getFullName())
                            .matches()));

    private static final ArchRule NO_LAMBDA = noFields()
            .that()
            .areNotStatic()
            .should(ArchCondition.from(describe(
                    "be able to hold a lambda",
                    (JavaField field) -> field.getAllInvolvedRawTypes().stream().anyMatch(PurityTest::isFunctional))));

    @ParameterizedTest
    @EnumSource(names = {"CODECS", "FORMS", "CATALOG", "LINKS"})
    void noSocketThreadOrClockOutsideTheTransports(Part part) {
        PURE.check(part.classes().that(resideOutsideOfPackage("org.sigcert.links.vertx..")));
    }

    @Test
    void aTestCaseHoldsNoLambda() {
        NO_LAMBDA.check(
                Part.CATALOG.classes().that(JavaClass.Predicates.resideInAPackage("org.sigcert.catalog.notation..")));
    }

    @Test
    void aProformaHoldsNoLambda() {
        NO_LAMBDA.check(Part.FORMS.classes().that(describe("are records", JavaClass::isRecord)));
    }

    @ParameterizedTest
    @ValueSource(classes = {HoldsSocket.class, StartsThread.class, ReadsClock.class})
    void thePurityRuleCanFail(Class<?> offender) {
        assertThat(PURE.evaluate(imported(offender)).hasViolation()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(classes = {HoldsPredicates.class, HoldsOwnFunction.class})
    void theLambdaRuleCanFail(Class<?> offender) {
        assertThat(NO_LAMBDA.evaluate(imported(offender)).hasViolation()).isTrue();
    }

    /** No lambda can stand for a sealed interface. */
    private static boolean isFunctional(JavaClass type) {
        if (!type.isInterface() || type.reflect().isSealed()) {
            return false;
        }
        Set<String> toImplement = type.getAllMethods().stream()
                .filter(method -> method.getModifiers().contains(JavaModifier.ABSTRACT))
                .map(method -> method.getName())
                .collect(Collectors.toSet());
        return toImplement.size() == 1 || type.isAnnotatedWith(FunctionalInterface.class);
    }

    private static JavaClasses imported(Class<?> type) {
        return new ClassFileImporter().importClasses(type);
    }

    record HoldsSocket(DatagramSocket socket) {}

    record StartsThread(List<String> work) {
        long count() {
            return work.parallelStream().count();
        }
    }

    record ReadsClock() {
        Supplier<Instant> clock() {
            return Instant::now;
        }
    }

    record HoldsPredicates(List<Predicate<String>> checks) {}

    record HoldsOwnFunction(Check check) {
        interface Check {
            boolean holds();
        }
    }
}
