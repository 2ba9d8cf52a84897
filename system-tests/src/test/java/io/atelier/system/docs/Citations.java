package io.atelier.system.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the classes, paths and links that a Markdown page cites and the checkout does not have. */
final class Citations {
  private static final Set<String> BUILT_FOLDERS =
      Set.of(".git", "node_modules", "target", "dist", "test-results");

  private static final Pattern FENCED_BLOCK = Pattern.compile("(?ms)^ *(`{3,}).*?^ *\\1$");
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  /** As in {@code Commit}, {@code @Priority}, {@code Section<T>} or {@code Alarms.at(time)}. */
  private static final Pattern TYPE_AND_MEMBER =
      Pattern.compile("@?([A-Z]+[a-z][A-Za-z0-9]*)(?:\\.(\\w+))?(?:[(<].*)?");

  private static final Pattern PATH = Pattern.compile("[\\w.][\\w./-]*");
  private static final Pattern SOURCE_FILE =
      Pattern.compile(".*\\w\\.(java|tsx?|mjs|css|sh|sql|xml|ya?ml|json|conf|md)");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?m)^[ a-z@-]*\\b(?:class|interface|record|enum|type|function|const|alert:) ([A-Z]\\w*)");
  private static final Pattern LIBRARY_IMPORT =
      Pattern.compile("(?m)^import (?!io\\.atelier\\.)[\\w.]+\\.([A-Z]\\w*);");

  private final Path root;

  /** Every file and folder, relative to the root. */
  private final List<Path> paths = new ArrayList<>();

  /** The text of each file that declares a name. */
  private final Map<String, List<String>> declarations = new HashMap<>();

  private final Set<String> libraryTypes = new HashSet<>();

  Citations(Path root) throws IOException {
    this.root = root;
    listPaths();
    for (Path path : paths) {
      if (path.toString().matches(".*\\.(java|tsx?)|ops/alerts\\.yml")) {
        String text = read(root.resolve(path));
        matches(DECLARATION, text)
            .forEach(
                name -> declarations.computeIfAbsent(name, key -> new ArrayList<>()).add(text));
        matches(LIBRARY_IMPORT, text).forEach(libraryTypes::add);
      }
    }
  }

  /** The manual and the READMEs, relative to the root. */
  List<Path> pages() {
    return paths.stream()
        .filter(path -> path.toString().matches("docs/.*\\.md|(.*/)?README\\.md"))
        .toList();
  }

  /** Each as the page spells it. */
  List<String> missingFrom(Path page) {
    Path file = root.resolve(page);
    String prose = proseOf(file);
    return Stream.concat(
            matches(CODE_SPAN, prose).filter(code -> isMissingType(code) || isMissingPath(code)),
            matches(LINK, CODE_SPAN.matcher(prose).replaceAll(""))
                .filter(link -> isBroken(link, file)))
        .distinct()
        .toList();
  }

  private boolean isMissingType(String code) {
    Matcher cited = TYPE_AND_MEMBER.matcher(code);
    if (!cited.matches() || SOURCE_FILE.matcher(code).matches()) {
      return false;
    }
    String member = cited.group(2);
    List<String> sources = declarations.get(cited.group(1));
    if (sources == null) {
      return !libraryTypes.contains(cited.group(1));
    }
    // A member that is a type may belong to a TypeScript namespace, and so be in another file.
    return member != null
        && !declarations.containsKey(member)
        && sources.stream().noneMatch(Pattern.compile("\\b" + member + "\\b").asPredicate());
  }

  /**
   * A path is what begins in a top-level folder or names a source file, which tells it from a
   * route. It may leave out leading folders, and be followed by a command's arguments.
   */
  private boolean isMissingPath(String code) {
    String word = code.split(" ", 2)[0];
    if (!PATH.matcher(word).matches()) {
      return false;
    }
    Path cited = Path.of(word);
    boolean isPath =
        (word.contains("/") && paths.contains(cited.getName(0)))
            || SOURCE_FILE.matcher(word).matches();
    return isPath
        && Stream.of(word.split("/", -1)).noneMatch(Citations::isBuiltOrPlaceholder)
        && paths.stream().noneMatch(path -> path.endsWith(cited));
  }

  private static boolean isBuiltOrPlaceholder(String segment) {
    return BUILT_FOLDERS.contains(segment) || segment.matches("(?!README)[A-Z_]+(\\..*)?");
  }

  private static boolean isBroken(String link, Path page) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return !Files.exists(target)
        || (parts.length == 2
            && matches(HEADING, proseOf(target))
                .map(Citations::anchor)
                .noneMatch(parts[1]::equals));
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private void listPaths() throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            Path relative = root.relativize(folder);
            if (BUILT_FOLDERS.contains(relative.getFileName().toString())
                || relative.toString().equals("data")) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            paths.add(relative);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            paths.add(root.relativize(file));
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  private static String proseOf(Path page) {
    return FENCED_BLOCK.matcher(read(page)).replaceAll("");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
