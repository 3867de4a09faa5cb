package vn.kiemphieu.core.box;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;

/**
 * The keyings of one paper, each a {@link BallotEvent.Marked} event.
 *
 * @param standing the one that counts: the first, or the latest settlement or correction
 * @param differs whether the second keying differs from the first, and that is not settled yet
 */
public record Keyed(Recorded first, @Nullable Recorded second, Recorded standing, boolean differs) {}
