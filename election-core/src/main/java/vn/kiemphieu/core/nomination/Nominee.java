package vn.kiemphieu.core.nomination;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Candidate;

/**
 * Someone who is put forward.
 *
 * @param holder their own code on the register, if they have one
 * @param sharesStated S2: whether the organiser stated the candidate's shares, rather than the register
 */
public record Nominee(Candidate candidate, @Nullable String holder, boolean sharesStated) {}
