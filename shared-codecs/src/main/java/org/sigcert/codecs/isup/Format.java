package org.sigcert.codecs.isup;

import java.util.List;

/** The parts of an ISUP message: mandatory fixed parameters, mandatory variable ones, and perhaps an optional part. */
record Format(List<IsupParameter> fixed, List<IsupParameter> variable, boolean optionalPart) {
    static final Format BARE = new Format(List.of(), List.of(), false);
    static final Format ONLY_OPTIONAL = BARE.andOptional();

    static Format fixed(IsupParameter... parameters) {
        return new Format(List.of(parameters), List.of(), false);
    }

    static Format variable(IsupParameter... parameters) {
        return BARE.andVariable(parameters);
    }

    Format andVariable(IsupParameter... parameters) {
        return new Format(fixed, List.of(parameters), optionalPart);
    }

    Format andOptional() {
        return new Format(fixed, variable, true);
    }

    int pointers() {
        return variable.size() + (optionalPart ? 1 : 0);
    }
}
