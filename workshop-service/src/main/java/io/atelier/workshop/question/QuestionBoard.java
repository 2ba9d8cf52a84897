package io.atelier.workshop.question;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a workshop's questions have in common. */
@Entity
@Table(name = "question_boards")
class QuestionBoard {
  @Id UUID workshopId;

  /** Whether a question waits for staff before the room sees it. */
  boolean approval;

  /** The question that is being answered now. */
  @Nullable UUID highlightedId;

  /** Every question so far, whatever became of it. */
  int asked;
}
