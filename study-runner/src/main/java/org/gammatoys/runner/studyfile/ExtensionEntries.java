package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gammatoys.extension.internal.Extensions;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Reads an entry whose method or basis is not built in: through its extension, or else as a placeholder. */
record ExtensionEntries(Inputs inputs) {
    private static final List<String> OWN_KEYS =
            List.of("name", "method", DecayReader.ASSUME, Constraints.KEY, Placeholder.KEY);
    private static final List<String> MOMENTS_KEYS =
            List.of("basis", "phases", "normalisation", "search", "weightsModel");

    private static final List<String> METHODS =
            EntryReader.METHODS.stream().map(EntryReader.Kind::name).toList();
    private static final List<String> BASES =
            BasisReader.BASES.stream().map(BasisReader.Kind::name).toList();

    static void requireNewNames(Extensions extensions) {
        requireNew(extensions.methods(), METHODS);
        requireNew(extensions.bases(), BASES);
    }

    /** The entry's reader, unless it is built in. */
    Optional<EntryReader.Kind> kind(Section section) {
        if (!section.has("method")) {
            return Optional.empty();
        }
        Extensions extensions = inputs.extensions();
        if (section.value("method").is("moments")
                && section.has("basis")
                && BASES.stream().noneMatch(section.value("basis")::is)) {
            return Optional.of(find(section, "basis", extensions.bases(), BASES)
                    .map(basis -> kind("moments", (reader, entry) -> withBasis(basis, reader, entry)))
                    .orElse(kind("moments", this::placeholder)));
        }
        if (METHODS.stream().anyMatch(section.value("method")::is)) {
            return Optional.empty();
        }
        return Optional.of(find(section, "method", extensions.methods(), METHODS)
                .map(method -> kind(method.name(), (reader, entry) -> method(method, reader, entry)))
                .orElse(kind(section.value("method").text(), this::placeholder)));
    }

    private Method method(Extensions.Added<Method> added, EntryReader reader, Section section) {
        ExtensionKeys keys = new ExtensionKeys(reader, section, OWN_KEYS, false);
        Method method = added.reader().apply(keys);
        if (keys.leftPooling()) {
            keys = new ExtensionKeys(reader, section, OWN_KEYS, true);
            method = added.reader().apply(keys);
        }
        return recorded(added, method, keys, reader, section);
    }

    private Method withBasis(Extensions.Added<Basis> added, EntryReader reader, Section section) {
        section.echo("basis", Node.text(added.name()));
        ExtensionKeys keys = new ExtensionKeys(
                reader,
                section,
                Stream.concat(OWN_KEYS.stream(), MOMENTS_KEYS.stream()).toList(),
                false);
        return recorded(added, reader.moments(section, added.reader().apply(keys)), keys, reader, section);
    }

    private Method recorded(
            Extensions.Added<?> added, Method method, ExtensionKeys keys, EntryReader reader, Section section) {
        keys.requireAllRead();
        section.echo(
                Placeholder.KEY,
                Placeholder.of(added.owner(), method, reader.searchKind()).node());
        inputs.useExtension(added.owner(), added.file());
        return method;
    }

    /** Only the extension could judge its own keys, so they stay as they were stored. */
    private Method placeholder(EntryReader reader, Section section) {
        Placeholder placeholder = Placeholder.read(section);
        section.echoAsWritten();
        if (placeholder.search() == Placeholder.Search.LATTICE) {
            reader.lattice(section);
        } else if (placeholder.search() == Placeholder.Search.BOUNDS) {
            reader.bounds(section);
        }
        reader.refuse(section.error(Placeholder.KEY, placeholder.refusal()));
        inputs.keepExtension(section, placeholder.owner());
        return placeholder;
    }

    /** Empty for a stored entry whose extension is not loaded. */
    private static <T> Optional<Extensions.Added<T>> find(
            Section section, String key, List<Extensions.Added<T>> added, List<String> builtIn) {
        Value name = section.value(key);
        Optional<Extensions.Added<T>> found =
                added.stream().filter(one -> name.is(one.name())).findFirst();
        if (found.isEmpty() && !section.has(Placeholder.KEY)) {
            List<String> known = Stream.concat(builtIn.stream(), added.stream().map(Extensions.Added::name))
                    .toList();
            throw name.error(Words.quote(name.text()) + " is unknown; " + Words.suggest(name.text(), known)
                    + ". If an extension adds it, give that with --extension");
        }
        return found;
    }

    private static EntryReader.Kind kind(String name, BiFunction<EntryReader, Section, Method> reader) {
        return new EntryReader.Kind(name, reader, List.of());
    }

    private static void requireNew(List<? extends Extensions.Added<?>> added, List<String> builtIn) {
        for (Extensions.Added<?> one : added) {
            if (builtIn.stream().anyMatch(one.name()::equalsIgnoreCase)) {
                throw one.file().at(0).error("the name " + Words.quote(one.name()) + " is built in; choose another");
            }
        }
    }
}
