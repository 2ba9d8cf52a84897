package io.atelier.workshop.ownership;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The strings in compiled classes, and which member uses which. It reads class files since there
 * the compiler has joined the constant parts of a query, and has copied constants to where they are
 * used.
 */
final class CompiledCode {
  private static final String PREFIX = "io.atelier.workshop.";
  private static final String PANACHE = "io/quarkus/hibernate/orm/panache/PanacheRepositoryBase";

  private final Map<String, ClassNode> classes = new HashMap<>();
  private final Map<String, Member> members = new HashMap<>();

  /** By class name. */
  private final Map<String, String> entityTables = new HashMap<>();

  /**
   * A method, a static field's initialiser, or the reading or the writing of an entity's fields.
   */
  static final class Member {
    final String className;
    final String name;
    final List<String> strings = new ArrayList<>();
    final Set<Member> uses = new HashSet<>();

    /** The tables of the entities that it queries by class, or by a Panache repository's HQL. */
    final Set<String> queriedEntities = new HashSet<>();

    final Set<String> readEntities = new HashSet<>();
    final Set<String> writtenEntities = new HashSet<>();
    boolean callsDatabase;

    private Member(String className, String name) {
      this.className = className;
      this.name = name;
    }
  }

  private CompiledCode(Stream<Path> files) {
    files.map(CompiledCode::read).forEach(type -> classes.put(type.name, type));
    classes.values().forEach(this::noteEntity);
    classes.values().forEach(type -> type.methods.forEach(method -> scan(type, method)));
  }

  /** The service's classes, and these test classes with them. */
  static CompiledCode ofService(Class<?>... more) {
    try (Stream<Path> files = Files.walk(Path.of("target/classes"))) {
      return new CompiledCode(
          Stream.concat(
              files.filter(file -> file.toString().endsWith(".class")),
              Stream.of(more)
                  .map(
                      type ->
                          Path.of("target/test-classes", Type.getInternalName(type) + ".class"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A feature's package with those below it is one owner, and so is the core. */
  static String ownerOf(String className) {
    return className.replace('/', '.').substring(PREFIX.length()).replaceFirst("\\..*", "");
  }

  Collection<Member> members() {
    return members.values();
  }

  Stream<String> packageInfos() {
    return classes.keySet().stream()
        .filter(name -> name.endsWith("/package-info"))
        .map(name -> name.replace('/', '.'));
  }

  /** The names by which HQL knows the entities of this table. */
  List<String> entitiesOf(String table) {
    return entityTables.keySet().stream()
        .filter(entity -> entityTables.get(entity).equals(table))
        .map(entity -> entity.replaceFirst(".*[/$]", ""))
        .toList();
  }

  /** The members that take this CDI event, and those of the classes that fire it. */
  List<Member> handling(Class<?> event) {
    String descriptor = Type.getDescriptor(event);
    return members().stream()
        .filter(
            member ->
                member.name.contains("(" + descriptor)
                    || classes.get(member.className).fields.stream()
                        .anyMatch(
                            field ->
                                String.valueOf(field.signature)
                                    .endsWith("Event<" + descriptor + ">;")))
        .toList();
  }

  /** The members of this interface's implementations, and those of its package. */
  List<Member> around(Class<?> part) {
    return members().stream()
        .filter(
            member ->
                classes.get(member.className).interfaces.contains(Type.getInternalName(part))
                    || ownerOf(member.className).equals(ownerOf(part.getName())))
        .toList();
  }

  /** These members, and all that they use. It follows neither CDI events nor overriding methods. */
  static Set<Member> reachedFrom(Collection<Member> start) {
    Set<Member> reached = new HashSet<>(start);
    Deque<Member> waiting = new ArrayDeque<>(start);
    while (!waiting.isEmpty()) {
      waiting.pop().uses.stream().filter(reached::add).forEach(waiting::push);
    }
    return reached;
  }

  private static ClassNode read(Path file) {
    try {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_DEBUG);
      return type;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void noteEntity(ClassNode type) {
    for (AnnotationNode annotation :
        requireNonNullElse(type.visibleAnnotations, List.<AnnotationNode>of())) {
      if (annotation.desc.equals("Ljakarta/persistence/Table;")) {
        String table = (String) annotation.values.get(annotation.values.indexOf("name") + 1);
        entityTables.put(type.name, table);
        member(type.name, "<mapping>").queriedEntities.add(table);
        member(type.name, "<read>").readEntities.add(table);
        member(type.name, "<write>").writtenEntities.add(table);
      }
    }
  }

  private void scan(ClassNode type, MethodNode method) {
    List<AbstractInsnNode> code = Arrays.asList(method.instructions.toArray());
    int from = 0;
    // Each static field takes the part of the initialiser that ends with storing it.
    for (int i = 0; method.name.equals("<clinit>") && i < code.size(); i++) {
      if (code.get(i) instanceof FieldInsnNode field && field.getOpcode() == Opcodes.PUTSTATIC) {
        code.subList(from, i).forEach(step -> note(member(type.name, field.name), step));
        from = i + 1;
      }
    }
    Member member = member(type.name, method.name + method.desc);
    code.subList(from, code.size()).forEach(step -> note(member, step));
  }

  private void note(Member member, AbstractInsnNode step) {
    if (step instanceof LdcInsnNode constant) {
      noteConstant(member, constant.cst);
    } else if (step instanceof InvokeDynamicInsnNode dynamic) {
      // Lambdas, method references, and strings that are joined at run time
      Stream.of(dynamic.bsmArgs).forEach(argument -> noteConstant(member, argument));
    } else if (step instanceof MethodInsnNode call) {
      noteCall(member, call.owner, call.name + call.desc);
    } else if (step instanceof FieldInsnNode field && classes.containsKey(field.owner)) {
      if (field.getOpcode() == Opcodes.GETSTATIC) {
        member.uses.add(member(field.owner, field.name));
      } else if (entityTables.containsKey(field.owner)) {
        member.uses.add(
            member(field.owner, field.getOpcode() == Opcodes.PUTFIELD ? "<write>" : "<read>"));
      }
    }
  }

  private void noteConstant(Member member, Object constant) {
    if (constant instanceof String text) {
      member.strings.add(text);
    } else if (constant instanceof Handle handle) {
      noteCall(member, handle.getOwner(), handle.getName() + handle.getDesc());
    } else if (constant instanceof Type type && entityTables.containsKey(type.getInternalName())) {
      member.queriedEntities.add(entityTables.get(type.getInternalName()));
    }
  }

  private void noteCall(Member member, String className, String method) {
    member.callsDatabase |=
        className.matches(
            ".*/core/database/(Sql|Lookups|Sweeps)|org/hibernate/.*|jakarta/persistence/.*");
    for (ClassNode type = classes.get(className);
        type != null;
        type = classes.get(type.superName)) {
      if (type.methods.stream()
          .anyMatch(declared -> method.equals(declared.name + declared.desc))) {
        member.uses.add(member(type.name, method));
        return;
      }
      // All of Panache's methods that begin with a string take a part of an HQL query.
      if (type.interfaces.contains(PANACHE) && method.contains("(Ljava/lang/String;")) {
        String entity = type.signature.replaceFirst(".*" + PANACHE + "<L([^;]+);.*", "$1");
        member.queriedEntities.add(entityTables.get(entity));
      }
    }
  }

  private Member member(String className, String name) {
    return members.computeIfAbsent(className + "." + name, key -> new Member(className, name));
  }
}
