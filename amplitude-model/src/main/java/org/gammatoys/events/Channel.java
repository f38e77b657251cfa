package org.gammatoys.events;

/**
 * One B mode with one D decay, each by the user's name for it.
 *
 * @param decay the D decay, such as KSpipi
 * @param mode the B decay, such as DK
 */
public record Channel(String decay, String mode) {}
