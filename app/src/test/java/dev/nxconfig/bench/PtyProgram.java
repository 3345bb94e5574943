package dev.nxconfig.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;

/** A program on a bare pseudo-terminal, with the time of each byte that it sends. Linux only. */
final class PtyProgram implements AutoCloseable {
    private static final long QUIET_MILLIS = 250;
    private static final long LIMIT_SECONDS = 300;

    /** What one key cost: the time until the last byte of the answer, its bytes, and the writes that carried them. */
    record Answer(double millis, int bytes, long writes) {}

    private record Chunk(String bytes, long nanos) {}

    private final JniNativePty pty;
    private final BlockingQueue<Chunk> chunks = new LinkedBlockingQueue<>();
    private final StringBuilder output = new StringBuilder();
    private final Process process;
    private final long started;
    private long lastByte;

    PtyProgram(List<String> command, Path folder) throws IOException, InterruptedException {
        pty = (JniNativePty) new JniTerminalProvider().open(new Attributes(), new Size(100, 30));
        File device = new File(pty.getName());
        new ProcessBuilder("stty", "sane", "38400")
                .redirectInput(device)
                .start()
                .waitFor();
        List<String> words = new ArrayList<>(List.of("setsid", "--ctty"));
        words.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectInput(device)
                .redirectOutput(device)
                .redirectErrorStream(true);
        builder.environment().put("TERM", "screen-256color");
        builder.environment().put("LC_ALL", "C.UTF-8");
        Thread reader = new Thread(this::readUntilClosed);
        reader.setDaemon(true);
        reader.start();
        started = System.nanoTime();
        process = builder.start();
    }

    /** The milliseconds from the start until the text was sent. */
    double millisUntil(String text) throws IOException, InterruptedException {
        while (output.indexOf(text) < 0) {
            boolean late = System.nanoTime() - started > TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
            if (!receive() && (late || !process.isAlive())) {
                throw new IOException(
                        "'" + text + "' never appeared in: " + output.toString().replace('\033', '^'));
            }
        }
        return (lastByte - started) / 1e6;
    }

    /** All that it has sent, one character a byte. */
    String output() {
        return output.toString();
    }

    /** Waits until it has stopped sending, and returns how many bytes came. */
    int settle() throws InterruptedException {
        int before = output.length();
        while (receive()) {
            // Each chunk is kept as it comes.
        }
        return output.length() - before;
    }

    Answer press(String key) throws IOException, InterruptedException {
        long writes = counter("io", "syscw:");
        long sent = System.nanoTime();
        pty.getMasterOutput().write(key.getBytes(UTF_8));
        int bytes = settle();
        return new Answer(bytes == 0 ? Double.NaN : (lastByte - sent) / 1e6, bytes, counter("io", "syscw:") - writes);
    }

    /** An arrow key, A for up or B for down, in the form that the program asked for. */
    String arrow(char letter) {
        return (output.lastIndexOf("\033[?1h") > output.lastIndexOf("\033[?1l") ? "\033O" : "\033[") + letter;
    }

    double peakMegabytes() throws IOException {
        return counter("status", "VmHWM:") / 1024.0;
    }

    /** The time that it has spent on a core. */
    long busyNanos() {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        pty.close();
    }

    private boolean receive() throws InterruptedException {
        Chunk chunk = chunks.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
        if (chunk != null) {
            output.append(chunk.bytes());
            lastByte = chunk.nanos();
        }
        return chunk != null;
    }

    private void readUntilClosed() {
        InputStream in = pty.getMasterInput();
        byte[] buffer = new byte[65536];
        try {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                chunks.add(new Chunk(new String(buffer, 0, count, ISO_8859_1), System.nanoTime()));
            }
        } catch (IOException e) {
            // That is how a pseudo-terminal reports that it was closed.
        }
    }

    private long counter(String file, String label) throws IOException {
        return Files.readAllLines(proc(file)).stream()
                .filter(line -> line.startsWith(label))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    private Path proc(String name) {
        return Path.of("/proc", String.valueOf(process.pid()), name);
    }
}
