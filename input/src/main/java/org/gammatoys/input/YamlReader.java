package org.gammatoys.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML into {@link Node}s, with anchors and {@code <<} expanded. It uses SnakeYAML directly, because Jackson,
 * which wraps it, drops anchors and lines.
 */
public final class YamlReader {
    public static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_VALUES = 100_000;
    private static final int MAX_KEYS = 1000;

    /** A tag that is not one of YAML's own, after any anchor. */
    private static final Pattern NEGATION = Pattern.compile("(?s)(?:&\\S++\\s++)?+(!(?![!<]).*)");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[:\\[,-]\\s*+(!|`|\\*+[./_])");

    /** A second colon, as in "weight: a ? b : c". */
    private static final Pattern COLON_IN_VALUE = Pattern.compile("^[\\s-]*+\\w++ *+: [^#]*:( |$)");

    private final InputFile file;
    private final String text;
    private final int[] characters;
    private int values;

    private YamlReader(InputFile file, String text) {
        this.file = file;
        this.text = text;
        characters = text.codePoints().toArray();
    }

    public static Node read(InputFile file) {
        return read(file, file.text(MAX_BYTES));
    }

    /** For a caller that has read the text, which a pipe gives only once. */
    public static Node read(InputFile file, String typed) {
        // Text pasted from a web page or a PDF has no-break spaces, and editors leave tabs at the ends of lines.
        String text = YamlTabs.toSpaces(file, typed.replace('\u00a0', ' ').replaceAll("(?m)(?<![ \\t])[ \\t]++$", ""));
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_VALUES);
        StreamReader stream = new StreamReader(text);
        YamlReader reader = new YamlReader(file, text);
        try {
            return reader.onlyDocument(new Composer(new ParserImpl(stream, options), new Resolver(), options));
        } catch (MarkedYAMLException e) {
            throw reader.syntaxError(e);
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            long line = before.chars().filter(c -> c == '\n').count() + 1;
            throw file.at(line).error(String.format("the character U+%04X cannot be in a YAML file", e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw file.at(stream.getLine() + 1L).error("not valid YAML: " + e.getMessage());
        }
    }

    private Node onlyDocument(Composer composer) {
        Node found = null;
        while (composer.checkNode()) {
            Node document = convert(composer.getNode(), 0);
            if (document instanceof Node.Scalar scalar && scalar.isNull()) {
                continue;
            }
            if (found != null) {
                throw document.where().error("a second YAML document starts here; a file holds one");
            }
            found = document;
        }
        if (found == null) {
            throw file.at(1).error("the file is empty");
        }
        return found;
    }

    private InputException syntaxError(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        Mark context = e.getContextMark();
        String cause = problem.contains("(TAB)") ? YamlTabs.INDENTATION : problem;
        if (context != null && context.getLine() != e.getProblemMark().getLine()) {
            cause += " (" + e.getContext() + " that starts on line " + (context.getLine() + 1) + ")";
        }
        String line =
                text.lines().skip(e.getProblemMark().getLine()).findFirst().orElse("");
        if (problem.startsWith("mapping values are not allowed")) {
            cause += COLON_IN_VALUE.matcher(line).find()
                    ? "; a value that holds a colon must be in quotes, and each key needs a line of its own"
                    : "; check the indentation, and start a title or a remark with #";
        }
        if (problem.matches("expected ',' or '[]}]', but got [\\[?:]")) {
            cause +=
                    "; if no comma or bracket is missing, put the value in quotes, as one inside { } or [ ] must be if it holds any of [ ] , ? :";
        }
        if (NEEDS_QUOTES.matcher(line).find()) {
            cause += "; a value that starts with !, ` or * must be in quotes";
        }
        return at(e.getProblemMark()).error("not valid YAML: " + cause);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Location where = at(node.getStartMark());
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw where.error("with its aliases expanded, the file is beyond the limits of " + MAX_DEPTH
                    + " levels and " + MAX_VALUES + " values");
        }
        if (node instanceof ScalarNode scalar) {
            if (scalar.getValue().indexOf('\uFFFD') >= 0) {
                throw where.error("this text is in an unknown encoding; save the file as UTF-8");
            }
            return new Node.Scalar(where, typed(scalar).strip(), !scalar.isPlain());
        }
        if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    where,
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList());
        }
        return mapping((MappingNode) node, where, depth);
    }

    /** To YAML, the cut "! a" is a tag and the value "a", which is its opposite. */
    private String typed(ScalarNode scalar) {
        int start = scalar.getStartMark().getIndex();
        Matcher negation = NEGATION.matcher(
                new String(characters, start, scalar.getEndMark().getIndex() - start));
        return negation.matches() ? negation.group(1) : scalar.getValue();
    }

    private Node mapping(MappingNode node, Location where, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : node.getValue()) {
            if (!(convert(tuple.getKeyNode(), depth + 1) instanceof Node.Scalar key) || entries.size() > MAX_KEYS) {
                throw at(tuple.getKeyNode().getStartMark()).error("keys must be words, and at most " + MAX_KEYS);
            }
            Node value = convert(tuple.getValueNode(), depth + 1);
            if (key.text().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
                continue;
            }
            Node.Entry first =
                    entries.put(key.text().toLowerCase(Locale.ROOT), new Node.Entry(key.where(), key.text(), value));
            if (first != null) {
                throw key.where()
                        .error("the key " + Words.quote(key.text()) + " is repeated; it is also on line "
                                + first.where().line() + ". Keep one, with all that both should say");
            }
        }
        for (Node source : merged) {
            if (!(source instanceof Node.Mapping mapping)) {
                throw where.error("<< must be given keys with values, such as an alias of them");
            }
            mapping.entries().forEach(entry -> entries.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry));
        }
        return new Node.Mapping(where, List.copyOf(entries.values()));
    }

    private Location at(Mark mark) {
        return file.at(mark.getLine() + 1L);
    }
}
