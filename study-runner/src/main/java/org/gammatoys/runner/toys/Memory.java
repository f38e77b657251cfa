package org.gammatoys.runner.toys;

import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.generator.Background;
import org.gammatoys.generator.Yields;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** Fits a study into the heap, and refuses one that cannot fit before it starts. */
final class Memory {
    private static final long BYTES_PER_EVENT = 64;
    private static final long BYTES_PER_ROW = 500;
    private static final long BYTES_PER_MODE_NUMBER = 48;

    /** About the most events that a channel's small samples have, in a toy of sums. */
    private static final double MOST_BESIDE_SUMS = 50_000;

    private static final long RESERVE = 32L << 20;

    private Memory() {}

    /** How many of this point's toys the heap can hold beside the results. */
    static int toysAtOnce(Study study, StudyPoint point) {
        long rows = (study.toys() / study.shard().count() + 1L)
                * study.points().size()
                * study.names().size();
        long toy = 1;
        for (Map.Entry<Channel, Yields> channel : point.yields().entrySet()) {
            Background background = point.setup()
                    .decay(channel.getKey().decay())
                    .detector(channel.getKey().mode())
                    .background();
            double sideband = background.subtract() ? background.fraction() : 0;
            double events = point.channel(channel.getKey()).total();
            toy += (long) ((point.sampling() == Sampling.SUMS ? Math.min(events, MOST_BESIDE_SUMS) : events)
                    * (1 + 2 * sideband)
                    * BYTES_PER_EVENT);
        }
        long fixed = RESERVE
                + rows
                        * (BYTES_PER_ROW
                                + BYTES_PER_MODE_NUMBER
                                        * ModeColumns.of(point.setup()).size());
        long heap = Runtime.getRuntime().maxMemory();
        if (heap < fixed + toy) {
            throw study.where()
                    .error("toys of " + point.totalEvents() + " events, and " + rows
                            + " rows of results, need about " + ((fixed + toy) >> 20) + " MB, and the heap has "
                            + (heap >> 20) + "; raise it, as in JAVA_OPTS=-Xmx" + ((((fixed + toy) * 5 / 4) >> 30) + 1)
                            + "g");
        }
        return (int) Math.min(Integer.MAX_VALUE, (heap - fixed) / toy);
    }
}
