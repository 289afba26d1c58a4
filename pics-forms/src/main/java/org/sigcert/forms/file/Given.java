package org.sigcert.forms.file;

/**
 * One row or assignment of a file.
 *
 * @param place such as {@code row 7}
 */
record Given(String place, String name, Cell value) {}
