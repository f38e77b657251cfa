package org.gammatoys.extension.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.gammatoys.extension.Extension;
import org.gammatoys.input.InputFile;

/** Finds the extensions in a source file or a jar. */
final class ExtensionFile {
    private static final int MAX_BYTES = 100 << 20;
    private static final int MAX_UNPACKED = 400 << 20;
    private static final String INTERFACE = Extension.class.getName();

    private ExtensionFile() {}

    static List<Extension> load(InputFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        boolean isSource = name.endsWith(".java");
        if (!isSource && !name.endsWith(".jar")) {
            throw file.error("an extension must be a .java source or a .jar");
        }
        Map<String, byte[]> files;
        try {
            files = isSource ? SourceCompiler.compile(file, file.text(MAX_BYTES)) : unpack(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        ClassLoader loader = new MemoryLoader(files, isSource);
        List<Extension> found = files.entrySet().stream()
                .filter(entry ->
                        entry.getKey().endsWith(".class") && !entry.getKey().contains("-"))
                .flatMap(entry -> implementation(file, loader, entry.getKey(), entry.getValue()).stream())
                .map(type -> create(file, type))
                .toList();
        if (found.isEmpty()) {
            throw file.error("no class in it implements " + INTERFACE);
        }
        return found;
    }

    private static Map<String, byte[]> unpack(InputFile file) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        int room = MAX_UNPACKED;
        try (ZipInputStream jar =
                new ZipInputStream(new ByteArrayInputStream(file.bytes(MAX_BYTES)), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                byte[] bytes = jar.readNBytes(room);
                room -= bytes.length;
                if (room == 0) {
                    throw file.error("unpacked, the jar is larger than the limit of " + (MAX_UNPACKED >> 20) + " MB");
                }
                files.put(entry.getName(), bytes);
            }
        }
        if (files.isEmpty()) {
            throw file.error("this is not a jar");
        }
        return files;
    }

    private static Optional<Class<? extends Extension>> implementation(
            InputFile file, ClassLoader loader, String path, byte[] bytes) {
        String name = path.replaceFirst("\\.class$", "").replace('/', '.');
        try {
            Class<?> type = Class.forName(name, false, loader);
            return Extension.class.isAssignableFrom(type)
                            && !Modifier.isAbstract(type.getModifiers())
                            && type.getCanonicalName() != null
                    ? Optional.of(type.asSubclass(Extension.class))
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            // A library in the jar may well have classes that cannot be loaded, and are never needed.
            if (new String(bytes, StandardCharsets.ISO_8859_1).contains(INTERFACE.replace('.', '/'))) {
                throw file.error("cannot load " + name + ": " + e);
            }
            return Optional.empty();
        }
    }

    private static Extension create(InputFile file, Class<? extends Extension> type) {
        try {
            Constructor<? extends Extension> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException e) {
            throw file.error(type.getName() + " needs a constructor without arguments");
        } catch (ReflectiveOperationException | LinkageError e) {
            throw file.error("cannot create " + type.getName() + ": " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
