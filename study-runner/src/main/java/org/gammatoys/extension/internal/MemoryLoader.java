package org.gammatoys.extension.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves an extension from memory, so that what runs is what was recorded, even if the file is rebuilt meanwhile. */
final class MemoryLoader extends ClassLoader {
    static final String NAME = "extension";

    private final Map<String, byte[]> files;
    private final boolean ownFirst;

    /**
     * Takes files by their paths in a jar.
     *
     * @param ownFirst whether they come before classes of the same name on the class path. A source's must; a jar's must
     *     not, since it may hold a copy of gammatoys
     */
    MemoryLoader(Map<String, byte[]> files, boolean ownFirst) {
        super(NAME, MemoryLoader.class.getClassLoader());
        this.files = files;
        this.ownFirst = ownFirst;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return ownFirst && files.containsKey(path(name)) && findLoadedClass(name) == null
                ? findClass(name)
                : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = files.get(path(name));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        byte[] bytes = files.get(name);
        try {
            return bytes == null ? null : new URL(NAME, "", -1, "/" + name, serving(bytes));
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
    }

    private static String path(String className) {
        return className.replace('.', '/') + ".class";
    }

    private static URLStreamHandler serving(byte[] bytes) {
        return new URLStreamHandler() {

            @Override
            protected URLConnection openConnection(URL address) {
                return new URLConnection(address) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(bytes);
                    }
                };
            }
        };
    }
}
