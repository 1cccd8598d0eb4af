package org.feedernet.system;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.feedernet.model.Api;
import org.feedernet.model.Internal;
import org.junit.jupiter.api.Test;

/** The rules of the layout, held against the compiled classes of every module. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/model",
                            "libs/solver",
                            "libs/lanes",
                            "libs/forecasting",
                            "libs/sea",
                            "libs/files",
                            "libs/http",
                            "libs/messaging",
                            "local-stack",
                            "cli",
                            "forecast-service",
                            "optimizer-service",
                            "network-service",
                            "gateway")
                    .map(module -> TheSystem.ROOT.resolve(module).resolve("target/classes"))
                    .filter(Files::isDirectory)
                    .toList());
    private static final String[] CORE = {
        "org.feedernet.model..", "org.feedernet.solver..", "org.feedernet.lanes..", "org.feedernet.forecasting.."
    };
    private static final String[] SERVICES = {
        "org.feedernet.forecast..", "org.feedernet.optimizer..", "org.feedernet.network..", "org.feedernet.gateway.."
    };

    @Test
    void modelDependsOnNothing() {
        classes()
                .that()
                .resideInAPackage("org.feedernet.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.feedernet.model..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void coreKnowsNothingOfQuarkusHttpOrFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "jakarta..",
                        "java.net.http..",
                        "java.sql..",
                        "java.nio.file..",
                        "com.fasterxml..",
                        "org.feedernet.files..",
                        "org.feedernet.http..",
                        "org.feedernet.messaging..")
                .check(PRODUCT);
    }

    @Test
    void coreNeverReadsTodaysDate() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now", java.time.ZoneId.class)
                .orShould()
                .callMethod(Instant.class, "now")
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnAService() {
        for (String service : SERVICES) {
            classes()
                    .that()
                    .resideInAPackage(service)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(service)
                    .check(PRODUCT);
        }
    }

    @Test
    void servicesReachKafkaOnlyThroughOutboxAndInbox() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVICES)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.kafka..")
                .check(PRODUCT);
    }

    @Test
    void servicesReachTheLanesEngineOnlyThroughItsInterface() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.feedernet.lanes..", "org.feedernet.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.feedernet.lanes..", "com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void modulesFormNoCycle() {
        slices().matching("org.feedernet.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    /** What is left out is fixed by released signatures: designs and plans hold their fleet, and the command lists its subcommands. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.feedernet.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAnyPackage("..model.design", "..model.plan"), resideInAPackage("..model.fleet"))
                .ignoreDependency(name("org.feedernet.cli.Feedernet"), resideInAPackage("org.feedernet.cli.*"))
                .check(PRODUCT);
    }

    @Test
    void everyPublicTypeOfALibrarySaysWhetherItIsApi() {
        assertThat(PRODUCT.that(not(resideInAnyPackage(SERVICES))).stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> Stream.of(Api.class, Internal.class, Deprecated.class)
                                .noneMatch(mark -> type.isAnnotatedWith(mark)
                                        || type.getPackage().isAnnotatedWith(mark)))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    @Test
    void packagesFollowFeaturesAndNotLayers() {
        noClasses()
                .should()
                .resideInAnyPackage(
                        "..controller..", "..dao..", "..dto..", "..entity..", "..impl..", "..util..", "..utils..")
                .check(PRODUCT);
    }
}
