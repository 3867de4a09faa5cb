/** Reads a file's lines into events, however the file was saved. */
@NullMarked
package vn.kiemphieu.verifier.reading;

import org.jspecify.annotations.NullMarked;
