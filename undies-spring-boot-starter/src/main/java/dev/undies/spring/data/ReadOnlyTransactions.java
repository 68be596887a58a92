package dev.undies.spring.data;

import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs code in a read-only transaction, or in the one that is already there. */
final class ReadOnlyTransactions {
    static final int DEFAULT_FETCH_SIZE = 1000;

    private final TransactionTemplate template;

    ReadOnlyTransactions(PlatformTransactionManager manager) {
        template = new TransactionTemplate(manager);
        template.setReadOnly(true);
    }

    void run(Runnable code) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            code.run();
        } else {
            template.executeWithoutResult(status -> code.run());
        }
    }
}
