package io.github.docrange.benchmarks.peers;

import com.deepoove.poi.XWPFTemplate;
import com.deepoove.poi.config.Configure;
import com.deepoove.poi.data.PictureType;
import com.deepoove.poi.data.Pictures;
import com.deepoove.poi.plugin.table.LoopRowTableRenderPolicy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs poi-tl in a class loader of its own, with the older POI that the build puts in {@code target/poi-tl}. */
public final class PoiTl {
    private static @Nullable ClassLoader loader;

    private PoiTl() {}

    public static void render(Path in, Path out, Map<String, String> values) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(loader());
        try {
            loader().loadClass(Isolated.class.getName())
                    .getMethod("render", Path.class, Path.class, Map.class)
                    .invoke(null, in, out, values);
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    /** Gives the job of rendering an invoice. Its {@code items} are rows, and its {@code logo} is a PNG. */
    public static Callable<byte[]> invoice(byte[] template, Map<String, Object> values, byte[] logo) throws Exception {
        ClassLoader own = loader();
        Callable<?> job = (Callable<?>) own.loadClass(Isolated.class.getName())
                .getMethod("invoice", byte[].class, Map.class, byte[].class)
                .invoke(null, template, values, logo);
        return () -> {
            Thread thread = Thread.currentThread();
            ClassLoader outer = thread.getContextClassLoader();
            thread.setContextClassLoader(own);
            try {
                return (byte[]) job.call();
            } finally {
                thread.setContextClassLoader(outer);
            }
        };
    }

    private static synchronized ClassLoader loader() throws Exception {
        if (loader == null) {
            URL ours = PoiTl.class.getProtectionDomain().getCodeSource().getLocation();
            List<URL> path = new ArrayList<>(List.of(ours));
            try (Stream<Path> jars = Files.list(Path.of(ours.toURI()).resolveSibling("poi-tl"))) {
                for (Path jar : jars.sorted().toList()) {
                    path.add(jar.toUri().toURL());
                }
            }
            loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        }
        return loader;
    }

    /** The part that runs inside that class loader. */
    public static final class Isolated {
        private Isolated() {}

        /** The configuration and the picture are made once. A template is not, since rendering changes it. */
        public static Callable<byte[]> invoice(byte[] template, Map<String, Object> values, byte[] logo) {
            Configure configure = Configure.builder()
                    .bind("items", new LoopRowTableRenderPolicy())
                    .build();
            values.put(
                    "logo",
                    Pictures.ofBytes(logo, PictureType.PNG).size(120, 40).create());
            return () -> {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                XWPFTemplate.compile(new ByteArrayInputStream(template), configure)
                        .render(values)
                        .writeAndClose(out);
                return out.toByteArray();
            };
        }

        public static void render(Path in, Path out, Map<String, String> values) throws IOException {
            XWPFTemplate.compile(in.toFile()).render(values).writeToFile(out.toString());
        }
    }
}
