package algograde;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles a submission into the folder "classes", and runs none of it. Its arguments are the
 * support classes, the method's name, the shapes of its parameters and of its result, and the
 * sources, the solution first. It writes the file "report", a finding a line, with tabs between
 * the fields:
 *
 * <pre>
 * error  FILE LINE MESSAGE           the compiler's; a form feed stands for a line break
 * use    FILE LINE NAME ARGUMENT     see Reach
 * named  FILE LINE                   a method with the right name
 * found  CLASS                       the class whose method fits
 * end
 * </pre>
 */
public final class Builder {
    private Builder() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        try (PrintWriter report = new PrintWriter("report", StandardCharsets.UTF_8)) {
            build(args, report);
            report.print("end\n");
        }
    }

    private static void build(String[] args, PrintWriter report) throws IOException, ClassNotFoundException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (int i = 4; i < args.length; i++) {
            sources.add(new Source(Path.of(args[i])));
        }
        List<String> options = List.of("-d", "classes", "-cp", args[0], "-proc:none", "-implicit:none", "-g",
                "-nowarn", "-Xmaxerrs", "10", "-XDstringConcat=inline");
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, sources);
        CompilationUnitTree solution = task.parse().iterator().next();
        if (reportErrors(diagnostics, report)) {
            return;
        }
        task.analyze();
        if (reportErrors(diagnostics, report)) {
            return;
        }
        List<String> owners = new Reach(task, report).follow(solution, args[1]);
        task.generate();
        if (reportErrors(diagnostics, report)) {
            return;
        }
        URL[] path = {new File("classes").toURI().toURL(), new File(args[0]).toURI().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, null)) {
            for (String owner : owners) {
                if (new Binding(Class.forName(owner, false, loader), args[1], args[2], args[3]).method != null) {
                    report.print("found\t" + owner + "\n");
                    return;
                }
            }
        }
    }

    private static boolean reportErrors(DiagnosticCollector<JavaFileObject> diagnostics, PrintWriter report) {
        boolean failed = false;
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                failed = true;
                String file = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
                String message = diagnostic.getMessage(Locale.ROOT).replace("\r", "").replace('\n', '\f');
                report.print("error\t" + file + "\t" + diagnostic.getLineNumber() + "\t" + message + "\n");
            }
        }
        return failed;
    }

    /** A source file that may hold public classes of any name. */
    private static final class Source extends SimpleJavaFileObject {
        private final Path path;

        Source(Path path) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
        }

        @Override
        public String getName() {
            return path.toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            return new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }
}
