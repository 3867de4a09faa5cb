package vn.kiemphieu.core.event;

/** A fact on a meeting's log. */
public sealed interface Event permits RegistrationEvent, BallotEvent, TallyEvent, MinutesEvent, AccountEvent {}
