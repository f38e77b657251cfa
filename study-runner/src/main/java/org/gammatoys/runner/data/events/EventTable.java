package org.gammatoys.runner.data.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.data.Columns;

/** The rows and columns in which events are written, whatever the format. */
record EventTable(List<Block> blocks, List<Column> columns) {
    /** The rows of one sample of one channel. */
    record Block(Channel channel, Sample sample, Events events, Events tags) {}

    sealed interface Column {
        String name();
    }

    /** A column whose text is the same in all rows of a block. */
    record Labels(String name, Function<Block, String> text) implements Column {}

    /** A column of numbers, with NaN where a row has none. */
    record Numbers(String name, Cell cell) implements Column {}

    interface Cell {
        double at(Block block, int row);
    }

    /** The columns decay and mode are there only if the channels differ in them. Charm samples have no mode. */
    static EventTable of(Map<Channel, DataSet> channels) {
        List<Block> blocks = new ArrayList<>();
        channels.forEach((channel, data) -> {
            for (Sample sample : Sample.values()) {
                blocks.add(new Block(channel, sample, data.get(sample), data.tags()));
            }
        });
        List<Column> columns = new ArrayList<>(List.of(
                new Labels(Columns.SAMPLE, block -> block.sample.label()),
                new Numbers(Columns.S12, (block, row) -> block.events.s12(row)),
                new Numbers(Columns.S13, (block, row) -> block.events.s13(row))));
        if (blocks.stream().anyMatch(block -> block.events.isWeighted())) {
            columns.add(new Numbers(Columns.WEIGHT, (block, row) -> block.events.weight(row)));
        }
        if (blocks.stream().anyMatch(block -> block.events.hasMasses())) {
            columns.add(new Numbers(Columns.MASS, (block, row) -> block.events.mass(row)));
        }
        if (blocks.stream().anyMatch(block -> block.tags.size() > 0)) {
            columns.add(new Numbers(
                    Columns.TAG12, (block, row) -> block.sample == Sample.DD ? block.tags.s12(row) : Double.NaN));
            columns.add(new Numbers(
                    Columns.TAG13, (block, row) -> block.sample == Sample.DD ? block.tags.s13(row) : Double.NaN));
        }
        if (channels.keySet().stream().map(Channel::decay).distinct().count() > 1) {
            columns.add(new Labels(Columns.DECAY, block -> block.channel.decay()));
        }
        if (channels.keySet().stream().map(Channel::mode).distinct().count() > 1) {
            columns.add(new Labels(Columns.MODE, block -> block.sample.isB() ? block.channel.mode() : ""));
        }
        return new EventTable(blocks, columns);
    }
}
