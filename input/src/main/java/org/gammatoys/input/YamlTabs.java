package org.gammatoys.input;

import java.util.BitSet;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/**
 * YAML allows a tab wherever a space separates two things, but SnakeYAML does not. So the text is first scanned with
 * spaces for all its tabs, which shows the ones that are part of a value.
 */
final class YamlTabs {
    static final String INDENTATION =
            "YAML is indented with spaces, not tabs; replace each tab at the start of a line by spaces, and line up the keys that belong together";

    private final int[] characters;
    private final BitSet inValue = new BitSet();
    private final BitSet inBrackets = new BitSet();

    private YamlTabs(String text) {
        characters = text.codePoints().toArray();
    }

    /** The text with a space for each tab that only separates. A tab that indents has no known width, and is refused. */
    static String toSpaces(InputFile file, String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        YamlTabs tabs = new YamlTabs(text);
        return tabs.replace(file, tabs.scan(text.replace('\t', ' ')));
    }

    /** Gives how far it got. The parser will report what stopped it. */
    private int scan(String spaced) {
        StreamReader stream = new StreamReader(spaced);
        ScannerImpl scanner = new ScannerImpl(stream, new LoaderOptions());
        int depth = 0;
        int previous = 0;
        try {
            while (scanner.checkToken()) {
                Token token = scanner.getToken();
                int end = Math.max(previous, token.getEndMark().getIndex());
                inBrackets.set(previous, end, depth > 0);
                previous = end;
                depth += switch (token.getTokenId()) {
                    case FlowMappingStart, FlowSequenceStart -> 1;
                    case FlowMappingEnd, FlowSequenceEnd -> -1;
                    default -> 0;
                };
                if (token instanceof ScalarToken scalar) {
                    noteValue(scalar);
                }
            }
            return characters.length;
        } catch (YAMLException | NumberFormatException invalid) {
            inBrackets.set(previous, characters.length, depth > 0);
            return stream.getIndex();
        }
    }

    /** A block's text starts on the line after its | or >. Without quotes, the later lines' tabs may be indentation. */
    private void noteValue(ScalarToken scalar) {
        int start = scalar.getStartMark().getIndex();
        int end = scalar.getEndMark().getIndex();
        int lineEnd = start;
        while (lineEnd < end && !isBreak(lineEnd)) {
            lineEnd++;
        }
        boolean block = scalar.getStyle() == ScalarStyle.LITERAL || scalar.getStyle() == ScalarStyle.FOLDED;
        inValue.set(block ? lineEnd : start, scalar.getPlain() ? lineEnd : end);
    }

    private String replace(InputFile file, int scanned) {
        boolean leading = true;
        boolean indented = false;
        for (int k = 0; k < characters.length && k <= scanned; k++) {
            if (characters[k] == '\t' && !inValue.get(k)) {
                indented |= leading && !inBrackets.get(k);
                characters[k] = ' ';
            } else if (characters[k] != ' ') {
                if (indented && characters[k] != '#' && !isBreak(k)) {
                    throw file.at(new String(characters, 0, k).lines().count()).error("not valid YAML: " + INDENTATION);
                }
                leading = isBreak(k);
                indented = false;
            }
        }
        return new String(characters, 0, characters.length);
    }

    private boolean isBreak(int index) {
        return characters[index] == '\n' || characters[index] == '\r';
    }
}
