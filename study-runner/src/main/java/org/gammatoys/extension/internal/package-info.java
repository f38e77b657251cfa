/**
 * Compiles and loads users' extensions. This is not API. Start at {@code Extensions}.
 *
 * <p>{@code Extensions} gathers the methods and bases that the files add, and refuses a name that is taken. {@code ExtensionFile} gets one
 * file's classes, from {@code SourceCompiler} or by unpacking a jar, and creates each extension among them through a {@code MemoryLoader}.
 */
package org.gammatoys.extension.internal;
