package io.atelier.workshop.core.job;

/** A CDI event, fired in a transaction that makes jobs due. */
record JobsAdded() {}
