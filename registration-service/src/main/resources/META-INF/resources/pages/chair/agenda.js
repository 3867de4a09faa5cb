// Where each election and poll stands, and which of them needs the chair first.

/** In the order in which they call for the chair's attention. */
const URGENCY = ['counted', 'pending', 'open', 'closing', 'counting', 'ready'];

function stageOf(voting, live) {
  if (!voting) return 'ready';
  if (voting.state === 'closed') return ['open', 'closing'].includes(live?.state) ? 'closing' : 'counting';
  return voting.state === 'announced' ? 'done' : voting.state;
}

/** `live` is the tally's list of boxes, which knows of the cut-off and of the count's progress. */
export function agendaOf(elections, polls, live) {
  const item = (key, title, voting, more) => {
    const box = live.find(one => one.box === voting?.box);
    return { key, title, voting, progress: box?.progress, stage: stageOf(voting, box), ...more };
  };
  return [
    ...polls.map(poll => item(`polls/${poll.id}`, poll.title, poll.voting, { poll })),
    ...elections.map(election => {
      const made = item(`elections/${election.id}`, election.title, election.rounds.findLast(round => round.state !== 'annulled'), { election });
      return made.stage === 'done' && election.next ? { ...made, stage: 'pending' } : made;
    }),
  ];
}

export const nextOf = agenda => URGENCY.map(stage => agenda.find(item => item.stage === stage)).find(Boolean);

/** The stage as the texts name it: what is pending after a tie is a re-vote. */
export const wordOf = ({ stage, election }) => (stage === 'pending' && election.next.reason === 'tie' ? 'tied' : stage);
