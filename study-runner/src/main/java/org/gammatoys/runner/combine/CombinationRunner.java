package org.gammatoys.runner.combine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.combination.Combination;
import org.gammatoys.extractor.internal.combination.Plugin;
import org.gammatoys.extractor.internal.combination.PluginPoint;
import org.gammatoys.extractor.internal.combination.ProfileMap;
import org.gammatoys.extractor.internal.combination.ProfileScan;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.measurement.ObservableFiles;

/** Combines measurement files: the fit and its intervals at once, and then any toys. */
public final class CombinationRunner {
    /** Toys that a thread takes at a time. */
    private static final int BLOCK = 100;

    /** The default scan has at most this many points, out to where 1 - CL is 10^-3. */
    private static final int SCAN_POINTS = 50;

    private static final double SCAN_RISE = 10.8;
    private static final int CURVE_STEPS = 240;

    /** As for a pull of three standard deviations. */
    private static final double POOR = 0.003;

    private final List<String> labels = new ArrayList<>();
    private final List<String> warnings;
    private final Combination fit;
    private final ProfileScan gamma;
    private final List<Combined.Fitted> parameters = new ArrayList<>();

    public CombinationRunner(List<InputFile> files) {
        ObservableFiles read = ObservableFiles.read(files);
        Combination.lack(read.measurements()).ifPresent(cause -> {
            throw new InputException(
                    files.stream().map(InputFile::name).collect(Collectors.joining(", ")) + ": " + cause);
        });
        warnings = new ArrayList<>(read.warnings());
        List<String> names = read.measurements().stream().map(Measurement::name).toList();
        for (String name : names) {
            boolean shared = Collections.frequency(names, name) > 1;
            labels.add(shared ? name + " (" + files.get(labels.size()).name() + ")" : name);
        }
        fit = new Combination(read.measurements());
        gamma = new ProfileScan(fit, Parameter.GAMMA.key());
        judge();
        fit.parameters().forEach(name -> add(name.equals(gamma.name()) ? gamma : new ProfileScan(fit, name)));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void judge() {
        double chiSquare = fit.best().chiSquare();
        if (!fit.best().converged()) {
            warnings.add("The fit did not converge, so its values may not be the best ones.");
        }
        if (Warnings.pValue(chiSquare, Math.max(1, fit.ndf())) < POOR) {
            warnings.add(
                    "No values of the parameters describe these measurements (chi-square is " + Text.fixed(chiSquare, 1)
                            + " for " + fit.ndf()
                            + " degrees of freedom), so the intervals do not hold. See the pulls, and check each file's signs, charges and units.");
        }
        if (fit.best().at().first().rB() > 1) {
            warnings.add(
                    "The best rB is above 1, where that of B -> DK is near 0.1. If the values are times 100, divide them and their errors by 100.");
        }
    }

    private void add(ProfileScan scan) {
        Map<Combined.Level, List<Interval>> intervals = new EnumMap<>(Combined.Level.class);
        Stream.of(Combined.Level.values()).forEach(level -> intervals.put(level, scan.pieces(level.rise)));
        Combined.Fitted fitted = new Combined.Fitted(scan.name(), scan.best(), intervals);
        parameters.add(fitted);
        if (scan.isOpen(fitted.nearest())) {
            warnings.add(Warnings.openInterval(scan.name()).sentence());
        } else if (scan.name().equals(gamma.name())
                && intervals.values().stream().anyMatch(pieces -> pieces.size() > 1)) {
            warnings.add(
                    "Several values of gamma fit about as well, so its interval has several pieces. The best value and its errors alone leave the others out.");
        }
    }

    /** Round values of gamma, where 1 - CL is not too small for toys to measure. */
    public List<Double> defaultScan() {
        List<Interval> pieces = gamma.pieces(SCAN_RISE);
        double rough = pieces.stream().mapToDouble(Interval::width).sum() / SCAN_POINTS;
        double decade = FastMath.pow(10, (int) Math.floor(FastMath.log10(rough)));
        double step = DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)
                .map(digit -> digit * decade)
                .filter(size -> size >= rough)
                .findFirst()
                .orElse(rough);
        return pieces.stream()
                .flatMap(piece -> LongStream.rangeClosed(
                                (long) Math.ceil(piece.low() / step), (long) Math.floor(piece.high() / step))
                        .mapToObj(k -> Double.parseDouble(Text.tidy(k * step))))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * The result, with so many toys, or none, at each of these values of gamma.
     *
     * @param progress hears how many more toys are done, from any thread
     */
    public Combined scan(List<Double> gammas, int toys, long seed, int threads, IntConsumer progress) {
        List<PluginPoint> plugin = toys == 0 ? List.of() : plugin(gammas, toys, seed, threads, progress);
        Map<Combined.Level, List<Interval>> intervals = new EnumMap<>(Combined.Level.class);
        Combined.Fitted profile = parameters.get(0);
        if (toys > 0) {
            double error = profile.nearest().width() / 2;
            for (Combined.Level level : Combined.Level.values()) {
                intervals.put(
                        level,
                        PluginPoint.pieces(
                                plugin, Combined.pValue(level.rise), gamma.best(), profile.pieces(level), error));
            }
        }
        return new Combined(
                fit,
                List.copyOf(labels),
                List.copyOf(parameters),
                points(fit, gammas),
                plugin,
                intervals,
                seed,
                warnings());
    }

    private List<PluginPoint> plugin(List<Double> gammas, int toys, long seed, int threads, IntConsumer progress) {
        List<Plugin> plugins = gammas.stream().map(at -> new Plugin(fit, at)).toList();
        int blocks = (toys + BLOCK - 1) / BLOCK;
        List<Integer> counts =
                Parallel.map(IntStream.range(0, blocks * gammas.size()).boxed().toList(), threads, task -> {
                    int from = task % blocks * BLOCK;
                    int to = Math.min(toys, from + BLOCK);
                    int exceeding = plugins.get(task / blocks).exceeding(seed, from, to);
                    progress.accept(to - from);
                    return exceeding;
                });
        return IntStream.range(0, gammas.size())
                .mapToObj(k -> new PluginPoint(
                        gammas.get(k),
                        counts.subList(k * blocks, (k + 1) * blocks).stream().reduce(0, Integer::sum),
                        toys))
                .toList();
    }

    /** Each file that fixes gamma alone, with the help of any that hold only charm inputs; and last, all together. */
    public List<CombinationCurves> curves(int threads) {
        Map<String, Combination> fits = new LinkedHashMap<>();
        List<Measurement> charm = fit.measurements().stream()
                .filter(each -> each.names().stream().allMatch(Observables::isCharm))
                .toList();
        for (int k = 0; k < labels.size(); k++) {
            List<Measurement> alone = Stream.concat(Stream.of(fit.measurements().get(k)), charm.stream())
                    .toList();
            if (Combination.lack(alone).isEmpty()) {
                fits.put(labels.get(k), alone.size() == labels.size() ? fit : new Combination(alone));
            }
        }
        List<String> names = new ArrayList<>(fits.keySet());
        List<Combination> all = new ArrayList<>(fits.values());
        if (!all.contains(fit)) {
            names.add("all together");
            all.add(fit);
        }
        List<ProfileScan> scans =
                all.stream().map(each -> new ProfileScan(each, gamma.name())).toList();
        List<Double> gammas = curveGammas(scans);
        return Parallel.map(IntStream.range(0, all.size()).boxed().toList(), threads, k -> {
            Combination own = all.get(k);
            Function<Parameter, ProfileMap> map =
                    other -> ProfileMap.of(own, scans.get(k), new ProfileScan(own, other.key()));
            return new CombinationCurves(
                    names.get(k), points(own, gammas), map.apply(Parameter.R_B), map.apply(Parameter.DELTA_B));
        });
    }

    /** Over all that any curve shows, with the best fits among them so that each curve reaches 1. */
    private List<Double> curveGammas(List<ProfileScan> scans) {
        Interval half = fit.gammaRange();
        DoubleSummaryStatistics ends = scans.stream()
                .flatMap(scan -> scan.pieces(Combination.FAR_ABOVE).stream())
                .flatMapToDouble(piece -> DoubleStream.of(piece.low(), piece.high()))
                .summaryStatistics();
        Interval shown = half.contains(ends.getMin()) && half.contains(ends.getMax())
                ? new Interval(ends.getMin(), ends.getMax())
                : half;
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, CURVE_STEPS)
                                .mapToDouble(k -> shown.low() + shown.width() * k / CURVE_STEPS),
                        scans.stream().mapToDouble(ProfileScan::best).filter(shown::contains))
                .sorted()
                .boxed()
                .toList();
    }

    private static List<Combined.ScanPoint> points(Combination combination, List<Double> gammas) {
        return gammas.stream()
                .map(at -> new Combined.ScanPoint(at, combination.rise(at)))
                .toList();
    }
}
