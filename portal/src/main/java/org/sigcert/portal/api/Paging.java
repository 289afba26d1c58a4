package org.sigcert.portal.api;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.Function;

/** The query parameters of every paged list. */
public class Paging {
    @QueryParam("page")
    @DefaultValue("0")
    @Min(0)
    @Max(1_000_000)
    public int page;

    @QueryParam("size")
    @DefaultValue("50")
    @Min(1)
    @Max(200)
    public int size;

    public <E, T> Page<T> of(PanacheQuery<E> query, Function<E, T> view) {
        return ofAll(query, rows -> rows.stream().map(view).toList());
    }

    /** For views that fetch something for all of a page's rows at once. */
    public <E, T> Page<T> ofAll(PanacheQuery<E> query, Function<List<E>, List<T>> views) {
        List<E> rows = query.page(page, size).list();
        boolean whole = page == 0 && rows.size() < size;
        return new Page<>(views.apply(rows), page, size, whole ? rows.size() : query.count());
    }
}
