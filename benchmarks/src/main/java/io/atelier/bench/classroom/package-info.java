/** The classroom workload: a full-sized room with browsers in it, beside a quiet room. */
@NullMarked
package io.atelier.bench.classroom;

import org.jspecify.annotations.NullMarked;
