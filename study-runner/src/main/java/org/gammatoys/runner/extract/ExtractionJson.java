package org.gammatoys.runner.extract;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.io.Json;

/** The format of estimates.json. */
public final class ExtractionJson {
    private ExtractionJson() {}

    public static String of(Extraction extraction) {
        return Json.of(json -> {
            json.flag("blind", extraction.isBlind())
                    .objects("estimators", extraction.analyses(), named -> estimator(named, extraction))
                    .texts(
                            "modes",
                            extraction.study().setup().modes().names().stream()
                                    .map(extraction.study().setup().modes()::written)
                                    .toList());
            if (extraction.data() instanceof Extraction.OfEvents data) {
                events(data.events()).writeTo(json);
                json.objects("massFits", data.massFits(), ExtractionJson::massFit);
            } else if (extraction.data() instanceof Extraction.Blind data) {
                json.objects(
                                "channels",
                                List.copyOf(data.totals().entrySet()),
                                channel -> out -> out.text(
                                                "decay", channel.getKey().decay())
                                        .text("mode", channel.getKey().mode())
                                        .object(
                                                "events",
                                                sizes -> channel.getValue().forEach(sizes::whole)))
                        .whole("outside", data.outside())
                        .objects("files", data.sources(), ExtractionJson::file)
                        .objects("massFits", data.massFits(), ExtractionJson::massFit);
            } else if (extraction.data() instanceof Extraction.OfYields data) {
                json.objects("yields", data.table().samples(), ExtractionJson::yields)
                        .objects("files", List.of(data.table().source()), ExtractionJson::file);
            }
            json.texts("warnings", extraction.warnings());
        });
    }

    /** Whether this text is that of a blind fit. */
    public static boolean isBlind(String json) {
        return json.matches("(?s)\\{\\s*\"blind\" : true,.*");
    }

    private static Json.Fields events(EventFiles.Loaded events) {
        return json -> json.object("events", sizes(events.channels().values()))
                .objects(
                        "channels",
                        List.copyOf(events.channels().entrySet()),
                        channel -> out -> out.text("decay", channel.getKey().decay())
                                .text("mode", channel.getKey().mode())
                                .object("events", sizes(List.of(channel.getValue()))))
                .whole("outside", events.outside())
                .objects("files", events.sources(), ExtractionJson::file);
    }

    private static Json.Fields massFit(Observations.Weighted own) {
        MassFit fit = own.fit();
        return json -> json.text("mode", own.written().mode())
                .text("decay", own.written().decay())
                .whole("outside", own.outside())
                .objects(
                        "components",
                        IntStream.range(0, fit.model().components().size())
                                .boxed()
                                .toList(),
                        k -> out -> out.text(
                                        "name", fit.model().components().get(k).name())
                                .number("yield", fit.total(k).value())
                                .number("error", fit.total(k).error()))
                .objects(
                        "parameters",
                        List.copyOf(fit.parameters().entrySet()),
                        parameter -> out -> out.text("name", parameter.getKey())
                                .number("value", parameter.getValue().value())
                                .number("error", parameter.getValue().error()))
                .number("statistic", fit.histogram().chiSquare())
                .whole("ndf", fit.histogram().ndf())
                .number("pValue", fit.histogram().pValue());
    }

    private static Json.Fields sizes(Collection<DataSet> channels) {
        return json -> {
            for (Sample sample : Sample.values()) {
                json.whole(
                        sample.label(),
                        channels.stream()
                                .mapToLong(data -> data.get(sample).size())
                                .sum());
            }
        };
    }

    private static Json.Fields estimator(Extraction.Named named, Extraction extraction) {
        List<String> modeNumbers = extraction.modeNumbers().stream()
                .filter(name -> !name.matches(FittedBin.NAME))
                .toList();
        return json -> {
            fields(named.analysis().estimate(), modeNumbers).writeTo(json.text("name", named.name()));
            json.texts("warnings", named.warnings())
                    .objects("branches", named.analysis().branches(), branch -> fields(branch, modeNumbers));
            if (extraction.data() instanceof Extraction.OfYields) {
                json.objects("fitted", named.fitted(), ExtractionJson::yields);
            }
            if (extraction.ofTable()) {
                json.objects(
                        "bins", FittedBin.of(named, extraction.study().setup().decays()), ExtractionJson::bin);
            }
            named.toys()
                    .ifPresent(toys ->
                            json.object("toys", toys(toys, named.analysis().estimate())));
        };
    }

    private static Json.Fields toys(ToyCheck toys, Estimate estimate) {
        return json -> {
            json.whole("count", toys.count())
                    .whole("failed", toys.failed())
                    .whole("atLimit", toys.atLimit())
                    .number("pValue", toys.pValue())
                    .numbers("calibrated", toys.calibrated(estimate));
            toys.figures().forEach(json::numbers);
            json.texts("cautions", toys.cautions());
        };
    }

    private static Json.Fields file(Source source) {
        return json -> {
            json.text("name", source.file())
                    .flag("weighted", source.isWeighted())
                    .object("columns", columns -> source.columns().forEach(columns::text))
                    .texts("unusedColumns", source.unused());
            source.cutFlow()
                    .ifPresent(flow -> json.whole("read", flow.read())
                            .whole("passing", flow.passing())
                            .objects("samples", flow.samples(), ExtractionJson::share));
        };
    }

    private static Json.Fields share(CutFlow.Share share) {
        return json -> json.text("decay", share.channel().decay())
                .text("mode", share.channel().mode())
                .text("sample", share.sample().label())
                .whole("events", share.events())
                .number("sumOfWeights", share.sumOfWeights());
    }

    private static Json.Fields yields(BinYields sample) {
        return json -> json.text("decay", sample.channel().decay())
                .text("mode", sample.channel().mode())
                .text("sample", sample.sample().label())
                .object(
                        "bins",
                        bins -> new TreeMap<>(sample.yields())
                                .forEach((bin, value) -> bins.number(bin.toString(), value)));
    }

    private static Json.Fields fields(Estimate estimate, List<String> modeNumbers) {
        return json -> {
            json.text("status", estimate.status().key());
            Stream.of(Quantity.values()).forEach(quantity -> json.number(quantity.key(), estimate.get(quantity)));
            modeNumbers.forEach(name -> json.number(name, estimate.get(name)));
            if (!estimate.ordering().isEmpty()) {
                json.text("ordering", estimate.ordering());
            }
            if (!estimate.reason().isEmpty()) {
                json.text("reason", estimate.reason());
            }
        };
    }

    private static Json.Fields bin(FittedBin bin) {
        return json -> {
            json.text("decay", bin.decay()).whole("bin", bin.bin());
            for (int k = 0; k < FittedBin.KEYS.size(); k++) {
                String name = bin.names().get(k);
                json.number(FittedBin.KEYS.get(k), bin.estimate().get(name))
                        .number(FittedBin.KEYS.get(k) + "Error", bin.estimate().get(name + "Error"));
            }
        };
    }
}
