package algograde;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Frames to and from the grader. When the grader is gone, the process ends at once. */
final class Channel {
    static final int WORD = Long.BYTES;
    private static final int HEADER = 1 + WORD;

    private final InputStream requests;
    private final OutputStream replies;
    private final PrintStream prints = System.out;
    private final ByteBuffer header = allocate(HEADER);
    private ByteBuffer frame = allocate(1 << 12).position(HEADER);

    /** The tag of the frame that was last received. */
    char tag;

    Channel(String requests, String replies) throws IOException {
        this.requests = new BufferedInputStream(new FileInputStream(requests), 1 << 16);
        this.replies = new FileOutputStream(replies);
    }

    private static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    ByteBuffer receive() {
        fill(header);
        tag = (char) header.get(0);
        return fill(allocate((int) header.getLong(1)));
    }

    private ByteBuffer fill(ByteBuffer buffer) {
        try {
            // Small reads spare the runtime a native copy of a large payload.
            for (int done = 0; done < buffer.capacity(); ) {
                int count = requests.read(buffer.array(), done, Math.min(1 << 16, buffer.capacity() - done));
                if (count < 0) {
                    Runtime.getRuntime().halt(0);
                }
                done += count;
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
        return buffer;
    }

    /** Returns the payload of the next frame to be sent, with room for this many more bytes. */
    ByteBuffer room(int bytes) {
        if (frame.remaining() < bytes) {
            frame = allocate(Math.addExact(frame.position() + frame.position() / 2, bytes)).put(frame.flip());
        }
        return frame;
    }

    void put(long word) {
        room(WORD).putLong(word);
    }

    /** Sends what has been put since the last frame. */
    void send(char tag) {
        prints.flush();
        int length = frame.position();
        frame.put(0, (byte) tag).putLong(1, length - HEADER).position(HEADER);
        try {
            replies.write(frame.array(), 0, length);
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    /** Sends a text in place of what has been put. */
    void send(char tag, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        frame.position(HEADER);
        room(bytes.length).put(bytes);
        send(tag);
    }

    synchronized long ask(long question, long first, long second) {
        frame.position(HEADER);
        room(3 * WORD).putLong(question).putLong(first).putLong(second);
        send('Q');
        return receive().getLong();
    }
}
