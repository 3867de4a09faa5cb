-- The publisher of results asks several times a second which meetings have announcements.
create index event_announcements on event (meeting) where type = 'result-announced';
