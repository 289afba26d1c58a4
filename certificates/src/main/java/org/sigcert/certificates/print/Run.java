package org.sigcert.certificates.print;

/**
 * A piece of text in one font, in points from the lower left corner of its page.
 *
 * @param colour as 0xRRGGBB
 */
record Run(String text, float x, float y, float width, float size, boolean bold, int colour) {}
