import { query } from './api.js';

/** Each job's screen and who may use it. Signing in leads to the first that an account has. */
const JOBS = [
  { id: 'organiser', service: 'registration', roles: ['organiser'] },
  { id: 'desk', service: 'registration', roles: ['desk'] },
  { id: 'teller', service: 'ballot', roles: ['teller'] },
  { id: 'chair', service: 'registration', roles: ['chair'] },
  { id: 'auditor', service: 'tally', roles: ['auditor'] },
  { id: 'record', service: 'minutes', roles: ['organiser', 'teller', 'chair', 'auditor'] },
  { id: 'display', service: 'tally', roles: ['display', 'organiser', 'chair'] },
  { id: 'accounts', service: 'registration', roles: ['admin'] },
];

export const jobsOf = account => JOBS.filter(job => job.roles.some(role => account.roles.includes(role)));

export const addressOf = (job, meeting) => `/${job.service}/${job.id}${query({ meeting })}`;
