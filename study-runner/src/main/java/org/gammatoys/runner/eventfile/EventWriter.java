package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.io.Text;

/** Writes a data set as CSV that reads back exactly. */
public final class EventWriter {
    private EventWriter() {}

    public static void write(DataSet data, Writer out) throws IOException {
        write(Map.of(new Channel("", ""), data), out);
    }

    /** The columns decay and mode are there only if the channels differ in them. Charm samples have no mode. */
    public static void write(Map<Channel, DataSet> channels, Writer out) throws IOException {
        boolean weighted = channels.values().stream()
                .flatMap(data -> data.samples().values().stream())
                .anyMatch(Events::isWeighted);
        boolean tagged = channels.values().stream().anyMatch(data -> data.tags().size() > 0);
        boolean decays =
                channels.keySet().stream().map(Channel::decay).distinct().count() > 1;
        boolean modes = channels.keySet().stream().map(Channel::mode).distinct().count() > 1;
        out.write("sample,s12,s13" + (weighted ? ",weight" : "") + (tagged ? ",tag12,tag13" : "")
                + (decays ? ",decay" : "") + (modes ? ",mode" : "") + "\n");
        for (Map.Entry<Channel, DataSet> entry : channels.entrySet()) {
            Channel channel = entry.getKey();
            write(
                    entry.getValue(),
                    weighted,
                    tagged,
                    sample -> (decays ? "," + Names.cell(channel.decay()) : "")
                            + (!modes ? "" : Collector.isB(sample) ? "," + Names.cell(channel.mode()) : ","),
                    out);
        }
    }

    private static void write(
            DataSet data, boolean weighted, boolean tagged, Function<Sample, String> names, Writer out)
            throws IOException {
        for (Sample sample : Sample.values()) {
            String end = names.apply(sample) + "\n";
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
                out.write(end);
            }
        }
    }

    private static String cell(double value) {
        return "," + Text.exact(value);
    }
}
