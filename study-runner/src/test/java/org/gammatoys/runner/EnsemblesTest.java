package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped studies at full size, against the figures of an independent implementation. */
@Tag("slow")
class EnsemblesTest {
    /** The 18 comparisons of widths would together fail by chance once in twenty at this many standard deviations. */
    private static final double WIDTH_SIGMAS = 3;

    /** The size of the independent ensembles, taken to be that of the shipped studies. */
    private static final double REFERENCE_TOYS = 1000;

    /** For a reference that is the Cramer-Rao bound, and so has no statistical error. */
    private static final double ASYMPTOTIC = Double.POSITIVE_INFINITY;

    @TempDir
    private Path folder;

    @Test
    void thePapersEnsemble() throws IOException {
        Map<String, Figures> paper = run("paper");
        paper.get("paper/R")
                .agrees("gamma", 147.8, 2.9, 0.1)
                .agrees("deltaB", 58.7, 3.1, 0.1)
                .agrees("rB", 0.897, 0.010, 0.001);
        paper.get("paper/Rtilde")
                .agrees("gamma", 148.3, 2.8, 0.1)
                .agrees("deltaB", 59.3, 2.9, 0.1)
                .agrees("rB", 0.898, 0.010, 0.001);
        paper.get("paper/Rbar")
                .agrees("gamma", 147.7, 3.1, 0.1)
                .agrees("deltaB", 58.6, 3.2, 0.1)
                .agrees("rB", 0.898, 0.007, 0.001);
        // A minimum scatters by a fifth of its mean.
        Map.of("paper/R", 203, "paper/Rtilde", 204, "paper/Rbar", 185)
                .forEach((name, minimum) -> paper.get(name)
                        .near("meanStatistic", minimum, Figures.SIGMAS * 0.2 * minimum * Math.sqrt(2 / 1000.0)));
        Map<String, Figures> printed = run("paper-as-printed");
        printed.get("printed/R")
                .agrees("gamma", 148.0, 3.6, 0.1)
                .agrees("deltaB", 58.4, 3.9, 0.1)
                .agrees("rB", 0.859, 0.006, 0.001);
        printed.get("printed/Rbar")
                .agrees("gamma", 101.4, 2.1, 0.1)
                .agrees("deltaB", 5.6, 1.3, 0.1)
                .agrees("rB", 0.987, 0.018, 0.001);
    }

