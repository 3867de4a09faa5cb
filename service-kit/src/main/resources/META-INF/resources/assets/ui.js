// Everything that a page builds on.
export * from './preact.js';
export * from './language.js';
export * from './api.js';
export * from './load.js';
export * from './parts.js';
export * from './form.js';
export * from './field.js';
export * from './page.js';
