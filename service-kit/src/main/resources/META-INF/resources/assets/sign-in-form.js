import { html } from './preact.js';
import { Field } from './field.js';
import { Form } from './form.js';
import { common } from './texts.js';

export const SESSION = '/registration/api/v1/session';

export const SignInForm = ({ username, done }) => html`
  <${Form} initial=${{ username }} submit=${common('signIn')} send=${(body, api) => api.post(SESSION, body)} done=${done}>
    <${Field} name="username" label=${common('username')} autocomplete="username" autocapitalize="none" autofocus />
    <${Field} name="password" label=${common('password')} type="password" autocomplete="current-password" />
  <//>`;
