package org.gammatoys.extension.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;

/** Compiles one source file against gammatoys, in memory. */
final class SourceCompiler {
    private static final int MAX_ERRORS = 5;

    private SourceCompiler() {}

    /** The class files, by their paths in a jar. */
    static Map<String, byte[]> compile(InputFile file, String text) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw file.error("this Java has no compiler; set JAVA_HOME to a JDK, or give the extension as a jar");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        // With no source path, nothing is compiled but this file, which is all that the results record.
        List<String> options =
                List.of("-proc:none", "-g", "-classpath", System.getProperty("java.class.path"), "-sourcepath", "");
        try (Output output = new Output(compiler.getStandardFileManager(diagnostics, Locale.ROOT, null))) {
            if (compiler.getTask(new StringWriter(), output, diagnostics, options, null, List.of(source(file, text)))
                    .call()) {
                Map<String, byte[]> classes = new TreeMap<>();
                output.classes.forEach((path, bytes) -> classes.put(path, bytes.toByteArray()));
                return classes;
            }
        }
        throw new InputException(diagnostics.getDiagnostics().stream()
                .filter(fault -> fault.getKind() == Diagnostic.Kind.ERROR)
                .limit(MAX_ERRORS)
                .map(fault -> file.at(fault.getLineNumber()) + ": does not compile: " + fault.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n")));
    }

    private static JavaFileObject source(InputFile file, String text) {
        URI name = URI.create("source:/" + file.baseName().replaceAll("[^\\w.-]", "_"));
        return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            /** The file may have any name, as its copy in a results folder has. */
            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        Output(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("class:/compiled"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(
                            name.replace('.', '/') + kind.extension, path -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
