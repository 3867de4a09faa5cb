/** What a verification found, for a person and for a program. */
@NullMarked
package vn.kiemphieu.verifier.report;

import org.jspecify.annotations.NullMarked;
