package org.gammatoys.runner.data.events;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.events.Channel;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Value;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.data.Columns;

/**
 * One item of a study's {@code data}: files, and how to make events of their entries. No file is opened to make it.
 *
 * @param study the file that the paths are relative to
 * @param files paths or patterns, as typed
 * @param channel a name is empty where the study leaves it to the file
 * @param sample a sample's label, or else the name of the column that has the labels
 * @param formulas by their keys, which are among {@link #FORMULAS}
 */
public record DataEntry(
        InputFile study,
        Location where,
        List<Value> files,
        Optional<String> tree,
        Channel channel,
        Optional<Value> sample,
        Map<String, ColumnFormula> formulas) {
    public static final List<String> FORMULAS = List.of(
            Columns.CHARGE,
            Columns.S12,
            Columns.S13,
            Columns.TAG12,
            Columns.TAG13,
            Columns.WEIGHT,
            Columns.MASS,
            Columns.CUT);

    /** Why its files cannot be read here, if one is absent or is there twice. */
    public Optional<String> missingFiles() {
        try {
            DataFiles.of(this);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
