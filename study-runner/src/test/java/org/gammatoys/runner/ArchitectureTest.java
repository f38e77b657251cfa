package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.JointFit;
import org.gammatoys.extractor.internal.combination.Combination;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.runner.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gammatoys");

    @Test
    void dependenciesPointOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("input")
                .definedBy("org.gammatoys.input..")
                .layer("model")
                .definedBy(
                        "org.gammatoys.amplitude..",
                        "org.gammatoys.dynamics",
                        "org.gammatoys.events..",
                        "org.gammatoys.kinematics",
                        "org.gammatoys.mass..",
                        "org.gammatoys.modelfile..")
                .layer("generator")
                .definedBy("org.gammatoys.generator..")
                .layer("extractor")
                .definedBy("org.gammatoys.extractor..")
                .optionalLayer("extension")
                .definedBy("org.gammatoys.extension..")
                .layer("runner")
                .definedBy("org.gammatoys.runner..")
                .layer("api")
                .definedBy("org.gammatoys.api")
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("extension")
                .mayOnlyAccessLayers("input", "model", "extractor")
                .whereLayer("input")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayOnlyAccessLayers("input")
                .whereLayer("generator")
                .mayOnlyAccessLayers("model")
                .whereLayer("extractor")
                .mayOnlyAccessLayers("model")
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    /** Each package of the runner, and the others that it may use. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "io, ''",
        "plot, ''",
        "root, ''",
        "table, io root",
        "data, io table",
        "maps, io root table data",
        "measurement, io data",
        "study, io data measurement",
        "estimate, io data study",
        "checks, io data measurement study",
        "studyfile, io table data maps measurement study checks",
        "combine, io measurement",
        "extract, io data measurement study estimate checks studyfile",
        "results, io study studyfile",
        "cluster, io study results",
        "stats, io study results",
        "toys, io data study estimate extract results stats",
        "around, io data study estimate studyfile extract results stats toys",
        "forecast, io data study estimate stats toys",
        "binning, io maps study estimate toys forecast",
        "report, io plot data study estimate combine extract stats forecast binning",
        "cli, io data maps measurement study estimate checks studyfile combine extract results cluster stats toys around forecast binning report"
    })
    void theRunnersPackagesUseOnlyThoseBeforeThem(String name, String others) {
        String[] allowed = Stream.of((name + " " + others).strip().split(" ", -1))
                .map(each -> "org.gammatoys.runner." + each + "..")
                .toArray(String[]::new);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.gammatoys.runner." + name + "..")
                .should()
                .dependOnClassesThat(Predicates.resideInAPackage("org.gammatoys.runner..")
                        .and(Predicates.resideOutsideOfPackages(allowed)))
                .check(CLASSES);
    }

    /** Results may be read anywhere. What makes them is called from one package for each kind of work. */
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void onlyTheRunnersFitAndGenerate(Class<?> worker, String methods, String caller) {
        DescribedPredicate<JavaAccess<?>> works = DescribedPredicate.describe(
                worker.getSimpleName() + " is put to work",
                access -> access.getTargetOwner().isAssignableTo(worker)
                        && access.getName().matches(methods));
        assertThat(CLASSES.that(Predicates.resideInAnyPackage("org.gammatoys.runner..", "org.gammatoys.api")).stream()
                        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(works))
                        .map(JavaClass::getPackageName)
                        .distinct())
                .containsExactly("org.gammatoys.runner." + caller);
    }

    static Stream<Arguments> onlyTheRunnersFitAndGenerate() {
        return Stream.of(
                Arguments.of(Estimator.class, ".*", "estimate"),
                Arguments.of(JointFit.class, ".*", "estimate"),
                Arguments.of(YieldFit.class, ".*", "extract"),
                Arguments.of(Combination.class, "<init>|rise", "combine"),
                Arguments.of(Envelope.class, ".*", "toys"),
                Arguments.of(ToyGenerator.class, "of|generate", "toys"));
    }

    @Test
    void onlyTheCommandLineParsesAndPrints() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.gammatoys.runner.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    /** A report writes its own page and pictures, and {@code generate} the events that it would otherwise print. */
    @Test
    void filesOfNumbersAreNotWrittenByCommandsOrReports() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..runner.cli", "..runner.report", "..runner.plot", "..runner.stats")
                .and()
                .haveNameNotMatching(".*\\.(Page|EventOutput)")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a file is written",
                        access -> (access.getTargetOwner().isEquivalentTo(SafeFiles.class)
                                        || access.getTargetOwner().isEquivalentTo(Files.class))
                                && access.getName().matches("write.*|newOutputStream|newBufferedWriter")))
                .check(CLASSES);
    }

    @Test
    void theJavaEntryShowsNoTypeThatMayChange() {
        assertThat(CLASSES.that(Predicates.resideInAPackage("org.gammatoys.api")).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(type -> type.getName()))
                .contains("org.gammatoys.api.StudyResult")
                .noneMatch(name -> name.matches(".*\\.(runner|internal|input)\\..*"));
    }

    @Test
    void onlyPlotUsesXChart() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.gammatoys.runner.plot")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.knowm..")
                .check(CLASSES);
    }

    /**
     * Every package counts by itself, at any depth. {@code JointFit} is a layer of its own: it was released beside the types that
     * every fit uses, but stands above the fits, and the check fails if one of them comes to use it.
     */
    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        if (!type.getPackageName().startsWith("org.gammatoys")) {
                            return SliceIdentifier.ignore();
                        }
                        return SliceIdentifier.of(
                                type.isEquivalentTo(JointFit.class) ? "JointFit" : type.getPackageName());
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theLibrariesNeitherPrintNorDrawNorKeepGlobalState() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("..runner..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.knowm..")
                .check(CLASSES);
        ArchRuleDefinition.fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    /** Their last bit may differ between CPUs and JDKs. FastMath is plain Java, and StrictMath is fixed by its specification. */
    @Test
    void nothingCallsThePlatformsTranscendentalFunctions() {
        ArchRuleDefinition.noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a transcendental function of Math is the target",
                        access -> access.getTargetOwner().isEquivalentTo(Math.class)
                                && access.getName().matches("a?(sin|cos|tan)[h2]?|exp.*|log.*|pow|cbrt|hypot")))
                .check(CLASSES);
    }
}
