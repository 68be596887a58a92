package dev.undies.spring.data;

import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs code in a read-only transaction, or in the one that is already there. */
final class ReadOnlyTransactions {
    static final int DEFAULT_FETCH_SIZE = 1000;

    private final TransactionTemplate template;

    private final Object resource;

    /** {@code resource} is the data source or factory whose transaction counts. */
    ReadOnlyTransactions(PlatformTransactionManager manager, Object resource) {
        this.resource = resource;
        template = new TransactionTemplate(manager);
        template.setReadOnly(true);
    }

    boolean isOpen() {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.hasResource(resource);
    }

    void run(Runnable code) {
        if (isOpen()) {
            code.run();
        } else {
            template.executeWithoutResult(status -> code.run());
        }
    }
}
