package io.atelier.workshop.core.commit;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.room.Participant;
import java.util.function.Consumer;

/**
 * A CDI event, fired before someone who was staff is seated again as an attendee. An observer
 * changes nothing, and may name another role to {@code seatAs}.
 */
public record Returning(Participant former, Consumer<Role> seatAs) {}
