package org.gammatoys.extractor.internal.binning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Smooths a binning, since a piece that is smaller than the resolution would lose most of its events to its neighbours. */
final class Islands {
    private static final int MAX_ROUNDS = 20;

    private final int size;
    private final int[] cells;
    private final int[] bins;

    /** For each cell of the whole grid, its place among the cells, or -1. */
    private final int[] places;

    private Islands(CellGrid grid, int[] bins) {
        this.bins = bins;
        size = grid.size();
        cells = grid.cells();
        places = new int[size * size];
        Arrays.fill(places, -1);
        IntStream.range(0, cells.length).forEach(k -> places[cells[k]] = k);
    }

    /** Gives each connected piece with an area below the resolution squared to the bin with which it has the longest border. */
    static void remove(CellGrid grid, int[] bins, double resolution) {
        Islands islands = new Islands(grid, bins);
        double least = resolution * resolution / (grid.step() * grid.step());
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            changed = islands.merge(least);
        }
    }

    private boolean merge(double least) {
        boolean changed = false;
        BitSet seen = new BitSet();
        for (int start = 0; start < cells.length; start = seen.nextClearBit(start)) {
            List<Integer> piece = new ArrayList<>(List.of(start));
            SortedMap<Integer, Integer> borders = new TreeMap<>();
            seen.set(start);
            for (int k = 0; k < piece.size(); k++) {
                int cell = cells[piece.get(k)];
                for (int near : new int[] {cell - size, cell + size, cell - 1, cell + 1}) {
                    int place = near >= 0 && near < places.length ? places[near] : -1;
                    if (place >= 0 && bins[place] != bins[start]) {
                        borders.merge(bins[place], 1, Integer::sum);
                    } else if (place >= 0 && !seen.get(place)) {
                        seen.set(place);
                        piece.add(place);
                    }
                }
            }
            if (piece.size() < least && !borders.isEmpty()) {
                int bin = Collections.max(borders.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                piece.forEach(place -> bins[place] = bin);
                changed = true;
            }
        }
        return changed;
    }
}
