package vn.kiemphieu.launcher.demo;

import vn.kiemphieu.core.text.Phrase;

/** What the demo prints. */
enum DemoText implements Phrase {
    PLAYING,
    NOT_A_DEMO_FOLDER,
    LOG_IS_LATE,
    BALLOTS,
    PASSED,
    NOT_PASSED,
    SAVED,
    SIGN_IN,
    TO_TRY,
    TRY_THE_DESK,
    TRY_A_PHONE,
    TRY_COUNTING,
    RUNNING
}
