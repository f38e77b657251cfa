package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.Writer;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.io.Text;

/** Writes a data set as CSV that reads back exactly. */
public final class EventWriter {
    private EventWriter() {}

    public static void write(DataSet data, Writer out) throws IOException {
        boolean weighted = data.samples().values().stream().anyMatch(Events::isWeighted);
        boolean tagged = data.tags().size() > 0;
        out.write("sample,s12,s13" + (weighted ? ",weight" : "") + (tagged ? ",tag12,tag13" : "") + "\n");
        for (Sample sample : Sample.values()) {
            Events events = data.get(sample);
            for (int i = 0; i < events.size(); i++) {
                out.write(sample.label()
                        + cell(events.s12(i))
                        + cell(events.s13(i))
                        + (weighted ? cell(events.weight(i)) : ""));
                if (tagged) {
                    out.write(
                            sample == Sample.DD
                                    ? cell(data.tags().s12(i))
                                            + cell(data.tags().s13(i))
                                    : ",,");
                }
                out.write('\n');
            }
        }
    }

    private static String cell(double value) {
        return "," + Text.exact(value);
    }
}
