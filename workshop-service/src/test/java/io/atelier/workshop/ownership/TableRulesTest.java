package io.atelier.workshop.ownership;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.message.History;
import io.atelier.workshop.ownership.Declaration.Rule;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.team.Teams;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every table has an owner, whose rules for export, erasure and copying are what the code does. */
@QuarkusTest
class TableRulesTest {
  private static final CompiledCode CODE = CompiledCode.ofService();
  private static final Rule NOTHING = Rule.skipped("It holds nothing.");

  /**
   * Most columns that refer to a person have no foreign key, which would cost each command a
   * look-up.
   */
  private static final String PERSONAL_COLUMNS =
      """
      select c.relname, array(
        select attname::text from pg_attribute a
        where attrelid = c.oid and attnum > 0 and not attisdropped and (
          attname ~ '(^|_)((user|sender|author|actor|helper|instructor)_id|name|email)$'
          or exists (
            select from pg_constraint
            where conrelid = c.oid and attnum = any(conkey) and confrelid in ('users'::regclass, 'participants'::regclass))))
      from pg_class c
      where relnamespace = 'public'::regnamespace and relkind in ('r', 'p') and relname <> 'flyway_schema_history'
      """;

  @Inject Transactions transactions;
  @Inject Sql sql;

  @Test
  void theDeclarationsMatchTheSchemaAndTheCode() {
    assertThat(faults(schema(), Declaration.in(CODE)))
        .as("See @OwnsTable, in each package-info.java")
        .isEmpty();
  }

  @Test
  void aCopyHasRowsInTheTablesThatAreDeclaredAsCopiedAndInNoOthers() {
    Lesson lesson = new Lesson();
    String copy =
        INSTRUCTOR.post(lesson.room.path("/duplicate"), Map.of()).ok().path("id").asText();
    List<String> withWorkshopId =
        transactions.call(
            () ->
                sql.list(
                    "select table_name from information_schema.columns where table_schema = 'public' and column_name = 'workshop_id'",
                    row -> row.getString(1)));
    List<String> filled = Database.tablesHolding(copy);

    assertThat(Declaration.in(CODE))
        .filteredOn(it -> !it.owner().equals("core") && withWorkshopId.contains(it.table()))
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(filled.contains(it.table()))
                    .as(it.table())
                    .isEqualTo(!it.copy().isSkipped()));
  }

  @Test
  void aNewTableIsFoundAndSoIsWhatRefersToAPersonInIt() {
    // No other transaction sees it.
    Map<String, List<String>> schema =
        transactions.call(
            () -> {
              sql.update("create table stickers (giver uuid references users, colour text)");
              Map<String, List<String>> found = readSchema();
              sql.update("drop table stickers");
              return found;
            });

    assertThat(faults(schema, Declaration.in(CODE))).containsExactly("stickers has 0 declarations");
    assertThat(faults(schema, with(new Declaration("poll", "stickers", NOTHING, NOTHING, NOTHING))))
        .containsExactly("stickers skips erasure with a reason that does not mention giver");
  }

  @Test
  void aDeclarationWithoutATableIsFound() {
    assertThat(
            faults(schema(), with(new Declaration("poll", "stickers", NOTHING, NOTHING, NOTHING))))
        .containsExactly("stickers is declared, and is not in the schema");
  }

  @Test
  void aRuleThatTheCodeDoesNotFollowIsFound() {
    Rule teams = Rule.by(Teams.class);
    Rule history = Rule.by(History.class);

    assertThat(faults(schema(), with(new Declaration("team", "team_setups", teams, teams, teams))))
        .containsExactly(
            "team_setups: export does not reach it through Teams",
            "team_setups: erasure does not reach it through Teams",
            "team_setups: copy does not reach it through Teams");
    assertThat(
            faults(
                schema(),
                with(new Declaration("poll", "polls", NOTHING, Rule.skipped(" "), history))))
        .containsExactly(
            "polls: erasure needs either a class or a reason",
            "polls: copy is by History, of another package",
            "polls skips export, and an export reads it");
  }

  private Map<String, List<String>> schema() {
    return transactions.call(this::readSchema);
  }

  /** Each table, with its columns that refer to a person or hold a name or an address. */
  private Map<String, List<String>> readSchema() {
    return sql
        .list(
            PERSONAL_COLUMNS,
            row -> Map.entry(row.getString(1), List.of((String[]) row.getArray(2).getArray())))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The real declarations, with this one added or in place of its table's. */
  private static List<Declaration> with(Declaration changed) {
    return Stream.concat(
            Declaration.in(CODE).stream().filter(it -> !it.table().equals(changed.table())),
            Stream.of(changed))
        .toList();
  }

  private static List<String> faults(
      Map<String, List<String>> schema, List<Declaration> declarations) {
    Operation export = Operation.of("export", CODE.around(ExportPart.class), TableUse::isReadBy);
    Operation erasure =
        Operation.of("erasure", CODE.handling(Erasing.class), TableUse::isWrittenBy);
    Operation copy = Operation.of("copy", CODE.handling(Duplicating.class), TableUse::isWrittenBy);
    List<String> faults = new ArrayList<>();
    for (String table : schema.keySet()) {
      long count = declarations.stream().filter(it -> it.table().equals(table)).count();
      if (count != 1) {
        faults.add(table + " has " + count + " declarations");
      }
    }
    for (Declaration declared : declarations) {
      String table = declared.table();
      if (!schema.containsKey(table)) {
        faults.add(table + " is declared, and is not in the schema");
        continue;
      }
      export.fault(declared, declared.export()).ifPresent(faults::add);
      erasure.fault(declared, declared.erasure()).ifPresent(faults::add);
      copy.fault(declared, declared.copy()).ifPresent(faults::add);
      if (declared.export().isSkipped() && export.touches(table, export.code())) {
        faults.add(table + " skips export, and an export reads it");
      }
      for (String column : schema.get(table)) {
        if (declared.erasure().isSkipped()
            && !List.of(declared.erasure().skipped().split("\\W+")).contains(column)) {
          faults.add(table + " skips erasure with a reason that does not mention " + column);
        }
      }
    }
    return faults;
  }

  /**
   * All the code that an export, an erasure or a copy can run, and what that must do to a table.
   */
  private record Operation(
      String name,
      Set<CompiledCode.Member> code,
      BiPredicate<TableUse, CompiledCode.Member> effect) {
    static Operation of(
        String name,
        List<CompiledCode.Member> start,
        BiPredicate<TableUse, CompiledCode.Member> effect) {
      return new Operation(name, CompiledCode.reachedFrom(start), effect);
    }

    Optional<String> fault(Declaration declared, Rule rule) {
      String subject = declared.table() + ": " + name;
      if (rule.isSkipped() == rule.skipped().isBlank()) {
        return Optional.of(subject + " needs either a class or a reason");
      }
      if (rule.isSkipped()) {
        return Optional.empty();
      }
      if (!CompiledCode.ownerOf(rule.by().getName()).equals(declared.owner())) {
        return Optional.of(
            subject + " is by " + rule.by().getSimpleName() + ", of another package");
      }
      String className = rule.by().getName().replace('.', '/');
      List<CompiledCode.Member> inClass =
          code.stream().filter(member -> member.className.equals(className)).toList();
      return touches(declared.table(), CompiledCode.reachedFrom(inClass))
          ? Optional.empty()
          : Optional.of(subject + " does not reach it through " + rule.by().getSimpleName());
    }

    boolean touches(String table, Set<CompiledCode.Member> members) {
      TableUse use = new TableUse(table, CODE);
      return members.stream().anyMatch(member -> effect.test(use, member));
    }
  }
}
