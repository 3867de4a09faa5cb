package vn.kiemphieu.kit;

import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep a service from stopping, and that find its classes whichever thread starts them. */
public record Background(String name) implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.setContextClassLoader(Background.class.getClassLoader());
        return thread;
    }
}
