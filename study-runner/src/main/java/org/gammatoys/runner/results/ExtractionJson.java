package org.gammatoys.runner.results;

import java.io.IOException;
import java.util.Map;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.io.Json;

/** The format of estimates.json. */
public final class ExtractionJson {
    private ExtractionJson() {}

    public static String of(Extraction extraction) throws IOException {
        EventFiles.Loaded events = extraction.events();
        return Json.of(json -> json.objects("estimators", extraction.analyses(), named -> out -> {
                    fields(named.analysis().estimate()).writeTo(out.text("name", named.name()));
                    out.texts("warnings", named.warnings())
                            .objects("branches", named.analysis().branches(), ExtractionJson::fields);
                })
                .object("events", out -> {
                    for (Sample sample : Sample.values()) {
                        out.whole(sample.label(), events.data().get(sample).size());
                    }
                })
                .whole("outside", events.outside())
                .objects(
                        "files",
                        events.sources(),
                        source -> out -> out.text("name", source.file())
                                .flag("weighted", source.isWeighted())
                                .object("columns", columns -> {
                                    for (Map.Entry<String, String> column :
                                            source.columns().entrySet()) {
                                        columns.text(column.getKey(), column.getValue());
                                    }
                                })
                                .texts("unusedColumns", source.unused()))
                .texts("warnings", extraction.warnings()));
    }

    private static Json.Fields fields(Estimate estimate) {
        return json -> {
            json.text("status", estimate.status().key());
            for (Quantity quantity : Quantity.values()) {
                json.number(quantity.key(), estimate.get(quantity));
            }
            if (!estimate.reason().isEmpty()) {
                json.text("reason", estimate.reason());
            }
        };
    }
}
