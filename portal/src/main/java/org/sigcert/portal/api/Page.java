package org.sigcert.portal.api;

import java.util.List;

/** One page of a list. Pages are numbered from 0. */
public record Page<T>(List<T> items, int page, int size, long total) {}
