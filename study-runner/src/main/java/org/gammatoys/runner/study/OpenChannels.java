package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;

/** A study for {@code extract --yields} may leave its modes and decays to the table, and name them only in its estimators. */
final class OpenChannels {
    private OpenChannels() {}

    /** Whether an estimator names modes or decays, and the study itself says nothing of what was measured. */
    static boolean in(Node.Mapping study) {
        return Stream.concat(Stream.of("truth", "decays"), DecayReader.KEYS.stream())
                        .allMatch(key -> study.find(key).isEmpty())
                && entries(study).stream()
                        .anyMatch(entry -> entry.find(JointEntryReader.MODES)
                                .or(() -> entry.find(JointEntryReader.DECAYS))
                                .isPresent());
    }

    /** What can be read with no table: the study with the decays that its estimators name, and without the keys that name or bind modes. */
    static Node.Mapping withoutTable(Node.Mapping study) {
        Node.Mapping decays = Node.emptyAt(study.where());
        List<Node> entries = new ArrayList<>();
        for (Node.Mapping entry : entries(study)) {
            entries.add(entry.without(JointEntryReader.MODES).without("search").without(Constraints.KEY));
            for (Node.Entry picked :
                    entry.find(JointEntryReader.DECAYS).stream().toList()) {
                for (Value name : JointEntryReader.names(new Value(picked.value(), "estimators.decays"))) {
                    decays = decays.with(name.text(), Node.emptyAt(name.node().where()));
                }
            }
        }
        Node.Mapping closed = study.with("estimators", Node.list(entries));
        return decays.entries().isEmpty() ? closed : closed.with("decays", decays);
    }

    private static List<Node.Mapping> entries(Node.Mapping study) {
        return Section.root(study).value("estimators").items(PointReader.MAX_ESTIMATORS).stream()
                .map(Value::mapping)
                .toList();
    }
}
