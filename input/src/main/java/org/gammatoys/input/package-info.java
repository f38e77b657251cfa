/**
 * Reads users' text, and knows no physics. It is public only to the other modules, and is not part of the API.
 *
 * <p>Start at {@link Section}, through which every key of a study or a model is read. {@link InputFile} opens a file,
 * and {@link YamlReader} turns it into {@link Node}s that remember their {@link Location}. A section hands each out as
 * a {@link Value}, which checks its type, its {@link Limits} or its {@link Choices}. A mistake becomes an
 * {@link InputException}, worded with the help of {@link Words}. {@link FileHead} recognises the formats that are not
 * read, and says how to convert them.
 */
package org.gammatoys.input;
