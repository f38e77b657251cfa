package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;

/**
 * What a data set says of itself. The readers take it wherever a study leaves its modes, decays or bins open.
 *
 * @param channels those that the data have; empty if no data were seen
 * @param table present if the data are yields
 * @param guessed whether the names are only those that the estimators mention, so that the data may have others, in any order
 */
public record DataOutline(
        List<String> modes, List<String> decays, Set<Channel> channels, Optional<YieldTable> table, boolean guessed) {
    /** For a study that says everything itself, as one of toys does. */
    public static final DataOutline NONE = unseen(List.of(), List.of(), false);

    /** A table's modes keep the order of its rows. */
    public static DataOutline of(YieldTable table) {
        return new DataOutline(
                table.modes(),
                table.decays(),
                table.samples().stream()
                        .filter(sample -> sample.sample() != Sample.D)
                        .map(BinYields::channel)
                        .collect(Collectors.toSet()),
                Optional.of(table),
                false);
    }

    public static DataOutline of(EventFiles.Loaded events) {
        Set<Channel> channels = events.channels().keySet();
        return new DataOutline(
                events.modes(),
                channels.stream().map(Channel::decay).distinct().toList(),
                channels,
                Optional.empty(),
                false);
    }

    static DataOutline unseen(List<String> modes, List<String> decays, boolean guessed) {
        return new DataOutline(
                modes.isEmpty() ? ChannelNames.UNNAMED : modes,
                decays.isEmpty() ? ChannelNames.UNNAMED : decays,
                Set.of(),
                Optional.empty(),
                guessed);
    }

    Optional<TableRules> rules() {
        return table.map(TableRules::new);
    }
}
