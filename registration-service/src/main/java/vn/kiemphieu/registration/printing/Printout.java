package vn.kiemphieu.registration.printing;

import jakarta.ws.rs.core.Response;
import java.util.List;
import vn.kiemphieu.kit.download.Download;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Wording;

/** All that one paper shows, copied from the meeting so that it can be laid out after the journal's read. */
interface Printout {
    Document in(Wording words);

    static Response pdf(List<? extends Printout> papers, Wording words, String name) {
        return Download.batch(() -> papers.stream().map(paper -> paper.in(words)), name);
    }
}
