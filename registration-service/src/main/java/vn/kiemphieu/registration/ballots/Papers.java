package vn.kiemphieu.registration.ballots;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A7: the serials that a request says were handed back, or declared lost by the committee. Any other ballot stands. */
public interface Papers {
    @Nullable
    List<String> handedBack();

    @Nullable
    List<String> lost();
}
