/** Lint rules of the project's own, which .oxlintrc.json loads. */
import { explicitCleanUp } from './explicit-clean-up.js';
import { layers } from './layers.js';

export default { meta: { name: 'playsheet' }, rules: { 'explicit-clean-up': explicitCleanUp, layers } };
