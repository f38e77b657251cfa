/**
 * What a report draws of a method at work, as numbers. An estimator that is {@code Pictured} gives an {@code OrderingPicture} of each
 * ordering that it uses.
 */
package org.gammatoys.extractor.internal.picture;
