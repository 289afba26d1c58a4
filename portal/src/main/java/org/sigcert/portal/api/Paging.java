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
        List<E> rows = query.page(page, size).list();
        return new Page<>(rows.stream().map(view).toList(), page, size, query.count());
    }
}
