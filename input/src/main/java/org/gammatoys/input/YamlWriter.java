package org.gammatoys.input;

import java.io.StringWriter;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes YAML through SnakeYAML's emitter, which quotes whatever would not read back as the same text. */
public final class YamlWriter {
    private static final Resolver RESOLVER = new Resolver();

    private YamlWriter() {}

    public static String write(Node.Mapping root) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(convert(root, true), text);
        return text.toString();
    }

    private static org.yaml.snakeyaml.nodes.Node convert(Node node, boolean isRoot) {
        if (node instanceof Node.Mapping mapping) {
            boolean flat =
                    !isRoot && mapping.entries().stream().allMatch(entry -> entry.value() instanceof Node.Scalar);
            List<NodeTuple> tuples = mapping.entries().stream()
                    .map(entry -> new NodeTuple(convert(Node.text(entry.key()), false), convert(entry.value(), false)))
                    .toList();
            return new MappingNode(Tag.MAP, tuples, style(flat));
        }
        if (node instanceof Node.Sequence sequence) {
            boolean flat = sequence.items().stream().noneMatch(item -> item instanceof Node.Mapping);
            return new SequenceNode(
                    Tag.SEQ,
                    sequence.items().stream().map(item -> convert(item, false)).toList(),
                    style(flat));
        }
        Node.Scalar scalar = (Node.Scalar) node;
        Tag tag = scalar.isText() ? Tag.STR : RESOLVER.resolve(NodeId.scalar, scalar.text(), true);
        return new ScalarNode(tag, scalar.text(), null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    private static DumperOptions.FlowStyle style(boolean flat) {
        return flat ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK;
    }
}