    @Test
    void theStandardisedStatisticIsUnbiasedAndItsBootstrapHolds() throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                Files.readString(Path.of("../studies/paper.yaml"))
                        .replace("statistic: paper", "statistic: standardised"));
        Map<String, Figures> orderings = run(study);
        orderings
                .get("paper/R")
                .agrees("gamma", 150.1, 2.9, 0.1)
                .agrees("deltaB", 60.2, 2.8, 0.1)
                .agrees("rB", 0.9, 0.009, 0.001);
        for (Figures ordering : orderings.values()) {
            for (String parameter : List.of("gamma", "deltaB", "rB")) {
                assertThat(ordering.get(parameter + "/pullWidth")).as(parameter).isBetween(0.9, 1.15);
            }
        }
    }

    @Test
    void otherAxes() throws IOException {
        Map<String, Figures> axes = run("orderings");
        assertWidths(
                axes, Map.of("s12-s13/R", "2.9", "sum-difference", "4.7", "phase-asymmetry", "2.0", "cos-sin", "1.6"));
        assertThat(axes.get("sum of 4").width()).isLessThan(axes.get("R alone").width());
        for (String pooling : List.of("lowest", "max", "sum")) {
            axes.get(pooling + " of 4").near("gamma/pullMean", 0, 0.1).near("gamma/pullWidth", 1, 0.07);
        }
    }

    @Test
    void theMethodsAtThePapersPoint() throws IOException {
        Map<String, Figures> methods = run("methods");
        assertThat(methods.get("optimal free").width()).isLessThanOrEqualTo(1.45);
        assertThat(methods.get("cumulative cos-sin").width()).isLessThanOrEqualTo(1.8);
        assertWidths(
                methods,
                Map.of("bins free", "1.52", "bins known", "0.96", "fourier known", "0.97", "optimal known", "0.86"));
        assertWidth(methods.get("likelihood"), "0.79", ASYMPTOTIC);
        fits(methods)
                .forEach(fit -> fit.near("gamma/pullMean", 0, 0.1)
                        .near("gamma/pullWidth", 1, 0.07)
                        .near("gamma/coverage", 0.68, 0.04));
    }

    @Test
    void theMethodsAtNaturesPoint() throws IOException {
        Map<String, Figures> methods = run("nature");
        assertWidths(
                methods,
                Map.of(
                        "optimal free",
                        "5.25",
                        "bins free",
                        "6.4",
                        "bins known",
                        "4.7",
                        "fourier known",
                        "4.2",
                        "optimal known",
                        "3.54"));
        assertWidth(methods.get("likelihood"), "3.52", ASYMPTOTIC);
        assertThat(methods.get("cumulative").width()).isGreaterThan(9);
        assertThat(methods.get("optimal known").width())
                .isLessThan(1.025 * methods.get("likelihood").width())
                .isLessThan(methods.get("bins known").width())
                .isLessThan(methods.get("fourier known").width());
        fits(methods).forEach(fit -> fit.near("gamma/coverage", 0.68, 0.04));
    }

    @Test
    void charmTags() throws IOException {
        Map<String, Figures> methods = run("charm-tags");
        assertWidths(methods, Map.of("bins tagged", "4.73", "fourier tagged", "4.30", "optimal tagged", "3.93"));
        assertThat(methods.get("optimal tagged").width())
                .isLessThan(methods.get("bins tagged").width())
                .isLessThan(methods.get("fourier tagged").width());
        methods.values().forEach(fit -> fit.hasSoundErrors("gamma"));
    }

    @Test
    void aWrongModelBiasesOnlyTheLikelihood() throws IOException {
        Map<String, Figures> methods = run("wrong-model");
        methods.get("free wrong").hasSoundErrors("gamma");
        methods.get("known wrong").hasSoundErrors("gamma");
        assertThat(Math.abs(methods.get("likelihood wrong").get("gamma/pullMean")))
                .isGreaterThan(1);
    }

    @Test
    void anotherCollaborationsModelSparesOnlyMethodsThatMeasureThePhases() throws IOException {
        Map<String, Figures> methods = run("model-dependence");
        methods.get("optimal tagged").hasSoundErrors("gamma").hasSoundErrors("rB");
        methods.get("bins tagged").hasSoundErrors("gamma");
        // The independent implementation's asymptotic bias.
        methods.get("likelihood").near("gamma/bias", -0.9, Figures.SIGMAS * 3.6 / Math.sqrt(1000));
        assertThat(methods.get("optimal known").get("rB/pullMean")).isLessThan(-0.5);
    }

    @Test
    void aPhaseCorrectionCostsLittleWithTheRightModel() throws IOException {
        Map<String, Figures> methods = run(Run.write(folder, "s.yaml", """
                seed: 1
                toys: 2000
                truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
                events: {bPlus: 7000, bMinus: 7000}
                estimators: [{method: likelihood}, {name: corrected, method: likelihood, phaseCorrection: 4}]
                """));
        assertThat(methods.get("corrected").width() / methods.get("likelihood").width())
                .isBetween(1.0, 1.08);
        methods.get("corrected").hasSoundErrors("gamma");
    }

    /** The references are asymptotic. With this many toys, 5% of a width is three standard deviations. */
    @Test
    void lhcbsMeasurement() throws IOException {
        Map<String, Figures> methods =
                Figures.run(lhcbWithRoughPhases(), folder, "--toys", 2000).get(0);
        // With such phases gamma is not Gaussian, so only its coverage has a known value.
        methods.remove("rough").near("failed", 0, 0).covers("gamma");
        Map.of("bins measured", 5.11, "bins known", 5.06, "optimal known", 3.90, "likelihood", 3.83)
                .forEach((name, width) -> methods.get(name).near("gamma/sd", width, 0.05 * width));
        methods.values().forEach(fit -> fit.hasSoundErrors("gamma"));
        assertThat(methods.get("optimal known").width())
                .isLessThan(0.92 * methods.get("optimised bins known").width());
    }

    /** The shipped study, and one more estimator whose phases have five times the errors. */
    private Path lhcbWithRoughPhases() throws IOException {
        Path phases = Files.createDirectory(folder.resolve("phases"));
        for (String name : List.of("kspipi.yaml", "kskk.yaml")) {
            String text = Files.readString(Path.of("../studies/phases", name));
            int errors = text.indexOf("errors: [");
            Run.write(phases, name, text);
            Run.write(
                    phases,
                    "rough-" + name,
                    text.substring(0, errors)
                            + Pattern.compile("[0-9.]+")
                                    .matcher(text.substring(errors))
                                    .replaceAll(error -> Double.toString(5 * Double.parseDouble(error.group()))));
        }
        return Run.write(folder, "lhcb.yaml", Files.readString(Path.of("../studies/lhcb.yaml")) + """
                  - name: rough
                    method: moments
                    basis: bins
                    phases: measured
                    decays: {KSpipi: {measured: phases/rough-kspipi.yaml}, KSKK: {measured: phases/rough-kskk.yaml}}
                """);
    }

    @Test
    void aSecondModeStandsInForTheDSampleWhateverTheEfficiency() throws IOException {
        run("no-d-sample").get("optimal free").hasSoundErrors("gamma");
    }

    @Test
    void detectorEffects() throws IOException {
        List<Map<String, Figures>> points = Figures.run("detector", folder);
        Map<String, Map<String, Figures>> varied = new HashMap<>();
        StudyFile.find("detector")
                .study()
                .points()
                .forEach(point -> varied.put(point.variation(), points.get(point.index())));
        for (String harmless : List.of(
                "shared efficiency", "flat 20% subtracted", "D mix 20% subtracted", "production asymmetry 5%")) {
            fits(varied.get(harmless))
                    .forEach(fit -> fit.near("gamma/pullMean", 0, 0.1).near("gamma/pullWidth", 1, 0.08));
            varied.get(harmless).get("cumulative").near("gamma/bias", 0, 0.4);
        }
        for (String harmful : List.of("unequal D efficiency", "flat 5% ignored")) {
            Figures free = varied.get(harmful).get("optimal free");
            assertThat(Math.abs(free.get("gamma/shift"))).isGreaterThan(5 * free.get("gamma/shiftError"));
        }
    }

    @Test
    void tenMillionEventsFitInAGigabyte() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
        seed: 1
        toys: 2
        truth: {gamma: 150, deltaB: 60, rB: 0.9}
        events: {bPlus: 4e6, bMinus: 4e6, d: 2e6}
        estimators: [{method: cumulative}, {method: moments}, {method: likelihood}]
        """);
        Run run = Run.process(new ProcessBuilder(
                Run.command(List.of("-Xmx1g", "-XX:+UseParallelGC"), "run", study, "--out", folder.resolve("out"))));
        assertThat(run.status()).as(run.out()).isZero();
        new Figures(Run.summary(folder.resolve("out")).at("/points/0/estimators/1"))
                .near("gamma/pullMean", 0, Figures.SIGMAS / Math.sqrt(2));
    }

    private Map<String, Figures> run(Object study) throws IOException {
        return Figures.run(study, folder).get(0);
    }

    private static Stream<Figures> fits(Map<String, Figures> estimators) {
        return estimators.entrySet().stream()
                .filter(entry -> !entry.getKey().startsWith("cumulative"))
                .map(Map.Entry::getValue);
    }

    private static void assertWidths(Map<String, Figures> estimators, Map<String, String> widths) {
        widths.forEach((name, width) -> assertWidth(estimators.get(name), width, REFERENCE_TOYS));
    }

    /**
     * A width from N toys has a relative variance of 1 / 2(N - 1), ours and the reference's alike, and rounding to a last
     * digit u adds u^2 / 12. However coarse the reference, a width must be within a tenth of it.
     */
    private static void assertWidth(Figures estimator, String reference, double referenceToys) {
        double width = Double.parseDouble(reference);
        double unit = new BigDecimal(reference).ulp().doubleValue();
        double toys = estimator.get("toys") - estimator.get("failed");
        double variance = width * width * (0.5 / (toys - 1) + 0.5 / (referenceToys - 1)) + unit * unit / 12;
        estimator.near("gamma/sd", width, Math.min(WIDTH_SIGMAS * Math.sqrt(variance), 0.1 * width));
    }
}
