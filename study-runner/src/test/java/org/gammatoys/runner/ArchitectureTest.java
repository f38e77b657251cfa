package org.gammatoys.runner;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gammatoys");

    @Test
    void dependenciesPointOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("input")
                .definedBy("org.gammatoys.input")
                .layer("model")
                .definedBy(
                        "org.gammatoys.amplitude",
                        "org.gammatoys.dynamics",
                        "org.gammatoys.events",
                        "org.gammatoys.kinematics",
                        "org.gammatoys.modelfile..")
                .layer("generator")
                .definedBy("org.gammatoys.generator..")
                .layer("extractor")
                .definedBy("org.gammatoys.extractor..")
                .layer("runner")
                .definedBy("org.gammatoys.runner..")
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

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.gammatoys.runner.(*)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("org.gammatoys.extractor.(*)")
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
