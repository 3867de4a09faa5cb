package vn.kiemphieu.launcher.bench;

import vn.kiemphieu.core.text.Phrase;

/** The benchmark's words. */
enum BenchText implements Phrase {
    BAD_SCALE,
    BAD_PART,
    COMMAND_FAILED,
    NO_ANSWER,
    WRONG_TOTAL,
    FOLDER,
    STEP,
    LONG_LOG,
    TITLE,
    MATCHED,
    LONG_LOG_METHOD,
    LARGER_METHOD,
    ELECTION,
    VERIFYING,
    WORK,
    TARGET,
    VERDICT,
    MEASURED,
    MET,
    MISSED,
    NONE,
    DECIMAL,
    AT_MOST_TIMES,
    AT_LEAST_TIMES,
    AT_LEAST_RATE,
    UNDER_MS,
    UNDER_MB,
    MS,
    MB,
    SLOWEST,
    LATENCY,
    RATE,
    RATE_AGAINST,
    TIME_AGAINST,
    GROWN
}
